package org.ldam.kernel;

import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.decomposition.eig.symm.SymmetricQREigenHelper_DDRM;
import org.ejml.dense.row.decomposition.eig.symm.SymmetricQrAlgorithm_DDRM;
import org.ejml.dense.row.decomposition.hessenberg.TridiagonalDecompositionHouseholder_DDRM;
import org.ldam.core.Progress;

/** The eigenvalues of a small symmetric matrix, largest first, with their eigenvectors. */
public final class SymmetricEigen {
    private final double[] values;
    private final double[][] vectors;

    private SymmetricEigen(double[] values, double[][] vectors) {
        this.values = values;
        this.vectors = vectors;
    }

    /** Runs EJML's tridiagonal QR algorithm piece by piece, so that a cancel is heard between the pieces. */
    public static SymmetricEigen of(double[][] matrix, Progress progress) {
        int size = matrix.length;
        DMatrixRMaj reflected = new DMatrixRMaj(size, size);
        TridiagonalDecompositionHouseholder_DDRM tridiagonal = new TridiagonalDecompositionHouseholder_DDRM() {
            @Override
            public void householderSymmetric(int row, double gamma) {
                progress.report(0.3 * row / size);
                super.householderSymmetric(row, gamma);
            }
        };
        tridiagonal.decompose(new DMatrixRMaj(matrix));
        double[] diagonal = new double[size];
        double[] offDiagonal = new double[size];
        tridiagonal.getDiagonal(diagonal, offDiagonal);
        tridiagonal.getQ(reflected, true);

        SymmetricQREigenHelper_DDRM rotations = new SymmetricQREigenHelper_DDRM() {
            @Override
            public void incrementSteps() {
                progress.report(1 - 0.7 * x2 / size);
                super.incrementSteps();
            }
        };
        rotations.init(diagonal, offDiagonal, size);
        rotations.setQ(reflected);
        SymmetricQrAlgorithm_DDRM qr = new SymmetricQrAlgorithm_DDRM(rotations);
        if (!qr.process(size, null, null)) {
            throw new ArithmeticException("The eigenvalues of a " + size + "×" + size + " matrix did not converge.");
        }
        int[] order = IntStream.range(0, size).boxed()
                .sorted(Comparator.comparingDouble(k -> -qr.getEigenvalue(k))).mapToInt(k -> k).toArray();
        return new SymmetricEigen(Arrays.stream(order).mapToDouble(qr::getEigenvalue).toArray(),
                Arrays.stream(order).mapToObj(k -> Arrays.copyOfRange(reflected.data, k * size, (k + 1) * size))
                        .toArray(double[][]::new));
    }

    public double[] values() {
        return values.clone();
    }

    public double[] vector(int k) {
        return vectors[k].clone();
    }
}
