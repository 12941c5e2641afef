package org.ldam.core;

/**
 * The name, default and range of each number that a user sets. The engine's checks, the dialogs, the command line and
 * the manual all read them here.
 */
public enum Parameter {
    PATTERN_COUNT("Number of patterns (K)", 50, 1, 10_000_000),
    LENGTH("Length (N)", 2000, 1, 10_000_000),
    BIAS("Bias", 0, -1, 1),
    CORRELATION("Correlation", 0, 0, 1),
    IMAGE_WIDTH("Image width", 52, 1, 3000),
    IMAGE_HEIGHT("Image height", 58, 1, 3000),
    EXAMPLES("Examples per pattern (M)", 500, 1, 10_000_000),
    EXAMPLE_QUALITY("Quality (r)", 0.8, 0, 1),
    MIXTURE_COUNT("Number of mixtures (m)", 50, 1, 10_000_000),
    BATCH_SIZE("Batch size (n)", 25, 1, 10_000_000),
    DREAM_STRENGTH("Strength (ε)", 0.5, 0, 1, true),
    DREAM_STEPS("Steps", 100, 1, 100_000_000),
    LAYERS("Layers (L)", 10, 1, 1000),
    BETA("Inverse temperature (β)", 2, 0, Double.POSITIVE_INFINITY, true),
    LAMBDA("Repulsion (λ)", 0.2, 0, 1_000_000),
    FIELD("Field (H)", 0.1, 0, 1_000_000),
    SWEEPS("Sweeps", 5000, 1, 1_000_000_000),
    WINDOW("Window", 100, 1, 1_000_000),
    TOLERANCE("Tolerance", 0.02, 0, 1_000_000, true),
    TRACED_MIXTURES("Traced mixtures", 3, 0, 10_000_000),
    TRACE_INTERVAL("Trace interval", 25, 1, 1_000_000_000),
    ACCEPTANCE("Acceptance threshold", 0.8, 0, 1),
    DUPLICATE_OVERLAP("Duplicate threshold", 0.5, 0, 1),
    MATCH_OVERLAP("Match threshold", 0.8, 0, 1),
    LINEAR_COUPLING("Linear coupling", 0, 0, 1),
    REPETITIONS("Repetitions", 1, 1, 1_000_000),
    STEP_BUDGET("Step budget", 5000, 1, 1_000_000_000),
    RANK("Number of patterns (0 to find it)", 0, 0, 10_000),
    THREADS("Threads", 0, 0, 4096);

    /** The seed of every stage unless the user gives another. */
    public static final long DEFAULT_SEED = 1;

    private final String title;
    private final double defaultValue;
    private final double min;
    private final double max;
    private final boolean minExcluded;

    Parameter(String title, double defaultValue, double min, double max) {
        this(title, defaultValue, min, max, false);
    }

    Parameter(String title, double defaultValue, double min, double max, boolean minExcluded) {
        this.title = title;
        this.defaultValue = defaultValue;
        this.min = min;
        this.max = max;
        this.minExcluded = minExcluded;
    }

    public String title() {
        return title;
    }

    public double defaultValue() {
        return defaultValue;
    }

    public int defaultInt() {
        return (int) defaultValue;
    }

    public double min() {
        return min;
    }

    public double max() {
        return max;
    }

    public boolean minExcluded() {
        return minExcluded;
    }

    /** The range in words, such as "from 0 to 1". */
    public String range() {
        if (!minExcluded) {
            return "from " + Numbers.text(min) + " to " + Numbers.text(max);
        }
        return "above " + Numbers.text(min) + (Double.isInfinite(max) ? "" : " and at most " + Numbers.text(max));
    }

    /** Throws a {@link BadInputException} unless the value is in range. NaN never is. */
    public void check(double value) {
        boolean inRange = (minExcluded ? value > min : value >= min) && value <= max;
        if (!inRange) {
            throw BadInputException.of("%s is %s. Set it to a value %s.", title, Numbers.text(value), range());
        }
    }
}
