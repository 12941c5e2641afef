package org.ldam.knime.node.matcher;

import org.knime.node.parameters.Widget;
import org.knime.node.parameters.migration.LoadDefaultsForAbsentFields;
import org.knime.node.parameters.widget.choices.ChoicesProvider;
import org.ldam.knime.support.PatternChoices;
import org.ldam.knime.support.Settings;
import org.ldam.knime.table.PatternColumn;

@LoadDefaultsForAbsentFields
final class PatternMatcherSettings implements Settings {
    @Widget(title = "Record column", description = PatternChoices.HELP)
    @ChoicesProvider(PatternChoices.First.class)
    String recordColumn = PatternColumn.AUTOMATIC;

    @Widget(title = "Pattern column", description = PatternChoices.HELP)
    @ChoicesProvider(PatternChoices.Second.class)
    String patternColumn = PatternColumn.AUTOMATIC;
}
