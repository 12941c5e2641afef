package org.ldam.records;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.ldam.core.Parallel;
import org.ldam.core.Progress;
import org.ldam.patterns.Pattern;

/** Records sorted into classes, with the two moves that improve the sorting. */
@SuppressWarnings("ArrayRecordComponent") // A label for each of millions of records, never compared.
record Partition(List<Pattern> records, int[] labels, List<RecordClass> classes) {
    private static final int RECORDS_PER_TASK = 1024;

    /** Drops the labels that no record has. */
    static Partition of(List<Pattern> records, int[] labels, Progress progress) {
        int[] used = Arrays.stream(labels).distinct().sorted().toArray();
        int[] dense = Arrays.stream(labels).map(label -> Arrays.binarySearch(used, label)).toArray();
        int length = records.get(0).length();
        int[][] counts = new int[used.length][length];
        int[] sizes = new int[used.length];
        for (int m = 0; m < dense.length; m++) {
            progress.checkCancelled();
            Pattern row = records.get(m);
            sizes[dense[m]]++;
            for (int w = 0; w < Pattern.wordCount(length); w++) {
                for (long word = row.word(w); word != 0; word &= word - 1) {
                    counts[dense[m]][w * Long.SIZE + Long.numberOfTrailingZeros(word)]++;
                }
            }
        }
        return new Partition(records, dense,
                IntStream.range(0, used.length).mapToObj(k -> new RecordClass(sizes[k], counts[k])).toList());
    }

    double cost() {
        return classes.stream().mapToDouble(RecordClass::cost).sum();
    }

    /** Joins the best pair of classes for as long as that shortens the description. */
    Partition merged(Progress progress) {
        List<RecordClass> open = new ArrayList<>(classes);
        int count = open.size();
        int[] owner = IntStream.range(0, count).toArray();
        double[][] gains = new double[count][count];
        for (int a = 0; a < count; a++) {
            progress.checkCancelled();
            for (int b = 0; b < a; b++) {
                gains[a][b] = gain(open.get(a), open.get(b));
            }
        }
        for (int[] pair = best(gains, owner); pair.length > 0; pair = best(gains, owner)) {
            progress.checkCancelled();
            int gone = pair[0];
            int kept = pair[1];
            open.set(kept, open.get(kept).merge(open.get(gone)));
            Arrays.setAll(owner, k -> owner[k] == gone ? kept : owner[k]);
            for (int k = 0; k < count; k++) {
                if (owner[k] == k && k != kept) {
                    gains[Math.max(k, kept)][Math.min(k, kept)] = gain(open.get(k), open.get(kept));
                }
            }
        }
        int[] left = IntStream.range(0, count).filter(k -> owner[k] == k).toArray();
        return new Partition(records, Arrays.stream(labels).map(k -> Arrays.binarySearch(left, owner[k])).toArray(),
                Arrays.stream(left).mapToObj(open::get).toList());
    }

    private static double gain(RecordClass a, RecordClass b) {
        return a.cost() + b.cost() - a.merge(b).cost();
    }

    private static int[] best(double[][] gains, int[] owner) {
        int[] pair = {};
        double most = 0;
        for (int a = 0; a < owner.length; a++) {
            for (int b = 0; b < a && owner[a] == a; b++) {
                if (owner[b] == b && gains[a][b] > most) {
                    most = gains[a][b];
                    pair = new int[] {a, b};
                }
            }
        }
        return pair;
    }

    /** Moves each record to its likeliest class. Its own class is judged without it, or it would never leave. */
    Partition reassigned(int threads, Progress progress) {
        return assign(records, labels, threads, progress);
    }

    /** Sorts other records into these classes. */
    Partition extendedTo(List<Pattern> others, int threads, Progress progress) {
        int[] none = new int[others.size()];
        Arrays.fill(none, -1);
        return assign(others, none, threads, progress);
    }

    private Partition assign(List<Pattern> rows, int[] current, int threads, Progress progress) {
        List<Likelihood> likelihoods = classes.stream().map(Likelihood::new).toList();
        int[] next = new int[rows.size()];
        Parallel.map((next.length + RECORDS_PER_TASK - 1) / RECORDS_PER_TASK, threads, task -> {
            for (int m = task * RECORDS_PER_TASK; m < Math.min(next.length, (task + 1) * RECORDS_PER_TASK); m++) {
                progress.checkCancelled();
                long[] words = rows.get(m).words();
                double most = Double.NEGATIVE_INFINITY;
                for (int k = 0; k < likelihoods.size(); k++) {
                    double value = likelihoods.get(k).of(words, k == current[m]);
                    if (value > most) {
                        most = value;
                        next[m] = k;
                    }
                }
            }
            return task;
        });
        return of(rows, next, progress);
    }

    /** The logarithm of the chance that a record is drawn from one class. */
    private static final class Likelihood {
        private final long[] pattern;
        private final long[] whereSet;
        private final long[] whereClear;
        private final double perSet;
        private final double perSetInPattern;
        private final double perClearInPattern;
        private final double constant;

        Likelihood(RecordClass model) {
            pattern = model.pattern().words();
            whereSet = model.patternWithout(true).words();
            whereClear = model.patternWithout(false).words();
            double high = model.rate(true);
            double low = model.rate(false);
            perSet = StrictMath.log(low / (1 - low));
            perSetInPattern = StrictMath.log(high / low);
            perClearInPattern = StrictMath.log((1 - high) / (1 - low));
            constant = StrictMath.log(model.size()) + model.pattern().length() * StrictMath.log(1 - low);
        }

        double of(long[] words, boolean member) {
            long[] ifSet = member ? whereSet : pattern;
            long[] ifClear = member ? whereClear : pattern;
            int set = 0;
            int setInPattern = 0;
            int clearInPattern = 0;
            for (int w = 0; w < words.length; w++) {
                set += Long.bitCount(words[w]);
                setInPattern += Long.bitCount(words[w] & ifSet[w]);
                clearInPattern += Long.bitCount(~words[w] & ifClear[w]);
            }
            return constant + set * perSet + setInPattern * perSetInPattern + clearInPattern * perClearInPattern;
        }
    }
}
