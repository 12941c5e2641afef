package org.ldam.knime.node.mixturegenerator;

import org.knime.core.data.DataTableSpec;
import org.knime.core.node.BufferedDataTable;
import org.knime.core.node.NodeFactory.NodeType;
import org.knime.node.DefaultNodeFactory;
import org.ldam.core.BadInputException;
import org.ldam.knime.port.KernelPortObject;
import org.ldam.knime.support.Execution;
import org.ldam.knime.support.Nodes;
import org.ldam.knime.support.Setup;
import org.ldam.knime.table.Columns;
import org.ldam.knime.table.Meaning;
import org.ldam.knime.table.PatternRows;
import org.ldam.mixtures.Mixer;

public final class MixtureGeneratorNodeFactory extends DefaultNodeFactory {
    private static final int ROWS = 0;
    private static final int KERNEL = 1;

    public MixtureGeneratorNodeFactory() {
        super(Nodes.describe("Mixture Generator", "Blends patterns into the mixtures that a relaxation starts from.",
                """
                <p>A mixture is the sign of a weighted sum of patterns. It resembles each of them a little, and the
                L-Layer Relaxation pulls it apart again.</p>
                <p>Connect either a table or a kernel. Gaussian mixtures drawn from a Hebbian kernel are distributed
                exactly like those of its patterns, so you need not know the patterns. Ties are broken at
                random.</p>""")
                .ports(ports -> ports
                        .addInputPort("Rows", "Patterns or examples to mix.", BufferedDataTable.TYPE_OPTIONAL)
                        .addInputPort("Kernel", "A kernel to draw Gaussian mixtures from.",
                                KernelPortObject.optionalType())
                        .addOutputTable("Mixtures", "A mixture a row, with its Mixture ID."))
                .model(Nodes.model(MixtureGeneratorSettings.class, MixtureGeneratorNodeFactory::configure,
                        MixtureGeneratorNodeFactory::execute))
                .nodeType(NodeType.Manipulator).keywords("LDAM", "blend", "spurious state", "mini-batch"));
    }

    private static DataTableSpec spec(Meaning meaning) {
        return new DataTableSpec(Columns.whole(Columns.MIXTURE_ID), meaning.column());
    }

    private static void configure(MixtureGeneratorSettings settings, Setup setup) {
        if (setup.isWired(ROWS) == setup.isWired(KERNEL)) {
            throw new BadInputException(setup.isWired(ROWS) ? "Both a table and a kernel are connected. Remove one."
                    : "Connect a table of patterns or examples, or a kernel.");
        }
        if (setup.isWired(KERNEL) && settings.kind != MixtureGeneratorSettings.Kind.GAUSSIAN) {
            throw new BadInputException("A kernel gives only Gaussian mixtures. Choose that kind, or connect a table.");
        }
        setup.output(0, spec(setup.isWired(KERNEL) ? setup.kernelSpec(KERNEL).meaning()
                : setup.column(ROWS, settings.patternColumn, "patterns").meaning()));
    }

    private static void execute(MixtureGeneratorSettings settings, Execution execution) {
        if (execution.isWired(KERNEL)) {
            write(Mixer.gaussian(execution.kernel(KERNEL), execution.progress(0, 0)),
                    execution.kernelSpec(KERNEL).meaning(), settings, execution);
            return;
        }
        PatternRows rows = execution.patterns(ROWS, settings.patternColumn, "patterns").required();
        write(switch (settings.kind) {
            case GAUSSIAN -> Mixer.gaussian(rows.patterns());
            case MINI_BATCH -> Mixer.miniBatch(rows.patterns(), settings.batchSize);
            case SPURIOUS -> Mixer.spurious(settings.chosenRows(rows.patterns()));
        }, rows.meaning(), settings, execution);
    }

    private static void write(Mixer mixer, Meaning meaning, MixtureGeneratorSettings settings, Execution execution) {
        execution.write(0, spec(meaning), table -> {
            for (int id = 0; id < settings.mixtureCount; id++) {
                execution.progress().report((double) id / settings.mixtureCount);
                table.add(id, mixer.draw(id, settings.seed).state());
            }
        });
    }
}
