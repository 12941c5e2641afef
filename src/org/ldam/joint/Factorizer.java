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
 * hardly on N, and that of {@link RotationSearch} on K²/N, so the first takes small K and the second large K with far
 * larger N. Each exact row is taken out of J, which leaves a smaller problem.
 *
 * @param maxSteps the budget; a step is one pass over the lattice's basis, a fixed amount of sieving, or one
 *        move of the rotation search
 */
public record Factorizer(int maxSteps, long seed) {
    /** Up to this rank the lattice is the quicker way whatever N is. */
    private static final int EASY_LATTICE = 185;
    /** Beyond this rank the lattice of random patterns is out of reach. */
    private static final int HARD_LATTICE = 215;
    /** Correlated patterns have short columns, whose lattice gives way within a few steps up to a far higher rank. */
    private static final int CORRELATED_LATTICE = 600;
    private static final int CORRELATED_STEPS = 60;
    /** Patterns count as correlated if J's largest eigenvalue is this share of its trace. */
    private static final double CORRELATED = 0.1;
    /** The rotation search is quick while K² is below this multiple of N, and nearly hopeless at twice that. */
    private static final double EASY_ROTATION = 5;
    /** With no spare columns every sign vector lies in the span, and only this few can be listed. */
    private static final int LARGEST_FULL_RANK = 24;
    private static final int CHECK_INTERVAL = 25;
    /** Rows that score less are too far from a pattern to be worth a polish. */
    private static final double PROMISING = 0.85;

    public Factorizer {
        Parameter.STEP_BUDGET.check(maxSteps);
    }

    /** Whether the default budget has a fair chance with so many random patterns of this length. */
    public static boolean isWithinReach(int rank, int length) {
        return rank <= HARD_LATTICE || (double) rank * rank <= 2 * EASY_ROTATION * length;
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
        boolean allProven = found.isEmpty();
        int count = Remainder.patternCount(kernel);
        boolean promising = kernel.spectrum(progress).largestEigenvalue() > CORRELATED * count;
        while (promising && remainder.rank() > EASY_LATTICE && remainder.rank() <= CORRELATED_LATTICE
                && !budget.isSpent()) {
            Budget brief = new Budget(Math.min(CORRELATED_STEPS, Math.max(1, maxSteps - budget.steps())), progress);
            Uniqueness uniqueness = reduce(remainder, found, allProven, threads, brief);
            budget.spendNodes(brief.steps() * Budget.NODES_PER_STEP);
            if (found.size() == count) {
                return uniqueness;
            }
            promising = count - found.size() < remainder.count();
            remainder = Remainder.of(kernel, found, progress);
        }
        while (suitsRotations(remainder) && !budget.isSpent()) {
            List<Pattern> exact = rotate(remainder, guesses, threads, budget);
            if (exact.isEmpty()) {
                break;
            }
            found.addAll(exact);
            allProven = false;
            guesses = List.of();
            remainder = Remainder.of(kernel, found, progress);
        }
        return remainder.rank() == 0 || budget.isSpent() ? Uniqueness.UNKNOWN
                : reduce(remainder, found, allProven, threads, budget);
    }

    /** The lattice search. It can prove the whole set unique only if the rows found before it are proven too. */
    private Uniqueness reduce(Remainder remainder, List<Pattern> found, boolean allProven, int threads, Budget budget) {
        LatticeSearch.Result result = LatticeSearch.run(remainder, seed, threads, budget);
        found.addAll(result.proven());
        found.addAll(result.rest().patterns());
        Uniqueness rest = result.proven().size() == remainder.count() ? Uniqueness.PROVEN : result.rest().uniqueness();
        return rest == Uniqueness.PROVEN && !allProven ? Uniqueness.UNKNOWN : rest;
    }

    private static boolean suitsRotations(Remainder remainder) {
        int rank = remainder.rank();
        return rank > HARD_LATTICE
                || rank > EASY_LATTICE && (double) rank * rank <= EASY_ROTATION * remainder.length();
    }

    /** Runs until the rows that are exact stop growing in number, or until it is the lattice's turn. */
    private List<Pattern> rotate(Remainder remainder, List<Pattern> guesses, int threads, Budget budget) {
        Progress progress = budget.silent();
        Spectrum spectrum = remainder.spectrum(progress);
        int turn = remainder.rank() > HARD_LATTICE ? maxSteps : maxSteps / 4;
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
