package org.ldam.testing;

import java.util.List;
import java.util.stream.IntStream;
import org.ejml.simple.SimpleMatrix;
import org.ldam.dynamics.Coupling;
import org.ldam.dynamics.Model;
import org.ldam.kernel.Kernel;
import org.ldam.patterns.Pattern;

/** The formulas on N×N matrices, written as they are printed. This is the engine's specification. */
public final class Dense {
    private Dense() {
    }

    public static SimpleMatrix column(Pattern pattern) {
        return new SimpleMatrix(pattern.signs());
    }

    public static SimpleMatrix rows(List<Pattern> patterns) {
        return new SimpleMatrix(patterns.stream().map(Pattern::signs).toArray(double[][]::new));
    }

    /** J = ΞᵀΞ/N. */
    public static SimpleMatrix hebbian(List<Pattern> patterns) {
        SimpleMatrix xi = rows(patterns);
        return xi.transpose().mult(xi).divide(xi.getNumCols());
    }

    /** P = ΞᵀC⁻¹Ξ/N, with C = ΞΞᵀ/N. */
    public static SimpleMatrix projector(List<Pattern> patterns) {
        SimpleMatrix xi = rows(patterns);
        SimpleMatrix c = xi.mult(xi.transpose()).divide(xi.getNumCols());
        return xi.transpose().mult(c.invert()).mult(xi).divide(xi.getNumCols());
    }

    /** J ← J + ε/(1 + εk)·(J − J²). */
    public static SimpleMatrix dream(SimpleMatrix start, double epsilon, int steps) {
        SimpleMatrix j = start;
        for (int k = 0; k < steps; k++) {
            j = j.plus(epsilon / (1 + epsilon * k), j.minus(j.mult(j)));
        }
        return j;
    }

    public static SimpleMatrix of(Kernel kernel) {
        return new SimpleMatrix(IntStream.range(0, kernel.length()).mapToObj(kernel::row).toArray(double[][]::new));
    }

    /** h_a = Jσ_a − (λ/N) Σ_{b≠a} (σ_b·Jσ_a) Jσ_b + H·x, or without (σ_b·Jσ_a)/N in the linear model. */
    public static SimpleMatrix field(SimpleMatrix j, Model model, SimpleMatrix x, List<SimpleMatrix> sigma, int a) {
        SimpleMatrix h = j.mult(sigma.get(a)).plus(model.field(), x);
        for (int b = 0; b < sigma.size(); b++) {
            if (b != a) {
                double weight = model.coupling() == Coupling.SQUARED ? product(j, sigma.get(b), sigma.get(a)) : 1;
                h = h.plus(-model.lambda() * weight, j.mult(sigma.get(b)));
            }
        }
        return h;
    }

    /** −(N/2) Σ_a m_a·m_a + (Nλ/4) Σ_{a≠b} (m_a·m_b)² − H Σ_a x·σ_a; linear: (Nλ/2) Σ_{a≠b} m_a·m_b. */
    public static double energy(SimpleMatrix j, Model model, SimpleMatrix x, List<SimpleMatrix> sigma) {
        double n = j.getNumRows();
        double energy = 0;
        for (int a = 0; a < sigma.size(); a++) {
            energy -= n / 2 * product(j, sigma.get(a), sigma.get(a)) + model.field() * x.dot(sigma.get(a));
            for (int b = 0; b < sigma.size(); b++) {
                if (b != a) {
                    double q = product(j, sigma.get(a), sigma.get(b));
                    energy += n * model.lambda() * (model.coupling() == Coupling.SQUARED ? q * q / 4 : q / 2);
                }
            }
        }
        return energy;
    }

    /** m_a·m_b = σ_a·Jσ_b/N. */
    public static double product(SimpleMatrix j, SimpleMatrix a, SimpleMatrix b) {
        return a.dot(j.mult(b)) / j.getNumRows();
    }
}
