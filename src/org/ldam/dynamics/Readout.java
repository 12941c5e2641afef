package org.ldam.dynamics;

/** What a layer hands in as its candidate. */
public enum Readout {
    /** Its last state, as in the paper. */
    LAST_STATE,
    /** The sign of its average over the last window, which removes most of the thermal noise. */
    TIME_AVERAGE,
    /** That average, after {@link Polish}. */
    POLISHED
}
