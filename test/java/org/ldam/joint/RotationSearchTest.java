package org.ldam.joint;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertNotEquals;
import static org.ldam.joint.Kernels.asMatrix;
import static org.ldam.joint.Kernels.unsigned;

import java.util.List;
import java.util.Random;
import org.ejml.data.DGrowArray;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.ejml.dense.row.SingularOps_DDRM;
import org.junit.Test;
import org.ldam.core.Progress;
import org.ldam.kernel.Kernel;
import org.ldam.patterns.Examples;
import org.ldam.patterns.Pattern;
import org.ldam.patterns.RandomPatterns;

public class RotationSearchTest {
    private static List<Pattern> rowsAfter(int steps, Kernel kernel, List<Pattern> starts, int threads) {
        RotationSearch search = new RotationSearch(kernel.spectrum(Progress.NONE), starts, 3, threads, Progress.NONE);
        for (int step = 0; step < steps; step++) {
            search.step();
        }
        return search.rows();
    }

    @Test
    public void reachesThePatternsFromARandomRotation() {
        List<Pattern> patterns = RandomPatterns.rademacher(30, 600, 801);
        assertEquals(unsigned(patterns), unsigned(rowsAfter(300, asMatrix(patterns), List.of(), 1)));
    }

    @Test
    public void reachesThemAtOnceFromNoisyCopiesButNotFromTheirOwnKernel() {
        List<Pattern> patterns = RandomPatterns.rademacher(60, 600, 802);
        Kernel kernel = Kernel.hebbian(patterns);
        assertEquals(unsigned(patterns), unsigned(rowsAfter(5, kernel, new Examples(1, 0.7, 1).of(patterns), 1)));
        assertNotEquals(unsigned(patterns), unsigned(rowsAfter(5, kernel, List.of(), 1)));
    }

    @Test
    public void takesTheSamePathOnAnyNumberOfThreads() {
        Kernel kernel = Kernel.hebbian(RandomPatterns.rademacher(101, 701, 803));
        assertEquals(rowsAfter(20, kernel, List.of(), 1), rowsAfter(20, kernel, List.of(), 3));
    }

    @Test
    public void thePolarFactorIsThatOfTheSingularValueDecomposition() {
        Random random = new Random(804);
        for (int size : new int[] {1, 2, 7, 33}) {
            float[][] matrix = new float[size][size];
            DMatrixRMaj copy = new DMatrixRMaj(size, size);
            for (int e = 0; e < size * size; e++) {
                matrix[e / size][e % size] = (float) (50 * random.nextGaussian());
                copy.set(e, matrix[e / size][e % size]);
            }
            DMatrixRMaj u = new DMatrixRMaj(size, size);
            DMatrixRMaj vt = new DMatrixRMaj(size, size);
            SingularOps_DDRM.svd(copy, u, new DGrowArray(), vt);
            DMatrixRMaj expected = CommonOps_DDRM.mult(u, vt, null);
            float[][] polar = new FloatMatrices(1, Progress.NONE).polar(matrix);
            for (int e = 0; e < size * size; e++) {
                assertEquals(expected.get(e), polar[e / size][e % size], 5e-3);
            }
        }
    }
}
