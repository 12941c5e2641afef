package org.ldam.reproduce;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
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
        for (Match match : score.matches()) {
            table.add(List.of(Integer.toString(match.pattern()), Numbers.text(match.quality()),
                    Integer.toString(match.wrongBits())));
        }
        Gallery.Table hidden = new Gallery.Table("hidden", List.of("0", "1", "2", "3"), experiment.digits(),
                Optional.of(DigitsExperiment.SHAPE));
        return new Report(List.of(Panels.gallery(List.of(hidden, pictures("example", experiment.examples()),
                pictures("recovered", experiment.result().filtered().kept()))).titled("")),
                List.of(new Comparison("Digits found", "4 of 4", score.recovered() + " of " + score.patterns()
                                + ", with " + score.kept() + " kept"),
                        new Comparison("Quality", "about 0.98", Parts.fixed(score.quality(), 3))),
                Map.of("fig3.csv", table));
    }

    private static Gallery.Table pictures(String name, List<Pattern> rows) {
        return Gallery.Table.numbered(name, rows, Optional.of(DigitsExperiment.SHAPE));
    }
}
