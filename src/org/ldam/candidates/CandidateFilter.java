package org.ldam.candidates;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.ldam.core.Parameter;
import org.ldam.core.Progress;
import org.ldam.kernel.Spectrum;
import org.ldam.patterns.Pattern;

/**
 * The paper's two checks, which need no ground truth.
 *
 * @param acceptance a candidate passes if σ·Pσ/N is above this
 * @param duplicateOverlap from the best score down, a candidate is dropped if its |q| with a kept one is above this;
 *        the absolute value matters, because −ξ is as stable as ξ
 */
public record CandidateFilter(double acceptance, double duplicateOverlap, SignRule signRule) {
    public static final CandidateFilter PAPER = new CandidateFilter(Parameter.ACCEPTANCE.defaultValue(),
            Parameter.DUPLICATE_OVERLAP.defaultValue(), SignRule.CLEAR_CORNER);

    /** Scores are rounded to this, so that exact patterns score 1, tie, and keep their order. */
    private static final double SCORE_STEPS = 1e9;

    public CandidateFilter {
        Parameter.ACCEPTANCE.check(acceptance);
        Parameter.DUPLICATE_OVERLAP.check(duplicateOverlap);
    }

    /** Takes a dreamed or estimated kernel's spectrum for P. */
    public Filtered apply(List<Pattern> candidates, Spectrum projector, Progress progress) {
        Pattern.requireLength(candidates, "candidates", projector.length(), "the kernel");
        double[] scores = new double[candidates.size()];
        for (int c = 0; c < scores.length; c++) {
            progress.report((double) c / scores.length);
            scores[c] = Math.rint(SCORE_STEPS * projector.score(candidates.get(c))) / SCORE_STEPS;
        }
        List<Verdict> verdicts = new ArrayList<>();
        List<Verdict> kept = new ArrayList<>();
        for (int c : IntStream.range(0, scores.length).boxed().sorted(Comparator.comparingDouble(i -> -scores[i]))
                .toList()) {
            progress.checkCancelled();
            Verdict verdict = judge(c, signRule.apply(candidates.get(c)), scores[c], kept);
            verdicts.add(verdict);
            if (verdict.fate() == Verdict.Fate.KEPT) {
                kept.add(verdict);
            }
        }
        return new Filtered(verdicts);
    }

    private Verdict judge(int index, Pattern pattern, double score, List<Verdict> kept) {
        if (score <= acceptance) {
            return new Verdict(index, pattern, score, Verdict.Fate.LOW_SCORE, index);
        }
        for (Verdict other : kept) {
            if (Math.abs(pattern.overlap(other.pattern())) > duplicateOverlap) {
                return new Verdict(index, pattern, score, Verdict.Fate.DUPLICATE, other.index());
            }
        }
        return new Verdict(index, pattern, score, Verdict.Fate.KEPT, index);
    }
}
