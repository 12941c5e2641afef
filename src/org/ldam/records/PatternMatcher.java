package org.ldam.records;

import java.util.Arrays;
import java.util.List;
import org.ldam.core.BadInputException;
import org.ldam.core.Limits;
import org.ldam.core.Progress;
import org.ldam.kernel.SymmetricEigen;
import org.ldam.kernel.Vectors;
import org.ldam.patterns.Pattern;

/** Matches records with known patterns. Any number of threads may share one. */
public final class PatternMatcher {
    /** Eigenvalues below this share of the largest are rounding error, left by dependent patterns. */
    private static final double RANK_TOLERANCE = 1e-11;

    private final List<Pattern> patterns;
    /** The pseudo-inverse of the patterns' overlap matrix. */
    private final double[][] inverse;

    /**
     * One record's match.
     *
     * @param pattern the index of the first pattern with the largest |overlap|, since a pattern's sign is often unknown
     * @param overlap the overlap with that pattern, negative if the record is nearer to its opposite
     * @param coefficients the c for which Σ c_k ξ_k is nearest to the record; of several, the shortest
     */
    @SuppressWarnings("ArrayRecordComponent") // Each match has an array of its own.
    public record Matched(int pattern, double overlap, double[] coefficients) {
    }

    public PatternMatcher(List<Pattern> patterns, Progress progress) {
        Pattern.commonLength(patterns, "patterns");
        int count = patterns.size();
        Limits.requireAtMost(count, Limits.RANK, "patterns");
        Limits.requireHeap(5L * Double.BYTES * count * count, "the blend coefficients of " + count + " patterns");
        this.patterns = List.copyOf(patterns);
        double[][] overlaps = new double[count][];
        for (int k = 0; k < count; k++) {
            progress.report(0.2 * k / count);
            overlaps[k] = overlaps(this.patterns.get(k));
        }
        SymmetricEigen eigen = SymmetricEigen.of(overlaps, progress.part(0.2, 0.8));
        double[] values = eigen.values();
        inverse = new double[count][count];
        for (int j = 0; j < count && values[j] > RANK_TOLERANCE * values[0]; j++) {
            progress.report(0.8 + 0.2 * j / count);
            double[] vector = eigen.vector(j);
            for (int k = 0; k < count; k++) {
                Vectors.addScaled(inverse[k], vector[k] / values[j], vector);
            }
        }
    }

    public Matched match(Pattern row) {
        int length = patterns.get(0).length();
        if (row.length() != length) {
            throw BadInputException.of("A record has length %d, but the patterns have length %d. Use rows of one "
                    + "length.", row.length(), length);
        }
        double[] overlaps = overlaps(row);
        int best = 0;
        for (int k = 1; k < overlaps.length; k++) {
            best = Math.abs(overlaps[k]) > Math.abs(overlaps[best]) ? k : best;
        }
        return new Matched(best, overlaps[best],
                Arrays.stream(inverse).mapToDouble(weights -> Vectors.dot(weights, overlaps)).toArray());
    }

    private double[] overlaps(Pattern row) {
        return patterns.stream().mapToDouble(row::overlap).toArray();
    }
}
