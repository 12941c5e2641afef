package org.ldam.kernel;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.ToDoubleBiFunction;
import org.ldam.core.Limits;
import org.ldam.core.Progress;
import org.ldam.patterns.Pattern;

/** Finds the spectrum of FᵀF from the K×K matrix FFᵀ, which has the same eigenvalues. */
final class Spectra {
    /** Eigenvalues below this share of the largest are rounding error, left by dependent rows. */
    private static final double RANK_TOLERANCE = 1e-11;

    private Spectra() {
    }

    static Spectrum ofPatterns(List<Pattern> patterns, Progress progress) {
        int length = patterns.get(0).length();
        requireRoom(Math.min(patterns.size(), length), length, 1);
        if (patterns.size() > length) {
            return ofManyPatterns(patterns, progress);
        }
        double[][] correlations = gram(patterns, Pattern::overlap, progress.part(0, 0.1));
        return lift(correlations, length, 1.0 / length, k -> patterns.get(k).signs(), progress.part(0.1, 1));
    }

    static Spectrum ofFactor(List<double[]> rows, Progress progress) {
        requireRoom(rows.size(), rows.get(0).length, 2);
        double[][] gram = gram(rows, Vectors::dot, progress.part(0, 0.3));
        return lift(gram, rows.get(0).length, 1, rows::get, progress.part(0.3, 1));
    }

    /** The job holds so many tables of rank × N, and four of rank × rank. */
    private static void requireRoom(long rank, long length, int tables) {
        Limits.requireAtMost(rank, Limits.RANK, "dimensions in the kernel's span");
        Limits.requireHeap(Double.BYTES * rank * (tables * length + 4 * rank),
                "the spectrum of a kernel of rank " + rank + " and length " + length);
    }

    /** With K above N, J itself is the smaller of the two matrices. */
    private static Spectrum ofManyPatterns(List<Pattern> patterns, Progress progress) {
        int length = patterns.get(0).length();
        Pattern[] columns = new Pattern[length];
        Arrays.setAll(columns, i -> {
            progress.checkCancelled();
            return Pattern.of(patterns.size(), k -> patterns.get(k).isSet(i));
        });
        double[][] matrix = gram(List.of(columns), (a, b) -> (double) a.dot(b) / length, progress.part(0, 0.3));
        SymmetricEigen eigen = SymmetricEigen.of(matrix, progress.part(0.3, 1));
        double[] values = positive(eigen.values());
        double[][] basis = new double[values.length][];
        Arrays.setAll(basis, eigen::vector);
        return new Spectrum(values, basis);
    }

    private static <T> double[][] gram(List<T> rows, ToDoubleBiFunction<T, T> product, Progress progress) {
        double[][] gram = new double[rows.size()][rows.size()];
        for (int a = 0; a < gram.length; a++) {
            progress.report((double) a / gram.length);
            for (int b = 0; b <= a; b++) {
                gram[a][b] = product.applyAsDouble(rows.get(a), rows.get(b));
                gram[b][a] = gram[a][b];
            }
        }
        return gram;
    }

    /** v_k = Fᵀu_k/√c_k, where F = √scale · rows and u_k is an eigenvector of FFᵀ. */
    private static Spectrum lift(double[][] gram, int length, double scale, IntFunction<double[]> rows,
            Progress progress) {
        SymmetricEigen eigen = SymmetricEigen.of(gram, progress.part(0, 0.5));
        double[] values = positive(eigen.values());
        double[][] small = new double[values.length][];
        Arrays.setAll(small, eigen::vector);
        double[][] basis = new double[values.length][length];
        for (int r = 0; r < gram.length; r++) {
            progress.report(0.5 + 0.5 * r / gram.length);
            double[] row = rows.apply(r);
            for (int k = 0; k < values.length; k++) {
                Vectors.addScaled(basis[k], small[k][r] * Math.sqrt(scale / values[k]), row);
            }
        }
        return new Spectrum(values, basis);
    }

    private static double[] positive(double[] descending) {
        return Arrays.stream(descending).filter(c -> c > RANK_TOLERANCE * descending[0]).toArray();
    }
}
