package org.ldam.backend;

import jdk.incubator.vector.FloatVector;
import jdk.incubator.vector.IntVector;
import jdk.incubator.vector.VectorOperators;
import jdk.incubator.vector.VectorSpecies;

/**
 * Gᵀu for each layer, in tiles of four vectors that stay in registers. Every product and sum is a whole number below
 * 2^24, so fused multiply-adds round nothing.
 */
abstract class VectorProducts {
    private static final VectorSpecies<Float> FLOATS = VectorSpecies.of(float.class, VectorSupport.SHAPE);
    private static final VectorSpecies<Integer> INTS = VectorSpecies.of(int.class, VectorSupport.SHAPE);
    private static final int LANES = FLOATS.length();
    private static final int TILE = 4 * LANES;

    static VectorProducts of(IntegerFactor.Rounded factor, int layers) {
        return layers == 1 ? new OneLayer(factor) : new TwoLayersAPass(factor);
    }

    /** Takes each layer's weights, with a zero after them if their number is odd. */
    abstract void sum(float[][] weights, float[][] fields);

    private static final class TwoLayersAPass extends VectorProducts {
        /** For each tile, row after row of G. */
        private final float[][] tiles;

        TwoLayersAPass(IntegerFactor.Rounded factor) {
            tiles = new float[CpuBackend.paddedLength(factor.length()) / TILE][factor.rank() * TILE];
            for (int k = 0; k < factor.rank(); k++) {
                for (int i = 0; i < factor.length(); i++) {
                    tiles[i / TILE][k * TILE + i % TILE] = factor.entry(k, i);
                }
            }
        }

        @Override
        void sum(float[][] weights, float[][] fields) {
            for (int tile = 0; tile < tiles.length; tile++) {
                for (int a = 0; a < fields.length; a += 2) {
                    int b = Math.min(a + 1, fields.length - 1);
                    sumTile(tiles[tile], weights[a], weights[b], tile * TILE, fields[a], fields[b]);
                }
            }
        }

        private static void sumTile(float[] tile, float[] wa, float[] wb, int at, float[] fieldA, float[] fieldB) {
            int rank = tile.length / TILE;
            FloatVector a0 = FloatVector.zero(FLOATS);
            FloatVector a1 = a0;
            FloatVector a2 = a0;
            FloatVector a3 = a0;
            FloatVector b0 = a0;
            FloatVector b1 = a0;
            FloatVector b2 = a0;
            FloatVector b3 = a0;
            for (int k = 0; k < rank; k++) {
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
            FloatVector.zero(FLOATS).add(a0).intoArray(fieldA, at);
            FloatVector.zero(FLOATS).add(a1).intoArray(fieldA, at + LANES);
            FloatVector.zero(FLOATS).add(a2).intoArray(fieldA, at + 2 * LANES);
            FloatVector.zero(FLOATS).add(a3).intoArray(fieldA, at + 3 * LANES);
            FloatVector.zero(FLOATS).add(b0).intoArray(fieldB, at);
            FloatVector.zero(FLOATS).add(b1).intoArray(fieldB, at + LANES);
            FloatVector.zero(FLOATS).add(b2).intoArray(fieldB, at + 2 * LANES);
            FloatVector.zero(FLOATS).add(b3).intoArray(fieldB, at + 3 * LANES);
        }
    }

    /** One layer uses each entry once and waits for the cache, so it reads two rows from one int. */
    private static final class OneLayer extends VectorProducts {
        private final int[][] tiles;

        OneLayer(IntegerFactor.Rounded factor) {
            tiles = new int[CpuBackend.paddedLength(factor.length()) / TILE][(factor.rank() + 1) / 2 * TILE];
            for (int k = 0; k < factor.rank(); k++) {
                for (int i = 0; i < factor.length(); i++) {
                    tiles[i / TILE][k / 2 * TILE + i % TILE] |= (factor.entry(k, i) & 0xffff) << k % 2 * Short.SIZE;
                }
            }
        }

        @Override
        void sum(float[][] weights, float[][] fields) {
            for (int tile = 0; tile < tiles.length; tile++) {
                sumTile(tiles[tile], weights[0], tile * TILE, fields[0]);
            }
        }

        /** Each entry is moved to the top half of its int, so the sums come out 2^16 times too large. */
        private static void sumTile(int[] tile, float[] weights, int at, float[] field) {
            FloatVector h0 = FloatVector.zero(FLOATS);
            FloatVector h1 = h0;
            FloatVector h2 = h0;
            FloatVector h3 = h0;
            for (int pair = 0; pair < weights.length / 2; pair++) {
                FloatVector even = FloatVector.broadcast(FLOATS, weights[2 * pair]);
                FloatVector odd = FloatVector.broadcast(FLOATS, weights[2 * pair + 1]);
                IntVector g0 = IntVector.fromArray(INTS, tile, pair * TILE);
                h0 = floats(g0.lanewise(VectorOperators.LSHL, Short.SIZE))
                        .fma(even, floats(g0.and(0xffff_0000)).fma(odd, h0));
                IntVector g1 = IntVector.fromArray(INTS, tile, pair * TILE + LANES);
                h1 = floats(g1.lanewise(VectorOperators.LSHL, Short.SIZE))
                        .fma(even, floats(g1.and(0xffff_0000)).fma(odd, h1));
                IntVector g2 = IntVector.fromArray(INTS, tile, pair * TILE + 2 * LANES);
                h2 = floats(g2.lanewise(VectorOperators.LSHL, Short.SIZE))
                        .fma(even, floats(g2.and(0xffff_0000)).fma(odd, h2));
                IntVector g3 = IntVector.fromArray(INTS, tile, pair * TILE + 3 * LANES);
                h3 = floats(g3.lanewise(VectorOperators.LSHL, Short.SIZE))
                        .fma(even, floats(g3.and(0xffff_0000)).fma(odd, h3));
            }
            FloatVector.broadcast(FLOATS, 0x1p-16f).mul(h0).intoArray(field, at);
            FloatVector.broadcast(FLOATS, 0x1p-16f).mul(h1).intoArray(field, at + LANES);
            FloatVector.broadcast(FLOATS, 0x1p-16f).mul(h2).intoArray(field, at + 2 * LANES);
            FloatVector.broadcast(FLOATS, 0x1p-16f).mul(h3).intoArray(field, at + 3 * LANES);
        }

        private static FloatVector floats(IntVector whole) {
            return (FloatVector) whole.convertShape(VectorOperators.I2F, FLOATS, 0);
        }
    }
}
