package org.ldam.knime.node.mixturegenerator;

import java.util.Arrays;
import java.util.List;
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
import org.knime.node.parameters.widget.number.NumberInputWidget;
import org.ldam.core.BadInputException;
import org.ldam.core.Parameter;
import org.ldam.knime.support.Help;
import org.ldam.knime.support.Max;
import org.ldam.knime.support.Min;
import org.ldam.knime.support.PatternChoices;
import org.ldam.knime.support.Settings;
import org.ldam.knime.table.PatternColumn;
import org.ldam.patterns.Pattern;

@LoadDefaultsForAbsentFields
final class MixtureGeneratorSettings implements Settings {
    @Widget(title = "Kind", description = "How the rows are mixed.")
    @ValueSwitchWidget
    @ValueReference(KindReference.class)
    Kind kind = Kind.GAUSSIAN;

    @Widget(title = "Number of mixtures (m)", description = "How many mixtures to draw. Each can yield as many "
            + "patterns as there are layers.")
    @NumberInputWidget(minValidation = Min.OfMixtureCount.class, maxValidation = Max.OfMixtureCount.class)
    int mixtureCount = Parameter.MIXTURE_COUNT.defaultInt();

    @Widget(title = "Batch size (n)", description = "The rows in each mini-batch.")
    @NumberInputWidget(minValidation = Min.OfBatchSize.class, maxValidation = Max.OfBatchSize.class)
    @Effect(predicate = IsMiniBatch.class, type = EffectType.SHOW)
    int batchSize = Parameter.BATCH_SIZE.defaultInt();

    @Widget(title = "Rows", description = "The numbers of the rows to add up, counted from 1 and separated by "
            + "commas.")
    @Effect(predicate = IsSpurious.class, type = EffectType.SHOW)
    String rows = "1, 2, 3";

    @Widget(title = "Seed", description = Help.SEED)
    long seed = Parameter.DEFAULT_SEED;

    @Widget(title = "Pattern column", advanced = true, description = PatternChoices.HELP)
    @ChoicesProvider(PatternChoices.First.class)
    String patternColumn = PatternColumn.AUTOMATIC;

    enum Kind {
        @Label(value = "Gaussian", description = "The sign of a sum of all rows with Gaussian weights. A kernel "
                + "alone is enough for these.")
        GAUSSIAN,
        @Label(value = "Mini-batch", description = "The sign of the sum of a few rows, drawn at random from a table "
                + "of examples.")
        MINI_BATCH,
        @Label(value = "Spurious state", description = "The sign of the sum of the rows that you choose. The copies "
                + "differ only at ties.")
        SPURIOUS
    }

    static final class KindReference implements ParameterReference<Kind> {
    }

    static final class IsMiniBatch implements EffectPredicateProvider {
        @Override
        public EffectPredicate init(PredicateInitializer dialog) {
            return dialog.getEnum(KindReference.class).isOneOf(Kind.MINI_BATCH);
        }
    }

    static final class IsSpurious implements EffectPredicateProvider {
        @Override
        public EffectPredicate init(PredicateInitializer dialog) {
            return dialog.getEnum(KindReference.class).isOneOf(Kind.SPURIOUS);
        }
    }

    @Override
    public void check() {
        Parameter.MIXTURE_COUNT.check(mixtureCount);
        if (kind == Kind.MINI_BATCH) {
            Parameter.BATCH_SIZE.check(batchSize);
        } else if (kind == Kind.SPURIOUS && !rows.matches("\\s*[1-9]\\d{0,8}(\\s*,\\s*[1-9]\\d{0,8})*\\s*")) {
            throw BadInputException.of("Rows is \"%s\". List row numbers from 1, as in 1, 2, 3.", rows);
        }
    }

    List<Pattern> chosenRows(List<Pattern> table) {
        return Arrays.stream(rows.split(",")).map(number -> {
            int row = Integer.parseInt(number.strip());
            if (row > table.size()) {
                throw BadInputException.of("Rows lists row %d, but the table has only %d. Choose rows that exist.", row,
                        table.size());
            }
            return table.get(row - 1);
        }).toList();
    }
}
