package org.ldam.io;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.ldam.core.BadInputException;
import org.ldam.io.Cells.Kind;
import org.ldam.io.TextLayout.Choice;

/** Works out from a file's first lines where its values begin, and whether it names its columns and rows. */
final class TextPlan {
    /** Headings under which even numbers are names. */
    private static final Set<String> NAME_HEADINGS = Set.of("", "unnamed: 0", "id", "index", "name", "label", "row",
            "row id", "rowid", "row.names");
    /** From this length on, 0, 1, 2, … cannot be signs. */
    private static final int NOT_SIGNS = 3;
    /** From this length on, 0, 1, 2, … is taken not to be a measurement either. */
    private static final int NOT_MEASURED = 8;

    private final TextLayout layout;
    private final Expected expected;
    private final List<String> notes = new ArrayList<>();
    private final long firstLine;
    private final boolean named;
    private final int width;
    private final List<String> columnNames;

    /** Takes the lines that hold something, at least one of which holds values. */
    TextPlan(List<Outline> lines, char delimiter, TextLayout layout, Expected expected, Cells cells) {
        this.layout = layout;
        this.expected = expected;
        int start = firstValues(lines);
        List<Outline> rows = lines.subList(start, lines.size());
        Outline header = headerAbove(lines.subList(0, start), rows);
        if (header != null && layout.header() == Choice.NO) {
            throw BadInputException.of("Line %d holds text, but the header is set to no. Set it to yes, or remove the "
                    + "line.", header.line().number());
        }
        if (header == null && isHeader(rows.get(0), rows.subList(1, rows.size()))) {
            header = rows.get(0);
            rows = rows.subList(1, rows.size());
        }
        if (rows.isEmpty()) {
            throw new BadInputException("The file has a header and no values. If that line holds values, set the "
                    + "header to no.");
        }
        List<String> names = List.of();
        if (header != null) {
            header.line().splitInto(cells, delimiter);
            names = IntStream.range(0, header.filled()).mapToObj(cells::text).toList();
        }
        int filled = filled(rows);
        named = layout.rowNames() == Choice.AUTO ? hasNames(rows, names, filled) : layout.rowNames() == Choice.YES;
        int offset = named ? 1 : 0;
        // R writes no heading above the row names.
        boolean corner = named && !names.isEmpty() && names.size() != filled - 1 && !lacksCorner(names, filled);
        columnNames = corner ? names.subList(1, names.size()) : names;
        width = Math.max(filled - offset, columnNames.size());
        firstLine = rows.get(0).line().number();
        if (header != null && columnNames.size() < width) {
            throw BadInputException.of("The header in line %d has %d names, but the rows have %d values. Add a name "
                    + "or remove the line; if the first column names the rows, set row names to yes.",
                    header.line().number(), columnNames.size(), width);
        }
        if (width == 0) {
            throw new BadInputException("The file has row names and no values. Check the delimiter, or set row names "
                    + "to no.");
        }
        describe(lines, header);
    }

    /** The number of the first line of values. */
    long firstLine() {
        return firstLine;
    }

    /** Whether the first column names the rows. */
    boolean named() {
        return named;
    }

    /** The number of values in a row. */
    int width() {
        return width;
    }

    List<String> columnNames() {
        return columnNames;
    }

    List<String> notes() {
        return notes;
    }

    /** Passes over text, and over a title such as "Run 3" that has a number in it but not a row's length. */
    private int firstValues(List<Outline> lines) {
        List<Outline> values = lines.stream().filter(Outline::holdsValues).toList();
        int filled = filled(values);
        boolean textNames = most(values, row -> row.first() == Kind.TEXT);
        for (int i = 0; i < lines.size(); i++) {
            Outline line = lines.get(i);
            boolean title = line.first() == Kind.TEXT && line.filled() != filled && (textNames
                    ? isTitleAboveNames(lines.subList(i, lines.size()), filled)
                    : !line.numbersTheColumns() || line.filled() < filled);
            if (line.holdsValues() && !title) {
                return i;
            }
        }
        return lines.indexOf(values.get(0));
    }

    /** Among named rows the first line could be a short row, unless a header follows or it is far too short. */
    private static boolean isTitleAboveNames(List<Outline> lines, int filled) {
        return lines.stream().anyMatch(later -> !later.holdsValues() && later.filled() >= filled - 1)
                || 2 * lines.get(0).filled() < filled && lines.size() > 1 && lines.get(1).filled() >= filled - 1;
    }

    /** The usual length of the rows, without a last delimiter. A triangle's is that of its longest row. */
    private int filled(List<Outline> rows) {
        Map<Integer, Long> frequency = rows.stream().collect(Collectors.groupingBy(Outline::count,
                Collectors.counting()));
        int usual = frequency.entrySet().stream().max(Map.Entry.<Integer, Long>comparingByValue()
                .thenComparing(Map.Entry.comparingByKey(Comparator.naturalOrder()))).orElseThrow().getKey();
        return rows.stream().filter(row -> row.count() == usual || expected == Expected.MATRIX)
                .mapToInt(Outline::filled).max().orElseThrow();
    }

    /** The nearest line of text above the values that has a name for each column. */
    private @Nullable Outline headerAbove(List<Outline> above, List<Outline> rows) {
        int filled = filled(rows);
        boolean growing = expected == Expected.MATRIX && rows.get(0).filled() < filled;
        int most = growing ? Integer.MAX_VALUE : rows.stream().mapToInt(Outline::count).max().orElseThrow();
        int fewest = layout.rowNames() == Choice.YES || layout.rowNames() == Choice.AUTO && mayBeNames(rows)
                ? filled - 1 : filled;
        for (int i = above.size() - 1; i >= 0; i--) {
            Outline line = above.get(i);
            if (line.filled() >= fewest && line.filled() <= most && line.isDense()) {
                return line;
            }
        }
        Outline last = above.isEmpty() ? null : above.get(above.size() - 1);
        if (last != null && layout.header() == Choice.YES && last.filled() > 1 && !rows.get(0).numbersTheColumns()) {
            throw BadInputException.of("The header in line %d has %d names, but the rows have %d cells. Mend it, or "
                    + "remove the line.", last.line().number(), last.filled(), filled);
        }
        return null;
    }

    /** Whether a first line of numbers is a header all the same. */
    private boolean isHeader(Outline line, List<Outline> rows) {
        if (layout.header() != Choice.AUTO) {
            return layout.header() == Choice.YES;
        }
        if (rows.isEmpty()) {
            return false;
        }
        boolean corner = !line.first().isNumber() && mayBeNames(rows)
                && (line.first() == Kind.EMPTY || !most(rows, row -> row.first() == Kind.TEXT));
        boolean onlyItQuoted = line.restQuoted() > 0 && line.restQuoted() == line.filled() - 1
                && rows.stream().allMatch(row -> row.restQuoted() == 0);
        if (onlyItQuoted || corner && (!line.restSigns() || line.numbersTheColumns())) {
            return true;
        }
        int numbered = line.filled() - (line.first().isNumber() ? 0 : 1);
        if (!line.numbersTheColumns() || numbered < NOT_SIGNS) {
            // pandas numbers even two columns, and leaves the corner above its index empty.
            return line.numbersTheColumns() && line.first() == Kind.EMPTY && rows.get(0).firstValue() == 0
                    && counts(rows);
        }
        if (expected == Expected.NUMBERS && numbered < NOT_MEASURED && line.first() != Kind.EMPTY) {
            throw BadInputException.of("Line %d counts up by one, so it may be a header or a row of values. Set the "
                    + "header to yes or no.", line.line().number());
        }
        return true;
    }

    private boolean hasNames(List<Outline> rows, List<String> header, int filled) {
        if (filled < 2 && expected != Expected.MATRIX) {
            return false;
        }
        boolean headed = !header.isEmpty()
                && (header.size() == filled - 1 || NAME_HEADINGS.contains(header.get(0).toLowerCase(Locale.ROOT)));
        if (headed || plainlyNames(rows)) {
            return true;
        }
        if (rows.size() < NOT_SIGNS || !counts(rows) && !standsOut(rows)) {
            return expected == Expected.SIGNS && standsOut(rows) && rows.size() > 1;
        }
        if (expected == Expected.NUMBERS) {
            throw BadInputException.of("The first column %s, so it may hold row names or values. Set row names to yes "
                    + "or no.", counts(rows) ? "counts up by one" : "is the only one that is not ±1 or 0/1");
        }
        return counts(rows) || expected == Expected.SIGNS;
    }

    /** Only a triangle that is longer than the sample leaves this open; its corner is then known by its heading. */
    private boolean lacksCorner(List<String> names, int filled) {
        return expected == Expected.MATRIX && names.size() > filled
                && !NAME_HEADINGS.contains(names.get(0).toLowerCase(Locale.ROOT));
    }

    private static boolean mayBeNames(List<Outline> rows) {
        return plainlyNames(rows) || rows.size() >= NOT_SIGNS && counts(rows) || standsOut(rows);
    }

    /** Text, or numbers in quotes beside numbers without, as R writes its row numbers. */
    private static boolean plainlyNames(List<Outline> rows) {
        return most(rows, row -> row.first() == Kind.TEXT)
                || rows.stream().allMatch(row -> row.firstQuoted() && row.restQuoted() == 0 && row.filled() > 1);
    }

    /** Whether the first column is 0, 1, 2, … or 1, 2, 3, …. */
    private static boolean counts(List<Outline> rows) {
        double from = rows.get(0).firstValue();
        return (from == 0 || from == 1) && IntStream.range(0, rows.size())
                .allMatch(i -> rows.get(i).first() == Kind.WHOLE && rows.get(i).firstValue() == from + i);
    }

    /** Whether the first column holds other whole numbers beside columns of signs. */
    private static boolean standsOut(List<Outline> rows) {
        return rows.stream().allMatch(row -> row.restSigns() && row.filled() > 1)
                && most(rows, row -> row.first() == Kind.WHOLE && !Outline.isSign(row.firstValue()));
    }

    private static boolean most(List<Outline> rows, Predicate<Outline> test) {
        return 2 * rows.stream().filter(test).count() > rows.size();
    }

    private void describe(List<Outline> lines, @Nullable Outline header) {
        long headerLine = header == null ? 0 : header.line().number();
        List<Line> titles = lines.stream().map(Outline::line)
                .filter(line -> line.number() < firstLine && line.number() != headerLine).toList();
        if (!titles.isEmpty()) {
            notes.add("Line " + titles.get(0).number() + (titles.size() == 1 ? " was" : " and " + (titles.size() - 1)
                    + " more were") + " skipped as a title: " + Faults.quote(titles.get(0).text()) + ".");
        }
        if (header != null) {
            notes.add("Line " + headerLine + " was read as the header.");
        }
        if (named) {
            notes.add("The first column was read as row names.");
        }
    }
}
