package org.ldam.sweep;

import java.math.BigDecimal;
import java.util.List;

/** A column of a sweep's results. Each {@link Axis} has one as well. */
public record Column(String name, Type type) {
    public static final Column METHOD = new Column("method", Type.TEXT);
    public static final Column REPETITION = new Column("repetition", Type.INT);
    public static final Column SEED = new Column("seed", Type.LONG);
    /** The share of the hidden patterns that came back. */
    public static final Column FOUND = new Column("found", Type.DOUBLE);
    /** The mean |σ·ξ|/N of the kept candidates; NaN if there are none. */
    public static final Column QUALITY = new Column("quality", Type.DOUBLE);
    public static final Column SPURIOUS = new Column("spurious", Type.INT);
    public static final Column EXACT = new Column("exact", Type.INT);
    public static final Column TRUE_POSITIVES = new Column("true-positives", Type.INT);
    public static final Column FALSE_POSITIVES = new Column("false-positives", Type.INT);
    public static final Column FALSE_NEGATIVES = new Column("false-negatives", Type.INT);
    public static final Column TRUE_NEGATIVES = new Column("true-negatives", Type.INT);
    /** The distinct accepted patterns. */
    public static final Column KEPT = new Column("kept", Type.INT);
    /** The share of the candidates that failed the acceptance criterion. */
    public static final Column REJECTED = new Column("rejected", Type.DOUBLE);
    /** Sweeps × layers × N, over all mixtures. This and the next two are empty for the method auto. */
    public static final Column SPIN_UPDATES = new Column("spin-updates", Type.LONG);
    /** The yield, which needs no ground truth; NaN if no spin was updated. */
    public static final Column KEPT_PER_BILLION = new Column("kept-per-billion-updates", Type.DOUBLE);
    /** The steps of the joint factorisation. */
    public static final Column JOINT_STEPS = new Column("joint-steps", Type.LONG);
    public static final Column KEPT_OVERLAPS = new Column("kept-overlaps", Type.TEXT);
    public static final Column ACCEPTED_OVERLAPS = new Column("accepted-overlaps", Type.TEXT);
    public static final Column REJECTED_OVERLAPS = new Column("rejected-overlaps", Type.TEXT);

    /** Each holds a {@link Histogram}. They are wide, so a sweep's own columns leave them out. */
    public static final List<Column> HISTOGRAMS = List.of(KEPT_OVERLAPS, ACCEPTED_OVERLAPS, REJECTED_OVERLAPS);

    static final List<Column> WITH_TRUTH = List.of(FOUND, QUALITY, SPURIOUS, EXACT, TRUE_POSITIVES, FALSE_POSITIVES,
            FALSE_NEGATIVES, TRUE_NEGATIVES);
    static final List<Column> WITHOUT_TRUTH = List.of(KEPT, REJECTED, SPIN_UPDATES, KEPT_PER_BILLION, JOINT_STEPS);

    /** A cell holds an Integer, a Long, a Double or a String. */
    public enum Type {
        INT,
        LONG,
        DOUBLE,
        TEXT
    }

    /** Text from which {@link #parse} gets the same value back, alike in every locale. */
    static String text(Object value) {
        return value instanceof Double number && Double.isFinite(number)
                ? BigDecimal.valueOf(number).stripTrailingZeros().toPlainString() : value.toString();
    }

    Object parse(String text) {
        return switch (type) {
            case INT -> Integer.valueOf(text);
            case LONG -> Long.valueOf(text);
            case DOUBLE -> Double.valueOf(text);
            case TEXT -> text;
        };
    }
}
