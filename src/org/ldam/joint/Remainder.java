package org.ldam.joint;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.ldam.core.BadInputException;
import org.ldam.core.Numbers;
import org.ldam.core.Progress;
import org.ldam.kernel.Kernel;
import org.ldam.kernel.Spectrum;
import org.ldam.kernel.SymmetricEigen;
import org.ldam.kernel.Vectors;
import org.ldam.patterns.Pattern;

/**
 * What is left of N·J once some patterns are taken out, as a factor W with WᵀW = N·J − Σ ξξᵀ. A pattern that is still
 * in it is Wᵀy for some y with |y| ≤ 1, and |y| = 1 unless it depends on the others.
 *
 * <p>W is the pivoted Cholesky factor of those whole numbers. It is therefore the same to the last bit whether the
 * kernel came from patterns or from a matrix, and no search that starts from it can have a head start.
 */
final class Remainder {
    /** How far from a whole number, or from one, a value may be through rounding. */
    static final double ROUNDING = 1e-5;
    private static final double EXHAUSTED = 1e-9;
    private static final double OFF_LATTICE = 0.1;

    private final int length;
    private final int count;
    private final double[][] rows;
    private final int[] pivots;

    private Remainder(int length, int count, double[][] rows, int[] pivots) {
        this.length = length;
        this.count = count;
        this.rows = rows;
        this.pivots = pivots;
    }

    /** K, which stands on the diagonal of N·J. */
    static int patternCount(Kernel kernel) {
        return (int) wholeRow(kernel, 0)[0];
    }

    static Remainder of(Kernel kernel, List<Pattern> taken, Progress progress) {
        int total = patternCount(kernel);
        int count = total - taken.size();
        double[] diagonal = new double[kernel.length()];
        Arrays.fill(diagonal, count);
        List<double[]> rows = new ArrayList<>();
        int[] pivots = new int[Math.min(count, diagonal.length)];
        while (rows.size() < pivots.length) {
            progress.checkCancelled();
            int pivot = 0;
            for (int i = 1; i < diagonal.length; i++) {
                pivot = diagonal[i] > diagonal[pivot] ? i : pivot;
            }
            if (diagonal[pivot] <= EXHAUSTED * total) {
                break;
            }
            double[] row = wholeRow(kernel, pivot);
            for (Pattern pattern : taken) {
                pattern.addTo(row, -pattern.sign(pivot));
            }
            for (double[] earlier : rows) {
                Vectors.addScaled(row, -earlier[pivot], earlier);
            }
            double root = Math.sqrt(diagonal[pivot]);
            for (int i = 0; i < row.length; i++) {
                row[i] /= root;
                diagonal[i] -= row[i] * row[i];
            }
            pivots[rows.size()] = pivot;
            rows.add(row);
        }
        return new Remainder(kernel.length(), count, rows.toArray(double[][]::new), Arrays.copyOf(pivots, rows.size()));
    }

    private static double[] wholeRow(Kernel kernel, int i) {
        double[] row = kernel.row(i);
        for (int j = 0; j < row.length; j++) {
            double whole = Math.rint(row[j] * row.length);
            if (Math.abs(whole - row[j] * row.length) > OFF_LATTICE || i == j && whole < 1) {
                throw BadInputException.of("The kernel is not Hebbian: row %d, column %d holds %s, which is not a sum "
                        + "of signs divided by N. Supply ΞᵀΞ/N with all its digits.", i + 1, j + 1,
                        Numbers.text(row[j]));
            }
            row[j] = whole + 0.0;
        }
        return row;
    }

    int length() {
        return length;
    }

    /** The number of patterns left, repeats included. */
    int count() {
        return count;
    }

    int rank() {
        return rows.length;
    }

    /** Column i of W. */
    double[] column(int i) {
        double[] column = new double[rows.length];
        Arrays.setAll(column, k -> rows[k][i]);
        return column;
    }

    int pivot(int k) {
        return pivots[k];
    }

    /** Row k holds W's row k at the pivot columns: an upper triangle. */
    double[][] triangle() {
        double[][] triangle = new double[rank()][rank()];
        for (int k = 0; k < triangle.length; k++) {
            for (int j = k; j < triangle.length; j++) {
                triangle[k][j] = rows[k][pivots[j]];
            }
        }
        return triangle;
    }

    /** Wᵀy, if it is a vector of signs. */
    Optional<Pattern> signsAt(double[] y) {
        for (int k = 0; k < Math.min(pivots.length, Byte.SIZE); k++) {
            if (!isSign(Vectors.dot(y, column(pivots[k])))) {
                return Optional.empty();
            }
        }
        double[] values = new double[length];
        for (int k = 0; k < rows.length; k++) {
            Vectors.addScaled(values, y[k], rows[k]);
        }
        return Arrays.stream(values).allMatch(Remainder::isSign) ? Optional.of(Pattern.signOf(values, i -> true))
                : Optional.empty();
    }

    private static boolean isSign(double value) {
        return Math.abs(Math.abs(value) - 1) < ROUNDING;
    }

    /**
     * The candidates that can be taken out together. Each lies in the span with |y| = 1, so that taking it out lowers
     * the rank and leaves no negative eigenvalue, and its y is orthogonal to those before it.
     */
    List<Pattern> removable(List<Pattern> candidates, Progress progress) {
        List<Pattern> kept = new ArrayList<>();
        List<double[]> directions = new ArrayList<>();
        double[][] triangle = triangle();
        for (Pattern candidate : candidates) {
            progress.checkCancelled();
            double[] y = solve(triangle, Arrays.stream(pivots).mapToDouble(candidate::sign).toArray());
            if (Math.abs(Vectors.dot(y, y) - 1) < ROUNDING
                    && directions.stream().allMatch(other -> Math.abs(Vectors.dot(y, other)) < ROUNDING)
                    && signsAt(y).filter(candidate::equals).isPresent()) {
                kept.add(candidate);
                directions.add(y);
            }
        }
        return kept;
    }

    /** The y whose products with the pivot columns are given. */
    static double[] solve(double[][] triangle, double[] products) {
        double[] rest = products.clone();
        double[] y = new double[rest.length];
        for (int k = 0; k < y.length; k++) {
            double[] row = triangle[k];
            double value = rest[k] / row[k];
            y[k] = value;
            for (int j = k; j < rest.length; j++) {
                rest[j] -= value * row[j];
            }
        }
        return y;
    }

    /** The spectrum of WᵀW/N. */
    Spectrum spectrum(Progress progress) {
        double[][] gram = new double[rank()][rank()];
        for (int a = 0; a < gram.length; a++) {
            progress.checkCancelled();
            for (int b = 0; b <= a; b++) {
                gram[a][b] = Vectors.dot(rows[a], rows[b]) / length;
                gram[b][a] = gram[a][b];
            }
        }
        SymmetricEigen eigen = SymmetricEigen.of(gram, progress);
        double[] values = eigen.values();
        double[][] basis = new double[rank()][length];
        for (int k = 0; k < basis.length; k++) {
            progress.checkCancelled();
            double[] small = eigen.vector(k);
            for (int r = 0; r < rows.length; r++) {
                Vectors.addScaled(basis[k], small[r] / Math.sqrt(values[k] * length), rows[r]);
            }
        }
        return new Spectrum(values, basis);
    }
}
