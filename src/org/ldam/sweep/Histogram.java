package org.ldam.sweep;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.ldam.core.BadInputException;

/** Overlaps from 0 to 1, counted in bins of 0.005. It fits in a cell, so a figure can be drawn from rows alone. */
public final class Histogram {
    public static final int BINS = 200;

    /** Keeps an overlap that lies on an edge, such as 0.57, from falling below it by rounding. */
    private static final double NUDGE = 1e-9;

    private final long[] counts = new long[BINS];

    private Histogram() {
    }

    static Histogram of(DoubleStream overlaps) {
        Histogram histogram = new Histogram();
        overlaps.forEach(overlap -> histogram.counts[Math.min(BINS - 1, (int) (overlap * BINS + NUDGE))]++);
        return histogram;
    }

    /** The sum over some rows of one of {@link Column#HISTOGRAMS}. */
    public static Histogram pooled(List<Result> results, Column column) {
        Histogram histogram = new Histogram();
        for (Result result : results) {
            result.text(column).lines().flatMap(line -> Arrays.stream(line.split(" "))).forEach(histogram::add);
        }
        return histogram;
    }

    /** The middle of its bin, for each overlap that was counted. */
    public double[] values() {
        return IntStream.range(0, BINS).boxed()
                .flatMapToDouble(bin -> DoubleStream.generate(() -> (bin + 0.5) / BINS).limit(counts[bin])).toArray();
    }

    /** Each filled bin's lower edge and count, as in {@code 0.95:12 0.955:3}. */
    @Override
    public String toString() {
        return IntStream.range(0, BINS).filter(bin -> counts[bin] > 0)
                .mapToObj(bin -> Column.text((double) bin / BINS) + ":" + counts[bin]).collect(Collectors.joining(" "));
    }

    private void add(String bin) {
        if (!bin.matches("0(\\.\\d+)?:\\d{1,9}")) {
            throw BadInputException.of("\"%s\" is not a bin of a histogram.", bin);
        }
        int colon = bin.indexOf(':');
        counts[Math.min(BINS - 1, (int) Math.round(Double.parseDouble(bin.substring(0, colon)) * BINS))]
                += Long.parseLong(bin.substring(colon + 1));
    }
}
