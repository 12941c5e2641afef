package org.ldam.knime.node.gallery;

import java.util.List;
import java.util.stream.IntStream;
import org.knime.core.node.BufferedDataTable;
import org.knime.core.node.NodeFactory.NodeType;
import org.knime.node.DefaultNodeFactory;
import org.ldam.knime.support.Execution;
import org.ldam.knime.support.Inputs;
import org.ldam.knime.support.Nodes;
import org.ldam.knime.support.Setup;
import org.ldam.knime.table.Meaning;
import org.ldam.knime.table.PatternRows;
import org.ldam.knime.webui.NodeViews;
import org.ldam.patterns.Pattern;
import org.ldam.view.Gallery;
import org.ldam.view.Panels;

public final class PatternGalleryNodeFactory extends DefaultNodeFactory {
    private static final List<String> NAMES = List.of("Patterns", "Second table", "Third table");

    public PatternGalleryNodeFactory() {
        super(Nodes.describe("Pattern Gallery", "Shows patterns as images, true beside recovered.", """
                <p>Draws each row as an image, or as a strip if it has no size. With more than one table, the first is
                taken as the truth: each row of the others stands beside its nearest true pattern, with its wrong bits
                marked.</p>""")
                .ports(ports -> ports
                        .addInputTable("Patterns", "The patterns to show; the true ones, if you compare.")
                        .addInputPort("Second table", "Patterns to compare with the first table.",
                                BufferedDataTable.TYPE_OPTIONAL)
                        .addInputPort("Third table", "More patterns to compare with it.",
                                BufferedDataTable.TYPE_OPTIONAL))
                .model(Nodes.model(PatternGallerySettings.class, PatternGalleryNodeFactory::configure,
                        PatternGalleryNodeFactory::execute))
                .addView(NodeViews.of("The patterns."))
                .nodeType(NodeType.Visualizer).keywords("LDAM", "images", "view"));
    }

    private static IntStream wired(Inputs inputs) {
        return IntStream.range(0, NAMES.size()).filter(inputs::isWired);
    }

    private static void configure(PatternGallerySettings settings, Setup setup) {
        Meaning first = setup.column(0, settings.firstColumn, "patterns").meaning().withWidth(settings.width);
        wired(setup).forEach(port -> setup.column(port, settings.columns().get(port), "patterns at input " + (port + 1))
                .requireLengthOf(first, "first table's patterns"));
    }

    private static void execute(PatternGallerySettings settings, Execution execution) {
        List<PatternRows> tables = wired(execution).mapToObj(port -> execution.patterns(port,
                settings.columns().get(port), "patterns at input " + (port + 1))).toList();
        Meaning meaning = tables.stream().map(PatternRows::meaning).reduce(Meaning.UNKNOWN, Meaning::or)
                .withWidth(settings.width);
        tables.forEach(rows -> Pattern.requireLength(rows.patterns(), rows.what(), meaning.length(), "the first row"));
        List<String> names = wired(execution).mapToObj(NAMES::get).toList();
        execution.show(Panels.gallery(IntStream.range(0, tables.size()).mapToObj(t -> new Gallery.Table(names.get(t),
                tables.get(t).keys(), tables.get(t).patterns(), meaning.shape())).toList(), execution.progress()));
    }
}
