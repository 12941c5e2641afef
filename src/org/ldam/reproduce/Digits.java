package org.ldam.reproduce;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.ldam.core.Numbers;
import org.ldam.core.Progress;
import org.ldam.dynamics.Hardware;
import org.ldam.methods.DigitsExperiment;
import org.ldam.patterns.Pattern;
import org.ldam.reproduce.Report.Comparison;
import org.ldam.score.Match;
import org.ldam.score.Score;
import org.ldam.sweep.Run;
import org.ldam.sweep.Slice;
import org.ldam.view.Gallery;
import org.ldam.view.Panel;
import org.ldam.view.Panels;

/** Figure 3: four digits, their noisy examples, and what came back. */
final class Digits implements Design {
    @Override
    public List<Run> runs(Scale scale, long seed) {
        return List.of();
    }

    @Override
    public Report report(Slice rows, long seed, Hardware hardware, Progress progress) {
        DigitsExperiment experiment = DigitsExperiment.run(seed, hardware, progress);
        Score score = experiment.score();
        List<List<String>> table = new ArrayList<>(List.of(List.of("digit", "quality", "wrong-bits")));
        List<Pattern> recovered = new ArrayList<>();
        for (int c : IntStream.range(0, score.kept()).boxed()
                .sorted(Comparator.comparingInt(index -> score.matches().get(index).pattern())).toList()) {
            Match match = score.matches().get(c);
            recovered.add(experiment.result().filtered().kept().get(c));
            table.add(List.of(Integer.toString(match.pattern()), Numbers.text(match.quality()),
                    Integer.toString(match.wrongBits())));
        }
        // A gallery each: beside the truth, an example's marked wrong bits would give its digit away.
        return new Report(List.of(pictures("Hidden", experiment.digits()),
                pictures("Noisy examples", experiment.examples()), pictures("Recovered", recovered)),
                List.of(new Comparison("Digits found", "4 of 4", score.recovered() + " of " + score.patterns()
                                + ", with " + score.kept() + " kept"),
                        new Comparison("Quality", "about 0.98", Parts.fixed(score.quality(), 3))),
                Map.of("fig3.csv", table));
    }

    private static Panel pictures(String name, List<Pattern> rows) {
        return Panels.gallery(List.of(Gallery.Table.numbered(name, rows, Optional.of(DigitsExperiment.SHAPE))))
                .titled("");
    }
}
