package org.ldam.knime.table;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonParseException;
import com.google.gson.JsonParser;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.knime.core.data.DataColumnProperties;
import org.knime.core.data.DataColumnSpec;
import org.knime.core.data.DataColumnSpecCreator;
import org.knime.core.data.vector.bitvector.DenseBitVectorCell;
import org.ldam.core.BadInputException;
import org.ldam.core.Parameter;
import org.ldam.patterns.Shape;

/**
 * What a pattern's entries stand for. It rides along as column properties, and in a kernel's spec.
 *
 * @param length N, or 0 while it is not known
 * @param entries the source of each entry, or nothing if the patterns did not come from columns
 */
public record Meaning(int length, Optional<Shape> shape, List<Entry> entries) {
    public static final Meaning UNKNOWN = ofLength(0);

    private static final String LENGTH = "ldam.length";
    private static final String WIDTH = "ldam.width";
    private static final String HEIGHT = "ldam.height";
    private static final String COLUMNS = "ldam.columns";

    /**
     * The source of one entry.
     *
     * @param category the value of a nominal column at which the entry is +1
     */
    public record Entry(String column, Optional<String> category) {
        public static Entry of(String column) {
            return new Entry(column, Optional.empty());
        }

        private JsonArray toJson() {
            JsonArray json = new JsonArray();
            json.add(column);
            category.ifPresent(json::add);
            return json;
        }

        private static Entry fromJson(JsonElement element) {
            JsonArray json = element.getAsJsonArray();
            return new Entry(json.get(0).getAsString(),
                    json.size() > 1 ? Optional.of(json.get(1).getAsString()) : Optional.empty());
        }
    }

    public Meaning {
        entries = List.copyOf(entries);
    }

    public static Meaning ofLength(int length) {
        return new Meaning(length, Optional.empty(), List.of());
    }

    public static Meaning ofImage(Shape shape) {
        return new Meaning(shape.length(), Optional.of(shape), List.of());
    }

    public static Meaning of(DataColumnSpec column) {
        return fromProperties(key -> column.getProperties().getProperty(key, ""));
    }

    /** Reads what {@link #properties} wrote. An absent property is the empty string. */
    public static Meaning fromProperties(UnaryOperator<String> property) {
        try {
            Optional<Shape> shape = property.apply(WIDTH).isEmpty() ? Optional.empty() : Optional.of(
                    new Shape(Integer.parseInt(property.apply(WIDTH)), Integer.parseInt(property.apply(HEIGHT))));
            List<Entry> entries = property.apply(COLUMNS).isEmpty() ? List.of() : JsonParser.parseString(
                    property.apply(COLUMNS)).getAsJsonArray().asList().stream().map(Entry::fromJson).toList();
            return new Meaning(property.apply(LENGTH).isEmpty() ? 0 : Integer.parseInt(property.apply(LENGTH)), shape,
                    entries);
        } catch (NumberFormatException | JsonParseException | IllegalStateException e) {
            throw new BadInputException("The patterns' ldam.* properties are damaged. Run the node that made the "
                    + "patterns again.", e);
        }
    }

    public Map<String, String> properties() {
        Map<String, String> properties = new TreeMap<>();
        if (length > 0) {
            properties.put(LENGTH, Integer.toString(length));
        }
        shape.ifPresent(image -> {
            properties.put(WIDTH, Integer.toString(image.width()));
            properties.put(HEIGHT, Integer.toString(image.height()));
        });
        if (!entries.isEmpty()) {
            JsonArray json = new JsonArray();
            entries.forEach(entry -> json.add(entry.toJson()));
            properties.put(COLUMNS, json.toString());
        }
        return properties;
    }

    /** This, unless the patterns turn out to have another length: other nodes can change cells and keep properties. */
    public Meaning fitted(int actualLength) {
        return length == actualLength ? this : ofLength(actualLength);
    }

    /** This, with whatever it lacks taken from the meaning of other patterns of the same length. */
    public Meaning or(Meaning other) {
        return length != 0 && length != other.length ? this : new Meaning(other.length, shape.or(other::shape),
                entries.isEmpty() ? other.entries : entries);
    }

    /** The entries' sources, with x1, x2 and so on for those that have no name. */
    public List<Entry> entriesOrNumbered() {
        return IntStream.range(0, length).mapToObj(i -> i < entries.size() && !entries.get(i).column().isBlank()
                ? entries.get(i) : Entry.of("x" + (i + 1))).toList();
    }

    /** The same entries as rows of an image. A width of 0 changes nothing. */
    public Meaning withWidth(int width) {
        if (width == 0) {
            return this;
        }
        Parameter.IMAGE_WIDTH.check(width);
        return length == 0 ? this : new Meaning(length, Optional.of(Shape.of(width, length)), entries);
    }

    /** Throws if both lengths are known and differ. */
    public void requireSameLength(String what, Meaning other, String otherWhat) {
        if (length != 0 && other.length != 0 && length != other.length) {
            throw BadInputException.of("The %s have length %d, but the length of the %s is %d. Connect inputs of one "
                    + "length.", what, length, otherWhat, other.length);
        }
    }

    /** A bit vector column with this meaning. */
    public DataColumnSpec column(String name) {
        DataColumnSpecCreator creator = new DataColumnSpecCreator(name, DenseBitVectorCell.TYPE);
        creator.setProperties(new DataColumnProperties(properties()));
        return creator.createSpec();
    }

    public DataColumnSpec column() {
        return column(Columns.PATTERN);
    }
}
