package org.ldam.kernel;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.LongFunction;
import org.ldam.core.Limits;
import org.ldam.core.Progress;

/**
 * Finds K from ΞᵀΞ − K·I. Any block of more than K rows and the same columns is singular with its true diagonal, so
 * without it its smallest eigenvalue is −K. Doubling the block finds one in O(K³).
 */
final class ZeroDiagonal {
    private static final int FIRST_BLOCK = 32;
    /** A matrix up to this size is searched to the end. */
    private static final int SMALL = 512;
    private static final double WHOLE = 1e-6;

    private ZeroDiagonal() {
    }

    /**
     * The first result of a trial of each K that a block suggests.
     *
     * @param squares the sum of the squares of all the entries
     */
    static <T> Optional<T> search(Triangle levels, double squares, LongFunction<Optional<T>> trial, Progress progress) {
        int size = levels.size();
        double highest = size <= SMALL ? size : highestCount(size, squares);
        long tried = 0;
        for (int block = Math.min(size, FIRST_BLOCK);; block = Math.min(size, 2 * block)) {
            double count = -smallestEigenvalue(levels, block, progress);
            if (Math.abs(count - Math.rint(count)) < WHOLE && Math.round(count) > tried) {
                tried = Math.round(count);
                Optional<T> result = trial.apply(tried);
                if (result.isPresent()) {
                    return result;
                }
            }
            if (block == size || block > 2 * highest) {
                return Optional.empty();
            }
        }
    }

    /**
     * ‖ΞᵀΞ‖² = ‖ΞΞᵀ‖² ≥ KN², so the squares off the diagonal sum to KN(N − K) or more. That bounds a K below N/2, and
     * saves a matrix that is not Hebbian from a search in O(N³).
     */
    private static double highestCount(double size, double squares) {
        double discriminant = size * size - 4 * squares / size;
        return discriminant < 0 ? size : Math.max(SMALL / 4.0, (size - Math.sqrt(discriminant)) / 2);
    }

    private static double smallestEigenvalue(Triangle levels, int block, Progress progress) {
        long size = levels.size();
        Limits.requireHeap(4 * size * size + 4L * Double.BYTES * block * block,
                "restoring the diagonal of a matrix whose rank is above " + block / 2);
        double[][] entries = new double[block][block];
        for (int a = 0; a < block; a++) {
            progress.checkCancelled();
            int i = (int) (a * size / block);
            Arrays.setAll(entries[a], b -> levels.at(i, (int) (b * size / block)));
        }
        return SymmetricEigen.of(entries, progress).values()[block - 1];
    }
}
