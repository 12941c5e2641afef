package org.ldam.reproduce;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.ldam.core.Numbers;
import org.ldam.core.Parameter;
import org.ldam.core.Progress;
import org.ldam.dynamics.Hardware;
import org.ldam.reproduce.Report.Comparison;
import org.ldam.sweep.Axis;
import org.ldam.sweep.Column;
import org.ldam.sweep.LogisticFit;
import org.ldam.sweep.Run;
import org.ldam.sweep.Slice;
import org.ldam.view.Charts;
import org.ldam.view.Panel;
import org.ldam.view.Series;

/** Figure 1: the patterns found against L and K, the fit for K_c, and the qualities. */
final class Capacity implements Design {
    private static final int FEW_LAYERS = 3;
    private static final int MANY_LAYERS = 10;
    private static final int FIT_POINTS = 100;

    @Override
    public List<Run> runs(Scale scale, long seed) {
        String size = scale == Scale.QUICK ? "length=256 sweeps=40 " : "";
        String counts = scale.pick("pattern-count=4:28:6", "pattern-count=10:80:10", "pattern-count=10:80:10");
        List<Run> runs = new ArrayList<>(Parts.plan(size + "layers=3,10 " + counts, scale.pick(1, 1, 10), seed));
        if (scale == Scale.DEFAULT) {
            // Only the slope bears on K_c, so only its points get a second run.
            runs.addAll(Parts.plan("layers=3 pattern-count=30:70:10", 2, seed));
            runs.addAll(Parts.plan("layers=10 pattern-count=40:80:10", 2, seed));
        }
        runs.addAll(Parts.plan(size + scale.pick("layers=6 ", "layers=6 ", "layers=4:9:1 ") + counts,
                scale.pick(1, 1, 10), seed));
        runs.addAll(Parts.plan(size + scale.pick("layers=3,10 pattern-count=4 mixture-count=10",
                "layers=3,10 pattern-count=10,20 mixture-count=10,30",
                "layers=3:10:1 pattern-count=10,20 mixture-count=10:40:10"), scale.pick(1, 1, 10), seed));
        return runs;
    }

    @Override
    public Report report(Slice all, long seed, Hardware hardware, Progress progress) {
        Slice rows = all.where(Axis.MIXTURE_COUNT, Parameter.MIXTURE_COUNT.defaultValue());
        List<Comparison> comparisons = new ArrayList<>(List.of(critical(rows, FEW_LAYERS, 50),
                critical(rows, MANY_LAYERS, 65),
                new Comparison("Quality", "high, and slightly higher with more layers", Parts.each(rows, Axis.LAYERS,
                        "L", slice -> Parts.fixed(slice.mean(Column.QUALITY), 3)))));
        List<Series> fewMixtures = new ArrayList<>();
        for (double count : all.values(Axis.PATTERN_COUNT)) {
            Slice slice = all.where(Axis.PATTERN_COUNT, count);
            if (slice.values(Axis.MIXTURE_COUNT).length > 1) {
                for (int layers : new int[] {FEW_LAYERS, MANY_LAYERS}) {
                    String name = Parts.named("K").apply(count) + ", L = " + layers;
                    Slice curve = slice.where(Axis.LAYERS, layers);
                    fewMixtures.add(SweepCharts.curve(name, curve, Axis.MIXTURE_COUNT, Column.FOUND));
                    comparisons.add(new Comparison("Found at " + name, "the same for m = 10 to 50",
                            Parts.foundAlong(curve, Axis.MIXTURE_COUNT, "m")));
                }
            }
        }
        return new Report(List.of(againstLayers(rows), fits(rows), Parts.qualities(all, FEW_LAYERS, MANY_LAYERS),
                Charts.curves("With fewer mixtures", Parts.along(Axis.MIXTURE_COUNT), Parts.FOUND, fewMixtures)),
                comparisons, Map.of("fig1-fit.csv", fitTable(rows)));
    }

    private static Optional<LogisticFit> fit(Slice rows, double layers) {
        Slice slice = rows.where(Axis.LAYERS, layers);
        return LogisticFit.of(slice.numbers(Axis.PATTERN_COUNT.column()), slice.numbers(Column.FOUND));
    }

    private static Comparison critical(Slice rows, int layers, int stated) {
        return new Comparison("K_c at L = " + layers, "about " + stated, fit(rows, layers)
                .map(fit -> Parts.fixed(fit.critical(), 1) + " ± " + Parts.fixed(fit.criticalError(), 1))
                .orElse("no fit: the share found does not fall through one half"));
    }

    private static List<List<String>> fitTable(Slice rows) {
        List<List<String>> table = new ArrayList<>(List.of(List.of("layers", "K_c", "K_c-error", "kappa")));
        for (double layers : rows.values(Axis.LAYERS)) {
            fit(rows, layers).ifPresent(fit -> table.add(Arrays.stream(
                    new double[] {layers, fit.critical(), fit.criticalError(), fit.width()}).mapToObj(Numbers::text)
                    .toList()));
        }
        return table;
    }

    private static Panel againstLayers(Slice rows) {
        return Charts.curves("Patterns found", Parts.along(Axis.LAYERS), org.ldam.view.Axis.linear("K_R"),
                SweepCharts.curves(rows, Axis.LAYERS, Axis.PATTERN_COUNT, Parts.named("K"), Column.KEPT));
    }

    private static Panel fits(Slice rows) {
        double[] counts = rows.values(Axis.PATTERN_COUNT);
        double[] x = IntStream.rangeClosed(0, FIT_POINTS)
                .mapToDouble(i -> counts[0] + i * (counts[counts.length - 1] - counts[0]) / FIT_POINTS).toArray();
        List<Series> series = new ArrayList<>();
        int[] shown = {FEW_LAYERS, MANY_LAYERS};
        for (int s = 0; s < shown.length; s++) {
            int colour = s;
            Slice slice = rows.where(Axis.LAYERS, shown[s]);
            series.add(Series.points("L = " + shown[s], slice.numbers(Axis.PATTERN_COUNT.column()),
                    slice.numbers(Column.FOUND)).colouredAs(colour));
            fit(rows, shown[s]).ifPresent(fit -> series.add(Series.line("Fit, K_c = " + Parts.fixed(fit.critical(), 1),
                    x, Arrays.stream(x).map(fit::at).toArray()).colouredAs(colour)));
        }
        return Charts.curves("Each run, and the logistic fit", Parts.along(Axis.PATTERN_COUNT), Parts.FOUND, series);
    }
}
