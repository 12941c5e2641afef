package org.knime.node.parameters.widget.choices.util;

import org.knime.core.data.DataColumnSpec;
import org.knime.node.parameters.widget.choices.ColumnChoicesProvider;

public interface FilteredInputTableColumnsProvider extends ColumnChoicesProvider {
    boolean isIncluded(DataColumnSpec column);
}
