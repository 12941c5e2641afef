package org.ldam.testing;

import static org.junit.Assert.assertArrayEquals;
import static org.junit.Assert.assertEquals;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.ldam.core.Progress;
import org.ldam.kernel.Kernel;
import org.ldam.kernel.KernelKind;
import org.ldam.kernel.KernelMatrix;
import org.ldam.kernel.Spectrum;
import org.ldam.patterns.Pattern;

/** Dense matrices, computed from their definitions and changed as other programs store them. */
public final class Matrices {
    /** A change to entry (i, j). */
    public interface Change {
        double of(int i, int j, double entry);
    }

    private Matrices() {
    }

    /** ΞᵀΞ divided by the divisor. */
    public static double[][] hebbian(List<Pattern> patterns, double divisor) {
        int length = patterns.get(0).length();
        double[][] sums = new double[length][length];
        for (Pattern pattern : patterns) {
            double[] signs = pattern.signs();
            for (int i = 0; i < length; i++) {
                for (int j = 0; j < length; j++) {
                    sums[i][j] += signs[i] * signs[j];
                }
            }
        }
        return map(sums, sum -> sum / divisor);
    }

    public static double[][] dense(Kernel kernel) {
        double[][] rows = new double[kernel.length()][];
        Arrays.setAll(rows, kernel::row);
        return rows;
    }

    public static double[][] change(double[][] matrix, Change change) {
        double[][] changed = new double[matrix.length][matrix[0].length];
        for (int i = 0; i < matrix.length; i++) {
            for (int j = 0; j < matrix[i].length; j++) {
                changed[i][j] = change.of(i, j, matrix[i][j]);
            }
        }
        return changed;
    }

    public static double[][] map(double[][] matrix, DoubleUnaryOperator function) {
        return change(matrix, (i, j, entry) -> function.applyAsDouble(entry));
    }

    public static double[][] zeroDiagonal(double[][] matrix) {
        return change(matrix, (i, j, entry) -> i == j ? 0 : entry);
    }

    public static double fourDecimals(double value) {
        return Math.rint(value * 1e4) / 1e4;
    }

    public static double fourDigits(double value) {
        return new BigDecimal(value).round(new MathContext(4)).doubleValue();
    }

    public static KernelMatrix.Factored factor(double[][] matrix, KernelKind kind) {
        KernelMatrix rows = new KernelMatrix(matrix[0].length);
        Arrays.stream(matrix).forEach(rows::addRow);
        return rows.toKernel(kind, Progress.NONE);
    }

    public static void assertEntries(String what, double[][] expected, Kernel kernel, double tolerance) {
        assertEquals(what, expected.length, kernel.length());
        for (int i = 0; i < expected.length; i++) {
            assertArrayEquals(what, expected[i], kernel.row(i), tolerance);
        }
    }

    public static void assertSameBits(String what, Kernel expected, Kernel found) {
        Spectrum one = expected.spectrum(Progress.NONE);
        Spectrum other = found.spectrum(Progress.NONE);
        assertArrayEquals(what, bits(one.eigenvalues()), bits(other.eigenvalues()));
        for (int k = 0; k < one.rank(); k++) {
            assertArrayEquals(what, bits(one.eigenvector(k)), bits(other.eigenvector(k)));
        }
    }

    private static long[] bits(double[] values) {
        return Arrays.stream(values).mapToLong(Double::doubleToRawLongBits).toArray();
    }
}
