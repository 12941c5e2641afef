package org.ldam.dynamics;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertFalse;
import static org.junit.Assert.assertNotEquals;
import static org.junit.Assert.assertThrows;
import static org.junit.Assert.assertTrue;
import static org.ldam.testing.Refusal.assertRefused;

import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.Test;
import org.ldam.core.Progress;
import org.ldam.kernel.Kernel;
import org.ldam.mixtures.Mixture;
import org.ldam.patterns.Examples;
import org.ldam.patterns.Pattern;
import org.ldam.patterns.RandomPatterns;
import org.ldam.testing.Runs;

public class RelaxationTest {
    private final List<Pattern> patterns = RandomPatterns.rademacher(5, 500, 2);
    private final Kernel kernel = Kernel.hebbian(patterns);
    private final List<Mixture> mixtures = Runs.mixtures(patterns, 7, 2);
    private final Model model = Model.PAPER.withLayers(3);

    private Relaxed run(Relaxation relaxation, List<Mixture> from) {
        return relaxation.run(kernel, from, Hardware.AUTO, Progress.NONE);
    }

    @Test
    public void threadsAndChunksChangeNothing() {
        Relaxation relaxation = Runs.of(model, 60, Readout.TIME_AVERAGE, 4);
        List<Outcome> whole = relaxation.run(kernel, mixtures, new Hardware(BackendChoice.AUTO, 1), Progress.NONE)
                .outcomes();
        assertEquals(whole,
                relaxation.run(kernel, mixtures, new Hardware(BackendChoice.AUTO, 5), Progress.NONE).outcomes());
        assertEquals(whole.subList(3, 6), run(relaxation, mixtures.subList(3, 6)).outcomes());
    }

    @Test
    public void anotherSeedGivesOtherCandidates() {
        assertNotEquals(run(Runs.of(model, 20, Readout.LAST_STATE, 1), mixtures).candidates(),
                run(Runs.of(model, 20, Readout.LAST_STATE, 2), mixtures).candidates());
    }

    @Test
    public void tracingRecordsTheStatedSweepsAndChangesNothing() {
        Relaxed traced = run(new Relaxation(model, Schedule.fixed(33), Readout.LAST_STATE, new Tracing(2, 10), 1),
                mixtures);
        assertEquals(run(Runs.of(model, 33, Readout.LAST_STATE, 1), mixtures).candidates(), traced.candidates());
        List<Snapshot> trace = traced.outcomes().get(1).trace();
        assertEquals(List.of(0, 1, 2, 4, 8, 10, 20, 30, 33), trace.stream().map(Snapshot::sweep).toList());
        assertEquals(run(Runs.of(model, 20, Readout.LAST_STATE, 1), mixtures).outcomes().get(1).candidates(),
                trace.get(6).states());
        assertEquals(List.of(), traced.outcomes().get(2).trace());
    }

    @Test
    public void timeAverageIsTheMajorityOverTheLastWindow() {
        Outcome outcome = run(new Relaxation(model, new Schedule(30, false, 7, 0.02), Readout.TIME_AVERAGE,
                new Tracing(1, 1), 1), mixtures).outcomes().get(0);
        List<Snapshot> window = outcome.trace().subList(24, 31);
        assertEquals(Pattern.of(500, i -> window.stream().mapToInt(at -> at.states().get(2).sign(i)).sum() > 0),
                outcome.candidates().get(2));
    }

    @Test
    public void oneLayerIsHopfieldsModelAndRepairsANoisyPattern() {
        Pattern noisy = new Examples(1, 0.6, 1).example(patterns.get(3), 3, 0);
        Model hopfield = new Model(1, Double.POSITIVE_INFINITY, 0.2, 0, Coupling.SQUARED);
        assertEquals(List.of(patterns.get(3)),
                run(Runs.of(hopfield, 5, Readout.LAST_STATE, 1), Mixture.numbered(List.of(noisy))).candidates());
    }

    @Test
    public void runStopsEarlyOnceItIsStationary() {
        Outcome outcome = run(new Relaxation(model.withLayers(1), new Schedule(5000, true, 100, 0.02),
                Readout.POLISHED, Tracing.NONE, 1), Mixture.numbered(patterns)).outcomes().get(0);
        assertEquals(Outcome.Ending.STATIONARY, outcome.ending());
        assertEquals(200, outcome.sweeps());
        assertEquals(List.of(patterns.get(0)), outcome.candidates());
    }

    @Test
    public void oscillationIsNeverReportedAsConvergence() {
        // Equal layers under a linear repulsion of 3 feel (1 − 3)·Jσ, so they flip at every sweep, and average to zero.
        for (double beta : new double[] {2, Double.POSITIVE_INFINITY}) {
            Relaxed relaxed = run(new Relaxation(new Model(2, beta, 3, 0, Coupling.LINEAR),
                    new Schedule(600, true, 100, 0.02), Readout.LAST_STATE, Tracing.NONE, 1),
                    Mixture.numbered(patterns.subList(0, 1)));
            assertEquals(Outcome.Ending.OSCILLATING, relaxed.outcomes().get(0).ending());
            assertTrue(relaxed.warnings().toString(), relaxed.warnings().toString().contains("ended in a cycle"));
        }
    }

    @Test
    public void noNoiseWarnsOfCyclesAndOfLayersThatStayEqual() {
        Relaxed relaxed = run(Runs.of(new Model(3, Double.POSITIVE_INFINITY, 0.2, 0.1, Coupling.SQUARED), 50,
                Readout.LAST_STATE, 1), mixtures);
        assertTrue(relaxed.warnings().toString().contains("do not separate"));
        assertTrue(relaxed.warnings().toString().contains("cycle"));
        assertEquals(List.of(), run(Runs.of(model, 200, Readout.LAST_STATE, 1), mixtures).warnings());
    }

    @Test
    public void cancelEndsAnEndlessRunAndItsThreads() {
        AtomicInteger calls = new AtomicInteger();
        Progress cancelling = fraction -> {
            if (fraction > 0.01 && calls.incrementAndGet() > 3) {
                throw new CancellationException();
            }
        };
        assertThrows(CancellationException.class, () -> Runs.of(model, 1_000_000_000, Readout.LAST_STATE, 1)
                .run(kernel, mixtures, new Hardware(BackendChoice.AUTO, 3), cancelling));
        assertFalse(Thread.getAllStackTraces().keySet().stream().anyMatch(t -> t.getName().startsWith("ldam-")));
    }

    @Test
    public void wrongInputsAreRefusedByName() {
        Relaxation relaxation = Runs.of(model, 1, Readout.LAST_STATE, 1);
        assertRefused(() -> run(relaxation, List.of()), "no mixtures");
        assertRefused(() -> run(relaxation, Mixture.numbered(RandomPatterns.rademacher(1, 9, 1))), "length 9", "500");
        assertRefused(() -> new Model(3, 0, 0.2, 0.1, Coupling.SQUARED), "β", "above 0");
        assertRefused(() -> new Model(3, 2, Double.NaN, 0.1, Coupling.SQUARED), "λ", "NaN");
    }
}
