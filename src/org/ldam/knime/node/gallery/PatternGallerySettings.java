package org.ldam.knime.node.gallery;

import java.util.List;
import org.knime.node.parameters.Widget;
import org.knime.node.parameters.migration.LoadDefaultsForAbsentFields;
import org.knime.node.parameters.widget.choices.ChoicesProvider;
import org.ldam.knime.support.PatternChoices;
import org.ldam.knime.support.Settings;
import org.ldam.knime.table.Meaning;
import org.ldam.knime.table.PatternColumn;

@LoadDefaultsForAbsentFields
final class PatternGallerySettings implements Settings {
    @Widget(title = "Image width", description = "Leave 0 to use the size that travels with the patterns. Patterns "
            + "with no size are drawn as strips.")
    int width;

    @Widget(title = "First column", advanced = true, description = PatternChoices.HELP)
    @ChoicesProvider(PatternChoices.First.class)
    String firstColumn = PatternColumn.AUTOMATIC;

    @Widget(title = "Second column", advanced = true, description = PatternChoices.HELP)
    @ChoicesProvider(PatternChoices.Second.class)
    String secondColumn = PatternColumn.AUTOMATIC;

    @Widget(title = "Third column", advanced = true, description = PatternChoices.HELP)
    @ChoicesProvider(PatternChoices.Third.class)
    String thirdColumn = PatternColumn.AUTOMATIC;

    @Override
    public void check() {
        Meaning.UNKNOWN.withWidth(width);
    }

    List<String> columns() {
        return List.of(firstColumn, secondColumn, thirdColumn);
    }
}
