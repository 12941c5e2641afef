package org.ldam.records;

import static org.junit.Assert.assertArrayEquals;
import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertFalse;
import static org.junit.Assert.assertThrows;
import static org.junit.Assert.assertTrue;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.CancellationException;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.SingularOps_DDRM;
import org.junit.Test;
import org.junit.experimental.categories.Category;
import org.ldam.core.BadInputException;
import org.ldam.core.Progress;
import org.ldam.kernel.Kernel;
import org.ldam.kernel.KernelKind;
import org.ldam.kernel.Spectrum;
import org.ldam.patterns.Examples;
import org.ldam.patterns.Pattern;
import org.ldam.patterns.RandomPatterns;
import org.ldam.testing.PaperSize;

public class KernelEstimatorTest {
    private static Estimate estimate(List<Pattern> records) {
        return new KernelEstimator(0, 5).run(records, 1, Progress.NONE);
    }

    /** The shapes cover the products with and without the matrix, and more columns than records. */
    @Test
    public void theEigenvaluesAreThoseOfTheRecordsSecondMoment() {
        for (int[] shape : new int[][] {{700, 67}, {200, 150}, {40, 300}}) {
            List<Pattern> records = Tables.examples(RandomPatterns.rademacher(3, shape[1], 611), shape[0], 0.6, 612);
            double[] singular = SingularOps_DDRM.singularValues(
                    new DMatrixRMaj(records.stream().map(Pattern::signs).toArray(double[][]::new)));
            assertArrayEquals(Arrays.stream(singular, 0, 8).map(s -> s * s / shape[0]).toArray(),
                    Arrays.copyOf(estimate(records).eigenvalues(), 8), 1e-4);
        }
    }

    @Test
    public void findsTheRankAndAThresholdBetweenPatternsAndSpuriousStates() {
        List<Pattern> patterns = RandomPatterns.rademacher(10, 400, 613);
        for (List<Pattern> records : List.of(Tables.blends(patterns, 800, 0.1, 614),
                Tables.examples(patterns, 800, 0.4, 615))) {
            Estimate estimate = estimate(records);
            assertEquals(10, estimate.rank());
            assertEquals(List.of(), estimate.warnings());
            Kernel kernel = estimate.kernel().orElseThrow();
            assertEquals(KernelKind.ESTIMATED, kernel.kind());
            Spectrum projector = kernel.spectrum(Progress.NONE);
            double threshold = kernel.acceptance().orElseThrow();
            assertTrue(patterns.stream().allMatch(pattern -> projector.score(pattern) > threshold));
            assertTrue(projector.score(Pattern.of(400,
                    i -> patterns.get(0).sign(i) + patterns.get(1).sign(i) + patterns.get(2).sign(i) > 0)) < threshold);
        }
    }

    @Test
    public void leavesOutWhatBlendingAddsButKeepsSmallClasses() {
        Estimate blends = estimate(Tables.blends(RandomPatterns.rademacher(4, 300, 616), 1000, 0, 617));
        assertEquals(4, blends.rank());
        assertEquals("Four patterns have four products of three.", 8, blends.aboveNoise());
        assertEquals(5, estimate(Tables.classes(RandomPatterns.rademacher(5, 300, 618),
                new int[] {600, 600, 600, 30, 30}, 0.1, 0.1, 619)).rank());
    }

    @Test
    public void findsNothingInNoiseWhoseEdgeIsMarchenkoAndPasturs() {
        for (int seed = 0; seed < 10; seed++) {
            Estimate estimate = estimate(Tables.noise(800, 200, 0.5, 0.5, 620 + seed));
            assertFalse(estimate.kernel().isPresent());
            assertEquals(0, estimate.rank());
            assertTrue(estimate.explanation().startsWith("There is nothing to find"));
            assertEquals(1.5 * 1.5, estimate.noiseEdge(), 0.1);
        }
    }

    @Test
    public void findsNothingInSparseOrBiasedNoise() {
        assertEquals(0, estimate(Tables.noise(1000, 200, 0.05, 0.05, 631)).rank());
        assertEquals(0, estimate(Tables.noise(1000, 200, 0.02, 0.9, 632)).rank());
        assertEquals(0, estimate(Tables.noise(5000, 50, 0.01, 0.4, 633)).rank());
    }

    @Test
    public void takesAGivenRankAndWarnsIfTheRecordsDoNotBearItOut() {
        List<Pattern> patterns = RandomPatterns.rademacher(4, 200, 634);
        Estimate noisy = new KernelEstimator(6, 5).run(Tables.examples(patterns, 400, 0.6, 635), 1, Progress.NONE);
        assertEquals(6, noisy.rank());
        assertTrue(noisy.warnings().get(0).startsWith("Only 4 eigenvalues"));
        Estimate clean = new KernelEstimator(6, 5).run(Tables.examples(patterns, 400, 1, 635), 1, Progress.NONE);
        assertEquals(4, clean.rank());
        assertTrue(clean.warnings().get(0).startsWith("The records span only 4"));
    }

    @Test
    public void copesWithOneRecordOneColumnAndRecordsThatAreAllAlike() {
        Pattern row = RandomPatterns.rademacher(1, 70, 636).get(0);
        assertEquals(0, estimate(List.of(row)).rank());
        assertEquals(0, estimate(Tables.noise(50, 1, 0.5, 0.5, 637)).rank());
        assertEquals(1, estimate(Collections.nCopies(30, row)).kernel().orElseThrow().spectrum(Progress.NONE)
                .score(row), 1e-9);
    }

    @Test
    public void givesTheSameBitsOnAnyNumberOfThreads() {
        List<Pattern> records = Tables.examples(RandomPatterns.rademacher(2, 2100, 638), 3100, 0.5, 639);
        double[] vector = RandomPatterns.rademacher(1, 2100, 640).get(0).signs();
        Arrays.setAll(vector, i -> vector[i] / (i + 1));
        assertArrayEquals(new SecondMoment(records, 2100, 1, Progress.NONE).apply(vector),
                new SecondMoment(records, 2100, 3, Progress.NONE).apply(vector), 0);
    }

    @Test
    public void refusesBadInputAndStopsWhenCancelled() {
        List<Pattern> records = Tables.noise(5, 20, 0.5, 0.5, 641);
        assertThrows(BadInputException.class, () -> estimate(List.of()));
        assertThrows(BadInputException.class, () -> estimate(List.of(records.get(0), Pattern.of(3, i -> true))));
        assertThrows(BadInputException.class, () -> new KernelEstimator(6, 1).run(records, 1, Progress.NONE));
        assertThrows(BadInputException.class, () -> new KernelEstimator(-1, 1));
        assertThrows(CancellationException.class, () -> new KernelEstimator(0, 1).run(records, 1, fraction -> {
            throw new CancellationException();
        }));
    }

    @Test
    @Category(PaperSize.class)
    public void copesWithAMillionRecordsAndWithAHundredThousandColumns() {
        assertEquals(10, estimate(List.copyOf(new Examples(100_000, 0.2, 642)
                .of(RandomPatterns.rademacher(10, 200, 643)))).rank());
        assertEquals(5, estimate(Tables.examples(RandomPatterns.rademacher(5, 100_000, 644), 200, 0.2, 645)).rank());
    }
}
