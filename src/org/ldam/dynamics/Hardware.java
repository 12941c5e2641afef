package org.ldam.dynamics;

import java.util.List;
import org.ldam.core.Parameter;
import org.ldam.core.Progress;
import org.ldam.kernel.Kernel;
import org.ldam.mixtures.Mixture;
import org.ldam.patterns.Pattern;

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

    /** Throws if the named back end cannot run. A method that need not relax would seem to have used it. */
    public void requireBackend() {
        if (backend != BackendChoice.AUTO) {
            List<Pattern> one = List.of(Pattern.of(1, i -> true));
            new Relaxation(Model.PAPER, Schedule.fixed(1), Readout.LAST_STATE, Tracing.NONE, 0)
                    .run(Kernel.hebbian(one), Mixture.numbered(one), this, Progress.NONE);
        }
    }
}
