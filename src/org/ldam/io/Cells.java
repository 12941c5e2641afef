package org.ldam.io;

import java.util.Arrays;
import java.util.List;
import org.ldam.core.Limits;

/**
 * One line split into cells, in arrays that are used again. Commons CSV makes a string of every cell, and a large
 * matrix has 400 million of them. For one thread.
 */
final class Cells {
    /** What a cell holds. An empty or missing cell, or text, has the value NaN. */
    enum Kind {
        EMPTY, MISSING, TEXT,
        /** A number with no decimal mark, or a truth value. */
        WHOLE,
        POINT, COMMA,
        /** A number whose mark could also separate thousands. */
        GROUPED_POINT, GROUPED_COMMA;

        boolean isNumber() {
            return this != EMPTY && this != MISSING && this != TEXT;
        }
    }

    /** Stands for any run of spaces and tabs. */
    static final char SPACES = ' ';

    private static final Kind[] KINDS = Kind.values();
    private static final List<String> MISSING_WORDS = List.of("nan", "na", "n/a", "#n/a", "<na>", "null", "none", "?",
            "-nan", "missing");
    private static final List<String> INFINITE_WORDS = List.of("inf", "+inf", "-inf", "infinity", "-infinity");
    /** A spreadsheet's error values begin as a comment does. */
    private static final List<String> SHEET_ERRORS = List.of("#N/A", "#DIV/0!", "#VALUE!", "#REF!", "#NAME?", "#NUM!",
            "#NULL!");
    private static final char NO_BREAK_SPACE = 0xa0;
    private static final int BYTES_PER_CELL = 17;

    private final NumberParser parser = new NumberParser();
    private char[] text = new char[0];
    private int count;
    private int[] starts = new int[16];
    private int[] ends = new int[16];
    private byte[] kinds = new byte[16];
    private double[] values = new double[16];

    /** Splits a line. A blank line, or a comment, has no cells. The characters must not change while they are used. */
    void split(char[] line, int length, char delimiter) {
        text = line;
        count = 0;
        int at = skipBlanks(0, length, delimiter);
        if (at == length || beginsComment(at, length)) {
            return;
        }
        while (true) {
            int start = at;
            if (at < length && line[at] == '"') {
                at = afterQuotes(at, length);
            }
            boolean comment = false;
            for (; at < length && line[at] != delimiter; at++) {
                if (line[at] <= '#') {
                    comment = line[at] == '#' && endsWithComment(at, length);
                    if (comment || delimiter == SPACES && line[at] == '\t') {
                        break;
                    }
                }
            }
            if (!comment || at > start) {
                add(start, at, delimiter);
            }
            if (comment || at == length) {
                return;
            }
            at = skipBlanks(at + 1, length, delimiter);
            if (at == length && delimiter == SPACES) {
                return;
            }
        }
    }

    static boolean isComment(String text) {
        return text.startsWith("#") && SHEET_ERRORS.stream().noneMatch(text::startsWith);
    }

    int count() {
        return count;
    }

    /** The count without the empty cells at the end. */
    int filled() {
        int filled = count;
        while (filled > 0 && kind(filled - 1) == Kind.EMPTY) {
            filled--;
        }
        return filled;
    }

    Kind kind(int cell) {
        return KINDS[kinds[cell]];
    }

    double value(int cell) {
        return values[cell];
    }

    boolean quoted(int cell) {
        return ends[cell] - starts[cell] >= 2 && text[starts[cell]] == '"' && text[ends[cell] - 1] == '"';
    }

    /** The cell without its quotation marks. */
    String text(int cell) {
        String whole = new String(text, starts[cell], ends[cell] - starts[cell]);
        return quoted(cell) ? whole.substring(1, whole.length() - 1).replace("\"\"", "\"") : whole;
    }

    private void add(int start, int stop, char delimiter) {
        if (count == values.length) {
            grow();
        }
        int from = start;
        int to = trimEnd(from, stop, delimiter);
        starts[count] = from;
        ends[count] = to;
        if (quoted(count)) {
            from = skipBlanks(from + 1, to - 1, delimiter);
            to = trimEnd(from, to - 1, delimiter);
        }
        values[count] = from == to ? Double.NaN : parser.parse(text, from, to);
        Kind kind;
        if (Double.isNaN(values[count])) {
            kind = from == to ? Kind.EMPTY : word(from, to);
        } else if (parser.mark() == '.') {
            kind = parser.grouped() ? Kind.GROUPED_POINT : Kind.POINT;
        } else {
            kind = parser.mark() == 0 ? Kind.WHOLE : parser.grouped() ? Kind.GROUPED_COMMA : Kind.COMMA;
        }
        kinds[count++] = code(kind);
    }

    @SuppressWarnings("EnumOrdinal")
    private static byte code(Kind kind) {
        return (byte) kind.ordinal();
    }

    private Kind word(int from, int to) {
        if (is("true", from, to) || is("false", from, to)) {
            values[count] = is("true", from, to) ? 1 : 0;
            return Kind.WHOLE;
        }
        if (isAny(INFINITE_WORDS, from, to)) {
            values[count] = text[from] == '-' ? Double.NEGATIVE_INFINITY : Double.POSITIVE_INFINITY;
            return Kind.WHOLE;
        }
        return isAny(MISSING_WORDS, from, to) ? Kind.MISSING : Kind.TEXT;
    }

    private boolean isAny(List<String> words, int from, int to) {
        for (int w = 0; w < words.size(); w++) {
            if (is(words.get(w), from, to)) {
                return true;
            }
        }
        return false;
    }

    private boolean is(String lowerCase, int from, int to) {
        boolean same = to - from == lowerCase.length();
        for (int i = from; same && i < to; i++) {
            same = Character.toLowerCase(text[i]) == lowerCase.charAt(i - from);
        }
        return same;
    }

    private boolean beginsComment(int at, int length) {
        return text[at] == '#' && isComment(new String(text, at, Math.min(8, length - at)));
    }

    /** A comment may follow a number and a space. In a name such as "run #3" the sign is text. */
    private boolean endsWithComment(int at, int length) {
        int before = trimEnd(0, at, ',');
        return before < at && before > 0 && Character.isDigit(text[before - 1]) && beginsComment(at, length);
    }

    private int afterQuotes(int opening, int length) {
        for (int at = opening + 1; at < length; at++) {
            if (text[at] == '"') {
                at++;
                if (at == length || text[at] != '"') {
                    return at;
                }
            }
        }
        return length;
    }

    private int skipBlanks(int from, int to, char delimiter) {
        int at = from;
        while (at < to && isBlank(text[at], delimiter)) {
            at++;
        }
        return at;
    }

    private int trimEnd(int from, int to, char delimiter) {
        int end = to;
        while (end > from && isBlank(text[end - 1], delimiter)) {
            end--;
        }
        return end;
    }

    /** Control characters count, such as the Ctrl-Z with which old Windows programs end a file. */
    private static boolean isBlank(char c, char delimiter) {
        return c <= ' ' && (c != '\t' || delimiter != '\t') || c == NO_BREAK_SPACE;
    }

    private void grow() {
        // Beside N values a line may have a name, and the empty cell after a last delimiter.
        Limits.requireAtMost(count - 1, Limits.LENGTH, "cells or more in one line");
        int capacity = Math.min(2 * count, Limits.LENGTH + 2);
        Limits.requireHeap(2L * BYTES_PER_CELL * capacity, "a line of more than " + count + " cells");
        starts = Arrays.copyOf(starts, capacity);
        ends = Arrays.copyOf(ends, capacity);
        kinds = Arrays.copyOf(kinds, capacity);
        values = Arrays.copyOf(values, capacity);
    }
}
