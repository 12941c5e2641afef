package org.ldam.knime.node.encoder;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.knime.core.data.DataTableSpec;
import org.knime.core.node.NodeFactory.NodeType;
import org.knime.node.DefaultNodeFactory;
import org.ldam.knime.support.Execution;
import org.ldam.knime.support.Inputs;
import org.ldam.knime.support.Nodes;
import org.ldam.knime.support.Preview;
import org.ldam.knime.support.Setup;
import org.ldam.knime.table.Columns;
import org.ldam.knime.table.Meaning;
import org.ldam.knime.table.Rows;
import org.ldam.knime.webui.NodeViews;

public final class PatternEncoderNodeFactory extends DefaultNodeFactory {
    public PatternEncoderNodeFactory() {
        super(Nodes.describe("Pattern Encoder", "Turns columns, lists, bit strings or images into patterns.", """
                <p>Brings your own data into the form that the other nodes read: one bit vector a row, in which a set
                bit is +1. The names of the encoded columns, or the size of the images, travel with the patterns, so
                that a Pattern Decoder can restore them.</p>""")
                .ports(ports -> ports
                        .addInputTable("Data", "A pattern or a record a row.")
                        .addOutputTable("Patterns", "The rows, with a Pattern column."))
                .model(Nodes.model(PatternEncoderSettings.class, PatternEncoderNodeFactory::configure,
                        PatternEncoderNodeFactory::execute))
                .addView(NodeViews.of("Which coding was taken, and the first patterns."))
                .nodeType(NodeType.Manipulator).keywords("LDAM", "bit vector", "binarize", "threshold"));
    }

    private static void configure(PatternEncoderSettings settings, Setup setup) {
        PatternSource source = settings.source(setup.tableSpec(0));
        setup.output(0, spec(setup.tableSpec(0), kept(settings, setup, source),
                source.meaning().withWidth(settings.width)));
    }

    private static List<Integer> kept(PatternEncoderSettings settings, Inputs inputs, PatternSource source) {
        return IntStream.range(0, inputs.tableSpec(0).getNumColumns())
                .filter(index -> !settings.removeColumns || !source.columns().contains(index)).boxed().toList();
    }

    private static DataTableSpec spec(DataTableSpec input, List<Integer> kept, Meaning meaning) {
        return Columns.join(kept.stream().map(input::getColumnSpec).toList(), List.of(meaning.column()));
    }

    private static void execute(PatternEncoderSettings settings, Execution execution) {
        // The size of a list or an image goes into the spec, and only a row can tell it.
        PatternSource probe = settings.source(execution.tableSpec(0));
        Rows.until(execution.table(0), row -> probe.read(row).isPresent());
        Meaning meaning = probe.meaning().withWidth(settings.width);
        PatternSource source = settings.source(execution.tableSpec(0));
        List<Integer> kept = kept(settings, execution, source);
        Preview preview = new Preview(meaning);
        execution.write(0, spec(execution.tableSpec(0), kept, meaning),
                table -> execution.eachRow(0, execution.progress(), row -> source.read(row).ifPresent(pattern -> {
                    table.addAs(Rows.key(row),
                            Stream.concat(kept.stream().<Object>map(row::getCell), Stream.of(pattern)).toList());
                    preview.add(Rows.key(row), pattern);
                })));
        execution.warn(source.warnings());
        preview.show(source.notes(), execution);
    }
}
