package org.ldam.patterns;

import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.rng.UniformRandomProvider;
import org.ldam.core.Limits;
import org.ldam.core.Parameter;
import org.ldam.core.Stage;

/**
 * Random patterns. With no bias and no correlation they are the paper's Rademacher patterns.
 *
 * @param bias the mean of an entry
 * @param correlation the correlation between the same entry of two patterns, so that their mean overlap is
 *        bias² + correlation · (1 − bias²)
 */
public record RandomPatterns(int length, double bias, double correlation, long seed) {
    public RandomPatterns {
        Parameter.LENGTH.check(length);
        Parameter.BIAS.check(bias);
        Parameter.CORRELATION.check(correlation);
    }

    /** The first {@code count} unbiased, independent patterns of a seed. */
    public static List<Pattern> rademacher(int count, int length, long seed) {
        return new RandomPatterns(length, 0, 0, seed).first(count);
    }

    public List<Pattern> first(int count) {
        Parameter.PATTERN_COUNT.check(count);
        Limits.requirePatterns(count, length);
        return IntStream.range(0, count).mapToObj(this::pattern).toList();
    }

    /** Each entry copies a common parent's with probability √correlation, and is otherwise drawn afresh. */
    public Pattern pattern(int index) {
        UniformRandomProvider own = Stage.PATTERNS.stream(seed, index);
        UniformRandomProvider parent = Stage.PATTERN_PARENT.stream(seed, 0);
        double plus = (1 + bias) / 2;
        double copy = Math.sqrt(correlation);
        return Pattern.of(length, i -> {
            double inherited = parent.nextDouble();
            return (own.nextDouble() < copy ? inherited : own.nextDouble()) < plus;
        });
    }
}
