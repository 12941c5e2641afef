package org.ldam.joint;

import java.util.Arrays;
import org.ldam.core.Progress;
import org.ldam.kernel.Vectors;

/**
 * Some consecutive rows of a basis, projected away from the rows before them. It reduces them on its own, by LLL
 * (Lenstra, Lenstra and Lovász) or by a tour of BKZ (Schnorr and Euchner), and records the change of basis. Windows
 * that do not overlap can work at the same time, and rounding errors last no longer than a window does.
 */
final class Window {
    /** A row moves up if that shortens the squared length at its new place by this factor. */
    private static final double GAIN = 0.99;
    /** No shortest vector is expected beyond this multiple of the Gaussian heuristic's squared radius. */
    private static final double HEURISTIC_SLACK = 1.15;
    private static final int UNPRUNED_BLOCK = 20;
    private static final double PRUNING_FLOOR = 0.1;
    private static final int MAX_SWAPS = 200_000;

    private final int size;
    private final double[][] rows;
    private final double[][] change;
    private final Progress progress;
    private long nodes;
    private int swaps;

    Window(double[][] triangle, int from, int to, Progress progress) {
        this.size = to - from;
        this.rows = new double[size][];
        this.change = new double[size][size];
        this.progress = progress;
        for (int i = 0; i < size; i++) {
            rows[i] = Arrays.copyOfRange(triangle[from + i], from, to);
            change[i][i] = 1;
        }
    }

    /** Row i of the new basis, in terms of the old. */
    double[][] change() {
        return change;
    }

    long nodes() {
        return nodes;
    }

    boolean moved() {
        return swaps > 0;
    }

    /** LLL, then one BKZ tour if the block is above 2. Only the basis's last window has blocks cut short by its end. */
    Window reduce(int block, boolean last, long maxNodes) {
        lll(1, size);
        int starts = block <= 2 ? 0 : last ? size - 2 : size - block + 1;
        for (int i = 0; i < starts && nodes < maxNodes; i++) {
            progress.checkCancelled();
            int end = Math.min(size, i + block);
            lll(Math.max(1, end - 1), end);
            double[] shortest = shortest(i, end, maxNodes - nodes);
            if (shortest.length > 0) {
                insert(i, shortest);
                lll(Math.max(1, i), end);
            }
        }
        lll(1, size);
        return this;
    }

    /** The coefficients of the block's shortest vector under linear pruning; none if the first row is that short. */
    private double[] shortest(int from, int to, long maxNodes) {
        int block = to - from;
        Enumeration enumeration = new Enumeration(rows, from, to);
        double radius = GAIN * rows[from][from] * rows[from][from];
        if (block > UNPRUNED_BLOCK) {
            radius = Math.min(radius, HEURISTIC_SLACK * enumeration.radiiHolding(0)[block]);
        }
        double[] bounds = new double[block];
        prune(bounds, radius);
        double[][] best = {new double[0]};
        nodes += enumeration.run(bounds, maxNodes, (x, length) -> {
            best[0] = x.clone();
            prune(bounds, GAIN * length);
        }, progress);
        return best[0];
    }

    private static void prune(double[] bounds, double radius) {
        int block = bounds.length;
        for (int k = 0; k < block; k++) {
            bounds[k] = block <= UNPRUNED_BLOCK ? radius
                    : radius * Math.min(1, PRUNING_FLOOR + (double) (block - k) / block);
        }
    }

    /** Makes Σ x_j·row(at + j) the row at that place, by Euclid's algorithm on neighbouring coefficients. */
    private void insert(int at, double[] x) {
        for (int j = x.length - 1; j > 0; j--) {
            while (x[j] != 0) {
                double quotient = Math.rint(x[j - 1] / x[j]);
                double rest = x[j - 1] - quotient * x[j];
                subtract(at + j, -quotient, at + j - 1);
                swap(at + j);
                x[j - 1] = x[j];
                x[j] = rest;
            }
        }
    }

    /** Reduces rows 0 to end − 1, of which those before {@code start} are reduced already. */
    private void lll(int start, int end) {
        int k = start;
        while (k < end && swaps < MAX_SWAPS) {
            double[] row = rows[k];
            double above = rows[k - 1][k - 1];
            subtract(k, Math.rint(row[k - 1] / above), k - 1);
            if (row[k] * row[k] + row[k - 1] * row[k - 1] < GAIN * above * above) {
                swap(k);
                k = Math.max(1, k - 1);
            } else {
                for (int j = k - 2; j >= 0; j--) {
                    if (2 * Math.abs(row[j]) > Math.abs(rows[j][j])) {
                        subtract(k, Math.rint(row[j] / rows[j][j]), j);
                    }
                }
                k++;
            }
        }
    }

    private void subtract(int k, double multiple, int j) {
        if (multiple != 0) {
            double[] row = rows[k];
            double[] other = rows[j];
            for (int c = 0; c <= j; c++) {
                row[c] -= multiple * other[c];
            }
            Vectors.addScaled(change[k], -multiple, change[j]);
        }
    }

    /** Swaps rows k − 1 and k, and restores the triangle by a Givens rotation. */
    private void swap(int k) {
        swaps++;
        double[] row = rows[k];
        rows[k] = rows[k - 1];
        rows[k - 1] = row;
        double[] moving = change[k];
        change[k] = change[k - 1];
        change[k - 1] = moving;
        double norm = Math.sqrt(row[k - 1] * row[k - 1] + row[k] * row[k]);
        double cos = row[k - 1] / norm;
        double sin = row[k] / norm;
        for (int i = k - 1; i < size; i++) {
            double[] other = rows[i];
            double first = other[k - 1];
            other[k - 1] = cos * first + sin * other[k];
            other[k] = cos * other[k] - sin * first;
        }
        row[k] = 0;
    }
}
