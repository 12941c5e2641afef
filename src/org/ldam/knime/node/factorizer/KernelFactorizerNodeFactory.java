package org.ldam.knime.node.factorizer;

import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.knime.core.data.DataTableSpec;
import org.knime.core.node.BufferedDataTable;
import org.knime.core.node.NodeFactory.NodeType;
import org.knime.node.DefaultNodeFactory;
import org.ldam.joint.Factorization;
import org.ldam.joint.Factorizer;
import org.ldam.kernel.KernelKind;
import org.ldam.knime.port.KernelPortObject;
import org.ldam.knime.port.KernelSpec;
import org.ldam.knime.support.Execution;
import org.ldam.knime.support.Inputs;
import org.ldam.knime.support.Nodes;
import org.ldam.knime.support.Setup;
import org.ldam.knime.table.Columns;
import org.ldam.knime.table.PatternList;
import org.ldam.patterns.Pattern;

public final class KernelFactorizerNodeFactory extends DefaultNodeFactory {
    public KernelFactorizerNodeFactory() {
        super(Nodes.describe("Kernel Factorizer", "Recovers all of a Hebbian kernel's patterns at once, exactly.", """
                <p>Searches for signs Ξ with ΞᵀΞ/N = J. It needs no mixtures, reaches far more patterns than the
                relaxation, and copes with images. A result that reproduces J is certified, with no ground truth.</p>
                <p>If the budget runs out first, the node returns only the rows that it has reason to trust, and warns
                that they are uncertified. Most of each row's first three entries are −1, and the rows are sorted as
                words, with −1 before +1.</p>""")
                .ports(ports -> ports
                        .addInputPort("Kernel", "A Hebbian kernel.", KernelPortObject.type())
                        .addInputPort("Starting candidates", "Guesses to start from, such as those that a Candidate "
                                + "Filter kept.", BufferedDataTable.TYPE_OPTIONAL)
                        .addOutputTable("Patterns", "A pattern a row, and whether the set is Certified.")
                        .addOutputTable("Certificate", "One row. Residual is the share of J that the patterns leave "
                                + "unexplained. Uniqueness says whether other patterns have the same kernel: proven "
                                + "(none has), ambiguous or unknown."))
                .model(Nodes.model(KernelFactorizerSettings.class, KernelFactorizerNodeFactory::configure,
                        KernelFactorizerNodeFactory::execute))
                .nodeType(NodeType.Learner).keywords("LDAM", "binary matrix factorization", "certificate"));
    }

    private static DataTableSpec patternSpec(Inputs inputs) {
        return PatternList.spec(inputs.kernelSpec(0).meaning(), Columns.flag("Certified"));
    }

    private static DataTableSpec certificateSpec() {
        return new DataTableSpec(Columns.flag("Certified"), Columns.text("Uniqueness"), Columns.whole("Found"),
                Columns.whole("Patterns"), Columns.whole("Rank"), Columns.whole("Steps"), Columns.number("Residual"),
                Columns.text("Explanation"));
    }

    private static void configure(KernelFactorizerSettings settings, Setup setup) {
        KernelSpec kernel = setup.kernelSpec(0).require("Connect the kernel from before Dreaming, or use a Pattern "
                + "Finder.", KernelKind.HEBBIAN);
        if (setup.isWired(1)) {
            setup.column(1, settings.candidateColumn, "starting candidates")
                    .requireLengthOf(kernel.meaning(), "kernel");
        }
        setup.output(0, patternSpec(setup));
        setup.output(1, certificateSpec());
    }

    private static void execute(KernelFactorizerSettings settings, Execution execution) {
        List<Pattern> starts = execution.isWired(1)
                ? execution.patterns(1, settings.candidateColumn, "starting candidates").patterns() : List.of();
        Factorization result = new Factorizer(settings.maxSteps, settings.seed).run(execution.kernel(0), starts,
                settings.threads, execution.progress());
        if (!result.certified()) {
            execution.warn(result.explanation());
        }
        execution.warn(result.warnings());
        execution.write(0, patternSpec(execution), table -> IntStream.range(0, result.patterns().size())
                .forEach(id -> table.add(id, result.patterns().get(id), result.certified())));
        execution.write(1, certificateSpec(), table -> table.add(result.certified(),
                result.uniqueness().name().toLowerCase(Locale.ROOT), result.patterns().size(), result.patternCount(),
                result.rank(), result.steps(), result.residual(), result.explanation()));
    }
}
