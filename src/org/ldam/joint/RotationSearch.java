package org.ldam.joint;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.distribution.ZigguratSampler;
import org.ldam.core.Progress;
import org.ldam.core.Stage;
import org.ldam.kernel.Spectrum;
import org.ldam.kernel.SymmetricEigen;
import org.ldam.kernel.Vectors;
import org.ldam.patterns.Pattern;

/**
 * Looks for a matrix that is both made of signs and a rotation of W = √N·F, by Elser's relax-reflect-reflect:
 *
 * <pre>A = sgn(X);   B = polar((2A − X)·Wᵀ)·W;   X ← X + b·(B − A)</pre>
 *
 * It needs no whole numbers, so it also serves where the kernel is only near a Hebbian one. A·Wᵀ is updated from the
 * signs that flipped and X·Wᵀ from the rotation, which leaves one large product a step.
 */
public final class RotationSearch {
    private static final float RELAXATION = 0.1f;
    private static final double DEPENDENT = 1e-6;
    private static final int SETTLING_STEPS = 3;

    private final int rank;
    private final int length;
    private final FloatMatrices matrices;
    private final float[][] w;
    private final float[][] columns;
    /** The diagonal of W·Wᵀ. */
    private final float[] squares;
    private final float[][] x;
    private final float[][] a;
    private final float[][] xw;
    private final float[][] aw;

    /** Starts from the rotation nearest to the given rows, filled up at random. */
    public RotationSearch(Spectrum spectrum, List<Pattern> starts, long seed, int threads, Progress progress) {
        rank = spectrum.rank();
        length = spectrum.length();
        matrices = new FloatMatrices(threads, progress);
        w = new float[rank][length];
        squares = new float[rank];
        double[] eigenvalues = spectrum.eigenvalues();
        UniformRandomProvider random = Stage.ROTATION.stream(seed, 0);
        ZigguratSampler.NormalizedGaussian gaussian = ZigguratSampler.NormalizedGaussian.of(random);
        float[][] start = new float[rank][rank];
        for (int k = 0; k < rank; k++) {
            progress.checkCancelled();
            double[] row = spectrum.factorRow(k);
            for (int i = 0; i < length; i++) {
                w[k][i] = (float) (Math.sqrt(length) * row[i]);
            }
            squares[k] = (float) (length * eigenvalues[k]);
            double[] known = k < starts.size() ? spectrum.magnetisation(starts.get(k).signs()) : new double[rank];
            for (int j = 0; j < rank; j++) {
                start[k][j] = (float) (known[j] / eigenvalues[j] + 0.1 * gaussian.sample() / Math.sqrt(rank));
            }
        }
        columns = FloatMatrices.transpose(w);
        x = matrices.product(matrices.polar(start), w);
        a = signs(x);
        xw = matrices.product(x, columns);
        aw = matrices.product(a, columns);
    }

    /**
     * What is left of a kernel without some of its patterns, fewer than its rank: Fᵀ(1 − YYᵀ)F, where Y spans their
     * coordinates. The rank falls by their number even if they fit the kernel only roughly.
     */
    public static Spectrum without(Spectrum spectrum, List<Pattern> patterns, Progress progress) {
        double[] values = spectrum.eigenvalues();
        int rank = values.length;
        double[][] rest = new double[rank][rank];
        IntStream.range(0, rank).forEach(k -> rest[k][k] = values[k]);
        for (Pattern pattern : patterns) {
            progress.checkCancelled();
            double[] dual = spectrum.projector().magnetisation(pattern.signs());
            Arrays.setAll(dual, k -> dual[k] / values[k]);
            double[] image = Arrays.stream(rest).mapToDouble(row -> Vectors.dot(row, dual)).toArray();
            double weight = Vectors.dot(image, dual);
            for (int k = 0; k < rank && weight > DEPENDENT; k++) {
                Vectors.addScaled(rest[k], -image[k] / weight, image);
            }
        }
        SymmetricEigen eigen = SymmetricEigen.of(rest, progress);
        double[][] basis = new double[rank - patterns.size()][];
        Arrays.setAll(basis, k -> spectrum.projector().blend(eigen.vector(k)));
        return new Spectrum(Arrays.copyOf(eigen.values(), basis.length), basis);
    }

    public void step() {
        float[][] reflected = new float[rank][rank];
        for (int k = 0; k < rank; k++) {
            FloatMatrices.addScaled(reflected[k], 2f / length, aw[k]);
            FloatMatrices.addScaled(reflected[k], -1f / length, xw[k]);
        }
        float[][] rotation = matrices.polar(reflected);
        for (int k = 0; k < rank; k++) {
            for (int j = 0; j < rank; j++) {
                rotation[k][j] *= RELAXATION;
                xw[k][j] += rotation[k][j] * squares[j] - RELAXATION * aw[k][j];
            }
        }
        matrices.forBands(rank, (long) rank * length, (from, to) -> {
            FloatMatrices.addProduct(x, rotation, w, from, to);
            IntStream.range(from, to).forEach(this::updateSigns);
        });
    }

    private void updateSigns(int k) {
        float[] row = x[k];
        float[] signs = a[k];
        FloatMatrices.addScaled(row, -RELAXATION, signs);
        for (int i = 0; i < length; i++) {
            if (row[i] * signs[i] < 0) {
                signs[i] = -signs[i];
                FloatMatrices.addScaled(aw[k], 2 * signs[i], columns[i]);
            }
        }
    }

    /** The signs of the rotation that a few plain projections reach from here. They are guesses, yet to be judged. */
    public List<Pattern> rows() {
        float[][] overlaps = aw;
        float[][] signs = a;
        for (int step = 0; step < SETTLING_STEPS; step++) {
            overlaps = step == 0 ? overlaps : matrices.product(signs, columns);
            float[][] scaled = new float[rank][rank];
            for (int k = 0; k < rank; k++) {
                FloatMatrices.addScaled(scaled[k], 1f / length, overlaps[k]);
            }
            signs = signs(matrices.product(matrices.polar(scaled), w));
        }
        List<Pattern> rows = new ArrayList<>();
        for (float[] row : signs) {
            rows.add(Pattern.of(length, i -> row[i] > 0));
        }
        return rows;
    }

    private static float[][] signs(float[][] values) {
        float[][] signs = new float[values.length][values[0].length];
        for (int k = 0; k < signs.length; k++) {
            for (int i = 0; i < signs[k].length; i++) {
                signs[k][i] = Math.copySign(1f, values[k][i]);
            }
        }
        return signs;
    }
}
