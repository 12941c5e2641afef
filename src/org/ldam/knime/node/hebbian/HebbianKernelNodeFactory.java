package org.ldam.knime.node.hebbian;

import org.knime.core.node.NodeFactory.NodeType;
import org.knime.node.DefaultNodeFactory;
import org.ldam.kernel.Kernel;
import org.ldam.kernel.KernelKind;
import org.ldam.knime.port.KernelPortObject;
import org.ldam.knime.port.KernelSpec;
import org.ldam.knime.support.Execution;
import org.ldam.knime.support.Nodes;
import org.ldam.knime.support.Setup;
import org.ldam.knime.table.PatternRows;
import org.ldam.patterns.Awkward;

public final class HebbianKernelNodeFactory extends DefaultNodeFactory {
    public HebbianKernelNodeFactory() {
        super(Nodes.describe("Hebbian Kernel", "Stores patterns in a Hebbian matrix.", """
                <p>Builds J = ΞᵀΞ/N from K patterns Ξ of length N, with its diagonal. An entry of J says how often two
                positions agree; no single pattern can be read from it. The other nodes recover the patterns from J
                alone.</p>
                <p>The kernel takes the room of its patterns, not of N×N numbers.</p>""")
                .ports(ports -> ports
                        .addInputTable("Patterns", "The patterns to store.")
                        .addOutputPort("Kernel", "The Hebbian kernel.", KernelPortObject.type()))
                .model(Nodes.model(HebbianKernelSettings.class, HebbianKernelNodeFactory::configure,
                        HebbianKernelNodeFactory::execute))
                .nodeType(NodeType.Learner).keywords("LDAM", "Hopfield", "coupling matrix"));
    }

    private static void configure(HebbianKernelSettings settings, Setup setup) {
        setup.output(0, new KernelSpec(KernelKind.HEBBIAN,
                setup.column(0, settings.patternColumn, "patterns").meaning()));
    }

    private static void execute(HebbianKernelSettings settings, Execution execution) {
        PatternRows rows = execution.patterns(0, settings.patternColumn, "patterns").required();
        execution.warn(Awkward.notes(rows.patterns()));
        execution.output(0, new KernelPortObject(Kernel.hebbian(rows.patterns()), rows.meaning()));
    }
}
