package org.ldam.knime.node.encoder;

import java.util.List;
import java.util.stream.Stream;
import org.knime.core.data.DataColumnSpec;
import org.knime.core.data.DataTableSpec;
import org.knime.node.parameters.NodeParametersInput;
import org.knime.node.parameters.Widget;
import org.knime.node.parameters.migration.LoadDefaultsForAbsentFields;
import org.knime.node.parameters.updates.Effect;
import org.knime.node.parameters.updates.Effect.EffectType;
import org.knime.node.parameters.updates.EffectPredicate;
import org.knime.node.parameters.updates.EffectPredicateProvider;
import org.knime.node.parameters.updates.ParameterReference;
import org.knime.node.parameters.updates.ValueReference;
import org.knime.node.parameters.updates.util.BooleanReference;
import org.knime.node.parameters.widget.choices.ChoicesProvider;
import org.knime.node.parameters.widget.choices.Label;
import org.knime.node.parameters.widget.choices.StringChoicesProvider;
import org.knime.node.parameters.widget.choices.ValueSwitchWidget;
import org.knime.node.parameters.widget.choices.filter.ColumnFilter;
import org.knime.node.parameters.widget.choices.filter.ColumnFilterWidget;
import org.knime.node.parameters.widget.choices.util.FilteredInputTableColumnsProvider;
import org.ldam.io.Coding;
import org.ldam.knime.support.MissingChoice;
import org.ldam.knime.support.Settings;
import org.ldam.knime.table.Meaning;
import org.ldam.knime.table.PatternColumn;

@LoadDefaultsForAbsentFields
final class PatternEncoderSettings implements Settings {
    @Widget(title = "Source", description = "Where a pattern's entries are.")
    @ValueSwitchWidget
    @ValueReference(SourceReference.class)
    Source source = Source.COLUMNS;

    @Widget(title = "Columns", description = "The columns to encode, in the table's order.")
    @ColumnFilterWidget(choicesProvider = ScalarColumns.class)
    @Effect(predicate = IsOneCell.class, type = EffectType.HIDE)
    ColumnFilter columns = new ColumnFilter().withIncludeUnknownColumns();

    @Widget(title = "Column", description = "The column whose cells each hold a whole pattern. The default takes the "
            + "only list or image column, or else the only text column.")
    @ChoicesProvider(WholeColumns.class)
    @Effect(predicate = IsOneCell.class, type = EffectType.SHOW)
    String column = PatternColumn.AUTOMATIC;

    @Widget(title = "Use a threshold", description = "Without one, numbers must be ±1 or 0/1, and a pixel brighter "
            + "than mid-grey is +1.")
    @ValueReference(UsesThreshold.class)
    boolean useThreshold;

    @Widget(title = "Threshold", description = "A number above this is +1, and any other is −1. Grey levels run from "
            + "0 to 255.")
    @Effect(predicate = UsesThreshold.class, type = EffectType.SHOW)
    double threshold;

    @Widget(title = "Missing cells", description = "What a missing cell becomes.")
    @ValueSwitchWidget
    MissingChoice missing = MissingChoice.FAIL;

    @Widget(title = "Image width", description = "If the entries are an image's pixels, row by row, give its width "
            + "so that views can draw it. Otherwise leave 0.")
    int width;

    @Widget(title = "Remove the encoded columns", description = "Whether the output drops the columns that went into "
            + "the pattern.")
    boolean removeColumns = true;

    enum Source {
        @Label(value = "Columns", description = "A numeric or boolean column gives one entry. A nominal column gives "
                + "one for each of its values, of which the row's own is +1.")
        COLUMNS,
        @Label(value = "One cell", description = "A list of numbers or booleans, a PNG image, or a text of 0 and 1 "
                + "(or of + and -) whose first character is the first entry.")
        ONE_CELL
    }

    static final class SourceReference implements ParameterReference<Source> {
    }

    static final class IsOneCell implements EffectPredicateProvider {
        @Override
        public EffectPredicate init(PredicateInitializer dialog) {
            return dialog.getEnum(SourceReference.class).isOneOf(Source.ONE_CELL);
        }
    }

    static final class UsesThreshold implements BooleanReference {
    }

    static final class ScalarColumns implements FilteredInputTableColumnsProvider {
        @Override
        public boolean isIncluded(DataColumnSpec candidate) {
            return ColumnsSource.accepts(candidate);
        }
    }

    static final class WholeColumns implements StringChoicesProvider {
        @Override
        public List<String> choices(NodeParametersInput input) {
            return Stream.concat(Stream.of(PatternColumn.AUTOMATIC), input.getInTableSpec(0).stream()
                    .flatMap(DataTableSpec::stream).filter(CellSource::accepts).map(DataColumnSpec::getName)).toList();
        }
    }

    @Override
    public void check() {
        coding();
        Meaning.UNKNOWN.withWidth(width);
    }

    Coding coding() {
        return missing.coding(useThreshold, threshold);
    }

    PatternSource source(DataTableSpec spec) {
        return source == Source.ONE_CELL ? new CellSource(spec, column, coding()) : new ColumnsSource(spec,
                List.of(columns.filter(spec.stream().filter(ColumnsSource::accepts).toList())), coding());
    }
}
