package org.ldam.sweep;

import java.util.Arrays;
import java.util.Comparator;
import java.util.Optional;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;

/**
 * The paper's capacity curve, found = 1/(1 + exp((K − K_c)/κ)), fitted by least squares.
 *
 * @param critical K_c, where half of the patterns come back
 * @param width κ
 * @param criticalError the standard error of K_c, from the residuals
 */
public record LogisticFit(double critical, double width, double criticalError) {
    private static final int MOST_STEPS = 500;
    private static final double SMALLEST_STEP = 1e-12;
    private static final double CONVERGED = 1e-9;

    /** Empty unless the points fall from above one half to below it, and enough of them lie on the slope. */
    public static Optional<LogisticFit> of(double[] counts, double[] found) {
        if (counts.length < 3 || Arrays.stream(found).allMatch(y -> y > 0.5)
                || Arrays.stream(found).allMatch(y -> y < 0.5)) {
            return Optional.empty();
        }
        double span = Arrays.stream(counts).max().orElseThrow() - Arrays.stream(counts).min().orElseThrow();
        int nearest = IntStream.range(0, found.length).boxed()
                .min(Comparator.comparingDouble(i -> Math.abs(found[i] - 0.5))).orElseThrow();
        LogisticFit fit = new LogisticFit(counts[nearest], span / 8, Double.NaN);
        for (int step = 0; step < MOST_STEPS && Double.isFinite(fit.width); step++) {
            LogisticFit next = fit.improved(counts, found);
            if (Math.abs(next.critical - fit.critical) + Math.abs(next.width - fit.width) < CONVERGED * span) {
                return Optional.of(next).filter(last -> last.criticalError < span);
            }
            fit = next;
        }
        return Optional.empty();
    }

    public double at(double count) {
        return 1 / (1 + StrictMath.exp((count - critical) / width));
    }

    /** A Gauss–Newton step, halved until it lowers the squares. */
    private LogisticFit improved(double[] counts, double[] found) {
        DMatrixRMaj jacobian = new DMatrixRMaj(counts.length, 2);
        DMatrixRMaj residuals = new DMatrixRMaj(counts.length, 1);
        for (int i = 0; i < counts.length; i++) {
            double y = at(counts[i]);
            jacobian.set(i, 0, y * (1 - y) / width);
            jacobian.set(i, 1, y * (1 - y) * (counts[i] - critical) / (width * width));
            residuals.set(i, found[i] - y);
        }
        DMatrixRMaj covariance = CommonOps_DDRM.multTransA(jacobian, jacobian, null);
        if (!CommonOps_DDRM.invert(covariance)) {
            return new LogisticFit(critical, width, Double.NaN);
        }
        DMatrixRMaj step = CommonOps_DDRM.mult(covariance, CommonOps_DDRM.multTransA(jacobian, residuals, null), null);
        double squares = squares(counts, found);
        double error = Math.sqrt(covariance.get(0, 0) * squares / (counts.length - 2));
        for (double size = 1; size > SMALLEST_STEP; size /= 2) {
            LogisticFit trial = new LogisticFit(critical + size * step.get(0), width + size * step.get(1), error);
            if (trial.width > 0 && trial.squares(counts, found) < squares) {
                return trial;
            }
        }
        return new LogisticFit(critical, width, error);
    }

    private double squares(double[] counts, double[] found) {
        return IntStream.range(0, counts.length).mapToDouble(i -> found[i] - at(counts[i])).map(r -> r * r).sum();
    }
}
