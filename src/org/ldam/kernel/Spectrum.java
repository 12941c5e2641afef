package org.ldam.kernel;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import org.ldam.core.BadInputException;
import org.ldam.patterns.Pattern;

/** J = Σ_k c_k v_k v_kᵀ, over the eigenvalues c_k above zero and their orthonormal eigenvectors v_k. Immutable. */
public final class Spectrum {
    private final double[] eigenvalues;
    private final double[][] basis;

    /** Takes the arrays over, because the basis can be large: the caller must not change them afterwards. */
    public Spectrum(double[] eigenvalues, double[][] basis) {
        if (eigenvalues.length == 0 || eigenvalues.length != basis.length) {
            throw new BadInputException("A kernel needs at least one eigenvalue, and an eigenvector for each.");
        }
        if (!Arrays.stream(eigenvalues).allMatch(c -> c > 0 && Double.isFinite(c))) {
            throw new BadInputException("A kernel's eigenvalues must be positive and finite.");
        }
        this.eigenvalues = eigenvalues;
        this.basis = basis;
    }

    public int rank() {
        return eigenvalues.length;
    }

    public int length() {
        return basis[0].length;
    }

    public double[] eigenvalues() {
        return eigenvalues.clone();
    }

    public double largestEigenvalue() {
        return Arrays.stream(eigenvalues).max().orElseThrow();
    }

    /** The largest |c_k − 1|: zero for a projector. */
    public double distanceFromProjector() {
        return Arrays.stream(eigenvalues).map(c -> Math.abs(c - 1)).max().orElseThrow();
    }

    public double[] eigenvector(int k) {
        return basis[k].clone();
    }

    /** Row k of the factor F, for which J = FᵀF. */
    public double[] factorRow(int k) {
        double[] row = new double[length()];
        Vectors.addScaled(row, Math.sqrt(eigenvalues[k]), basis[k]);
        return row;
    }

    /** The same eigenvectors with other eigenvalues. */
    public Spectrum withEigenvalues(double[] values) {
        return new Spectrum(values.clone(), basis);
    }

    /** P, the projector on the span. */
    public Spectrum projector() {
        return withEigenvalues(Arrays.stream(eigenvalues).map(c -> 1).toArray());
    }

    /** m = Fσ/√N, so that m_a·m_b = σ_a·Jσ_b/N. */
    public double[] magnetisation(double[] state) {
        double[] m = new double[rank()];
        Arrays.setAll(m, k -> Math.sqrt(eigenvalues[k] / state.length) * Vectors.dot(basis[k], state));
        return m;
    }

    /** σ·Jσ/N. */
    public double score(Pattern state) {
        double[] m = magnetisation(state.signs());
        return Vectors.dot(m, m);
    }

    /** Jv. */
    public double[] apply(double[] vector) {
        double[] coordinates = new double[rank()];
        Arrays.setAll(coordinates, k -> Vectors.dot(basis[k], vector));
        return combine(coordinates, c -> c);
    }

    /** Fᵀg. */
    public double[] blend(double[] coefficients) {
        return combine(coefficients, Math::sqrt);
    }

    /** Row i of J. */
    public double[] row(int i) {
        return combine(Arrays.stream(basis).mapToDouble(v -> v[i]).toArray(), c -> c);
    }

    private double[] combine(double[] coordinates, DoubleUnaryOperator weight) {
        double[] sum = new double[length()];
        for (int k = 0; k < basis.length; k++) {
            Vectors.addScaled(sum, weight.applyAsDouble(eigenvalues[k]) * coordinates[k], basis[k]);
        }
        return sum;
    }
}
