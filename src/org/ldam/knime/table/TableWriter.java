package org.ldam.knime.table;

import java.util.List;
import java.util.function.Consumer;
import org.knime.core.data.DataRow;
import org.knime.core.data.DataTableSpec;
import org.knime.core.data.RowKey;
import org.knime.core.data.def.DefaultRow;
import org.knime.core.node.BufferedDataContainer;
import org.knime.core.node.BufferedDataTable;
import org.knime.core.node.ExecutionContext;
import org.ldam.core.Progress;

/** Adds rows to an output table, and hears a cancel between them. See {@link Cells#of} for the values. */
public final class TableWriter {
    private final BufferedDataContainer container;
    private final Progress progress;
    private long count;

    private TableWriter(BufferedDataContainer container, Progress progress) {
        this.container = container;
        this.progress = progress;
    }

    public static BufferedDataTable fill(ExecutionContext context, DataTableSpec spec, Progress progress,
            Consumer<TableWriter> rows) {
        BufferedDataContainer container = context.createDataContainer(spec);
        rows.accept(new TableWriter(container, progress));
        container.close();
        return container.getTable();
    }

    /** Adds a row under the next of the keys Row0, Row1 and so on. */
    public void add(Object... values) {
        addAs("Row" + count, List.of(values));
    }

    public void addAs(String key, List<?> values) {
        progress.checkCancelled();
        container.addRowToTable(new DefaultRow(new RowKey(key), values.stream().map(Cells::of).toList()));
        count++;
    }

    /** Adds a row of another table, under its own key, with more values after its cells. */
    public void extend(DataRow row, Object... more) {
        List<Object> values = Rows.cells(row);
        values.addAll(List.of(more));
        addAs(Rows.key(row), values);
    }
}
