package org.ldam.methods;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertFalse;
import static org.junit.Assert.assertThrows;
import static org.junit.Assert.assertTrue;
import static org.ldam.joint.Kernels.asMatrix;
import static org.ldam.joint.Kernels.unsigned;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.Consumer;
import org.junit.Test;
import org.junit.experimental.categories.Category;
import org.ldam.core.BadInputException;
import org.ldam.core.Progress;
import org.ldam.dynamics.BackendChoice;
import org.ldam.dynamics.Hardware;
import org.ldam.dynamics.Model;
import org.ldam.joint.RealData;
import org.ldam.kernel.Dreaming;
import org.ldam.kernel.Kernel;
import org.ldam.mixtures.Mixture;
import org.ldam.patterns.Pattern;
import org.ldam.patterns.RandomPatterns;
import org.ldam.records.KernelEstimator;
import org.ldam.records.Tables;
import org.ldam.testing.PaperSize;

public class FinderFromKernelTest {
    private static final Hardware ONE_THREAD = new Hardware(BackendChoice.AUTO, 1);
    private static final PatternFinder FINDER = new PatternFinder(13, ONE_THREAD);
    /** Too few steps to factorise anything unaided. */
    private static final PatternFinder STARVED = new PatternFinder(13, ONE_THREAD, new Tuning(
            Optional.of(Model.PAPER.withLayers(3)), OptionalInt.of(200), OptionalInt.of(20), OptionalInt.of(1)));

    private static Kernel dreamed(List<Pattern> patterns) {
        return Dreaming.exact(asMatrix(patterns), Progress.NONE).kernel();
    }

    @Test
    public void certifiesAHebbianKernelsPatterns() {
        List<Pattern> patterns = RandomPatterns.rademacher(40, 200, 401);
        Finding finding = FINDER.fromKernel(asMatrix(patterns), List.of(), Progress.NONE);
        assertEquals(unsigned(patterns), unsigned(finding.patterns()));
        assertEquals(Trust.CERTIFIED, finding.trust());
        assertTrue(Arrays.stream(finding.scores()).allMatch(score -> score == 1));
        assertEquals("The result is 40 patterns, certified.", finding.report().get(finding.report().size() - 1));
    }

    @Test
    public void fallsBackOnThePapersRelaxationWhenTheBudgetIsTooSmall() {
        List<Pattern> patterns = RandomPatterns.rademacher(8, 600, 402);
        Finding finding = STARVED.fromKernel(asMatrix(patterns), List.of(), Progress.NONE);
        assertEquals(unsigned(patterns), unsigned(finding.patterns()));
        assertTrue(finding.report().get(1).contains("relaxation"));
    }

    @Test
    public void doubtsPatternsThatTheKernelDoesNotDetermine() {
        List<Pattern> patterns = new ArrayList<>(RandomPatterns.rademacher(3, 100, 403));
        patterns.add(Pattern.of(100,
                i -> patterns.get(0).sign(i) * patterns.get(1).sign(i) * patterns.get(2).sign(i) > 0));
        assertEquals(Trust.DOUBTFUL, FINDER.fromKernel(asMatrix(patterns), List.of(), Progress.NONE).trust());
    }

    @Test
    public void findsNothingInAKernelOfFullRank() {
        List<Pattern> patterns = RandomPatterns.rademacher(70, 50, 404);
        for (Kernel kernel : List.of(asMatrix(patterns), dreamed(patterns))) {
            Finding finding = FINDER.fromKernel(kernel, List.of(), Progress.NONE);
            assertEquals(Trust.NOTHING, finding.trust());
            assertTrue(finding.warnings().get(0).contains("full rank"));
        }
    }

    @Test
    public void findsADreamedKernelsPatternsWithoutACertificate() {
        List<Pattern> patterns = RandomPatterns.rademacher(20, 400, 405);
        Finding finding = FINDER.fromKernel(dreamed(patterns), List.of(), Progress.NONE);
        assertEquals(unsigned(patterns), unsigned(finding.patterns()));
        assertEquals(Trust.LIKELY, finding.trust());
    }

    @Test
    @Category(PaperSize.class)
    public void findsImagesInTheirDreamedKernelAndNoExtras() {
        List<Pattern> images = RealData.fashion(8000, 20);
        assertEquals(unsigned(images),
                unsigned(FINDER.fromKernel(dreamed(images), List.of(), Progress.NONE).patterns()));
    }

    @Test
    public void findsAnEstimatedKernelsPatterns() {
        List<Pattern> patterns = RandomPatterns.rademacher(10, 400, 406);
        Kernel kernel = new KernelEstimator(0, 1).run(Tables.blends(patterns, 800, 0.1, 407), 1, Progress.NONE).kernel()
                .orElseThrow();
        assertEquals(unsigned(patterns), unsigned(FINDER.fromKernel(kernel, List.of(), Progress.NONE).patterns()));
    }

    @Test
    public void recordsLeadToPatternsThatTheBudgetAloneWouldMissAndGiveThemTheirSigns() {
        List<Pattern> patterns = RandomPatterns.rademacher(30, 200, 408);
        Kernel kernel = asMatrix(patterns);
        assertEquals(Trust.NOTHING, STARVED.fromKernel(kernel, List.of(), Progress.NONE).trust());
        Finding finding = STARVED.fromBoth(kernel, Tables.examples(patterns, 900, 0.6, 409), Progress.NONE);
        assertEquals(Set.copyOf(patterns), Set.copyOf(finding.patterns()));
        assertEquals(Trust.CERTIFIED, finding.trust());
        assertEquals(List.of(), finding.warnings());
    }

    @Test
    public void warnsOfRecordsThatHaveNothingToDoWithTheKernel() {
        Finding finding = FINDER.fromBoth(asMatrix(RandomPatterns.rademacher(5, 200, 410)),
                Tables.noise(200, 200, 0.5, 0.5, 411), Progress.NONE);
        assertEquals(Trust.CERTIFIED, finding.trust());
        assertTrue(finding.warnings().get(0).startsWith("The records are no nearer"));
    }

    @Test
    public void refusesRowsOfAnotherLength() {
        Kernel kernel = asMatrix(RandomPatterns.rademacher(2, 30, 412));
        List<Pattern> rows = RandomPatterns.rademacher(2, 31, 413);
        assertThrows(BadInputException.class, () -> FINDER.fromKernel(kernel, Mixture.numbered(rows), Progress.NONE));
        assertThrows(BadInputException.class, () -> FINDER.fromBoth(kernel, rows, Progress.NONE));
        assertThrows(BadInputException.class, () -> FINDER.fromBoth(kernel, List.of(), Progress.NONE));
    }

    @Test
    public void progressNeverFallsAndEndsAtOne() {
        List<Pattern> patterns = RandomPatterns.rademacher(6, 200, 414);
        List<Pattern> blends = Tables.blends(patterns, 400, 0.1, 415);
        for (Consumer<Progress> job : List.<Consumer<Progress>>of(progress -> FINDER.fromRecords(blends, progress),
                progress -> STARVED.fromBoth(asMatrix(patterns), blends, progress),
                progress -> STARVED.fromKernel(dreamed(patterns), List.of(), progress))) {
            double[] last = {0};
            job.accept(fraction -> {
                assertFalse(fraction + " after " + last[0], fraction < last[0] - 1e-9);
                last[0] = fraction;
            });
            assertEquals(1, last[0], 1e-9);
        }
    }
}
