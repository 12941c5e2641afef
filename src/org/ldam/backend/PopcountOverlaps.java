package org.ldam.backend;

/** Ξσ by counting the bits that differ. Java 17 has no vector popcount, so both CPU back ends use this. */
final class PopcountOverlaps {
    private static final int ROWS_A_PASS = 4;

    private final long[][] rows;
    private final int length;
    private final int[][] overlaps;

    /** Takes what {@link #layOut} returns. */
    PopcountOverlaps(long[][] rows, Problem problem) {
        this.rows = rows;
        length = problem.factor().length();
        overlaps = new int[problem.layers()][problem.factor().rank()];
    }

    static long[][] layOut(IntegerFactor.Signs factor) {
        return factor.rows().stream().map(CpuBackend::paddedWords).toArray(long[][]::new);
    }

    int[][] of(long[][] spins) {
        int k = 0;
        for (; k + ROWS_A_PASS <= rows.length; k += ROWS_A_PASS) {
            for (int a = 0; a < spins.length; a++) {
                fourRows(spins[a], k, overlaps[a]);
            }
        }
        for (; k < rows.length; k++) {
            for (int a = 0; a < spins.length; a++) {
                overlaps[a][k] = oneRow(spins[a], rows[k]);
            }
        }
        return overlaps;
    }

    private void fourRows(long[] spins, int k, int[] out) {
        long[] r0 = rows[k];
        long[] r1 = rows[k + 1];
        long[] r2 = rows[k + 2];
        long[] r3 = rows[k + 3];
        int d0 = 0;
        int d1 = 0;
        int d2 = 0;
        int d3 = 0;
        for (int j = 0; j < spins.length; j++) {
            long word = spins[j];
            d0 += Long.bitCount(word ^ r0[j]);
            d1 += Long.bitCount(word ^ r1[j]);
            d2 += Long.bitCount(word ^ r2[j]);
            d3 += Long.bitCount(word ^ r3[j]);
        }
        out[k] = length - 2 * d0;
        out[k + 1] = length - 2 * d1;
        out[k + 2] = length - 2 * d2;
        out[k + 3] = length - 2 * d3;
    }

    private int oneRow(long[] spins, long[] row) {
        int distance = 0;
        for (int j = 0; j < spins.length; j++) {
            distance += Long.bitCount(spins[j] ^ row[j]);
        }
        return length - 2 * distance;
    }
}
