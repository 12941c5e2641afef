package org.ldam.knime.node.scorer;

import org.knime.node.parameters.Widget;
import org.knime.node.parameters.migration.LoadDefaultsForAbsentFields;
import org.knime.node.parameters.widget.choices.ChoicesProvider;
import org.knime.node.parameters.widget.number.NumberInputWidget;
import org.ldam.core.Parameter;
import org.ldam.knime.support.Max;
import org.ldam.knime.support.Min;
import org.ldam.knime.support.PatternChoices;
import org.ldam.knime.support.Settings;
import org.ldam.knime.table.PatternColumn;

@LoadDefaultsForAbsentFields
final class ReconstructionScorerSettings implements Settings {
    @Widget(title = "Match threshold", description = "A candidate counts as its nearest pattern from this quality "
            + "on. Below it, it is spurious.")
    @NumberInputWidget(minValidation = Min.OfMatchOverlap.class, maxValidation = Max.OfMatchOverlap.class)
    double matchOverlap = Parameter.MATCH_OVERLAP.defaultValue();

    @Widget(title = "Kept column", advanced = true, description = PatternChoices.HELP)
    @ChoicesProvider(PatternChoices.First.class)
    String keptColumn = PatternColumn.AUTOMATIC;

    @Widget(title = "Truth column", advanced = true, description = PatternChoices.HELP)
    @ChoicesProvider(PatternChoices.Second.class)
    String truthColumn = PatternColumn.AUTOMATIC;

    @Widget(title = "Rejected column", advanced = true, description = PatternChoices.HELP)
    @ChoicesProvider(PatternChoices.Third.class)
    String rejectedColumn = PatternColumn.AUTOMATIC;

    @Override
    public void check() {
        Parameter.MATCH_OVERLAP.check(matchOverlap);
    }
}
