package org.knime.core.data.def;

import java.util.Iterator;
import java.util.List;
import org.knime.core.data.DataCell;
import org.knime.core.data.DataRow;
import org.knime.core.data.RowKey;

public class DefaultRow implements DataRow {
    public DefaultRow(RowKey key, List<DataCell> cells) {
    }

    public native RowKey getKey();

    public native DataCell getCell(int index);

    public native int getNumCells();

    public native Iterator<DataCell> iterator();
}
