package org.ldam.bench;

import java.util.Locale;
import java.util.function.DoubleSupplier;
import java.util.function.Supplier;
import java.util.stream.DoubleStream;

/**
 * Something to time.
 *
 * @param vector whether Java starts with the vector module, which a stock KNIME does not
 * @param measure runs it, and returns the figure as text
 */
record Job(String name, boolean vector, String heap, Supplier<String> measure) {
    static double[] sevenSorted(DoubleSupplier measurement) {
        return DoubleStream.generate(measurement).limit(7).sorted().toArray();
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
