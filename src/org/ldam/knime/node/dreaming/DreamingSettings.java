package org.ldam.knime.node.dreaming;

import org.knime.node.parameters.Widget;
import org.knime.node.parameters.migration.LoadDefaultsForAbsentFields;
import org.knime.node.parameters.updates.Effect;
import org.knime.node.parameters.updates.Effect.EffectType;
import org.knime.node.parameters.updates.EffectPredicate;
import org.knime.node.parameters.updates.EffectPredicateProvider;
import org.knime.node.parameters.updates.ParameterReference;
import org.knime.node.parameters.updates.ValueReference;
import org.knime.node.parameters.widget.choices.Label;
import org.knime.node.parameters.widget.choices.ValueSwitchWidget;
import org.knime.node.parameters.widget.number.NumberInputWidget;
import org.ldam.core.Parameter;
import org.ldam.knime.support.Max;
import org.ldam.knime.support.Min;
import org.ldam.knime.support.Settings;

@LoadDefaultsForAbsentFields
final class DreamingSettings implements Settings {
    @Widget(title = "Method", description = "How far the kernel dreams.")
    @ValueSwitchWidget
    @ValueReference(WayReference.class)
    Way method = Way.EXACT;

    @Widget(title = "Strength (ε)", description = "The size of the first step. It must be at most 1, and below 1/(c "
            + "− 1), where c is the kernel's largest eigenvalue.")
    @NumberInputWidget(minValidation = Min.OfDreamStrength.class, maxValidation = Max.OfDreamStrength.class)
    @Effect(predicate = Iterates.class, type = EffectType.SHOW)
    double epsilon = Parameter.DREAM_STRENGTH.defaultValue();

    @Widget(title = "Steps", description = "The error falls as 1/(ε × steps).")
    @NumberInputWidget(minValidation = Min.OfDreamSteps.class, maxValidation = Max.OfDreamSteps.class)
    @Effect(predicate = Iterates.class, type = EffectType.SHOW)
    int steps = Parameter.DREAM_STEPS.defaultInt();

    enum Way {
        @Label(value = "Exact limit", description = "Goes straight to the end: every eigenvalue becomes 1.")
        EXACT,
        @Label(value = "Iteration", description = "The paper's steps, J ← J + ε/(1 + εk)·(J − J²).")
        ITERATION
    }

    static final class WayReference implements ParameterReference<Way> {
    }

    static final class Iterates implements EffectPredicateProvider {
        @Override
        public EffectPredicate init(PredicateInitializer dialog) {
            return dialog.getEnum(WayReference.class).isOneOf(Way.ITERATION);
        }
    }

    @Override
    public void check() {
        if (method == Way.ITERATION) {
            Parameter.DREAM_STRENGTH.check(epsilon);
            Parameter.DREAM_STEPS.check(steps);
        }
    }
}
