package org.ldam.knime.node.factorizer;

import org.knime.node.parameters.Widget;
import org.knime.node.parameters.migration.LoadDefaultsForAbsentFields;
import org.knime.node.parameters.widget.choices.ChoicesProvider;
import org.knime.node.parameters.widget.number.NumberInputWidget;
import org.ldam.core.Parameter;
import org.ldam.knime.support.Help;
import org.ldam.knime.support.Max;
import org.ldam.knime.support.Min;
import org.ldam.knime.support.PatternChoices;
import org.ldam.knime.support.Settings;
import org.ldam.knime.table.PatternColumn;

@LoadDefaultsForAbsentFields
final class KernelFactorizerSettings implements Settings {
    @Widget(title = "Step budget", description = "The most steps that the search may take. It stops as soon as it "
            + "has a certificate.")
    @NumberInputWidget(minValidation = Min.OfStepBudget.class, maxValidation = Max.OfStepBudget.class)
    int maxSteps = Parameter.STEP_BUDGET.defaultInt();

    @Widget(title = "Seed", description = Help.SEED)
    long seed = Parameter.DEFAULT_SEED;

    @Widget(title = "Threads", advanced = true, description = Help.THREADS)
    @NumberInputWidget(minValidation = Min.OfThreads.class, maxValidation = Max.OfThreads.class)
    int threads = Parameter.THREADS.defaultInt();

    @Widget(title = "Candidate column", advanced = true, description = PatternChoices.HELP)
    @ChoicesProvider(PatternChoices.Second.class)
    String candidateColumn = PatternColumn.AUTOMATIC;

    @Override
    public void check() {
        Parameter.STEP_BUDGET.check(maxSteps);
        Parameter.THREADS.check(threads);
    }
}
