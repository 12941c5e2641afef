package org.ldam.knime.node.decoder;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.knime.core.data.DataTableSpec;
import org.knime.core.node.NodeFactory.NodeType;
import org.knime.node.DefaultNodeFactory;
import org.ldam.knime.support.Execution;
import org.ldam.knime.support.Nodes;
import org.ldam.knime.support.Setup;
import org.ldam.knime.table.Columns;
import org.ldam.knime.table.Meaning;
import org.ldam.knime.table.PatternColumn;
import org.ldam.knime.table.Rows;

public final class PatternDecoderNodeFactory extends DefaultNodeFactory {
    public PatternDecoderNodeFactory() {
        super(Nodes.describe("Pattern Decoder", "Turns patterns back into columns, lists or images.", """
                <p>The reverse of the Pattern Encoder. Use it to write patterns to a file, or to read them in the terms
                of your own table.</p>
                <p>A recovered pattern may set none of a nominal column's values, which gives a missing cell, or
                several, which are joined by a vertical bar.</p>""")
                .ports(ports -> ports
                        .addInputTable("Patterns", "The patterns to decode.")
                        .addOutputTable("Data", "The rows, with the decoded values in place of the pattern."))
                .model(Nodes.model(PatternDecoderSettings.class, PatternDecoderNodeFactory::configure,
                        PatternDecoderNodeFactory::execute))
                .nodeType(NodeType.Manipulator).keywords("LDAM", "bit vector", "expand", "PNG"));
    }

    private static void configure(PatternDecoderSettings settings, Setup setup) {
        PatternColumn column = setup.column(0, settings.patternColumn, "patterns");
        if (column.meaning().length() != 0 || settings.format != PatternDecoderSettings.Format.COLUMNS) {
            setup.output(0, spec(settings, column, Decoding.of(settings, column.meaning())));
        }
    }

    private static List<Integer> kept(PatternDecoderSettings settings, PatternColumn column) {
        return IntStream.range(0, column.spec().getNumColumns())
                .filter(index -> settings.keepColumns && index != column.index()).boxed().toList();
    }

    private static DataTableSpec spec(PatternDecoderSettings settings, PatternColumn column, Decoding decoding) {
        return Columns.join(kept(settings, column).stream().map(column.spec()::getColumnSpec).toList(),
                decoding.columns());
    }

    private static void execute(PatternDecoderSettings settings, Execution execution) {
        PatternColumn column = execution.column(0, settings.patternColumn, "patterns");
        Meaning meaning = Rows.until(execution.table(0), row -> true)
                .map(row -> column.meaning().fitted(column.read(row).length())).orElse(column.meaning());
        Decoding decoding = Decoding.of(settings, meaning);
        List<Integer> kept = kept(settings, column);
        execution.write(0, spec(settings, column, decoding),
                table -> execution.eachRow(0, execution.progress(), row -> table.addAs(Rows.key(row), Stream.concat(
                        kept.stream().map(row::getCell),
                        decoding.cells().apply(column.read(row, meaning.length(), "the first row")).stream())
                        .toList())));
    }
}
