package org.ldam.backend;

import java.util.List;
import org.ldam.patterns.Pattern;

/**
 * The L layers that relax under one mixture.
 *
 * @param key names the chain's noise
 * @param start the state of each layer at sweep 0
 */
public record Chain(long key, Pattern mixture, List<Pattern> start) {
    public Chain {
        start = List.copyOf(start);
    }
}
