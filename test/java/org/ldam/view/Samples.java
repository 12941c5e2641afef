package org.ldam.view;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.ldam.candidates.Filtered;
import org.ldam.candidates.Verdict;
import org.ldam.core.Progress;
import org.ldam.dynamics.Coupling;
import org.ldam.dynamics.Model;
import org.ldam.dynamics.Outcome;
import org.ldam.dynamics.Snapshot;
import org.ldam.kernel.Kernel;
import org.ldam.mixtures.Mixture;
import org.ldam.patterns.Pattern;
import org.ldam.patterns.Shape;

/** Inputs whose overlaps and energies can be worked out by hand. */
final class Samples {
    static final int LENGTH = 64;
    static final Optional<Shape> SQUARE = Optional.of(new Shape(8, 8));
    /** Entry i of pattern k is bit k of i. They are orthogonal, so J is the projector on them. */
    static final List<Pattern> ORTHOGONAL = IntStream.range(0, 3)
            .mapToObj(k -> Pattern.of(LENGTH, i -> (i >> k & 1) == 1)).toList();
    /** sgn(ξ¹ + ξ² + ξ³), whose overlap with each is 1/2. */
    static final Pattern MAJORITY = Pattern.of(LENGTH, i -> Integer.bitCount(i & 7) >= 2);
    static final Model MODEL = new Model(3, 2, 0.2, 0.1, Coupling.SQUARED);

    private Samples() {
    }

    static Pattern flipped(Pattern pattern, Integer... entries) {
        return Pattern.of(pattern.length(), i -> pattern.isSet(i) != List.of(entries).contains(i));
    }

    static Outcome outcome(int id, Pattern mixture, List<Snapshot> trace) {
        return new Outcome(new Mixture(id, mixture), ORTHOGONAL, 40, Outcome.Ending.COMPLETED, trace);
    }

    /** Mixture 7 parts into the three patterns, the last of them negated. Mixture 9 is pattern 2, and stays there. */
    static Panel relaxation(List<String> referenceNames) {
        Pattern second = ORTHOGONAL.get(1);
        Outcome parting = outcome(7, MAJORITY, List.of(new Snapshot(0, List.of(MAJORITY, MAJORITY, MAJORITY)),
                new Snapshot(20, List.of(ORTHOGONAL.get(0), MAJORITY, MAJORITY)),
                new Snapshot(40, List.of(ORTHOGONAL.get(0), second, ORTHOGONAL.get(2).negate()))));
        Outcome resting = outcome(9, second, List.of(new Snapshot(0, List.of(second, second, second)),
                new Snapshot(30, List.of(second, second, second))));
        return Panels.relaxation(Kernel.hebbian(ORTHOGONAL), MODEL, List.of(parting, resting), new Gallery.Table(
                "references", referenceNames, ORTHOGONAL.subList(0, referenceNames.size()), SQUARE), Progress.NONE);
    }

    /** Two kept and three duplicates that all score 0.953, and one that scores 0.412. */
    static Filtered filtered() {
        List<Verdict.Fate> fates = List.of(Verdict.Fate.KEPT, Verdict.Fate.KEPT, Verdict.Fate.DUPLICATE,
                Verdict.Fate.DUPLICATE, Verdict.Fate.DUPLICATE, Verdict.Fate.LOW_SCORE);
        return new Filtered(IntStream.range(0, fates.size())
                .mapToObj(c -> new Verdict(c, MAJORITY, c < 5 ? 0.953 : 0.412, fates.get(c), c)).toList());
    }

    static double[] numbers(double... values) {
        return values;
    }
}
