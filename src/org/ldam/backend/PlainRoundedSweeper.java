package org.ldam.backend;

import java.util.Arrays;
import java.util.function.Function;
import org.ldam.patterns.Pattern;

/**
 * A sweep under any kernel in plain Java. The float loops are shaped for the compiler to vectorise: few rows to a
 * pass, and one index for all arrays. The overlaps follow the flips, two 32-bit sums to a long.
 */
final class PlainRoundedSweeper implements Sweeper {
    private static final int ROWS_A_PASS = 4;
    private static final int LONGS_A_PASS = 4;

    private final Layout layout;
    private final float[] mixture;
    private final float[][] fields;
    private final float[] firstRun;
    private final float[] secondRun;
    private final Flips flips;
    private final int[][] overlaps;
    private final long[] change;

    /** What the chains share. */
    private static final class Layout {
        /** G, with rows of zeros up to a whole pass. */
        private final float[][] rows;
        /** Column i of G, from index i · width. */
        private final long[] columns;
        private final int width;
        private final int[] allDown;
        private final float[] firstNoise;
        private final float[] secondNoise;

        Layout(IntegerFactor.Rounded factor, ThermalNoise noise) {
            int rank = factor.rank();
            rows = new float[(rank + ROWS_A_PASS - 1) / ROWS_A_PASS * ROWS_A_PASS][CpuBackend.paddedLength(
                    factor.length())];
            width = (rank + 2 * LONGS_A_PASS - 1) / (2 * LONGS_A_PASS) * LONGS_A_PASS;
            columns = new long[Math.multiplyExact(factor.length(), width)];
            for (int i = 0; i < factor.length(); i++) {
                for (int k = 0; k < rank; k++) {
                    rows[k][i] = factor.entry(k, i);
                    columns[i * width + k / 2] += (long) factor.entry(k, i) << k % 2 * Integer.SIZE;
                }
            }
            allDown = Flips.allDown(factor);
            firstNoise = FloatTables.of(noise.first(), 0.5f);
            secondNoise = FloatTables.of(noise.second(), 0);
        }
    }

    private PlainRoundedSweeper(Layout layout, int layers, Pattern x) {
        this.layout = layout;
        int padded = layout.rows[0].length;
        mixture = FloatTables.signs(x, padded);
        fields = new float[layers][padded];
        firstRun = new float[padded];
        secondRun = new float[padded];
        flips = new Flips(layers, padded, layout.allDown.length);
        overlaps = new int[layers][];
        for (int a = 0; a < layers; a++) {
            overlaps[a] = layout.allDown.clone();
        }
        change = new long[layout.width];
    }

    static Function<Pattern, Sweeper> factory(IntegerFactor.Rounded factor, Problem problem) {
        Layout layout = new Layout(factor, problem.noise());
        return x -> new PlainRoundedSweeper(layout, problem.layers(), x);
    }

    @Override
    public int[][] overlaps(long[][] spins) {
        for (int word = 0; word < spins[0].length; word += flips.stretch) {
            for (int a = 0; a < spins.length; a++) {
                flips.find(a, spins[a], word);
                follow(overlaps[a]);
            }
        }
        return overlaps;
    }

    private void follow(int[] c) {
        Arrays.fill(change, 0);
        for (int j = 0; j < change.length; j += LONGS_A_PASS) {
            addColumns(flips.up, flips.upCount, j, 1);
            addColumns(flips.down, flips.downCount, j, -1);
        }
        for (int k = 0; k < c.length; k++) {
            long pair = change[k / 2];
            c[k] += 2 * (int) (k % 2 == 0 ? pair : pair - (int) pair >> Integer.SIZE);
        }
    }

    private void addColumns(int[] sites, int count, int from, int sign) {
        long[] columns = layout.columns;
        int width = layout.width;
        long s0 = 0;
        long s1 = 0;
        long s2 = 0;
        long s3 = 0;
        for (int f = 0; f < count; f++) {
            int at = sites[f] * width + from;
            s0 += columns[at];
            s3 += columns[at + 3];
            s1 += columns[at + 1];
            s2 += columns[at + 2];
        }
        change[from] += sign * s0;
        change[from + 1] += sign * s1;
        change[from + 2] += sign * s2;
        change[from + 3] += sign * s3;
    }

    @Override
    public void update(Weights weights, long[] noiseKeys, long[][] spins) {
        float[][] rows = layout.rows;
        for (int a = 0; a < spins.length; a++) {
            scale(fields[a], mixture, weights.drive[a]);
        }
        for (int k = 0; k < rows.length; k += ROWS_A_PASS) {
            for (int a = 0; a < spins.length; a++) {
                int[] w = weights.rows[a];
                addRows(fields[a], rows, k, w[k], weight(w, k + 1), weight(w, k + 2), weight(w, k + 3));
            }
        }
        for (int a = 0; a < spins.length; a++) {
            sample(fields[a], Math.scalb(1f, weights.shift[a]), noiseKeys[a], spins[a]);
        }
    }

    private static float weight(int[] weights, int k) {
        return k < weights.length ? weights[k] : 0;
    }

    private static void scale(float[] field, float[] mixture, float drive) {
        for (int i = 0; i < field.length; i++) {
            field[i] = drive * mixture[i];
        }
    }

    private static void addRows(float[] field, float[][] rows, int k, float w0, float w1, float w2, float w3) {
        float[] r0 = rows[k];
        float[] r1 = rows[k + 1];
        float[] r2 = rows[k + 2];
        float[] r3 = rows[k + 3];
        for (int i = 0; i < field.length; i++) {
            field[i] += w0 * r0[i] + w1 * r1[i] + (w2 * r2[i] + w3 * r3[i]);
        }
    }

    private void sample(float[] field, float unit, long key, long[] spins) {
        for (int from = 0; from < field.length; from += ThermalNoise.BLOCK) {
            long offsets = ThermalNoise.offsets(key, from / ThermalNoise.BLOCK);
            int count = Math.min(ThermalNoise.BLOCK, field.length - from);
            System.arraycopy(layout.firstNoise, ThermalNoise.firstOffset(offsets), firstRun, from, count);
            System.arraycopy(layout.secondNoise, ThermalNoise.secondOffset(offsets), secondRun, from, count);
        }
        addNoise(field, unit, firstRun, secondRun);
        for (int word = 0; word < spins.length; word++) {
            spins[word] = ~(signBits(field, word * Long.SIZE)
                    | signBits(field, word * Long.SIZE + Integer.SIZE) << Integer.SIZE);
        }
    }

    /** The product is exact, and the last sum's rounding cannot change its sign. */
    private static void addNoise(float[] field, float unit, float[] first, float[] second) {
        for (int i = 0; i < field.length; i++) {
            field[i] = field[i] * unit + (first[i] + second[i]);
        }
    }

    private static long signBits(float[] values, int from) {
        int bits = 0;
        for (int j = 0; j < Integer.SIZE; j++) {
            bits |= Float.floatToRawIntBits(values[from + j]) >>> Integer.SIZE - 1 << j;
        }
        return Integer.toUnsignedLong(bits);
    }
}
