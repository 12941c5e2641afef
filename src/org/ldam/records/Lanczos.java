package org.ldam.records;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.UnaryOperator;
import org.apache.commons.rng.UniformRandomProvider;
import org.ldam.core.Limits;
import org.ldam.core.Progress;
import org.ldam.kernel.SymmetricEigen;
import org.ldam.kernel.Vectors;

/**
 * The leading eigenvalues and eigenvectors of a symmetric matrix that is known only by its products, by Lanczos's
 * method with full reorthogonalisation. EJML has no method that stops short of the whole spectrum.
 */
final class Lanczos {
    private static final double EXHAUSTED = 1e-9;
    /** An eigenvalue has converged when its vector's residual is below this share of it. */
    private static final double CONVERGED = 1e-3;

    private final UnaryOperator<double[]> matrix;
    private final int length;
    private final UniformRandomProvider random;
    private final List<double[]> basis = new ArrayList<>();
    private final List<Double> diagonal = new ArrayList<>();
    private final List<Double> offDiagonal = new ArrayList<>();
    private double[] next;

    /** The eigenvalues that have converged, largest first, with their vectors. */
    @SuppressWarnings("ArrayRecordComponent") // Too large to copy, and never compared.
    record Leading(double[] values, double[][] vectors) {
    }

    Lanczos(UnaryOperator<double[]> matrix, int length, UniformRandomProvider random) {
        this.matrix = matrix;
        this.length = length;
        this.random = random;
        next = fresh();
    }

    /** Goes on to this many steps in all, which must not be more than the matrix has rows. */
    Leading extendTo(int steps, Progress progress) {
        Limits.requireHeap(2L * Double.BYTES * steps * (length + 2L * steps), "the records' spectrum");
        while (basis.size() < steps) {
            progress.report(0.8 * basis.size() / steps);
            basis.add(next);
            double[] product = matrix.apply(next);
            diagonal.add(Vectors.dot(product, next));
            double norm = orthonormalise(product);
            // A fresh start finds the further copies of an eigenvalue that is repeated.
            boolean exhausted = norm < EXHAUSTED * length;
            offDiagonal.add(exhausted ? 0 : norm);
            next = exhausted && basis.size() < length ? fresh() : product;
        }
        return leading(progress.part(0.8, 1));
    }

    private Leading leading(Progress progress) {
        int size = basis.size();
        double[][] tridiagonal = new double[size][size];
        for (int k = 0; k < size; k++) {
            tridiagonal[k][k] = diagonal.get(k);
            if (k > 0) {
                tridiagonal[k][k - 1] = offDiagonal.get(k - 1);
                tridiagonal[k - 1][k] = offDiagonal.get(k - 1);
            }
        }
        SymmetricEigen eigen = SymmetricEigen.of(tridiagonal, progress);
        double[] values = Arrays.stream(eigen.values()).map(c -> c < EXHAUSTED * length ? 0 : c).toArray();
        List<double[]> vectors = new ArrayList<>();
        for (int k = 0; k < size; k++) {
            progress.checkCancelled();
            double[] small = eigen.vector(k);
            if (Math.abs(small[size - 1] * offDiagonal.get(size - 1)) > CONVERGED * values[k] + EXHAUSTED * length) {
                break;
            }
            double[] vector = new double[length];
            for (int j = 0; j < size; j++) {
                Vectors.addScaled(vector, small[j], basis.get(j));
            }
            vectors.add(vector);
        }
        return new Leading(Arrays.copyOf(values, vectors.size()), vectors.toArray(double[][]::new));
    }

    private double[] fresh() {
        double[] vector = new double[length];
        Arrays.setAll(vector, i -> random.nextDouble() - 0.5);
        orthonormalise(vector);
        return vector;
    }

    /** Returns the length that was left. Twice is enough to undo the first round's own rounding. */
    private double orthonormalise(double[] vector) {
        for (int round = 0; round < 2; round++) {
            for (double[] earlier : basis) {
                Vectors.addScaled(vector, -Vectors.dot(vector, earlier), earlier);
            }
        }
        double norm = Math.sqrt(Vectors.dot(vector, vector));
        Arrays.setAll(vector, i -> norm == 0 ? 0 : vector[i] / norm);
        return norm;
    }
}
