package org.ldam.knime.node.totable;

import org.knime.node.parameters.Widget;
import org.knime.node.parameters.migration.LoadDefaultsForAbsentFields;
import org.ldam.knime.support.Settings;

@LoadDefaultsForAbsentFields
final class KernelToTableSettings implements Settings {
    @Widget(title = "Zero the diagonal", description = "Writes 0 in place of each diagonal entry, as Hopfield's own "
            + "model has it.")
    boolean zeroDiagonal;
}
