package org.ldam.reproduce;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.ldam.core.Numbers;
import org.ldam.core.Progress;
import org.ldam.dynamics.Hardware;
import org.ldam.dynamics.Model;
import org.ldam.reproduce.Report.Comparison;
import org.ldam.sweep.Axis;
import org.ldam.sweep.Column;
import org.ldam.sweep.Run;
import org.ldam.sweep.Slice;

/** Figure 4: three sections through β, λ and H. The last two show one grid, along each of its axes. */
final class Sensitivity implements Design {
    /** The paper speaks of good reconstruction and gives no number. */
    private static final double GOOD = 0.9;

    @Override
    public List<Run> runs(Scale scale, long seed) {
        String common = "layers=3 " + (scale == Scale.QUICK ? "length=256 pattern-count=3 sweeps=40 mixture-count=8"
                : "length=1000 pattern-count=10 mixture-count=20")
                + scale.pick(" field=0.1,0.4", " field=0:0.4:0.1", " field=0:0.4:0.05");
        int repetitions = scale.pick(1, 2, 20);
        List<Run> runs = new ArrayList<>(Parts.plan(common + scale.pick(" lambda=0,0.2,0.4",
                " lambda=0,0.05,0.1:0.5:0.1", " lambda=0:0.5:0.05"), repetitions, seed));
        runs.addAll(Parts.plan(common + scale.pick(" beta=1,2,8", " beta=1,1.5,2,3,4,8", " beta=1,1.5,2:8:1"),
                repetitions, seed));
        return runs;
    }

    @Override
    public Report report(Slice rows, long seed, Hardware hardware, Progress progress) {
        Slice atBeta = rows.where(Axis.BETA, Model.PAPER.beta());
        Slice atLambda = rows.where(Axis.LAMBDA, Model.PAPER.lambda());
        return new Report(List.of(Parts.found("β = 2", atBeta, Axis.LAMBDA, Axis.FIELD, "H"),
                Parts.found("λ = 0.2", atLambda, Axis.FIELD, Axis.BETA, "β"),
                Parts.found("λ = 0.2", atLambda, Axis.BETA, Axis.FIELD, "H")),
                List.of(new Comparison("Found at β = 2, H = 0.1", "good for λ = 0.05 to 0.4",
                                Parts.foundAlong(atBeta.where(Axis.FIELD, Model.PAPER.field()), Axis.LAMBDA, "λ")),
                        new Comparison("The values of H that find at least " + GOOD + ", at λ = 0.2",
                                "fewer and lower as β grows", Parts.each(atLambda, Axis.BETA, "β", Sensitivity::good)),
                        new Comparison("Found at λ = 0.2, over all H", "highest at β = 2",
                                Parts.foundAlong(atLambda, Axis.BETA, "β"))), Map.of());
    }

    private static String good(Slice rows) {
        String fields = Arrays.stream(rows.values(Axis.FIELD))
                .filter(field -> rows.where(Axis.FIELD, field).mean(Column.FOUND) >= GOOD).mapToObj(Numbers::text)
                .collect(Collectors.joining(", "));
        return fields.isEmpty() ? "none" : fields;
    }
}
