package org.ldam.reproduce;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertTrue;

import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import org.junit.Test;
import org.junit.experimental.categories.Category;
import org.ldam.core.Parameter;
import org.ldam.core.Progress;
import org.ldam.dynamics.Hardware;
import org.ldam.sweep.Axis;
import org.ldam.sweep.Column;
import org.ldam.sweep.LogisticFit;
import org.ldam.sweep.Result;
import org.ldam.sweep.Run;
import org.ldam.sweep.Setting;
import org.ldam.sweep.Slice;
import org.ldam.sweep.Sweep;
import org.ldam.testing.PaperSize;

public class FigureTest {
    private static List<Run> runs(Figure figure, Scale scale) {
        return figure.sweep(scale, Parameter.DEFAULT_SEED).runs();
    }

    @Test
    public void theDefaultFitsTwelveCoreMinutes() {
        double seconds = Arrays.stream(Figure.values()).flatMap(figure -> runs(figure, Scale.DEFAULT).stream())
                .map(Run::setting).mapToDouble(s -> 2.5e-9 * (s.value(Axis.PATTERN_COUNT) + 30) / 80
                        * s.value(Axis.LENGTH) * s.value(Axis.LAYERS) * s.value(Axis.MIXTURE_COUNT)
                        * s.value(Axis.SWEEPS)).sum();
        assertTrue(seconds + " s", seconds < 12 * 60);
    }

    @Test
    public void theFullScaleBuildsOnTheDefaultsRuns() {
        for (Figure figure : Figure.values()) {
            assertTrue(figure.flag(), new HashSet<>(runs(figure, Scale.FULL)).containsAll(runs(figure, Scale.DEFAULT)));
            assertEquals("Nothing is reduced.", figure.reduction(Scale.FULL));
        }
    }

    @Test
    public void theFullScaleHasThePapersRepetitions() {
        assertEquals(List.of((8 * 8 + 8 * 2 * 4) * 10, 3 * 10 * 10, 0, 9 * (11 + 9 - 1) * 20, 3 * 6 * 20, 2 * 7 * 20),
                Arrays.stream(Figure.values()).map(figure -> runs(figure, Scale.FULL).size()).toList());
        assertEquals("Reduced to 18 of 360 runs: 1 instead of 20 repetitions.", Figure.FIG5.reduction(Scale.DEFAULT));
    }

    /** (20/3)·ln 2000 = 50.67. */
    @Test
    public void finiteSizeScalingFollowsThePapersRule() {
        assertEquals(Setting.of(Map.of(Axis.LENGTH, 2000, Axis.PATTERN_COUNT, 20, Axis.LAYERS, 3, Axis.MIXTURE_COUNT,
                102, Axis.SWEEPS, 10_000)), FiniteSize.setting(2000, 3));
    }

    @Test
    public void theReportedCapacityIsThatOfTheRowsWithFiftyMixtures() {
        List<Result> rows = runs(Figure.FIG1, Scale.DEFAULT).stream().map(run -> {
            Setting setting = run.setting();
            double found = setting.count(Axis.MIXTURE_COUNT) < 50 ? 0
                    : 1 / (1 + Math.exp((setting.value(Axis.PATTERN_COUNT) - 30 - 2 * setting.value(Axis.LAYERS)) / 6));
            return new Result(run, Map.of(Column.FOUND.name(), found), List.of());
        }).toList();
        assertEquals(List.of("36.0 ± 0.0", "50.0 ± 0.0"), Figure.FIG1.report(rows, 1, Hardware.AUTO, Progress.NONE)
                .comparisons().stream().limit(2).map(Report.Comparison::ours).toList());
    }

    /** One repetition of the default's runs, at the points on the slope. */
    @Test
    @Category(PaperSize.class)
    public void theCapacityIsWithinFiveOfThePapers() {
        Map.of(3, 50, 10, 65).forEach((layers, stated) -> {
            Slice rows = new Slice(Sweep.of(runs(Figure.FIG1, Scale.DEFAULT).stream().filter(
                    run -> run.repetition() == 1 && run.setting().count(Axis.LAYERS) == layers
                            && Math.abs(run.setting().count(Axis.PATTERN_COUNT) - stated) <= 15).toList())
                    .results(Hardware.AUTO, Progress.NONE));
            assertEquals(stated, LogisticFit.of(rows.numbers(Axis.PATTERN_COUNT.column()), rows.numbers(Column.FOUND))
                    .orElseThrow().critical(), 5);
        });
    }
}
