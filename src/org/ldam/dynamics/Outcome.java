package org.ldam.dynamics;

import java.util.List;
import org.ldam.mixtures.Mixture;
import org.ldam.patterns.Pattern;

/**
 * What became of one mixture.
 *
 * @param candidates one for each layer
 * @param sweeps how many ran
 */
public record Outcome(Mixture mixture, List<Pattern> candidates, int sweeps, Ending ending, List<Snapshot> trace) {
    /** Why the sweeps ended. */
    public enum Ending {
        /** All the sweeps ran. */
        COMPLETED,
        /** The averaged overlaps stopped moving. */
        STATIONARY,
        /** All the sweeps ran, and a layer was still going round a cycle. */
        OSCILLATING
    }

    public Outcome {
        candidates = List.copyOf(candidates);
        trace = List.copyOf(trace);
    }
}
