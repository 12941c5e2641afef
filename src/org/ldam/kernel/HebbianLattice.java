package org.ldam.kernel;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.ldam.core.Limits;
import org.ldam.core.Progress;

/**
 * The values that a Hebbian matrix can hold: unit · (K − 2d), where d counts the patterns in which two entries differ.
 * Moving each entry to the nearest such value undoes the rounding of a text file or of float32.
 *
 * @param slack how far the unit may be from the true one, given the rounding
 * @param parity K mod 2
 * @param moved the furthest that an entry lies from its value
 */
record HebbianLattice(double unit, double slack, int parity, double moved) {
    /** The relative error of sums in double precision. */
    static final double EXACT = 1e-11;
    /** Sums in float32 drift by less than this share of a unit. */
    private static final double DRIFT = 1e-3;
    /** The unit may be this many times finer than the smallest gap between two entries. */
    private static final int FINEST = 256;
    /** Below this N, entries on multiples of 1/N did not land there by rounding. */
    private static final int SHORT = 1000;

    /** The whole number that an entry stands for. */
    double level(double entry) {
        return parity + 2 * Math.rint((entry / unit - parity) / 2) + 0.0;
    }

    /** The whole t ≥ 1 for which the unit is t times the scale, or 0 if there is none. */
    long multipleOf(double scale) {
        double multiple = Math.rint(unit / scale);
        return Math.abs(multiple * scale - unit) <= slack && multiple <= Limits.PATTERNS ? (long) multiple : 0;
    }

    /**
     * The lattices that the entries may lie on, the likeliest first. Rounded numbers also lie exactly on the lattice of
     * their last digit, so the coarsest comes first, and the factoring has the last word.
     */
    static List<HebbianLattice> candidates(Magnitudes magnitudes, int length, Progress progress) {
        double[] values = magnitudes.values();
        double largest = values[values.length - 1];
        double[] exact = Arrays.stream(values).map(value -> EXACT * largest).toArray();
        double[] rounded = Arrays.stream(values).map(value -> magnitudes.rounding(value) + EXACT * largest).toArray();
        List<HebbianLattice> candidates = new ArrayList<>();
        coarsest(values, rounded, DRIFT, progress).ifPresent(candidates::add);
        // With the unit known, rounding can be undone until it is as wide as the lattice's step.
        for (int parity = 0; parity < 2; parity++) {
            HebbianLattice usual = new HebbianLattice(1.0 / length, EXACT / length, parity, 0);
            if (rounded[values.length - 1] < usual.unit && usual.holds(values, rounded)) {
                candidates.add(usual.withMoves(values));
            }
        }
        coarsest(values, exact, 0, progress).ifPresent(fit -> {
            boolean plain = fit.multipleOf(1) > 0 || length < SHORT && fit.multipleOf(1.0 / length) > 0;
            candidates.add(plain ? 0 : candidates.size(), fit);
        });
        List<HebbianLattice> distinct = new ArrayList<>();
        for (HebbianLattice candidate : candidates) {
            if (distinct.stream().noneMatch(kept -> Arrays.stream(values)
                    .allMatch(value -> kept.level(value) == candidate.level(value)))) {
                distinct.add(candidate);
            }
        }
        return distinct;
    }

    /** The same lattice with another unit, which is known to be the true one. */
    HebbianLattice withUnit(double exactUnit, double[] values) {
        return new HebbianLattice(exactUnit, 0, parity, 0).withMoves(values);
    }

    /** Tries the largest entry as 1, 2, 3, … units, while the errors stay within a quarter of the step. */
    private static Optional<HebbianLattice> coarsest(double[] values, double[] errors, double drift,
            Progress progress) {
        int last = values.length - 1;
        double gap = values[last];
        for (int i = 0; i < last; i++) {
            double difference = values[i + 1] - values[i];
            gap = difference > 2 * errors[i + 1] ? Math.min(gap, difference) : gap;
        }
        double most = Math.min(Math.min(Limits.PATTERNS, FINEST * values[last] / gap),
                values[last] / (2 * errors[last]));
        for (int top = 1; top <= most; top++) {
            progress.checkCancelled();
            Optional<HebbianLattice> fit = fit(values, errors, drift, top);
            if (fit.isPresent()) {
                return fit;
            }
        }
        return Optional.empty();
    }

    /** Narrows the range of the unit entry by entry, from the smallest, whose level is the least in doubt. */
    private static Optional<HebbianLattice> fit(double[] values, double[] errors, double drift, int top) {
        int last = values.length - 1;
        double allowance = drift * values[last] / top;
        double low = (values[last] - errors[last] - allowance) / top;
        double high = (values[last] + errors[last] + allowance) / top;
        for (int i = 0; i < last; i++) {
            double level = new HebbianLattice((low + high) / 2, 0, top % 2, 0).level(values[i]);
            double error = errors[i] + allowance;
            if (level > 0) {
                low = Math.max(low, (values[i] - error) / level);
                high = Math.min(high, (values[i] + error) / level);
            }
            if (low > high || level <= 0 && values[i] - level * low > error) {
                return Optional.empty();
            }
        }
        return Optional.of(new HebbianLattice((low + high) / 2, (high - low) / 2, top % 2, 0).withMoves(values));
    }

    private boolean holds(double[] values, double[] errors) {
        for (int i = 0; i < values.length; i++) {
            if (distance(values[i]) > errors[i]) {
                return false;
            }
        }
        return true;
    }

    private HebbianLattice withMoves(double[] values) {
        return new HebbianLattice(unit, slack, parity, Arrays.stream(values).map(this::distance).max().orElseThrow());
    }

    private double distance(double entry) {
        return Math.abs(entry - unit * level(entry));
    }
}
