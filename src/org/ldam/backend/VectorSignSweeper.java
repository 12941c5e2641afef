package org.ldam.backend;

import java.util.function.Function;
import jdk.incubator.vector.ShortVector;
import jdk.incubator.vector.VectorOperators;
import jdk.incubator.vector.VectorSpecies;
import org.ldam.patterns.Pattern;

/** A Hebbian sweep with the vector module: 16-bit fields for two layers at a time, in tiles of four vectors. */
final class VectorSignSweeper implements Sweeper {
    private static final VectorSpecies<Short> SHORTS = VectorSpecies.of(short.class, VectorSupport.SHAPE);
    private static final VectorSpecies<Short> WORDS = ShortVector.SPECIES_256;
    private static final int LANES = SHORTS.length();
    private static final int TILE = 4 * LANES;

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
            mixture[Dealing.place(i)] = (short) (x.isSet(i) ? -1 : 0);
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
                int place = Dealing.place(i);
                tiles[place / TILE][k * TILE + place % TILE] = (short) (row.isSet(i) ? -1 : 0);
            }
        }
        short[] first = Dealing.noise(problem.noise().first());
        short[] second = Dealing.noise(problem.noise().second());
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
            for (int a = 0; a < spins.length; a += 2) {
                int b = Math.min(a + 1, spins.length - 1);
                sumTile(tiles[tile], steps[a], steps[b], tile * TILE, fields[a], fields[b]);
            }
        }
        for (int a = 0; a < spins.length; a++) {
            sample(fields[a], lowest[a], (short) (2 * weights.drive[a]), weights.shift[a], noiseKeys[a], spins[a]);
        }
    }

    /** Sums the steps of the patterns that are +1. A sum may wrap round on the way; the whole field fits. */
    private static void sumTile(short[] tile, short[] stepsA, short[] stepsB, int at, short[] fieldA, short[] fieldB) {
        ShortVector a0 = ShortVector.zero(SHORTS);
        ShortVector a1 = a0;
        ShortVector a2 = a0;
        ShortVector a3 = a0;
        ShortVector b0 = a0;
        ShortVector b1 = a0;
        ShortVector b2 = a0;
        ShortVector b3 = a0;
        for (int k = 0; k < stepsA.length; k++) {
            ShortVector ofA = ShortVector.broadcast(SHORTS, stepsA[k]);
            ShortVector ofB = ShortVector.broadcast(SHORTS, stepsB[k]);
            ShortVector g0 = ShortVector.fromArray(SHORTS, tile, k * TILE);
            a0 = g0.and(ofA).add(a0);
            b0 = g0.and(ofB).add(b0);
            ShortVector g1 = ShortVector.fromArray(SHORTS, tile, k * TILE + LANES);
            a1 = g1.and(ofA).add(a1);
            b1 = g1.and(ofB).add(b1);
            ShortVector g2 = ShortVector.fromArray(SHORTS, tile, k * TILE + 2 * LANES);
            a2 = g2.and(ofA).add(a2);
            b2 = g2.and(ofB).add(b2);
            ShortVector g3 = ShortVector.fromArray(SHORTS, tile, k * TILE + 3 * LANES);
            a3 = g3.and(ofA).add(a3);
            b3 = g3.and(ofB).add(b3);
        }
        ShortVector.zero(SHORTS).add(a0).intoArray(fieldA, at);
        ShortVector.zero(SHORTS).add(a1).intoArray(fieldA, at + LANES);
        ShortVector.zero(SHORTS).add(a2).intoArray(fieldA, at + 2 * LANES);
        ShortVector.zero(SHORTS).add(a3).intoArray(fieldA, at + 3 * LANES);
        ShortVector.zero(SHORTS).add(b0).intoArray(fieldB, at);
        ShortVector.zero(SHORTS).add(b1).intoArray(fieldB, at + LANES);
        ShortVector.zero(SHORTS).add(b2).intoArray(fieldB, at + 2 * LANES);
        ShortVector.zero(SHORTS).add(b3).intoArray(fieldB, at + 3 * LANES);
    }

    /**
     * Vector t of a block brings bit t of each of its 16-bit words.
     *
     * @param base the field of a spin at which the mixture and every pattern are −1
     */
    private void sample(short[] field, short base, short drive, int shift, long key, long[] spins) {
        for (int block = 0; block < field.length / ThermalNoise.BLOCK; block++) {
            long offsets = ThermalNoise.offsets(key, block);
            int first = ThermalNoise.firstOffset(offsets);
            int second = ThermalNoise.secondOffset(offsets);
            ShortVector negative = ShortVector.zero(WORDS);
            for (int t = 0; t < Short.SIZE; t++) {
                int at = block * ThermalNoise.BLOCK + t * WORDS.length();
                negative = ShortVector.fromArray(WORDS, firstNoise, Dealing.noiseIndex(first + t))
                        .add(ShortVector.fromArray(WORDS, secondNoise, Dealing.noiseIndex(second + t)))
                        .lanewise(VectorOperators.ASHR, shift)
                        .add(ShortVector.fromArray(WORDS, mixture, at).and(drive).add(base))
                        .add(ShortVector.fromArray(WORDS, field, at))
                        .lanewise(VectorOperators.ASHR, Short.SIZE - 1).and((short) (1 << t)).or(negative);
            }
            ShortVector.broadcast(WORDS, (short) -1).lanewise(VectorOperators.XOR, negative).reinterpretAsLongs()
                    .intoArray(spins, block * (ThermalNoise.BLOCK / Long.SIZE));
        }
    }
}
