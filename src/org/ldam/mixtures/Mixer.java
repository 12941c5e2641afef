package org.ldam.mixtures;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.CombinationSampler;
import org.apache.commons.rng.sampling.distribution.ZigguratSampler;
import org.ldam.core.BadInputException;
import org.ldam.core.Limits;
import org.ldam.core.Parameter;
import org.ldam.core.Progress;
import org.ldam.core.Stage;
import org.ldam.kernel.Kernel;
import org.ldam.kernel.Spectrum;
import org.ldam.patterns.Pattern;

/** Draws mixtures x = sgn(c·Ξ). Where the sum is zero, the mixture's own random stream decides. */
public final class Mixer {
    private final Function<UniformRandomProvider, double[]> sum;

    private Mixer(Function<UniformRandomProvider, double[]> sum) {
        this.sum = sum;
    }

    /** Every row, with standard Gaussian coefficients. */
    public static Mixer gaussian(List<Pattern> rows) {
        int length = Pattern.commonLength(rows, "patterns");
        return new Mixer(random -> {
            double[] coefficients = gaussians(rows.size(), random);
            double[] sum = new double[length];
            for (int k = 0; k < coefficients.length; k++) {
                rows.get(k).addTo(sum, coefficients[k]);
            }
            return sum;
        });
    }

    /**
     * sgn(Fᵀg) with Gaussian g. Fᵀg has covariance J whichever factor F is, so for a Hebbian kernel these are
     * distributed exactly as Gaussian mixtures of its patterns, and reveal nothing that J does not.
     */
    public static Mixer gaussian(Kernel kernel, Progress progress) {
        Optional<List<Pattern>> signs = kernel.signFactor();
        if (signs.isPresent()) {
            return gaussian(signs.get());
        }
        Spectrum spectrum = kernel.spectrum(progress);
        return new Mixer(random -> spectrum.blend(gaussians(spectrum.rank(), random)));
    }

    /** The sum of {@code size} different rows, drawn afresh for each mixture. Only those rows are read. */
    public static Mixer miniBatch(List<Pattern> rows, int size) {
        Parameter.BATCH_SIZE.check(size);
        if (size > rows.size()) {
            throw BadInputException.of("%s is %d, but there are only %d rows to draw from. Lower it, or supply more "
                    + "examples.", Parameter.BATCH_SIZE.title(), size, rows.size());
        }
        return new Mixer(random -> sumOf(Arrays.stream(new CombinationSampler(random, rows.size(), size).sample())
                .mapToObj(rows::get).toList()));
    }

    /** The spurious state of the given rows. Its copies differ only where an even number of rows ties. */
    public static Mixer spurious(List<Pattern> rows) {
        double[] sum = sumOf(rows);
        return new Mixer(random -> sum);
    }

    public Mixture draw(int id, long seed) {
        UniformRandomProvider random = Stage.MIXTURES.stream(seed, id);
        return new Mixture(id, Pattern.signOf(sum.apply(random), i -> random.nextBoolean()));
    }

    /** The mixtures with IDs 0 to count − 1. */
    public List<Mixture> first(int count, long seed, Progress progress) {
        Parameter.MIXTURE_COUNT.check(count);
        Mixture first = draw(0, seed);
        Limits.requirePatterns(count, first.state().length());
        List<Mixture> mixtures = new ArrayList<>(List.of(first));
        for (int id = 1; id < count; id++) {
            progress.report((double) id / count);
            mixtures.add(draw(id, seed));
        }
        return mixtures;
    }

    private static double[] sumOf(List<Pattern> rows) {
        double[] sum = new double[Pattern.commonLength(rows, "patterns")];
        rows.forEach(row -> row.addTo(sum, 1));
        return sum;
    }

    private static double[] gaussians(int count, UniformRandomProvider random) {
        return ZigguratSampler.NormalizedGaussian.of(random).samples(count).toArray();
    }
}
