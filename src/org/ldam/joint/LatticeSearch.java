package org.ldam.joint;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.apache.commons.rng.UniformRandomProvider;
import org.ldam.core.Stage;
import org.ldam.kernel.Vectors;
import org.ldam.patterns.Pattern;

/**
 * Finds patterns as the unit vectors of the lattice that W's columns generate, which is as a rule a rotation of the
 * whole-number lattice with one axis for each pattern. Whichever sign matrix lies behind J, a vector of that lattice
 * has whole coordinates in its frame, so a unit vector is an axis: the pattern belongs to every factorisation of J.
 *
 * <p>The basis is reduced in ever wider windows. Now and then a larger sieve hunts for unit vectors, and
 * each one found is split off, which makes the rest easier.
 */
final class LatticeSearch {
    private static final int FIRST_BLOCK = 10;
    private static final int TOURS = 16;
    private static final int FIRST_WIDTH = 50;
    private static final int LARGEST_WIDTH = 80;
    private static final int PASSES_PER_WIDTH = 4;
    /** A hunt sieves this many more coordinates than a window, and so costs about as much as the passes before it. */
    private static final int HUNT_BEYOND = 10;
    /** The rows before a hunt's own in which the sieve rounds its sums, to discard nearly all of them cheaply. */
    private static final int SCREENING_ROWS = 16;
    private static final double UNIT = 1e-3;

    private final Remainder remainder;
    private final Lattice lattice;
    private final int threads;
    private final Budget budget;
    private final List<Pattern> proven = new ArrayList<>();

    /**
     * What the search found.
     *
     * @param proven patterns that every factorisation holds
     * @param rest what became of the others
     */
    record Result(List<Pattern> proven, Entangled.Solution rest) {
    }

    private LatticeSearch(Remainder remainder, Lattice lattice, int threads, Budget budget) {
        this.threads = threads;
        this.remainder = remainder;
        this.lattice = lattice;
        this.budget = budget;
    }

    static Result run(Remainder remainder, long seed, int threads, Budget budget) {
        Optional<Lattice> lattice = ColumnLattice.of(remainder, Stage.LATTICE.stream(seed, 0), threads, budget);
        return lattice.isEmpty() ? new Result(List.of(), Entangled.Solution.NONE)
                : new LatticeSearch(remainder, lattice.get(), threads, budget).search(seed);
    }

    private Result search(long seed) {
        // A coarser lattice lacks some axes. Its dual holds them all, or their shadows if the patterns are dependent.
        boolean coarse = lattice.logVolume() > 0.1;
        if (coarse) {
            lattice.dualise();
        }
        int width = FIRST_WIDTH;
        int idle = 0;
        for (int pass = 0; lattice.size() > 0 && lattice.isSound() && !budget.isSpent(); pass++) {
            int before = lattice.size();
            Lattice.Pass done = pass < TOURS ? lattice.tour(pass, Math.min(Window.LARGEST_TOUR, FIRST_BLOCK + pass))
                    : lattice.sieve(pass, width, seed, budget.nodesLeft());
            budget.spendNodes(Budget.NODES_PER_STEP + done.nodes());
            splitOff(unitRows());
            if (lattice.size() == before && pass > TOURS && pass % Lattice.PHASES == 0) {
                splitOff(hunt(Window.sieved(width) + HUNT_BEYOND, Stage.LATTICE.stream(seed, pass)));
            }
            idle = lattice.size() < before ? 0 : idle + 1;
            if (coarse && idle >= 2 && (!done.moved() || idle >= TOURS && isExhausted(width))) {
                break;
            }
            boolean widens = pass > TOURS && idle >= Lattice.PHASES && pass % PASSES_PER_WIDTH == 0;
            width = Math.max(FIRST_WIDTH, Math.min(LARGEST_WIDTH, width + (widens ? 2 : lattice.size() - before)));
        }
        boolean solvable = coarse && lattice.size() > 0 && lattice.isSound();
        return new Result(proven, solvable
                ? Entangled.solve(remainder, lattice, remainder.count() - proven.size(), budget)
                : Entangled.Solution.NONE);
    }

    /** Whether more reduction is in vain: one window covers the lattice, or unit vectors are not its shortest. */
    private boolean isExhausted(int width) {
        int size = lattice.size();
        return size <= width || new Enumeration(lattice.triangle(), 0, size).heuristic()[size] < 1;
    }

    private List<double[]> unitRows() {
        double[][] rows = lattice.triangle();
        return IntStream.range(0, rows.length).filter(i -> isUnit(Vectors.dot(rows[i], rows[i]))).mapToObj(i -> {
            double[] x = new double[rows.length];
            x[i] = 1;
            return x;
        }).toList();
    }

    private static boolean isUnit(double squaredLength) {
        return Math.abs(squaredLength - 1) < UNIT;
    }

    /**
     * An axis has about d/K of its squared length in the last d coordinates, and the best of K axes has much less. So a
     * sieve of those coordinates meets it long before a reduced basis would hold it, and rounding gives the rest.
     */
    private List<double[]> hunt(int dimension, UniformRandomProvider random) {
        int size = lattice.size();
        int width = dimension + SCREENING_ROWS;
        if (width > size) {
            return List.of();
        }
        double[][] rows = lattice.triangle();
        Sieve sieve = new Sieve(Window.block(rows, size - width, size), (width - Math.sqrt(width)) / size, random,
                budget.silent());
        List<double[]> units = new ArrayList<>();
        for (float[] tail : sieve.run(dimension, budget.nodesLeft(), threads)) {
            budget.silent().checkCancelled();
            double[] x = new double[size];
            double[] y = new double[size];
            double square = 0;
            for (int j = size - 1; j >= 0 && square < 1 + UNIT; j--) {
                x[j] = j >= size - width ? tail[j - size + width] : -Math.rint(y[j] / rows[j][j]);
                Vectors.addScaled(y, x[j], rows[j]);
                square += y[j] * y[j];
            }
            if (isUnit(square)) {
                units.add(x);
            }
        }
        budget.spendNodes(sieve.nodes());
        return units;
    }

    /** Splits off the unit vectors that are patterns and lie in the columns' lattice. */
    private void splitOff(List<double[]> units) {
        List<double[]> axes = units.stream().filter(this::isAxis).toList();
        if (!axes.isEmpty()) {
            lattice.splitOff(axes).forEach(y -> proven.add(remainder.signsAt(y).orElseThrow()));
        }
    }

    private boolean isAxis(double[] x) {
        budget.silent().checkCancelled();
        double[] framed = new double[x.length];
        for (int j = 0; j < x.length; j++) {
            Vectors.addScaled(framed, x[j], lattice.triangle()[j]);
        }
        for (double[] row : lattice.triangle()) {
            double product = Vectors.dot(row, framed);
            if (Math.abs(product - Math.rint(product)) > 1e-3) {
                return false;
            }
        }
        return remainder.signsAt(lattice.coordinates(x)).isPresent();
    }
}
