package org.ldam.knime.node.patterngenerator;

import org.knime.node.parameters.Widget;
import org.knime.node.parameters.migration.LoadDefaultsForAbsentFields;
import org.knime.node.parameters.updates.Effect;
import org.knime.node.parameters.updates.Effect.EffectType;
import org.knime.node.parameters.updates.EffectPredicate;
import org.knime.node.parameters.updates.EffectPredicateProvider;
import org.knime.node.parameters.updates.ParameterReference;
import org.knime.node.parameters.updates.ValueReference;
import org.knime.node.parameters.widget.choices.Label;
import org.knime.node.parameters.widget.choices.ValueSwitchWidget;
import org.knime.node.parameters.widget.number.NumberInputWidget;
import org.ldam.core.Parameter;
import org.ldam.knime.support.Help;
import org.ldam.knime.support.Max;
import org.ldam.knime.support.Min;
import org.ldam.knime.support.Settings;
import org.ldam.patterns.Glyphs;
import org.ldam.patterns.RandomPatterns;
import org.ldam.patterns.Shape;

@LoadDefaultsForAbsentFields
final class PatternGeneratorSettings implements Settings {
    @Widget(title = "Kind", description = "What to generate.")
    @ValueSwitchWidget
    @ValueReference(KindReference.class)
    Kind kind = Kind.RANDOM;

    @Widget(title = "Number of patterns (K)", description = "How many patterns to draw.")
    @NumberInputWidget(minValidation = Min.OfPatternCount.class, maxValidation = Max.OfPatternCount.class)
    @Effect(predicate = IsText.class, type = EffectType.HIDE)
    int patternCount = Parameter.PATTERN_COUNT.defaultInt();

    @Widget(title = "Length (N)", description = "The entries in each pattern.")
    @NumberInputWidget(minValidation = Min.OfLength.class, maxValidation = Max.OfLength.class)
    @Effect(predicate = IsText.class, type = EffectType.HIDE)
    int length = Parameter.LENGTH.defaultInt();

    @Widget(title = "Bias", description = "The mean of an entry, from −1 to 1. At 0, both signs are equally likely.")
    @NumberInputWidget(minValidation = Min.OfBias.class, maxValidation = Max.OfBias.class)
    @Effect(predicate = IsText.class, type = EffectType.HIDE)
    double bias = Parameter.BIAS.defaultValue();

    @Widget(title = "Correlation", description = "How alike the patterns are, from 0 (independent) to 1 (all the "
            + "same).")
    @NumberInputWidget(minValidation = Min.OfCorrelation.class, maxValidation = Max.OfCorrelation.class)
    @Effect(predicate = IsText.class, type = EffectType.HIDE)
    double correlation = Parameter.CORRELATION.defaultValue();

    @Widget(title = "Seed", description = Help.SEED)
    @Effect(predicate = IsText.class, type = EffectType.HIDE)
    long seed = Parameter.DEFAULT_SEED;

    @Widget(title = "Characters", description = "One image is drawn for each: digits, and the capitals A to Z.")
    @Effect(predicate = IsText.class, type = EffectType.SHOW)
    String characters = "0123";

    @Widget(title = "Image width", description = "In pixels.")
    @NumberInputWidget(minValidation = Min.OfImageWidth.class, maxValidation = Max.OfImageWidth.class)
    @Effect(predicate = IsText.class, type = EffectType.SHOW)
    int width = Parameter.IMAGE_WIDTH.defaultInt();

    @Widget(title = "Image height", description = "In pixels.")
    @NumberInputWidget(minValidation = Min.OfImageHeight.class, maxValidation = Max.OfImageHeight.class)
    @Effect(predicate = IsText.class, type = EffectType.SHOW)
    int height = Parameter.IMAGE_HEIGHT.defaultInt();

    enum Kind {
        @Label(value = "Random", description = "Random signs, as in the paper.")
        RANDOM,
        @Label(value = "Characters", description = "Images of digits and letters, in a font of our own that is the "
                + "same on every machine.")
        CHARACTERS
    }

    static final class KindReference implements ParameterReference<Kind> {
    }

    static final class IsText implements EffectPredicateProvider {
        @Override
        public EffectPredicate init(PredicateInitializer dialog) {
            return dialog.getEnum(KindReference.class).isOneOf(Kind.CHARACTERS);
        }
    }

    @Override
    public void check() {
        if (kind == Kind.RANDOM) {
            Parameter.PATTERN_COUNT.check(patternCount);
            random();
        } else {
            Glyphs.check(characters);
            shape();
        }
    }

    RandomPatterns random() {
        return new RandomPatterns(length, bias, correlation, seed);
    }

    Shape shape() {
        return new Shape(width, height);
    }
}
