package org.ldam.backend;

import java.util.stream.IntStream;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.ArraySampler;
import org.ldam.core.Stage;

/**
 * The noise of the update. σ = sgn(tanh(βh) + u) with uniform u has the same law as σ = sgn(2βh + z) with logistic z,
 * and a logistic variate is the difference of two Gumbel variates. So each block of spins reads a run from each of two
 * shuffled tables of Gumbel quantiles, at offsets drawn afresh for every block, layer and sweep: two loads for a whole
 * vector of spins, where a generator would take a dozen steps for each.
 *
 * <p>The noise of a spin is z = (first + second + ½)/{@link #SCALE}.
 */
public final class ThermalNoise {
    /** Table units in one unit of z. */
    public static final int SCALE = 1024;
    /** |first + second| is below this. */
    public static final int LIMIT = 12_288;
    /** The spins that share one pair of offsets. */
    public static final int BLOCK = 256;
    /** Offsets are multiples of this, so that four entries can be read as one long. */
    public static final int STRIDE = 4;
    /** The number of quantiles, and of offsets into each table. */
    public static final int QUANTILES = 8192;

    private static final double[] GUMBEL = IntStream.range(0, QUANTILES)
            .mapToDouble(q -> -SCALE * StrictMath.log(-StrictMath.log((q + 0.5) / QUANTILES))).toArray();

    private final short[] first;
    private final short[] second;

    /** The seed shuffles the tables, so no accident of their order is common to all runs. */
    public ThermalNoise(long seed) {
        // One table rounds down and the other to the nearest, which centres the sum on −½: no tie favours a sign.
        first = table(0, 1, Stage.NOISE_TABLE.stream(seed, 0));
        second = table(0.5, -1, Stage.NOISE_TABLE.stream(seed, 1));
    }

    /** Every quantile stands once in each residue class of the stride, so each spin can meet them all. */
    private static short[] table(double rounding, int sign, UniformRandomProvider random) {
        short[] table = new short[STRIDE * QUANTILES + BLOCK];
        for (int residue = 0; residue < STRIDE; residue++) {
            double[] shuffled = ArraySampler.shuffle(random, GUMBEL.clone());
            for (int i = residue; i < table.length; i += STRIDE) {
                table[i] = (short) (sign * Math.floor(shuffled[i / STRIDE % QUANTILES] + rounding));
            }
        }
        return table;
    }

    public short[] first() {
        return first.clone();
    }

    public short[] second() {
        return second.clone();
    }

    /** The key of one layer's noise in one sweep. The first sweep is number 0. */
    static long key(long chainKey, int layer, int sweep) {
        return Stage.split(Stage.split(chainKey, layer), sweep);
    }

    /** Both offsets of a block, for {@link #firstOffset} and {@link #secondOffset} to take apart. */
    static long offsets(long key, int block) {
        return Stage.split(key, block);
    }

    static int firstOffset(long offsets) {
        return STRIDE * ((int) offsets & QUANTILES - 1);
    }

    static int secondOffset(long offsets) {
        return STRIDE * ((int) (offsets >>> Integer.SIZE) & QUANTILES - 1);
    }
}
