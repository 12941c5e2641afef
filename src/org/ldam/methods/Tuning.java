package org.ldam.methods;

import java.util.Optional;
import java.util.OptionalInt;
import org.ldam.core.Parameter;
import org.ldam.dynamics.Model;

/**
 * Settings that overrule the {@link PatternFinder}'s own choices. The first three matter only if it comes to relax.
 *
 * @param mixtureCount how many mixtures are drawn where none are given
 * @param maxSteps the budget of the factorisation, or of the rotation search
 */
public record Tuning(Optional<Model> model, OptionalInt sweeps, OptionalInt mixtureCount, OptionalInt maxSteps) {
    public static final Tuning NONE = new Tuning(Optional.empty(), OptionalInt.empty(), OptionalInt.empty(),
            OptionalInt.empty());

    public Tuning {
        sweeps.ifPresent(Parameter.SWEEPS::check);
        mixtureCount.ifPresent(Parameter.MIXTURE_COUNT::check);
        maxSteps.ifPresent(Parameter.STEP_BUDGET::check);
    }
}
