package org.ldam.cuda;

import org.ldam.backend.ThermalNoise;

/** The sizes of one chain on the device, and the ways to lay its work over the GPU. */
record Geometry(int length, int rank, int layers) {
    static final int WARP = 32;
    /** The work that one multiprocessor may get in one piece: some tens of milliseconds on a slow one. */
    static final long SLICE_WORK = 1L << 26;

    /** Rows go five to a table of signs and two to a word of entries. */
    private static final int ROW_MULTIPLE = 10;
    /** Work is counted in integer multiply-adds. Most GPUs take this many for one operation on doubles. */
    private static final int DOUBLE_WORK = 32;
    /** An estimate of what a multiprocessor could do in the time that a spread sweep's five launches take. */
    private static final long LAUNCH_WORK = 2_500_000;
    private static final int MOST_WARPS = 32;

    /** K, with rows of zeros up to a whole number of tables and of words. */
    int width() {
        return ceilDiv(rank, ROW_MULTIPLE) * ROW_MULTIPLE;
    }

    /** A warp updates one tile of spins, which is one block of noise, in one pair of layers. */
    int tiles() {
        return ceilDiv(length, ThermalNoise.BLOCK);
    }

    int pairs() {
        return ceilDiv(layers, 2);
    }

    int paddedLength() {
        return tiles() * ThermalNoise.BLOCK;
    }

    /** The 32-bit words of one layer. */
    int words() {
        return paddedLength() / Integer.SIZE;
    }

    long spinBytes() {
        return (long) layers * words() * Integer.BYTES;
    }

    /** What carve in sweeps.cu lays out. */
    long workspaceDoubles() {
        long cells = (long) layers * width();
        return cells / 2 + 2 * cells + (long) layers * layers + 2L * layers + (long) pairs() * width();
    }

    long workspaceBytes() {
        return workspaceDoubles() * Double.BYTES;
    }

    /** The key, the mixture, the spins and the workspace. */
    long chainBytes() {
        return Long.BYTES + (long) words() * Integer.BYTES + spinBytes() + workspaceBytes();
    }

    int items(Phase phase) {
        return switch (phase) {
            case ENTER -> layers * tiles() * WARP;
            case PRODUCTS -> layers * Math.max(layers, width());
            case REPEL -> layers * width();
            case SCALE -> layers;
            case ROUND -> pairs() * width();
            case UPDATE -> pairs() * tiles() * WARP;
        };
    }

    /** An estimate of the work of one item. */
    long itemWork(Phase phase) {
        long spins = ThermalNoise.BLOCK / WARP;
        return switch (phase) {
            case ENTER -> 4 * spins * (width() + WARP);
            case PRODUCTS -> 2L * width() * layers / Math.max(layers, width()) + DOUBLE_WORK;
            case REPEL -> 2L * DOUBLE_WORK * layers;
            case SCALE -> 2L * DOUBLE_WORK * (width() + WARP);
            case ROUND -> 4L * DOUBLE_WORK;
            case UPDATE -> 2 * spins * (width() + WARP);
        };
    }

    /**
     * Whether each chain should stay on one multiprocessor for many sweeps. That saves the launches between phases,
     * but leaves multiprocessors idle when the chains are few.
     */
    boolean resident(int chains, Device.Capacity capacity) {
        if (workspaceBytes() > capacity.sharedBytes()) {
            return false;
        }
        long work = Phase.SWEEP.stream().mapToLong(phase -> items(phase) * itemWork(phase)).sum();
        long busiest = work * ceilDiv(chains, capacity.multiprocessors());
        return busiest <= Math.min(SLICE_WORK, work * chains / capacity.multiprocessors() + LAUNCH_WORK);
    }

    /**
     * The threads of a resident block: as few as finish the update in the fewest rounds. Where chains must share a
     * multiprocessor, two fit at once, so that one can work while the other waits at a barrier.
     */
    int residentThreads(int chains, Device.Capacity capacity) {
        int most = chains > capacity.multiprocessors() ? MOST_WARPS / 2 : MOST_WARPS;
        int warps = ceilDiv(Math.max(items(Phase.UPDATE), items(Phase.REPEL) / 2), WARP);
        return WARP * ceilDiv(warps, ceilDiv(warps, most));
    }

    static int ceilDiv(int dividend, int divisor) {
        return (dividend + divisor - 1) / divisor;
    }
}
