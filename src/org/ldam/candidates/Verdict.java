package org.ldam.candidates;

import org.ldam.patterns.Pattern;

/**
 * What the filter made of one candidate.
 *
 * @param index the candidate's place in the filter's input
 * @param pattern the candidate, with the sign that the rule chose
 * @param score σ·Pσ/N
 * @param original the index of the kept candidate that it repeats; its own unless it is a duplicate
 */
public record Verdict(int index, Pattern pattern, double score, Fate fate, int original) {
    /** Kept, or the reason why not. */
    public enum Fate {
        KEPT,
        LOW_SCORE,
        DUPLICATE
    }
}
