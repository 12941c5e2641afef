package org.ldam.sweep;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.ldam.core.BadInputException;

/** Every combination of some values on some axes. The axis that was added last changes fastest. Immutable. */
public final class Grid {
    /** One setting: the defaults. */
    public static final Grid DEFAULTS = new Grid(List.of(Map.of()));

    private final List<Map<Axis, Double>> points;

    private Grid(List<Map<Axis, Double>> points) {
        this.points = points;
    }

    public Grid with(Axis axis, double... values) {
        if (values.length == 0) {
            throw BadInputException.of("%s has no values. Give it at least one.", axis.flag());
        }
        if (points.get(0).containsKey(axis)) {
            throw BadInputException.of("%s is in the grid twice. Give all its values in one list.", axis.flag());
        }
        Sweep.checkSize((double) points.size() * values.length);
        List<Map<Axis, Double>> longer = new ArrayList<>();
        for (Map<Axis, Double> point : points) {
            for (double value : values) {
                Map<Axis, Double> next = new EnumMap<>(Axis.class);
                next.putAll(point);
                next.put(axis, value);
                longer.add(next);
            }
        }
        return new Grid(longer);
    }

    /** Reads {@code NAME=V1,V2,...}, where a value may also be a range {@code FROM:TO:STEP} with its ends. */
    public Grid with(String text) {
        int equals = text.indexOf('=');
        if (equals < 0) {
            throw BadInputException.of("\"%s\" has no values. Write it as NAME=V1,V2,...", text);
        }
        Axis axis = Axis.named(text.substring(0, equals));
        return with(axis, Arrays.stream(text.substring(equals + 1).split(",", -1))
                .flatMap(item -> item.contains(":") ? range(axis, item).stream() : List.of(item).stream())
                .mapToDouble(axis::parse).toArray());
    }

    public List<Setting> settings() {
        return points.stream().map(Setting::of).toList();
    }

    /** In decimal arithmetic, so that 0:0.3:0.1 ends at the very 0.3 that a user would type. */
    private static List<String> range(Axis axis, String text) {
        List<BigDecimal> parts;
        try {
            parts = Arrays.stream(text.split(":", -1)).map(part -> BigDecimal.valueOf(Double.parseDouble(part)))
                    .toList();
        } catch (NumberFormatException e) {
            parts = List.of();
        }
        if (parts.size() != 3 || parts.get(2).signum() <= 0 || parts.get(0).compareTo(parts.get(1)) > 0) {
            throw BadInputException.of("%s has the range \"%s\". Write it as FROM:TO:STEP, going up.", axis.flag(),
                    text);
        }
        Sweep.checkSize(parts.get(1).subtract(parts.get(0)).divideToIntegralValue(parts.get(2)).doubleValue() + 1);
        List<String> values = new ArrayList<>();
        for (BigDecimal value = parts.get(0); value.compareTo(parts.get(1)) <= 0; value = value.add(parts.get(2))) {
            values.add(value.toString());
        }
        return values;
    }
}
