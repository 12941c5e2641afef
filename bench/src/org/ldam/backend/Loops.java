package org.ldam.backend;

import java.util.Arrays;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.ldam.core.Progress;
import org.ldam.core.Stage;
import org.ldam.kernel.Dreaming;
import org.ldam.kernel.Kernel;
import org.ldam.mixtures.Mixer;
import org.ldam.patterns.Pattern;
import org.ldam.patterns.RandomPatterns;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/** The parts of one sweep of one chain, in its steady state. Divide by N·L for the time of a spin update. */
@State(Scope.Thread)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.NANOSECONDS)
@Warmup(iterations = 3, time = 1)
@Measurement(iterations = 3, time = 1)
@Fork(value = 1, jvmArgsAppend = "--add-modules=jdk.incubator.vector")
public class Loops {
    @Param({"plain", "vector"})
    public String path;

    @Param({"hebbian", "dreamed"})
    public String kernel;

    @Param("2000")
    public int length;

    @Param("50")
    public int rank;

    @Param("10")
    public int layers;

    private Sweeper sweeper;
    private Weights weights;
    private long[] keys;
    private int[][] overlaps;
    /** Two states in a row, since the cost of the overlaps can depend on how many spins flipped. */
    private long[][] spins;
    private long[][] earlier;
    private long[][] scratch;

    @Setup
    public void relax() {
        List<Pattern> patterns = RandomPatterns.rademacher(rank, length, 1);
        Kernel hebbian = Kernel.hebbian(patterns);
        Problem problem = new Problem(IntegerFactor.of("hebbian".equals(kernel) ? hebbian
                : Dreaming.exact(hebbian, Progress.NONE).kernel(), Progress.NONE), new ThermalNoise(1), layers, 2, 0.2,
                0.1, true);
        Pattern mixture = Mixer.gaussian(patterns).draw(0, 1).state();
        sweeper = CpuBackend.sweepers(problem, "vector".equals(path)).apply(mixture);
        weights = new Weights(problem);
        keys = new long[layers];
        spins = Stream.generate(() -> CpuBackend.paddedWords(mixture)).limit(layers).toArray(long[][]::new);
        for (int sweep = 0; sweep < 1000; sweep++) {
            earlier = copy(spins);
            overlaps = sweeper.overlaps(spins);
            weights.update(overlaps);
            scratch = spins;
            update();
            CpuBackend.clearPadding(spins, length);
        }
        scratch = copy(spins);
    }

    private static long[][] copy(long[][] layers) {
        return Arrays.stream(layers).map(long[]::clone).toArray(long[][]::new);
    }

    @Benchmark
    public int[][] overlaps() {
        long[][] other = spins;
        spins = earlier;
        earlier = other;
        return sweeper.overlaps(spins);
    }

    @Benchmark
    public Object weights() {
        weights.update(overlaps);
        return weights;
    }

    @Benchmark
    public long[][] update() {
        Arrays.setAll(keys, layer -> Stage.split(keys[layer], layer));
        sweeper.update(weights, keys, scratch);
        return scratch;
    }
}
