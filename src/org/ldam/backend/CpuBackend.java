package org.ldam.backend;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.ldam.core.BadInputException;
import org.ldam.patterns.Pattern;

/** Runs each chain on one thread, with plain Java loops or with the vector module's. */
public final class CpuBackend implements Backend {
    private static final String VECTOR_MODULE = "jdk.incubator.vector";
    /** The multiply-adds of one call to advance: some milliseconds' worth. */
    private static final long WORK_PER_CALL = 200_000_000;
    private static final int PADDING = ThermalNoise.BLOCK;

    private final String name;
    private final Problem problem;
    private final Function<Pattern, Sweeper> sweepers;

    private CpuBackend(Problem problem, boolean vector) {
        this.problem = problem;
        name = vector ? "vector" : "plain";
        sweepers = sweepers(problem, vector);
    }

    public static Backend plain(Problem problem) {
        return new CpuBackend(problem, false);
    }

    /** The vector classes are first touched here, after the check, so they never load without their module. */
    public static Backend vector(Problem problem) {
        vectorObstacle().ifPresent(reason -> {
            throw new BadInputException("The vector back end cannot run: " + reason);
        });
        return new CpuBackend(problem, true);
    }

    /** Makes the sweeper for a mixture. */
    static Function<Pattern, Sweeper> sweepers(Problem problem, boolean vector) {
        if (problem.factor() instanceof IntegerFactor.Signs signs) {
            return vector ? VectorSignSweeper.factory(signs, problem) : PlainSignSweeper.factory(signs, problem);
        }
        IntegerFactor.Rounded rounded = (IntegerFactor.Rounded) problem.factor();
        return vector ? VectorRoundedSweeper.factory(rounded, problem) : PlainRoundedSweeper.factory(rounded, problem);
    }

    /** Why the vector back end cannot run in this Java process, if it cannot. */
    public static Optional<String> vectorObstacle() {
        if (ModuleLayer.boot().findModule(VECTOR_MODULE).isEmpty()) {
            return Optional.of("Java was started without --add-modules=" + VECTOR_MODULE + ".");
        }
        try {
            return VectorSupport.obstacle();
        } catch (LinkageError e) {
            return Optional.of("the module " + VECTOR_MODULE + " did not load (" + e + ").");
        }
    }

    /** The length rounded up to whole blocks of noise. */
    static int paddedLength(int length) {
        return (length + PADDING - 1) / PADDING * PADDING;
    }

    static long[] paddedWords(Pattern pattern) {
        return Arrays.copyOf(pattern.words(), paddedLength(pattern.length()) / Long.SIZE);
    }

    static void clearPadding(long[][] spins, int length) {
        int used = Pattern.wordCount(length);
        for (long[] layer : spins) {
            layer[used - 1] &= -1L >>> -length;
            Arrays.fill(layer, used, layer.length, 0);
        }
    }

    @Override
    public String name() {
        return name;
    }

    @Override
    public int batchSize() {
        return 1;
    }

    @Override
    public boolean concurrent() {
        return true;
    }

    @Override
    public Ensemble load(List<Chain> chains) {
        if (chains.size() != 1) {
            throw new IllegalArgumentException("A CPU ensemble holds one chain, not " + chains.size());
        }
        return new SingleChain(chains.get(0));
    }

    private final class SingleChain implements Ensemble {
        private final long key;
        private final Sweeper sweeper;
        private final long[][] spins;
        private final Weights weights = new Weights(problem);
        private final long[] noiseKeys = new long[problem.layers()];
        private final int length = problem.factor().length();
        private int sweep;

        SingleChain(Chain chain) {
            key = chain.key();
            sweeper = sweepers.apply(chain.mixture());
            spins = chain.start().stream().map(CpuBackend::paddedWords).toArray(long[][]::new);
        }

        @Override
        public int advance(int sweeps) {
            long work = (long) spins.length * (paddedLength(length) + spins.length) * (problem.factor().rank() + 32);
            int count = (int) Math.min(sweeps, 1 + WORK_PER_CALL / work);
            for (int t = 0; t < count; t++) {
                sweepOnce();
            }
            return count;
        }

        private void sweepOnce() {
            weights.update(sweeper.overlaps(spins));
            for (int a = 0; a < spins.length; a++) {
                noiseKeys[a] = ThermalNoise.key(key, a, sweep);
            }
            sweeper.update(weights, noiseKeys, spins);
            clearPadding(spins, length);
            sweep++;
        }

        @Override
        public List<Pattern> states(int chain) {
            return Arrays.stream(spins).map(words -> Pattern.ofWords(length, words)).toList();
        }
    }
}
