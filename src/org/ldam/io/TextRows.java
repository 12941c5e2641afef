package org.ldam.io;

import java.io.IOException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.function.DoubleSupplier;
import org.jspecify.annotations.Nullable;
import org.ldam.core.BadInputException;
import org.ldam.io.Cells.Kind;
import org.ldam.patterns.Shape;

/** The rows of a delimited text file. The layout is settled on the first lines, and every later line must keep it. */
final class TextRows implements Rows {
    private static final int FEWEST_SAMPLED = 6;
    private static final int MOST_SAMPLED = 200;
    private static final int SAMPLED_CHARACTERS = 1 << 20;

    private final TextLines lines;
    private final DoubleSupplier shareRead;
    private final Expected expected;
    private final Cells cells = new Cells();
    private final DecimalMarks marks = new DecimalMarks();
    private final Deque<Line> sampled;
    private final char delimiter;
    private final TextPlan plan;
    private double[] row = new double[0];
    private long line;
    private long rowsRead;
    private long comments;
    private long emptyRows;
    private boolean emptyLastColumn = true;

    TextRows(TextLines lines, DoubleSupplier shareRead, TextLayout layout, Expected expected) throws IOException {
        this.lines = lines;
        this.shareRead = shareRead;
        this.expected = expected;
        List<Line> sample = sample();
        sampled = new ArrayDeque<>(sample);
        delimiter = Delimiters.choose(layout.delimiter(), sample, cells);
        List<Outline> outlines = new ArrayList<>();
        for (Line candidate : sample) {
            candidate.splitInto(cells, delimiter);
            if (cells.filled() > 0) {
                outlines.add(Outline.of(candidate, cells));
            }
        }
        if (outlines.isEmpty()) {
            throw new BadInputException("The file is empty, but for blank lines and # comments. Supply at least one "
                    + "row of numbers.");
        }
        if (outlines.stream().noneMatch(Outline::holdsValues)) {
            Line last = outlines.get(outlines.size() - 1).line();
            throw BadInputException.of("The file has no row of numbers: line %d holds %s. Check the delimiter, and "
                    + "that the values are numbers or true/false.", last.number(), Faults.quote(last.text()));
        }
        plan = new TextPlan(outlines, delimiter, layout, expected, cells);
    }

    /** A matrix's row ends at its last filled cell. Other rows all have one length. */
    @Override
    public double @Nullable [] next() throws IOException {
        if (!advance()) {
            marks.finish(delimiter);
            return null;
        }
        rowsRead++;
        int offset = plan.named() ? 1 : 0;
        int filled = cells.filled() - offset;
        int width = expected == Expected.MATRIX ? filled : plan.width();
        if (filled > width || cells.count() - offset < width) {
            throw BadInputException.of("Line %d has %d cells, but the other rows have %d. Give every row the same "
                    + "length, and begin a line of text with #.", line, filled > width ? cells.filled() : cells.count(),
                    width + offset);
        }
        emptyLastColumn &= cells.count() - offset > width && expected != Expected.MATRIX;
        if (row.length != width) {
            row = new double[width];
        }
        for (int j = 0; j < width; j++) {
            Kind kind = cells.kind(j + offset);
            if (kind == Kind.TEXT) {
                throw notANumber(j + offset);
            }
            marks.see(cells, j + offset, line);
            row[j] = cells.value(j + offset);
        }
        return row;
    }

    @Override
    public OptionalLong count() {
        return OptionalLong.empty();
    }

    @Override
    public long expectedCount() {
        double share = shareRead.getAsDouble();
        return share > 0 ? (long) (rowsRead / share) : rowsRead;
    }

    @Override
    public Optional<String> rowName() {
        return plan.named() ? Optional.of(cells.text(0)) : Optional.empty();
    }

    @Override
    public String rowPlace() {
        return rowsRead == line ? Long.toString(line) : rowsRead + " (line " + line + ")";
    }

    @Override
    public List<String> columnNames() {
        return plan.columnNames();
    }

    @Override
    public Optional<Shape> shape() {
        return Optional.empty();
    }

    @Override
    public List<String> notes() {
        List<String> notes = new ArrayList<>(plan.notes());
        if (marks.sawCommas()) {
            notes.add("Commas in numbers were read as decimal marks.");
        }
        if (emptyLastColumn) {
            notes.add("Every row ends with a delimiter. It was not taken for a column of missing cells.");
        }
        if (comments > 0) {
            notes.add(comments == 1 ? "1 line was skipped as a # comment."
                    : comments + " lines were skipped as # comments.");
        }
        if (emptyRows > 0) {
            notes.add((emptyRows == 1 ? "1 row of empty cells was" : emptyRows + " rows of empty cells were")
                    + " skipped.");
        }
        return notes;
    }

    private List<Line> sample() throws IOException {
        List<Line> sample = new ArrayList<>();
        long characters = 0;
        while ((sample.size() < FEWEST_SAMPLED || sample.size() < MOST_SAMPLED && characters < SAMPLED_CHARACTERS)
                && lines.next()) {
            String text = new String(lines.text(), 0, lines.length());
            String start = text.stripLeading();
            if (Cells.isComment(start)) {
                comments++;
            } else if (!start.isEmpty() || text.indexOf('\t') >= 0) {
                sample.add(new Line(lines.number(), text));
                characters += text.length();
            }
        }
        return sample;
    }

    /** Splits the next line that holds something. */
    private boolean advance() throws IOException {
        while (true) {
            Line kept = sampled.poll();
            if (kept != null) {
                line = kept.number();
                kept.splitInto(cells, delimiter);
            } else if (lines.next()) {
                line = lines.number();
                cells.split(lines.text(), lines.length(), delimiter);
                comments += cells.count() == 0 && Cells.isComment(new String(lines.text(), 0, lines.length()).strip())
                        ? 1 : 0;
            } else {
                return false;
            }
            if (line >= plan.firstLine() && cells.filled() > 0) {
                return true;
            }
            emptyRows += cells.count() > 0 && cells.filled() == 0 ? 1 : 0;
        }
    }

    private BadInputException notANumber(int cell) {
        String remedy = cell == 0 ? "Mend it, or set row names to yes."
                : rowsRead == 1 && plan.columnNames().isEmpty() ? "Mend it, or set the header to yes."
                : "Mend it, or remove the column: only the first may hold text.";
        return BadInputException.of("Line %d, column %d holds %s, which is not a number. %s", line, cell + 1,
                Faults.quote(cells.text(cell)), remedy);
    }
}
