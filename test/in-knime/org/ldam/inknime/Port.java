package org.ldam.inknime;

import static org.junit.Assert.assertTrue;

import java.util.Arrays;
import java.util.List;
import org.knime.core.data.DataCell;
import org.knime.core.data.DataRow;
import org.knime.core.data.DataTableSpec;
import org.knime.core.data.vector.bitvector.BitVectorValue;
import org.knime.core.node.BufferedDataTable;
import org.knime.core.node.port.PortObject;
import org.ldam.core.Progress;
import org.ldam.kernel.Kernel;
import org.ldam.knime.port.KernelPortObject;
import org.ldam.knime.table.Cells;
import org.ldam.knime.table.Rows;
import org.ldam.patterns.Pattern;

/** An output of a node. Data ports count from 0, and the flow variable port is −1. */
interface Port {
    Node node();

    int index();

    default PortObject object() {
        return node().container().getOutPort(index() + 1).getPortObject();
    }

    default DataTableSpec spec() {
        return (DataTableSpec) node().container().getOutPort(index() + 1).getPortObjectSpec();
    }

    default List<String> columnNames() {
        return List.of(spec().getColumnNames());
    }

    default Kernel kernel() {
        return ((KernelPortObject) object()).kernel();
    }

    default List<DataRow> rows() {
        return Rows.all((BufferedDataTable) object(), Progress.NONE);
    }

    default List<DataCell> cells(String column) {
        int index = spec().findColumnIndex(column);
        assertTrue(column + " is not among " + columnNames(), index >= 0);
        return rows().stream().map(row -> row.getCell(index)).toList();
    }

    default List<String> texts(String column) {
        return cells(column).stream().map(DataCell::toString).toList();
    }

    default double[] numbers(String column) {
        return cells(column).stream().mapToDouble(Cells::number).toArray();
    }

    /** Reads bit by bit, and so by another route than the nodes. */
    default List<Pattern> patterns() {
        return cells("Pattern").stream().map(BitVectorValue.class::cast)
                .map(bits -> Pattern.of((int) bits.length(), bits::get)).toList();
    }

    /** All that the port holds, in a form that can be compared. */
    default List<Object> contents() {
        if (object() instanceof KernelPortObject port) {
            return List.of(port.getSpec(), port.kernel().acceptance(), Arrays.toString(port.kernel().row(0)),
                    Arrays.toString(port.kernel().row(port.kernel().length() - 1)));
        }
        return List.of(spec(), rows().stream().map(row -> List.of(row.getKey(), Rows.cells(row))).toList());
    }
}
