package org.ldam.kernel;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.apache.commons.rng.UniformRandomProvider;
import org.ldam.core.BadInputException;
import org.ldam.core.Progress;
import org.ldam.core.Stage;
import org.ldam.patterns.Pattern;

/**
 * Finds K rows F with FᵀF = J by Cholesky steps on the largest remaining diagonal entry, which read only K rows of J.
 * EJML's Cholesky decompositions do not pivot, so they can neither stop at the rank nor take a singular matrix.
 */
final class PivotedCholesky {
    /** A remainder below this share of the diagonal is the arithmetic's own rounding. */
    private static final double EXHAUSTED = 1e-9;
    /** A matrix rounded before it came here leaves remainders of both signs; the positive ones are about as large. */
    private static final double NOISE_RATIO = 30;
    /** The relative error beyond which the factor does not stand for the matrix. */
    private static final double LARGEST_ERROR = 0.05;

    private PivotedCholesky() {
    }

    /** Takes the upper triangle, row i starting at the diagonal. */
    static List<double[]> factor(double[][] upper, Progress progress) {
        int size = upper.length;
        double[] remainder = Arrays.stream(upper).mapToDouble(row -> row[0]).toArray();
        double scale = Arrays.stream(remainder).max().orElseThrow();
        double trace = Arrays.stream(remainder).sum();
        List<double[]> factor = new ArrayList<>();
        while (factor.size() < size) {
            int pivot = 0;
            double lowest = 0;
            for (int i = 0; i < size; i++) {
                pivot = remainder[i] > remainder[pivot] ? i : pivot;
                lowest = Math.min(lowest, remainder[i]);
            }
            if (remainder[pivot] <= Math.max(EXHAUSTED * scale, -NOISE_RATIO * lowest)) {
                break;
            }
            progress.report(1 - Arrays.stream(remainder).sum() / trace);
            double[] row = row(upper, pivot);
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
        if (factor.isEmpty() || error(upper, factor, progress) > LARGEST_ERROR) {
            throw new BadInputException("The matrix has negative eigenvalues, so it is not a kernel. Check that its "
                    + "diagonal is kept, and that it was written with enough digits.");
        }
        return factor;
    }

    private static double[] row(double[][] upper, int i) {
        double[] row = new double[upper.length];
        Arrays.setAll(row, j -> j < i ? upper[j][i - j] : upper[i][j - i]);
        return row;
    }

    /** ‖Jg − FᵀFg‖/‖Jg‖ over a few random sign vectors g: the steps above saw too little of J to vouch for it. */
    private static double error(double[][] upper, List<double[]> factor, Progress progress) {
        int size = upper.length;
        double residual = 0;
        double norm = 0;
        for (int probe = 0; probe < 4; probe++) {
            UniformRandomProvider random = Stage.MATRIX_PROBE.stream(0, probe);
            double[] g = Pattern.of(size, i -> random.nextBoolean()).signs();
            double[] product = new double[size];
            for (int i = 0; i < size; i++) {
                progress.checkCancelled();
                double[] row = upper[i];
                double sum = row[0] * g[i];
                for (int j = 1; j < row.length; j++) {
                    sum += row[j] * g[i + j];
                    product[i + j] += row[j] * g[i];
                }
                product[i] += sum;
            }
            norm += Vectors.dot(product, product);
            for (double[] row : factor) {
                Vectors.addScaled(product, -Vectors.dot(row, g), row);
            }
            residual += Vectors.dot(product, product);
        }
        return residual == 0 ? 0 : Math.sqrt(residual / norm);
    }
}
