package org.ldam.knime.node.decoder;

import org.knime.core.data.DataCell;
import org.knime.core.data.DataType;
import org.knime.core.data.def.BooleanCell;
import org.knime.core.data.def.IntCell;
import org.knime.node.parameters.Widget;
import org.knime.node.parameters.migration.LoadDefaultsForAbsentFields;
import org.knime.node.parameters.updates.Effect;
import org.knime.node.parameters.updates.Effect.EffectType;
import org.knime.node.parameters.updates.EffectPredicate;
import org.knime.node.parameters.updates.EffectPredicateProvider;
import org.knime.node.parameters.updates.ParameterReference;
import org.knime.node.parameters.updates.ValueReference;
import org.knime.node.parameters.widget.choices.ChoicesProvider;
import org.knime.node.parameters.widget.choices.Label;
import org.knime.node.parameters.widget.choices.ValueSwitchWidget;
import org.ldam.knime.support.PatternChoices;
import org.ldam.knime.support.Settings;
import org.ldam.knime.table.Cells;
import org.ldam.knime.table.Meaning;
import org.ldam.knime.table.PatternColumn;

@LoadDefaultsForAbsentFields
final class PatternDecoderSettings implements Settings {
    @Widget(title = "Output", description = "What each pattern becomes.")
    @ValueSwitchWidget
    @ValueReference(FormatReference.class)
    Format format = Format.COLUMNS;

    @Widget(title = "Values", description = "How the two signs are written.")
    @ValueSwitchWidget
    @Effect(predicate = IsImage.class, type = EffectType.HIDE)
    Values values = Values.PLUS_MINUS;

    @Widget(title = "Image width", description = "Leave 0 to use the size that travels with the patterns.")
    @Effect(predicate = IsImage.class, type = EffectType.SHOW)
    int width;

    @Widget(title = "Keep the other columns", description = "Whether the input's other columns stay in the output.")
    boolean keepColumns = true;

    @Widget(title = "Pattern column", advanced = true, description = PatternChoices.HELP)
    @ChoicesProvider(PatternChoices.First.class)
    String patternColumn = PatternColumn.AUTOMATIC;

    enum Format {
        @Label(value = "Columns", description = "A column for each entry, under its original name if it had one. "
                + "Nominal columns get their values back.")
        COLUMNS,
        @Label(value = "List", description = "One list of all the entries.")
        LIST,
        @Label(value = "Image", description = "A PNG image, in which +1 is white.")
        IMAGE
    }

    enum Values {
        @Label(value = "±1", description = "The numbers 1 and -1.")
        PLUS_MINUS,
        @Label(value = "0/1", description = "The numbers 1 and 0.")
        ZERO_ONE,
        @Label(value = "Boolean", description = "True and false.")
        BOOLEAN;

        DataType type() {
            return this == BOOLEAN ? BooleanCell.TYPE : IntCell.TYPE;
        }

        DataCell cell(boolean set) {
            return this == BOOLEAN ? Cells.of(set) : Cells.of(set ? 1 : this == ZERO_ONE ? 0 : -1);
        }
    }

    static final class FormatReference implements ParameterReference<Format> {
    }

    static final class IsImage implements EffectPredicateProvider {
        @Override
        public EffectPredicate init(PredicateInitializer dialog) {
            return dialog.getEnum(FormatReference.class).isOneOf(Format.IMAGE);
        }
    }

    @Override
    public void check() {
        Meaning.UNKNOWN.withWidth(width);
    }
}
