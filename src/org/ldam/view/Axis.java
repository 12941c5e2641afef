package org.ldam.view;

import org.ldam.core.BadInputException;

/**
 * An axis of numbers, or a colour bar.
 *
 * @param log whether it is logarithmic, in which case values that are not positive are left out
 * @param min its lower end; NaN to follow the data
 * @param max its upper end; NaN to follow the data
 */
public record Axis(String label, boolean log, double min, double max) {
    public Axis {
        if (min >= max || Double.isInfinite(min) || Double.isInfinite(max) || (log && (min <= 0 || max <= 0))) {
            throw BadInputException.of("The axis \"%s\" cannot run from %s to %s.", label, min, max);
        }
    }

    public static Axis linear(String label) {
        return new Axis(label, false, Double.NaN, Double.NaN);
    }

    public static Axis logarithmic(String label) {
        return new Axis(label, true, Double.NaN, Double.NaN);
    }

    public Axis between(double lower, double upper) {
        return new Axis(label, log, lower, upper);
    }

    boolean shows(double value) {
        return Double.isFinite(value) && (!log || value > 0);
    }

    Json json() {
        return new Json().put("label", label).put("log", log).put("min", min).put("max", max);
    }
}
