package org.ldam.backend;

import java.util.function.Function;
import org.ldam.patterns.Pattern;

/**
 * A Hebbian sweep in plain Java, with four 16-bit numbers to a long. The fields of four layers are summed at once from
 * look-up tables over seven patterns each; then the longs are transposed to hold four spins of one layer, and sampled.
 */
final class PlainSignSweeper implements Sweeper {
    private static final int LANES = 4;
    private static final int LANE_BITS = 16;
    private static final long EACH_LANE = 0x0001_0001_0001_0001L;
    private static final long SIGN_BITS = EACH_LANE << 15;
    /** Multiplying by this gathers the four sign bits at the top of the long. */
    private static final long GATHER = 1L | 1L << 15 | 1L << 30 | 1L << 45;
    /** Added to the noise so that its lanes can be shifted as unsigned numbers. */
    private static final int NOISE_BIAS = 1 << Weights.COARSEST_SHIFT;
    /** Half of the bias goes to each table, unevenly, because each table is skewed. */
    private static final int FIRST_BIAS = 4096;

    private static final int TABLE_BITS = 7;
    private static final int TABLE_SIZE = 1 << TABLE_BITS;
    private static final int TABLES = 4;
    private static final int ROWS_A_PASS = TABLES * TABLE_BITS;

    private final int[][] columns;
    private final long[] firstNoise;
    private final long[] secondNoise;
    private final PopcountOverlaps overlaps;
    /** All ones where the mixture is +1. */
    private final long[] mixture;
    private final long[] table = new long[TABLES * TABLE_SIZE];
    private final long[] sums;
    private final long[][] fields;

    private PlainSignSweeper(int[][] columns, long[] firstNoise, long[] secondNoise, PopcountOverlaps overlaps,
            Pattern x) {
        this.columns = columns;
        this.firstNoise = firstNoise;
        this.secondNoise = secondNoise;
        this.overlaps = overlaps;
        int padded = columns[0].length;
        mixture = new long[padded];
        for (int i = 0; i < x.length(); i++) {
            mixture[i] = x.isSet(i) ? -1 : 0;
        }
        sums = new long[padded];
        fields = new long[LANES][padded / LANES];
    }

    static Function<Pattern, Sweeper> factory(IntegerFactor.Signs factor, Problem problem) {
        int[][] columns = new int[(factor.rank() + ROWS_A_PASS - 1) / ROWS_A_PASS][CpuBackend.paddedLength(
                factor.length())];
        for (int k = 0; k < factor.rank(); k++) {
            Pattern row = factor.rows().get(k);
            for (int i = 0; i < row.length(); i++) {
                columns[k / ROWS_A_PASS][i] |= (row.isSet(i) ? 1 : 0) << k % ROWS_A_PASS;
            }
        }
        long[] first = pack(problem.noise().first(), FIRST_BIAS);
        long[] second = pack(problem.noise().second(), NOISE_BIAS - FIRST_BIAS);
        long[][] rows = PopcountOverlaps.layOut(factor);
        return x -> new PlainSignSweeper(columns, first, second, new PopcountOverlaps(rows, problem), x);
    }

    private static long[] pack(short[] noise, int bias) {
        long[] packed = new long[noise.length / LANES];
        for (int i = 0; i < noise.length; i++) {
            packed[i / LANES] |= (long) (noise[i] + bias) << i % LANES * LANE_BITS;
        }
        return packed;
    }

    @Override
    public int[][] overlaps(long[][] spins) {
        return overlaps.of(spins);
    }

    @Override
    public void update(Weights weights, long[] noiseKeys, long[][] spins) {
        for (int first = 0; first < spins.length; first += LANES) {
            int count = Math.min(LANES, spins.length - first);
            long drive = 0;
            for (int lane = 0; lane < count; lane++) {
                drive += (long) weights.drive[first + lane] << lane * LANE_BITS;
            }
            // Negative lanes borrow from their neighbours on the way; the 2^15 in each lane pays that back in the end.
            start(sums, mixture, SIGN_BITS - drive, 2 * drive);
            for (int pass = 0; pass < columns.length; pass++) {
                fillTables(weights.rows, first, count, pass * ROWS_A_PASS);
                lookUp(sums, columns[pass], table);
            }
            transpose(sums, fields[0], fields[1], fields[2], fields[3]);
            for (int lane = 0; lane < count; lane++) {
                sample(fields[lane], weights.shift[first + lane], noiseKeys[first + lane], spins[first + lane]);
            }
        }
    }

    private static void start(long[] sums, long[] mixture, long minus, long step) {
        for (int i = 0; i < sums.length; i++) {
            sums[i] = minus + (mixture[i] & step);
        }
    }

    private void fillTables(int[][] rows, int first, int count, int firstRow) {
        for (int t = 0; t < TABLES; t++) {
            int from = firstRow + t * TABLE_BITS;
            int bits = Math.min(TABLE_BITS, rows[0].length - from);
            int base = t * TABLE_SIZE;
            table[base] = 0;
            for (int bit = 0; bit < bits; bit++) {
                long weight = 0;
                for (int lane = 0; lane < count; lane++) {
                    weight += (long) rows[first + lane][from + bit] << lane * LANE_BITS;
                }
                int half = 1 << bit;
                for (int j = base; j < base + half; j++) {
                    long entry = table[j];
                    table[j] = entry - weight;
                    table[j + half] = entry + weight;
                }
            }
        }
    }

    private static void lookUp(long[] sums, int[] columns, long[] table) {
        for (int i = 0; i < sums.length; i++) {
            int bits = columns[i];
            sums[i] += table[bits & TABLE_SIZE - 1] + table[TABLE_SIZE + (bits >>> TABLE_BITS & TABLE_SIZE - 1)]
                    + table[2 * TABLE_SIZE + (bits >>> 2 * TABLE_BITS & TABLE_SIZE - 1)]
                    + table[3 * TABLE_SIZE + (bits >>> 3 * TABLE_BITS)];
        }
    }

    private static void transpose(long[] sums, long[] out0, long[] out1, long[] out2, long[] out3) {
        for (int j = 0; j < out0.length; j++) {
            long s0 = sums[LANES * j];
            long s1 = sums[LANES * j + 1];
            long s2 = sums[LANES * j + 2];
            long s3 = sums[LANES * j + 3];
            long swap = (s0 >>> LANE_BITS ^ s1) & 0x0000_ffff_0000_ffffL;
            s0 ^= swap << LANE_BITS;
            s1 ^= swap;
            swap = (s2 >>> LANE_BITS ^ s3) & 0x0000_ffff_0000_ffffL;
            s2 ^= swap << LANE_BITS;
            s3 ^= swap;
            out0[j] = s0 & 0xffff_ffffL | s2 << Integer.SIZE;
            out1[j] = s1 & 0xffff_ffffL | s3 << Integer.SIZE;
            out2[j] = s0 >>> Integer.SIZE | s2 & ~0xffff_ffffL;
            out3[j] = s1 >>> Integer.SIZE | s3 & ~0xffff_ffffL;
        }
    }

    /** A lane holds 2^15 + F + ⌊noise/2^shift⌋, so its top bit is the new spin. */
    private void sample(long[] field, int shift, long key, long[] spins) {
        long mask = (0xffffL >>> shift) * EACH_LANE;
        long bias = (NOISE_BIAS >> shift) * EACH_LANE;
        int wordsABlock = ThermalNoise.BLOCK / Long.SIZE;
        for (int word = 0; word < spins.length; word++) {
            long offsets = ThermalNoise.offsets(key, word / wordsABlock);
            int inBlock = word % wordsABlock * Long.SIZE;
            int first = (ThermalNoise.firstOffset(offsets) + inBlock) / LANES;
            int second = (ThermalNoise.secondOffset(offsets) + inBlock) / LANES;
            int from = word * (Long.SIZE / LANES);
            long bits = 0;
            for (int j = 0; j < Long.SIZE / LANES; j++) {
                long noise = firstNoise[first + j] + secondNoise[second + j] >>> shift & mask;
                bits |= (field[from + j] + noise - bias & SIGN_BITS) * GATHER >>> Long.SIZE - LANES << LANES * j;
            }
            spins[word] = bits;
        }
    }
}
