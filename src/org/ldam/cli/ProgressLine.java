package org.ldam.cli;

import java.io.PrintWriter;
import java.time.Duration;
import java.util.Locale;
import org.ldam.core.Progress;

/** The share done and the time left: one line that is rewritten on a terminal, a line now and then in a log. */
final class ProgressLine implements Progress, AutoCloseable {
    /** The launcher filters standard error, so it has to tell us whether that is a terminal. */
    @SuppressWarnings("SystemConsoleNull") // Java 17 has no better test, and a wrong guess only makes a log untidy.
    private static final boolean LIVE = Boolean.parseBoolean(
            System.getProperty("ldam.terminal", Boolean.toString(System.console() != null)));
    private static final long INTERVAL = (LIVE ? Duration.ofMillis(250) : Duration.ofSeconds(10)).toNanos();

    private final String label;
    private final PrintWriter err;
    private final Runnable beforeShowing;
    private final long start = System.nanoTime();
    private long shownAt = start;
    private int width;

    ProgressLine(String label, PrintWriter err, Runnable beforeShowing) {
        this.label = label;
        this.beforeShowing = beforeShowing;
        this.err = err;
    }

    @Override
    public synchronized void show(double fraction) {
        long now = System.nanoTime();
        if (now - shownAt < INTERVAL || fraction <= 0) {
            return;
        }
        shownAt = now;
        beforeShowing.run();
        Duration left = Duration.ofNanos((long) ((now - start) * (1 - fraction) / fraction));
        String line = String.format(Locale.ROOT, "%s: %d%%, about %d:%02d:%02d left", label, (int) (100 * fraction),
                left.toHours(), left.toMinutesPart(), left.toSecondsPart());
        if (LIVE) {
            overwrite(line);
        } else {
            err.println(line);
        }
    }

    @Override
    public synchronized void close() {
        if (width > 0) {
            overwrite("");
        }
    }

    private void overwrite(String line) {
        err.print(line + " ".repeat(Math.max(0, width - line.length())) + "\r");
        err.flush();
        width = line.length();
    }
}
