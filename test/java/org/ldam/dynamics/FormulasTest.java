package org.ldam.dynamics;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertTrue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.ejml.simple.SimpleMatrix;
import org.junit.Test;
import org.ldam.backend.ThermalNoise;
import org.ldam.core.Progress;
import org.ldam.kernel.Kernel;
import org.ldam.kernel.KernelKind;
import org.ldam.mixtures.Mixture;
import org.ldam.patterns.Pattern;
import org.ldam.patterns.RandomPatterns;
import org.ldam.testing.Dense;
import org.ldam.testing.Runs;

/** The engine against {@link Dense}. */
public class FormulasTest {
    private static final int LENGTH = 150;

    private final List<Pattern> patterns = RandomPatterns.rademacher(6, LENGTH, 11);
    private final Pattern x = Runs.mixtures(patterns, 1, 5).get(0).state();
    /** States that overlap the patterns and each other, so that every term of the field matters. */
    private final List<Pattern> states = Runs.mixtures(patterns, 3, 6).stream().map(Mixture::state).toList();
    private final List<SimpleMatrix> sigma = states.stream().map(Dense::column).toList();

    private void forEachKernelAndCoupling(double beta, BiConsumer<Kernel, Model> check) {
        for (Kernel kernel : List.of(Kernel.hebbian(patterns), Runs.dreamed(patterns))) {
            for (Coupling coupling : Coupling.values()) {
                check.accept(kernel, new Model(3, beta, 0.7, 0.3, coupling));
            }
        }
    }

    private SimpleMatrix matrix(Kernel kernel) {
        return kernel.kind() == KernelKind.HEBBIAN ? Dense.hebbian(patterns) : Dense.projector(patterns);
    }

    private List<Outcome> oneSweep(Kernel kernel, Model model, int copies, long seed) {
        return Runs.of(model, 1, Readout.LAST_STATE, seed).runFrom(kernel, IntStream.range(0, copies)
                .mapToObj(id -> new Start(new Mixture(id, x), states.subList(0, model.layers()))).toList(),
                Hardware.AUTO, Progress.NONE).outcomes();
    }

    @Test
    public void energyEqualsTheDenseFormula() {
        forEachKernelAndCoupling(2, (kernel, model) -> assertEquals(
                Dense.energy(matrix(kernel), model, Dense.column(x), sigma),
                Arrays.stream(model.energies(kernel.spectrum(Progress.NONE), x, states)).sum(), 1e-9));
    }

    @Test
    public void fieldIsMinusTheGradientOfTheEnergy() {
        forEachKernelAndCoupling(2, (kernel, model) -> {
            SimpleMatrix j = matrix(kernel);
            for (int a = 0; a < sigma.size(); a++) {
                SimpleMatrix field = Dense.field(j, model, Dense.column(x), sigma, a);
                for (int i = 0; i < LENGTH; i += 7) {
                    double slope = (moved(j, model, a, i, 1e-4) - moved(j, model, a, i, -1e-4)) / 2e-4;
                    assertEquals(-slope, field.get(i), 1e-6);
                }
            }
        });
    }

    private double moved(SimpleMatrix j, Model model, int layer, int spin, double step) {
        List<SimpleMatrix> copy = sigma.stream().map(SimpleMatrix::copy).toList();
        copy.get(layer).set(spin, copy.get(layer).get(spin) + step);
        return Dense.energy(j, model, Dense.column(x), copy);
    }

    @Test
    public void withoutNoiseEachSpinTakesTheSignOfItsField() {
        forEachKernelAndCoupling(Double.POSITIVE_INFINITY, (kernel, full) -> {
            for (Model model : List.of(full, full.withLayers(1))) {
                List<Pattern> after = oneSweep(kernel, model, 1, 1).get(0).candidates();
                int decided = 0;
                for (int a = 0; a < model.layers(); a++) {
                    SimpleMatrix h = Dense.field(matrix(kernel), model, Dense.column(x),
                            sigma.subList(0, model.layers()), a);
                    for (int i = 0; i < LENGTH; i++) {
                        // The fields are rounded to about a thousandth.
                        if (Math.abs(h.get(i)) > 0.003) {
                            assertEquals(h.get(i) > 0, after.get(a).isSet(i));
                            decided++;
                        }
                    }
                }
                assertTrue(decided > 0.97 * LENGTH * model.layers());
            }
        });
    }

    @Test
    public void meanSpinAfterOneSweepIsTanhOfBetaTimesTheField() {
        int draws = 4000;
        forEachKernelAndCoupling(1.5, (kernel, model) -> {
            List<Outcome> outcomes = oneSweep(kernel, model, draws, 2);
            double chiSquare = 0;
            int terms = 0;
            for (int a = 0; a < model.layers(); a++) {
                SimpleMatrix h = Dense.field(matrix(kernel), model, Dense.column(x), sigma, a);
                double[] sum = new double[LENGTH];
                for (Outcome outcome : outcomes) {
                    outcome.candidates().get(a).addTo(sum, 1.0 / draws);
                }
                for (int i = 0; i < LENGTH; i++) {
                    double expected = Math.tanh(model.beta() * h.get(i));
                    double variance = (1 - expected * expected) / draws;
                    assertEquals(expected, sum[i], 5 * Math.sqrt(variance) + 4.0 / draws);
                    if (Math.abs(expected) < 0.99) {
                        chiSquare += Math.pow(sum[i] - expected, 2) / variance;
                        terms++;
                    }
                }
            }
            assertEquals(terms, chiSquare, 4 * Math.sqrt(2.0 * terms));
        });
    }

    @Test
    public void noiseIsUncorrelatedBetweenBlocksLayersAndSweeps() {
        int length = 4096;
        int sweeps = 200;
        Relaxation hot = new Relaxation(new Model(2, 1e-9, 0, 0, Coupling.SQUARED), Schedule.fixed(sweeps),
                Readout.LAST_STATE, new Tracing(1, 1), 1);
        List<Pattern> stored = RandomPatterns.rademacher(1, length, 1);
        List<Snapshot> trace = hot.run(Kernel.hebbian(stored), Mixture.numbered(stored), Hardware.AUTO, Progress.NONE)
                .outcomes().get(0).trace();
        List<ToDoubleFunction<Integer>> correlations = new ArrayList<>();
        correlations.add(t -> 2.0 * trace.get(t).states().get(0).setCount() / length - 1);
        correlations.add(t -> trace.get(t).layerOverlaps(0)[1]);
        correlations.add(t -> trace.get(t).overlaps(0, trace.get(t - 1).states())[0]);
        correlations.add(t -> shifted(trace.get(t).states().get(0), ThermalNoise.BLOCK));
        for (ToDoubleFunction<Integer> correlation : correlations) {
            assertEquals(0, IntStream.rangeClosed(1, sweeps).boxed().mapToDouble(correlation).average().orElseThrow(),
                    4 / Math.sqrt((double) length * sweeps));
        }
    }

    /** Spins of one block read neighbouring entries of the seed's tables, so the tables' chance order shows. */
    @Test
    public void noiseOfNeighboursCorrelatesByAFewThousandthsInOneSeedAndNotAtAllOverSeeds() {
        int length = 4096;
        int seeds = 40;
        List<Pattern> stored = RandomPatterns.rademacher(1, length, 1);
        double[] correlations = IntStream.range(0, seeds).mapToDouble(seed -> Runs.of(
                new Model(200, 1e-9, 0, 0, Coupling.SQUARED), 1, Readout.LAST_STATE, seed)
                .run(Kernel.hebbian(stored), Mixture.numbered(stored), Hardware.AUTO, Progress.NONE).candidates()
                .stream()
                .mapToDouble(state -> shifted(state, 1)).average().orElseThrow()).toArray();
        // A table's own autocorrelation has this deviation, and each of the two carries half of the noise.
        double deviation = 1 / Math.sqrt(2.0 * ThermalNoise.STRIDE * ThermalNoise.QUANTILES);
        assertTrue(Math.sqrt(Arrays.stream(correlations).map(c -> c * c).average().orElseThrow()) < deviation);
        assertEquals(0, Arrays.stream(correlations).average().orElseThrow(), 3 * deviation / Math.sqrt(seeds));
    }

    private static double shifted(Pattern state, int lag) {
        return state.overlap(Pattern.of(state.length(), i -> state.isSet((i + lag) % state.length())));
    }
}
