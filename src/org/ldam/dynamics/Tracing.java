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

    boolean covers(int mixtureId) {
        return mixtureId >= 0 && mixtureId < mixtures;
    }
}
