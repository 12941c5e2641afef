package org.ldam.knime.node.sweep;

import java.util.EnumMap;
import java.util.Map;
import org.knime.core.data.DataCell;
import org.knime.core.data.DataRow;
import org.knime.core.data.DataTableSpec;
import org.knime.core.data.DoubleValue;
import org.ldam.core.BadInputException;
import org.ldam.knime.table.Rows;
import org.ldam.sweep.Axis;
import org.ldam.sweep.Setting;
import org.ldam.sweep.Sweep;

/** The input of a sweep: which column holds which setting. */
record SettingsTable(Map<Axis, Integer> columns) {
    /** A misspelt name would silently run the default, so every column must name a setting. */
    static SettingsTable of(DataTableSpec spec, boolean onKernel) {
        Map<Axis, Integer> columns = new EnumMap<>(Axis.class);
        for (int index = 0; index < spec.getNumColumns(); index++) {
            try {
                Axis axis = Axis.named(spec.getColumnSpec(index).getName());
                if (onKernel) {
                    Sweep.checkForKernel(axis);
                }
                if (columns.put(axis, index) != null) {
                    throw BadInputException.of("Two columns give %s. Remove one.", axis.flag());
                }
            } catch (BadInputException e) {
                throw e.at("Column " + (index + 1));
            }
        }
        return new SettingsTable(columns);
    }

    /** A missing cell leaves its setting at the default. */
    Setting read(DataRow row) {
        Map<Axis, Double> values = new EnumMap<>(Axis.class);
        try {
            columns.forEach((axis, index) -> {
                DataCell cell = row.getCell(index);
                if (!cell.isMissing()) {
                    values.put(axis, cell instanceof DoubleValue number ? number.getDoubleValue()
                            : axis.parse(cell.toString()));
                }
            });
            return Setting.of(values);
        } catch (BadInputException e) {
            throw e.at("Row " + Rows.key(row));
        }
    }
}
