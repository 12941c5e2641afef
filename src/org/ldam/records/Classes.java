package org.ldam.records;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.CombinationSampler;
import org.ldam.core.Parallel;
import org.ldam.core.Progress;
import org.ldam.core.Stage;
import org.ldam.kernel.Spectrum;
import org.ldam.kernel.SymmetricEigen;
import org.ldam.kernel.Vectors;
import org.ldam.patterns.Pattern;

/**
 * Records read as noisy copies of patterns, one pattern each. They are cut into too many groups by k-means in the
 * signal's space, where most of the noise is gone; the groups are then joined and mended by description length.
 *
 * @param members the classes that have a pattern, largest first
 * @param unexplained the largest eigenvalue of what the classes leave of the signal, over the noise's edge
 * @param areIndependent whether the signal has room for so many patterns to be linearly independent
 * @param unsorted the records in classes that have no pattern, or are too small to give one
 */
public record Classes(List<Member> members, double unexplained, boolean areIndependent, int unsorted) {
    /** The most directions of the signal that are used. */
    static final int LARGEST_SPACE = 200;
    /** The classes are sought in a sample of at most this many records, and then all are sorted into them. */
    private static final int SAMPLE = 20_000;
    private static final int ROUNDS = 4;
    private static final int MENDING_STEPS = 4;
    private static final double EXPLAINED = 1.25;
    private static final int SMALLEST_CLASS = 3;
    private static final double LEAST_OVERLAP = 0.5;
    /** Two classes whose patterns' overlap is below this are a pattern and its opposite. */
    private static final double OPPOSITE = -0.8;

    /**
     * One class.
     *
     * @param size its records, with those of the opposite pattern
     * @param expectedOverlap the overlap to expect between its pattern and the true one, if the classes are right
     */
    public record Member(Pattern pattern, int size, double expectedOverlap) {
    }

    public Classes {
        members = List.copyOf(members);
    }

    /** Needs an estimate of the same records with an eigenvalue above the noise. */
    public static Classes of(List<Pattern> records, Estimate estimate, long seed, int threads, Progress progress) {
        return of(records, estimate.signalSpace(), estimate.noiseEdge(), seed, threads, progress);
    }

    static Classes of(List<Pattern> records, Spectrum space, double edge, long seed, int threads, Progress progress) {
        UniformRandomProvider random = Stage.CLASSES.stream(seed, 0);
        List<Pattern> sample = records.size() <= SAMPLE ? List.copyOf(records)
                : Arrays.stream(new CombinationSampler(random, records.size(), SAMPLE).sample()).sorted()
                        .mapToObj(records::get).toList();
        double[][] points = Parallel.map(sample.size(), threads, m -> {
            progress.report(0.2 * m / sample.size());
            return space.magnetisation(sample.get(m).signs());
        }).toArray(double[][]::new);
        // A sample has more noise than the whole, by at most this factor in a space of so few dimensions.
        double spread = 1 + Math.sqrt((double) space.rank() / sample.size());
        double noise = Math.max(edge, 1e-6) * (sample.size() < records.size() ? spread * spread : 1);
        int groups = Math.min(2 * space.rank() + 4, sample.size());
        Partition best = Partition.of(sample, new int[sample.size()], progress);
        double unexplained = leftOver(best, points, space, progress) / (noise * unevenness(best));
        for (int round = 0; round < ROUNDS && unexplained > 1; round++) {
            progress.report(0.2 + 0.7 * round / ROUNDS);
            Partition next = Partition.of(sample, KMeans.refine(points, best.labels(), groups, random, progress),
                    progress).merged(progress);
            for (int step = 0; step < MENDING_STEPS; step++) {
                next = next.reassigned(threads, progress).merged(progress);
            }
            if (next.cost() < best.cost()) {
                best = next;
                unexplained = leftOver(best, points, space, progress) / (noise * unevenness(best));
            } else if (round > 0) {
                break;
            }
        }
        boolean explained = unexplained <= EXPLAINED;
        if (!explained) {
            // The model's rates mean little here, so the records get the plain centres of plain k-means.
            best = Partition.of(sample, KMeans.refine(points, best.labels(), best.classes().size(), random, progress),
                    progress);
        }
        Partition whole = sample.size() < records.size() ? best.extendedTo(records, threads, progress) : best;
        List<Member> members = members(whole.classes(), explained ? RecordClass::pattern : RecordClass::centre);
        return new Classes(members, unexplained, members.size() <= space.rank(),
                records.size() - members.stream().mapToInt(Member::size).sum());
    }

    /** Whether nothing but noise is left once each record's class is taken from it. */
    public boolean explainRecords() {
        return unexplained <= EXPLAINED;
    }

    /** Where a class's noise sits mostly in its own columns, as in sparse data, the noise's edge is higher. */
    private static double unevenness(Partition partition) {
        int count = partition.records().size();
        double[] variances = new double[partition.records().get(0).length()];
        for (RecordClass model : partition.classes()) {
            double[] mean = model.mean();
            Arrays.setAll(variances, i -> variances[i] + (1 - mean[i] * mean[i]) * model.size() / count);
        }
        double typical = Arrays.stream(variances).average().orElseThrow();
        double root = Math.sqrt((double) variances.length / count);
        return (Math.sqrt(Arrays.stream(variances).max().orElseThrow() / typical) + root) / (1 + root);
    }

    private static double leftOver(Partition partition, double[][] points, Spectrum space, Progress progress) {
        List<double[]> means = partition.classes().stream().map(c -> space.magnetisation(c.mean())).toList();
        double[][] moment = new double[space.rank()][space.rank()];
        for (int m = 0; m < points.length; m++) {
            progress.checkCancelled();
            double[] rest = points[m].clone();
            Vectors.addScaled(rest, -1, means.get(partition.labels()[m]));
            for (int k = 0; k < rest.length; k++) {
                Vectors.addScaled(moment[k], rest[k] * space.length() / points.length, rest);
            }
        }
        return SymmetricEigen.of(moment, fraction -> progress.checkCancelled()).values()[0];
    }

    private static List<Member> members(List<RecordClass> classes, Function<RecordClass, Pattern> pattern) {
        List<Member> members = new ArrayList<>();
        for (RecordClass model : classes.stream().sorted(Comparator.comparingInt(c -> -c.size())).toList()) {
            Member member = new Member(pattern.apply(model), model.size(), model.expectedOverlap());
            Member opposite = members.stream().filter(other -> other.pattern.overlap(member.pattern) < OPPOSITE)
                    .findFirst().orElse(null);
            if (opposite != null) {
                members.set(members.indexOf(opposite), new Member(opposite.pattern, opposite.size + member.size,
                        opposite.expectedOverlap));
            } else if (member.size >= SMALLEST_CLASS && member.expectedOverlap >= LEAST_OVERLAP) {
                members.add(member);
            }
        }
        members.sort(Comparator.comparingInt(member -> -member.size));
        return members;
    }
}
