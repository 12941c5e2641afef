package org.ldam.methods;

import java.util.Locale;

/** How patterns are recovered. The constants' names are stored in saved workflows and in the rows of a sweep. */
public enum Method {
    /** The best that we have for the input. */
    AUTO,
    /** The paper's pipeline, and nothing more. */
    PAPER,
    /** The joint factorisation, which needs no mixtures. */
    JOINT;

    /** The name as the command line spells it. */
    public String flag() {
        return name().toLowerCase(Locale.ROOT);
    }
}
