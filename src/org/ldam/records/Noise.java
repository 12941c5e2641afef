package org.ldam.records;

import java.util.Arrays;
import org.ldam.core.Progress;

/**
 * Where the records' spectrum stops being signal. Each eigenvalue in turn is compared with the largest that noise would
 * give, if all that is left of each column's variance were noise.
 *
 * @param above how many eigenvalues stand above the noise
 * @param edge the largest eigenvalue that the noise left after those could give
 * @param variance that noise's mean variance in a column
 * @param ratio N/M
 */
record Noise(int above, double edge, double variance, double ratio) {
    /** The margin over the edge, in widths of the Tracy–Widom law: noise passes it about twice in a thousand runs. */
    private static final double WIDTHS = 3;
    private static final double NONE_LEFT = 1e-9;

    static Noise of(Lanczos.Leading leading, int count, int length, Progress progress) {
        double[] left = new double[length];
        Arrays.fill(left, 1);
        for (int k = 0;; k++) {
            progress.checkCancelled();
            Noise noise = after(k, left, count);
            if (k == leading.values().length || leading.values()[k] <= noise.edge) {
                return noise;
            }
            for (int i = 0; i < length; i++) {
                double entry = leading.vectors()[k][i];
                left[i] = Math.max(0, left[i] - leading.values()[k] * entry * entry);
            }
        }
    }

    /** Taking out k directions leaves noise of M − k rows and N − k columns. */
    private static Noise after(int k, double[] left, int count) {
        int length = left.length;
        double rows = count - k;
        double columns = length - k;
        double total = Arrays.stream(left).sum();
        if (rows < 1 || columns < 1 || total < NONE_LEFT * length) {
            return new Noise(k, 0, 0, (double) length / count);
        }
        double scale = length / columns * count / rows;
        double margin = WIDTHS * StrictMath.cbrt(1 / Math.sqrt(rows) + 1 / Math.sqrt(columns))
                / (Math.sqrt(rows) + Math.sqrt(columns));
        double edge = edge(Arrays.stream(left).map(d -> d * scale).toArray(), columns / length / rows) * rows / count;
        return new Noise(k, edge * (1 + margin), total / length * scale, (double) length / count);
    }

    /**
     * The edge of the Marchenko–Pastur law for columns of variances d: the least value of α·(1 + w·Σ d/(α − d)) above
     * the largest d. With equal variances and w = 1/M it is d·(1 + √(N/M))².
     */
    private static double edge(double[] variances, double weight) {
        double low = Arrays.stream(variances).max().orElseThrow();
        double high = low * (2 + Math.sqrt(weight * variances.length));
        for (int step = 0; step < 30; step++) {
            double middle = (low + high) / 2;
            double slope = 1;
            for (double d : variances) {
                slope -= weight * d * d / ((middle - d) * (middle - d));
            }
            low = slope < 0 ? middle : low;
            high = slope < 0 ? high : middle;
        }
        double alpha = high;
        return alpha * (1 + weight * Arrays.stream(variances).map(d -> d / (alpha - d)).sum());
    }

    /** The signal's own eigenvalue θσ², from the spiked model's λ = σ²(1 + θ)(1 + γ/θ) with γ = N/M. */
    double signal(double eigenvalue) {
        double half = (eigenvalue - variance * (1 + ratio)) / 2;
        double least = variance * Math.sqrt(ratio);
        return half > least ? half + Math.sqrt(half * half - least * least) : least;
    }

    /** The share of a sample eigenvector that lies in the true span: (1 − γ/θ²)/(1 + γ/θ). */
    double fidelity(double eigenvalue) {
        double inverse = variance / signal(eigenvalue);
        return Math.max(0, (1 - ratio * inverse * inverse) / (1 + ratio * inverse));
    }
}
