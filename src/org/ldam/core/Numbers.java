package org.ldam.core;

import java.math.BigDecimal;
import java.math.MathContext;

/** Numbers as they appear in messages. */
public final class Numbers {
    private static final MathContext SIX_DIGITS = new MathContext(6);
    private static final double LARGEST_WHOLE = 1e15;

    private Numbers() {
    }

    /** Whole numbers in full, others to six digits, with no trailing zeros. */
    public static String text(double value) {
        if (!Double.isFinite(value)) {
            return Double.toString(value);
        }
        if (value == Math.rint(value) && Math.abs(value) < LARGEST_WHOLE) {
            return Long.toString((long) value);
        }
        return BigDecimal.valueOf(value).round(SIX_DIGITS).stripTrailingZeros().toString();
    }
}
