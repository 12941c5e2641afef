package org.ldam.joint;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.ldam.core.Parallel;
import org.ldam.core.Stage;
import org.ldam.kernel.Vectors;
import org.ldam.patterns.Pattern;

/**
 * Finds patterns as the unit vectors of the lattice that W's columns generate, which is as a rule a rotation of the
 * whole-number lattice with one axis for each pattern. Whichever sign matrix lies behind J, a vector of that lattice
 * has whole coordinates in its frame, so a unit vector is an axis: the pattern belongs to every factorisation of J.
 *
 * <p>The basis is reduced with ever larger blocks. After each pass a pruned enumeration hunts for unit vectors, and
 * each one found is split off, which makes the rest easier.
 */
final class LatticeSearch {
    private static final int FIRST_BLOCK = 10;
    private static final int LARGEST_BLOCK = 64;
    private static final int PASSES_PER_BLOCK = 2;
    /** A hunt is cut into this many shares whatever the number of threads, so that its result is always the same. */
    private static final int SHARES = 16;
    private static final long SMALLEST_HUNT = 100_000;

    private final Remainder remainder;
    private final Lattice lattice;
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

    private record Share(List<double[]> units, long nodes) {
    }

    private LatticeSearch(Remainder remainder, Lattice lattice, Budget budget) {
        this.remainder = remainder;
        this.lattice = lattice;
        this.budget = budget;
    }

    static Result run(Remainder remainder, long seed, int threads, Budget budget) {
        Optional<Lattice> lattice = ColumnLattice.of(remainder, Stage.LATTICE.stream(seed, 0), threads, budget);
        return lattice.isEmpty() ? new Result(List.of(), Entangled.Solution.NONE)
                : new LatticeSearch(remainder, lattice.get(), budget).search();
    }

    private Result search() {
        // A coarser lattice lacks some axes. Its dual holds them all, or their shadows if the patterns are dependent.
        boolean coarse = lattice.logVolume() > 0.1;
        if (coarse) {
            lattice.dualise();
        }
        int block = FIRST_BLOCK;
        int idle = 0;
        for (int pass = 0; lattice.size() > 0 && lattice.isSound() && !budget.isSpent(); pass++) {
            Lattice.Pass done = lattice.pass(pass, block, budget.nodesLeft());
            budget.spendNodes(Budget.NODES_PER_STEP + done.nodes());
            boolean found = splitOff(unitRows()) || splitOff(hunt(Math.max(SMALLEST_HUNT, done.nodes())));
            idle = found ? 0 : idle + 1;
            if (coarse && idle >= 2 && (!done.moved() || block > lattice.size() || isCrowded() && idle >= 8)) {
                break;
            }
            if (idle > 0 && idle % PASSES_PER_BLOCK == 0) {
                block = Math.min(LARGEST_BLOCK, block + 2);
            }
        }
        boolean solvable = coarse && lattice.size() > 0 && lattice.isSound();
        return new Result(proven, solvable
                ? Entangled.solve(remainder, lattice, remainder.count() - proven.size(), budget)
                : Entangled.Solution.NONE);
    }

    /** Whether unit vectors are no longer the lattice's unusually short ones, so that more reduction is in vain. */
    private boolean isCrowded() {
        return new Enumeration(lattice.triangle(), 0, lattice.size()).radiiHolding(0)[lattice.size()] < 1;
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
        return Math.abs(squaredLength - 1) < 1e-3;
    }

    /**
     * An axis has about d/K of its squared length in the last d coordinates, and of K axes one has much less. So each
     * level gets the widest bound that its share of the nodes allows, and never more than an axis could need.
     */
    private List<double[]> hunt(long nodes) {
        int size = lattice.size();
        Enumeration enumeration = new Enumeration(lattice.triangle(), 0, size);
        double[] affordable = enumeration.radiiHolding(StrictMath.log((double) nodes));
        double[] bounds = new double[size];
        double bound = 1 + 1e-3;
        for (int k = 0; k < size; k++) {
            int depth = size - k;
            bound = Math.min(bound, Math.min(affordable[depth], (depth + 2 * Math.sqrt(2.0 * depth)) / size));
            bounds[k] = bound;
        }
        long limit = Math.min(4 * nodes, budget.nodesLeft()) / SHARES;
        List<Share> shares = Parallel.map(SHARES, lattice.threadsToUse(), share -> {
            List<double[]> units = new ArrayList<>();
            long visited = enumeration.runShare(bounds, limit, share, SHARES, (x, length) -> {
                if (isUnit(length) && units.size() < size) {
                    units.add(x.clone());
                }
            }, budget.silent());
            return new Share(units, visited);
        });
        budget.spendNodes(shares.stream().mapToLong(Share::nodes).sum());
        return shares.stream().flatMap(share -> share.units().stream()).toList();
    }

    /** Splits off the unit vectors that are patterns and lie in the columns' lattice. Returns whether any were. */
    private boolean splitOff(List<double[]> units) {
        List<double[]> axes = units.stream().filter(this::isAxis).toList();
        if (axes.isEmpty()) {
            return false;
        }
        List<double[]> split = lattice.splitOff(axes);
        split.forEach(y -> proven.add(remainder.signsAt(y).orElseThrow()));
        return !split.isEmpty();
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
