package org.ldam.kernel;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.ldam.core.BadInputException;
import org.ldam.core.Numbers;
import org.ldam.core.Progress;
import org.ldam.kernel.KernelMatrix.Factored;

/** Factors a dreamed or estimated kernel. It lies on no lattice, so rounding stays, and it is never rescaled. */
final class DreamedMatrix {
    /** A rounded matrix leaves remainders of both signs; the positive ones are about as large. */
    private static final double NOISE_RATIO = 3;
    /** The relative error beyond which the factor does not stand for the matrix. */
    private static final double LARGEST_ERROR = 0.1;
    /** How far from 1 the eigenvalues of a rounded projector may be. */
    private static final double NEAR_PROJECTOR = 0.02;
    private static final double FAR_FROM_PROJECTOR = 0.2;

    private DreamedMatrix() {
    }

    static Factored factor(Triangle stored, Magnitudes magnitudes, KernelKind kind, Progress progress) {
        boolean restored = stored.hasZeroDiagonal();
        Triangle matrix = restored ? stored.withDiagonal(projectorDiagonal(stored, progress)) : stored;
        double rounding = magnitudes.rounding(Arrays.stream(matrix.diagonal()).map(Math::abs).max().orElseThrow());
        List<double[]> factor = PivotedCholesky.steps(matrix, matrix.size(), NOISE_RATIO, progress.part(0, 0.4));
        if (factor.isEmpty()) {
            throw notAKernel(restored);
        }
        List<String> notes = new ArrayList<>();
        Spectrum spectrum = Spectra.ofFactor(factor, progress.part(0.4, 0.7));
        double noise = noise(rounding, matrix.size());
        // Near full rank the steps can absorb the rounding, which then shows only as small eigenvalues.
        if (spectrum.eigenvalues()[spectrum.rank() - 1] <= noise
                || !(PivotedCholesky.error(matrix, factor, progress) < PivotedCholesky.EXACT)) {
            factor = refined(matrix, spectrum, noise, progress.part(0.7, 0.85));
            double error = factor.isEmpty() ? 1 : PivotedCholesky.error(matrix, factor, progress);
            if (!(error < LARGEST_ERROR)) {
                throw notAKernel(restored);
            }
            spectrum = Spectra.ofFactor(factor, progress.part(0.85, 1));
            notes.add("The entries were rounded. The kernel is a matrix of rank " + spectrum.rank() + " that differs "
                    + "from them by a share of " + Numbers.text(error) + ".");
        }
        if (restored) {
            if (spectrum.distanceFromProjector() > NEAR_PROJECTOR) {
                throw notAKernel(true);
            }
            notes.add(0, "The diagonal was zero or empty. It was restored to that of a projector.");
        }
        if (spectrum.distanceFromProjector() > FAR_FROM_PROJECTOR) {
            notes.add("The eigenvalues run from " + Numbers.text(spectrum.eigenvalues()[spectrum.rank() - 1]) + " to "
                    + Numbers.text(spectrum.largestEigenvalue()) + ", where a projector's are 1. The matrix was not "
                    + "rescaled; check that its kind is " + kind.word() + ".");
        }
        return new Factored(Kernel.of(kind, spectrum), notes);
    }

    /** Errors of up to e have a spectral norm of about 1.15·e·√N. Eigenvalues not well above it are theirs. */
    private static double noise(double rounding, int size) {
        return 3 * rounding * Math.sqrt(size);
    }

    /** P = P² gives P_ii − P_ii² = Σ_{j≠i} P_ij². The smaller root is taken, and the factoring checks it. */
    private static double[] projectorDiagonal(Triangle matrix, Progress progress) {
        return Arrays.stream(matrix.squares(progress))
                .map(sum -> 2 * sum / (1 + Math.sqrt(Math.max(0, 1 - 4 * sum)))).toArray();
    }

    /**
     * Nyström's approximation JV(VᵀJV)⁻¹VᵀJ on the span that the Cholesky steps found. They carry the rounding of K
     * rows; this reads every row, so that it averages out. It takes O(N²K).
     */
    private static List<double[]> refined(Triangle matrix, Spectrum rough, double noise, Progress progress) {
        double[][] basis = new double[rough.rank()][];
        Arrays.setAll(basis, rough::eigenvector);
        double[][] images = matrix.times(basis, progress);
        double[][] small = new double[basis.length][basis.length];
        for (int a = 0; a < basis.length; a++) {
            progress.checkCancelled();
            for (int b = 0; b <= a; b++) {
                small[a][b] = Vectors.dot(basis[a], images[b]);
                small[b][a] = small[a][b];
            }
        }
        SymmetricEigen eigen = SymmetricEigen.of(small, progress);
        double[] values = eigen.values();
        List<double[]> factor = new ArrayList<>();
        for (int k = 0; k < values.length && values[k] > Math.max(noise, 1e-5 * values[0]); k++) {
            progress.checkCancelled();
            double[] weights = eigen.vector(k);
            double[] row = new double[matrix.size()];
            for (int a = 0; a < images.length; a++) {
                Vectors.addScaled(row, weights[a] / Math.sqrt(values[k]), images[a]);
            }
            factor.add(row);
        }
        return factor;
    }

    private static BadInputException notAKernel(boolean restored) {
        return new BadInputException(restored
                ? "The matrix has a zero diagonal, and is not a projector whose diagonal could be restored. Keep the "
                        + "diagonal, or if the matrix is Hebbian, set its kind to Hebbian."
                : "The matrix has negative eigenvalues, so it is not a kernel. Check that its diagonal is kept, and "
                        + "write it with more digits.");
    }
}
