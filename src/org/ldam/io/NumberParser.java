package org.ldam.io;

/**
 * Reads decimal numbers from characters, as {@link Double#parseDouble} would, but with no garbage for most cells, and
 * with either decimal mark. For one thread.
 */
final class NumberParser {
    /** Every power of ten that a double holds exactly. */
    private static final double[] POWERS = {1e0, 1e1, 1e2, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8, 1e9, 1e10, 1e11, 1e12, 1e13,
        1e14, 1e15, 1e16, 1e17, 1e18, 1e19, 1e20, 1e21, 1e22};
    /** As many digits as an unsigned long holds, and as NumPy writes. */
    private static final int MOST_DIGITS = 19;
    private static final int LONGEST_NUMBER = 1100;
    private static final int CACHE_BITS = 10;
    private static final char MINUS_SIGN = '−';

    /** A Hebbian matrix has few distinct values, so those with many digits are converted once each. */
    private final long[] cachedDigits = new long[1 << CACHE_BITS];
    private final int[] cachedExponents = new int[1 << CACHE_BITS];
    private final double[] cachedValues = new double[1 << CACHE_BITS];
    private char mark;
    private boolean grouped;

    /** The number that fills the range, or NaN if it is something else. */
    double parse(char[] text, int from, int to) {
        boolean negative = text[from] == '-' || text[from] == MINUS_SIGN;
        int start = negative || text[from] == '+' ? from + 1 : from;
        long digits = 0;
        int significant = 0;
        int markAt = -1;
        int end = start;
        for (; end < to; end++) {
            char c = text[end];
            if (c >= '0' && c <= '9') {
                digits = 10 * digits + (c - '0');
                significant += significant > 0 || c != '0' ? 1 : 0;
            } else if ((c == '.' || c == ',') && markAt < 0) {
                markAt = end;
            } else {
                break;
            }
        }
        mark = markAt < 0 ? 0 : text[markAt];
        int decimals = markAt < 0 ? 0 : end - markAt - 1;
        int power = end == to ? 0 : exponent(text, end, to);
        if (end - start == (markAt < 0 ? 0 : 1) || power == Integer.MIN_VALUE || to - from > LONGEST_NUMBER
                || mark == ',' && (decimals == 0 || markAt == start)) {
            return Double.NaN;
        }
        grouped = decimals == 3 && end == to && markAt > start && markAt - start <= 3 && text[start] != '0';
        int exponent = power - decimals;
        double size;
        if (significant > MOST_DIGITS) {
            size = Double.parseDouble(new String(text, start, end - start).replace(',', '.') + "e" + power);
        } else if (digits >>> 53 == 0 && Math.abs(exponent) < POWERS.length) {
            // Both operands are exact, so the result is rounded once, and correctly.
            size = exponent < 0 ? digits / POWERS[-exponent] : digits * POWERS[exponent];
        } else {
            size = cached(digits, exponent);
        }
        return negative ? -size : size;
    }

    /** The last number's decimal mark, or 0. */
    char mark() {
        return mark;
    }

    /** Whether the last number's mark could as well separate thousands, as in 1,234. */
    boolean grouped() {
        return grouped;
    }

    /** The value of "e-05", or of Fortran's "D-05". Anything else gives the smallest int. */
    private static int exponent(char[] text, int from, int to) {
        int at = from + 1;
        boolean negative = at < to && (text[at] == '-' || text[at] == MINUS_SIGN);
        at += negative || at < to && text[at] == '+' ? 1 : 0;
        if ("eED".indexOf(text[from]) < 0 || at == to) {
            return Integer.MIN_VALUE;
        }
        int power = 0;
        for (; at < to; at++) {
            if (text[at] < '0' || text[at] > '9') {
                return Integer.MIN_VALUE;
            }
            power = Math.min(100_000, 10 * power + (text[at] - '0'));
        }
        return negative ? -power : power;
    }

    private double cached(long digits, int exponent) {
        int slot = (int) ((digits + exponent) * 0x9e3779b97f4a7c15L >>> Long.SIZE - CACHE_BITS);
        if (cachedDigits[slot] != digits || cachedExponents[slot] != exponent) {
            cachedDigits[slot] = digits;
            cachedExponents[slot] = exponent;
            cachedValues[slot] = Double.parseDouble(Long.toUnsignedString(digits) + "e" + exponent);
        }
        return cachedValues[slot];
    }
}
