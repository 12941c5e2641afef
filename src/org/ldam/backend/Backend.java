package org.ldam.backend;

import java.util.List;

/** One way to run the sweeps of a {@link Problem}. All of them give the same bits. */
public interface Backend extends AutoCloseable {
    /** The name under which the user can ask for it. */
    String name();

    /** How many chains one {@link Ensemble} should hold. */
    int batchSize();

    /** Whether several threads gain by advancing an ensemble each. */
    boolean concurrent();

    /** Sets up chains at sweep 0. */
    Ensemble load(List<Chain> chains);

    @Override
    default void close() {
    }
}
