package org.ldam.core;

import java.util.Locale;

/** The largest jobs that are taken. Each is checked before the memory for it is allocated. */
public final class Limits {
    /** N. */
    public static final int LENGTH = (int) Parameter.LENGTH.max();
    /** K. */
    public static final int PATTERNS = (int) Parameter.PATTERN_COUNT.max();
    /** L. */
    public static final int LAYERS = (int) Parameter.LAYERS.max();
    /** The rows of one table or file. */
    public static final int ROWS = 100_000_000;
    /** N, for a kernel that comes as an N×N matrix. */
    public static final int MATRIX_SIZE = 100_000;
    /** The rank of a kernel whose spectrum is needed: its square must fit one Java array. */
    public static final int RANK = 40_000;
    public static final long FILE_BYTES = 1L << 40;

    private static final long MEGABYTE = 1L << 20;
    private static final long GIGABYTE = 1L << 30;
    /** A pattern's object, its array's header and its slots in a growing list and in that list's copy. */
    private static final int PATTERN_OVERHEAD = 56;

    private Limits() {
    }

    /**
     * Refuses a job that cannot fit the heap. It compares with the whole heap and not with what is free, so that the
     * answer does not depend on garbage or on what else is running.
     *
     * @param what the job, as a noun phrase such as "a matrix of 20000×20000"
     */
    public static void requireHeap(long bytes, String what) {
        long heap = Runtime.getRuntime().maxMemory();
        // The collector needs room to work in, and the program has its own objects.
        double needed = 1.15 * bytes;
        if (needed > heap) {
            throw BadInputException.of("There is not enough memory for %s: it needs %s, and Java may use %s. Give "
                    + "Java more with -Xmx%dg (in KNIME, in the file knime.ini).", what, size(needed),
                    size((double) heap), (long) Math.ceil(1.25 * needed / GIGABYTE));
        }
    }

    /**
     * Refuses a count above its limit.
     *
     * @param what what is counted, in the plural
     */
    public static void requireAtMost(long count, long limit, String what) {
        if (count > limit) {
            throw BadInputException.of("There are %d %s, and the limit is %d. Use fewer.", count, what, limit);
        }
    }

    /** Refuses rows of signs that are past a limit or past the heap. */
    public static void requirePatterns(long count, long length) {
        requirePatterns(count, length, 0);
    }

    /** The same, for rows that each bring some more bytes with them. */
    public static void requirePatterns(long count, long length, long moreBytes) {
        requireAtMost(length, LENGTH, "entries in a row");
        requireAtMost(count, ROWS, "rows");
        requireHeap(count * (PATTERN_OVERHEAD + moreBytes + (length + Long.SIZE - 1) / Long.SIZE * Long.BYTES),
                count + " rows of length " + length);
    }

    /** A number of bytes in words. */
    public static String size(double bytes) {
        return bytes < GIGABYTE ? (long) Math.ceil(bytes / MEGABYTE) + " MB"
                : String.format(Locale.ROOT, "%.1f GB", bytes / GIGABYTE);
    }
}
