package org.ldam.joint;

import java.util.Arrays;
import java.util.function.BiConsumer;
import org.ldam.core.Progress;

/**
 * Lists the short vectors of a lattice, depth first from the last coordinate and nearest value first (Schnorr and
 * Euchner's order). A branch is cut where its length so far passes the bound of its level. Of v and −v it lists one.
 */
final class Enumeration {
    private static final long CANCEL_MASK = (1 << 20) - 1;

    private final int size;
    /** mu[k][j] is the Gram–Schmidt coefficient of row j on row k. */
    private final double[][] mu;
    private final double[] squares;

    /** Takes rows and columns {@code from} to {@code to} − 1 of a lower triangular basis. */
    Enumeration(double[][] triangle, int from, int to) {
        size = to - from;
        mu = new double[size][size];
        squares = new double[size];
        for (int k = 0; k < size; k++) {
            double diagonal = triangle[from + k][from + k];
            squares[k] = diagonal * diagonal;
            for (int j = k + 1; j < size; j++) {
                mu[k][j] = triangle[from + j][from + k] / diagonal;
            }
        }
    }

    /** For each d, the Gaussian heuristic gh²: the squared radius of a ball with the last d rows' volume. */
    double[] heuristic() {
        double[] radii = new double[size + 1];
        double[] logBall = new double[size + 2];
        logBall[1] = StrictMath.log(2);
        double logVolume = 0;
        for (int d = 1; d <= size; d++) {
            logBall[d + 1] = logBall[d - 1] + StrictMath.log(2 * Math.PI / (d + 1));
            logVolume += StrictMath.log(squares[size - d]) / 2;
            radii[d] = StrictMath.exp(2 * (logVolume - logBall[d]) / d);
        }
        return radii;
    }

    /**
     * Returns the number of nodes visited, at most {@code maxNodes}.
     *
     * @param bounds bounds[k] limits the squared length in coordinates k and later; the visitor may lower them
     * @param visitor takes each vector's coefficients, which it must copy to keep, and its squared length
     */
    long run(double[] bounds, long maxNodes, BiConsumer<double[], Double> visitor, Progress progress) {
        int n = size;
        double[] x = new double[n];
        double[] centre = new double[n];
        double[] stride = new double[n];
        double[] partial = new double[n + 1];
        double[][] sums = new double[n][n + 1];
        // stale[k] is the highest coordinate that has changed since sums[k − 1] was brought up to date.
        int[] stale = new int[n + 1];
        Arrays.fill(stale, n - 1);
        long nodes = 0;
        int k = n - 1;
        while (nodes < maxNodes) {
            double offset = x[k] - centre[k];
            double length = partial[k + 1] + offset * offset * squares[k];
            if (length <= bounds[k]) {
                if ((++nodes & CANCEL_MASK) == 0) {
                    progress.checkCancelled();
                }
                if (k > 0) {
                    partial[k] = length;
                    double[] sum = sums[k - 1];
                    double[] coefficients = mu[k - 1];
                    int top = stale[k];
                    for (int j = top; j >= k; j--) {
                        sum[j] = sum[j + 1] - x[j] * coefficients[j];
                    }
                    stale[k - 1] = Math.max(stale[k - 1], top);
                    stale[k] = k;
                    double middle = sum[k--];
                    centre[k] = middle;
                    x[k] = Math.rint(middle);
                    stride[k] = Math.copySign(1, middle - x[k]);
                    continue;
                }
                if (length > 0) {
                    visitor.accept(x, length);
                }
            } else if (++k == n) {
                break;
            }
            if (partial[k + 1] == 0) {
                x[k]++;
            } else {
                x[k] += stride[k];
                stride[k] = -stride[k] - Math.copySign(1, stride[k]);
            }
        }
        return nodes;
    }
}
