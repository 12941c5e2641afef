package org.ldam.knime.support;

import org.knime.node.parameters.widget.choices.Label;
import org.ldam.dynamics.BackendChoice;
import org.ldam.dynamics.Hardware;

/** A {@link BackendChoice} in a dialog. */
public enum BackendOption {
    @Label(value = "Auto", description = "The fastest that works on this machine.")
    AUTO,
    @Label(value = "CUDA", description = "An NVIDIA GPU. This back end has not yet run on one: it was tested against "
            + "a stand-in for the driver.")
    CUDA,
    @Label(value = "Vector", description = "Java's vector module, which needs the line "
            + "--add-modules=jdk.incubator.vector in knime.ini.")
    VECTOR,
    @Label(value = "Plain", description = "Plain Java.")
    PLAIN;

    /** The description of such a setting. */
    public static final String HELP = "What runs the sweeps. It changes the speed, never the result.";

    public Hardware on(int threads) {
        return new Hardware(BackendChoice.valueOf(name()), threads);
    }
}
