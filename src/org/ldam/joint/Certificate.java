package org.ldam.joint;

import java.util.Arrays;
import java.util.List;
import org.ldam.core.Progress;
import org.ldam.kernel.Spectrum;
import org.ldam.kernel.Vectors;
import org.ldam.patterns.Pattern;

/** Compares ΞᵀΞ/N with J in O(K²N), using nothing that the searches computed. */
final class Certificate {
    private Certificate() {
    }

    /**
     * ‖J − ΞᵀΞ/N‖/‖J‖. The entries of N·J − ΞᵀΞ are whole numbers, so if its norm is below 1/2 they are all zero, and
     * the result is exactly 0.
     */
    static double residual(Spectrum kernel, List<Pattern> patterns, Progress progress) {
        int length = kernel.length();
        double[] values = kernel.eigenvalues();
        Spectrum projector = kernel.projector();
        // Each ξ/√N is split into its coordinates in the span and its part outside, so that no large terms cancel.
        double[][] inside = new double[patterns.size()][];
        double[][] outside = new double[patterns.size()][];
        double[][] difference = new double[values.length][values.length];
        for (int p = 0; p < inside.length; p++) {
            progress.checkCancelled();
            inside[p] = projector.magnetisation(patterns.get(p).signs());
            outside[p] = projector.blend(inside[p]);
            patterns.get(p).addTo(outside[p], -1 / Math.sqrt(length));
            for (int k = 0; k < values.length; k++) {
                Vectors.addScaled(difference[k], inside[p][k], inside[p]);
            }
        }
        double sum = 0;
        for (int k = 0; k < values.length; k++) {
            difference[k][k] -= values[k];
            sum += Vectors.dot(difference[k], difference[k]);
        }
        for (int p = 0; p < inside.length; p++) {
            progress.checkCancelled();
            for (int q = 0; q <= p; q++) {
                double out = Vectors.dot(outside[p], outside[q]);
                sum += (p == q ? 1 : 2) * out * (out + 2 * Vectors.dot(inside[p], inside[q]));
            }
        }
        double norm = Math.sqrt(Math.max(0, sum));
        return norm * length < 0.5 ? 0 : norm / Math.sqrt(Arrays.stream(values).map(c -> c * c).sum());
    }
}
