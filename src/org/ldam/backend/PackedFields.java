package org.ldam.backend;

/**
 * Sums one chain's Hebbian fields in plain Java, as 2^15 + F for four consecutive spins to a long. A negative lane
 * borrows from its neighbour on the way, and the 2^15 in each lane pays that back in the end.
 */
interface PackedFields {
    int LANES = 4;
    int LANE_BITS = 16;
    long EACH_LANE = 0x0001_0001_0001_0001L;
    long SIGN_BITS = EACH_LANE << 15;

    /** Fills {@code count} arrays, at most four, with the fields of the layers from {@code first} on. */
    void sum(Weights weights, int first, int count, long[][] fields);
}
