package org.ldam.methods;

import java.util.ArrayList;
import java.util.List;
import org.ldam.candidates.CandidateFilter;
import org.ldam.core.Parameter;
import org.ldam.core.Progress;
import org.ldam.joint.Factorization;
import org.ldam.joint.Factorizer;
import org.ldam.joint.Uniqueness;
import org.ldam.kernel.Kernel;
import org.ldam.kernel.Spectrum;
import org.ldam.patterns.Pattern;

/** From a Hebbian kernel: factorise it, and if that is not soon done, start again from what other methods find. */
final class HebbianRoute {
    /** Enough for any kernel that is easy. */
    private static final int FIRST_TRY = 400;
    /** The relaxation finds next to nothing with fewer columns for each pattern than this. */
    private static final int RELAXATION_COLUMNS = 14;
    /** The multiply-adds that a search may cost, and those for one that succeeds soon or never. */
    private static final double WORK = 6e12;
    private static final double LONG_SHOT_WORK = 3e11;

    private final PatternFinder finder;
    private final Kernel kernel;
    private final Hints hints;
    private final Notes notes;

    HebbianRoute(PatternFinder finder, Kernel kernel, Hints hints, Notes notes) {
        this.finder = finder;
        this.kernel = kernel;
        this.hints = hints;
        this.notes = notes;
    }

    Answer find(Progress progress) {
        Spectrum spectrum = kernel.spectrum(progress);
        int rank = spectrum.rank();
        int budget = finder.steps(Factorizer.isWithinReach(rank, kernel.length()) ? WORK : LONG_SHOT_WORK, rank,
                kernel.length(), Parameter.STEP_BUDGET.defaultInt());
        boolean relaxes = (long) rank * RELAXATION_COLUMNS <= kernel.length();
        boolean hasHelp = relaxes || !hints.isEmpty() && rank < kernel.length();
        notes.say("The kernel is Hebbian, of length %d and rank %d, so it was factorised.", kernel.length(), rank);
        Factorization result = factorise(hasHelp ? Math.min(budget, FIRST_TRY) : budget, List.of(),
                progress.part(0, hasHelp ? 0.1 : 1));
        List<Pattern> accepted = List.of();
        if (!result.certified() && hasHelp) {
            List<Pattern> starts = new ArrayList<>(result.patterns());
            if (relaxes) {
                List<Pattern> relaxed = finder.relax(kernel, hints.mixtures(), Parameter.SWEEPS.defaultInt(), 0, notes,
                        progress.part(0.1, 0.4));
                accepted = CandidateFilter.PAPER.apply(relaxed, spectrum.projector(), progress.part(0.4, 0.41)).kept();
                notes.say("A first try found %s, so the paper's relaxation was run, which gave %s to start from.",
                        Notes.count(starts.size(), "pattern"), Notes.count(accepted.size(), "candidate"));
                starts.addAll(accepted);
            }
            starts.addAll(hints.guesses(progress.part(0.41, 0.5)));
            result = factorise(budget, starts, progress.part(0.5, 1));
        }
        notes.say("%s", result.explanation());
        notes.warnAll(result.warnings());
        if (!result.certified()) {
            return withInexact(result.patterns(), accepted);
        }
        boolean inDoubt = result.uniqueness() == Uniqueness.AMBIGUOUS || result.uniqueness() == Uniqueness.UNKNOWN
                && rank < result.patterns().stream().distinct().count();
        return new Answer(result.patterns(), inDoubt ? Trust.DOUBTFUL : Trust.CERTIFIED);
    }

    private Factorization factorise(int budget, List<Pattern> starts, Progress progress) {
        return new Factorizer(budget, finder.seed()).run(kernel, starts, finder.hardware().threads(), progress);
    }

    /** Adds what the paper's method would have kept, so that this never finds less. */
    private Answer withInexact(List<Pattern> exact, List<Pattern> accepted) {
        List<Pattern> all = new ArrayList<>(exact);
        accepted.stream().filter(row -> exact.stream().allMatch(
                other -> Math.abs(row.overlap(other)) < SpanRoute.DUPLICATE)).forEach(all::add);
        if (all.size() > exact.size()) {
            notes.warn("The last %s passed only the paper's acceptance test, which spurious states can pass too.",
                    Notes.count(all.size() - exact.size(), "row"));
        }
        return new Answer(all, all.size() > exact.size() ? Trust.DOUBTFUL : Trust.LIKELY);
    }
}
