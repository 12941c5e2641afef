package org.ldam.bench;

import java.util.Locale;
import java.util.function.Supplier;
import java.util.stream.DoubleStream;

/**
 * Something to time.
 *
 * @param vector whether Java starts with the vector module, which a stock KNIME does not
 * @param measure runs it, and returns the figure as text
 */
record Job(String name, boolean vector, String heap, Supplier<String> measure) {
    private static final int REPETITIONS = 7;

    /** The best and the median of seven runs. On a shared host, the best is the one that its other guests let be. */
    static double[] seconds(Runnable run) {
        double[] sorted = DoubleStream.generate(() -> once(run)).limit(REPETITIONS).sorted().toArray();
        return new double[] {sorted[0], sorted[REPETITIONS / 2]};
    }

    static double once(Runnable run) {
        long start = System.nanoTime();
        run.run();
        return (System.nanoTime() - start) / 1e9;
    }

    static String format(String format, Object... values) {
        return String.format(Locale.ROOT, format, values);
    }
}
