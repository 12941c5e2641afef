package org.ldam.sweep;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;
import org.ldam.core.BadInputException;
import org.ldam.core.Numbers;
import org.ldam.core.Parameter;

/** The numbers that a sweep can vary. Their flags name the columns of its input and output, and enter every seed. */
public enum Axis {
    LENGTH(Parameter.LENGTH, true),
    PATTERN_COUNT(Parameter.PATTERN_COUNT, true),
    BIAS(Parameter.BIAS, false),
    CORRELATION(Parameter.CORRELATION, false),
    EXAMPLES(Parameter.EXAMPLES, true),
    EXAMPLE_QUALITY(Parameter.EXAMPLE_QUALITY, false),
    BATCH_SIZE(Parameter.BATCH_SIZE, true),
    MIXTURE_COUNT(Parameter.MIXTURE_COUNT, true),
    LAYERS(Parameter.LAYERS, true),
    BETA(Parameter.BETA, false),
    LAMBDA(Parameter.LAMBDA, false),
    FIELD(Parameter.FIELD, false),
    /** 0 for the squared coupling, 1 for the linear one. */
    LINEAR(Parameter.LINEAR_COUPLING, true),
    SWEEPS(Parameter.SWEEPS, true),
    ACCEPTANCE(Parameter.ACCEPTANCE, false),
    DUPLICATE_OVERLAP(Parameter.DUPLICATE_OVERLAP, false);

    private final Parameter parameter;
    private final boolean whole;

    Axis(Parameter parameter, boolean whole) {
        this.parameter = parameter;
        this.whole = whole;
    }

    /** Ignores case, and takes a space or an underscore for a hyphen. */
    public static Optional<Axis> find(String name) {
        String flag = name.strip().toLowerCase(Locale.ROOT).replaceAll("[ _]", "-");
        return Arrays.stream(values()).filter(axis -> axis.flag().equals(flag)).findFirst();
    }

    /** As {@link #find}, but an unknown name is bad input. */
    public static Axis named(String name) {
        return find(name).orElseThrow(() -> BadInputException.of("\"%s\" is not a setting. Use one of: %s.", name,
                Arrays.stream(values()).map(Axis::flag).collect(Collectors.joining(", "))));
    }

    /** The name in a grid or a header, such as {@code pattern-count}. */
    public String flag() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    public Parameter parameter() {
        return parameter;
    }

    public boolean whole() {
        return whole;
    }

    /** Whether it describes the hidden patterns or their examples, which a given kernel does not have. */
    public boolean isGenerator() {
        return compareTo(MIXTURE_COUNT) < 0;
    }

    /** Whether giving it replaces Gaussian mixtures with mini-batches of noisy examples. */
    public boolean isMiniBatch() {
        return this == EXAMPLES || this == EXAMPLE_QUALITY || this == BATCH_SIZE;
    }

    /** Whether it belongs to the mixtures, the relaxation or the filter, which only the paper's method relies on. */
    boolean isPaperOnly() {
        return compareTo(EXAMPLES) >= 0;
    }

    public Column column() {
        return new Column(flag(), whole ? Column.Type.INT : Column.Type.DOUBLE);
    }

    /** A decimal number, or "inf" or "Infinity", that is in range. */
    public double parse(String text) {
        String bare = text.strip();
        double value;
        try {
            value = bare.matches("(?i)\\+?(inf|infinity|∞)") ? Double.POSITIVE_INFINITY
                    : new BigDecimal(bare).doubleValue();
        } catch (NumberFormatException e) {
            throw new BadInputException(flag() + " is \"" + bare + "\", which is not a number. Set it to a value "
                    + parameter.range() + ".", e);
        }
        check(value);
        return value;
    }

    void check(double value) {
        try {
            parameter.check(value);
        } catch (BadInputException e) {
            throw e.at(flag());
        }
        if (whole && value != Math.rint(value)) {
            throw BadInputException.of("%s is %s. Set it to a whole number.", flag(), Numbers.text(value));
        }
    }
}
