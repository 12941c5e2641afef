package org.ldam.dynamics;

import org.ldam.patterns.Pattern;

/** The running average of one layer. Its counters are bit-sliced, so adding a state costs less than a sweep. */
final class TimeAverage {
    /** Plane p holds bit p of every spin's count of +1. */
    private final long[][] planes;
    private final int length;
    private int count;

    TimeAverage(int length, int capacity) {
        this.length = length;
        planes = new long[Integer.SIZE - Integer.numberOfLeadingZeros(capacity)][Pattern.wordCount(length)];
    }

    void add(Pattern state) {
        long[] carry = state.words();
        for (long[] plane : planes) {
            for (int j = 0; j < carry.length; j++) {
                long sum = plane[j] ^ carry[j];
                carry[j] &= plane[j];
                plane[j] = sum;
            }
        }
        count++;
    }

    double[] mean() {
        double[] mean = new double[length];
        for (int i = 0; i < length; i++) {
            long plus = 0;
            for (int p = 0; p < planes.length; p++) {
                plus |= (planes[p][i >> 6] >>> i & 1) << p;
            }
            mean[i] = (double) (2 * plus - count) / count;
        }
        return mean;
    }
}
