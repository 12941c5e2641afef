package org.ldam.knime.node.sweep;

import org.knime.node.parameters.Widget;
import org.knime.node.parameters.migration.LoadDefaultsForAbsentFields;
import org.knime.node.parameters.widget.choices.Label;
import org.knime.node.parameters.widget.choices.ValueSwitchWidget;
import org.knime.node.parameters.widget.number.NumberInputWidget;
import org.ldam.core.Parameter;
import org.ldam.knime.support.BackendOption;
import org.ldam.knime.support.Help;
import org.ldam.knime.support.Max;
import org.ldam.knime.support.Min;
import org.ldam.knime.support.Settings;

@LoadDefaultsForAbsentFields
final class ParameterSweepSettings implements Settings {
    @Widget(title = "Method", description = "How each run recovers its patterns.")
    @ValueSwitchWidget
    MethodChoice method = MethodChoice.PAPER;

    @Widget(title = "Repetitions", description = "The runs for each setting, each with a seed of its own.")
    @NumberInputWidget(minValidation = Min.OfRepetitions.class, maxValidation = Max.OfRepetitions.class)
    int repetitions = Parameter.REPETITIONS.defaultInt();

    @Widget(title = "Seed", description = "Each run's seed follows from this one, its setting and its repetition.")
    long seed = Parameter.DEFAULT_SEED;

    @Widget(title = "Back end", advanced = true, description = BackendOption.HELP)
    BackendOption backend = BackendOption.AUTO;

    @Widget(title = "Threads", advanced = true, description = Help.THREADS)
    @NumberInputWidget(minValidation = Min.OfThreads.class, maxValidation = Max.OfThreads.class)
    int threads = Parameter.THREADS.defaultInt();

    enum MethodChoice {
        @Label(value = "Paper", description = "The paper's relaxation and filter.")
        PAPER,
        @Label(value = "Joint", description = "The Kernel Factorizer's search.")
        JOINT,
        @Label(value = "Auto", description = "Whatever the Pattern Finder would do.")
        AUTO
    }

    @Override
    public void check() {
        Parameter.REPETITIONS.check(repetitions);
        backend.on(threads);
    }
}
