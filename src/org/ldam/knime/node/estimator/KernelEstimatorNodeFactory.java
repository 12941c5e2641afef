package org.ldam.knime.node.estimator;

import java.util.List;
import java.util.stream.IntStream;
import org.knime.core.data.DataTableSpec;
import org.knime.core.node.NodeFactory.NodeType;
import org.knime.core.node.port.PortObject;
import org.knime.core.node.port.inactive.InactiveBranchPortObject;
import org.knime.node.DefaultNodeFactory;
import org.ldam.kernel.KernelKind;
import org.ldam.knime.port.KernelPortObject;
import org.ldam.knime.port.KernelSpec;
import org.ldam.knime.support.Execution;
import org.ldam.knime.support.Nodes;
import org.ldam.knime.support.Setup;
import org.ldam.knime.table.Columns;
import org.ldam.knime.table.PatternRows;
import org.ldam.knime.webui.NodeViews;
import org.ldam.records.Estimate;
import org.ldam.records.KernelEstimator;
import org.ldam.view.Panels;

public final class KernelEstimatorNodeFactory extends DefaultNodeFactory {
    public KernelEstimatorNodeFactory() {
        super(Nodes.describe("Kernel Estimator", "Estimates a kernel from unlabelled noisy records.", """
                <p>For when you hold records and no Hebbian matrix. The records' strongest directions span nearly the
                same space as their hidden patterns. The node finds how many stand above the noise, and makes the
                projector on them. That kernel carries an acceptance threshold drawn from the data, which the Candidate
                Filter uses by default.</p>
                <p>On pure noise, the node warns that there is nothing to find, and its kernel port is inactive, so that
                the nodes after it are skipped.</p>""")
                .ports(ports -> ports
                        .addInputTable("Records", "Noisy copies or blends of the hidden patterns.")
                        .addOutputPort("Kernel", "The estimated kernel.", KernelPortObject.type())
                        .addOutputTable("Spectrum", "The records' leading eigenvalues, largest first, with the noise "
                                + "edge and whether each went into the kernel."))
                .model(Nodes.model(KernelEstimatorSettings.class, KernelEstimatorNodeFactory::configure,
                        KernelEstimatorNodeFactory::execute))
                .addView(NodeViews.of("The spectrum, with the chosen rank and the noise edge."))
                .nodeType(NodeType.Learner).keywords("LDAM", "spectrum", "Marchenko-Pastur", "rank"));
    }

    private static DataTableSpec spectrumSpec() {
        return new DataTableSpec(Columns.whole("Number"), Columns.number("Eigenvalue"), Columns.number("Noise edge"),
                Columns.flag("Kept"));
    }

    private static void configure(KernelEstimatorSettings settings, Setup setup) {
        setup.output(0, new KernelSpec(KernelKind.ESTIMATED,
                setup.column(0, settings.recordColumn, "records").meaning()));
        setup.output(1, spectrumSpec());
    }

    private static void execute(KernelEstimatorSettings settings, Execution execution) {
        PatternRows records = execution.patterns(0, settings.recordColumn, "records").required();
        Estimate estimate = new KernelEstimator(settings.rank, settings.seed).run(records.patterns(), settings.threads,
                execution.progress());
        if (estimate.kernel().isEmpty()) {
            execution.warn(estimate.explanation());
        }
        execution.warn(estimate.warnings());
        execution.output(0, estimate.kernel().<PortObject>map(kernel -> new KernelPortObject(kernel, records.meaning()))
                .orElse(InactiveBranchPortObject.INSTANCE));
        double[] eigenvalues = estimate.eigenvalues();
        execution.write(1, spectrumSpec(), table -> IntStream.range(0, eigenvalues.length)
                .forEach(k -> table.add(k + 1, eigenvalues[k], estimate.noiseEdge(), k < estimate.rank())));
        execution.show(Panels.group("Kernel Estimator", List.of(Panels.text("Result", List.of(estimate.explanation())),
                Panels.estimator(eigenvalues, estimate.rank(), estimate.noiseEdge()))));
    }
}
