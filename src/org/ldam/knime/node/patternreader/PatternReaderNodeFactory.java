package org.ldam.knime.node.patternreader;

import java.util.Optional;
import org.knime.core.data.DataTableSpec;
import org.knime.core.node.NodeFactory.NodeType;
import org.knime.node.DefaultNodeFactory;
import org.ldam.io.PatternFile;
import org.ldam.io.PatternTable;
import org.ldam.knime.support.Execution;
import org.ldam.knime.support.Nodes;
import org.ldam.knime.support.Preview;
import org.ldam.knime.support.Setup;
import org.ldam.knime.table.Columns;
import org.ldam.knime.table.Meaning;
import org.ldam.knime.table.PatternList;
import org.ldam.knime.webui.NodeViews;
import org.ldam.patterns.Pattern;

public final class PatternReaderNodeFactory extends DefaultNodeFactory {
    public PatternReaderNodeFactory() {
        super(Nodes.describe("Pattern Reader", "Reads patterns or records from a file, or from a folder of images.", """
                <p>Reads a pattern a row from a text file (with commas, semicolons, tabs or spaces) or from NumPy's
                .npy, or a pattern an image from a folder of PNG files: for a folder, type or paste its path. It finds
                the header and the row names by itself, and stops with a message where the file is ambiguous. The
                command line reads files in just the same way.</p>""")
                .ports(ports -> ports
                        .addOutputTable("Patterns", "A pattern a row, with its Pattern ID, and its Name if the file "
                                + "gives one."))
                .model(Nodes.model(PatternReaderSettings.class, PatternReaderNodeFactory::configure,
                        PatternReaderNodeFactory::execute))
                .addView(NodeViews.of("How the file was read, and the first patterns."))
                .nodeType(NodeType.Source).keywords("LDAM", "CSV", "NumPy", "npy", "PNG"));
    }

    private static DataTableSpec spec(Meaning meaning) {
        return PatternList.spec(meaning, Columns.text("Name"));
    }

    private static void configure(PatternReaderSettings settings, Setup setup) {
        settings.requireFile();
        setup.output(0, spec(Meaning.UNKNOWN));
    }

    private static void execute(PatternReaderSettings settings, Execution execution) {
        PatternTable read = PatternFile.read(settings.file(),
                settings.missing.coding(settings.useThreshold, settings.threshold), settings.layout(),
                execution.progress(0, 0.8));
        Meaning meaning = new Meaning(Pattern.commonLength(read.rows(), "patterns"), read.shape(),
                read.columnNames().stream().map(Meaning.Entry::of).toList()).withWidth(settings.width);
        Preview preview = new Preview(meaning);
        execution.write(0, spec(meaning), table -> {
            for (int id = 0; id < read.rows().size(); id++) {
                Optional<String> name = read.rowNames().isEmpty() ? Optional.empty()
                        : Optional.of(read.rowNames().get(id));
                table.add(id, read.rows().get(id), name);
                preview.add(name.orElse("Row" + id), read.rows().get(id));
            }
        });
        preview.show(read.notes(), execution);
    }
}
