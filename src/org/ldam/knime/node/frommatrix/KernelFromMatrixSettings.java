package org.ldam.knime.node.frommatrix;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.knime.core.data.DataColumnSpec;
import org.knime.core.data.DataTableSpec;
import org.knime.core.data.DoubleValue;
import org.knime.node.parameters.Widget;
import org.knime.node.parameters.migration.LoadDefaultsForAbsentFields;
import org.knime.node.parameters.widget.choices.ValueSwitchWidget;
import org.knime.node.parameters.widget.choices.filter.ColumnFilter;
import org.knime.node.parameters.widget.choices.filter.ColumnFilterWidget;
import org.knime.node.parameters.widget.choices.util.FilteredInputTableColumnsProvider;
import org.ldam.core.BadInputException;
import org.ldam.knime.support.KindChoice;
import org.ldam.knime.support.Settings;
import org.ldam.knime.table.Meaning;

@LoadDefaultsForAbsentFields
final class KernelFromMatrixSettings implements Settings {
    @Widget(title = "Columns", description = "The matrix's N columns, in the table's order.")
    @ColumnFilterWidget(choicesProvider = NumericColumns.class)
    ColumnFilter columns = new ColumnFilter().withIncludeUnknownColumns();

    @Widget(title = "Kind", description = "What the matrix is.")
    @ValueSwitchWidget
    KindChoice kind = KindChoice.HEBBIAN;

    @Widget(title = "Image width", description = "If the patterns are images, give their width so that views can "
            + "draw them. Otherwise leave 0.")
    int width;

    static final class NumericColumns implements FilteredInputTableColumnsProvider {
        @Override
        public boolean isIncluded(DataColumnSpec column) {
            return column.getType().isCompatible(DoubleValue.class);
        }
    }

    @Override
    public void check() {
        Meaning.UNKNOWN.withWidth(width);
    }

    int[] indices(DataTableSpec spec) {
        String[] names = columns.filter(spec.stream().filter(new NumericColumns()::isIncluded).toList());
        if (names.length == 0) {
            throw new BadInputException("No numeric column is chosen. Include the matrix's columns.");
        }
        return Arrays.stream(names).mapToInt(spec::findColumnIndex).sorted().toArray();
    }

    Meaning meaning(DataTableSpec spec) {
        List<Meaning.Entry> entries = Arrays.stream(indices(spec))
                .mapToObj(index -> Meaning.Entry.of(spec.getColumnSpec(index).getName())).toList();
        return new Meaning(entries.size(), Optional.empty(), entries).withWidth(width);
    }
}
