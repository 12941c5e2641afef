package org.ldam.score;

import static org.junit.Assert.assertArrayEquals;
import static org.junit.Assert.assertEquals;
import static org.ldam.testing.Runs.signs;

import java.util.List;
import org.junit.Test;
import org.ldam.candidates.CandidateFilter;
import org.ldam.candidates.SignRule;
import org.ldam.candidates.Verdict;
import org.ldam.core.Progress;
import org.ldam.kernel.Spectrum;
import org.ldam.mixtures.Mixer;
import org.ldam.patterns.Pattern;
import org.ldam.patterns.RandomPatterns;
import org.ldam.testing.Dense;
import org.ldam.testing.Runs;

public class FilterAndScoreTest {
    private final List<Pattern> truth = RandomPatterns.rademacher(4, 400, 1);
    private final Spectrum projector = Runs.dreamed(truth).spectrum(Progress.NONE);
    private final Pattern spurious = Mixer.spurious(truth.subList(0, 3)).draw(0, 1).state();

    private static Pattern withWrongBits(Pattern pattern, int count) {
        return Pattern.of(pattern.length(), i -> pattern.isSet(i) != (i >= pattern.length() - count));
    }

    @Test
    public void scoreIsTheDenseQuadraticForm() {
        Verdict verdict = CandidateFilter.PAPER.apply(List.of(spurious), projector, Progress.NONE).verdicts().get(0);
        assertEquals(Dense.product(Dense.projector(truth), Dense.column(spurious), Dense.column(spurious)),
                verdict.score(), 1e-9);
    }

    @Test
    public void betterCopyIsKeptAndItsOppositeIsADuplicate() {
        List<Verdict> verdicts = CandidateFilter.PAPER.apply(List.of(withWrongBits(truth.get(0), 8).negate(), spurious,
                truth.get(0)), projector, Progress.NONE).verdicts();
        assertEquals(List.of(2, 0, 1), verdicts.stream().map(Verdict::index).toList());
        assertEquals(List.of(Verdict.Fate.KEPT, Verdict.Fate.DUPLICATE, Verdict.Fate.LOW_SCORE),
                verdicts.stream().map(Verdict::fate).toList());
        assertEquals(2, verdicts.get(1).original());
    }

    @Test
    public void signRulesGiveOneAnswerForAPatternAndItsOpposite() {
        Pattern pattern = signs("++-----");
        for (Pattern either : List.of(pattern, pattern.negate())) {
            assertEquals(pattern.negate(), SignRule.CLEAR_CORNER.apply(either));
            assertEquals(pattern, SignRule.FEWER_SET.apply(either));
            assertEquals(either, SignRule.AS_FOUND.apply(either));
        }
    }

    @Test
    public void scoreCountsPatternsOfEitherSignAndFillsTheConfusionMatrix() {
        Score score = Scorer.of(truth).score(List.of(truth.get(1).negate(), withWrongBits(truth.get(2), 10), spurious),
                List.of(truth.get(1)), List.of(spurious, spurious, truth.get(3)), Progress.NONE);
        assertEquals(List.of(new Match(1, -1, 0), new Match(2, 0.95, 10)), score.matches().subList(0, 2));
        assertEquals(List.of(2, 1, 1), List.of(score.recovered(), score.exact(), score.spurious()));
        assertEquals(0.5, score.found(), 0);
        assertEquals(new Confusion(3, 1, 1, 2), score.confusion());
        assertArrayEquals(new double[] {0.75, 0.25}, score.confusion().acceptedRow(), 1e-12);
        assertArrayEquals(new double[] {1 / 3.0, 2 / 3.0}, score.confusion().rejectedRow(), 1e-12);
    }
}
