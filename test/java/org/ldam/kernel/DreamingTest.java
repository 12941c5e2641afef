package org.ldam.kernel;

import static org.junit.Assert.assertEquals;
import static org.ldam.testing.Refusal.assertRefused;
import static org.ldam.testing.Runs.signs;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.ejml.simple.SimpleMatrix;
import org.junit.Test;
import org.ldam.core.Progress;
import org.ldam.patterns.Pattern;
import org.ldam.patterns.RandomPatterns;
import org.ldam.testing.Dense;
import org.ldam.testing.Runs;

public class DreamingTest {
    private final List<Pattern> patterns = RandomPatterns.rademacher(7, 65, 3);

    private static void assertClose(SimpleMatrix expected, Kernel actual) {
        assertEquals(0, expected.minus(Dense.of(actual)).elementMaxAbs(), 1e-11);
    }

    @Test
    public void hebbianKernelIsTheOuterProductOverN() {
        Kernel kernel = Kernel.hebbian(patterns);
        assertClose(Dense.hebbian(patterns), kernel);
        assertClose(Dense.hebbian(patterns), Kernel.of(KernelKind.HEBBIAN, kernel.spectrum(Progress.NONE)));
    }

    @Test
    public void iterationEqualsTheMatrixRecursion() {
        for (int steps : new int[] {1, 2, 30}) {
            assertClose(Dense.dream(Dense.hebbian(patterns), 0.5, steps),
                    Dreaming.iterate(Kernel.hebbian(patterns), 0.5, steps, Progress.NONE).kernel());
        }
    }

    @Test
    public void exactLimitIsTheProjector() {
        assertClose(Dense.projector(patterns), Runs.dreamed(patterns));
    }

    @Test
    public void repeatedAndOppositePatternsDoNotChangeTheProjector() {
        List<Pattern> more = new ArrayList<>(patterns);
        more.addAll(List.of(patterns.get(0), patterns.get(1).negate()));
        assertClose(Dense.projector(patterns), Runs.dreamed(more));
    }

    @Test
    public void errorFallsAsOneOverTime() {
        double[] errors = IntStream.of(1000, 10_000).mapToDouble(steps -> {
            List<Dreaming.Step> record = Dreaming.iterate(Kernel.hebbian(patterns), 0.1, steps, Progress.NONE)
                    .convergence();
            return record.get(record.size() - 1).error();
        }).toArray();
        assertEquals(10, errors[0] / errors[1], 0.2);
    }

    @Test
    public void strengthPastThePapersBoundIsRefusedWithThatBound() {
        // Five equal patterns give the eigenvalue 5, so the bound is 1/(5 − 1).
        Kernel kernel = Kernel.hebbian(Collections.nCopies(5, signs("+-+-")));
        assertRefused(() -> Dreaming.iterate(kernel, 0.3, 10, Progress.NONE), "ε", "below 0.25");
    }

    @Test
    public void strengthAboveOneIsRefusedWhateverTheKernel() {
        assertRefused(() -> Dreaming.iterate(Kernel.hebbian(List.of(signs("++"))), 9, 10, Progress.NONE), "at most 1");
    }
}
