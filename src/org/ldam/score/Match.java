package org.ldam.score;

import java.util.List;
import org.ldam.patterns.Pattern;

/**
 * A state's nearest pattern, of either sign.
 *
 * @param pattern the pattern's index; the first, if several are as near
 * @param overlap σ·ξ/N
 * @param wrongBits the entries that differ, after the better sign is taken
 */
public record Match(int pattern, double overlap, int wrongBits) {
    public static Match of(Pattern state, List<Pattern> patterns) {
        int best = 0;
        int bestDot = 0;
        for (int k = 0; k < patterns.size(); k++) {
            int dot = state.dot(patterns.get(k));
            if (Math.abs(dot) > Math.abs(bestDot)) {
                best = k;
                bestDot = dot;
            }
        }
        return new Match(best, (double) bestDot / state.length(), (state.length() - Math.abs(bestDot)) / 2);
    }

    /** |σ·ξ|/N. */
    public double quality() {
        return Math.abs(overlap);
    }
}
