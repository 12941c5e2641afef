package org.ldam.knime.node.matcher;

import org.knime.core.data.DataTableSpec;
import org.knime.core.node.NodeFactory.NodeType;
import org.knime.node.DefaultNodeFactory;
import org.ldam.knime.support.Execution;
import org.ldam.knime.support.Inputs;
import org.ldam.knime.support.Nodes;
import org.ldam.knime.support.Setup;
import org.ldam.knime.table.Columns;
import org.ldam.knime.table.PatternColumn;
import org.ldam.knime.table.PatternRows;
import org.ldam.records.PatternMatcher;

public final class PatternMatcherNodeFactory extends DefaultNodeFactory {
    public PatternMatcherNodeFactory() {
        super(Nodes.describe("Pattern Matcher", "Assigns each record to its nearest pattern.", """
                <p>Joins recovered patterns back to your own rows. Each record gets the pattern with which it overlaps
                most, of either sign, and the weights with which all the patterns blend into it, by least squares.
                Split Collection Column turns the weights into columns.</p>""")
                .ports(ports -> ports
                        .addInputTable("Records", "The rows to match.")
                        .addInputTable("Patterns", "The patterns to match them with.")
                        .addOutputTable("Matches", "Each record with its Best pattern's RowID, their Overlap from −1 "
                                + "to 1, and the Coefficients, in the patterns' order."))
                .model(Nodes.model(PatternMatcherSettings.class, PatternMatcherNodeFactory::configure,
                        PatternMatcherNodeFactory::execute))
                .nodeType(NodeType.Predictor).keywords("LDAM", "assign", "cluster", "nearest"));
    }

    private static DataTableSpec spec(Inputs inputs) {
        return Columns.append(inputs.tableSpec(0), Columns.text("Best pattern"), Columns.number("Overlap"),
                Columns.numbers("Coefficients"));
    }

    private static void configure(PatternMatcherSettings settings, Setup setup) {
        setup.column(0, settings.recordColumn, "records")
                .requireLengthOf(setup.column(1, settings.patternColumn, "patterns").meaning(), "patterns");
        setup.output(0, spec(setup));
    }

    private static void execute(PatternMatcherSettings settings, Execution execution) {
        PatternRows patterns = execution.patterns(1, settings.patternColumn, "patterns").required();
        PatternMatcher matcher = new PatternMatcher(patterns.patterns(), execution.progress(0, 0.05));
        PatternColumn records = execution.column(0, settings.recordColumn, "records");
        execution.write(0, spec(execution), table -> execution.eachRow(0, execution.progress(0.05, 1), row -> {
            PatternMatcher.Matched matched = matcher.match(records.read(row, patterns.meaning().length(),
                    "each pattern"));
            table.extend(row, patterns.keys().get(matched.pattern()), matched.overlap(), matched.coefficients());
        }));
    }
}
