package org.ldam.knime.node.encoder;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.knime.core.data.BooleanValue;
import org.knime.core.data.DataCell;
import org.knime.core.data.DataColumnSpec;
import org.knime.core.data.DataRow;
import org.knime.core.data.DataTableSpec;
import org.knime.core.data.DoubleValue;
import org.knime.core.data.StringValue;
import org.ldam.core.BadInputException;
import org.ldam.io.Coding;
import org.ldam.knime.table.Cells;
import org.ldam.knime.table.Meaning;
import org.ldam.knime.table.Rows;
import org.ldam.patterns.Pattern;

/** A pattern from many columns. The threshold applies to the numeric ones alone. */
final class ColumnsSource implements PatternSource {
    private final List<Slot> slots = new ArrayList<>();
    private final Coding.Encoder numbers;
    private final Coding.Encoder flags;
    private final List<Slot> numberSlots;
    private final List<Slot> flagSlots;
    private final List<String> nominal = new ArrayList<>();
    private final List<String> withoutDomain = new ArrayList<>();
    private final Set<Integer> columns = new HashSet<>();

    /**
     * One entry of the pattern.
     *
     * @param plus for a text column, the text that stands for +1
     */
    private record Slot(int column, Meaning.Entry entry, boolean numeric, Optional<Predicate<String>> plus) {
        double value(DataRow row) {
            DataCell cell = row.getCell(column);
            if (plus.isEmpty() || cell.isMissing()) {
                return Cells.number(cell);
            }
            return plus.get().test(((StringValue) cell).getStringValue()) ? 1 : 0;
        }
    }

    ColumnsSource(DataTableSpec spec, List<String> names, Coding coding) {
        if (names.isEmpty()) {
            throw new BadInputException("No column is chosen. Include a numeric, boolean or nominal column, or set the "
                    + "source to One cell.");
        }
        names.stream().mapToInt(spec::findColumnIndex).sorted().forEach(index -> add(index, spec.getColumnSpec(index)));
        numbers = coding.encoder();
        flags = new Coding(OptionalDouble.empty(), coding.missing()).encoder();
        numberSlots = slots.stream().filter(Slot::numeric).toList();
        flagSlots = slots.stream().filter(slot -> !slot.numeric()).toList();
    }

    static boolean accepts(DataColumnSpec column) {
        return column.getType().isCompatible(DoubleValue.class) || column.getType().isCompatible(StringValue.class);
    }

    private void add(int index, DataColumnSpec column) {
        columns.add(index);
        String name = column.getName();
        if (column.getType().isCompatible(DoubleValue.class)) {
            slots.add(new Slot(index, Meaning.Entry.of(name), !column.getType().isCompatible(BooleanValue.class),
                    Optional.empty()));
        } else if (!column.getDomain().hasValues()) {
            withoutDomain.add(name);
        } else {
            addText(index, name, column.getDomain().getValues().stream()
                    .map(cell -> ((StringValue) cell).getStringValue()).sorted().toList());
        }
    }

    /** KNIME's CSV Reader reads true and false as text. */
    private void addText(int index, String name, List<String> values) {
        if (values.stream().allMatch(value -> value.matches("(?i)true|false"))) {
            slots.add(new Slot(index, Meaning.Entry.of(name), false, Optional.of("true"::equalsIgnoreCase)));
            return;
        }
        nominal.add(name);
        for (String value : values) {
            slots.add(new Slot(index, new Meaning.Entry(name, Optional.of(value)), false, Optional.of(value::equals)));
        }
    }

    @Override
    public Set<Integer> columns() {
        return columns;
    }

    @Override
    public Meaning meaning() {
        return withoutDomain.isEmpty()
                ? new Meaning(slots.size(), Optional.empty(), slots.stream().map(Slot::entry).toList())
                : Meaning.UNKNOWN;
    }

    @Override
    public Optional<Pattern> read(DataRow row) {
        if (!withoutDomain.isEmpty()) {
            throw BadInputException.of("Column \"%s\" is text with no list of possible values. Exclude it, convert it "
                    + "with String to Number, or insert a Domain Calculator.", withoutDomain.get(0));
        }
        if (flagSlots.isEmpty() || numberSlots.isEmpty()) {
            return encode(flagSlots.isEmpty() ? numbers : flags, slots, row);
        }
        return encode(numbers, numberSlots, row)
                .flatMap(ofNumbers -> encode(flags, flagSlots, row).map(ofFlags -> interleave(ofNumbers, ofFlags)));
    }

    private static Optional<Pattern> encode(Coding.Encoder encoder, List<Slot> some, DataRow row) {
        return encoder.encode(some.stream().mapToDouble(slot -> slot.value(row)).toArray(), Rows.key(row),
                i -> '"' + some.get(i).entry().column() + '"');
    }

    private Pattern interleave(Pattern ofNumbers, Pattern ofFlags) {
        int[] used = new int[2];
        return Pattern.of(slots.size(),
                i -> slots.get(i).numeric() ? ofNumbers.isSet(used[0]++) : ofFlags.isSet(used[1]++));
    }

    @Override
    public List<String> notes() {
        return Stream.concat(numbers.notes().stream(), flags.notes().stream()).distinct().toList();
    }

    @Override
    public List<String> warnings() {
        return nominal.isEmpty() || numberSlots.isEmpty() ? List.of() : List.of("The text in column \"" + nominal.get(0)
                + "\" became part of the pattern, with an entry for each value. If it is a label, exclude it.");
    }
}
