package org.ldam.backend;

import java.util.Arrays;
import java.util.function.Function;
import org.ldam.patterns.Pattern;

/** Sums one layer at a time by masking each weight with its pattern, in loops that the compiler vectorises. */
final class MaskedFields implements PackedFields {
    /** The entries whose masks fit a small second-level cache. */
    private static final int CACHED_ENTRIES = 200_000;
    private static final int ROWS_A_PASS = 4;

    /** The patterns and then the mixture, with a lane all ones where its entry is +1. */
    private final long[][] masks;
    private final long[][] pending = new long[ROWS_A_PASS][];
    private final long[] steps = new long[ROWS_A_PASS];

    private MaskedFields(long[][] patterns, Pattern x) {
        masks = Arrays.copyOf(patterns, patterns.length + 1);
        masks[patterns.length] = mask(x);
        Arrays.fill(pending, masks[0]);
    }

    /** {@link TabledFields} is faster once the masks leave the cache, if there are layers to fill its lanes. */
    static boolean suit(Problem problem) {
        return problem.layers() <= LANES / 2
                || (long) problem.factor().rank() * problem.factor().length() <= CACHED_ENTRIES;
    }

    static Function<Pattern, PackedFields> factory(IntegerFactor.Signs factor) {
        long[][] patterns = factor.rows().stream().map(MaskedFields::mask).toArray(long[][]::new);
        return x -> new MaskedFields(patterns, x);
    }

    private static long[] mask(Pattern pattern) {
        long[] mask = new long[CpuBackend.paddedLength(pattern.length()) / LANES];
        for (int i = 0; i < pattern.length(); i++) {
            mask[i / LANES] |= (pattern.isSet(i) ? 0xffffL : 0) << i % LANES * LANE_BITS;
        }
        return mask;
    }

    @Override
    public void sum(Weights weights, int first, int count, long[][] fields) {
        for (int a = 0; a < count; a++) {
            int[] row = weights.rows[first + a];
            int drive = weights.drive[first + a];
            long total = drive;
            for (int weight : row) {
                total += weight;
            }
            // A mask works only on a positive step. So sum the negative ones first, and turn that sum round.
            long[] field = fields[a];
            Arrays.fill(field, total * EACH_LANE - SIGN_BITS);
            addAll(field, row, drive, -1);
            for (int j = 0; j < field.length; j++) {
                field[j] = -field[j];
            }
            addAll(field, row, drive, 1);
        }
    }

    private void addAll(long[] field, int[] row, int drive, int sign) {
        int waiting = 0;
        for (int k = 0; k <= row.length; k++) {
            int weight = sign * (k < row.length ? row[k] : drive);
            pending[waiting] = masks[k];
            steps[waiting] = 2 * EACH_LANE * weight;
            waiting += -weight >>> Integer.SIZE - 1;
            if (waiting == ROWS_A_PASS || k == row.length) {
                Arrays.fill(steps, waiting, ROWS_A_PASS, 0);
                addFour(field, pending, steps[0], steps[1], steps[2], steps[3]);
                waiting = 0;
            }
        }
    }

    private static void addFour(long[] field, long[][] rows, long w0, long w1, long w2, long w3) {
        long[] r0 = rows[0];
        long[] r1 = rows[1];
        long[] r2 = rows[2];
        long[] r3 = rows[3];
        for (int j = 0; j < field.length; j++) {
            field[j] += (r0[j] & w0) + (r1[j] & w1) + ((r2[j] & w2) + (r3[j] & w3));
        }
    }
}
