package org.ldam.joint;

import java.util.List;
import org.ldam.patterns.Pattern;

/**
 * What the {@link Factorizer} found.
 *
 * @param patterns signed by {@link org.ldam.candidates.SignRule#CLEAR_CORNER} and sorted as words, entry 0 first and −1
 *        before +1; a pattern that J holds several times stands here as often
 * @param certified whether the patterns reproduce every entry of J
 * @param uniqueness whether other patterns do so too
 * @param patternCount K, read from J's diagonal
 * @param rank J's rank, which is below K if the patterns are linearly dependent
 * @param steps the part of the budget that was used
 * @param residual ‖J − ΞᵀΞ/N‖/‖J‖ in the Frobenius norm: 0 if certified, and 1 if nothing was found
 * @param explanation the outcome in plain words
 */
public record Factorization(List<Pattern> patterns, boolean certified, Uniqueness uniqueness, int patternCount,
        int rank, int steps, double residual, String explanation, List<String> warnings) {
    public Factorization {
        patterns = List.copyOf(patterns);
        warnings = List.copyOf(warnings);
    }
}
