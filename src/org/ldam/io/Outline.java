package org.ldam.io;

import org.ldam.io.Cells.Kind;

/**
 * What one line holds, as far as the file's layout depends on it. "The rest" is every cell but the first.
 *
 * @param filled the count of cells without the empty ones at the end
 * @param restCounts the rest are 0, 1, 2, … or 1, 2, 3, … or 2, 3, 4, …, from {@code secondValue}
 * @param restSigns every number in the rest is −1, 0 or 1
 */
record Outline(Line line, int count, int filled, Kind first, double firstValue, boolean firstQuoted,
        double secondValue, int restNumbers, int restTexts, int restMissing, int restQuoted, boolean restCounts,
        boolean restSigns) {

    /** Takes a line of at least one cell. */
    static Outline of(Line line, Cells cells) {
        int filled = cells.filled();
        double second = filled > 1 ? cells.value(1) : Double.NaN;
        int numbers = 0;
        int texts = 0;
        int missing = 0;
        int quoted = 0;
        boolean counts = second == 0 || second == 1 || second == 2;
        boolean signs = true;
        for (int i = 1; i < filled; i++) {
            Kind kind = cells.kind(i);
            numbers += kind.isNumber() ? 1 : 0;
            texts += kind == Kind.TEXT ? 1 : 0;
            missing += kind == Kind.MISSING ? 1 : 0;
            quoted += cells.quoted(i) ? 1 : 0;
            counts &= kind == Kind.WHOLE && cells.value(i) == second + i - 1;
            signs &= !kind.isNumber() || isSign(cells.value(i));
        }
        return new Outline(line, cells.count(), filled, cells.kind(0), cells.value(0), cells.quoted(0), second, numbers,
                texts, missing, quoted, counts, signs);
    }

    static boolean isSign(double value) {
        return value == 0 || Math.abs(value) == 1;
    }

    /** Mostly numbers. So a first row with a slip in it is reported, and not passed over as a header. */
    boolean holdsValues() {
        int numbers = restNumbers + (first.isNumber() ? 1 : 0);
        return numbers > 0 && numbers >= restTexts || restTexts == 0 && (restMissing > 0 || first == Kind.MISSING);
    }

    /** The columns' own numbers, from 0 or from 1, with or without a corner above the row names. */
    boolean numbersTheColumns() {
        return restCounts && (first.isNumber() ? secondValue > 0 && firstValue == secondValue - 1 : secondValue < 2);
    }

    /** More than half of the cells up to the last filled one hold something. */
    boolean isDense() {
        return 2 * (restNumbers + restTexts + restMissing + 1) > filled;
    }
}
