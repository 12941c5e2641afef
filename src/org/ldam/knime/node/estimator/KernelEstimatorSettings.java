package org.ldam.knime.node.estimator;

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
final class KernelEstimatorSettings implements Settings {
    @Widget(title = "Number of patterns (0 to find it)", description = "How many patterns are hidden in the records. "
            + "At 0, the node reads it from the spectrum.")
    @NumberInputWidget(minValidation = Min.OfRank.class, maxValidation = Max.OfRank.class)
    int rank = Parameter.RANK.defaultInt();

    @Widget(title = "Seed", description = Help.SEED)
    long seed = Parameter.DEFAULT_SEED;

    @Widget(title = "Threads", advanced = true, description = Help.THREADS)
    @NumberInputWidget(minValidation = Min.OfThreads.class, maxValidation = Max.OfThreads.class)
    int threads = Parameter.THREADS.defaultInt();

    @Widget(title = "Record column", advanced = true, description = PatternChoices.HELP)
    @ChoicesProvider(PatternChoices.First.class)
    String recordColumn = PatternColumn.AUTOMATIC;

    @Override
    public void check() {
        Parameter.RANK.check(rank);
        Parameter.THREADS.check(threads);
    }
}
