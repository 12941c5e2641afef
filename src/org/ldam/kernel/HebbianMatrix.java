package org.ldam.kernel;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleConsumer;
import org.ldam.core.BadInputException;
import org.ldam.core.Numbers;
import org.ldam.core.Progress;
import org.ldam.kernel.KernelMatrix.Factored;

/**
 * Turns a Hebbian matrix as others store it into ΞᵀΞ/N. Its entries become whole numbers, their levels, and only those
 * are factored, so neither the scale nor the rounding of the file leaves a trace in the kernel.
 *
 * <p>The levels are as small as they can be. If they share a factor t, as when each pattern is there twice, the entries
 * cannot show it, and the scale has to: K is t times the diagonal's level.
 */
final class HebbianMatrix {
    private static final double EVEN_DIAGONAL = 1e-4;

    private final HebbianLattice lattice;
    private final Triangle levels;
    private final double[] values;
    private final boolean restored;
    private final int length;
    private final double squares;
    private final Progress progress;

    private HebbianMatrix(Triangle matrix, HebbianLattice lattice, double[] values, Progress progress) {
        this.lattice = lattice;
        this.levels = matrix.map(lattice::level);
        this.values = values;
        this.restored = matrix.hasZeroDiagonal();
        this.length = matrix.size();
        this.squares = Arrays.stream(levels.squares(progress)).sum();
        this.progress = progress;
    }

    /**
     * Factors a matrix that is not all zero.
     *
     * @param symmetricTo throws if two mirrored entries differed by this much, and so stand for two levels
     */
    static Factored factor(Triangle matrix, Magnitudes magnitudes, DoubleConsumer symmetricTo, Progress progress) {
        requireEvenDiagonal(matrix.diagonal());
        List<HebbianLattice> lattices = magnitudes.complete()
                ? HebbianLattice.candidates(magnitudes, matrix.size(), progress) : List.of();
        for (HebbianLattice lattice : lattices) {
            HebbianMatrix reading = new HebbianMatrix(matrix, lattice, magnitudes.values(), progress);
            Optional<Factored> factored = reading.restored ? reading.withUnknownDiagonal()
                    : reading.withDiagonal((long) lattice.level(matrix.at(0, 0)));
            if (factored.isPresent()) {
                symmetricTo.accept(lattice.unit());
                return factored.get();
            }
        }
        throw BadInputException.of("The matrix is not Hebbian%s", fault(matrix, lattices.isEmpty(), progress));
    }

    private Optional<Factored> withUnknownDiagonal() {
        Optional<Factored> found = ZeroDiagonal.search(levels, squares, this::withDiagonal, progress);
        // At full rank no eigenvalue shows K, but a unit of 1/K does. That trial takes O(N³), so it must be likely.
        long count = Math.round(1 / lattice.unit());
        return found.isEmpty() && count > length && lattice.multipleOf(1.0 / count) == 1
                && closesTriangles(levels.withDiagonal((double) count)) ? withDiagonal(count) : found;
    }

    private Optional<Factored> withDiagonal(long top) {
        if (top < 1 || top % 2 != lattice.parity()) {
            return Optional.empty();
        }
        Triangle whole = levels.withDiagonal((double) top);
        double trace = (double) top * length;
        // The rank is at most K. This bounds K for every reading of the scale, orthogonal patterns included.
        double highestRank = Math.max((double) top * Math.max(2, lattice.multipleOf(1.0 / length)),
                2 * trace * trace / (squares + trace * top));
        return PivotedCholesky.exact(whole, (long) highestRank, progress.part(0, 0.6))
                .flatMap(factor -> scaled(factor, top, closesTriangles(whole)));
    }

    /** Going from entry 0 to i to j and back, each pattern changes its sign an even number of times. */
    private boolean closesTriangles(Triangle whole) {
        double[] first = whole.row(0);
        double[] row = new double[length];
        long seen = 0;
        for (int i = 1; i < length && (seen & 3) == 0; i++) {
            progress.checkCancelled();
            whole.rightOfDiagonal(i, row);
            for (int j = i + 1; j < length; j++) {
                seen |= (long) (3 * first[0] - first[i] - first[j] - row[j]);
            }
        }
        return (seen & 3) == 0;
    }

    /** Chooses t: the least for which the matrix was divided by N, by nothing or by K, or else the least possible. */
    private Optional<Factored> scaled(List<double[]> factor, long top, boolean closes) {
        int rank = factor.size();
        long fewest = (rank + top - 1) / top;
        long least = closes ? fewest : fewest + fewest % 2;
        long byLength = possible(lattice.multipleOf(1.0 / length), least, closes);
        long undivided = possible(lattice.multipleOf(1), least, closes);
        // Any numbers of a few digits lie on some lattice. At full rank only the triangles show that it is Hebbian.
        boolean shown = least == 1 || rank < length;
        boolean byCount = shown && lattice.multipleOf(1.0 / top) == 1;
        if (undivided > 0 && (!byCount || undivided == least) && undivided != byLength) {
            return Optional.of(factored(factor, top, undivided, least, 1, "was not divided by N"));
        }
        if (byLength == least || byLength > 0 && !byCount && (byLength * top < length || rank == length)) {
            return Optional.of(factored(factor, top, byLength, least, 1.0 / length, ""));
        }
        if (byCount) {
            return Optional.of(factored(factor, top, least, least, 1.0 / (top * least), "was divided by K, not by N"));
        }
        double scale = lattice.unit() / least;
        return !shown ? Optional.empty() : Optional.of(factored(factor, top, least, least, scale,
                "was ΞᵀΞ times " + Numbers.text(scale) + ", not divided by N"));
    }

    private static long possible(long multiple, long least, boolean closes) {
        return multiple >= least && (closes || multiple % 2 == 0) ? multiple : 0;
    }

    private Factored factored(List<double[]> factor, long top, long multiple, long least, double scale, String how) {
        long count = top * multiple;
        List<String> notes = new ArrayList<>();
        if (restored) {
            notes.add("The diagonal was zero or empty. It was restored to K/N, with K = " + count + ".");
        }
        if (!how.isEmpty()) {
            notes.add("The matrix " + how + ". It was rescaled to ΞᵀΞ/N, with K = " + count + " and N = " + length
                    + ".");
        }
        double moved = lattice.withUnit(scale * multiple, values).moved();
        if (moved > HebbianLattice.EXACT * values[values.length - 1]) {
            notes.add("The entries were rounded. Each was moved to the nearest value that a Hebbian matrix can hold, "
                    + "by " + Numbers.text(moved) + " at most.");
        }
        if (multiple > least && factor.size() < count) {
            notes.add("The entries are spaced as if each pattern were there " + multiple + " times, so K was taken as "
                    + count + ". If the matrix was scaled instead, divide it by " + multiple + ".");
        } else if (count >= length) {
            notes.add("The matrix holds K = " + count + " patterns of length N = " + length + ". With K ≥ N they are "
                    + "unlikely to be recovered.");
        } else if (factor.size() < count) {
            notes.add("The matrix holds K = " + count + " patterns but has rank " + factor.size() + ", so some are "
                    + "repeated, opposite or otherwise dependent.");
        }
        Spectrum spectrum = Spectra.ofFactor(factor, progress.part(0.6, 1));
        double[] eigenvalues = Arrays.stream(spectrum.eigenvalues()).map(c -> c * multiple / length).toArray();
        return new Factored(Kernel.of(KernelKind.HEBBIAN, spectrum.withEigenvalues(eigenvalues)), notes);
    }

    private static void requireEvenDiagonal(double[] diagonal) {
        for (int i = 0; i < diagonal.length; i++) {
            if (diagonal[i] < 0) {
                throw BadInputException.of("The matrix is not Hebbian: row %d has %s on the diagonal, where ΞᵀΞ/N has "
                        + "K/N. Check its sign.", i + 1, Numbers.text(diagonal[i]));
            }
            if (Math.abs(diagonal[i] - diagonal[0]) > EVEN_DIAGONAL * diagonal[0]) {
                throw BadInputException.of("The matrix is not Hebbian: its diagonal is not constant, with %s in row 1 "
                        + "and %s in row %d. If it is a dreamed kernel or a projector, set its kind to dreamed.",
                        Numbers.text(diagonal[0]), Numbers.text(diagonal[i]), i + 1);
            }
        }
    }

    /** Names an entry if most others, but not it, are whole or are multiples of 1/N. */
    private static String fault(Triangle matrix, boolean noLattice, Progress progress) {
        int size = matrix.size();
        for (int divisor : new int[] {1, size}) {
            long strays = 0;
            String first = "";
            for (int i = 0; i < size; i++) {
                progress.checkCancelled();
                for (int j = i + 1; j < size; j++) {
                    double sum = matrix.at(i, j) * divisor;
                    if (Math.abs(sum - Math.rint(sum)) > 1e-4 && strays++ == 0) {
                        first = ": row " + (i + 1) + ", column " + (j + 1) + " holds " + Numbers.text(matrix.at(i, j));
                    }
                }
            }
            if (strays > 0 && strays < size) {
                return first + ", which is not a sum of signs" + (divisor == 1 ? "" : " divided by N = " + size)
                        + " as most entries are. Mend it.";
            }
        }
        if (noLattice) {
            return ": its entries are not evenly spaced, as sums of K signs are. Write it with more digits, or if it "
                    + "is a dreamed kernel or a projector, set its kind to dreamed.";
        }
        return matrix.hasZeroDiagonal()
                ? ", or K ≥ N: no diagonal makes it ΞᵀΞ of a rank below N. Restore the diagonal, and keep every digit."
                : ": it has negative eigenvalues, or entries that no K patterns of signs give. Check that no entry "
                        + "was changed, and write it with more digits.";
    }
}
