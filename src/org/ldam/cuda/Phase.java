package org.ldam.cuda;

import java.util.List;

/** The steps of sweeps.cu. Each is a set of items that may run in any order, a thread for each. */
enum Phase {
    /** Sums the overlaps of the starting state. */
    ENTER(0),
    /** The repulsion between each two layers. */
    PRODUCTS(1),
    /** Each layer's overlaps, less the others' repulsion. */
    REPEL(2),
    /** Each layer's unit of field. */
    SCALE(3),
    /** The whole-number weights. */
    ROUND(4),
    /** Fields, noise, new spins and their overlaps. */
    UPDATE(5);

    static final List<Phase> SWEEP = List.of(PRODUCTS, REPEL, SCALE, ROUND, UPDATE);

    private final int code;

    Phase(int code) {
        this.code = code;
    }

    int code() {
        return code;
    }
}
