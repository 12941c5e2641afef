package org.ldam.joint;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertTrue;

import java.util.Arrays;
import java.util.Random;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.junit.Test;
import org.ldam.core.Progress;
import org.ldam.core.Stage;

public class ShortVectorsTest {
    /** A lower triangular basis whose diagonal falls as a reduced one's does. */
    private static double[][] basis(int size, long seed) {
        Random random = new Random(seed);
        double[][] rows = new double[size][size];
        for (int i = 0; i < size; i++) {
            rows[i][i] = Math.pow(0.97, i);
            for (int j = 0; j < i; j++) {
                rows[i][j] = (random.nextDouble() - 0.5) * rows[j][j];
            }
        }
        return rows;
    }

    /** By Jacobi's theorem, 16·Σ d³ over the divisors of odd n counts the ways to write n as eight squares. */
    @Test
    public void anEnumerationListsEachPairOfShortVectorsOnce() {
        double[][] skewed = new double[8][8];
        Random random = new Random(811);
        for (int i = 0; i < 8; i++) {
            skewed[i][i] = 1;
            for (int j = 0; j < i; j++) {
                skewed[i][j] = random.nextInt(7) - 3;
            }
        }
        double[] bounds = new double[8];
        Arrays.fill(bounds, 3.5);
        int[] counts = new int[4];
        new Enumeration(skewed, 0, 8).run(bounds, Long.MAX_VALUE, (x, length) -> counts[(int) Math.rint(length)]++,
                Progress.NONE);
        assertEquals(16 / 2, counts[1]);
        assertEquals(16 * (1 + 27) / 2, counts[3]);
    }

    @Test
    public void aSievedWindowStartsWithTheShortestVectorAndSpansTheSameLattice() {
        double[][] rows = basis(40, 812);
        DMatrixRMaj change = new DMatrixRMaj(new Window(rows, 0, 40, Progress.NONE)
                .sieve(Stage.SIEVE.stream(1, 0), Long.MAX_VALUE, 1).change());
        assertEquals(1, Math.abs(CommonOps_DDRM.det(change)), 1e-6);
        double first = Arrays.stream(CommonOps_DDRM.mult(change, new DMatrixRMaj(rows), null).data, 0, 40)
                .map(y -> y * y).sum();
        double[] bounds = new double[40];
        Arrays.fill(bounds, first * (1 + 1e-9));
        double[] least = {Double.POSITIVE_INFINITY};
        new Enumeration(rows, 0, 40).run(bounds, Long.MAX_VALUE,
                (x, length) -> least[0] = Math.min(least[0], length), Progress.NONE);
        assertTrue(first < 1);
        assertEquals(least[0], first, 1e-9);
    }

    @Test
    public void aSieveFindsTheSamePoolOnAnyNumberOfThreads() {
        double[][] rows = basis(50, 813);
        assertTrue(Arrays.deepEquals(
                new Sieve(rows, 1, Stage.SIEVE.stream(1, 0), Progress.NONE).run(48, Long.MAX_VALUE, 1).toArray(),
                new Sieve(rows, 1, Stage.SIEVE.stream(1, 0), Progress.NONE).run(48, Long.MAX_VALUE, 3).toArray()));
    }
}
