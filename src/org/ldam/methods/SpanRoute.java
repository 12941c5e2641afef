package org.ldam.methods;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.ldam.candidates.CandidateFilter;
import org.ldam.candidates.SignRule;
import org.ldam.core.Parallel;
import org.ldam.core.Parameter;
import org.ldam.core.Progress;
import org.ldam.dynamics.Polish;
import org.ldam.joint.RotationSearch;
import org.ldam.kernel.Kernel;
import org.ldam.kernel.KernelKind;
import org.ldam.kernel.Spectrum;
import org.ldam.patterns.Pattern;
import org.ldam.score.Match;

/** From a span alone, dreamed or estimated: gathers the sign vectors that lie in it, until they fill it. */
final class SpanRoute {
    /** In an inexact span, rows with a larger |overlap| are one pattern. */
    static final double DUPLICATE = 0.9;
    /** A dreamed kernel's span is exact, but for the digits that it was stored with. */
    private static final double IN_SPAN = 0.995;
    private static final int CHECK_INTERVAL = 50;
    private static final int FIRST_REMOVAL = 200;
    private static final int MOST_STEPS = 3000;
    private static final double WORK = 1e11;
    private static final int SWEEPS = 1000;
    private static final int ROUNDS = 4;
    /** With fewer columns for each pattern than this, a relaxation on the projector stays wherever it starts. */
    private static final int RELAXATION_COLUMNS = 8;

    private final PatternFinder finder;
    private final Kernel kernel;
    private final Notes notes;
    private final Spectrum projector;
    private final boolean exact;
    private List<Pattern> kept = List.of();

    SpanRoute(PatternFinder finder, Kernel kernel, Notes notes) {
        this.finder = finder;
        this.kernel = kernel;
        this.notes = notes;
        this.projector = kernel.spectrum(Progress.NONE).projector();
        this.exact = kernel.kind() == KernelKind.DREAMED && kernel.acceptance().isEmpty();
    }

    Answer find(Hints hints, Progress progress) {
        int rank = projector.rank();
        notes.say("The kernel is %s, of length %d and rank %d. It gives the patterns' span but not their overlaps, so "
                + "there can be no certificate.", kernel.kind().word(), kernel.length(), rank);
        if (rank == kernel.length()) {
            notes.warn("The kernel has full rank, so every vector of signs lies in its span and none stands out.");
            return Answer.NOTHING;
        }
        add(polished(hints.guesses(progress.part(0, 0.2)), progress), progress);
        rotate(projector, progress.part(0.2, 0.4));
        Kernel dreamed = Kernel.of(KernelKind.DREAMED, projector);
        int rounds = 0;
        for (int before = -1; rounds < ROUNDS && kept.size() < rank && kept.size() > Math.max(before, rounds - 1)
                && (long) rank * RELAXATION_COLUMNS <= kernel.length(); rounds++) {
            before = kept.size();
            add(finder.relax(dreamed, rounds == 0 ? hints.mixtures() : List.of(), SWEEPS, rounds, notes,
                    progress.part(0.4 + 0.5 * rounds / ROUNDS, 0.4 + 0.5 * (rounds + 1) / ROUNDS)), progress);
        }
        notes.say("A search among rotations%s found %s %s.", rounds > 0 ? ", and then the relaxation," : "",
                Notes.count(kept.size(), "sign vector"), exact ? "in the span" : "above the acceptance threshold");
        return judge(progress.part(0.9, 1));
    }

    /** Searches the rotations of a factor of this span, until the rows that pass fill it. */
    List<Pattern> rotate(Spectrum factor, Progress progress) {
        int rank = projector.rank();
        if (kept.size() >= rank) {
            return kept;
        }
        int steps = finder.steps(WORK, rank, kernel.length(), MOST_STEPS);
        int threads = finder.hardware().threads();
        Progress unseen = fraction -> progress.checkCancelled();
        RotationSearch search = new RotationSearch(factor, kept, finder.seed(), threads, progress);
        int removed = 0;
        for (int step = 1; step <= steps && kept.size() < rank; step++) {
            progress.report((double) step / steps);
            search.step();
            if (step % CHECK_INTERVAL == 0 || step == steps) {
                List<Pattern> rows = search.rows();
                add(polished(rows, progress), progress);
                // The search wanders on and can lose a row again, so those that it has found are taken out.
                if (step >= FIRST_REMOVAL && kept.size() > removed && kept.size() < rank) {
                    removed = kept.size();
                    search = new RotationSearch(RotationSearch.without(factor, kept, unseen), rows.stream()
                            .sorted(Comparator.comparingDouble(row -> Match.of(row, kept).quality())).toList(),
                            finder.seed(), threads, progress);
                }
            }
        }
        return kept;
    }

    /**
     * Whether a search from another random start finds the same rows. Where few columns share many directions, so many
     * sign vectors pass the threshold that any search fills the span, but each with other rows.
     */
    boolean isRepeatable(Spectrum factor, Progress progress) {
        List<Pattern> again = new SpanRoute(new PatternFinder(finder.seed() + 1, finder.hardware(), finder.tuning()),
                kernel, notes).rotate(factor, progress);
        return !again.isEmpty() && again.stream().allMatch(row -> Match.of(row, kept).quality() > DUPLICATE);
    }

    private Answer judge(Progress progress) {
        int rank = projector.rank();
        if (!exact && kept.size() == rank && !isRepeatable(projector, progress)) {
            notes.warn("A second search did not find the same rows, so they may be no more than chance states.");
            return new Answer(kept, Trust.DOUBTFUL);
        }
        if (kept.size() > rank) {
            notes.warn("The span has %d dimensions but holds %d sign vectors, so it does not determine the patterns: "
                    + "some of these may be combinations of the others. The Hebbian kernel would tell.", rank,
                    kept.size());
        } else if (kept.size() < rank) {
            notes.warn("The span has %d dimensions, but the search found %s, so some are missing. It fails where the "
                    + "patterns are too many for their length, or the span is too inexact.", rank,
                    Notes.count(kept.size(), "pattern"));
        }
        return new Answer(kept, kept.size() == rank || exact && kept.size() < rank ? Trust.LIKELY : Trust.DOUBTFUL);
    }

    private List<Pattern> polished(List<Pattern> rows, Progress progress) {
        Polish polish = new Polish(projector);
        return Parallel.map(rows.size(), finder.hardware().threads(), r -> polish.apply(rows.get(r), progress));
    }

    private void add(List<Pattern> candidates, Progress progress) {
        List<Pattern> all = new ArrayList<>(kept);
        all.addAll(candidates);
        Progress unseen = fraction -> progress.checkCancelled();
        if (!exact) {
            kept = new CandidateFilter(kernel.acceptance().orElse(Parameter.ACCEPTANCE.defaultValue()), DUPLICATE,
                    SignRule.CLEAR_CORNER).apply(all, projector, unseen).kept();
            return;
        }
        // Among images, states that are no patterns come within a bit or two of the span. Only the very best count.
        double distinct = 1 - 1.0 / kernel.length();
        kept = new CandidateFilter(IN_SPAN, distinct, SignRule.CLEAR_CORNER).apply(all, projector, unseen).kept();
        if (!kept.isEmpty()) {
            double least = 1 - Math.min(0.5 / kernel.length(), 10 * (1 - projector.score(kept.get(0))) + 1e-7);
            kept = kept.stream().filter(row -> projector.score(row) >= least).toList();
        }
    }
}
