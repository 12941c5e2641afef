package org.ldam.kernel;

import java.math.BigDecimal;
import java.util.Arrays;
import org.ldam.core.Progress;

/** The distinct sizes of a matrix's entries, and how far rounding may have moved them, as their digits show. */
final class Magnitudes {
    /** A Hebbian matrix has K/2 + 1 sizes at most, and some √K if its patterns are random. */
    private static final int MOST = 1 << 17;
    /** Shorter numbers are taken as exact, and not as rounded. */
    private static final int FEWEST_DECIMALS = 3;
    private static final int FEWEST_DIGITS = 4;
    private static final int HALF_PRECISION_BITS = 11;
    private static final int MOST_EXAMINED = 2000;

    private final double[] values;
    private final boolean complete;
    private final boolean singlePrecision;
    private final boolean halfPrecision;
    private final int decimals;
    private final int digits;

    private Magnitudes(double[] values, boolean complete) {
        this.values = values;
        this.complete = complete;
        singlePrecision = Arrays.stream(values).allMatch(value -> (float) value == value);
        halfPrecision = Arrays.stream(values).allMatch(value ->
                Long.numberOfTrailingZeros(Double.doubleToLongBits(value)) > 52 - HALF_PRECISION_BITS);
        int mostDecimals = FEWEST_DECIMALS;
        int mostDigits = FEWEST_DIGITS;
        for (int i = 0; i < values.length; i += 1 + values.length / MOST_EXAMINED) {
            BigDecimal written = new BigDecimal(singlePrecision ? Float.toString((float) values[i])
                    : Double.toString(values[i])).stripTrailingZeros();
            mostDecimals = Math.max(mostDecimals, written.scale());
            mostDigits = Math.max(mostDigits, written.precision());
        }
        decimals = mostDecimals;
        digits = mostDigits;
    }

    /** Collects the sizes off the diagonal, and the diagonal's first unless it is zero. It stops if there are many. */
    static Magnitudes of(Triangle matrix, Progress progress) {
        int size = matrix.size();
        int most = (int) Math.min(MOST, (long) size * size);
        // Open addressing on the bits, plus one so that zero marks a free slot.
        long[] slots = new long[4 * Integer.highestOneBit(most)];
        int count = matrix.at(0, 0) == 0 ? 0 : add(slots, matrix.at(0, 0));
        double[] row = new double[size];
        for (int i = 0; i < size && count <= most; i++) {
            progress.checkCancelled();
            matrix.rightOfDiagonal(i, row);
            for (int j = i + 1; j < size && count <= most; j++) {
                count += add(slots, row[j]);
            }
        }
        return new Magnitudes(Arrays.stream(slots).filter(slot -> slot != 0)
                .mapToDouble(slot -> Double.longBitsToDouble(slot - 1)).sorted().toArray(), count <= most);
    }

    /** Ascending. */
    double[] values() {
        return values.clone();
    }

    /** Whether these are all the sizes. */
    boolean complete() {
        return complete;
    }

    /** The most that fixed decimals, significant digits or a short float can have moved an entry of this size. */
    double rounding(double size) {
        double fixed = 0.5 * StrictMath.pow(10, -decimals);
        // A diagonal of ones is exact, and its bound would be ten times that of its neighbours.
        double significant = size == 0 || size == 1 ? 0
                : 0.5 * StrictMath.pow(10, Math.floor(StrictMath.log10(size)) + 1 - digits);
        double binary = halfPrecision && size != 1 ? Math.scalb(size, -HALF_PRECISION_BITS) : 0;
        return Math.max(Math.max(fixed, significant), binary) + (singlePrecision ? Math.ulp((float) size) : 0);
    }

    private static int add(long[] slots, double value) {
        long key = Double.doubleToRawLongBits(Math.abs(value)) + 1;
        int slot = (int) ((key ^ key >>> 32) * 0x9e3779b97f4a7c15L >>> 40) & slots.length - 1;
        while (slots[slot] != key) {
            if (slots[slot] == 0) {
                slots[slot] = key;
                return 1;
            }
            slot = slot + 1 & slots.length - 1;
        }
        return 0;
    }
}
