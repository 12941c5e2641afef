package org.ldam.knime.node.scorer;

import java.util.ArrayList;
import java.util.List;
import org.knime.core.data.DataRow;
import org.knime.core.node.BufferedDataTable;
import org.knime.core.node.NodeFactory.NodeType;
import org.knime.node.DefaultNodeFactory;
import org.ldam.knime.support.Execution;
import org.ldam.knime.support.Inputs;
import org.ldam.knime.support.Nodes;
import org.ldam.knime.support.Setup;
import org.ldam.knime.table.Columns;
import org.ldam.knime.table.Meaning;
import org.ldam.knime.table.PatternColumn;
import org.ldam.knime.table.PatternRows;
import org.ldam.knime.table.Rows;
import org.ldam.knime.webui.NodeViews;
import org.ldam.patterns.Pattern;
import org.ldam.score.Score;
import org.ldam.score.Scorer;
import org.ldam.view.Gallery;
import org.ldam.view.Panels;

public final class ReconstructionScorerNodeFactory extends DefaultNodeFactory {
    private static final int KEPT = 0;
    private static final int TRUTH = 1;
    private static final int REJECTED = 2;

    public ReconstructionScorerNodeFactory() {
        super(Nodes.describe("Reconstruction Scorer", "Compares recovered patterns with the true ones.", """
                <p>Finds the nearest true pattern of each kept candidate. Its quality is the size of their overlap: 1
                when they are equal or opposite, and about 0 when they are unrelated.</p>
                <p>With the rejected candidates too, it fills the paper's confusion matrix, which shows how well the
                acceptance threshold tells patterns from spurious states. Duplicates passed that threshold, so they
                count as accepted.</p>""")
                .ports(ports -> ports
                        .addInputTable("Kept", "The recovered patterns.")
                        .addInputTable("True patterns", "The patterns that were hidden.")
                        .addInputPort("Rejected", "The Candidate Filter's second output.",
                                BufferedDataTable.TYPE_OPTIONAL)
                        .addOutputTable("Matches", "Each kept row with its nearest pattern's RowID, its quality and "
                                + "its wrong bits.")
                        .addOutputTable("Summary", "One row. Found is the share of the true patterns that came back, "
                                + "and Quality the mean over the kept rows.")
                        .addOutputTable("Confusion matrix", "Accepted and rejected candidates, as counts and as "
                                + "shares of their row."))
                .model(Nodes.model(ReconstructionScorerSettings.class, ReconstructionScorerNodeFactory::configure,
                        ReconstructionScorerNodeFactory::execute))
                .addView(NodeViews.of("The overlap matrix, the histogram of the qualities, and the confusion matrix."))
                .nodeType(NodeType.Other).keywords("LDAM", "overlap", "quality", "confusion matrix"));
    }

    private static void configure(ReconstructionScorerSettings settings, Setup setup) {
        Meaning truth = setup.column(TRUTH, settings.truthColumn, "true patterns").meaning();
        setup.column(KEPT, settings.keptColumn, "kept candidates").requireLengthOf(truth, "true patterns");
        if (setup.isWired(REJECTED)) {
            rejectedColumn(settings, setup).requireLengthOf(truth, "true patterns");
        }
        setup.output(0, ScoreTables.matchSpec(setup.tableSpec(KEPT)));
        setup.output(1, ScoreTables.summarySpec());
        setup.output(2, ScoreTables.confusionSpec());
    }

    private static PatternColumn rejectedColumn(ReconstructionScorerSettings settings, Inputs inputs) {
        return inputs.column(REJECTED, settings.rejectedColumn, "rejected candidates");
    }

    private static void execute(ReconstructionScorerSettings settings, Execution execution) {
        PatternRows truth = execution.patterns(TRUTH, settings.truthColumn, "true patterns").required();
        List<DataRow> keptRows = Rows.all(execution.table(KEPT), execution.progress(0, 0.1));
        List<Pattern> kept = keptRows.stream()
                .map(execution.column(KEPT, settings.keptColumn, "kept candidates")::read).toList();
        List<Pattern> duplicates = new ArrayList<>();
        List<Pattern> lowScores = new ArrayList<>();
        if (execution.isWired(REJECTED)) {
            PatternColumn column = rejectedColumn(settings, execution);
            int reason = column.spec().findColumnIndex(Columns.REASON);
            Rows.each(execution.table(REJECTED), execution.progress(0.1, 0.2), row -> {
                boolean duplicate = reason >= 0 && Columns.DUPLICATE.equals(row.getCell(reason).toString());
                (duplicate ? duplicates : lowScores).add(column.read(row));
            });
        }
        Score score = new Scorer(truth.patterns(), settings.matchOverlap).score(kept, duplicates, lowScores,
                execution.progress(0.2, 1));
        execution.write(0, ScoreTables.matchSpec(execution.tableSpec(KEPT)),
                table -> ScoreTables.writeMatches(score, keptRows, truth.keys(), table));
        execution.write(1, ScoreTables.summarySpec(), table -> ScoreTables.writeSummary(score, table));
        execution.write(2, ScoreTables.confusionSpec(), table -> ScoreTables.writeConfusion(score.confusion(), table));
        execution.show(Panels.scorer(score, new Gallery.Table("Kept", keptRows.stream().map(Rows::key).toList(), kept,
                truth.meaning().shape()), truth.named("True patterns")));
    }
}
