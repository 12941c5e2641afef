package org.ldam.core;

import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.core.source64.XoShiRo256PlusPlus;

/**
 * The stages that draw random numbers. Each item of each stage has a stream of its own, named by the seed, the stage
 * and the item's number, so neither threads nor chunks nor a seed shared between stages can change a result.
 */
public enum Stage {
    PATTERNS(1),
    PATTERN_PARENT(2),
    EXAMPLES(3),
    MIXTURES(4),
    RELAXATION(5),
    NOISE_TABLE(6),
    MATRIX_PROBE(7),
    LATTICE(20),
    ROTATION(21),
    LANCZOS(22),
    SPAN_PROBE(23),
    CLASSES(24),
    SIEVE(25),
    SWEEP_RUN(50);

    private static final long GOLDEN_GAMMA = 0x9e3779b97f4a7c15L;

    /** Part of every result: never renumber. */
    private final int code;

    Stage(int code) {
        this.code = code;
    }

    /** The key of one item. */
    public long key(long seed, long item) {
        return split(split(split(0, seed), code), item);
    }

    /** The stream of one item. */
    public UniformRandomProvider stream(long seed, long item) {
        long key = key(seed, item);
        return new XoShiRo256PlusPlus(split(key, 0), split(key, 1), split(key, 2), split(key, 3));
    }

    /**
     * Output number {@code index} of SplitMix64 seeded with {@code key} (Steele, Lea and Flood, "Fast splittable
     * pseudorandom number generators"). It is written out because the hot loop needs any output in one step.
     */
    public static long split(long key, long index) {
        long z = key + (index + 1) * GOLDEN_GAMMA;
        z = (z ^ z >>> 30) * 0xbf58476d1ce4e5b9L;
        z = (z ^ z >>> 27) * 0x94d049bb133111ebL;
        return z ^ z >>> 31;
    }
}
