package org.ldam.kernel;

import java.math.BigInteger;
import org.ldam.core.BadInputException;
import org.ldam.core.Numbers;
import org.ldam.core.Progress;

/**
 * The values that a Hebbian matrix can hold: N·J_ij = K − 2d, where d counts the patterns in which entries i and j
 * differ. Moving each entry to the nearest such value undoes the rounding of a text file or of float32.
 */
final class HebbianLattice {
    /** How far from a whole number d may be. */
    private static final double SLACK = 0.3;

    private HebbianLattice() {
    }

    /** Changes the triangle in place, or throws if it is not ΞᵀΞ/N for any signs Ξ. */
    static void snap(double[][] upper, Progress progress) {
        int length = upper.length;
        long count = Math.round(upper[0][0] * length);
        long divisor = count;
        for (int i = 0; i < length; i++) {
            progress.report((double) i / length);
            double[] row = upper[i];
            for (int j = 0; j < row.length; j++) {
                double exact = (count - row[j] * length) / 2;
                long differing = (long) Math.rint(exact);
                if (Math.abs(exact - differing) > SLACK || differing < 0 || differing > (j == 0 ? 0 : count)
                        || count < 1) {
                    throw BadInputException.of("The matrix is not Hebbian: row %d, column %d holds %s, which is not "
                            + "a sum of K = %d signs divided by N = %d. Check that it is ΞᵀΞ/N with its diagonal, "
                            + "and written with enough digits.", i + 1, i + j + 1, Numbers.text(row[j]), count, length);
                }
                row[j] = (double) (count - 2 * differing) / length;
                if (divisor > 1 && differing % divisor != 0) {
                    divisor = BigInteger.valueOf(divisor).gcd(BigInteger.valueOf(differing)).longValue();
                }
            }
        }
        if (divisor > 1 && count >= length) {
            throw BadInputException.of("The matrix has %s on its diagonal and is %d times a Hebbian matrix. "
                    + "Divide it by %d, so that it is ΞᵀΞ/N.", Numbers.text(upper[0][0]), divisor, divisor);
        }
    }
}
