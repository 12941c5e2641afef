package org.ldam.view;

import static org.ldam.view.Words.fact;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.ldam.candidates.Filtered;
import org.ldam.candidates.Verdict;

/** The candidates' scores, so that a user can see where the threshold belongs. */
final class FilterPanel {
    private static final String TITLE = "Candidate filter";
    private static final Axis SCORE = Axis.linear("Score σ·Pσ/N");

    private FilterPanel() {
    }

    static Panel of(Filtered filtered, double threshold) {
        List<Verdict> verdicts = filtered.verdicts();
        if (verdicts.isEmpty()) {
            return Panels.text(TITLE, List.of("There were no candidates."));
        }
        List<Json> facts = new ArrayList<>(List.of(fact("Candidates", verdicts.size())));
        List<Charts.Sample> samples = new ArrayList<>();
        List<Series> series = new ArrayList<>();
        for (Verdict.Fate fate : Verdict.Fate.values()) {
            int[] places = IntStream.range(0, verdicts.size()).filter(v -> verdicts.get(v).fate() == fate).toArray();
            double[] scores = Arrays.stream(places).mapToDouble(v -> verdicts.get(v).score()).toArray();
            facts.add(fact(name(fate), places.length));
            samples.add(new Charts.Sample(name(fate), scores));
            series.add(Series.points(name(fate), Arrays.stream(places).mapToDouble(v -> v + 1).toArray(), scores));
        }
        facts.add(fact("Threshold", threshold));
        String mark = "threshold " + Words.number(threshold);
        return Panels.group(TITLE, List.of(Words.facts(facts),
                Charts.histograms("Scores", SCORE, samples, Charts.Bars.STACKED, Mark.atX(mark, threshold)),
                Charts.curves("Scores, from the best down", Axis.linear("Place among the candidates"), SCORE, series,
                        Mark.atY(mark, threshold)),
                Words.paragraph("Patterns score high and spurious states lower. If the scores fall into two groups, "
                        + "put the threshold in the gap between them.")));
    }

    private static String name(Verdict.Fate fate) {
        return switch (fate) {
            case KEPT -> "Kept";
            case LOW_SCORE -> "Low score";
            case DUPLICATE -> "Duplicate";
        };
    }
}
