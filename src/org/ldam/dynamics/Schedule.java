package org.ldam.dynamics;

import org.ldam.core.Parameter;

/**
 * How long the layers relax.
 *
 * @param sweeps the number of sweeps, or their limit with a stop at stationarity
 * @param untilStationary whether a mixture stops once its time-averaged overlaps no longer move
 * @param window the sweeps in one time average
 * @param tolerance how far a layer's averaged overlaps m may move between two windows, in Euclidean distance, and
 *        still be stationary
 */
public record Schedule(int sweeps, boolean untilStationary, int window, double tolerance) {
    public Schedule {
        Parameter.SWEEPS.check(sweeps);
        Parameter.WINDOW.check(window);
        Parameter.TOLERANCE.check(tolerance);
    }

    /** Exactly this many sweeps. */
    public static Schedule fixed(int sweeps) {
        return new Schedule(sweeps, false, Parameter.WINDOW.defaultInt(), Parameter.TOLERANCE.defaultValue());
    }

    /** The window, cut to half of a short run so that the start stays out of the last average. */
    int effectiveWindow() {
        return Math.min(window, (sweeps + 1) / 2);
    }
}
