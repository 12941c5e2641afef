package org.ldam.records;

import java.util.List;
import java.util.Optional;
import org.ldam.kernel.Kernel;
import org.ldam.kernel.Spectrum;

/** What the {@link KernelEstimator} made of some records. Immutable. */
public final class Estimate {
    private final Lanczos.Leading leading;
    private final Noise noise;
    private final Optional<Span> span;
    private final String explanation;
    private final List<String> warnings;

    Estimate(Lanczos.Leading leading, Noise noise, Optional<Span> span, String explanation, List<String> warnings) {
        this.leading = leading;
        this.noise = noise;
        this.span = span;
        this.explanation = explanation;
        this.warnings = List.copyOf(warnings);
    }

    /** The projector on the estimated span, with its acceptance threshold. Empty if there is nothing to find. */
    public Optional<Kernel> kernel() {
        return span.map(Span::kernel);
    }

    /** The leading eigenvalues of XᵀX/M, largest first: those above the noise, and some of the noise's own. */
    public double[] eigenvalues() {
        return leading.values().clone();
    }

    /** The kernel's rank, or 0 without one. */
    public int rank() {
        return span.map(known -> known.projector().rank()).orElse(0);
    }

    /** The largest eigenvalue that noise alone would give. */
    public double noiseEdge() {
        return noise.edge();
    }

    /** How many eigenvalues are above the edge. Blends add weak ones that are no patterns, so it can pass the rank. */
    public int aboveNoise() {
        return noise.above();
    }

    public String explanation() {
        return explanation;
    }

    public List<String> warnings() {
        return warnings;
    }

    /** The kernel's span with the signal's own eigenvalues. For Gaussian blends it is near the Hebbian kernel. */
    public Optional<Spectrum> hebbianSpectrum() {
        return span.map(Span::hebbian);
    }

    /** How far a pattern's score in the kernel is expected to lie above a chance state's; 0 without a kernel. */
    public double contrast() {
        return span.map(Span::contrast).orElse(0.0);
    }

    /** A threshold above the kernel's own, which states that are only near a pattern fail; 1 without a kernel. */
    public double strictAcceptance() {
        return span.map(Span::strictAcceptance).orElse(1.0);
    }

    Spectrum signalSpace() {
        return Span.projectorOn(leading, Math.min(noise.above(), Classes.LARGEST_SPACE));
    }
}
