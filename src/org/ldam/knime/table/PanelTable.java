package org.ldam.knime.table;

import org.knime.core.data.DataTableSpec;
import org.knime.core.data.StringValue;
import org.knime.core.node.BufferedDataTable;
import org.knime.core.node.ExecutionContext;
import org.ldam.core.Progress;
import org.ldam.view.Panel;

/** A view's data as a table of one text column, which is how KNIME lets a node keep it. */
public final class PanelTable {
    private static final int CHARACTERS_A_CELL = 16_384;

    private PanelTable() {
    }

    public static BufferedDataTable of(Panel panel, ExecutionContext context) {
        String json = panel.toJson();
        return TableWriter.fill(context, new DataTableSpec(Columns.text("JSON")), Progress.NONE, table -> {
            int from = 0;
            while (from < json.length()) {
                int to = Math.min(json.length(), from + CHARACTERS_A_CELL);
                to -= Character.isHighSurrogate(json.charAt(to - 1)) ? 1 : 0;
                table.add(json.substring(from, to));
                from = to;
            }
        });
    }

    public static String json(BufferedDataTable table) {
        StringBuilder json = new StringBuilder();
        Rows.each(table, Progress.NONE, row -> json.append(((StringValue) row.getCell(0)).getStringValue()));
        return json.toString();
    }
}
