package org.ldam.sweep;

import java.util.Arrays;
import java.util.List;

/**
 * One column over some runs, leaving out those in which it is undefined.
 *
 * @param mean NaN with no runs
 * @param deviation the sample standard deviation; NaN with fewer than two runs
 */
public record Summary(int count, double mean, double deviation) {
    public static Summary of(List<Result> results, Column column) {
        double[] values = results.stream().mapToDouble(result -> result.number(column)).filter(Double::isFinite)
                .toArray();
        double mean = Arrays.stream(values).average().orElse(Double.NaN);
        double squares = Arrays.stream(values).map(value -> (value - mean) * (value - mean)).sum();
        return new Summary(values.length, mean,
                values.length < 2 ? Double.NaN : Math.sqrt(squares / (values.length - 1)));
    }
}
