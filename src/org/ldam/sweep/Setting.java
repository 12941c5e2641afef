package org.ldam.sweep;

import java.io.Serializable;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.ldam.core.BadInputException;
import org.ldam.core.Stage;
import org.ldam.dynamics.Coupling;
import org.ldam.dynamics.Model;

/** A value for each axis. Two settings with the same values are equal, whether those were given or are defaults. */
public final class Setting implements Serializable {
    private static final long serialVersionUID = 1L;

    private final EnumMap<Axis, Double> values = new EnumMap<>(Axis.class);
    private final EnumSet<Axis> given = EnumSet.noneOf(Axis.class);

    private Setting(Map<Axis, ? extends Number> chosen) {
        given.addAll(chosen.keySet());
        boolean miniBatches = given.stream().anyMatch(Axis::isMiniBatch);
        for (Axis axis : Axis.values()) {
            if (miniBatches || !axis.isMiniBatch()) {
                Number number = chosen.get(axis);
                // Adding zero turns −0 into 0.
                double value = number == null ? axis.parameter().defaultValue() : number.doubleValue() + 0.0;
                axis.check(value);
                values.put(axis, value);
            }
        }
        if (miniBatches) {
            double examples = value(Axis.PATTERN_COUNT) * value(Axis.EXAMPLES);
            if (examples < value(Axis.BATCH_SIZE) || examples > Integer.MAX_VALUE) {
                throw BadInputException.of("pattern-count × examples is %.0f. Bring it between batch-size, which is "
                        + "%d, and %d.", examples, count(Axis.BATCH_SIZE), Integer.MAX_VALUE);
            }
        }
    }

    /** The rest take their defaults. The mixtures are Gaussian unless an axis of the mini-batches is given. */
    public static Setting of(Map<Axis, ? extends Number> values) {
        return new Setting(values);
    }

    public Setting with(Axis axis, double value) {
        Map<Axis, Double> chosen = new EnumMap<>(values);
        chosen.keySet().retainAll(given);
        chosen.put(axis, value);
        return new Setting(chosen);
    }

    /** False only for the axes of the mini-batches, where the mixtures are Gaussian. */
    public boolean has(Axis axis) {
        return values.containsKey(axis);
    }

    /** NaN unless the setting {@link #has} the axis. */
    public double value(Axis axis) {
        return values.getOrDefault(axis, Double.NaN);
    }

    public int count(Axis axis) {
        return (int) value(axis);
    }

    Set<Axis> given() {
        return EnumSet.copyOf(given);
    }

    Model model() {
        return new Model(count(Axis.LAYERS), value(Axis.BETA), value(Axis.LAMBDA), value(Axis.FIELD),
                count(Axis.LINEAR) == 1 ? Coupling.LINEAR : Coupling.SQUARED);
    }

    /** Stands for the values in a seed. Part of every result: never change it. */
    long key() {
        long key = 0;
        for (Map.Entry<Axis, Double> entry : values.entrySet()) {
            key = Stage.split(Stage.split(key, entry.getKey().flag().hashCode()),
                    Double.doubleToLongBits(entry.getValue()));
        }
        return key;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Setting that && values.equals(that.values);
    }

    @Override
    public int hashCode() {
        return Long.hashCode(key());
    }

    /** The values that were given, as in {@code layers=3 beta=2}. */
    @Override
    public String toString() {
        return given.isEmpty() ? "the defaults" : given.stream()
                .map(axis -> axis.flag() + "=" + Column.text(value(axis))).collect(Collectors.joining(" "));
    }
}
