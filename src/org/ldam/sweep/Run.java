package org.ldam.sweep;

import java.io.Serializable;
import java.util.Optional;
import org.ldam.core.Progress;
import org.ldam.core.Stage;
import org.ldam.dynamics.Hardware;
import org.ldam.methods.Method;

/**
 * One experiment: hide patterns, recover them, and score the result.
 *
 * @param repetition counted from 1; it only labels the row
 * @param seed the seed of every stage: the patterns, the examples, the mixtures and the method
 */
public record Run(Setting setting, Method method, int repetition, long seed) implements Serializable {
    /** Leaves 48 bits, which are at most 15 digits: all that a spreadsheet keeps. */
    private static final int DROPPED_BITS = 16;

    /** The seed leaves the method out, so that methods are compared on the same patterns. */
    public static Run of(Setting setting, Method method, int repetition, long baseSeed) {
        return new Run(setting, method, repetition,
                Stage.split(Stage.SWEEP_RUN.key(baseSeed, setting.key()), repetition) >>> DROPPED_BITS);
    }

    /** The same result wherever it runs, and whichever sweep it was part of. */
    public Result execute(Hardware hardware, Progress progress) {
        return new Experiment(this, hardware).run(Optional.empty(), progress);
    }
}
