package org.ldam.dynamics;

import java.util.List;
import org.ldam.core.Parameter;
import org.ldam.kernel.Spectrum;
import org.ldam.kernel.Vectors;
import org.ldam.patterns.Pattern;

/**
 * An L-directional associative memory. With one layer it is Hopfield's.
 *
 * @param layers L
 * @param beta the inverse temperature, which may be infinite
 * @param lambda the repulsion between layers
 * @param field H, the pull toward the mixture
 */
public record Model(int layers, double beta, double lambda, double field, Coupling coupling) {
    public static final Model PAPER = new Model(Parameter.LAYERS.defaultInt(), Parameter.BETA.defaultValue(),
            Parameter.LAMBDA.defaultValue(), Parameter.FIELD.defaultValue(), Coupling.SQUARED);

    public Model {
        Parameter.LAYERS.check(layers);
        Parameter.BETA.check(beta);
        Parameter.LAMBDA.check(lambda);
        Parameter.FIELD.check(field);
    }

    public Model withLayers(int count) {
        return new Model(count, beta, lambda, field, coupling);
    }

    /**
     * Each layer's share of the energy, whose gradient is minus the field:
     *
     * <pre>E = −(N/2) Σ_a m_a·m_a + (Nλ/4) Σ_{a≠b} (m_a·m_b)² − H Σ_a x·σ_a</pre>
     *
     * over ordered pairs. The linear model's middle term is (Nλ/2) Σ_{a≠b} m_a·m_b.
     */
    public double[] energies(Spectrum kernel, Pattern mixture, List<Pattern> states) {
        double[][] m = states.stream().map(state -> kernel.magnetisation(state.signs())).toArray(double[][]::new);
        double n = kernel.length();
        double[] energies = new double[m.length];
        for (int a = 0; a < m.length; a++) {
            energies[a] = -n / 2 * Vectors.dot(m[a], m[a]) - field * mixture.dot(states.get(a));
            for (int b = 0; b < m.length; b++) {
                if (b != a) {
                    double q = Vectors.dot(m[a], m[b]);
                    energies[a] += coupling == Coupling.SQUARED ? n * lambda / 4 * q * q : n * lambda / 2 * q;
                }
            }
        }
        return energies;
    }
}
