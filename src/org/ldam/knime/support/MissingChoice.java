package org.ldam.knime.support;

import java.util.OptionalDouble;
import org.knime.node.parameters.widget.choices.Label;
import org.ldam.io.Coding;

/** What a missing cell becomes, in a dialog. */
public enum MissingChoice {
    @Label(value = "Fail", description = "Stop, and name the row and the column.")
    FAIL,
    @Label(value = "−1", description = "Take it as −1.")
    MINUS,
    @Label(value = "+1", description = "Take it as +1.")
    PLUS,
    @Label(value = "Skip row", description = "Leave the whole row out.")
    SKIP_ROW;

    public Coding coding(boolean useThreshold, double threshold) {
        return new Coding(useThreshold ? OptionalDouble.of(threshold) : OptionalDouble.empty(),
                Coding.Missing.valueOf(name()));
    }
}
