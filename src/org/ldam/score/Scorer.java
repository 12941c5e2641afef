package org.ldam.score;

import java.util.List;
import org.ldam.candidates.Filtered;
import org.ldam.candidates.Verdict;
import org.ldam.core.Parameter;
import org.ldam.core.Progress;
import org.ldam.patterns.Pattern;

/**
 * Compares candidates with the true patterns.
 *
 * @param threshold the quality from which a candidate counts as its pattern
 */
public record Scorer(List<Pattern> truth, double threshold) {
    public Scorer {
        Pattern.commonLength(truth, "true patterns");
        Parameter.MATCH_OVERLAP.check(threshold);
        truth = List.copyOf(truth);
    }

    public static Scorer of(List<Pattern> truth) {
        return new Scorer(truth, Parameter.MATCH_OVERLAP.defaultValue());
    }

    public Score score(Filtered filtered, Progress progress) {
        return score(filtered.kept(), filtered.with(Verdict.Fate.DUPLICATE), filtered.with(Verdict.Fate.LOW_SCORE),
                progress);
    }

    /** Duplicates passed the acceptance criterion, so the confusion matrix counts them as accepted. */
    public Score score(List<Pattern> kept, List<Pattern> duplicates, List<Pattern> lowScores, Progress progress) {
        List<Match> matches = match(kept, "kept candidates", progress);
        progress.report(0.5);
        int acceptedHits = hits(matches) + hits(match(duplicates, "duplicates", progress));
        int rejectedHits = hits(match(lowScores, "rejected candidates", progress));
        return new Score(truth.size(), matches, threshold, new Confusion(acceptedHits,
                kept.size() + duplicates.size() - acceptedHits, rejectedHits, lowScores.size() - rejectedHits));
    }

    private List<Match> match(List<Pattern> states, String what, Progress progress) {
        Pattern.requireLength(states, what, truth.get(0).length(), "each true pattern");
        return states.stream().map(state -> {
            progress.checkCancelled();
            return Match.of(state, truth);
        }).toList();
    }

    private int hits(List<Match> matches) {
        return (int) matches.stream().filter(match -> match.quality() >= threshold).count();
    }
}
