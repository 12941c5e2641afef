package org.ldam.view;

import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.IntStream;
import org.ldam.core.BadInputException;

/** The named points of one curve. A NaN leaves a gap. Immutable. */
public final class Series {
    static final int MOST_POINTS = 2000;

    private final String name;
    private final String style;
    private final double[] x;
    private final double[] y;
    private final double[] errors;
    private final int colour;

    private Series(String name, String style, double[] x, double[] y, double[] errors, int colour) {
        if (x.length != y.length) {
            throw BadInputException.of("The series \"%s\" has %d x values but %d y values.", name, x.length, y.length);
        }
        this.name = name;
        this.style = style;
        this.x = x.clone();
        this.y = y.clone();
        this.errors = errors.clone();
        this.colour = colour;
    }

    public static Series line(String name, double[] x, double[] y) {
        return new Series(name, "line", x, y, new double[0], -1);
    }

    public static Series points(String name, double[] x, double[] y) {
        return new Series(name, "points", x, y, new double[0], -1);
    }

    /** Points, joined by a line. */
    public static Series joined(String name, double[] x, double[] y) {
        return new Series(name, "joined", x, y, new double[0], -1);
    }

    /** With a bar from y − error to y + error at each point. */
    public Series withErrors(double[] halfWidths) {
        if (halfWidths.length != y.length) {
            throw BadInputException.of("The series \"%s\" has %d points but %d errors.", name, y.length,
                    halfWidths.length);
        }
        return new Series(name, style, x, y, halfWidths, colour);
    }

    /** In the colour of the chart's series of this index, from 0, so that a fit can match its points. */
    public Series colouredAs(int index) {
        return new Series(name, style, x, y, errors, index);
    }

    int size() {
        return x.length;
    }

    /** The points that are numbers, but that a logarithmic axis cannot show. */
    long hidden(Axis xAxis, Axis yAxis) {
        return IntStream.range(0, x.length).filter(i -> Double.isFinite(x[i]) && Double.isFinite(y[i]))
                .filter(i -> !xAxis.shows(x[i]) || !yAxis.shows(y[i])).count();
    }

    /** The index of the series whose colour this one has, when it stands at this place itself. */
    int colourOwner(int place) {
        return colour < 0 ? place : colour;
    }

    Json json(int paletteIndex) {
        int[] shown = shown();
        Json json = new Json().put("name", name).put("style", style).put("colour", paletteIndex)
                .put("x", pick(x, shown)).put("y", pick(y, shown));
        return errors.length == 0 ? json : json.put("errors", pick(errors, shown));
    }

    /** A long series keeps its ends, and the lowest and the highest point of each stretch, so no spike is lost. */
    private int[] shown() {
        int size = x.length;
        if (size <= MOST_POINTS) {
            return IntStream.range(0, size).toArray();
        }
        int stretches = MOST_POINTS / 2 - 1;
        IntStream.Builder kept = IntStream.builder().add(0).add(size - 1);
        for (long s = 0; s < stretches; s++) {
            int[] sorted = IntStream.range((int) (s * size / stretches), (int) ((s + 1) * size / stretches))
                    .filter(i -> Double.isFinite(y[i])).boxed().sorted(Comparator.comparingDouble(i -> y[i]))
                    .mapToInt(i -> i).toArray();
            if (sorted.length > 0) {
                kept.add(sorted[0]).add(sorted[sorted.length - 1]);
            }
        }
        return kept.build().distinct().sorted().toArray();
    }

    private static double[] pick(double[] values, int[] indices) {
        return Arrays.stream(indices).mapToDouble(i -> values[i]).toArray();
    }
}
