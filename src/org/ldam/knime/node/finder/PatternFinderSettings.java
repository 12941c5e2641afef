package org.ldam.knime.node.finder;

import org.knime.node.parameters.Widget;
import org.knime.node.parameters.migration.LoadDefaultsForAbsentFields;
import org.knime.node.parameters.widget.choices.ChoicesProvider;
import org.knime.node.parameters.widget.number.NumberInputWidget;
import org.ldam.core.Parameter;
import org.ldam.knime.support.BackendOption;
import org.ldam.knime.support.Help;
import org.ldam.knime.support.Max;
import org.ldam.knime.support.Min;
import org.ldam.knime.support.PatternChoices;
import org.ldam.knime.support.Settings;
import org.ldam.knime.table.PatternColumn;
import org.ldam.methods.PatternFinder;

@LoadDefaultsForAbsentFields
final class PatternFinderSettings implements Settings {
    @Widget(title = "Seed", description = Help.SEED)
    long seed = Parameter.DEFAULT_SEED;

    @Widget(title = "Back end", advanced = true, description = BackendOption.HELP)
    BackendOption backend = BackendOption.AUTO;

    @Widget(title = "Threads", advanced = true, description = Help.THREADS)
    @NumberInputWidget(minValidation = Min.OfThreads.class, maxValidation = Max.OfThreads.class)
    int threads = Parameter.THREADS.defaultInt();

    @Widget(title = "Record column", advanced = true, description = PatternChoices.HELP)
    @ChoicesProvider(PatternChoices.First.class)
    String recordColumn = PatternColumn.AUTOMATIC;

    @Override
    public void check() {
        finder();
    }

    PatternFinder finder() {
        return new PatternFinder(seed, backend.on(threads));
    }
}
