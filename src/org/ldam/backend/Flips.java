package org.ldam.backend;

/** Lists the spins of a layer that changed, from which Gσ follows for a fraction of the cost of summing it afresh. */
final class Flips {
    private static final int STRETCH_BYTES = 1 << 19;

    /** The layers take turns on this many words, so that those spins' columns come from memory only once a sweep. */
    final int stretch;
    /** The spins that went to +1. */
    final int[] up;
    /** The spins that went to −1. */
    final int[] down;
    int upCount;
    int downCount;

    private final long[][] seen;

    /** Every layer is first seen with all its spins at −1. */
    Flips(int layers, int paddedLength, int rank) {
        stretch = Math.max(1, STRETCH_BYTES / (Long.SIZE * Integer.BYTES * rank));
        up = new int[paddedLength];
        down = new int[paddedLength];
        seen = new long[layers][paddedLength / Long.SIZE];
    }

    /** Looks at one stretch of words. */
    void find(int layer, long[] spins, int firstWord) {
        long[] before = seen[layer];
        int ups = 0;
        int downs = 0;
        for (int word = firstWord; word < Math.min(spins.length, firstWord + stretch); word++) {
            for (long changed = before[word] ^ spins[word]; changed != 0; changed &= changed - 1) {
                int bit = Long.numberOfTrailingZeros(changed);
                int isUp = (int) (spins[word] >>> bit) & 1;
                // Writing to both lists and advancing one avoids a branch that nothing could predict.
                up[ups] = word * Long.SIZE + bit;
                down[downs] = word * Long.SIZE + bit;
                ups += isUp;
                downs += 1 - isUp;
            }
            before[word] = spins[word];
        }
        upCount = ups;
        downCount = downs;
    }

    /** Gσ for the state in which every spin is −1. */
    static int[] allDown(IntegerFactor.Rounded factor) {
        int[] overlaps = new int[factor.rank()];
        for (int k = 0; k < overlaps.length; k++) {
            for (int i = 0; i < factor.length(); i++) {
                overlaps[k] -= factor.entry(k, i);
            }
        }
        return overlaps;
    }
}
