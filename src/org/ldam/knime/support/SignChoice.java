package org.ldam.knime.support;

import org.knime.node.parameters.widget.choices.Label;
import org.ldam.candidates.SignRule;

/** A {@link SignRule} in a dialog. */
public enum SignChoice {
    @Label(value = "Clear corner", description = "Most of the first three entries are −1, so that the top left corner "
            + "of an image is background.")
    CLEAR_CORNER,
    @Label(value = "Fewer set bits", description = "At most half of the entries are +1, as in sparse data.")
    FEWER_SET,
    @Label(value = "As found", description = "The sign is left as it is.")
    AS_FOUND;

    /** The description of such a setting. */
    public static final String HELP = "A kernel is the same for a pattern and its opposite, so a rule has to choose.";

    public SignRule rule() {
        return SignRule.valueOf(name());
    }
}
