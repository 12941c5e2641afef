package org.ldam.cuda;

import java.util.List;
import java.util.function.LongToIntFunction;
import org.ldam.backend.IntegerFactor;
import org.ldam.backend.Problem;
import org.ldam.patterns.Pattern;

/**
 * The device addresses of what all chains read. G is there twice, so that neighbouring threads read neighbouring words
 * both when they share out the spins (for the fields) and when they share out the rows (for the overlaps).
 */
record Tables(long fieldFactor, long overlapFactor, long firstNoise, long secondNoise) {
    private static final int SIGNS_A_WORD = 30;

    static Tables upload(Lease lease, Problem problem, Geometry geometry) {
        long first = upload(lease, problem.noise().first());
        long second = upload(lease, problem.noise().second());
        int padded = geometry.paddedLength();
        int width = geometry.width();
        if (problem.factor() instanceof IntegerFactor.Signs signs) {
            List<Pattern> rows = signs.rows();
            return new Tables(
                    upload(lease, (long) Geometry.ceilDiv(width, SIGNS_A_WORD) * padded,
                            at -> signs(rows, (int) (at / padded) * SIGNS_A_WORD, (int) (at % padded))),
                    upload(lease, (long) geometry.words() * width,
                            at -> at % width < rows.size() ? word(rows.get((int) (at % width)), at / width) : 0),
                    first, second);
        }
        IntegerFactor.Rounded factor = (IntegerFactor.Rounded) problem.factor();
        int half = width / 2;
        long count = (long) half * padded;
        return new Tables(
                upload(lease, count, at -> entries(factor, 2 * (int) (at / padded), (int) (at % padded))),
                upload(lease, count, at -> entries(factor, 2 * (int) (at % half), (int) (at / half))),
                first, second);
    }

    /** A 32-bit word of the pattern, clear past its end. */
    static int word(Pattern pattern, long index) {
        return index * Integer.SIZE < pattern.length()
                ? (int) (pattern.word((int) (index / 2)) >>> index % 2 * Integer.SIZE) : 0;
    }

    private static int signs(List<Pattern> rows, int firstRow, int i) {
        int bits = 0;
        for (int k = firstRow; k < Math.min(firstRow + SIGNS_A_WORD, rows.size()); k++) {
            bits |= (i < rows.get(k).length() && rows.get(k).isSet(i) ? 1 : 0) << k - firstRow;
        }
        return bits;
    }

    private static int entries(IntegerFactor.Rounded factor, int k, int i) {
        return i >= factor.length() || k >= factor.rank() ? 0
                : pack(factor.entry(k, i), k + 1 < factor.rank() ? factor.entry(k + 1, i) : 0);
    }

    private static int pack(int low, int high) {
        return low & 0xffff | high << Short.SIZE;
    }

    private static long upload(Lease lease, short[] noise) {
        return upload(lease, noise.length / 2, at -> pack(noise[2 * (int) at], noise[2 * (int) at + 1]));
    }

    private static long upload(Lease lease, long count, LongToIntFunction word) {
        Lease.Memory memory = lease.allocate(count * Integer.BYTES);
        lease.upload(memory, count, word);
        return memory.address();
    }
}
