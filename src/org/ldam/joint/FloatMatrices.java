package org.ldam.joint;

import java.util.Arrays;
import org.ldam.core.Parallel;
import org.ldam.core.Progress;

/**
 * The rotation search's arithmetic, on separate rows of floats so that the compiler vectorises it. Each entry is summed
 * in one fixed order, without fused multiply-adds, so neither threads nor the processor can change a bit.
 */
final class FloatMatrices {
    /** Multiply-adds that are worth a thread of their own. */
    private static final long WORK_PER_THREAD = 2_000_000;
    private static final int BAND = 16;
    private static final int TILE_WIDTH = 2048;
    /** A multiple of four, so that tiles do not change the order of a sum. */
    private static final int TILE_HEIGHT = 24;
    private static final int MAX_POLAR_STEPS = 40;
    private static final float ORTHOGONAL = 0.02f;

    private final int threads;
    private final Progress progress;

    FloatMatrices(int threads, Progress progress) {
        this.threads = Parallel.threads(threads);
        this.progress = progress;
    }

    /** What is done for the rows from one index up to another. */
    interface BandTask {
        void run(int from, int to);
    }

    void forBands(int rows, long workPerRow, BandTask task) {
        int useful = (int) Math.max(1, Math.min(threads, rows * workPerRow / WORK_PER_THREAD));
        int height = Math.min(BAND, (rows + useful - 1) / useful);
        Parallel.map((rows + height - 1) / height, useful, band -> {
            progress.checkCancelled();
            task.run(band * height, Math.min(rows, (band + 1) * height));
            return band;
        });
    }

    float[][] product(float[][] a, float[][] b) {
        float[][] c = new float[a.length][b[0].length];
        forBands(a.length, (long) b.length * b[0].length, (from, to) -> addProduct(c, a, b, from, to));
        return c;
    }

    /** c ← c + a·b in a band of rows, tile by tile so that each part of b serves the whole band from the cache. */
    static void addProduct(float[][] c, float[][] a, float[][] b, int from, int to) {
        int width = b[0].length;
        for (int left = 0; left < width; left += TILE_WIDTH) {
            for (int top = 0; top < b.length; top += TILE_HEIGHT) {
                for (int row = from; row < to; row++) {
                    addTile(c[row], a[row], b, top, Math.min(b.length, top + TILE_HEIGHT), left,
                            Math.min(width, left + TILE_WIDTH));
                }
            }
        }
    }

    /** sum ← sum + weights·rows. */
    static void addProduct(float[] sum, float[] weights, float[][] rows) {
        addTile(sum, weights, rows, 0, rows.length, 0, sum.length);
    }

    /** Four rows at a time, so that the sum is loaded and stored less often. */
    private static void addTile(float[] sum, float[] weights, float[][] rows, int top, int bottom, int left,
            int right) {
        int k = top;
        for (; k + 3 < bottom; k += 4) {
            addFour(sum, weights, rows, k, left, right);
        }
        for (; k < bottom; k++) {
            float weight = weights[k];
            float[] row = rows[k];
            for (int i = left; i < right; i++) {
                sum[i] += weight * row[i];
            }
        }
    }

    private static void addFour(float[] sum, float[] weights, float[][] rows, int k, int left, int right) {
        float a = weights[k];
        float b = weights[k + 1];
        float c = weights[k + 2];
        float d = weights[k + 3];
        float[] p = rows[k];
        float[] q = rows[k + 1];
        float[] r = rows[k + 2];
        float[] s = rows[k + 3];
        for (int i = left; i < right; i++) {
            sum[i] += (a * p[i] + b * q[i]) + (c * r[i] + d * s[i]);
        }
    }

    static void addScaled(float[] sum, float weight, float[] row) {
        for (int i = 0; i < sum.length; i++) {
            sum[i] += weight * row[i];
        }
    }

    static float[][] transpose(float[][] a) {
        float[][] t = new float[a[0].length][a.length];
        for (int i = 0; i < a.length; i++) {
            for (int j = 0; j < t.length; j++) {
                t[j][i] = a[i][j];
            }
        }
        return t;
    }

    /**
     * The orthogonal matrix nearest to a square one, by the Newton–Schulz iteration Q ← Q(3 − QᵀQ)/2. While Q is far
     * from orthogonal it is first stretched, as far as keeps every singular value below √3.
     */
    float[][] polar(float[][] matrix) {
        float[][] q = matrix;
        for (int step = 0; step < MAX_POLAR_STEPS; step++) {
            float[][] gram = product(transpose(q), q);
            float error = 0;
            for (int i = 0; i < gram.length; i++) {
                float sum = 0;
                for (int j = 0; j < gram.length; j++) {
                    float off = gram[i][j] - (i == j ? 1 : 0);
                    sum += off * off;
                }
                error = Math.max(error, (float) Math.sqrt(sum));
            }
            float square = step == 0 ? 2 / largestEigenvalue(gram) : 1 + Math.min(1.2f, 1.5f * error * error);
            float scale = (float) Math.sqrt(square);
            for (int i = 0; i < gram.length; i++) {
                for (int j = 0; j < gram.length; j++) {
                    gram[i][j] *= -0.5f * scale * square;
                }
                gram[i][i] += 1.5f * scale;
            }
            q = product(q, gram);
            if (step > 0 && error < ORTHOGONAL) {
                break;
            }
        }
        return q;
    }

    /** An estimate by the power method, which the caller's margin allows to be a third too low. */
    private static float largestEigenvalue(float[][] gram) {
        float[] v = new float[gram.length];
        Arrays.fill(v, 1);
        float norm = 1;
        float diagonal = Float.MIN_NORMAL;
        for (int i = 0; i < v.length; i++) {
            diagonal = Math.max(diagonal, gram[i][i]);
        }
        for (int step = 0; step < 12 && norm > 0; step++) {
            float[] next = new float[v.length];
            addProduct(next, v, gram);
            double sum = 0;
            for (float value : next) {
                sum += (double) value * value;
            }
            norm = (float) Math.sqrt(sum);
            Arrays.fill(v, 0);
            addScaled(v, 1 / norm, next);
        }
        return Math.max(norm, diagonal);
    }
}
