package org.ldam.knime.node.frommatrix;

import java.util.Arrays;
import org.knime.core.node.NodeFactory.NodeType;
import org.knime.node.DefaultNodeFactory;
import org.ldam.kernel.KernelMatrix;
import org.ldam.knime.port.KernelPortObject;
import org.ldam.knime.port.KernelSpec;
import org.ldam.knime.support.Execution;
import org.ldam.knime.support.Nodes;
import org.ldam.knime.support.Setup;
import org.ldam.knime.table.Cells;
import org.ldam.knime.table.Rows;

public final class KernelFromMatrixNodeFactory extends DefaultNodeFactory {
    public KernelFromMatrixNodeFactory() {
        super(Nodes.describe("Kernel from Matrix", "Turns an N×N table into a kernel.", """
                <p>Use this node when you hold the matrix J but not the patterns. It checks the matrix, and factors it
                so that the other nodes never handle N×N numbers again. The columns' names become the names of the
                patterns' entries.</p>
                <p>For a matrix in a file, the Kernel Reader is quicker.</p>""")
                .ports(ports -> ports
                        .addInputTable("Matrix", "N rows of N numbers. One triangle may be missing.")
                        .addOutputPort("Kernel", "The kernel.", KernelPortObject.type()))
                .model(Nodes.model(KernelFromMatrixSettings.class, KernelFromMatrixNodeFactory::configure,
                        KernelFromMatrixNodeFactory::execute))
                .nodeType(NodeType.Learner).keywords("LDAM", "Hebbian", "coupling matrix"));
    }

    private static void configure(KernelFromMatrixSettings settings, Setup setup) {
        setup.output(0, new KernelSpec(settings.kind.kind(), settings.meaning(setup.tableSpec(0))));
    }

    private static void execute(KernelFromMatrixSettings settings, Execution execution) {
        int[] indices = settings.indices(execution.tableSpec(0));
        KernelMatrix.requireSquare(execution.table(0).size(), indices.length);
        KernelMatrix matrix = new KernelMatrix(indices.length);
        Rows.each(execution.table(0), execution.progress(0, 0.6), row -> matrix.addRow(
                Arrays.stream(indices).mapToDouble(index -> Cells.number(row.getCell(index))).toArray()));
        KernelMatrix.Factored factored = matrix.toKernel(settings.kind.kind(), execution.progress(0.6, 1));
        execution.warn(factored.notes());
        execution.output(0, new KernelPortObject(factored.kernel(), settings.meaning(execution.tableSpec(0))));
    }
}
