package org.ldam.dynamics;

import java.util.Collections;
import java.util.List;
import org.ldam.mixtures.Mixture;
import org.ldam.patterns.Pattern;

/** A mixture, and the state in which each layer starts under it. */
public record Start(Mixture mixture, List<Pattern> states) {
    public Start {
        states = List.copyOf(states);
    }

    /** Every layer starts at the mixture, as in the paper. */
    public static Start at(Mixture mixture, int layers) {
        return new Start(mixture, Collections.nCopies(layers, mixture.state()));
    }

    boolean hasEqualLayers() {
        return states.stream().distinct().count() < states.size();
    }
}
