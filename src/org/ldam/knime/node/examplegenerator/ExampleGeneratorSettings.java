package org.ldam.knime.node.examplegenerator;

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
import org.ldam.patterns.Examples;

@LoadDefaultsForAbsentFields
final class ExampleGeneratorSettings implements Settings {
    @Widget(title = "Examples per pattern (M)", description = "How many noisy copies to make of each pattern.")
    @NumberInputWidget(minValidation = Min.OfExamples.class, maxValidation = Max.OfExamples.class)
    int examples = Parameter.EXAMPLES.defaultInt();

    @Widget(title = "Quality (r)", description = "The mean overlap of an example with its pattern: 1 is a perfect "
            + "copy, and 0 pure noise. Each entry is flipped with probability (1 − r)/2.")
    @NumberInputWidget(minValidation = Min.OfExampleQuality.class, maxValidation = Max.OfExampleQuality.class)
    double quality = Parameter.EXAMPLE_QUALITY.defaultValue();

    @Widget(title = "Seed", description = Help.SEED)
    long seed = Parameter.DEFAULT_SEED;

    @Widget(title = "Pattern column", advanced = true, description = PatternChoices.HELP)
    @ChoicesProvider(PatternChoices.First.class)
    String patternColumn = PatternColumn.AUTOMATIC;

    @Override
    public void check() {
        generator();
    }

    Examples generator() {
        return new Examples(examples, quality, seed);
    }
}
