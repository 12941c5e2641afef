package org.ldam.dynamics;

import java.util.List;
import java.util.Locale;
import org.ldam.backend.IntegerFactor;
import org.ldam.core.Limits;
import org.ldam.core.Parallel;
import org.ldam.kernel.Kernel;
import org.ldam.mixtures.Mixture;

/** Refuses a relaxation that cannot fit the heap, before it allocates. */
final class Footprint {
    private static final double STATE_OVERHEAD = 56;
    /** The most that a CPU back end keeps for an entry of a factor of signs, and of any other factor. */
    private static final double SIGN_BYTES = 2.25;
    private static final double ROUNDED_BYTES = 18;

    private Footprint() {
    }

    static void require(Relaxation settings, Kernel kernel, List<Mixture> mixtures, int threads) {
        double layers = settings.model().layers();
        double length = kernel.length();
        double state = length / Byte.SIZE + STATE_OVERHEAD;
        double records = (double) settings.schedule().sweeps() / settings.tracing().interval()
                * mixtures.stream().filter(mixture -> settings.tracing().covers(mixture.id())).count();
        double results = (mixtures.size() + records) * layers * state;

        double rank = IntegerFactor.holdsSigns(kernel) ? kernel.factorRows() : Math.min(kernel.factorRows(), length);
        double factor = rank * length * (IntegerFactor.holdsSigns(kernel) ? SIGN_BYTES : ROUNDED_BYTES);
        double chain = layers * (Float.BYTES * length + 2 * CycleDetector.MEMORY * state
                + Double.BYTES * (layers + 3 * rank)) + 24 * length;
        Limits.requireHeap((long) (results + factor + Math.min(Parallel.threads(threads), mixtures.size()) * chain),
                String.format(Locale.ROOT, "%d mixtures of length %d on %d layers%s", mixtures.size(), kernel.length(),
                        settings.model().layers(), records > mixtures.size() ? " with this trace" : ""));
    }
}
