package org.ldam.dynamics;

import java.util.List;
import org.ldam.patterns.Pattern;

/** The layers of one mixture after some sweeps. */
public record Snapshot(int sweep, List<Pattern> states) {
    public Snapshot {
        states = List.copyOf(states);
    }

    /** σ_a·σ_b/N for each layer b. */
    public double[] layerOverlaps(int layer) {
        return overlaps(layer, states);
    }

    /** σ_a·ξ/N for each of the patterns. */
    public double[] overlaps(int layer, List<Pattern> patterns) {
        return patterns.stream().mapToDouble(states.get(layer)::overlap).toArray();
    }
}
