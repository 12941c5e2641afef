package org.ldam.kernel;

/** Where a kernel came from, which decides what it is good for. The constants' names are stored in saved workflows. */
public enum KernelKind {
    /** J = ΞᵀΞ/N. */
    HEBBIAN("Hebbian"),
    /** A Hebbian kernel after dreaming: the projector on the patterns' span, or near it. */
    DREAMED("dreamed"),
    /** The projector on a span that was estimated from records. */
    ESTIMATED("estimated");

    private final String word;

    KernelKind(String word) {
        this.word = word;
    }

    /** The adjective, as it stands in a sentence. */
    public String word() {
        return word;
    }
}
