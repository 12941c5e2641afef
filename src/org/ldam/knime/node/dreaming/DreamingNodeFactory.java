package org.ldam.knime.node.dreaming;

import org.knime.core.data.DataTableSpec;
import org.knime.core.node.NodeFactory.NodeType;
import org.knime.node.DefaultNodeFactory;
import org.ldam.core.Progress;
import org.ldam.kernel.Dreaming;
import org.ldam.kernel.Kernel;
import org.ldam.kernel.KernelKind;
import org.ldam.knime.port.KernelPortObject;
import org.ldam.knime.port.KernelSpec;
import org.ldam.knime.support.Execution;
import org.ldam.knime.support.Nodes;
import org.ldam.knime.support.Setup;
import org.ldam.knime.table.Columns;
import org.ldam.knime.webui.NodeViews;
import org.ldam.view.Panels;

public final class DreamingNodeFactory extends DefaultNodeFactory {
    public DreamingNodeFactory() {
        super(Nodes.describe("Dreaming", "Removes the interference between a kernel's patterns.", """
                <p>Dreaming turns a Hebbian kernel into the projector on the space that its patterns span. Every stored
                pattern then scores exactly 1, which is how the Candidate Filter tells patterns from mixtures.</p>
                <p>Patterns that resemble each other, as images do, merge when they relax under the Hebbian kernel. Give
                the L-Layer Relaxation the dreamed kernel instead, and they stay apart.</p>""")
                .ports(ports -> ports
                        .addInputPort("Kernel", "A Hebbian kernel.", KernelPortObject.type())
                        .addOutputPort("Dreamed kernel", "The kernel after dreaming.", KernelPortObject.type())
                        .addOutputTable("Convergence", "The smallest and largest eigenvalue by step, and the "
                                + "distance from the projector. The exact limit's step is infinite."))
                .model(Nodes.model(DreamingSettings.class, DreamingNodeFactory::configure,
                        DreamingNodeFactory::execute))
                .addView(NodeViews.of("The spectrum before and after."))
                .nodeType(NodeType.Learner).keywords("LDAM", "unlearning", "projector", "pseudo-inverse"));
    }

    private static DataTableSpec convergence() {
        return new DataTableSpec(Columns.number("Step"), Columns.number("Smallest eigenvalue"),
                Columns.number("Largest eigenvalue"), Columns.number("Error"));
    }

    private static void configure(DreamingSettings settings, Setup setup) {
        KernelSpec input = setup.kernelSpec(0).require("It is a projector already: leave this node out.",
                KernelKind.HEBBIAN);
        setup.output(0, new KernelSpec(KernelKind.DREAMED, input.meaning()));
        setup.output(1, convergence());
    }

    private static void execute(DreamingSettings settings, Execution execution) {
        Kernel kernel = execution.kernel(0);
        Progress progress = execution.progress();
        Dreaming dreaming = settings.method == DreamingSettings.Way.EXACT ? Dreaming.exact(kernel, progress)
                : Dreaming.iterate(kernel, settings.epsilon, settings.steps, progress);
        execution.output(0, new KernelPortObject(dreaming.kernel(), execution.kernelSpec(0).meaning()));
        execution.write(1, convergence(), table -> dreaming.convergence()
                .forEach(step -> table.add(step.step(), step.smallest(), step.largest(), step.error())));
        execution.show(Panels.dreaming(kernel.spectrum(progress).eigenvalues(),
                dreaming.kernel().spectrum(progress).eigenvalues(), dreaming.convergence()));
    }
}
