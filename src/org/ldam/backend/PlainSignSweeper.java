package org.ldam.backend;

import static org.ldam.backend.PackedFields.EACH_LANE;
import static org.ldam.backend.PackedFields.LANES;
import static org.ldam.backend.PackedFields.LANE_BITS;
import static org.ldam.backend.PackedFields.SIGN_BITS;

import java.util.function.Function;
import org.ldam.patterns.Pattern;

/** A Hebbian sweep in plain Java, with four 16-bit numbers to a long. */
final class PlainSignSweeper implements Sweeper {
    /** Multiplying by this gathers the four sign bits at the top of the long. */
    private static final long GATHER = 1L | 1L << 15 | 1L << 30 | 1L << 45;
    /** Added to the noise so that its lanes can be shifted as unsigned numbers. */
    private static final int NOISE_BIAS = 1 << Weights.COARSEST_SHIFT;
    /** Half of the bias goes to each table, unevenly, because each table is skewed. */
    private static final int FIRST_BIAS = 4096;

    private final long[] firstNoise;
    private final long[] secondNoise;
    private final PopcountOverlaps overlaps;
    private final PackedFields sums;
    private final long[][] fields;

    private PlainSignSweeper(long[] firstNoise, long[] secondNoise, PopcountOverlaps overlaps, PackedFields sums,
            int length) {
        this.firstNoise = firstNoise;
        this.secondNoise = secondNoise;
        this.overlaps = overlaps;
        this.sums = sums;
        fields = new long[LANES][CpuBackend.paddedLength(length) / LANES];
    }

    static Function<Pattern, Sweeper> factory(IntegerFactor.Signs factor, Problem problem) {
        Function<Pattern, PackedFields> sums = MaskedFields.suit(problem) ? MaskedFields.factory(factor)
                : TabledFields.factory(factor);
        long[] first = pack(problem.noise().first(), FIRST_BIAS);
        long[] second = pack(problem.noise().second(), NOISE_BIAS - FIRST_BIAS);
        long[][] rows = PopcountOverlaps.layOut(factor);
        return x -> new PlainSignSweeper(first, second, new PopcountOverlaps(rows, problem), sums.apply(x), x.length());
    }

    private static long[] pack(short[] noise, int bias) {
        long[] packed = new long[noise.length / LANES];
        for (int i = 0; i < noise.length; i++) {
            packed[i / LANES] |= (long) (noise[i] + bias) << i % LANES * LANE_BITS;
        }
        return packed;
    }

    @Override
    public int[][] overlaps(long[][] spins) {
        return overlaps.of(spins);
    }

    @Override
    public void update(Weights weights, long[] noiseKeys, long[][] spins) {
        for (int first = 0; first < spins.length; first += LANES) {
            int count = Math.min(LANES, spins.length - first);
            sums.sum(weights, first, count, fields);
            for (int lane = 0; lane < count; lane++) {
                sample(fields[lane], weights.shift[first + lane], noiseKeys[first + lane], spins[first + lane]);
            }
        }
    }

    /** A lane holds 2^15 + F + ⌊noise/2^shift⌋, so its top bit is the new spin. */
    private void sample(long[] field, int shift, long key, long[] spins) {
        long mask = (0xffffL >>> shift) * EACH_LANE;
        long bias = (NOISE_BIAS >> shift) * EACH_LANE;
        int wordsABlock = ThermalNoise.BLOCK / Long.SIZE;
        for (int word = 0; word < spins.length; word++) {
            long offsets = ThermalNoise.offsets(key, word / wordsABlock);
            int inBlock = word % wordsABlock * Long.SIZE;
            int first = (ThermalNoise.firstOffset(offsets) + inBlock) / LANES;
            int second = (ThermalNoise.secondOffset(offsets) + inBlock) / LANES;
            int from = word * (Long.SIZE / LANES);
            long bits = 0;
            for (int j = 0; j < Long.SIZE / LANES; j++) {
                long noise = firstNoise[first + j] + secondNoise[second + j] >>> shift & mask;
                bits |= (field[from + j] + noise - bias & SIGN_BITS) * GATHER >>> Long.SIZE - LANES << LANES * j;
            }
            spins[word] = bits;
        }
    }
}
