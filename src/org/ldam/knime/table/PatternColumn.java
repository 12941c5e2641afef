package org.ldam.knime.table;

import java.util.ArrayList;
import java.util.List;
import org.knime.core.data.DataCell;
import org.knime.core.data.DataColumnSpec;
import org.knime.core.data.DataRow;
import org.knime.core.data.DataTableSpec;
import org.knime.core.data.vector.bitvector.BitVectorValue;
import org.ldam.core.BadInputException;
import org.ldam.patterns.Pattern;

/**
 * The column of an input table that holds its patterns.
 *
 * @param what the rows' name in a message, in the plural
 */
public record PatternColumn(DataTableSpec spec, int index, Meaning meaning, String what) {
    /** The setting that leaves the choice to {@link #find}. */
    public static final String AUTOMATIC = "<automatic>";

    /** The names of the bit vector columns. */
    public static List<String> candidates(DataTableSpec spec) {
        return spec.stream().filter(column -> column.getType().isCompatible(BitVectorValue.class))
                .map(DataColumnSpec::getName).toList();
    }

    /** The chosen column; with no choice, the one named Pattern, or else the only one that could be meant. */
    public static PatternColumn find(DataTableSpec spec, String choice, String what) {
        List<String> candidates = candidates(spec);
        if (candidates.isEmpty()) {
            throw BadInputException.of("The table of %s has no bit vector column. Insert a Pattern Encoder.", what);
        }
        String name = !AUTOMATIC.equals(choice) ? choice : candidates.size() == 1 ? candidates.get(0) : Columns.PATTERN;
        if (!candidates.contains(name)) {
            throw BadInputException.of("The table of %s has no bit vector column \"%s\". Choose one of %s.", what, name,
                    String.join(", ", candidates));
        }
        int index = spec.findColumnIndex(name);
        return new PatternColumn(spec, index, Meaning.of(spec.getColumnSpec(index)), what);
    }

    public Pattern read(DataRow row) {
        DataCell cell = row.getCell(index);
        if (cell.isMissing()) {
            throw BadInputException.of("Row %s of the %s has a missing cell in column \"%s\". Filter such rows out.",
                    Rows.key(row), what, spec.getColumnSpec(index).getName());
        }
        try {
            return Cells.pattern(cell);
        } catch (BadInputException e) {
            throw e.at("Row " + Rows.key(row) + " of the " + what);
        }
    }

    /** The row's pattern, which must be as long as what a message calls {@code other}. */
    public Pattern read(DataRow row, int length, String other) {
        Pattern pattern = read(row);
        if (pattern.length() != length) {
            throw BadInputException.of("Row %s of the %s has length %d, but %s has length %d. Use rows of one length.",
                    Rows.key(row), what, pattern.length(), other, length);
        }
        return pattern;
    }

    /** Throws if this column's patterns are known to differ in length from the others. */
    public void requireLengthOf(Meaning other, String otherWhat) {
        meaning.requireSameLength(what, other, otherWhat);
    }

    /** The table's columns, with this one made ready for cells that we write, and more after them. */
    public DataTableSpec rewritten(DataColumnSpec... more) {
        List<DataColumnSpec> columns = new ArrayList<>(spec.stream().toList());
        columns.set(index, meaning.column(columns.get(index).getName()));
        return Columns.join(columns, List.of(more));
    }

    /** A row for {@link #rewritten}. */
    public List<Object> rewrite(DataRow row, Pattern pattern, Object... more) {
        List<Object> values = Rows.cells(row);
        values.set(index, pattern);
        values.addAll(List.of(more));
        return values;
    }
}
