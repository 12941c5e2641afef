package org.ldam.cli;

import java.util.Locale;
import org.ldam.score.Score;

/** A score as one line. */
final class ScoreText {
    private ScoreText() {
    }

    static String of(Score score) {
        return String.format(Locale.ROOT, "Found %d of %d patterns, %d of them exactly. Quality %s. Spurious: %d.",
                score.recovered(), score.patterns(), score.exact(),
                score.kept() == 0 ? "undefined" : String.format(Locale.ROOT, "%.3f", score.quality()),
                score.spurious());
    }
}
