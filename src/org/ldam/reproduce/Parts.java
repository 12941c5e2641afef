package org.ldam.reproduce;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.DoubleFunction;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.ldam.core.Numbers;
import org.ldam.methods.Method;
import org.ldam.sweep.Axis;
import org.ldam.sweep.Column;
import org.ldam.sweep.Grid;
import org.ldam.sweep.Histogram;
import org.ldam.sweep.Run;
import org.ldam.sweep.Slice;
import org.ldam.sweep.Sweep;
import org.ldam.view.Charts;
import org.ldam.view.Mark;
import org.ldam.view.Panel;
import org.ldam.view.Series;

/** What the figures have in common. */
final class Parts {
    static final org.ldam.view.Axis FOUND = org.ldam.view.Axis.linear("Share found, K_R/K").between(0, 1);

    private Parts() {
    }

    /** The paper's method on a grid, written as on the command line with spaces between its axes. */
    static List<Run> plan(String axes, int repetitions, long seed) {
        Grid grid = Grid.DEFAULTS;
        for (String axis : axes.split(" ", -1)) {
            grid = grid.with(axis);
        }
        return Sweep.plan(grid.settings(), Method.PAPER, repetitions, seed).runs();
    }

    static org.ldam.view.Axis along(Axis axis) {
        return org.ldam.view.Axis.linear(axis.parameter().title());
    }

    /** Names a value as in "L = 3". */
    static DoubleFunction<String> named(String symbol) {
        return value -> symbol + " = " + Numbers.text(value);
    }

    /** The share found along one axis, with a curve for each value of another. */
    static Panel found(String title, Slice rows, Axis axis, Axis other, String symbol, Mark... marks) {
        List<Series> curves = SweepCharts.curves(rows, axis, other, named(symbol), Column.FOUND);
        return Charts.curves(title, along(axis), FOUND, curves, marks);
    }

    static double[] overlaps(Slice rows, Column histogram) {
        return Histogram.pooled(rows.rows(), histogram).values();
    }

    /** The kept candidates' overlaps with their patterns, for some numbers of layers. */
    static Panel qualities(Slice rows, double... layers) {
        return Charts.histograms("Quality of the kept candidates", org.ldam.view.Axis.linear("Overlap |σ·ξ|/N")
                .between(0.7, 1), Arrays.stream(layers).mapToObj(count -> new Charts.Sample(named("L").apply(count),
                        overlaps(rows.where(Axis.LAYERS, count), Column.KEPT_OVERLAPS))).toList(), Charts.Bars.SHARES);
    }

    /** Something for each value of an axis, as in "L = 3: 0.48; L = 10: 0.93". */
    static String each(Slice rows, Axis axis, String symbol, Function<Slice, String> text) {
        return Arrays.stream(rows.values(axis))
                .mapToObj(value -> named(symbol).apply(value) + ": " + text.apply(rows.where(axis, value)))
                .collect(Collectors.joining("; "));
    }

    static String foundAlong(Slice rows, Axis axis, String symbol) {
        return each(rows, axis, symbol, point -> fixed(point.mean(Column.FOUND), 2));
    }

    static String fixed(double value, int decimals) {
        return Double.isNaN(value) ? "undefined" : String.format(Locale.ROOT, "%." + decimals + "f", value);
    }
}
