package org.ldam.backend;

import java.util.List;
import org.ldam.patterns.Pattern;

/** Chains that advance together. One thread at a time may use it. */
public interface Ensemble extends AutoCloseable {
    /**
     * Runs at least one sweep and at most {@code sweeps}, and returns soon enough for a cancel to be heard.
     *
     * @return the number of sweeps that ran
     */
    int advance(int sweeps);

    /** The present state of each layer of a chain. */
    List<Pattern> states(int chain);

    @Override
    default void close() {
    }
}
