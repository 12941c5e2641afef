package org.ldam.joint;

import java.util.Arrays;
import java.util.Optional;
import org.apache.commons.rng.UniformRandomProvider;
import org.ldam.kernel.Vectors;

/**
 * Finds a basis of the lattice that W's columns generate. In the patterns' own frame a column is K signs, so half the
 * sum of two columns is K whole numbers; with a few more columns than patterns, these generate all such vectors.
 *
 * <p>The pivot columns alone generate a far coarser lattice. Each step swaps one row for a column's offset from the
 * lattice so far, which at least halves the cell, and reduces the basis to keep it within double precision.
 */
final class ColumnLattice {
    /** A coordinate this near a whole number is taken for one. */
    private static final double WHOLE = 2e-3;
    private static final double TOO_NEAR = 0.25;
    /** The offsets among which a step chooses the one that shrinks the cell most. */
    private static final int CHOICES = 48;

    private final Remainder remainder;
    private final double[] anchor;
    private int next;

    /** A generator less the rows in {@code multiples}, which leaves {@code share} of that row and none of the later. */
    @SuppressWarnings("ArrayRecordComponent") // Never compared or shared.
    private record Offset(double[] generator, double[] multiples, int row, double share) {
        boolean beats(Offset other) {
            return row > other.row || row == other.row && share < other.share;
        }
    }

    private ColumnLattice(Remainder remainder, UniformRandomProvider random) {
        this.remainder = remainder;
        this.next = random.nextInt(remainder.length());
        this.anchor = remainder.column(next);
    }

    /** Empty if the budget or the precision runs out first. */
    static Optional<Lattice> of(Remainder remainder, UniformRandomProvider random, int threads, Budget budget) {
        ColumnLattice columns = new ColumnLattice(remainder, random);
        double[][] triangle = remainder.triangle();
        double[][] products = new double[remainder.rank()][remainder.rank()];
        int[] first = columns.closeColumns(budget);
        for (int k = 0; k < products.length; k++) {
            double[] generator = columns.generator(first[k]);
            double[] row = products[k];
            for (int j = 0; j < row.length; j++) {
                Vectors.addScaled(row, generator[j], triangle[j]);
            }
            Arrays.setAll(row, j -> Math.rint(row[j]));
        }
        Lattice lattice = new Lattice(triangle, products, threads, budget.silent());
        // No lattice of whole vectors has a cell below 1, so a smaller one means that precision has failed.
        for (int pass = 0; !budget.isSpent() && lattice.isSound() && lattice.logVolume() > -0.1; pass++) {
            lattice.tour(pass, 2);
            budget.spendStep();
            Optional<Offset> offset = columns.bestOffset(lattice, budget);
            if (offset.isEmpty()) {
                return Optional.of(lattice).filter(Lattice::isSound);
            }
            lattice.replace(offset.get().row(), offset.get().generator(), offset.get().multiples());
        }
        return Optional.empty();
    }

    /**
     * Independent columns, from the anchor on, each the nearest to the span of those before it. The first rows outlast
     * the reduction, and the volume that they do not take goes to the last rows, where it makes the axes stand out.
     */
    private int[] closeColumns(Budget budget) {
        double[][] rest = new double[remainder.length()][];
        Arrays.setAll(rest, remainder::column);
        int[] chosen = new int[remainder.rank()];
        chosen[0] = next;
        for (int k = 1; k < chosen.length; k++) {
            budget.silent().checkCancelled();
            double[] last = rest[chosen[k - 1]].clone();
            double square = Vectors.dot(last, last);
            double least = Double.POSITIVE_INFINITY;
            for (int i = 0; i < rest.length; i++) {
                Vectors.addScaled(rest[i], -Vectors.dot(rest[i], last) / square, last);
                double distance = Vectors.dot(rest[i], rest[i]);
                // A column too near would cost precision, so it ranks behind the others, and the nearer the worse.
                double rank = distance > TOO_NEAR ? distance : remainder.count() / distance;
                if (rank < least) {
                    least = rank;
                    chosen[k] = i;
                }
            }
        }
        return chosen;
    }

    private double[] generator(int i) {
        double[] column = remainder.column(i);
        Arrays.setAll(column, k -> (column[k] + anchor[k]) / 2);
        return column;
    }

    /** Empty if every column lies in the lattice. */
    private Optional<Offset> bestOffset(Lattice lattice, Budget budget) {
        Optional<Offset> best = Optional.empty();
        int seen = 0;
        boolean finest = lattice.logVolume() < 0.1;
        for (int tried = 0; tried < remainder.length() && seen < CHOICES && !finest; tried++) {
            budget.silent().checkCancelled();
            next = (next + 1) % remainder.length();
            Optional<Offset> offset = offset(lattice, generator(next));
            if (offset.isPresent()) {
                seen++;
                best = best.isEmpty() || offset.get().beats(best.get()) ? offset : best;
            }
        }
        return best;
    }

    /** Babai's nearest plane, down to the last row of which the generator holds no whole multiple. */
    private static Optional<Offset> offset(Lattice lattice, double[] generator) {
        double[] rest = lattice.inFrame(generator);
        double[] multiples = new double[rest.length];
        for (int j = rest.length - 1; j >= 0; j--) {
            double[] row = lattice.triangle()[j];
            multiples[j] = Math.rint(rest[j] / row[j]);
            Vectors.addScaled(rest, -multiples[j], row);
            double share = Math.abs(rest[j] / row[j]);
            if (share > WHOLE) {
                return Optional.of(new Offset(generator, multiples, j, share));
            }
        }
        return Optional.empty();
    }
}
