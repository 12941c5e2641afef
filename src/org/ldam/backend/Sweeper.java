package org.ldam.backend;

/**
 * The two O(KN) loops of a sweep, for one chain on one thread. The spins are one array of words for each layer, padded
 * with clear bits to {@link CpuBackend#paddedLength}.
 */
interface Sweeper {
    /** Gσ_a for each layer. The array is the sweeper's own, good until the next call. */
    int[][] overlaps(long[][] spins);

    /** Overwrites the spins by the rule in {@link Weights}, with one noise key a layer. It may spoil the padding. */
    void update(Weights weights, long[] noiseKeys, long[][] spins);
}
