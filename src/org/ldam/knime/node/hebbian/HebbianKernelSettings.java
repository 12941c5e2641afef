package org.ldam.knime.node.hebbian;

import org.knime.node.parameters.Widget;
import org.knime.node.parameters.migration.LoadDefaultsForAbsentFields;
import org.knime.node.parameters.widget.choices.ChoicesProvider;
import org.ldam.knime.support.PatternChoices;
import org.ldam.knime.support.Settings;
import org.ldam.knime.table.PatternColumn;

@LoadDefaultsForAbsentFields
final class HebbianKernelSettings implements Settings {
    @Widget(title = "Pattern column", description = PatternChoices.HELP)
    @ChoicesProvider(PatternChoices.First.class)
    String patternColumn = PatternColumn.AUTOMATIC;
}
