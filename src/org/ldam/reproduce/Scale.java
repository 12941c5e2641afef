package org.ldam.reproduce;

/** How much of the paper's computation is done. */
public enum Scale {
    /** Toy sizes, which show that everything runs and say nothing about the paper. */
    QUICK,
    /** The paper's sizes at fewer points and repetitions. Each of its runs is one of the full scale's too. */
    DEFAULT,
    /** The paper's sizes and repetitions. */
    FULL;

    <T> T pick(T quick, T standard, T full) {
        return this == QUICK ? quick : this == DEFAULT ? standard : full;
    }
}
