package org.ldam.core;

/**
 * Hears how far a computation has come, and stops it by throwing a {@link java.util.concurrent.CancellationException}.
 * Any thread may call it.
 */
public interface Progress {
    /** Hears nothing and never cancels. */
    Progress NONE = fraction -> { };

    /** Takes the share of the work that is done, from 0 to 1. */
    void show(double fraction);

    /** Throws if the user has cancelled. */
    default void checkCancelled() {
    }

    /** Checks for a cancel, then shows the share. */
    default void report(double fraction) {
        checkCancelled();
        show(fraction);
    }

    /** The progress of a step that fills this one from one share to another. */
    default Progress part(double from, double to) {
        Progress whole = this;
        return new Progress() {
            @Override
            public void show(double fraction) {
                whole.show(from + fraction * (to - from));
            }

            @Override
            public void checkCancelled() {
                whole.checkCancelled();
            }
        };
    }
}
