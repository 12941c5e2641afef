package org.ldam.view;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.ldam.core.BadInputException;

/** General charts, a panel each. {@link Panels#group} sets several side by side. */
public final class Charts {
    private Charts() {
    }

    /** One side of a heat map: its label, and the name of each column or row. */
    public record Ticks(String label, List<String> names) {
        public Ticks {
            names = List.copyOf(names);
        }

        Json json() {
            return new Json().put("label", label).put("names", names);
        }
    }

    /** The values that one series of a histogram counts. */
    public static final class Sample {
        private final String name;
        private final double[] values;

        /** Values that are not finite are left out. */
        public Sample(String name, double[] values) {
            this.name = name;
            this.values = Arrays.stream(values).filter(Double::isFinite).toArray();
        }
    }

    /** How the series of a histogram share its bins. */
    public enum Bars {
        /** Counts, seen through each other. */
        OVERLAID,
        /** Counts, on top of each other: for the parts of one whole. */
        STACKED,
        /** Shares of each series' own total, seen through each other: for samples of different sizes. */
        SHARES
    }

    public static Panel curves(String title, Axis x, Axis y, List<Series> series, Mark... marks) {
        List<String> notes = new ArrayList<>();
        int longest = series.stream().mapToInt(Series::size).max().orElse(0);
        if (longest > Series.MOST_POINTS) {
            notes.add("Thinned from " + longest + " points, keeping the lowest and the highest of each stretch.");
        }
        long hidden = series.stream().mapToLong(one -> one.hidden(x, y)).sum();
        if (hidden > 0) {
            notes.add("Not shown on a logarithmic axis: " + Words.count(hidden, "point") + " at or below zero.");
        }
        List<Integer> owners = IntStream.range(0, series.size()).mapToObj(s -> series.get(s).colourOwner(s)).distinct()
                .toList();
        List<Json> curves = IntStream.range(0, series.size())
                .mapToObj(s -> series.get(s).json(owners.indexOf(series.get(s).colourOwner(s)))).toList();
        return Panel.of(title, List.of(Json.block("curves").put("x", x.json()).put("y", y.json()).put("series", curves)
                .put("marks", json(marks, x, y)).put("note", String.join(" ", notes))));
    }

    /**
     * A colour bar that reaches below and above zero is white at zero. A NaN leaves its cell empty.
     *
     * @param values a row for each of y's names, the first at the bottom, with a value for each of x's names
     */
    public static Panel heatMap(String title, Ticks x, Ticks y, Axis colour, double[][] values) {
        return Panel.of(title, List.of(heatMapBlock(x, y, colour, values)));
    }

    static Json heatMapBlock(Ticks x, Ticks y, Axis colour, double[][] values) {
        if (values.length != y.names().size() || Arrays.stream(values).anyMatch(r -> r.length != x.names().size())) {
            throw BadInputException.of("The heat map needs %d rows of %d values, one for each name on its axes.",
                    y.names().size(), x.names().size());
        }
        if (colour.log()) {
            throw new BadInputException("A colour bar is linear. Pass the values' logarithms instead.");
        }
        return Json.block("heatMap").put("x", x.json()).put("y", y.json()).put("colour", colour.json())
                .put("values", List.of(values));
    }

    /** The bins span the axis; where it has no end, they reach as far as the values and the marks do. */
    public static Panel histograms(String title, Axis x, List<Sample> samples, Bars bars, Mark... marks) {
        if (x.log()) {
            throw new BadInputException("A histogram's bins are linear. Pass the values' logarithms instead.");
        }
        DoubleSummaryStatistics range = DoubleStream.concat(
                samples.stream().flatMapToDouble(sample -> Arrays.stream(sample.values)),
                DoubleStream.concat(DoubleStream.of(x.min(), x.max()),
                        Arrays.stream(marks).filter(Mark::vertical).mapToDouble(Mark::value)))
                .filter(Double::isFinite).summaryStatistics();
        Bins bins = range.getCount() == 0 ? Bins.covering(0, 1) : Bins.covering(
                Double.isNaN(x.min()) ? range.getMin() : x.min(), Double.isNaN(x.max()) ? range.getMax() : x.max());
        List<Json> series = new ArrayList<>();
        long outside = 0;
        for (Sample sample : samples) {
            double[] counts = bins.counts(sample.values);
            outside += sample.values.length - (long) Arrays.stream(counts).sum();
            double total = bars == Bars.SHARES ? Math.max(1, sample.values.length) : 1;
            series.add(new Json().put("name", sample.name)
                    .put("heights", Arrays.stream(counts).map(count -> count / total).toArray()));
        }
        Axis y = Axis.linear(bars == Bars.SHARES ? "Share" : "Count");
        return Panel.of(title, List.of(Json.block("histogram").put("x", x.json()).put("y", y.json())
                .put("start", bins.start()).put("width", bins.width()).put("bins", bins.count())
                .put("stacked", bars == Bars.STACKED).put("series", series).put("marks", json(marks, x, y))
                .put("note", outside == 0 ? "" : "Beyond the axis: " + Words.count(outside, "value") + ".")));
    }

    private static List<Json> json(Mark[] marks, Axis x, Axis y) {
        return Arrays.stream(marks).filter(mark -> (mark.vertical() ? x : y).shows(mark.value())).map(Mark::json)
                .toList();
    }
}
