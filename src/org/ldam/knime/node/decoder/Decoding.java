package org.ldam.knime.node.decoder;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.knime.core.data.DataCell;
import org.knime.core.data.DataColumnSpec;
import org.knime.core.data.DataType;
import org.knime.core.data.collection.ListCell;
import org.knime.core.data.image.png.PNGImageCellFactory;
import org.ldam.core.BadInputException;
import org.ldam.io.Png;
import org.ldam.knime.table.Cells;
import org.ldam.knime.table.Columns;
import org.ldam.knime.table.Meaning;
import org.ldam.patterns.Pattern;

/** The columns that patterns of one meaning become, and how to fill them. */
record Decoding(List<DataColumnSpec> columns, Function<Pattern, List<DataCell>> cells) {
    /** Beyond this, KNIME's tables become too slow to be of use. */
    private static final int MAX_COLUMNS = 100_000;

    static Decoding of(PatternDecoderSettings settings, Meaning meaning) {
        DataCell plus = settings.values.cell(true);
        DataCell minus = settings.values.cell(false);
        return switch (settings.format) {
            case COLUMNS -> columns(meaning, settings.values.type(), plus, minus);
            case LIST -> new Decoding(List.of(Columns.of("Values", ListCell.getCollectionType(settings.values.type()))),
                    pattern -> List.of(Cells.of(IntStream.range(0, pattern.length())
                            .mapToObj(i -> pattern.isSet(i) ? plus : minus).toList())));
            case IMAGE -> image(meaning.withWidth(settings.width));
        };
    }

    private static Decoding image(Meaning meaning) {
        if (meaning.length() != 0 && meaning.shape().isEmpty()) {
            throw new BadInputException("The patterns carry no image size. Set the image width.");
        }
        return new Decoding(List.of(Columns.of("Image", PNGImageCellFactory.TYPE)),
                pattern -> List.of(PNGImageCellFactory.create(Png.encode(pattern, meaning.shape().orElseThrow()))));
    }

    private static Decoding columns(Meaning meaning, DataType type, DataCell plus, DataCell minus) {
        if (meaning.length() > MAX_COLUMNS) {
            throw BadInputException.of("The patterns have %d entries, and the limit is %d columns. Set the output to "
                    + "List.", meaning.length(), MAX_COLUMNS);
        }
        List<Meaning.Entry> entries = meaning.entriesOrNumbered();
        List<DataColumnSpec> columns = new ArrayList<>();
        List<Function<Pattern, DataCell>> readers = new ArrayList<>();
        int next = 0;
        while (next < entries.size()) {
            int first = next++;
            Meaning.Entry entry = entries.get(first);
            if (entry.category().isEmpty()) {
                columns.add(Columns.of(entry.column(), type));
                readers.add(pattern -> pattern.isSet(first) ? plus : minus);
            } else {
                while (next < entries.size() && entries.get(next).column().equals(entry.column())) {
                    next++;
                }
                int end = next;
                columns.add(Columns.text(entry.column()));
                readers.add(pattern -> category(pattern, entries, first, end));
            }
        }
        return new Decoding(columns, pattern -> readers.stream().map(reader -> reader.apply(pattern)).toList());
    }

    /** A recovered pattern may set none of a column's values, or several. */
    private static DataCell category(Pattern pattern, List<Meaning.Entry> entries, int from, int to) {
        List<String> set = IntStream.range(from, to).filter(pattern::isSet)
                .mapToObj(i -> entries.get(i).category().orElseThrow()).toList();
        return set.isEmpty() ? DataType.getMissingCell() : Cells.of(String.join(" | ", set));
    }
}
