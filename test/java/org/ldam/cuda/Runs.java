package org.ldam.cuda;

import static org.junit.Assert.assertEquals;

import java.util.List;
import java.util.stream.IntStream;
import org.ldam.backend.Backend;
import org.ldam.backend.Chain;
import org.ldam.backend.CpuBackend;
import org.ldam.backend.Ensemble;
import org.ldam.backend.IntegerFactor;
import org.ldam.backend.Problem;
import org.ldam.backend.ThermalNoise;
import org.ldam.core.Progress;
import org.ldam.dynamics.BackendChoice;
import org.ldam.dynamics.Hardware;
import org.ldam.dynamics.Model;
import org.ldam.dynamics.Readout;
import org.ldam.dynamics.Relaxation;
import org.ldam.dynamics.Relaxed;
import org.ldam.dynamics.Schedule;
import org.ldam.dynamics.Tracing;
import org.ldam.kernel.Dreaming;
import org.ldam.kernel.Kernel;
import org.ldam.mixtures.Mixer;
import org.ldam.mixtures.Mixture;
import org.ldam.patterns.Pattern;
import org.ldam.patterns.RandomPatterns;

/** What the CUDA tests run. The plain back end is their reference. */
final class Runs {
    static final Kernel KERNEL = Kernel.hebbian(RandomPatterns.rademacher(5, 200, 1));
    static final List<Mixture> MIXTURES = Mixer.gaussian(KERNEL, Progress.NONE).first(7, 1, Progress.NONE);
    static final Relaxation SMALL = new Relaxation(Model.PAPER.withLayers(3), Schedule.fixed(8), Readout.LAST_STATE,
            new Tracing(7, 1), 1);

    private Runs() {
    }

    static Relaxed small(BackendChoice choice) {
        return small(choice, Progress.NONE);
    }

    static Relaxed small(BackendChoice choice, Progress progress) {
        return SMALL.run(KERNEL, MIXTURES, new Hardware(choice, 2), progress);
    }

    /** The factors of a Hebbian kernel and of its dreamed one. */
    static List<IntegerFactor> factors(int length, int rank) {
        Kernel hebbian = Kernel.hebbian(RandomPatterns.rademacher(rank, length, 2));
        return List.of(IntegerFactor.of(hebbian, Progress.NONE),
                IntegerFactor.of(Dreaming.exact(hebbian, Progress.NONE).kernel(), Progress.NONE));
    }

    /** Compares every layer of every chain at the start, and after each stretch of sweeps. */
    static void assertSameBits(Problem problem, int count, int... stretches) {
        int length = problem.factor().length();
        String what = "N=" + length + ", K=" + problem.factor().rank() + ", "
                + problem.factor().getClass().getSimpleName() + problem.toString().replaceAll(".*, layers", ", layers");
        List<Chain> chains = IntStream.range(0, count).mapToObj(c -> {
            List<Pattern> rows = RandomPatterns.rademacher(problem.layers() + 1, length, 10 + c);
            // Equal layers repel each other most, and unequal ones show a mix-up of layers.
            return new Chain(0x9234_5678_9abc_def1L * (c + 1), rows.get(0), IntStream.range(0, problem.layers())
                    .mapToObj(a -> rows.get(c % 2 == 0 ? a + 1 : 0)).toList());
        }).toList();
        Backend plain = CpuBackend.plain(problem);
        List<Ensemble> expected = chains.stream().map(chain -> plain.load(List.of(chain))).toList();
        try (Backend cuda = CudaBackend.open(problem, count, Progress.NONE); Ensemble actual = cuda.load(chains)) {
            for (int c = 0; c < count; c++) {
                assertEquals(what, chains.get(c).start(), actual.states(c));
            }
            for (int sweeps : stretches) {
                advance(actual, sweeps);
                for (int c = 0; c < count; c++) {
                    advance(expected.get(c), sweeps);
                    assertEquals(what + ", chain " + c, expected.get(c).states(0), actual.states(c));
                }
            }
        }
        TestDriver.assertNothingHeld();
    }

    static Problem paper(IntegerFactor factor, ThermalNoise noise, int layers, boolean squared) {
        return new Problem(factor, noise, layers, 2, 0.2, 0.1, squared);
    }

    private static void advance(Ensemble ensemble, int sweeps) {
        for (int left = sweeps; left > 0;) {
            left -= ensemble.advance(left);
        }
    }
}
