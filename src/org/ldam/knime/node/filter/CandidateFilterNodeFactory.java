package org.ldam.knime.node.filter;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.knime.core.data.DataRow;
import org.knime.core.data.DataTableSpec;
import org.knime.core.node.NodeFactory.NodeType;
import org.knime.node.DefaultNodeFactory;
import org.ldam.candidates.CandidateFilter;
import org.ldam.candidates.Filtered;
import org.ldam.candidates.Verdict;
import org.ldam.core.Numbers;
import org.ldam.kernel.Kernel;
import org.ldam.kernel.KernelKind;
import org.ldam.kernel.Spectrum;
import org.ldam.knime.port.KernelPortObject;
import org.ldam.knime.support.Execution;
import org.ldam.knime.support.Nodes;
import org.ldam.knime.support.Setup;
import org.ldam.knime.table.Columns;
import org.ldam.knime.table.PatternColumn;
import org.ldam.knime.table.Rows;
import org.ldam.knime.webui.NodeViews;
import org.ldam.view.Panels;

public final class CandidateFilterNodeFactory extends DefaultNodeFactory {
    /** Eigenvalues this far from 1 move a pattern's score by as much as the default threshold allows for noise. */
    private static final double BARELY_DREAMED = 0.1;

    public CandidateFilterNodeFactory() {
        super(Nodes.describe("Candidate Filter", "Keeps the candidates that are patterns, each once.", """
                <p>Scores each candidate by how much of it lies in the space that the stored patterns span, and rejects
                the low scores. Then, from the best score down, it drops the repeats. It needs no knowledge of the true
                patterns.</p>
                <p>Among patterns that resemble each other, a few blends can score almost 1 and pass. Only the Kernel
                Factorizer's certificate can rule those out.</p>""")
                .ports(ports -> ports
                        .addInputTable("Candidates", "Usually from the L-Layer Relaxation.")
                        .addInputPort("Kernel", "A dreamed or estimated kernel.", KernelPortObject.type())
                        .addOutputTable("Kept", "The distinct accepted candidates with their Score, best first.")
                        .addOutputTable("Rejected", "The others, with the Reason (Low score or Duplicate) and the "
                                + "row that a duplicate repeats."))
                .model(Nodes.model(CandidateFilterSettings.class, CandidateFilterNodeFactory::configure,
                        CandidateFilterNodeFactory::execute))
                .addView(NodeViews.of("The histogram of the scores, with the threshold."))
                .nodeType(NodeType.Manipulator).keywords("LDAM", "acceptance", "duplicates", "spurious"));
    }

    private static DataTableSpec keptSpec(PatternColumn column) {
        return column.rewritten(Columns.number(Columns.SCORE));
    }

    private static DataTableSpec rejectedSpec(PatternColumn column) {
        return Columns.append(keptSpec(column), Columns.text(Columns.REASON), Columns.text("Duplicate of"));
    }

    private static void configure(CandidateFilterSettings settings, Setup setup) {
        PatternColumn column = setup.column(0, settings.candidateColumn, "candidates");
        column.requireLengthOf(setup.kernelSpec(1).require("Insert a Dreaming node before this one.",
                KernelKind.DREAMED, KernelKind.ESTIMATED).meaning(), "kernel");
        setup.output(0, keptSpec(column));
        setup.output(1, rejectedSpec(column));
    }

    private static void execute(CandidateFilterSettings settings, Execution execution) {
        PatternColumn column = execution.column(0, settings.candidateColumn, "candidates");
        List<DataRow> rows = new ArrayList<>();
        execution.eachRow(0, execution.progress(0, 0.1), rows::add);
        Kernel kernel = execution.kernel(1);
        Spectrum projector = kernel.spectrum(execution.progress(0.1, 0.1));
        if (projector.distanceFromProjector() > BARELY_DREAMED) {
            execution.warn("The kernel's eigenvalues are up to " + Numbers.text(projector.distanceFromProjector())
                    + " away from 1, so patterns do not score 1. Dream for more steps, or use the exact limit.");
        }
        CandidateFilter filter = settings.filter(kernel.acceptance());
        Filtered filtered = filter.apply(
                rows.stream().map(row -> column.read(row, kernel.length(), "the kernel")).toList(), projector,
                execution.progress(0.1, 1));
        execution.write(0, keptSpec(column), table -> filtered.verdicts().stream()
                .filter(verdict -> verdict.fate() == Verdict.Fate.KEPT).forEach(verdict -> {
                    DataRow row = rows.get(verdict.index());
                    table.addAs(Rows.key(row), column.rewrite(row, verdict.pattern(), verdict.score()));
                }));
        execution.write(1, rejectedSpec(column), table -> filtered.verdicts().stream()
                .filter(verdict -> verdict.fate() != Verdict.Fate.KEPT).forEach(verdict -> {
                    DataRow row = rows.get(verdict.index());
                    boolean duplicate = verdict.fate() == Verdict.Fate.DUPLICATE;
                    table.addAs(Rows.key(row), column.rewrite(row, verdict.pattern(), verdict.score(),
                            duplicate ? Columns.DUPLICATE : Columns.LOW_SCORE,
                            duplicate ? Rows.key(rows.get(verdict.original())) : Optional.empty()));
                }));
        execution.show(Panels.filter(filtered, filter.acceptance()));
    }
}
