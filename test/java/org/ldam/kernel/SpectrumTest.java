package org.ldam.kernel;

import static org.junit.Assert.assertEquals;

import org.junit.Test;
import org.ldam.core.Progress;
import org.ldam.patterns.RandomPatterns;

public class SpectrumTest {
    @Test
    public void eigenvectorsAreOrthonormal() {
        for (int count : new int[] {1, 2, 30, 90}) {
            Spectrum spectrum = Kernel.hebbian(RandomPatterns.rademacher(count, 70, 1)).spectrum(Progress.NONE);
            assertEquals(Math.min(count, 70), spectrum.rank());
            for (int a = 0; a < spectrum.rank(); a++) {
                for (int b = 0; b <= a; b++) {
                    assertEquals(a == b ? 1 : 0, Vectors.dot(spectrum.eigenvector(a), spectrum.eigenvector(b)), 1e-9);
                }
            }
        }
    }
}
