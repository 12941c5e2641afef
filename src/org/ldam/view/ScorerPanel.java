package org.ldam.view;

import static org.ldam.view.Words.fact;

import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ldam.core.BadInputException;
import org.ldam.patterns.Pattern;
import org.ldam.score.Confusion;
import org.ldam.score.Match;
import org.ldam.score.Score;

/** The kept candidates against the truth. */
final class ScorerPanel {
    private static final String OVERLAPS = "Overlap matrix";
    private static final int LONGEST_SIDE = 150;

    private ScorerPanel() {
    }

    static Panel of(Score score, Gallery.Table kept, Gallery.Table truth) {
        if (kept.rows().size() != score.kept() || truth.rows().size() != score.patterns()) {
            throw BadInputException.of("The score is of %d candidates and %d patterns, but the tables have %d and %d.",
                    score.kept(), score.patterns(), kept.rows().size(), truth.rows().size());
        }
        Panel facts = Words.facts(List.of(fact("Patterns found", score.recovered() + " of " + score.patterns()),
                fact("With no wrong bit", score.exact()), fact("Candidates kept", score.kept()),
                fact("Spurious among them", score.spurious()), fact("Mean quality", score.quality())));
        Panel confusion = confusion(score.confusion());
        return Panels.group("Reconstruction score", score.kept() == 0
                ? List.of(facts, Words.paragraph("No candidate was kept, so there are no overlaps to show."), confusion)
                : List.of(facts, overlaps(score, kept, truth), qualities(score), confusion));
    }

    /** The rows are sorted by their match, so that a full recovery is a diagonal. */
    private static Panel overlaps(Score score, Gallery.Table kept, Gallery.Table truth) {
        List<Match> matches = score.matches();
        List<Integer> rows = IntStream.range(0, Math.min(LONGEST_SIDE, score.kept())).boxed()
                .sorted(Comparator.comparingInt(row -> matches.get(row).pattern())).toList();
        List<Integer> columns = Stream.concat(rows.stream().map(row -> matches.get(row).pattern()),
                IntStream.range(0, score.patterns()).boxed()).distinct().limit(LONGEST_SIDE).sorted().toList();
        double[][] values = new double[rows.size()][];
        for (int r = 0; r < values.length; r++) {
            Pattern row = kept.rows().get(rows.get(r));
            values[r] = columns.stream().mapToDouble(k -> Math.abs(row.overlap(truth.rows().get(k)))).toArray();
        }
        Json block = Charts.heatMapBlock(
                new Charts.Ticks("True pattern", columns.stream().map(truth.rowNames()::get).toList()),
                new Charts.Ticks("Kept candidate, by its match", rows.stream().map(kept.rowNames()::get).toList()),
                Axis.linear("|σ·ξ|/N").between(0, 1), values).put("topDown", true);
        if (rows.size() < score.kept() || columns.size() < score.patterns()) {
            block.put("note", "Shown: the first " + rows.size() + " of " + score.kept() + " candidates, and "
                    + columns.size() + " of " + score.patterns() + " patterns, their matches among them.");
        }
        return Panel.of(OVERLAPS, List.of(block));
    }

    private static Panel qualities(Score score) {
        return Charts.histograms("Quality of the kept candidates", Axis.linear("Quality, the largest |σ·ξ|/N")
                .between(Double.NaN, 1), List.of(sample("Pattern", score, false), sample("Spurious", score, true)),
                Charts.Bars.STACKED, Mark.atX("a pattern from " + Words.number(score.threshold()), score.threshold()));
    }

    private static Charts.Sample sample(String name, Score score, boolean spurious) {
        return new Charts.Sample(name, score.matches().stream().filter(match -> score.isSpurious(match) == spurious)
                .mapToDouble(Match::quality).toArray());
    }

    private static Panel confusion(Confusion confusion) {
        return Panel.of("Confusion matrix", List.of(Charts.heatMapBlock(
                new Charts.Ticks("The candidate is", List.of("a pattern", "spurious")),
                new Charts.Ticks("The filter", List.of("accepted", "rejected")),
                Axis.linear("Share of the row").between(0, 1),
                new double[][] {confusion.acceptedRow(), confusion.rejectedRow()}).put("topDown", true)
                .put("details", List.of(candidates(confusion.truePositives(), confusion.falsePositives()),
                        candidates(confusion.falseNegatives(), confusion.trueNegatives())))
                .put("note", "Duplicates passed the threshold, so they count as accepted.")));
    }

    private static List<String> candidates(int patterns, int spurious) {
        return List.of(Words.count(patterns, "candidate"), Words.count(spurious, "candidate"));
    }
}
