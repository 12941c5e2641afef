package org.ldam.sweep;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertTrue;

import java.util.Arrays;
import org.junit.Test;

public class LogisticFitTest {
    private static final double[] COUNTS = {10, 20, 30, 40, 50, 60, 70, 80};

    @Test
    public void pointsOnACurveGiveItBack() {
        LogisticFit fit = LogisticFit.of(COUNTS,
                Arrays.stream(COUNTS).map(k -> 1 / (1 + Math.exp((k - 63.5) / 7.25))).toArray()).orElseThrow();
        assertEquals(63.5, fit.critical(), 1e-6);
        assertEquals(7.25, fit.width(), 1e-6);
    }

    /** The pairs' means lie on the curve with K_c = 50 and κ = 10/ln 3, so the residuals are ±0.05. */
    @Test
    public void theErrorComesFromTheScatter() {
        LogisticFit fit = LogisticFit.of(new double[] {40, 40, 50, 50, 60, 60},
                new double[] {0.8, 0.7, 0.55, 0.45, 0.3, 0.2}).orElseThrow();
        double width = 10 / Math.log(3);
        double information = (4 * Math.pow(0.75 * 0.25, 2) + 2 * Math.pow(0.25, 2)) / (width * width);
        assertEquals(50, fit.critical(), 1e-6);
        assertEquals(width, fit.width(), 1e-6);
        assertEquals(Math.sqrt(6 * 0.05 * 0.05 / 4 / information), fit.criticalError(), 1e-6);
    }

    @Test
    public void pointsThatDoNotFallThroughOneHalfGiveNoFit() {
        assertTrue(LogisticFit.of(COUNTS, new double[] {1, 1, 1, 1, 1, 0.9, 0.8, 0.7}).isEmpty());
        assertTrue(LogisticFit.of(COUNTS, new double[] {0.1, 0.2, 0.3, 0.4, 0.6, 0.7, 0.8, 0.9}).isEmpty());
        assertTrue(LogisticFit.of(new double[] {5, 5, 5}, new double[] {0.4, 0.5, 0.6}).isEmpty());
    }
}
