package org.ldam.records;

import java.util.Arrays;
import java.util.List;
import org.ldam.core.Limits;
import org.ldam.core.Parallel;
import org.ldam.core.Progress;
import org.ldam.kernel.Vectors;
import org.ldam.patterns.Pattern;

/**
 * Multiplies by C = XᵀX/M, where X holds M records of N signs. It works on the bits, a byte at a time through tables,
 * and forms C itself only where N is small and M is much larger.
 */
final class SecondMoment {
    private static final int LARGEST_MATRIX = 2048;
    private static final int RECORDS_PER_TASK = 8192;
    private static final int VALUES = 256;
    /** Below this many words, starting a thread costs more than it saves. */
    private static final long PARALLEL_WORDS = 100_000;

    private final int count;
    private final int length;
    private final int threads;
    private final Progress progress;
    /** words[w][m] is word w of record m. */
    private final long[][] words;
    private final double[][] matrix;

    SecondMoment(List<Pattern> records, int length, int threads, Progress progress) {
        this.count = records.size();
        this.length = length;
        this.progress = progress;
        int width = Pattern.wordCount(length);
        this.threads = (long) count * width < PARALLEL_WORDS ? 1 : threads;
        Limits.requireHeap(3L * Long.BYTES * width * count, count + " records of length " + length);
        words = new long[width][count];
        int m = 0;
        for (Pattern row : records) {
            progress.checkCancelled();
            for (int w = 0; w < width; w++) {
                words[w][m] = row.word(w);
            }
            m++;
        }
        matrix = length <= LARGEST_MATRIX && count >= 8L * length ? matrix() : new double[0][];
    }

    double[] apply(double[] v) {
        if (matrix.length > 0) {
            return Arrays.stream(matrix).mapToDouble(row -> Vectors.dot(row, v)).toArray();
        }
        double[] products = new double[count];
        Parallel.map((count + RECORDS_PER_TASK - 1) / RECORDS_PER_TASK, threads, task -> {
            multiply(v, products, task * RECORDS_PER_TASK, Math.min(count, (task + 1) * RECORDS_PER_TASK));
            return task;
        });
        double[] result = new double[length];
        Parallel.map(words.length, threads, w -> {
            multiplyBack(products, w, result);
            return w;
        });
        return result;
    }

    private void multiply(double[] v, double[] products, int from, int to) {
        double[] table = new double[Long.BYTES * VALUES];
        for (int w = 0; w < words.length; w++) {
            progress.checkCancelled();
            for (int b = 0; b < Long.BYTES; b++) {
                int first = w * Long.SIZE + b * Byte.SIZE;
                int base = b * VALUES;
                table[base] = 0;
                for (int i = first; i < Math.min(length, first + Byte.SIZE); i++) {
                    table[base] -= v[i];
                }
                for (int value = 1; value < VALUES; value++) {
                    int i = first + Integer.numberOfTrailingZeros(value);
                    table[base + value] = table[base + (value & value - 1)] + (i < length ? 2 * v[i] : 0);
                }
            }
            for (int m = from; m < to; m++) {
                long word = words[w][m];
                double sum = 0;
                for (int b = 0; b < Long.BYTES; b++) {
                    sum += table[b * VALUES + (int) (word >>> b * Byte.SIZE & 0xff)];
                }
                products[m] += sum;
            }
        }
    }

    private void multiplyBack(double[] products, int w, double[] result) {
        progress.checkCancelled();
        double[] buckets = new double[Long.BYTES * VALUES];
        for (int m = 0; m < count; m++) {
            long word = words[w][m];
            for (int b = 0; b < Long.BYTES; b++) {
                buckets[b * VALUES + (int) (word >>> b * Byte.SIZE & 0xff)] += products[m];
            }
        }
        for (int b = 0; b < Long.BYTES; b++) {
            // Folding the upper half onto the lower settles one bit and halves the work for the next.
            for (int bit = Byte.SIZE - 1; bit >= 0; bit--) {
                double sum = 0;
                for (int low = b * VALUES; low < b * VALUES + (1 << bit); low++) {
                    sum += buckets[low + (1 << bit)] - buckets[low];
                    buckets[low] += buckets[low + (1 << bit)];
                }
                int i = w * Long.SIZE + b * Byte.SIZE + bit;
                if (i < length) {
                    result[i] = sum / count;
                }
            }
        }
    }

    private double[][] matrix() {
        long[][] columns = new long[length][Pattern.wordCount(count)];
        Parallel.map(words.length, threads, w -> {
            progress.checkCancelled();
            for (int m = 0; m < count; m++) {
                for (long word = words[w][m]; word != 0; word &= word - 1) {
                    columns[w * Long.SIZE + Long.numberOfTrailingZeros(word)][m >> 6] |= 1L << m;
                }
            }
            return w;
        });
        double[][] result = new double[length][length];
        Parallel.map(length, threads, i -> {
            progress.report((double) i * i / length / length);
            for (int j = 0; j <= i; j++) {
                int differing = 0;
                for (int w = 0; w < columns[i].length; w++) {
                    differing += Long.bitCount(columns[i][w] ^ columns[j][w]);
                }
                result[i][j] = 1 - 2.0 * differing / count;
                result[j][i] = result[i][j];
            }
            return i;
        });
        return result;
    }
}
