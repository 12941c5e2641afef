package org.ldam.records;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.ldam.patterns.Pattern;

/** Tables of records with known patterns behind them, drawn without the engine's own generators. */
public final class Tables {
    private Tables() {
    }

    /** Signs of Gaussian blends, each bit then flipped with the given probability. */
    public static List<Pattern> blends(List<Pattern> patterns, int count, double flip, long seed) {
        Random random = new Random(seed);
        return IntStream.range(0, count).mapToObj(m -> {
            double[] sum = new double[patterns.get(0).length()];
            patterns.forEach(pattern -> pattern.addTo(sum, random.nextGaussian()));
            return Pattern.of(sum.length, i -> sum[i] > 0 != random.nextDouble() < flip);
        }).toList();
    }

    /** Copies of patterns chosen at random, at quality r. */
    public static List<Pattern> examples(List<Pattern> patterns, int count, double quality, long seed) {
        Random random = new Random(seed);
        double flip = (1 - quality) / 2;
        return IntStream.range(0, count)
                .mapToObj(m -> copy(patterns.get(random.nextInt(patterns.size())), flip, flip, random)).toList();
    }

    /** So many copies of each pattern; a set bit is lost, and a clear one set, with the given probabilities. */
    public static List<Pattern> classes(List<Pattern> patterns, int[] sizes, double lose, double gain, long seed) {
        Random random = new Random(seed);
        List<Pattern> records = new ArrayList<>();
        for (int k = 0; k < sizes.length; k++) {
            for (int m = 0; m < sizes[k]; m++) {
                records.add(copy(patterns.get(k), lose, gain, random));
            }
        }
        return records;
    }

    /** Independent bits, whose rates rise evenly from the first column to the last. */
    public static List<Pattern> noise(int count, int length, double firstRate, double lastRate, long seed) {
        Random random = new Random(seed);
        return IntStream.range(0, count).mapToObj(m -> Pattern.of(length,
                i -> random.nextDouble() < firstRate + (lastRate - firstRate) * i / length)).toList();
    }

    /** The smallest, over the first list, of the best |overlap| with a row of the second. */
    public static double worstMatch(List<Pattern> rows, List<Pattern> others) {
        return rows.stream().mapToDouble(row -> others.stream().mapToDouble(other -> Math.abs(row.overlap(other)))
                .max().orElse(0)).min().orElse(0);
    }

    private static Pattern copy(Pattern pattern, double lose, double gain, Random random) {
        return Pattern.of(pattern.length(), i -> random.nextDouble() < (pattern.isSet(i) ? 1 - lose : gain));
    }
}
