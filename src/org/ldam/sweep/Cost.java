package org.ldam.sweep;

import org.ldam.core.Parameter;
import org.ldam.methods.Method;

/** About how many seconds a run takes on one core. It orders the runs and weighs their progress, and nothing else. */
final class Cost {
    /** A spin update takes about 2.5 ns at K = 50, and grows as K + 30. */
    private static final double SECONDS_PER_UPDATE_TERM = 2.5e-9 / 80;
    private static final int FIXED_TERMS = 30;
    private static final double SECONDS_PER_MULTIPLY_ADD = 0.5e-9;
    /** The noise table and the like, which the smallest run needs too. */
    private static final double START_SECONDS = 0.005;
    /** A guess: the factorisation's steps climb steeply with K, until they meet its budget. */
    private static final double PATTERNS_PER_E_FOLD = 25;

    private Cost() {
    }

    static double seconds(Run run, double length, double rank) {
        Setting setting = run.setting();
        double spectrum = rank * length * Math.min(rank, length);
        if (run.method() != Method.PAPER) {
            double steps = Math.min(Parameter.STEP_BUDGET.defaultValue(), Math.exp(rank / PATTERNS_PER_E_FOLD));
            return START_SECONDS + SECONDS_PER_MULTIPLY_ADD * spectrum * 2 * (1 + steps);
        }
        double spins = length * setting.value(Axis.LAYERS) * setting.value(Axis.MIXTURE_COUNT);
        return START_SECONDS + SECONDS_PER_MULTIPLY_ADD * (spectrum + 2 * spins * rank)
                + SECONDS_PER_UPDATE_TERM * (rank + FIXED_TERMS) * spins * setting.value(Axis.SWEEPS);
    }
}
