package org.ldam.knime.node.totable;

import java.util.Arrays;
import java.util.List;
import org.knime.core.data.DataTableSpec;
import org.knime.core.node.NodeFactory.NodeType;
import org.knime.node.DefaultNodeFactory;
import org.ldam.core.Limits;
import org.ldam.kernel.Kernel;
import org.ldam.knime.port.KernelPortObject;
import org.ldam.knime.support.Execution;
import org.ldam.knime.support.Nodes;
import org.ldam.knime.support.Setup;
import org.ldam.knime.table.Columns;
import org.ldam.knime.table.Meaning;

public final class KernelToTableNodeFactory extends DefaultNodeFactory {
    public KernelToTableNodeFactory() {
        super(Nodes.describe("Kernel to Table", "Writes a kernel out as its N×N matrix.", """
                <p>Use this node to look at the matrix, or to save it for another program. The table holds N² numbers,
                far more than the kernel does.</p>""")
                .ports(ports -> ports
                        .addInputPort("Kernel", "A kernel of any kind.", KernelPortObject.type())
                        .addOutputTable("Matrix", "N rows of N numbers."))
                .model(Nodes.model(KernelToTableSettings.class, KernelToTableNodeFactory::configure,
                        KernelToTableNodeFactory::execute))
                .nodeType(NodeType.Manipulator).keywords("LDAM", "Hebbian", "coupling matrix", "export"));
    }

    private static DataTableSpec spec(Meaning meaning) {
        Limits.requireAtMost(meaning.length(), Limits.MATRIX_SIZE, "columns in the matrix");
        return Columns.join(List.of(), meaning.entriesOrNumbered().stream().map(entry -> Columns.number(
                entry.column() + entry.category().map(category -> "=" + category).orElse(""))).toList());
    }

    private static void configure(KernelToTableSettings settings, Setup setup) {
        if (setup.kernelSpec(0).meaning().length() != 0) {
            setup.output(0, spec(setup.kernelSpec(0).meaning()));
        }
    }

    private static void execute(KernelToTableSettings settings, Execution execution) {
        Kernel kernel = execution.kernel(0);
        execution.write(0, spec(execution.kernelSpec(0).meaning()), table -> {
            for (int i = 0; i < kernel.length(); i++) {
                execution.progress().report((double) i / kernel.length());
                double[] row = kernel.row(i);
                if (settings.zeroDiagonal) {
                    row[i] = 0;
                }
                table.add(Arrays.stream(row).boxed().toArray());
            }
        });
    }
}
