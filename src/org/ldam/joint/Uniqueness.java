package org.ldam.joint;

/** Whether J determines its patterns, apart from their order and signs. */
public enum Uniqueness {
    /** No other set of patterns has this kernel. */
    PROVEN,
    /** Another set was found that has the same kernel, or there are too many patterns for J to tell them apart. */
    AMBIGUOUS,
    /** Neither was shown. */
    UNKNOWN
}
