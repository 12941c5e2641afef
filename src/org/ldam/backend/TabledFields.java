package org.ldam.backend;

import java.util.function.Function;
import org.ldam.patterns.Pattern;

/** Sums four layers at once from look-up tables over seven patterns each, and then transposes the longs. */
final class TabledFields implements PackedFields {
    private static final int TABLE_BITS = 7;
    private static final int TABLE_SIZE = 1 << TABLE_BITS;
    private static final int TABLES = 4;
    private static final int ROWS_A_PASS = TABLES * TABLE_BITS;

    private final int[][] columns;
    /** All ones where the mixture is +1. */
    private final long[] mixture;
    private final long[] table = new long[TABLES * TABLE_SIZE];
    private final long[] sums;

    private TabledFields(int[][] columns, Pattern x) {
        this.columns = columns;
        mixture = new long[columns[0].length];
        for (int i = 0; i < x.length(); i++) {
            mixture[i] = x.isSet(i) ? -1 : 0;
        }
        sums = new long[mixture.length];
    }

    static Function<Pattern, PackedFields> factory(IntegerFactor.Signs factor) {
        int[][] columns = new int[(factor.rank() + ROWS_A_PASS - 1) / ROWS_A_PASS][CpuBackend.paddedLength(
                factor.length())];
        for (int k = 0; k < factor.rank(); k++) {
            Pattern row = factor.rows().get(k);
            for (int i = 0; i < row.length(); i++) {
                columns[k / ROWS_A_PASS][i] |= (row.isSet(i) ? 1 : 0) << k % ROWS_A_PASS;
            }
        }
        return x -> new TabledFields(columns, x);
    }

    @Override
    public void sum(Weights weights, int first, int count, long[][] fields) {
        long drive = 0;
        for (int lane = 0; lane < count; lane++) {
            drive += (long) weights.drive[first + lane] << lane * LANE_BITS;
        }
        start(sums, mixture, SIGN_BITS - drive, 2 * drive);
        for (int pass = 0; pass < columns.length; pass++) {
            fillTables(weights.rows, first, count, pass * ROWS_A_PASS);
            lookUp(sums, columns[pass], table);
        }
        transpose(sums, fields[0], fields[1], fields[2], fields[3]);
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
}
