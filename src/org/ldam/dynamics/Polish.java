package org.ldam.dynamics;

import org.ldam.core.Progress;
import org.ldam.kernel.Spectrum;
import org.ldam.patterns.Pattern;

/** Repeats σ ← sgn(Pσ), where P projects on the kernel's span. Every pattern is a fixed point. */
public final class Polish {
    /** P is positive semi-definite, so σ·Pσ rises at every step and there are no cycles; a spurious state can creep. */
    private static final int MAX_STEPS = 50;

    private final Spectrum projector;

    public Polish(Spectrum kernel) {
        projector = kernel.projector();
    }

    public Pattern apply(Pattern start, Progress progress) {
        Pattern state = start;
        for (int step = 0; step < MAX_STEPS; step++) {
            progress.checkCancelled();
            Pattern next = Pattern.signOf(projector.apply(state.signs()), state::isSet);
            if (next.equals(state)) {
                break;
            }
            state = next;
        }
        return state;
    }
}
