package org.ldam.score;

import java.util.List;

/**
 * The kept candidates against the truth.
 *
 * @param patterns K
 * @param matches one for each kept candidate, in their order
 * @param threshold the quality from which a candidate counts as its pattern
 */
public record Score(int patterns, List<Match> matches, double threshold, Confusion confusion) {
    public Score {
        matches = List.copyOf(matches);
    }

    public int kept() {
        return matches.size();
    }

    public boolean isSpurious(Match match) {
        return match.quality() < threshold;
    }

    /** The kept candidates that are no pattern. */
    public int spurious() {
        return (int) matches.stream().filter(this::isSpurious).count();
    }

    /** The different patterns that came back. */
    public int recovered() {
        return (int) matches.stream().filter(match -> !isSpurious(match)).mapToInt(Match::pattern).distinct().count();
    }

    /** The different patterns that came back with no wrong bit. */
    public int exact() {
        return (int) matches.stream().filter(match -> match.wrongBits() == 0).mapToInt(Match::pattern).distinct()
                .count();
    }

    /** The share of the patterns that came back. It is the paper's K_R/K unless extras were kept. */
    public double found() {
        return (double) recovered() / patterns;
    }

    /** The mean quality of the kept candidates; NaN if there are none. */
    public double quality() {
        return matches.stream().mapToDouble(Match::quality).average().orElse(Double.NaN);
    }
}
