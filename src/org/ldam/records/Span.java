package org.ldam.records;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.distribution.ZigguratSampler;
import org.ldam.core.Progress;
import org.ldam.core.Stage;
import org.ldam.kernel.Kernel;
import org.ldam.kernel.KernelKind;
import org.ldam.kernel.Spectrum;
import org.ldam.patterns.Pattern;

/**
 * The span of the records' leading eigenvectors, and the scores σ·Pσ/N to expect in it.
 *
 * @param hebbian the span with the signal's own eigenvalues, scaled to the trace of a Hebbian kernel
 * @param fidelity the share of a true pattern that lies in the span
 * @param patternScore the score of a true pattern after a polish
 * @param chanceScore the score of the signs of a random vector in the span
 */
record Span(Spectrum hebbian, double fidelity, double patternScore, double chanceScore) {
    private static final int PROBES = 33;
    /** The majority of three patterns, the best of the spurious states, scores this share of a pattern's score. */
    private static final double SPURIOUS_SHARE = 0.75;
    /** With this few patterns the signs of a random vector are often a pattern themselves. */
    private static final int FEW = 3;

    static Span of(Lanczos.Leading leading, int rank, Noise noise, long seed, Progress progress) {
        double[] signal = Arrays.stream(leading.values(), 0, rank).map(noise::signal).toArray();
        double trace = Arrays.stream(signal).sum();
        double fidelity = IntStream.range(0, rank)
                .mapToDouble(k -> signal[k] / trace * noise.fidelity(leading.values()[k])).sum();
        Spectrum projector = projectorOn(leading, rank);
        UniformRandomProvider random = Stage.SPAN_PROBE.stream(seed, 0);
        double[] scores = new double[PROBES];
        for (int probe = 0; probe < PROBES; probe++) {
            progress.checkCancelled();
            double[] blend = projector.blend(ZigguratSampler.NormalizedGaussian.of(random).samples(rank).toArray());
            scores[probe] = projector.score(Pattern.signOf(blend, i -> true));
        }
        Arrays.sort(scores);
        double pattern = Math.max(fidelity, polishedScore(fidelity));
        return new Span(projector.withEigenvalues(Arrays.stream(signal).map(c -> c * rank / trace).toArray()), fidelity,
                pattern, Math.max(SPURIOUS_SHARE * pattern, rank <= FEW ? 0 : scores[PROBES / 2]));
    }

    static Spectrum projectorOn(Lanczos.Leading leading, int rank) {
        double[] ones = new double[rank];
        Arrays.fill(ones, 1);
        return new Spectrum(ones, Arrays.copyOf(leading.vectors(), rank));
    }

    /** A pattern's shadow in the span has entries z = √s·ξ + √(1 − s)·g with Gaussian g. Its signs score (E|z|)². */
    private static double polishedScore(double fidelity) {
        double mean = 0;
        double step = 0.01;
        for (int k = -600; k <= 600; k++) {
            double g = k * step;
            mean += Math.abs(Math.sqrt(fidelity) + Math.sqrt(Math.max(0, 1 - fidelity)) * g)
                    * StrictMath.exp(-g * g / 2) * step / Math.sqrt(2 * Math.PI);
        }
        return mean * mean;
    }

    Spectrum projector() {
        return hebbian.projector();
    }

    /** How far a pattern stands out from chance. */
    double contrast() {
        return patternScore - chanceScore;
    }

    /** A relaxed state that is no pattern still climbs above chance, so the threshold lies nearer to the patterns. */
    double acceptance() {
        return Math.min(1, chanceScore + 0.65 * Math.max(0, contrast()));
    }

    /** Where the estimate itself is at hand, a search can afford to go on until it reaches this. */
    double strictAcceptance() {
        return Math.min(1, chanceScore + 0.8 * Math.max(0, contrast()));
    }

    Kernel kernel() {
        return Kernel.of(KernelKind.ESTIMATED, projector()).withAcceptance(acceptance());
    }
}
