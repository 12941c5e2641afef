package org.ldam.mixtures;

import java.util.List;
import java.util.stream.IntStream;
import org.ldam.patterns.Pattern;

/**
 * An input x of the relaxation.
 *
 * @param id names the mixture's random streams, so that it relaxes alike wherever it stands in a table
 */
public record Mixture(int id, Pattern state) {
    /** The rows as mixtures, each with its index for an ID. */
    public static List<Mixture> numbered(List<Pattern> rows) {
        return IntStream.range(0, rows.size()).mapToObj(id -> new Mixture(id, rows.get(id))).toList();
    }
}
