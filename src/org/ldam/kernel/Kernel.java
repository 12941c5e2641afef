package org.ldam.kernel;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;
import org.ldam.core.Limits;
import org.ldam.core.Progress;
import org.ldam.patterns.Pattern;

/** A coupling matrix J of low rank, never held as N×N numbers. Immutable. */
public final class Kernel {
    private final KernelKind kind;
    private final int length;
    private final List<Pattern> signFactor;
    private final OptionalDouble acceptance;
    private volatile @Nullable Spectrum spectrum;

    private Kernel(KernelKind kind, int length, List<Pattern> signFactor, @Nullable Spectrum spectrum,
            OptionalDouble acceptance) {
        this.kind = kind;
        this.length = length;
        this.signFactor = signFactor;
        this.spectrum = spectrum;
        this.acceptance = acceptance;
    }

    /** J = ΞᵀΞ/N, diagonal kept. */
    public static Kernel hebbian(List<Pattern> patterns) {
        int length = Pattern.commonLength(patterns, "patterns");
        Limits.requireAtMost(patterns.size(), Limits.PATTERNS, "patterns");
        return new Kernel(KernelKind.HEBBIAN, length, List.copyOf(patterns), null, OptionalDouble.empty());
    }

    public static Kernel of(KernelKind kind, Spectrum spectrum) {
        return new Kernel(kind, spectrum.length(), List.of(), spectrum, OptionalDouble.empty());
    }

    /** The same kernel, carrying the score above which a candidate should be accepted. */
    public Kernel withAcceptance(double threshold) {
        return new Kernel(kind, length, signFactor, spectrum, OptionalDouble.of(threshold));
    }

    public KernelKind kind() {
        return kind;
    }

    /** N. */
    public int length() {
        return length;
    }

    /** The acceptance threshold that came with the kernel, if one did. */
    public OptionalDouble acceptance() {
        return acceptance;
    }

    /**
     * Ξ, if the kernel was built from patterns. It serves to multiply by J quickly and to store J exactly. A method
     * that read its answer here would be peeking, so the architecture test names the classes that may call this.
     */
    public Optional<List<Pattern>> signFactor() {
        return signFactor.isEmpty() ? Optional.empty() : Optional.of(signFactor);
    }

    /** K as the kernel is held: the number of its patterns, or else its rank. */
    public int factorRows() {
        return signFactor.isEmpty() ? spectrum(Progress.NONE).rank() : signFactor.size();
    }

    /** The eigenvalues and eigenvectors. A kernel built from patterns finds them on first use, in O(K²N). */
    public Spectrum spectrum(Progress progress) {
        Spectrum known = spectrum;
        if (known == null) {
            known = Spectra.ofPatterns(signFactor, progress);
            spectrum = known;
        }
        return known;
    }

    /** Row i of J. Built from patterns, each entry is a whole number divided by N, with one rounding. */
    public double[] row(int i) {
        if (signFactor.isEmpty()) {
            return spectrum(Progress.NONE).row(i);
        }
        double[] row = new double[length];
        signFactor.forEach(pattern -> pattern.addTo(row, pattern.sign(i)));
        for (int j = 0; j < length; j++) {
            row[j] /= length;
        }
        return row;
    }
}
