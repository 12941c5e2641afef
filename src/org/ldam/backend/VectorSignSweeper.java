package org.ldam.backend;

import java.util.function.Function;
import jdk.incubator.vector.LongVector;
import jdk.incubator.vector.ShortVector;
import jdk.incubator.vector.VectorOperators;
import jdk.incubator.vector.VectorSpecies;
import org.ldam.patterns.Pattern;

/** A Hebbian sweep with the vector module: 16-bit fields, in tiles of four vectors that stay in registers. */
final class VectorSignSweeper implements Sweeper {
    private static final VectorSpecies<Short> SHORTS = VectorSpecies.of(short.class, VectorSupport.SHAPE);
    private static final VectorSpecies<Long> LONGS = VectorSpecies.of(long.class, VectorSupport.SHAPE);
    private static final int LANES = SHORTS.length();
    private static final int TILE = 4 * LANES;
    private static final long[] NIBBLES = {0, 4, 8, 12, 16, 20, 24, 28};

    /** For each tile, row after row: all ones where the pattern is +1. */
    private final short[][] tiles;
    private final short[] firstNoise;
    private final short[] secondNoise;
    private final PopcountOverlaps overlaps;
    private final short[] mixture;
    private final short[][] steps;
    private final short[] lowest;
    private final short[][] fields;

    private VectorSignSweeper(short[][] tiles, short[] firstNoise, short[] secondNoise, PopcountOverlaps overlaps,
            Problem problem, Pattern x) {
        this.tiles = tiles;
        this.firstNoise = firstNoise;
        this.secondNoise = secondNoise;
        this.overlaps = overlaps;
        mixture = new short[tiles.length * TILE];
        for (int i = 0; i < x.length(); i++) {
            mixture[i] = (short) (x.isSet(i) ? -1 : 0);
        }
        steps = new short[problem.layers()][problem.factor().rank()];
        lowest = new short[problem.layers()];
        fields = new short[problem.layers()][mixture.length];
    }

    static Function<Pattern, Sweeper> factory(IntegerFactor.Signs factor, Problem problem) {
        short[][] tiles = new short[CpuBackend.paddedLength(factor.length()) / TILE][factor.rank() * TILE];
        for (int k = 0; k < factor.rank(); k++) {
            Pattern row = factor.rows().get(k);
            for (int i = 0; i < row.length(); i++) {
                tiles[i / TILE][k * TILE + i % TILE] = (short) (row.isSet(i) ? -1 : 0);
            }
        }
        short[] first = problem.noise().first();
        short[] second = problem.noise().second();
        long[][] rows = PopcountOverlaps.layOut(factor);
        return x -> new VectorSignSweeper(tiles, first, second, new PopcountOverlaps(rows, problem), problem, x);
    }

    @Override
    public int[][] overlaps(long[][] spins) {
        return overlaps.of(spins);
    }

    @Override
    public void update(Weights weights, long[] noiseKeys, long[][] spins) {
        for (int a = 0; a < spins.length; a++) {
            int sum = weights.drive[a];
            int[] row = weights.rows[a];
            for (int k = 0; k < row.length; k++) {
                sum += row[k];
                steps[a][k] = (short) (2 * row[k]);
            }
            lowest[a] = (short) -sum;
        }
        for (int tile = 0; tile < tiles.length; tile++) {
            for (int a = 0; a < spins.length; a++) {
                sumTile(tiles[tile], steps[a], lowest[a], (short) (2 * weights.drive[a]), tile * TILE, fields[a]);
            }
        }
        for (int a = 0; a < spins.length; a++) {
            sample(fields[a], weights.shift[a], noiseKeys[a], spins[a]);
        }
    }

    /** Starts from the field of a spin at which everything is −1. A sum may wrap round on the way; its end fits. */
    private void sumTile(short[] tile, short[] step, short start, short drive, int at, short[] field) {
        ShortVector h0 = ShortVector.fromArray(SHORTS, mixture, at).and(drive).add(start);
        ShortVector h1 = ShortVector.fromArray(SHORTS, mixture, at + LANES).and(drive).add(start);
        ShortVector h2 = ShortVector.fromArray(SHORTS, mixture, at + 2 * LANES).and(drive).add(start);
        ShortVector h3 = ShortVector.fromArray(SHORTS, mixture, at + 3 * LANES).and(drive).add(start);
        for (int k = 0; k < step.length; k++) {
            ShortVector w = ShortVector.broadcast(SHORTS, step[k]);
            h0 = h0.add(ShortVector.fromArray(SHORTS, tile, k * TILE).and(w));
            h1 = h1.add(ShortVector.fromArray(SHORTS, tile, k * TILE + LANES).and(w));
            h2 = h2.add(ShortVector.fromArray(SHORTS, tile, k * TILE + 2 * LANES).and(w));
            h3 = h3.add(ShortVector.fromArray(SHORTS, tile, k * TILE + 3 * LANES).and(w));
        }
        h0.intoArray(field, at);
        h1.intoArray(field, at + LANES);
        h2.intoArray(field, at + 2 * LANES);
        h3.intoArray(field, at + 3 * LANES);
    }

    private void sample(short[] field, int shift, long key, long[] spins) {
        int wordsABlock = ThermalNoise.BLOCK / Long.SIZE;
        for (int word = 0; word < spins.length; word++) {
            long offsets = ThermalNoise.offsets(key, word / wordsABlock);
            int inBlock = word % wordsABlock * Long.SIZE;
            int first = ThermalNoise.firstOffset(offsets) + inBlock;
            int second = ThermalNoise.secondOffset(offsets) + inBlock;
            long negative = 0;
            for (int j = 0; j < Long.SIZE; j += LANES) {
                LongVector signs = ShortVector.fromArray(SHORTS, firstNoise, first + j)
                        .add(ShortVector.fromArray(SHORTS, secondNoise, second + j))
                        .lanewise(VectorOperators.ASHR, shift)
                        .add(ShortVector.fromArray(SHORTS, field, word * Long.SIZE + j))
                        .reinterpretAsLongs().lanewise(VectorOperators.LSHR, 15).and(0x0001_0001_0001_0001L);
                signs = signs.or(signs.lanewise(VectorOperators.LSHR, 15));
                signs = signs.or(signs.lanewise(VectorOperators.LSHR, 30)).and(15);
                negative |= signs.lanewise(VectorOperators.LSHL, LongVector.fromArray(LONGS, NIBBLES, 0))
                        .reduceLanes(VectorOperators.OR) << j;
            }
            spins[word] = ~negative;
        }
    }
}
