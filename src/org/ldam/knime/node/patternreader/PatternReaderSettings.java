package org.ldam.knime.node.patternreader;

import org.knime.node.parameters.Widget;
import org.knime.node.parameters.migration.LoadDefaultsForAbsentFields;
import org.knime.node.parameters.updates.Effect;
import org.knime.node.parameters.updates.Effect.EffectType;
import org.knime.node.parameters.updates.ValueReference;
import org.knime.node.parameters.updates.util.BooleanReference;
import org.knime.node.parameters.widget.choices.ValueSwitchWidget;
import org.ldam.knime.support.MissingChoice;
import org.ldam.knime.table.Meaning;
import org.ldam.knime.webui.FileSettings;

@LoadDefaultsForAbsentFields
final class PatternReaderSettings extends FileSettings {
    @Widget(title = "Use a threshold", description = "Without one, the values must be ±1, 0/1 or true/false, and a "
            + "pixel brighter than mid-grey is +1.")
    @ValueReference(UsesThreshold.class)
    boolean useThreshold;

    @Widget(title = "Threshold", description = "A number above this is +1, and any other is −1. Grey levels run from "
            + "0 to 255.")
    @Effect(predicate = UsesThreshold.class, type = EffectType.SHOW)
    double threshold;

    @Widget(title = "Missing cells", description = "What a missing cell becomes.")
    @ValueSwitchWidget
    MissingChoice missing = MissingChoice.FAIL;

    @Widget(title = "Image width", description = "If each row holds an image's pixels, give its width so that views "
            + "can draw it. Otherwise leave 0.")
    int width;

    static final class UsesThreshold implements BooleanReference {
    }

    @Override
    public void check() {
        missing.coding(useThreshold, threshold);
        Meaning.UNKNOWN.withWidth(width);
    }
}
