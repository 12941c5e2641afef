package org.ldam.backend;

/**
 * The order in which {@link VectorSignSweeper} keeps spins. Java 17 cannot gather a vector's sign bits in one step. So
 * each block is dealt out such that a lane meets 16 consecutive spins in turn, and shifts their signs into itself.
 */
final class Dealing {
    private static final int TABLE = ThermalNoise.STRIDE * ThermalNoise.QUANTILES + ThermalNoise.BLOCK;

    private Dealing() {
    }

    /** Where spin i stands in an array of fields. */
    static int place(int i) {
        int inBlock = i % ThermalNoise.BLOCK;
        return i - inBlock + inBlock % Short.SIZE * (ThermalNoise.BLOCK / Short.SIZE) + inBlock / Short.SIZE;
    }

    /** Where entry i of a noise table stands, with entries i + 16, i + 32 and so on after it. */
    static int noiseIndex(int i) {
        return (i & Short.SIZE - 1) * (TABLE / Short.SIZE) + (i >>> Integer.numberOfTrailingZeros(Short.SIZE));
    }

    static short[] noise(short[] table) {
        short[] dealt = new short[TABLE];
        for (int i = 0; i < TABLE; i++) {
            dealt[noiseIndex(i)] = table[i];
        }
        return dealt;
    }
}
