package org.ldam.backend;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.ejml.simple.SimpleMatrix;
import org.junit.Test;
import org.ldam.core.Progress;
import org.ldam.dynamics.Hardware;
import org.ldam.dynamics.Model;
import org.ldam.dynamics.Readout;
import org.ldam.kernel.Kernel;
import org.ldam.mixtures.Mixture;
import org.ldam.patterns.Pattern;
import org.ldam.patterns.RandomPatterns;
import org.ldam.testing.Dense;
import org.ldam.testing.Runs;

/** The errors that docs/performance.md states for the whole-number arithmetic. */
public class RoundingTest {
    @Test
    public void noiseTablesGiveTheLogisticLawToOnePartInFiveThousand() {
        ThermalNoise noise = new ThermalNoise(1);
        int[] first = quantiles(noise.first());
        int[] second = quantiles(noise.second());
        assertTrue(first[first.length - 1] + second[second.length - 1] < ThermalNoise.LIMIT);
        assertTrue(first[0] + second[0] > -ThermalNoise.LIMIT);
        for (int field = -ThermalNoise.LIMIT; field <= ThermalNoise.LIMIT; field += 37) {
            long up = 0;
            int j = second.length;
            for (int value : first) {
                while (j > 0 && field + value + second[j - 1] >= 0) {
                    j--;
                }
                up += second.length - j;
            }
            assertEquals(1 / (1 + Math.exp(-(double) field / ThermalNoise.SCALE)),
                    (double) up / first.length / second.length, 2e-4);
        }
    }

    private static int[] quantiles(short[] table) {
        return IntStream.range(0, ThermalNoise.QUANTILES).map(q -> table[ThermalNoise.STRIDE * q]).sorted().toArray();
    }

    @Test
    public void fieldsAreRightToTwoThousandthsAtThePapersSize() {
        List<Pattern> patterns = RandomPatterns.rademacher(50, 2000, 1);
        Pattern x = Runs.mixtures(patterns, 1, 1).get(0).state();
        for (Kernel kernel : List.of(Kernel.hebbian(patterns), Runs.dreamed(patterns))) {
            List<Pattern> states = Runs.of(Model.PAPER, 50, Readout.LAST_STATE, 1)
                    .run(kernel, Mixture.numbered(List.of(x)), Hardware.AUTO, Progress.NONE).candidates();
            IntegerFactor factor = IntegerFactor.of(kernel, Progress.NONE);
            SimpleMatrix g = factor instanceof IntegerFactor.Rounded rounded ? matrix(rounded) : Dense.rows(patterns);
            Weights weights = new Weights(new Problem(factor, new ThermalNoise(1), 10, 2, 0.2, 0.1, true));
            weights.update(states.stream().map(state -> Arrays.stream(g.mult(Dense.column(state)).getDDRM().data)
                    .mapToInt(c -> (int) c).toArray()).toArray(int[][]::new));

            SimpleMatrix u = new SimpleMatrix(Arrays.stream(weights.rows[0]).asDoubleStream().toArray());
            SimpleMatrix field = g.transpose().mult(u).plus(weights.drive[0], Dense.column(x))
                    .scale(Math.scalb(1.0, weights.shift[0]) / (2 * Model.PAPER.beta() * ThermalNoise.SCALE));
            SimpleMatrix error = field.minus(Dense.field(Dense.of(kernel), Model.PAPER, Dense.column(x),
                    states.stream().map(Dense::column).toList(), 0));
            assertEquals(kernel.kind().word(), 0, error.normF() / Math.sqrt(2000), 0.002);
        }
    }

    private static SimpleMatrix matrix(IntegerFactor.Rounded factor) {
        return new SimpleMatrix(IntStream.range(0, factor.rank()).mapToObj(k -> IntStream.range(0, factor.length())
                .mapToDouble(i -> factor.entry(k, i)).toArray()).toArray(double[][]::new));
    }
}
