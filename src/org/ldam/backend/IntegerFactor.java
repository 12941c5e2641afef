package org.ldam.backend;

import java.util.Arrays;
import java.util.List;
import org.ldam.core.Progress;
import org.ldam.kernel.Kernel;
import org.ldam.kernel.Spectrum;
import org.ldam.patterns.Pattern;

/**
 * J as unit · GᵀG, where the K×N matrix G holds whole numbers. Sums of whole numbers do not depend on their order, so
 * each back end may add them as suits it.
 */
public sealed interface IntegerFactor {
    /** K. */
    int rank();

    /** N. */
    int length();

    double unit();

    /** A bound on every partial sum of Σ_k u_k G_ki, for every i. */
    double bound(double[] u);

    /** How large the bound may be, in the units of the sum, with room left for rounding and noise. */
    double budget();

    /** The base-2 logarithm of the finest field unit, in noise units. */
    int finestShift();

    static IntegerFactor of(Kernel kernel, Progress progress) {
        return holdsSigns(kernel) ? new Signs(kernel.signFactor().orElseThrow())
                : new Rounded(kernel.spectrum(progress), progress);
    }

    /** Whether the kernel's factor will be {@link Signs}. */
    static boolean holdsSigns(Kernel kernel) {
        return kernel.signFactor().isPresent() && kernel.factorRows() <= Signs.MAX_RANK;
    }

    /** G = Ξ, exactly. Fields are summed in 16 bits. */
    record Signs(List<Pattern> rows) implements IntegerFactor {
        /** Past this many patterns, the roundings of their weights would take too much of 16 bits. */
        static final int MAX_RANK = 1024;

        @Override
        public int rank() {
            return rows.size();
        }

        @Override
        public int length() {
            return rows.get(0).length();
        }

        @Override
        public double unit() {
            return 1.0 / length();
        }

        @Override
        public double bound(double[] u) {
            double sum = 0;
            for (double value : u) {
                sum += Math.abs(value);
            }
            return sum;
        }

        /** 19,000, plus 513 for 1025 roundings, plus {@link ThermalNoise#LIMIT}, stays below 2^15. */
        @Override
        public double budget() {
            return 19_000;
        }

        @Override
        public int finestShift() {
            return 0;
        }
    }

    /** G is the eigenbasis factor, scaled and rounded. Fields stay below 2^24, where float sums are exact. */
    final class Rounded implements IntegerFactor {
        private static final double COLUMN_NORM = 4096;

        private final short[][] rows;
        private final double unit;
        private final double columnNorm;

        Rounded(Spectrum spectrum, Progress progress) {
            int length = spectrum.length();
            double[] squares = new double[length];
            for (int k = 0; k < spectrum.rank(); k++) {
                progress.checkCancelled();
                double[] row = spectrum.factorRow(k);
                Arrays.setAll(squares, i -> squares[i] + row[i] * row[i]);
            }
            // ‖Gσ‖ ≤ N · columnNorm, which the second limit keeps within an int, and its square within a long.
            double scale = Math.min(COLUMN_NORM, 0x1p30 / length)
                    / Math.sqrt(Arrays.stream(squares).max().orElseThrow());
            Arrays.fill(squares, 0);
            rows = new short[spectrum.rank()][length];
            for (int k = 0; k < rows.length; k++) {
                progress.checkCancelled();
                double[] row = spectrum.factorRow(k);
                for (int i = 0; i < length; i++) {
                    rows[k][i] = (short) Math.rint(scale * row[i]);
                    squares[i] += rows[k][i] * rows[k][i];
                }
            }
            unit = 1 / (scale * scale);
            columnNorm = Math.sqrt(Arrays.stream(squares).max().orElseThrow());
        }

        public int entry(int k, int i) {
            return rows[k][i];
        }

        /** The largest Euclidean norm of a column of G. */
        public double columnNorm() {
            return columnNorm;
        }

        @Override
        public int rank() {
            return rows.length;
        }

        @Override
        public int length() {
            return rows[0].length;
        }

        @Override
        public double unit() {
            return unit;
        }

        /** By the Cauchy–Schwarz inequality. */
        @Override
        public double bound(double[] u) {
            double sum = 0;
            for (double value : u) {
                sum += value * value;
            }
            return columnNorm * Math.sqrt(sum);
        }

        /** The weights' rounding adds at most columnNorm · √K/2, which fits in the rest of 2^24 up to K = 10^6. */
        @Override
        public double budget() {
            return 14_000_000;
        }

        @Override
        public int finestShift() {
            return -16;
        }
    }
}
