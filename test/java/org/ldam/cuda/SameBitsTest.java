package org.ldam.cuda;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertTrue;

import java.util.Collections;
import java.util.List;
import org.junit.Rule;
import org.junit.Test;
import org.junit.experimental.categories.Category;
import org.ldam.backend.IntegerFactor;
import org.ldam.backend.Problem;
import org.ldam.backend.ThermalNoise;
import org.ldam.core.Progress;
import org.ldam.dynamics.BackendChoice;
import org.ldam.dynamics.Hardware;
import org.ldam.dynamics.Model;
import org.ldam.dynamics.Outcome;
import org.ldam.dynamics.Readout;
import org.ldam.dynamics.Relaxation;
import org.ldam.dynamics.Schedule;
import org.ldam.dynamics.Tracing;
import org.ldam.kernel.Kernel;
import org.ldam.patterns.RandomPatterns;
import org.ldam.testing.PaperSize;

/** The kernels, on the test driver, against the plain back end. */
public class SameBitsTest {
    private static final ThermalNoise NOISE = new ThermalNoise(3);

    @Rule
    public final TestDriver driver = new TestDriver(build());

    TestDriver.Build build() {
        return TestDriver.Build.SOURCE;
    }

    @Test
    public void residentKernelsGiveThePlainBitsAtAwkwardSizes() {
        TestDriver.set("multiprocessors", 1);
        awkwardSizes();
        assertEquals("Each run's first launch sums its overlaps", TestDriver.get("cuStreamCreate"),
                TestDriver.get("spreadLaunches"));
    }

    @Test
    public void spreadKernelsGiveThePlainBitsAtAwkwardSizes() {
        TestDriver.set("sharedBytes", 0);
        awkwardSizes();
        assertEquals(0, TestDriver.get("residentLaunches"));
    }

    private static void awkwardSizes() {
        for (int length : new int[] {1, 63, 65, 2001}) {
            for (int rank : new int[] {1, 9, 130}) {
                for (IntegerFactor factor : Runs.factors(length, rank)) {
                    for (int layers : new int[] {1, 3, 11}) {
                        Runs.assertSameBits(Runs.paper(factor, NOISE, layers, true), 2, 1, 2);
                        Runs.assertSameBits(Runs.paper(factor, NOISE, layers, false), 1, 2);
                    }
                }
            }
        }
    }

    @Test
    public void extremeSettingsGiveThePlainBits() {
        for (IntegerFactor factor : Runs.factors(300, 9)) {
            for (double beta : new double[] {Double.MIN_VALUE, 1e-3, 2, 50, 1e300, Double.POSITIVE_INFINITY}) {
                for (double lambda : new double[] {0, 0.5, 1e6}) {
                    for (double field : new double[] {0, 0.1, 1e6}) {
                        Runs.assertSameBits(new Problem(factor, NOISE, 3, beta, lambda, field, true), 2, 1, 2);
                        Runs.assertSameBits(new Problem(factor, NOISE, 3, beta, lambda, field, false), 2, 1, 2);
                    }
                }
            }
        }
    }

    /** Equal rows make every term of a field add up, so that the 16-bit sums come nearest to their limit. */
    @Test
    public void theLargestSumsDoNotOverflow() {
        Kernel equalRows = Kernel.hebbian(Collections.nCopies(1024, RandomPatterns.rademacher(1, 257, 4).get(0)));
        IntegerFactor signs = IntegerFactor.of(equalRows, Progress.NONE);
        IntegerFactor rounded = IntegerFactor.of(Kernel.of(equalRows.kind(),
                Kernel.hebbian(equalRows.signFactor().orElseThrow().subList(0, 40)).spectrum(Progress.NONE)),
                Progress.NONE);
        for (IntegerFactor factor : List.of(signs, rounded)) {
            for (double lambda : new double[] {0, 1e6}) {
                Runs.assertSameBits(new Problem(factor, NOISE, 2, Double.POSITIVE_INFINITY, lambda, 0, true), 2, 1, 2);
            }
        }
    }

    /** Ten equal layers at λ=0.1 cancel the eleventh but for rounding, which an infinite β then magnifies. */
    @Test
    public void aFieldMadeOfRoundingErrorsGivesThePlainBits() {
        for (IntegerFactor factor : Runs.factors(300, 9)) {
            Runs.assertSameBits(new Problem(factor, NOISE, 11, Double.POSITIVE_INFINITY, 0.1, 0, false), 2, 1, 2);
        }
    }

    /** Chance would hardly ever give an exact tie at the finest unit of field. */
    @Test
    public void aFieldThatCancelsItsNoiseGivesThePlainBits() {
        IntegerFactor factor = Runs.factors(2001, 1).get(1);
        // Two equal layers at λ=1 leave only H, and 2βH·1024 is ½ exactly.
        Runs.assertSameBits(new Problem(factor, NOISE, 2, 1, 1, 1 / 4096.0, false), 40, 1);
    }

    @Test
    public void everyReadoutAndAnEarlyStopGiveThePlainOutcomes() {
        for (Readout readout : Readout.values()) {
            for (boolean stop : new boolean[] {false, true}) {
                Relaxation relaxation = new Relaxation(Model.PAPER.withLayers(3), new Schedule(150, stop, 20, 0.06),
                        readout, new Tracing(2, 35), 5);
                List<Outcome> plain = relaxation.run(Runs.KERNEL, Runs.MIXTURES, new Hardware(BackendChoice.PLAIN, 1),
                        Progress.NONE).outcomes();
                assertEquals(stop, plain.stream().mapToInt(Outcome::sweeps).distinct().count() > 1);
                assertEquals(plain, relaxation.run(Runs.KERNEL, Runs.MIXTURES,
                        new Hardware(BackendChoice.CUDA, stop ? 3 : 1), Progress.NONE).outcomes());
            }
        }
        assertTrue(TestDriver.get("mostSweeps") > 1);
    }

    @Test
    public void aLongPhaseIsCutIntoSlicesWithTheSameBits() {
        TestDriver.set("multiprocessors", 1);
        // The repulsion among 200 layers is more than one slice for one chain, and that among 70 is for three.
        IntegerFactor factor = Runs.factors(33, 95).get(0);
        Runs.assertSameBits(Runs.paper(factor, NOISE, 70, true), 3, 2);
        assertTrue(TestDriver.get("latestFirstChain") > 0);
        assertEquals(0, TestDriver.get("latestFirstItem"));
        Runs.assertSameBits(Runs.paper(factor, NOISE, 200, true), 1, 2);
        assertTrue(TestDriver.get("latestFirstItem") > 0);
    }

    /** Also the only sizes at which tables and states take several copies. */
    @Test
    @Category(PaperSize.class)
    public void largeSizesGiveThePlainBits() {
        TestDriver.set("multiprocessors", 1);
        for (IntegerFactor factor : Runs.factors(2000, 50)) {
            Runs.assertSameBits(Runs.paper(factor, NOISE, 10, true), 2, 1, 300);
        }
        for (IntegerFactor factor : Runs.factors(1_000_001, 3)) {
            Runs.assertSameBits(Runs.paper(factor, NOISE, 9, true), 1, 1, 1);
        }
        for (IntegerFactor factor : Runs.factors(65, 9)) {
            Runs.assertSameBits(Runs.paper(factor, NOISE, 1000, true), 1, 1, 1);
        }
    }
}
