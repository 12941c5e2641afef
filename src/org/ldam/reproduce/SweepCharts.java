package org.ldam.reproduce;

import static org.ldam.view.Axis.linear;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.DoubleFunction;
import org.ldam.core.Numbers;
import org.ldam.sweep.Axis;
import org.ldam.sweep.Column;
import org.ldam.sweep.Slice;
import org.ldam.view.Charts;
import org.ldam.view.Panel;
import org.ldam.view.Panels;
import org.ldam.view.Series;

/** One column of a sweep against the axes that vary: curves, or heat maps, and the best settings. */
public final class SweepCharts {
    private static final int MOST_MAPS = 12;
    private static final int MOST_CURVES = 8;
    private static final int BEST_SETTINGS = 10;
    /** Settings that fill less of their grid than this were picked freely, and a heat map would be mostly holes. */
    private static final double LEAST_FILLING = 0.5;

    private SweepCharts() {
    }

    public static List<Panel> of(Slice results, Column column) {
        List<Axis> varied = results.varied();
        if (varied.isEmpty()) {
            return List.of(Charts.curves(column.name(), linear("Repetition"), scale(column),
                    List.of(Series.points(column.name(), results.numbers(Column.REPETITION),
                            results.numbers(column)))));
        }
        double cells = varied.stream().mapToDouble(axis -> results.values(axis).length).reduce(1, (a, b) -> a * b);
        List<Panel> panels = new ArrayList<>();
        if (varied.size() == 1) {
            panels.add(Charts.curves("Mean and standard deviation", label(varied.get(0)), scale(column),
                    List.of(curve(column.name(), results, varied.get(0), column))));
        } else if (results.by(varied).size() > LEAST_FILLING * cells) {
            panels.addAll(maps(results, varied, column));
        } else {
            panels.add(Panels.group("Every run, against each axis", varied.stream().map(axis -> Charts.curves("",
                    label(axis), scale(column), List.of(Series.points(column.name(), results.numbers(axis.column()),
                            results.numbers(column))))).toList()));
        }
        panels.add(Panels.table("The settings with the highest mean of " + column.name(),
                List.of("Setting", "Mean", "Standard deviation", "Runs"),
                results.ranked(varied, column).stream().limit(BEST_SETTINGS).map(slice -> List.of(slice.label(varied),
                        text(slice.mean(column)), text(slice.deviation(column)),
                        Integer.toString(slice.rows().size()))).toList()));
        return panels;
    }

    /** The column's mean at each value of the axis, with a bar of one standard deviation to each side. */
    static Series curve(String name, Slice results, Axis axis, Column column) {
        double[] x = results.values(axis);
        List<Slice> points = Arrays.stream(x).mapToObj(value -> results.where(axis, value)).toList();
        return Series.joined(name, x, points.stream().mapToDouble(point -> point.mean(column)).toArray())
                .withErrors(points.stream().mapToDouble(point -> point.deviation(column)).toArray());
    }

    /** A {@link #curve} for each value of another axis. */
    static List<Series> curves(Slice results, Axis axis, Axis other, DoubleFunction<String> name,
            Column column) {
        return Arrays.stream(results.values(other))
                .mapToObj(value -> curve(name.apply(value), results.where(other, value), axis, column)).toList();
    }

    /** The two axes with the most values span each map, and there is a map for each combination of the rest. */
    private static List<Panel> maps(Slice results, List<Axis> varied, Column column) {
        List<Axis> axes = varied.stream().sorted(Comparator.comparingInt(axis -> -results.values(axis).length))
                .toList();
        Axis x = axes.get(0);
        Axis y = axes.get(1);
        List<Axis> rest = axes.subList(2, axes.size());
        List<Slice> slices = results.by(rest);
        List<Panel> panels = new ArrayList<>();
        for (Slice slice : slices.subList(0, Math.min(MOST_MAPS, slices.size()))) {
            double[] columns = slice.values(x);
            double[][] means = Arrays.stream(slice.values(y)).mapToObj(row -> slice.where(y, row)).map(
                    row -> Arrays.stream(columns).map(value -> row.where(x, value).mean(column)).toArray())
                    .toArray(double[][]::new);
            List<Panel> parts = new ArrayList<>(List.of(Charts.heatMap("Mean", ticks(slice, x), ticks(slice, y),
                    scale(column), means)));
            if (means.length <= MOST_CURVES) {
                parts.add(Charts.curves("Mean and standard deviation", label(x), scale(column),
                        curves(slice, x, y, value -> y.flag() + "=" + text(value), column)));
            }
            panels.add(Panels.group(rest.isEmpty() ? column.name() : slice.label(rest), parts));
        }
        if (slices.size() > MOST_MAPS) {
            panels.add(Panels.text("Not drawn", List.of("These are the first " + MOST_MAPS + " of " + slices.size()
                    + " maps. The results hold the rest.")));
        }
        return panels;
    }

    private static Charts.Ticks ticks(Slice results, Axis axis) {
        return new Charts.Ticks(axis.parameter().title(),
                Arrays.stream(results.values(axis)).mapToObj(SweepCharts::text).toList());
    }

    private static org.ldam.view.Axis label(Axis axis) {
        return linear(axis.parameter().title());
    }

    private static org.ldam.view.Axis scale(Column column) {
        return column.equals(Column.FOUND) || column.equals(Column.REJECTED) ? linear(column.name()).between(0, 1)
                : linear(column.name());
    }

    private static String text(double value) {
        return Double.isNaN(value) ? "none" : Numbers.text(value);
    }
}
