package org.ldam.backend;

import java.util.function.Function;
import java.util.stream.IntStream;
import jdk.incubator.vector.FloatVector;
import jdk.incubator.vector.IntVector;
import jdk.incubator.vector.VectorOperators;
import jdk.incubator.vector.VectorSpecies;
import org.ldam.patterns.Pattern;

/** A sweep under any kernel with the vector module. The fields are floats, and the overlaps follow the flips. */
final class VectorRoundedSweeper implements Sweeper {
    private static final VectorSpecies<Float> FLOATS = VectorSpecies.of(float.class, VectorSupport.SHAPE);
    private static final VectorSpecies<Integer> INTS = VectorSpecies.of(int.class, VectorSupport.SHAPE);
    private static final int LANES = FLOATS.length();
    private static final int[] BITS = IntStream.range(0, Integer.SIZE).map(j -> 1 << j).toArray();

    private final Layout layout;
    private final float[] mixture;
    private final float[][] rowWeights;
    private final float[][] fields;
    private final Flips flips;
    private final int[][] overlaps;
    private final int[] gained;
    private final int[] lost;

    /** What the chains share. */
    private static final class Layout {
        private final VectorProducts products;
        /** Column i of G, from index i · width. */
        private final int[] columns;
        private final int width;
        private final int[] allDown;
        private final float[] firstNoise;
        private final float[] secondNoise;

        Layout(IntegerFactor.Rounded factor, ThermalNoise noise, int layers) {
            int rank = factor.rank();
            products = VectorProducts.of(factor, layers);
            width = (rank + 2 * LANES - 1) / (2 * LANES) * (2 * LANES);
            columns = new int[Math.multiplyExact(factor.length(), width)];
            for (int i = 0; i < factor.length(); i++) {
                for (int k = 0; k < rank; k++) {
                    columns[i * width + k] = factor.entry(k, i);
                }
            }
            allDown = Flips.allDown(factor);
            firstNoise = FloatTables.of(noise.first(), 0.5f);
            secondNoise = FloatTables.of(noise.second(), 0);
        }
    }

    private VectorRoundedSweeper(Layout layout, int layers, Pattern x) {
        this.layout = layout;
        int padded = CpuBackend.paddedLength(x.length());
        mixture = FloatTables.signs(x, padded);
        rowWeights = new float[layers][(layout.allDown.length + 1) / 2 * 2];
        fields = new float[layers][padded];
        flips = new Flips(layers, padded, layout.allDown.length);
        overlaps = new int[layers][];
        for (int a = 0; a < layers; a++) {
            overlaps[a] = layout.allDown.clone();
        }
        gained = new int[layout.width];
        lost = new int[layout.width];
    }

    static Function<Pattern, Sweeper> factory(IntegerFactor.Rounded factor, Problem problem) {
        Layout layout = new Layout(factor, problem.noise(), problem.layers());
        return x -> new VectorRoundedSweeper(layout, problem.layers(), x);
    }

    @Override
    public int[][] overlaps(long[][] spins) {
        for (int word = 0; word < spins[0].length; word += flips.stretch) {
            for (int a = 0; a < spins.length; a++) {
                flips.find(a, spins[a], word);
                follow(overlaps[a]);
            }
        }
        return overlaps;
    }

    private void follow(int[] c) {
        for (int k = 0; k < layout.width; k += 2 * LANES) {
            sumColumns(flips.up, flips.upCount, k, gained);
            sumColumns(flips.down, flips.downCount, k, lost);
        }
        for (int k = 0; k < c.length; k++) {
            c[k] += 2 * (gained[k] - lost[k]);
        }
    }

    private void sumColumns(int[] sites, int count, int from, int[] sum) {
        int[] columns = layout.columns;
        int width = layout.width;
        IntVector s0 = IntVector.zero(INTS);
        IntVector s1 = IntVector.zero(INTS);
        for (int f = 0; f < count; f++) {
            int at = sites[f] * width + from;
            s0 = IntVector.fromArray(INTS, columns, at).add(s0);
            s1 = IntVector.fromArray(INTS, columns, at + LANES).add(s1);
        }
        IntVector.zero(INTS).add(s0).intoArray(sum, from);
        IntVector.zero(INTS).add(s1).intoArray(sum, from + LANES);
    }

    @Override
    public void update(Weights weights, long[] noiseKeys, long[][] spins) {
        for (int a = 0; a < spins.length; a++) {
            for (int k = 0; k < weights.rows[a].length; k++) {
                rowWeights[a][k] = weights.rows[a][k];
            }
        }
        layout.products.sum(rowWeights, fields);
        for (int a = 0; a < spins.length; a++) {
            sample(fields[a], weights.drive[a], Math.scalb(1f, weights.shift[a]), noiseKeys[a], spins[a]);
        }
    }

    private void sample(float[] field, float drive, float unit, long key, long[] spins) {
        int wordsABlock = ThermalNoise.BLOCK / Long.SIZE;
        for (int word = 0; word < spins.length; word++) {
            long offsets = ThermalNoise.offsets(key, word / wordsABlock);
            int inBlock = word % wordsABlock * Long.SIZE;
            int first = ThermalNoise.firstOffset(offsets) + inBlock;
            int second = ThermalNoise.secondOffset(offsets) + inBlock;
            long negative = 0;
            for (int half = 0; half < Long.SIZE; half += Integer.SIZE) {
                negative |= Integer.toUnsignedLong(
                        signBits(field, word * Long.SIZE + half, drive, unit, first + half, second + half)) << half;
            }
            spins[word] = ~negative;
        }
    }

    private int signBits(float[] field, int at, float drive, float unit, int first, int second) {
        IntVector bits = IntVector.zero(INTS);
        for (int j = 0; j < Integer.SIZE; j += LANES) {
            FloatVector noise = FloatVector.fromArray(FLOATS, layout.firstNoise, first + j)
                    .add(FloatVector.fromArray(FLOATS, layout.secondNoise, second + j));
            IntVector negative = FloatVector.fromArray(FLOATS, mixture, at + j).mul(drive)
                    .add(FloatVector.fromArray(FLOATS, field, at + j)).mul(unit).add(noise)
                    .reinterpretAsInts().lanewise(VectorOperators.ASHR, Integer.SIZE - 1);
            bits = negative.and(IntVector.fromArray(INTS, BITS, j)).or(bits);
        }
        return IntVector.zero(INTS).or(bits).reduceLanes(VectorOperators.OR);
    }
}
