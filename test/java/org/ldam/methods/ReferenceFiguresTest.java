package org.ldam.methods;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertTrue;

import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.junit.Test;
import org.junit.experimental.categories.Category;
import org.ldam.core.Progress;
import org.ldam.dynamics.Coupling;
import org.ldam.dynamics.Hardware;
import org.ldam.dynamics.Model;
import org.ldam.dynamics.Readout;
import org.ldam.kernel.Kernel;
import org.ldam.mixtures.Mixer;
import org.ldam.patterns.Pattern;
import org.ldam.patterns.RandomPatterns;
import org.ldam.score.Score;
import org.ldam.score.Scorer;
import org.ldam.testing.PaperSize;
import org.ldam.testing.Runs;

/** The expected figures are those of an independent implementation, as docs/model.md lists them. */
public class ReferenceFiguresTest {
    private static final int REPETITIONS = 10;

    private static void assertFigures(int layers, int count, double found, double tolerance, double quality) {
        List<Score> scores = IntStream.range(101, 101 + REPETITIONS).mapToObj(seed -> Runs.score(
                Runs.of(Model.PAPER.withLayers(layers), 5000, Readout.LAST_STATE, seed),
                RandomPatterns.rademacher(count, 2000, seed), 50)).toList();
        double meanFound = scores.stream().mapToDouble(Score::found).average().orElseThrow();
        double meanQuality = scores.stream().mapToDouble(Score::quality).average().orElseThrow();
        System.out.printf(Locale.ROOT, "L=%d K=%d: found %.3f, quality %.3f%n", layers, count, meanFound, meanQuality);
        assertEquals(found, meanFound, tolerance);
        assertEquals(quality, meanQuality, 0.01);
        assertEquals(0, scores.stream().mapToInt(Score::spurious).sum());
    }

    @Test
    @Category(PaperSize.class)
    public void threeLayersFindAboutHalfOfFiftyPatterns() {
        assertFigures(3, 50, 0.48, 0.08, 0.951);
    }

    @Test
    @Category(PaperSize.class)
    public void tenLayersFindMostOfFiftyPatterns() {
        assertFigures(10, 50, 0.93, 0.05, 0.957);
    }

    @Test
    @Category(PaperSize.class)
    public void polishLeavesNoWrongBitInThirtyPatterns() {
        Score score = Runs.score(Runs.of(Model.PAPER, 5000, Readout.POLISHED, 101),
                RandomPatterns.rademacher(30, 2000, 101), 50);
        assertEquals(List.of(30, 30), List.of(score.exact(), score.kept()));
    }

    @Test
    public void atLowLoadEveryPatternIsFoundAndPolishMakesItExact() {
        List<Pattern> patterns = RandomPatterns.rademacher(10, 1000, 1);
        Score plain = Runs.score(Runs.of(Model.PAPER.withLayers(3), 1000, Readout.LAST_STATE, 1), patterns, 30);
        assertEquals(List.of(10, 0, 0), List.of(plain.recovered(), plain.exact(), plain.spurious()));
        assertEquals(0.97, plain.quality(), 0.015);
        assertEquals(10, Runs.score(Runs.of(Model.PAPER.withLayers(3), 1000, Readout.POLISHED, 1), patterns, 30)
                .exact());
    }

    @Test
    public void digitsComeBackFourOfFour() {
        Score score = DigitsExperiment.run(2, Hardware.AUTO, Progress.NONE).score();
        assertEquals(List.of(4, 4), List.of(score.recovered(), score.kept()));
        assertTrue("quality " + score.quality(), score.quality() >= 0.96);
    }

    /**
     * The shares are those of the formulas in NumPy: 767 of 900 runs, and 60, 98 and 0 of 100.
     * The margins are three standard errors of the difference.
     */
    @Test
    public void repulsionIsWhatSplitsASpuriousStateIntoItsThreePatterns() {
        assertEquals(0.85, splits(new Model(3, 2, 0.2, 0.1, Coupling.SQUARED)), 0.08);
        assertEquals(0.60, splits(new Model(3, 2, 0.2, 0.1, Coupling.LINEAR)), 0.18);
        assertEquals(0.98, splits(new Model(3, 2, 0.2, 0.2, Coupling.LINEAR)), 0.05);
        assertEquals(0, splits(new Model(3, 2, 0, 0.1, Coupling.SQUARED)), 0.03);
    }

    /** The share of 200 runs that end on all three. */
    private static double splits(Model model) {
        return IntStream.range(0, 200).filter(seed -> {
            List<Pattern> patterns = RandomPatterns.rademacher(5, 2000, seed);
            List<Pattern> layers = Runs.of(model, 300, Readout.LAST_STATE, seed).run(Kernel.hebbian(patterns),
                    List.of(Mixer.spurious(patterns.subList(0, 3)).draw(0, seed)), Hardware.AUTO, Progress.NONE)
                    .candidates();
            return Scorer.of(patterns.subList(0, 3)).score(layers, List.of(), List.of(), Progress.NONE)
                    .recovered() == 3;
        }).count() / 200.0;
    }
}
