package org.ldam.knime.table;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.knime.core.data.DataRow;
import org.knime.core.data.DoubleValue;
import org.knime.core.data.container.CloseableRowIterator;
import org.knime.core.node.BufferedDataTable;
import org.ldam.core.BadInputException;
import org.ldam.core.Progress;

/** Reads the rows of a table. */
public final class Rows {
    private Rows() {
    }

    public static void each(BufferedDataTable table, Progress progress, Consumer<DataRow> visitor) {
        double size = (double) table.size();
        try (CloseableRowIterator rows = table.iterator()) {
            for (long done = 0; rows.hasNext(); done++) {
                progress.report(done / size);
                visitor.accept(rows.next());
            }
        }
    }

    /** Reads rows up to the first that passes the test, and returns that one. */
    public static Optional<DataRow> until(BufferedDataTable table, Predicate<DataRow> test) {
        try (CloseableRowIterator rows = table.iterator()) {
            while (rows.hasNext()) {
                DataRow row = rows.next();
                if (test.test(row)) {
                    return Optional.of(row);
                }
            }
        }
        return Optional.empty();
    }

    public static List<DataRow> all(BufferedDataTable table, Progress progress) {
        List<DataRow> rows = new ArrayList<>();
        each(table, progress, rows::add);
        return rows;
    }

    public static String key(DataRow row) {
        return row.getKey().getString();
    }

    /** A row's cells, in a list that the caller may change. */
    public static List<Object> cells(DataRow row) {
        List<Object> cells = new ArrayList<>();
        row.forEach(cells::add);
        return cells;
    }

    /** The values of a column of whole numbers, if the table has a column of that name. */
    public static Optional<List<Integer>> wholeNumbers(BufferedDataTable table, String name, Progress progress) {
        int index = table.getSpec().findColumnIndex(name);
        if (index < 0) {
            return Optional.empty();
        }
        List<Integer> values = new ArrayList<>();
        each(table, progress, row -> {
            if (!(row.getCell(index) instanceof DoubleValue cell)
                    || cell.getDoubleValue() != (int) cell.getDoubleValue()) {
                throw BadInputException.of("Row %s holds %s in column \"%s\". Give every row a whole number there, or "
                        + "remove the column.", key(row), row.getCell(index), name);
            }
            values.add((int) cell.getDoubleValue());
        });
        return Optional.of(values);
    }
}
