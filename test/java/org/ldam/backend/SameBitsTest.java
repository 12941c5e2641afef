package org.ldam.backend;

import static org.junit.Assert.assertEquals;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.Test;
import org.ldam.core.Progress;
import org.ldam.kernel.Kernel;
import org.ldam.mixtures.Mixture;
import org.ldam.patterns.Pattern;
import org.ldam.patterns.RandomPatterns;
import org.ldam.testing.Runs;

/** The CPU's back ends against each other, and against a transcription of their rule in 64-bit integers. */
public class SameBitsTest {
    private static final int SWEEPS = 4;
    private static final ThermalNoise NOISE = new ThermalNoise(3);
    private static final short[] FIRST = NOISE.first();
    private static final short[] SECOND = NOISE.second();

    private static List<IntegerFactor> factors(List<Pattern> patterns) {
        return Stream.of(Kernel.hebbian(patterns), Runs.dreamed(patterns))
                .map(kernel -> IntegerFactor.of(kernel, Progress.NONE)).toList();
    }

    @Test
    public void backEndsFollowTheRuleAtAwkwardSizes() {
        for (int length : new int[] {1, 63, 65, 2001}) {
            for (int count : new int[] {1, 9, 130}) {
                List<Pattern> patterns = RandomPatterns.rademacher(count, length, count);
                for (IntegerFactor factor : factors(patterns)) {
                    for (int layers : new int[] {1, 2, 3, 11}) {
                        check(new Problem(factor, NOISE, layers, 2, 0.2, 0.1, true), patterns);
                        check(new Problem(factor, NOISE, layers, 2, 0.2, 0.1, false), patterns);
                    }
                }
            }
        }
    }

    /** Equal patterns make every term of a field add up, which is the worst case for an overflow. */
    @Test
    public void nothingOverflowsAtExtremeSettings() {
        for (double correlation : new double[] {0, 1}) {
            List<Pattern> patterns = new RandomPatterns(130, 0, correlation, 1).first(33);
            for (IntegerFactor factor : factors(patterns)) {
                for (double beta : new double[] {1e-300, 0.01, 50, 1e300, Double.POSITIVE_INFINITY}) {
                    for (double lambda : new double[] {0, 5, 1e6}) {
                        for (double field : new double[] {0, 5, 1e6}) {
                            check(new Problem(factor, NOISE, 5, beta, lambda, field, true), patterns);
                            check(new Problem(factor, NOISE, 5, beta, lambda, field, false), patterns);
                            check(new Problem(factor, NOISE, 1, beta, lambda, field, true), patterns);
                        }
                    }
                }
            }
        }
    }

    @Test
    public void theLargestRankOfSixteenBitsDoesNotOverflow() {
        List<Pattern> patterns = new RandomPatterns(200, 0, 1, 1).first(IntegerFactor.Signs.MAX_RANK);
        for (double beta : new double[] {0.004, 2, Double.POSITIVE_INFINITY}) {
            for (double strength : new double[] {0.2, 1e6}) {
                // The plain back end sums two layers from masks, and five from tables.
                check(new Problem(new IntegerFactor.Signs(patterns), NOISE, 2, beta, strength, 0.1, true), patterns);
                check(new Problem(new IntegerFactor.Signs(patterns), NOISE, 5, beta, strength, 0.1, true), patterns);
                check(new Problem(new IntegerFactor.Signs(patterns), NOISE, 5, beta, 0, strength, true), patterns);
            }
        }
    }

    private static void check(Problem problem, List<Pattern> patterns) {
        List<Mixture> drawn = Runs.mixtures(patterns, problem.layers() + 1, 1);
        Chain chain = new Chain(42, drawn.get(0).state(), drawn.stream().skip(1).map(Mixture::state).toList());
        List<Pattern> expected = chain.start();
        for (int sweep = 0; sweep < SWEEPS; sweep++) {
            expected = byTheRule(problem, chain, expected, sweep);
        }
        String label = "N=" + problem.factor().length() + " K=" + problem.factor().rank() + " " + problem;
        assertEquals(label, expected, run(CpuBackend.plain(problem), chain));
        if (CpuBackend.vectorObstacle().isEmpty()) {
            assertEquals(label, expected, run(CpuBackend.vector(problem), chain));
        }
    }

    private static List<Pattern> run(Backend backend, Chain chain) {
        try (Ensemble ensemble = backend.load(List.of(chain))) {
            int done = 0;
            while (done < SWEEPS) {
                done += ensemble.advance(SWEEPS - done);
            }
            return ensemble.states(0);
        }
    }

    private static long entry(IntegerFactor factor, int k, int i) {
        return factor instanceof IntegerFactor.Signs signs ? signs.rows().get(k).sign(i)
                : ((IntegerFactor.Rounded) factor).entry(k, i);
    }

    private static List<Pattern> byTheRule(Problem problem, Chain chain, List<Pattern> states, int sweep) {
        IntegerFactor factor = problem.factor();
        int[][] overlaps = new int[states.size()][factor.rank()];
        for (int a = 0; a < overlaps.length; a++) {
            for (int k = 0; k < factor.rank(); k++) {
                long sum = 0;
                for (int i = 0; i < factor.length(); i++) {
                    sum += entry(factor, k, i) * states.get(a).sign(i);
                }
                overlaps[a][k] = Math.toIntExact(sum);
            }
        }
        Weights weights = new Weights(problem);
        weights.update(overlaps);
        return IntStream.range(0, states.size()).mapToObj(a -> Pattern.of(factor.length(), i -> {
            long field = (long) weights.drive[a] * chain.mixture().sign(i);
            for (int k = 0; k < factor.rank(); k++) {
                field += weights.rows[a][k] * entry(factor, k, i);
            }
            long offsets = ThermalNoise.offsets(ThermalNoise.key(chain.key(), a, sweep), i / ThermalNoise.BLOCK);
            int noise = FIRST[ThermalNoise.firstOffset(offsets) + i % ThermalNoise.BLOCK]
                    + SECOND[ThermalNoise.secondOffset(offsets) + i % ThermalNoise.BLOCK];
            return Math.scalb((double) field, weights.shift[a]) + noise + 0.5 >= 0;
        })).toList();
    }
}
