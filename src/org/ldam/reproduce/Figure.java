package org.ldam.reproduce;

import java.util.ArrayList;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import org.ldam.core.Numbers;
import org.ldam.core.Parameter;
import org.ldam.core.Progress;
import org.ldam.dynamics.Hardware;
import org.ldam.sweep.Axis;
import org.ldam.sweep.Result;
import org.ldam.sweep.Run;
import org.ldam.sweep.Slice;
import org.ldam.sweep.Sweep;

/** The figures, numbered as in the paper. */
public enum Figure {
    FIG1("Capacity"),
    FIG2("Mini-batches of noisy examples"),
    FIG3("Digits"),
    FIG4("Sensitivity to β, λ and H"),
    FIG5("The acceptance criterion"),
    FIG6("Finite-size scaling");

    private final String subject;

    Figure(String subject) {
        this.subject = subject;
    }

    /** The name on the command line, and of its files. */
    public String flag() {
        return name().toLowerCase(Locale.ROOT);
    }

    public String title() {
        return name().replace("FIG", "Figure ") + ": " + subject;
    }

    /** It has no runs for the digits, which are one short experiment that {@link #report} carries out. */
    public Sweep sweep(Scale scale, long seed) {
        return Sweep.of(design().runs(scale, seed));
    }

    public Report report(List<Result> results, long seed, Hardware hardware, Progress progress) {
        return design().report(new Slice(results), seed, hardware, progress);
    }

    /** How the scale differs from the full one, read from the two plans. */
    public String reduction(Scale scale) {
        List<Run> ours = sweep(scale, Parameter.DEFAULT_SEED).runs();
        List<Run> full = sweep(Scale.FULL, Parameter.DEFAULT_SEED).runs();
        if (ours.equals(full)) {
            return "Nothing is reduced.";
        }
        List<String> changes = new ArrayList<>(List.of(repetitions(ours) + " instead of " + repetitions(full)
                + " repetitions"));
        for (Axis axis : Axis.values()) {
            if (!values(ours, axis).equals(values(full, axis))) {
                changes.add(axis.flag() + " " + values(ours, axis) + " instead of " + values(full, axis));
            }
        }
        return "Reduced to " + ours.size() + " of " + full.size() + " runs: " + String.join("; ", changes) + ".";
    }

    private static String repetitions(List<Run> runs) {
        IntSummaryStatistics counts = runs.stream().collect(Collectors.groupingBy(Run::setting, Collectors.counting()))
                .values().stream().mapToInt(Long::intValue).summaryStatistics();
        return counts.getMin() + (counts.getMin() == counts.getMax() ? "" : "–" + counts.getMax());
    }

    /** A long list shows its ends and its length. */
    private static String values(List<Run> runs, Axis axis) {
        List<String> values = runs.stream().mapToDouble(run -> run.setting().value(axis)).distinct().sorted()
                .mapToObj(Numbers::text).toList();
        return values.size() <= 4 ? String.join(", ", values)
                : values.get(0) + "…" + values.get(values.size() - 1) + " (" + values.size() + " values)";
    }

    private Design design() {
        return switch (this) {
            case FIG1 -> new Capacity();
            case FIG2 -> new MiniBatches();
            case FIG3 -> new Digits();
            case FIG4 -> new Sensitivity();
            case FIG5 -> new Acceptance();
            case FIG6 -> new FiniteSize();
        };
    }
}
