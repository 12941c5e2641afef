package org.ldam.cuda;

/** Learns how many sweeps fill a launch that is long beside its overhead, and short beside a display's watchdog. */
final class Pace {
    static final long TARGET_NANOS = 25_000_000;

    /** A short launch's time is mostly overhead, and says little about a long one's. */
    private static final int GROWTH = 4;

    private int sweeps = 1;

    int sweeps() {
        return sweeps;
    }

    void record(int ran, long nanos) {
        double fitting = (double) ran * TARGET_NANOS / Math.max(nanos, 1);
        int next = (int) Math.max(1, Math.min(fitting, (double) GROWTH * ran));
        sweeps = nanos <= TARGET_NANOS ? Math.max(sweeps, next) : next;
    }
}
