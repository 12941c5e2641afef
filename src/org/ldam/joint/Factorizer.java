package org.ldam.joint;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.ldam.candidates.SignRule;
import org.ldam.core.BadInputException;
import org.ldam.core.Limits;
import org.ldam.core.Parallel;
import org.ldam.core.Parameter;
import org.ldam.core.Progress;
import org.ldam.dynamics.Polish;
import org.ldam.kernel.Kernel;
import org.ldam.kernel.KernelKind;
import org.ldam.kernel.Spectrum;
import org.ldam.patterns.Pattern;

/**
 * Finds all the patterns of a Hebbian kernel at once, from J alone. The cost of {@link LatticeSearch} depends on K and
 * hardly on N, and that of {@link RotationSearch} on K/N, so the first takes small K and the second large K with far
 * larger N. Each exact row is taken out of J, which leaves a smaller problem.
 *
 * @param maxSteps the budget; a step is one pass over the lattice's basis, a fixed amount of sieving, or one
 *        move of the rotation search
 */
public record Factorizer(int maxSteps, long seed) {
    /** Up to this rank the lattice is the quicker way whatever N is. */
    private static final int EASY_LATTICE = 170;
    /** Beyond this rank it succeeds only with sparse or correlated patterns. */
    private static final int HARD_LATTICE = 220;
    /** Between the two, the rotation search goes first if there are this many columns for each pattern. */
    private static final int ROTATION_COLUMNS = 25;
    /** Beyond this rank a lattice's basis is too skewed for double precision. */
    private static final int LARGEST_LATTICE = 320;
    /** With no spare columns every sign vector lies in the span, and only this few can be listed. */
    private static final int LARGEST_FULL_RANK = 24;
    /** The rotation search's turn before the lattice's, for each column per pattern. */
    private static final int TRIAL_STEPS_PER_COLUMN = 20;
    private static final int CHECK_INTERVAL = 25;
    /** Rows that score less are too far from a pattern to be worth a polish. */
    private static final double PROMISING = 0.85;

    public Factorizer {
        Parameter.STEP_BUDGET.check(maxSteps);
    }

    /** Starting candidates that polish to exact patterns are taken out first. The rest start the rotation search. */
    public Factorization run(Kernel kernel, List<Pattern> startingCandidates, int threads, Progress progress) {
        if (kernel.kind() != KernelKind.HEBBIAN) {
            throw BadInputException.of("The kernel is %s, but only a Hebbian one can be factorised. Supply the Hebbian "
                    + "kernel, or use Pattern Finder.", kernel.kind().word());
        }
        Parameter.THREADS.check(threads);
        Pattern.requireLength(startingCandidates, "starting candidates", kernel.length(), "the kernel");
        Spectrum spectrum = kernel.spectrum(progress.part(0, 0.02));
        Limits.requireHeap(48L * spectrum.rank() * kernel.length(), "factorising this kernel");
        Budget budget = new Budget(maxSteps, progress.part(0.02, 0.99));
        List<Pattern> found = new ArrayList<>();
        Uniqueness uniqueness = spectrum.rank() == kernel.length() && kernel.length() > LARGEST_FULL_RANK
                ? Uniqueness.UNKNOWN : search(kernel, startingCandidates, found, threads, budget);
        List<Pattern> patterns = found.stream().map(SignRule.CLEAR_CORNER::apply)
                .sorted(Comparator.comparing(Pattern::toString).reversed()).toList();
        double residual = Certificate.residual(spectrum, patterns, budget.silent());
        progress.report(1);
        return new Outcome(patterns, residual, uniqueness, Remainder.patternCount(kernel), spectrum.rank(),
                kernel.length(), budget.steps(), budget.isSpent()).inWords();
    }

    private Uniqueness search(Kernel kernel, List<Pattern> starts, List<Pattern> found, int threads, Budget budget) {
        Progress progress = budget.silent();
        Remainder remainder = Remainder.of(kernel, found, progress);
        List<Pattern> guesses = List.of();
        if (!starts.isEmpty()) {
            guesses = polished(remainder.spectrum(progress), starts, 0, threads, progress);
            found.addAll(remainder.removable(guesses, progress));
            guesses = distinct(guesses, found, remainder.rank(), progress);
            remainder = Remainder.of(kernel, found, progress);
        }
        while (suitsRotations(remainder) && !budget.isSpent()) {
            List<Pattern> exact = rotate(remainder, guesses, threads, budget);
            if (exact.isEmpty()) {
                break;
            }
            found.addAll(exact);
            guesses = List.of();
            remainder = Remainder.of(kernel, found, progress);
        }
        if (remainder.rank() == 0 || remainder.rank() > LARGEST_LATTICE) {
            return Uniqueness.UNKNOWN;
        }
        boolean allProven = found.isEmpty();
        LatticeSearch.Result result = LatticeSearch.run(remainder, seed, threads, budget);
        found.addAll(result.proven());
        found.addAll(result.rest().patterns());
        Uniqueness rest = result.proven().size() == remainder.count() ? Uniqueness.PROVEN : result.rest().uniqueness();
        return rest == Uniqueness.PROVEN && !allProven ? Uniqueness.UNKNOWN : rest;
    }

    private static boolean suitsRotations(Remainder remainder) {
        int rank = remainder.rank();
        return rank > HARD_LATTICE || rank > EASY_LATTICE && remainder.length() >= (long) ROTATION_COLUMNS * rank;
    }

    /** Runs until the rows that are exact stop growing in number, or until it is the lattice's turn. */
    private List<Pattern> rotate(Remainder remainder, List<Pattern> guesses, int threads, Budget budget) {
        Progress progress = budget.silent();
        Spectrum spectrum = remainder.spectrum(progress);
        long turn = remainder.rank() > LARGEST_LATTICE ? maxSteps
                : Math.min(maxSteps / 2, (long) TRIAL_STEPS_PER_COLUMN * remainder.length() / remainder.rank());
        RotationSearch search = new RotationSearch(spectrum, guesses, seed, threads, progress);
        List<Pattern> exact = new ArrayList<>();
        for (int step = 1; !budget.isSpent() && (step <= turn || !exact.isEmpty()); step++) {
            search.step();
            budget.spendStep();
            if (step % CHECK_INTERVAL == 0 || budget.isSpent()) {
                int before = exact.size();
                exact.addAll(polished(spectrum, search.rows(), PROMISING, threads, progress));
                exact = remainder.removable(exact, progress);
                if (exact.size() == remainder.rank() || before > 0 && exact.size() == before) {
                    break;
                }
            }
        }
        return exact;
    }

    private static List<Pattern> polished(Spectrum spectrum, List<Pattern> rows, double leastScore, int threads,
            Progress progress) {
        Spectrum projector = spectrum.projector();
        Polish polish = new Polish(spectrum);
        return Parallel.map(rows.size(), threads, r -> {
            progress.checkCancelled();
            return projector.score(rows.get(r)) < leastScore ? rows.get(r) : polish.apply(rows.get(r), progress);
        });
    }

    /** At most {@code limit} guesses that repeat neither each other nor a known pattern. */
    private static List<Pattern> distinct(List<Pattern> guesses, List<Pattern> known, int limit, Progress progress) {
        List<Pattern> kept = new ArrayList<>(known);
        for (Pattern guess : guesses) {
            progress.checkCancelled();
            if (kept.size() < limit && kept.stream()
                    .allMatch(other -> Math.abs(guess.overlap(other)) <= Parameter.DUPLICATE_OVERLAP.defaultValue())) {
                kept.add(guess);
            }
        }
        return kept.subList(known.size(), kept.size());
    }
}
