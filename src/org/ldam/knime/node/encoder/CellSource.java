package org.ldam.knime.node.encoder;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.knime.core.data.DataCell;
import org.knime.core.data.DataColumnSpec;
import org.knime.core.data.DataRow;
import org.knime.core.data.DataTableSpec;
import org.knime.core.data.DataType;
import org.knime.core.data.DoubleValue;
import org.knime.core.data.StringValue;
import org.knime.core.data.collection.ListDataValue;
import org.knime.core.data.image.png.PNGImageValue;
import org.ldam.core.BadInputException;
import org.ldam.core.Parameter;
import org.ldam.io.Coding;
import org.ldam.io.Png;
import org.ldam.knime.table.Cells;
import org.ldam.knime.table.Meaning;
import org.ldam.knime.table.PatternColumn;
import org.ldam.knime.table.Rows;
import org.ldam.patterns.Pattern;

/** A pattern from one cell: a list, a bit string or an image. */
final class CellSource implements PatternSource {
    private final int index;
    private final String name;
    private final Coding.Missing missing;
    private final Coding.Encoder encoder;
    private Meaning meaning = Meaning.UNKNOWN;

    CellSource(DataTableSpec spec, String choice, Coding coding) {
        name = PatternColumn.AUTOMATIC.equals(choice) ? guess(spec) : choice;
        index = spec.findColumnIndex(name);
        if (index < 0 || !accepts(spec.getColumnSpec(index))) {
            throw BadInputException.of("The table has no list, text or PNG column \"%s\". Choose another.", name);
        }
        missing = coding.missing();
        encoder = (isText(spec.getColumnSpec(index)) ? Coding.AUTO : coding).encoder();
    }

    static boolean accepts(DataColumnSpec column) {
        DataType type = column.getType();
        return isText(column) || type.isCompatible(PNGImageValue.class) || (type.isCompatible(ListDataValue.class)
                && type.getCollectionElementType().isCompatible(DoubleValue.class));
    }

    private static boolean isText(DataColumnSpec column) {
        return column.getType().isCompatible(StringValue.class);
    }

    private static String guess(DataTableSpec spec) {
        List<DataColumnSpec> all = spec.stream().filter(CellSource::accepts).toList();
        List<DataColumnSpec> likely = all.size() == 1 ? all : all.stream().filter(column -> !isText(column)).toList();
        if (likely.size() != 1) {
            throw new BadInputException(all.isEmpty() ? "The table has no list, text or PNG column. Set the source to "
                    + "Columns." : "Several columns could hold the patterns. Choose one.");
        }
        return likely.get(0).getName();
    }

    @Override
    public Set<Integer> columns() {
        return Set.of(index);
    }

    @Override
    public Meaning meaning() {
        return meaning;
    }

    @Override
    public Optional<Pattern> read(DataRow row) {
        DataCell cell = row.getCell(index);
        try {
            if (cell.isMissing()) {
                if (missing == Coding.Missing.SKIP_ROW) {
                    return Optional.empty();
                }
                throw new BadInputException("The cell is missing. Fill it, or set missing cells to Skip row.");
            }
            if (cell instanceof PNGImageValue png) {
                Png.Grey image = Png.decode(png.getImageContent().getByteArray());
                see(Meaning.ofImage(image.shape()));
                return Optional.of(encoder.encode(image));
            }
        } catch (BadInputException e) {
            throw e.at(place(row));
        }
        double[] values = cell instanceof ListDataValue list
                ? IntStream.range(0, list.size()).mapToDouble(i -> Cells.number(list.get(i))).toArray()
                : bits(((StringValue) cell).getStringValue().strip(), row);
        try {
            Parameter.LENGTH.check(values.length);
            see(Meaning.ofLength(values.length));
        } catch (BadInputException e) {
            throw e.at(place(row));
        }
        return encoder.encode(values, Rows.key(row), i -> '"' + name + "\", entry " + (i + 1));
    }

    private double[] bits(String text, DataRow row) {
        return text.chars().mapToDouble(character -> switch (character) {
            case '1', '+' -> 1;
            case '0' -> 0;
            case '-' -> -1;
            default -> throw BadInputException.of("The text holds \"%c\". Use 0 and 1 alone, or + and -.", character)
                    .at(place(row));
        }).toArray();
    }

    private void see(Meaning found) {
        if (meaning.length() != 0 && !meaning.equals(found)) {
            throw BadInputException.of("The cell holds %s, but earlier ones hold %s. Make them one size.", size(found),
                    size(meaning));
        }
        meaning = found;
    }

    private static String size(Meaning of) {
        return of.shape().map(shape -> shape.width() + "×" + shape.height() + " pixels")
                .orElse(of.length() + " entries");
    }

    private String place(DataRow row) {
        return "Row " + Rows.key(row) + ", column \"" + name + '"';
    }

    @Override
    public List<String> notes() {
        return encoder.notes();
    }

    @Override
    public List<String> warnings() {
        return List.of();
    }
}
