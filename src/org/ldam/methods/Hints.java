package org.ldam.methods;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.ldam.core.Parameter;
import org.ldam.core.Progress;
import org.ldam.kernel.Kernel;
import org.ldam.kernel.Spectrum;
import org.ldam.mixtures.Mixture;
import org.ldam.patterns.Pattern;
import org.ldam.records.Estimate;
import org.ldam.score.Match;

/** What came with a kernel: mixtures, records, or neither. */
final class Hints {
    private static final int SAMPLE = 2000;
    private static final int POLISHED = 500;
    private static final int SCORED = 200;
    /** A lead of this many standard deviations is no accident. */
    private static final double SIGNIFICANT = 3;

    private final PatternFinder finder;
    private final List<Mixture> mixtures;
    private final List<Pattern> records;
    private final Notes notes;
    private Optional<Estimate> estimate = Optional.empty();

    Hints(PatternFinder finder, List<Mixture> mixtures, List<Pattern> records, Notes notes) {
        this.finder = finder;
        this.mixtures = mixtures;
        this.records = records;
        this.notes = notes;
    }

    boolean isEmpty() {
        return mixtures.isEmpty() && records.isEmpty();
    }

    Optional<Estimate> estimate() {
        return estimate;
    }

    /** Where a relaxation should start; none if that is left to the kernel. */
    List<Mixture> mixtures() {
        return records.isEmpty() ? mixtures : Mixture.numbered(
                sample(finder.tuning().mixtureCount().orElse(Parameter.MIXTURE_COUNT.defaultInt())));
    }

    /** States that a polish may turn into patterns: what the records alone give, and the rows themselves. */
    List<Pattern> guesses(Progress progress) {
        List<Pattern> guesses = new ArrayList<>();
        if (!records.isEmpty()) {
            Finding alone = finder.fromRecords(records, progress);
            estimate = alone.estimate();
            notes.say("The records alone gave %s to start from.", Notes.count(alone.patterns().size(), "candidate"));
            guesses.addAll(alone.patterns());
            guesses.addAll(sample(POLISHED));
        }
        mixtures.stream().limit(POLISHED).map(Mixture::state).forEach(guesses::add);
        return guesses;
    }

    /** Warns if the records lie no nearer to the kernel's span than random rows, whose score is rank/N. */
    void checkRecords(Kernel kernel, Progress progress) {
        Spectrum projector = kernel.spectrum(progress).projector();
        List<Pattern> sample = sample(SCORED);
        double mean = sample.stream().mapToDouble(row -> {
            progress.checkCancelled();
            return projector.score(row);
        }).average().orElseThrow();
        double deviation = Math.sqrt(2.0 * projector.rank() / sample.size());
        if (projector.rank() < kernel.length() && mean * kernel.length() < projector.rank() + SIGNIFICANT * deviation) {
            notes.warn("The records are no nearer to the kernel's patterns than random rows would be. Check that the "
                    + "two belong together, and that their columns are in the same order.");
        }
    }

    /** A kernel does not fix a pattern's sign, but records that mostly lean one way do. */
    List<Pattern> signed(List<Pattern> patterns, Progress progress) {
        if (patterns.isEmpty()) {
            return patterns;
        }
        int[] votes = new int[patterns.size()];
        int[] lead = new int[patterns.size()];
        for (Pattern row : sample(Math.max(SAMPLE, SCORED * patterns.size()))) {
            progress.checkCancelled();
            int best = Match.of(row, patterns).pattern();
            votes[best]++;
            lead[best] += Integer.signum(row.dot(patterns.get(best)));
        }
        List<Pattern> signed = new ArrayList<>(patterns);
        int decided = 0;
        for (int k = 0; k < votes.length; k++) {
            if (Math.abs(lead[k]) > SIGNIFICANT * Math.sqrt(votes[k])) {
                decided++;
                signed.set(k, lead[k] > 0 ? patterns.get(k) : patterns.get(k).negate());
            }
        }
        notes.say("The records settle the sign of %d of the patterns.", decided);
        return signed;
    }

    /** Evenly spaced, because records often come class by class. */
    private List<Pattern> sample(int most) {
        int size = Math.min(most, records.size());
        return IntStream.range(0, size).mapToObj(s -> records.get((int) ((long) s * records.size() / size))).toList();
    }
}
