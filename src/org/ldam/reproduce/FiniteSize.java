package org.ldam.reproduce;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.ldam.core.Progress;
import org.ldam.dynamics.Hardware;
import org.ldam.methods.Method;
import org.ldam.reproduce.Report.Comparison;
import org.ldam.sweep.Axis;
import org.ldam.sweep.Run;
import org.ldam.sweep.Setting;
import org.ldam.sweep.Slice;
import org.ldam.sweep.Sweep;

/** Figure 6: the share found against N, with K, the mixtures and the sweeps all growing with it. */
final class FiniteSize implements Design {
    private static final int LENGTH_PER_PATTERN = 100;
    private static final int SWEEPS_PER_SPIN = 5;
    /** Beyond this N the default scale runs once: the cost nears N⁴, and the scatter is small. */
    private static final int LONGEST_REPEATED = 1500;
    /** ε, the chance that ideal draws of L patterns would miss one in m_min mixtures. */
    private static final double MISS = 0.01;

    /** K = N/100, m = 2·m_min with m_min = (K/L)·ln(K/ε), and 5N sweeps. */
    static Setting setting(int length, int layers) {
        int count = length / LENGTH_PER_PATTERN;
        double mixtures = 2 * Math.ceil((double) count / layers * StrictMath.log(count / MISS));
        return Setting.of(Map.of(Axis.LENGTH, length, Axis.PATTERN_COUNT, count, Axis.LAYERS, layers,
                Axis.MIXTURE_COUNT, mixtures, Axis.SWEEPS, SWEEPS_PER_SPIN * length));
    }

    @Override
    public List<Run> runs(Scale scale, long seed) {
        List<Setting> settings = new ArrayList<>();
        for (int layers : new int[] {3, 10}) {
            for (int length : scale.pick(List.of(200, 300), List.of(500, 1000, 1500, 2000),
                    List.of(500, 1000, 1500, 2000, 3000, 4000, 5000))) {
                settings.add(setting(length, layers));
            }
        }
        return Sweep.plan(settings, Method.PAPER, scale.pick(1, 2, 20), seed).runs().stream()
                .filter(run -> scale == Scale.FULL || run.repetition() == 1
                        || run.setting().count(Axis.LENGTH) <= LONGEST_REPEATED).toList();
    }

    @Override
    public Report report(Slice rows, long seed, Hardware hardware, Progress progress) {
        return new Report(List.of(Parts.found("K = N/100", rows, Axis.LENGTH, Axis.LAYERS, "L")),
                Arrays.stream(rows.values(Axis.LAYERS)).mapToObj(layers -> new Comparison(
                        "Found at " + Parts.named("L").apply(layers), "high throughout, but lower at small N",
                        Parts.foundAlong(rows.where(Axis.LAYERS, layers), Axis.LENGTH, "N"))).toList(), Map.of());
    }
}
