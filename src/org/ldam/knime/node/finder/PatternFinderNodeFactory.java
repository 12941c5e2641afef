package org.ldam.knime.node.finder;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.knime.core.data.DataTableSpec;
import org.knime.core.node.BufferedDataTable;
import org.knime.core.node.NodeFactory.NodeType;
import org.knime.node.DefaultNodeFactory;
import org.ldam.core.BadInputException;
import org.ldam.core.Progress;
import org.ldam.knime.port.KernelPortObject;
import org.ldam.knime.support.Execution;
import org.ldam.knime.support.Inputs;
import org.ldam.knime.support.Nodes;
import org.ldam.knime.support.Setup;
import org.ldam.knime.table.Columns;
import org.ldam.knime.table.Meaning;
import org.ldam.knime.table.PatternColumn;
import org.ldam.knime.table.PatternList;
import org.ldam.knime.table.PatternRows;
import org.ldam.knime.webui.NodeViews;
import org.ldam.methods.Finding;
import org.ldam.view.Panel;
import org.ldam.view.Panels;

public final class PatternFinderNodeFactory extends DefaultNodeFactory {
    private static final int RECORDS = 0;
    private static final int KERNEL = 1;

    public PatternFinderNodeFactory() {
        super(Nodes.describe("Pattern Finder", "Finds the hidden patterns in records or in a kernel.", """
                <p>Start here. Connect unlabelled records, a kernel, or both: the node picks and combines the methods
                that suit them, and there is nothing to tune. Its report says in plain words what it did, how many
                patterns it found and how far to trust them.</p>
                <p>A record is a noisy copy of a hidden pattern, or a blend of several. Bring your own in with a Pattern
                Encoder or a Pattern Reader, and join the result back to them with a Pattern Matcher.</p>""")
                .ports(ports -> ports
                        .addInputPort("Records", "Unlabelled records.", BufferedDataTable.TYPE_OPTIONAL)
                        .addInputPort("Kernel", "A kernel of any kind.", KernelPortObject.optionalType())
                        .addOutputTable("Patterns", "A pattern a row, with its Score and the Trust in the result: "
                                + "certified, likely or doubtful.")
                        .addOutputTable("Report", "A sentence a row. Kind is Report or Warning."))
                .model(Nodes.model(PatternFinderSettings.class, PatternFinderNodeFactory::configure,
                        PatternFinderNodeFactory::execute))
                .addView(NodeViews.of("The report, the patterns and the spectrum."))
                .nodeType(NodeType.Learner).keywords("LDAM", "unsupervised", "prototypes", "source separation"));
    }

    private static DataTableSpec patternSpec(Meaning meaning) {
        return PatternList.spec(meaning, Columns.number(Columns.SCORE), Columns.text("Trust"));
    }

    private static DataTableSpec reportSpec() {
        return new DataTableSpec(Columns.text("Kind"), Columns.text("Text"));
    }

    private static Meaning kernelMeaning(Inputs inputs) {
        return inputs.isWired(KERNEL) ? inputs.kernelSpec(KERNEL).meaning() : Meaning.UNKNOWN;
    }

    private static void configure(PatternFinderSettings settings, Setup setup) {
        if (!setup.isWired(RECORDS) && !setup.isWired(KERNEL)) {
            throw new BadInputException("Connect a table of records, a kernel, or both.");
        }
        Meaning meaning = kernelMeaning(setup);
        if (setup.isWired(RECORDS)) {
            PatternColumn records = setup.column(RECORDS, settings.recordColumn, "records");
            records.requireLengthOf(meaning, "kernel");
            meaning = meaning.or(records.meaning());
        }
        setup.output(0, patternSpec(meaning));
        setup.output(1, reportSpec());
    }

    private static void execute(PatternFinderSettings settings, Execution execution) {
        settings.finder().hardware().requireBackend();
        Progress progress = execution.progress();
        if (!execution.isWired(RECORDS)) {
            write(settings.finder().fromKernel(execution.kernel(KERNEL), List.of(), progress), kernelMeaning(execution),
                    execution);
            return;
        }
        PatternRows records = execution.patterns(RECORDS, settings.recordColumn, "records").required();
        write(execution.isWired(KERNEL)
                ? settings.finder().fromBoth(execution.kernel(KERNEL), records.patterns(), progress)
                : settings.finder().fromRecords(records.patterns(), progress),
                kernelMeaning(execution).or(records.meaning()), execution);
    }

    private static void write(Finding finding, Meaning meaning, Execution execution) {
        double[] scores = finding.scores();
        execution.write(0, patternSpec(meaning), table -> IntStream.range(0, scores.length)
                .forEach(id -> table.add(id, finding.patterns().get(id), scores[id], finding.trust().words())));
        execution.write(1, reportSpec(), table -> {
            finding.report().forEach(sentence -> table.add("Report", sentence));
            finding.warnings().forEach(warning -> table.add("Warning", warning));
        });
        execution.logWarnings(finding.notices());
        execution.warn(finding.patterns().isEmpty() && finding.warnings().isEmpty() ? finding.report()
                : finding.warnings());
        List<Panel> panels = new ArrayList<>(List.of(
                Panels.text("Report", Stream.concat(finding.report().stream(), finding.warnings().stream()).toList()),
                Panels.gallery(List.of(PatternList.named("Found", finding.patterns(), meaning)),
                        execution.progress())));
        finding.estimate().ifPresent(estimate -> panels.add(
                Panels.estimator(estimate.eigenvalues(), estimate.rank(), estimate.noiseEdge())));
        execution.show(Panels.group("Pattern Finder", panels));
    }
}
