package org.ldam.kernel;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.apache.commons.rng.UniformRandomProvider;
import org.ldam.core.Limits;
import org.ldam.core.Progress;
import org.ldam.core.Stage;

/**
 * Finds K rows F with FᵀF = J by Cholesky steps on the largest remaining diagonal entry, which read only K rows of J.
 * EJML's Cholesky decompositions do not pivot, so they can neither stop at the rank nor take a singular matrix.
 */
final class PivotedCholesky {
    /** A relative error below this is the arithmetic's own. */
    static final double EXACT = 1e-7;
    /** A remainder below this share of the diagonal is the arithmetic's own rounding. */
    private static final double EXHAUSTED = 1e-9;
    private static final int PROBES = 4;

    private PivotedCholesky() {
    }

    /** The factor of a matrix that holds no rounding, unless it has a negative eigenvalue or too high a rank. */
    static Optional<List<double[]>> exact(Triangle matrix, long highestRank, Progress progress) {
        // In such a matrix a negative remainder proves a negative eigenvalue, so it may end the steps at once.
        List<double[]> factor = steps(matrix, highestRank, 1 / EXHAUSTED, progress);
        return !factor.isEmpty() && error(matrix, factor, progress) < EXACT ? Optional.of(factor) : Optional.empty();
    }

    /**
     * Takes steps until what remains of the diagonal is noise.
     *
     * @param noiseRatio noise leaves remainders of both signs; this many times the most negative is noise too
     */
    static List<double[]> steps(Triangle matrix, long highestRank, double noiseRatio, Progress progress) {
        int size = matrix.size();
        double[] remainder = matrix.diagonal();
        double floor = EXHAUSTED * Arrays.stream(remainder).max().orElseThrow();
        double trace = Arrays.stream(remainder).sum();
        List<double[]> factor = new ArrayList<>();
        while (factor.size() < Math.min(size, highestRank)) {
            int pivot = 0;
            double lowest = 0;
            for (int i = 0; i < size; i++) {
                pivot = remainder[i] > remainder[pivot] ? i : pivot;
                lowest = Math.min(lowest, remainder[i]);
            }
            if (!(remainder[pivot] > Math.max(floor, lowest < -floor ? -noiseRatio * lowest : 0))) {
                break;
            }
            progress.report(Math.max(0, Math.min(1, 1 - Arrays.stream(remainder).sum() / trace)));
            Limits.requireHeap((4L * size + 2L * Double.BYTES * factor.size()) * size,
                    "a matrix of " + size + "×" + size + " whose rank is above " + factor.size());
            double[] row = matrix.row(pivot);
            for (double[] earlier : factor) {
                Vectors.addScaled(row, -earlier[pivot], earlier);
            }
            double root = Math.sqrt(remainder[pivot]);
            for (int i = 0; i < size; i++) {
                row[i] /= root;
                remainder[i] -= row[i] * row[i];
            }
            factor.add(row);
        }
        return factor;
    }

    /** ‖Jg − FᵀFg‖/‖Jg‖ over a few random vectors g: the steps saw too little of J to vouch for it. */
    static double error(Triangle matrix, List<double[]> factor, Progress progress) {
        double[][] probes = new double[PROBES][];
        Arrays.setAll(probes, probe -> {
            UniformRandomProvider random = Stage.MATRIX_PROBE.stream(0, probe);
            return random.doubles(matrix.size(), -1, 1).toArray();
        });
        double[][] products = matrix.times(probes, progress);
        double residual = 0;
        double norm = 0;
        for (int probe = 0; probe < PROBES; probe++) {
            double[] product = products[probe];
            norm += Vectors.dot(product, product);
            for (double[] row : factor) {
                Vectors.addScaled(product, -Vectors.dot(row, probes[probe]), row);
            }
            residual += Vectors.dot(product, product);
        }
        return Math.sqrt(residual / norm);
    }
}
