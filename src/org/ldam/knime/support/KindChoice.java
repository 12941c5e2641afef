package org.ldam.knime.support;

import org.knime.node.parameters.widget.choices.Label;
import org.ldam.kernel.KernelKind;

/** What a matrix stands for, in a dialog. */
public enum KindChoice {
    @Label(value = "Hebbian", description = "A sum of outer products of patterns. A zeroed diagonal, another scale "
            + "than 1/N, rounding and a single triangle are undone, and the node says so.")
    HEBBIAN,
    @Label(value = "Dreamed", description = "A projector, or near one. It is never rescaled.")
    DREAMED;

    public KernelKind kind() {
        return KernelKind.valueOf(name());
    }
}
