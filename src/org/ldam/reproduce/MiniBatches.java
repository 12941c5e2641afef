package org.ldam.reproduce;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.ldam.core.Progress;
import org.ldam.dynamics.Hardware;
import org.ldam.reproduce.Report.Comparison;
import org.ldam.sweep.Axis;
import org.ldam.sweep.Column;
import org.ldam.sweep.Run;
import org.ldam.sweep.Slice;
import org.ldam.view.Mark;

/** Figure 2: the share found against the examples' quality r, when the mixtures are mini-batches. */
final class MiniBatches implements Design {
    @Override
    public List<Run> runs(Scale scale, long seed) {
        return Parts.plan("layers=3,6,10 " + scale.pick(
                "length=256 pattern-count=8 sweeps=40 mixture-count=10 example-quality=0.2,1",
                "example-quality=0.2,0.6,1", "example-quality=0.1:1:0.1"), scale.pick(1, 1, 10), seed);
    }

    @Override
    public Report report(Slice rows, long seed, Hardware hardware, Progress progress) {
        double[] layers = rows.values(Axis.LAYERS);
        Slice perfect = rows.where(Axis.EXAMPLE_QUALITY, 1);
        List<Comparison> comparisons = new ArrayList<>();
        for (double count : layers) {
            comparisons.add(new Comparison("Found at " + Parts.named("L").apply(count), "depends weakly on r",
                    Parts.foundAlong(rows.where(Axis.LAYERS, count), Axis.EXAMPLE_QUALITY, "r")));
        }
        comparisons.add(new Comparison("Found, over all r", "higher with more layers",
                Parts.foundAlong(rows, Axis.LAYERS, "L")));
        Mark[] limits = Arrays.stream(layers)
                .mapToObj(count -> Mark.atY("", perfect.where(Axis.LAYERS, count).mean(Column.FOUND)))
                .toArray(Mark[]::new);
        return new Report(List.of(Parts.found("Dashed: the share found at r = 1", rows, Axis.EXAMPLE_QUALITY,
                Axis.LAYERS, "L", limits), Parts.qualities(rows, layers)), comparisons, Map.of());
    }
}
