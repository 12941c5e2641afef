package org.ldam.knime.node.relaxation;

import java.util.List;
import java.util.stream.IntStream;
import org.knime.core.node.BufferedDataTable;
import org.knime.core.node.NodeFactory.NodeType;
import org.knime.node.DefaultNodeFactory;
import org.ldam.core.Progress;
import org.ldam.dynamics.Outcome;
import org.ldam.dynamics.Relaxation;
import org.ldam.dynamics.Relaxed;
import org.ldam.dynamics.Start;
import org.ldam.kernel.Kernel;
import org.ldam.knime.port.KernelPortObject;
import org.ldam.knime.support.Execution;
import org.ldam.knime.support.Nodes;
import org.ldam.knime.support.Setup;
import org.ldam.knime.table.Meaning;
import org.ldam.knime.table.PatternColumn;
import org.ldam.knime.table.PatternRows;
import org.ldam.knime.webui.NodeViews;
import org.ldam.mixtures.Mixture;
import org.ldam.patterns.Pattern;
import org.ldam.view.Gallery;
import org.ldam.view.Panels;

public final class RelaxationNodeFactory extends DefaultNodeFactory {
    private static final int KERNEL = 0;
    private static final int MIXTURES = 1;
    private static final int STARTS = 2;
    private static final int REFERENCES = 3;

    public RelaxationNodeFactory() {
        super(Nodes.describe("L-Layer Relaxation", "Pulls mixtures apart into candidates for the hidden patterns.", """
                <p>For each mixture, L copies of a Hopfield network start from it and relax together. The kernel draws
                each layer toward a stored pattern, a repulsion keeps the layers from choosing the same one, and noise
                breaks their symmetry. Every layer ends as one candidate. Pass the candidates to a Candidate Filter,
                which keeps those that are patterns.</p>
                <p>A mixture's noise depends on the seed and on its Mixture ID (without that column, on its row
                number), so splitting the mixtures in a loop changes nothing.</p>""")
                .ports(ports -> ports
                        .addInputPort("Kernel", "The Hebbian kernel, as in the paper; or the dreamed one, for "
                                + "patterns that resemble each other.", KernelPortObject.type())
                        .addInputTable("Mixtures", "The mixtures to pull apart.")
                        .addInputPort("Starting states", "Where the layers start, in place of the mixture: one row "
                                + "for all layers, or one for each. With a Mixture ID column, each mixture takes "
                                + "its own rows, ordered by Layer.", BufferedDataTable.TYPE_OPTIONAL)
                        .addInputPort("Reference patterns", "Patterns whose overlaps go into the trace. They never "
                                + "affect the candidates.", BufferedDataTable.TYPE_OPTIONAL)
                        .addOutputTable("Candidates", "A row for each mixture and layer. Ending is Completed, "
                                + "Stationary or Oscillating.")
                        .addOutputTable("Trace", "A row for each traced mixture, recorded sweep and layer: its share "
                                + "of the energy, its overlaps, and its state."))
                .model(Nodes.model(RelaxationSettings.class, RelaxationNodeFactory::configure,
                        RelaxationNodeFactory::execute))
                .addView(NodeViews.of("Energy and overlaps against time, and the layers at any recorded sweep."))
                .nodeType(NodeType.Predictor).keywords("LDAM", "Hopfield", "associative memory", "disentangle"));
    }

    private static void configure(RelaxationSettings settings, Setup setup) {
        Meaning kernel = setup.kernelSpec(KERNEL).meaning();
        PatternColumn mixtures = setup.column(MIXTURES, settings.mixtureColumn, "mixtures");
        if (setup.isWired(STARTS)) {
            setup.column(STARTS, settings.startColumn, "starting states").requireLengthOf(kernel, "kernel");
        }
        if (setup.isWired(REFERENCES)) {
            setup.column(REFERENCES, settings.referenceColumn, "reference patterns").requireLengthOf(kernel, "kernel");
        }
        setup.output(0, RelaxationTables.candidateSpec(kernel.or(mixtures.meaning())));
        setup.output(1, RelaxationTables.traceSpec(kernel.or(mixtures.meaning())));
    }

    private static void execute(RelaxationSettings settings, Execution execution) {
        Kernel kernel = execution.kernel(KERNEL);
        MixtureRows mixtures = MixtureRows.read(execution, MIXTURES, settings.mixtureColumn, kernel.length());
        Meaning meaning = execution.kernelSpec(KERNEL).meaning().or(mixtures.meaning());
        PatternRows referenceRows = execution.isWired(REFERENCES)
                ? execution.patterns(REFERENCES, settings.referenceColumn, "reference patterns")
                : new PatternRows(List.of(), List.of(), meaning, "reference patterns");
        List<Pattern> references = referenceRows.patterns();
        Pattern.requireLength(references, "reference patterns", kernel.length(), "the kernel");

        Relaxation relaxation = settings.relaxation();
        Relaxed relaxed = relaxation.runFrom(kernel, starts(settings, execution, mixtures.mixtures()),
                settings.backend.on(settings.threads), execution.progress(0, 0.95));
        execution.log(List.of(relaxed.backend()));
        execution.logWarnings(relaxed.notices());
        execution.warn(relaxed.warnings());

        List<Outcome> outcomes = relaxed.outcomes();
        Progress rest = execution.progress(0.95, 1);
        execution.write(0, RelaxationTables.candidateSpec(meaning), table -> IntStream.range(0, outcomes.size())
                .forEach(m -> RelaxationTables.writeCandidates(mixtures.keys().get(m), outcomes.get(m), table)));
        execution.write(1, RelaxationTables.traceSpec(meaning), table -> IntStream.range(0, outcomes.size())
                .forEach(m -> RelaxationTables.writeTrace(mixtures.keys().get(m), outcomes.get(m),
                        snapshot -> relaxation.model().energies(kernel.spectrum(rest),
                                outcomes.get(m).mixture().state(), snapshot.states()), references, table)));
        execution.show(Panels.relaxation(kernel, relaxation.model(), outcomes, new Gallery.Table("References",
                referenceRows.keys(), references, meaning.or(referenceRows.meaning()).shape()), rest));
    }

    private static List<Start> starts(RelaxationSettings settings, Execution execution, List<Mixture> mixtures) {
        if (!execution.isWired(STARTS)) {
            return mixtures.stream().map(mixture -> Start.at(mixture, settings.layers)).toList();
        }
        return Starts.match(mixtures, execution.table(STARTS),
                execution.patterns(STARTS, settings.startColumn, "starting states").required().patterns(),
                settings.layers, execution.progress(0, 0));
    }
}
