package org.ldam.records;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.ldam.core.BadInputException;
import org.ldam.core.Parallel;
import org.ldam.core.Parameter;
import org.ldam.core.Progress;
import org.ldam.core.Stage;
import org.ldam.patterns.Pattern;

/**
 * Estimates the patterns' span from unlabelled records, each a noisy copy or a blend of them: it is nearly the span of
 * those eigenvectors of XᵀX/M that stand above the noise.
 *
 * @param rank the number of patterns, or 0 to find it
 */
public record KernelEstimator(int rank, long seed) {
    /** Scores closer than this cannot tell a pattern from chance. */
    public static final double LEAST_CONTRAST = 0.1;
    /** Scores this far apart leave no doubt. */
    public static final double CLEAR_CONTRAST = 0.18;
    /** The search for the rank stops here. */
    private static final int LARGEST_RANK = 400;
    private static final int FIRST_STEPS = 120;
    /** Eigenvalues of the noise that are worked out too, to show the gap. */
    private static final int SHOWN_NOISE = 5;
    /** A fall by this factor from one eigenvalue to the next parts the patterns from what blending adds. */
    private static final double WIDE_GAP = 2.5;
    /** This one is enough where keeping all the eigenvalues would leave no clear contrast. */
    private static final double GAP = 1.5;

    public KernelEstimator {
        Parameter.RANK.check(rank);
    }

    public Estimate run(List<Pattern> records, int threads, Progress progress) {
        Parallel.threads(threads);
        int length = Pattern.commonLength(records, "records");
        int count = records.size();
        if (rank > Math.min(count, length)) {
            throw BadInputException.of("The number of patterns is %d, but %d records of length %d can show at most %d. "
                    + "Lower it, or set it to 0 to find it.", rank, count, length, Math.min(count, length));
        }
        SecondMoment moment = new SecondMoment(records, length, threads, progress.part(0, 0.3));
        Lanczos lanczos = new Lanczos(moment::apply, length, Stage.LANCZOS.stream(seed, 0));
        // Each repeated eigenvalue costs a fresh start, and so one step more.
        int most = (int) Math.min(length, 2L * count + 1);
        double done = 0.3;
        for (int steps = Math.max(FIRST_STEPS, 3 * rank);; steps += steps / 2) {
            Lanczos.Leading leading = lanczos.extendTo(Math.min(steps, most), progress.part(done, (done + 0.9) / 2));
            done = (done + 0.9) / 2;
            Noise noise = Noise.of(leading, count, length, progress);
            int wanted = Math.max(rank, Math.min(LARGEST_RANK, noise.above())) + SHOWN_NOISE;
            if (leading.values().length >= wanted || steps >= most) {
                Estimate estimate = conclude(records, leading, noise, threads, progress.part(0.9, 1));
                progress.report(1);
                return estimate;
            }
        }
    }

    private Estimate conclude(List<Pattern> records, Lanczos.Leading leading, Noise noise, int threads,
            Progress progress) {
        if (noise.above() == 0) {
            return nothing(leading, noise, format("There is nothing to find: no eigenvalue of the %d records stands "
                    + "above what noise alone would give. If they hold patterns, more records are needed to show "
                    + "them.", records.size()));
        }
        List<String> warnings = new ArrayList<>();
        int chosen = rank > 0 ? rank : findRank(records, leading, noise, threads, progress);
        if (chosen > leading.values().length || leading.values()[chosen - 1] == 0) {
            chosen = noise.above();
            warnings.add(format("The records span only %d directions, so the kernel has that rank and not %d.", chosen,
                    rank));
        } else if (chosen > noise.above()) {
            warnings.add(format("Only %d eigenvalues stand above the noise, so %d of the kernel's %d directions are "
                    + "noise. Lower the number of patterns, or supply more records.", noise.above(),
                    chosen - noise.above(), chosen));
        }
        Span span = Span.of(leading, chosen, noise, seed, progress);
        if (rank == 0 && noise.above() == 1 && !isPattern(leading.vectors()[0], span)) {
            return nothing(leading, noise, "There is nothing to find: one eigenvalue stands above the noise, but it "
                    + "shows only that some columns are set more often than others, or that a few go together.");
        }
        if (noise.above() >= LARGEST_RANK && rank == 0) {
            warnings.add(format("At least %d eigenvalues stand above the noise, and no more were sought. If there are "
                    + "more patterns than that, set their number.", noise.above()));
        }
        if (span.contrast() < LEAST_CONTRAST) {
            warnings.add(format("In this kernel a pattern scores about %.2f and a chance state %.2f, so the score "
                    + "cannot tell them apart. %s Pattern Finder may still sort the records into classes.",
                    span.patternScore(), span.chanceScore(), span.fidelity() < 0.9
                            ? "The records are too few or too noisy."
                            : "There are too few columns that vary for so many patterns."));
        }
        return new Estimate(leading, noise, Optional.of(span), format("The spectrum of the %d records has %d "
                + "eigenvalue%s above the noise, and the kernel keeps %d. A pattern should score about %.2f and a "
                + "chance state %.2f, so the acceptance threshold is %.2f.", records.size(), noise.above(),
                noise.above() == 1 ? "" : "s", chosen, span.patternScore(), span.chanceScore(), span.acceptance()),
                warnings);
    }

    private static boolean isPattern(double[] vector, Span span) {
        Pattern signs = Pattern.signOf(vector, i -> true);
        return signs.setCount() % signs.length() != 0 && span.projector().score(signs) > span.acceptance();
    }

    /**
     * The sign of a blend holds products of three patterns too, which add weak eigenvalues below a wide gap. Small
     * classes lie below such a gap as well, but they are patterns. The first value, often the columns' bias, is passed.
     */
    private int findRank(List<Pattern> records, Lanczos.Leading leading, Noise noise, int threads, Progress progress) {
        double[] values = leading.values();
        int best = noise.above();
        double widest = Span.of(leading, best, noise, seed, progress).contrast() < CLEAR_CONTRAST ? GAP : WIDE_GAP;
        for (int k = 2; k < noise.above(); k++) {
            if (values[k - 1] > widest * values[k]) {
                widest = values[k - 1] / values[k];
                best = k;
            }
        }
        if (best < noise.above() && noise.above() <= Classes.LARGEST_SPACE) {
            Classes classes = Classes.of(records, Span.projectorOn(leading, noise.above()), noise.edge(), seed, threads,
                    progress);
            return classes.explainRecords() && classes.areIndependent() ? noise.above() : best;
        }
        return best;
    }

    private static Estimate nothing(Lanczos.Leading leading, Noise noise, String why) {
        return new Estimate(leading, noise, Optional.empty(), why, List.of(why));
    }

    private static String format(String format, Object... arguments) {
        return String.format(Locale.ROOT, format, arguments);
    }
}
