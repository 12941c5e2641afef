package org.ldam.dynamics;

import org.ldam.core.Parameter;

/**
 * Where a relaxation runs. Nothing here can change its result.
 *
 * @param threads 0 for one on each core
 */
public record Hardware(BackendChoice backend, int threads) {
    public static final Hardware AUTO = new Hardware(BackendChoice.AUTO, 0);

    public Hardware {
        Parameter.THREADS.check(threads);
    }
}
