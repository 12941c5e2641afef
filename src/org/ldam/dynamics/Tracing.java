package org.ldam.dynamics;

import org.ldam.core.Parameter;

/**
 * Which states are recorded on the way.
 *
 * @param mixtures those with an ID below this are traced
 * @param interval the sweeps between two records; the start and the end are always recorded
 */
public record Tracing(int mixtures, int interval) {
    public static final Tracing NONE = new Tracing(0, 1);

    public Tracing {
        Parameter.TRACED_MIXTURES.check(mixtures);
        Parameter.TRACE_INTERVAL.check(interval);
    }

    /** The next sweep to record. The layers part early, so the powers of two within the first interval count too. */
    int after(int sweep) {
        return sweep < interval ? Math.min(interval, Math.max(1, 2 * Integer.highestOneBit(sweep)))
                : (sweep / interval + 1) * interval;
    }

    boolean covers(int mixtureId) {
        return mixtureId >= 0 && mixtureId < mixtures;
    }
}
