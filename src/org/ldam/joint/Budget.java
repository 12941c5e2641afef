package org.ldam.joint;

import org.ldam.core.Progress;

/**
 * Counts a search's steps. A step is one move of the rotation search, one pass over the lattice's basis, or
 * {@link #NODES_PER_STEP} nodes: those of an enumeration, or a sieve's work in the same unit. Only the thread that
 * leads the search may spend.
 */
final class Budget {
    static final long NODES_PER_STEP = 1_000_000;

    private final long limit;
    private final Progress progress;
    private long nodes;

    Budget(int steps, Progress progress) {
        this.limit = steps * NODES_PER_STEP;
        this.progress = progress;
    }

    void spendStep() {
        spendNodes(NODES_PER_STEP);
    }

    void spendNodes(long count) {
        nodes = Math.min(limit, nodes + count);
        progress.report((double) nodes / limit);
    }

    long nodesLeft() {
        return limit - nodes;
    }

    boolean isSpent() {
        return nodes >= limit;
    }

    int steps() {
        return (int) ((nodes + NODES_PER_STEP - 1) / NODES_PER_STEP);
    }

    /** For cancel checks, which any thread may make. */
    Progress silent() {
        return new Progress() {
            @Override
            public void show(double fraction) {
                // The share shown is that of the steps.
            }

            @Override
            public void checkCancelled() {
                progress.checkCancelled();
            }
        };
    }
}
