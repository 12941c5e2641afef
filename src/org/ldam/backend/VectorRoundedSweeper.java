package org.ldam.backend;

import java.util.function.Function;
import java.util.stream.IntStream;
import jdk.incubator.vector.FloatVector;
import jdk.incubator.vector.IntVector;
import jdk.incubator.vector.VectorOperators;
import jdk.incubator.vector.VectorSpecies;
import org.ldam.patterns.Pattern;

/**
 * A sweep under any kernel with the vector module: float fields for two layers at a time, in tiles of four vectors.
 * Every product and sum is a whole number below 2^24, so fused multiply-adds round nothing.
 */
final class VectorRoundedSweeper implements Sweeper {
    private static final VectorSpecies<Float> FLOATS = VectorSpecies.of(float.class, VectorSupport.SHAPE);
    private static final VectorSpecies<Integer> INTS = VectorSpecies.of(int.class, VectorSupport.SHAPE);
    private static final int LANES = FLOATS.length();
    private static final int TILE = 4 * LANES;
    private static final int[] BITS = IntStream.range(0, Integer.SIZE).map(j -> 1 << j).toArray();

    private final Layout layout;
    private final float[] mixture;
    private final float[][] rowWeights;
    private final float[][] fields;
    private final Flips flips;
    private final int[][] overlaps;
    private final int[] change;

    /** What the chains share. */
    private static final class Layout {
        /** For each tile, row after row of G. */
        private final float[][] tiles;
        /** Column i of G, from index i · width. */
        private final int[] columns;
        private final int width;
        private final int[] allDown;
        private final float[] firstNoise;
        private final float[] secondNoise;

        Layout(IntegerFactor.Rounded factor, ThermalNoise noise) {
            int rank = factor.rank();
            tiles = new float[CpuBackend.paddedLength(factor.length()) / TILE][rank * TILE];
            width = (rank + 2 * LANES - 1) / (2 * LANES) * (2 * LANES);
            columns = new int[Math.multiplyExact(factor.length(), width)];
            for (int k = 0; k < rank; k++) {
                for (int i = 0; i < factor.length(); i++) {
                    tiles[i / TILE][k * TILE + i % TILE] = factor.entry(k, i);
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
        int padded = layout.tiles.length * TILE;
        mixture = FloatTables.signs(x, padded);
        rowWeights = new float[layers][layout.allDown.length];
        fields = new float[layers][padded];
        flips = new Flips(layers, padded);
        overlaps = new int[layers][];
        for (int a = 0; a < layers; a++) {
            overlaps[a] = layout.allDown.clone();
        }
        change = new int[layout.width];
    }

    static Function<Pattern, Sweeper> factory(IntegerFactor.Rounded factor, Problem problem) {
        Layout layout = new Layout(factor, problem.noise());
        return x -> new VectorRoundedSweeper(layout, problem.layers(), x);
    }

    @Override
    public int[][] overlaps(long[][] spins) {
        for (int a = 0; a < spins.length; a++) {
            flips.find(a, spins[a]);
            for (int k = 0; k < change.length; k += 2 * LANES) {
                sumColumns(k);
            }
            int[] c = overlaps[a];
            for (int k = 0; k < c.length; k++) {
                c[k] += 2 * change[k];
            }
        }
        return overlaps;
    }

    private void sumColumns(int from) {
        int[] columns = layout.columns;
        int width = layout.width;
        IntVector s0 = IntVector.zero(INTS);
        IntVector s1 = IntVector.zero(INTS);
        for (int f = 0; f < flips.upCount; f++) {
            int at = flips.up[f] * width + from;
            s0 = s0.add(IntVector.fromArray(INTS, columns, at));
            s1 = s1.add(IntVector.fromArray(INTS, columns, at + LANES));
        }
        for (int f = 0; f < flips.downCount; f++) {
            int at = flips.down[f] * width + from;
            s0 = s0.sub(IntVector.fromArray(INTS, columns, at));
            s1 = s1.sub(IntVector.fromArray(INTS, columns, at + LANES));
        }
        s0.intoArray(change, from);
        s1.intoArray(change, from + LANES);
    }

    @Override
    public void update(Weights weights, long[] noiseKeys, long[][] spins) {
        for (int a = 0; a < spins.length; a++) {
            for (int k = 0; k < rowWeights[a].length; k++) {
                rowWeights[a][k] = weights.rows[a][k];
            }
        }
        for (int tile = 0; tile < layout.tiles.length; tile++) {
            for (int a = 0; a < spins.length; a += 2) {
                int b = Math.min(a + 1, spins.length - 1);
                sumTile(layout.tiles[tile], rowWeights[a], rowWeights[b], tile * TILE, fields[a], fields[b]);
            }
        }
        for (int a = 0; a < spins.length; a++) {
            sample(fields[a], weights.drive[a], Math.scalb(1f, weights.shift[a]), noiseKeys[a], spins[a]);
        }
    }

    private static void sumTile(float[] tile, float[] wa, float[] wb, int at, float[] fieldA, float[] fieldB) {
        FloatVector a0 = FloatVector.zero(FLOATS);
        FloatVector a1 = a0;
        FloatVector a2 = a0;
        FloatVector a3 = a0;
        FloatVector b0 = a0;
        FloatVector b1 = a0;
        FloatVector b2 = a0;
        FloatVector b3 = a0;
        for (int k = 0; k < wa.length; k++) {
            FloatVector ofA = FloatVector.broadcast(FLOATS, wa[k]);
            FloatVector ofB = FloatVector.broadcast(FLOATS, wb[k]);
            FloatVector g0 = FloatVector.fromArray(FLOATS, tile, k * TILE);
            FloatVector g1 = FloatVector.fromArray(FLOATS, tile, k * TILE + LANES);
            FloatVector g2 = FloatVector.fromArray(FLOATS, tile, k * TILE + 2 * LANES);
            FloatVector g3 = FloatVector.fromArray(FLOATS, tile, k * TILE + 3 * LANES);
            a0 = g0.fma(ofA, a0);
            a1 = g1.fma(ofA, a1);
            a2 = g2.fma(ofA, a2);
            a3 = g3.fma(ofA, a3);
            b0 = g0.fma(ofB, b0);
            b1 = g1.fma(ofB, b1);
            b2 = g2.fma(ofB, b2);
            b3 = g3.fma(ofB, b3);
        }
        a0.intoArray(fieldA, at);
        a1.intoArray(fieldA, at + LANES);
        a2.intoArray(fieldA, at + 2 * LANES);
        a3.intoArray(fieldA, at + 3 * LANES);
        b0.intoArray(fieldB, at);
        b1.intoArray(fieldB, at + LANES);
        b2.intoArray(fieldB, at + 2 * LANES);
        b3.intoArray(fieldB, at + 3 * LANES);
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
            bits = bits.or(negative.and(IntVector.fromArray(INTS, BITS, j)));
        }
        return bits.reduceLanes(VectorOperators.OR);
    }
}
