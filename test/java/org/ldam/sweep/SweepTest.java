package org.ldam.sweep;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertFalse;
import static org.junit.Assert.assertNotEquals;
import static org.junit.Assert.assertSame;
import static org.junit.Assert.assertThrows;
import static org.junit.Assert.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CancellationException;
import org.junit.Test;
import org.ldam.candidates.CandidateFilter;
import org.ldam.core.BadInputException;
import org.ldam.core.Progress;
import org.ldam.dynamics.BackendChoice;
import org.ldam.dynamics.Hardware;
import org.ldam.dynamics.Model;
import org.ldam.dynamics.Readout;
import org.ldam.dynamics.Relaxation;
import org.ldam.dynamics.Schedule;
import org.ldam.dynamics.Tracing;
import org.ldam.kernel.Kernel;
import org.ldam.methods.Method;
import org.ldam.methods.PaperMethod;
import org.ldam.mixtures.Mixer;
import org.ldam.patterns.Pattern;
import org.ldam.patterns.RandomPatterns;
import org.ldam.score.Score;
import org.ldam.score.Scorer;

public class SweepTest {
    private static final Grid MODEL = Grid.DEFAULTS.with("layers=3").with("sweeps=60").with("mixture-count=12");
    private static final Grid SMALL = MODEL.with("length=300").with("pattern-count=4");

    private static Hardware threads(int count) {
        return new Hardware(BackendChoice.PLAIN, count);
    }

    private static Sweep paper(Grid grid, int repetitions) {
        return Sweep.plan(grid.settings(), Method.PAPER, repetitions, 7);
    }

    @Test
    public void aSeedDependsOnTheBaseSeedTheValuesAndTheRepetitionAlone() {
        Setting spelledOut = Setting.of(Map.of(Axis.BETA, 3, Axis.LAYERS, 10, Axis.BIAS, -0.0));
        Run inAGrid = paper(Grid.DEFAULTS.with("beta=1,3"), 2).runs().get(3);
        assertEquals(Run.of(spelledOut, Method.JOINT, 2, 7).seed(), inAGrid.seed());
        assertNotEquals(Run.of(spelledOut, Method.PAPER, 2, 8).seed(), inAGrid.seed());
    }

    @Test
    public void everyRunHasItsOwnSeedThatASpreadsheetKeeps() {
        List<Run> runs = paper(Grid.DEFAULTS.with("lambda=0:1:0.1").with("field=0:1:0.1"), 10).runs();
        assertEquals(1210, runs.stream().mapToLong(Run::seed).filter(s -> s >= 0 && s < 1e15).distinct().count());
    }

    @Test
    public void aRowIsWhatThePipelineGivesWithItsSeedInEveryStage() {
        Result row = paper(SMALL.with("beta=3,2"), 2).results(threads(2), Progress.NONE).get(3);
        long seed = row.run().seed();
        List<Pattern> truth = RandomPatterns.rademacher(4, 300, seed);
        Relaxation relaxation = new Relaxation(Model.PAPER.withLayers(3), Schedule.fixed(60), Readout.LAST_STATE,
                Tracing.NONE, seed);
        Score score = Scorer.of(truth).score(new PaperMethod(relaxation, CandidateFilter.PAPER)
                .run(Kernel.hebbian(truth), Mixer.gaussian(truth).first(12, seed, Progress.NONE), threads(1),
                        Progress.NONE).filtered(), Progress.NONE);
        assertTrue(score.found() > 0);
        assertEquals(score.found(), row.number(Column.FOUND), 0);
        assertEquals(score.quality(), row.number(Column.QUALITY), 1e-9);
        assertEquals(score.confusion().trueNegatives(), row.number(Column.TRUE_NEGATIVES), 0);
        assertEquals(score.confusion().rejected() / 36.0, row.number(Column.REJECTED), 1e-9);
        assertEquals(300 * 3 * 12 * 60, row.number(Column.SPIN_UPDATES), 0);
        assertEquals(score.confusion().accepted(),
                Histogram.pooled(List.of(row), Column.ACCEPTED_OVERLAPS).values().length);
        assertEquals(row, row.run().execute(threads(1), Progress.NONE));
    }

    @Test
    public void theNumberOfThreadsChangesNoResult() {
        Sweep sweep = paper(SMALL.with("example-quality=0.5,0.9").with("batch-size=3"), 2);
        assertEquals(sweep.results(threads(1), Progress.NONE), sweep.results(threads(3), Progress.NONE));
    }

    /** At K/N = 0.15 the patterns are past Hopfield's capacity, so only a factorisation can find them. */
    @Test
    public void theOtherMethodsFindExactlyWhatThePapersCannot() {
        List<Setting> crowded = MODEL.with("length=200").with("pattern-count=30").settings();
        for (Method method : Method.values()) {
            Sweep sweep = Sweep.plan(crowded, method, 1, 1);
            Result row = sweep.results(threads(1), Progress.NONE).get(0);
            assertEquals(method.flag(), method == Method.PAPER ? 0 : 30, row.number(Column.EXACT), 0);
            assertEquals(method == Method.JOINT, row.number(Column.JOINT_STEPS) > 0);
            assertEquals(method == Method.PAPER, sweep.warnings().isEmpty());
            assertEquals(row, sweep.results(threads(3), Progress.NONE).get(0));
            assertEquals(row.texts(sweep.columns()),
                    Result.parse(row.run(), sweep.columns(), row.texts(sweep.columns())).texts(sweep.columns()));
        }
    }

    @Test
    public void aCellHasItsColumnsTypeAndSurvivesAsText() {
        Result row = paper(SMALL.with("beta=inf"), 1).results(threads(1), Progress.NONE).get(0);
        Map<Column.Type, Class<?>> classes = Map.of(Column.Type.INT, Integer.class, Column.Type.LONG, Long.class,
                Column.Type.DOUBLE, Double.class, Column.Type.TEXT, String.class);
        List<Column> columns = Sweep.columns(false);
        Result back = Result.parse(row.run(), columns, row.texts(columns));
        for (Column column : columns) {
            assertEquals(column.name(), Axis.find(column.name()).filter(Axis::isMiniBatch).isPresent(),
                    row.value(column).isEmpty());
            row.value(column).ifPresent(value -> assertEquals(classes.get(column.type()), value.getClass()));
            assertEquals(row.value(column), back.value(column));
        }
        assertFalse(row.warnings().isEmpty());
    }

    @Test
    public void theLongestRunsStartFirstAndProgressFollowsTheirCost() {
        Sweep sweep = paper(Grid.DEFAULTS.with("length=200").with("pattern-count=3").with("layers=2")
                .with("mixture-count=4").with("sweeps=10,300,100"), 1);
        List<Integer> order = new ArrayList<>();
        List<Double> shown = new ArrayList<>();
        sweep.run(threads(1), shown::add, result -> order.add(result.run().setting().count(Axis.SWEEPS)));
        assertEquals(List.of(300, 100, 10), order);
        assertEquals(shown.stream().sorted().toList(), shown);
        assertEquals(1, shown.get(shown.size() - 1), 1e-9);
        double afterFirst = sweep.cost(sweep.runs().get(1)) / sweep.cost();
        assertTrue(afterFirst > 0.34 && shown.stream().anyMatch(share -> Math.abs(share - afterFirst) < 1e-9));
    }

    @Test
    public void noCoreIdlesWhenRunsAreFewLongOrLeftOver() {
        assertEquals(List.of("2 runs, 1 abreast on 8"), waves(paper(Grid.DEFAULTS, 2), 8));
        assertEquals(List.of("2 runs, 2 abreast on 4"), waves(paper(Grid.DEFAULTS.with("mixture-count=4"), 2), 8));
        assertEquals(List.of("8 runs, 4 abreast on 1", "1 runs, 1 abreast on 4"), waves(paper(Grid.DEFAULTS, 9), 4));
        assertEquals(List.of("1 runs, 1 abreast on 2", "2 runs, 2 abreast on 1"),
                waves(Sweep.plan(List.of(Setting.of(Map.of(Axis.BETA, 1)), Setting.of(Map.of(Axis.BETA, 3)),
                        Setting.of(Map.of(Axis.LENGTH, 20_000))), Method.PAPER, 1, 1), 2));
    }

    private static List<String> waves(Sweep sweep, int threads) {
        return Scheduler.waves(sweep, threads).stream()
                .map(wave -> wave.runs().size() + " runs, " + wave.abreast() + " abreast on " + wave.threads())
                .toList();
    }

    @Test
    public void aCancelStopsRunsThatWouldTakeHours() {
        Sweep sweep = paper(Grid.DEFAULTS.with("length=300").with("pattern-count=4").with("sweeps=1e9"), 4);
        assertThrows(CancellationException.class, () -> sweep.run(threads(2), share -> {
            throw new CancellationException();
        }, result -> { }));
    }

    @Test
    public void aFailingConsumerIsReportedAndGetsNoFurtherRuns() {
        IllegalStateException full = new IllegalStateException("The disk is full.");
        List<Result> seen = new ArrayList<>();
        assertSame(full, assertThrows(IllegalStateException.class,
                () -> paper(SMALL, 20).run(threads(2), Progress.NONE, result -> {
                    seen.add(result);
                    throw full;
                })));
        assertTrue(seen.size() <= 2);
    }

    @Test
    public void aGivenKernelIsTunedWithNoTruth() {
        Kernel kernel = Kernel.hebbian(RandomPatterns.rademacher(3, 400, 5));
        Sweep sweep = Sweep.plan(kernel, MODEL.with("beta=0.5,2").settings(), Method.PAPER, 1, 1);
        List<Result> rows = sweep.results(threads(2), Progress.NONE);
        assertFalse(sweep.columns().contains(Column.FOUND) || sweep.columns().contains(Axis.LENGTH.column()));
        assertEquals("Above the critical temperature nothing is retrieved.", 0, rows.get(0).number(Column.KEPT), 0);
        assertEquals(3, rows.get(1).number(Column.KEPT), 0);
        assertEquals(3e9 / (400 * 3 * 12 * 60), rows.get(1).number(Column.KEPT_PER_BILLION), 1e-4);
    }

    @Test
    public void aGivenKernelBringsItsThresholdAndRefusesGeneratorSettings() {
        Kernel kernel = Kernel.hebbian(RandomPatterns.rademacher(3, 40, 5)).withAcceptance(0.7);
        assertEquals(List.of(0.7, 0.8), Sweep.plan(kernel, List.of(Setting.of(Map.of()),
                Setting.of(Map.of(Axis.ACCEPTANCE, 0.8))), Method.PAPER, 1, 1).runs().stream()
                .map(run -> run.setting().value(Axis.ACCEPTANCE)).toList());
        assertTrue(assertThrows(BadInputException.class, () -> Sweep.plan(kernel,
                Grid.DEFAULTS.with("length=2000").settings(), Method.PAPER, 1, 1)).reason().startsWith("length "));
    }
}
