package org.ldam.reproduce;

import static org.ldam.view.Axis.linear;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.ldam.core.Progress;
import org.ldam.dynamics.Hardware;
import org.ldam.reproduce.Report.Comparison;
import org.ldam.score.Confusion;
import org.ldam.sweep.Axis;
import org.ldam.sweep.Column;
import org.ldam.sweep.Run;
import org.ldam.sweep.Slice;
import org.ldam.view.Charts;
import org.ldam.view.Panel;
import org.ldam.view.Panels;
import org.ldam.view.Series;

/** Figure 5: the overlaps of accepted and rejected candidates, the confusion matrix, and rejection against K/N. */
final class Acceptance implements Design {
    /** The paper's histograms are for L = 3, at K = 30 and at a higher K that it does not name. */
    private static final int LAYERS = 3;
    private static final int[] COUNTS = {30, 50};
    private static final double SPURIOUS_OVERLAP = 0.5;

    @Override
    public List<Run> runs(Scale scale, long seed) {
        return Parts.plan("layers=3,5,10 " + (scale == Scale.QUICK
                ? "length=512 sweeps=40 mixture-count=6 pattern-count=10,30,50" : "length=1000 pattern-count=10:60:10"),
                scale.pick(1, 1, 20), seed);
    }

    @Override
    public Report report(Slice rows, long seed, Hardware hardware, Progress progress) {
        List<Panel> charts = new ArrayList<>();
        List<Comparison> comparisons = new ArrayList<>();
        List<List<String>> matrices = new ArrayList<>();
        for (int count : COUNTS) {
            Slice slice = rows.where(Axis.LAYERS, LAYERS).where(Axis.PATTERN_COUNT, count);
            String name = "L = " + LAYERS + ", K = " + count;
            double[] rejected = Parts.overlaps(slice, Column.REJECTED_OVERLAPS);
            charts.add(Charts.histograms(name, linear("Overlap with the nearest pattern").between(0, 1),
                    List.of(new Charts.Sample("Accepted", Parts.overlaps(slice, Column.ACCEPTED_OVERLAPS)),
                            new Charts.Sample("Rejected", rejected)), Charts.Bars.OVERLAID));
            Confusion confusion = new Confusion(sum(slice, Column.TRUE_POSITIVES), sum(slice, Column.FALSE_POSITIVES),
                    sum(slice, Column.FALSE_NEGATIVES), sum(slice, Column.TRUE_NEGATIVES));
            matrices.add(row(name + ", accepted", confusion.acceptedRow(), confusion.accepted()));
            matrices.add(row(name + ", rejected", confusion.rejectedRow(), confusion.rejected()));
            comparisons.add(new Comparison("TP/(TP + FP) and TN/(TN + FN) at " + name, "close to 1",
                    Parts.fixed(confusion.acceptedRow()[0], 2) + " and " + Parts.fixed(confusion.rejectedRow()[1], 2)));
            comparisons.add(new Comparison("Overlap of the rejected at " + name, "typically at most 0.5",
                    "at most 0.5 for " + Arrays.stream(rejected).filter(q -> q <= SPURIOUS_OVERLAP).count() + " of "
                            + rejected.length));
        }
        comparisons.add(new Comparison("Share rejected, over all L", "rises with K/N",
                Parts.each(rows, Axis.PATTERN_COUNT, "K", slice -> Parts.fixed(slice.mean(Column.REJECTED), 2))));
        comparisons.add(new Comparison("Share rejected, over all K", "falls with more layers",
                Parts.each(rows, Axis.LAYERS, "L", slice -> Parts.fixed(slice.mean(Column.REJECTED), 2))));
        charts.add(againstLoad(rows, Column.REJECTED, "Share rejected"));
        charts.add(againstLoad(rows, Column.FOUND, Parts.FOUND.label()));
        charts.add(Panels.table("Confusion matrices Γ", List.of("Candidates", "Overlap ≥ 0.8", "Overlap < 0.8",
                "Count"), matrices));
        return new Report(charts, comparisons, Map.of());
    }

    private static Panel againstLoad(Slice rows, Column column, String label) {
        double length = rows.values(Axis.LENGTH)[0];
        double[] counts = rows.values(Axis.PATTERN_COUNT);
        List<Series> curves = new ArrayList<>();
        for (double layers : rows.values(Axis.LAYERS)) {
            List<Slice> points = Arrays.stream(counts)
                    .mapToObj(count -> rows.where(Axis.LAYERS, layers).where(Axis.PATTERN_COUNT, count)).toList();
            curves.add(Series.joined(Parts.named("L").apply(layers), Arrays.stream(counts).map(k -> k / length)
                    .toArray(), points.stream().mapToDouble(point -> point.mean(column)).toArray())
                    .withErrors(points.stream().mapToDouble(point -> point.deviation(column)).toArray()));
        }
        return Charts.curves(label, linear("Load α = K/N"), linear(label).between(0, 1), curves);
    }

    private static int sum(Slice rows, Column column) {
        return (int) Arrays.stream(rows.numbers(column)).sum();
    }

    private static List<String> row(String name, double[] shares, int count) {
        return List.of(name, Parts.fixed(shares[0], 3), Parts.fixed(shares[1], 3), Integer.toString(count));
    }
}
