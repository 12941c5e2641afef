package org.ldam.sweep;

import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;

/** Some rows of a sweep, to narrow down and to average. */
public record Slice(List<Result> rows) {
    public Slice {
        rows = List.copyOf(rows);
    }

    public Slice where(Axis axis, double value) {
        return new Slice(rows.stream().filter(row -> Double.compare(row.run().setting().value(axis), value) == 0)
                .toList());
    }

    /** The different values on an axis, going up. NaN, last, stands for the rows that it does not apply to. */
    public double[] values(Axis axis) {
        return rows.stream().mapToDouble(row -> row.run().setting().value(axis)).distinct().sorted().toArray();
    }

    /** The axes on which the rows differ. */
    public List<Axis> varied() {
        return Arrays.stream(Axis.values()).filter(axis -> values(axis).length > 1).toList();
    }

    /** A slice for each combination of values on these axes, in the order of the rows. */
    public List<Slice> by(List<Axis> axes) {
        return rows.stream().collect(Collectors.groupingBy(
                row -> axes.stream().map(row.run().setting()::value).toList(), LinkedHashMap::new, Collectors.toList()))
                .values().stream().map(Slice::new).toList();
    }

    /** The first row's values on these axes, as in {@code layers=3 beta=2}. */
    public String label(List<Axis> axes) {
        Result first = rows.get(0);
        return axes.stream().filter(first.run().setting()::has)
                .map(axis -> axis.flag() + "=" + first.text(axis.column())).collect(Collectors.joining(" "));
    }

    public double[] numbers(Column column) {
        return rows.stream().mapToDouble(row -> row.number(column)).toArray();
    }

    /** Over the rows in which the column is defined; NaN if there are none. */
    public double mean(Column column) {
        return defined(column).average().orElse(Double.NaN);
    }

    /** The sample standard deviation; NaN with fewer than two values. */
    public double deviation(Column column) {
        double mean = mean(column);
        long count = defined(column).count();
        return count < 2 ? Double.NaN
                : Math.sqrt(defined(column).map(value -> (value - mean) * (value - mean)).sum() / (count - 1));
    }

    /** The slices of {@link #by}, from the highest mean down, and those without one last. */
    public List<Slice> ranked(List<Axis> axes, Column column) {
        return by(axes).stream().sorted(Comparator.comparingDouble(slice -> -slice.mean(column))).toList();
    }

    private DoubleStream defined(Column column) {
        return Arrays.stream(numbers(column)).filter(Double::isFinite);
    }
}
