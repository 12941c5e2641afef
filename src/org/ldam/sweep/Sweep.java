package org.ldam.sweep;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.ldam.core.BadInputException;
import org.ldam.core.Parameter;
import org.ldam.core.Progress;
import org.ldam.dynamics.Hardware;
import org.ldam.kernel.Kernel;
import org.ldam.methods.Method;

/** A list of distinct runs, in the order of their rows: setting by setting, and repetition by repetition. Immutable. */
public final class Sweep {
    private static final int MOST_RUNS = 1_000_000;

    private final List<Run> runs;
    private final Optional<Kernel> kernel;

    private Sweep(List<Run> runs, Optional<Kernel> kernel) {
        this.runs = runs;
        this.kernel = kernel;
    }

    /** Runs on random patterns. A setting that is listed twice counts once, since its rows would be the same. */
    public static Sweep plan(List<Setting> settings, Method method, int repetitions, long seed) {
        Parameter.REPETITIONS.check(repetitions);
        if (settings.isEmpty()) {
            throw new BadInputException("There are no settings. Supply at least one row.");
        }
        checkSize((double) settings.size() * repetitions);
        return of(settings.stream().flatMap(setting -> IntStream.rangeClosed(1, repetitions)
                .mapToObj(repetition -> Run.of(setting, method, repetition, seed))).toList());
    }

    /** Runs on the user's kernel, with mixtures drawn from it and, by default, its own acceptance threshold. */
    public static Sweep plan(Kernel kernel, List<Setting> settings, Method method, int repetitions, long seed) {
        boolean own = method == Method.PAPER && kernel.acceptance().isPresent();
        return plan(settings.stream().map(setting -> own && !setting.given().contains(Axis.ACCEPTANCE)
                ? setting.with(Axis.ACCEPTANCE, kernel.acceptance().getAsDouble()) : setting).toList(),
                method, repetitions, seed).on(kernel);
    }

    /** Runs whose seeds are known already. */
    public static Sweep of(List<Run> runs) {
        return new Sweep(runs.stream().distinct().toList(), Optional.empty());
    }

    /** The columns of the results. On a given kernel there are none that need the hidden patterns. */
    public static List<Column> columns(boolean onKernel) {
        List<Column> columns = new ArrayList<>();
        Arrays.stream(Axis.values()).filter(axis -> !(onKernel && axis.isGenerator())).map(Axis::column)
                .forEach(columns::add);
        columns.addAll(List.of(Column.METHOD, Column.REPETITION, Column.SEED));
        columns.addAll(onKernel ? List.of() : Column.WITH_TRUTH);
        columns.addAll(Column.WITHOUT_TRUTH);
        return List.copyOf(columns);
    }

    /** Whether the column holds what a run measured, as against what identifies it. */
    public static boolean isMeasure(Column column) {
        return Column.WITH_TRUTH.contains(column) || Column.WITHOUT_TRUTH.contains(column)
                || Column.HISTOGRAMS.contains(column);
    }

    /** Throws if a sweep on a given kernel cannot take this axis. */
    public static void checkForKernel(Axis axis) {
        if (axis.isGenerator()) {
            throw BadInputException.of("%s describes generated patterns, but a kernel was given. Remove one of the "
                    + "two.", axis.flag());
        }
    }

    static void checkSize(double runs) {
        if (runs > MOST_RUNS) {
            throw BadInputException.of("That makes more than %d runs. Split the sweep, or thin it.", MOST_RUNS);
        }
    }

    /** The same runs, on the user's kernel. */
    public Sweep on(Kernel given) {
        runs.forEach(run -> run.setting().given().forEach(Sweep::checkForKernel));
        return new Sweep(runs, Optional.of(given));
    }

    /** What is left to do. */
    public Sweep without(Set<Run> done) {
        return new Sweep(runs.stream().filter(run -> !done.contains(run)).toList(), kernel);
    }

    public List<Run> runs() {
        return runs;
    }

    public Optional<Kernel> kernel() {
        return kernel;
    }

    public List<Column> columns() {
        return columns(kernel.isPresent());
    }

    /** What a user should hear before the runs start: that the method ignores what was set. */
    public List<String> warnings() {
        List<String> ignored = runs.stream().filter(run -> run.method() != Method.PAPER)
                .flatMap(run -> run.setting().given().stream()).filter(Axis::isPaperOnly).distinct().sorted()
                .map(Axis::flag).toList();
        return ignored.isEmpty() ? List.of() : List.of("Only the method paper is governed by "
                + String.join(", ", ignored) + ". Choose it to study them: the other methods factorise J.");
    }

    /** An estimate of the run's seconds on one core. */
    public double cost(Run run) {
        Setting setting = run.setting();
        return kernel.map(given -> Cost.seconds(run, given.length(), given.spectrum(Progress.NONE).rank()))
                .orElseGet(() -> Cost.seconds(run, setting.value(Axis.LENGTH), setting.value(Axis.PATTERN_COUNT)));
    }

    /** An estimate of all the runs' seconds on one core. */
    public double cost() {
        return runs.stream().mapToDouble(this::cost).sum();
    }

    /** The order in which to start the runs, so that no long one is left for the end. */
    public List<Run> longestFirst() {
        return runs.stream().sorted(Comparator.comparingDouble(run -> -cost(run))).toList();
    }

    /** Hands over each result when it is ready: in no fixed order and on any thread, but one at a time. */
    public void run(Hardware hardware, Progress progress, Consumer<Result> consumer) {
        kernel.ifPresent(given -> given.spectrum(progress.part(0, 0)));
        new Scheduler(this, hardware, progress, consumer).run();
    }

    /** All the results, in the order of {@link #runs}. */
    public List<Result> results(Hardware hardware, Progress progress) {
        Map<Run, Result> results = new HashMap<>();
        run(hardware, progress, result -> results.put(result.run(), result));
        return runs.stream().map(run -> Objects.requireNonNull(results.get(run))).toList();
    }
}
