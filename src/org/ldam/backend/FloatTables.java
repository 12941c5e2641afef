package org.ldam.backend;

import org.ldam.patterns.Pattern;

/** The noise and the mixture as floats, for the sweepers that sum in floats. */
final class FloatTables {
    private FloatTables() {
    }

    static float[] of(short[] noise, float addend) {
        float[] table = new float[noise.length];
        for (int i = 0; i < table.length; i++) {
            table[i] = noise[i] + addend;
        }
        return table;
    }

    static float[] signs(Pattern pattern, int paddedLength) {
        float[] signs = new float[paddedLength];
        for (int i = 0; i < pattern.length(); i++) {
            signs[i] = pattern.sign(i);
        }
        return signs;
    }
}
