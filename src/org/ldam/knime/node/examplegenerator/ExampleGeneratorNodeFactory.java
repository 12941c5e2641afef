package org.ldam.knime.node.examplegenerator;

import org.knime.core.data.DataTableSpec;
import org.knime.core.node.NodeFactory.NodeType;
import org.knime.node.DefaultNodeFactory;
import org.ldam.knime.support.Execution;
import org.ldam.knime.support.Inputs;
import org.ldam.knime.support.Nodes;
import org.ldam.knime.table.Columns;
import org.ldam.knime.table.PatternColumn;
import org.ldam.knime.table.Rows;
import org.ldam.patterns.Examples;
import org.ldam.patterns.Pattern;

public final class ExampleGeneratorNodeFactory extends DefaultNodeFactory {
    private static final String DEFAULT_KEY = "Row";

    public ExampleGeneratorNodeFactory() {
        super(Nodes.describe("Example Generator", "Makes noisy copies of patterns.", """
                <p>Turns each pattern into M examples by flipping entries at random. The examples are a data set in
                which the patterns are hidden: feed them to a Mixture Generator for mini-batches, or to a Pattern
                Finder as records.</p>
                <p>A row's noise depends on the seed and on its RowID, so it is the same inside a loop.</p>""")
                .ports(ports -> ports
                        .addInputTable("Patterns", "The patterns to copy.")
                        .addOutputTable("Examples", "M rows for each pattern, with its other columns and an Example "
                                + "ID."))
                .model(Nodes.model(ExampleGeneratorSettings.class,
                        (settings, setup) -> setup.output(0, spec(column(settings, setup))),
                        ExampleGeneratorNodeFactory::execute))
                .nodeType(NodeType.Manipulator).keywords("LDAM", "noise", "data set"));
    }

    private static PatternColumn column(ExampleGeneratorSettings settings, Inputs inputs) {
        return inputs.column(0, settings.patternColumn, "patterns");
    }

    private static DataTableSpec spec(PatternColumn column) {
        return column.rewritten(Columns.whole("Example ID"));
    }

    private static void execute(ExampleGeneratorSettings settings, Execution execution) {
        PatternColumn column = column(settings, execution);
        Examples generator = settings.generator();
        execution.write(0, spec(column), table -> execution.eachRow(0, execution.progress(), row -> {
            Pattern pattern = column.read(row);
            String key = Rows.key(row);
            int stream = stream(key);
            for (int e = 0; e < settings.examples; e++) {
                table.addAs(key + "_" + e, column.rewrite(row, generator.example(pattern, stream, e), e));
            }
        }));
    }

    /** Row7 draws what the engine draws for pattern 7. Any other key has a stream of its own. */
    private static int stream(String key) {
        return key.matches(DEFAULT_KEY + "(0|[1-9]\\d{0,8})") ? Integer.parseInt(key.substring(DEFAULT_KEY.length()))
                : key.hashCode();
    }
}
