package org.ldam.patterns;

import java.util.AbstractList;
import java.util.List;
import org.apache.commons.rng.UniformRandomProvider;
import org.ldam.core.BadInputException;
import org.ldam.core.Parameter;
import org.ldam.core.Stage;

/**
 * Noisy examples of patterns: each entry keeps its sign with probability (1 + r)/2.
 *
 * @param perPattern M
 * @param quality r
 */
public record Examples(int perPattern, double quality, long seed) {
    public Examples {
        Parameter.EXAMPLES.check(perPattern);
        Parameter.EXAMPLE_QUALITY.check(quality);
    }

    public Pattern example(Pattern pattern, int patternId, int index) {
        UniformRandomProvider random = Stage.EXAMPLES.stream(seed, (long) patternId << Integer.SIZE | index);
        double keep = (1 + quality) / 2;
        return Pattern.of(pattern.length(), i -> pattern.isSet(i) == random.nextDouble() < keep);
    }

    /** The whole data set, pattern by pattern. An example is drawn when it is read, so the list takes no memory. */
    public List<Pattern> of(List<Pattern> patterns) {
        long size = (long) patterns.size() * perPattern;
        if (size > Integer.MAX_VALUE) {
            throw BadInputException.of("%d examples are too many. Lower the number of examples per pattern.", size);
        }
        return new AbstractList<>() {
            @Override
            public Pattern get(int index) {
                return example(patterns.get(index / perPattern), index / perPattern, index % perPattern);
            }

            @Override
            public int size() {
                return (int) size;
            }
        };
    }
}
