package org.ldam.kernel;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.ldam.core.BadInputException;
import org.ldam.core.Limits;
import org.ldam.core.Numbers;
import org.ldam.core.Progress;

/**
 * Takes an N×N matrix row by row, checks it, and factors it into a kernel. It keeps one triangle: 4N² bytes. The other
 * triangle may be empty or zero throughout, and so may the diagonal.
 */
public final class KernelMatrix {
    /** Mirrored entries may differ by this share of the largest entry, or by their last digit. */
    private static final double SYMMETRY_TOLERANCE = 1e-3;
    /** Beyond these, squares and their sums would overflow or vanish. */
    private static final double LARGEST_ENTRY = 1e60;
    private static final double SMALLEST_MATRIX = 1e-60;

    /** The kernel, and what was undone to get it, in sentences for the user. */
    public record Factored(Kernel kernel, List<String> notes) {
        public Factored {
            notes = List.copyOf(notes);
        }
    }

    /** What has been seen above the diagonal, on it, or below it. */
    private static final class Part {
        private double largest;
        private boolean anyNumber;
        private String firstEmpty = "";

        void see(double[] row, int index, int from, int to) {
            for (int j = from; j < to; j++) {
                double size = Math.abs(row[j]);
                if (size <= LARGEST_ENTRY) {
                    largest = size > largest ? size : largest;
                    anyNumber = true;
                } else if (!Double.isNaN(size)) {
                    throw BadInputException.of("The matrix is not finite, or too large to square: %s holds %s. Mend "
                            + "it.", place(index, j), row[j]);
                } else if (firstEmpty.isEmpty()) {
                    firstEmpty = place(index, j);
                }
            }
        }

        void requireFull() {
            if (!firstEmpty.isEmpty()) {
                throw BadInputException.of("The matrix is not finite: %s is missing or NaN. Fill it; only a whole "
                        + "triangle or the whole diagonal may be empty.", firstEmpty);
            }
        }
    }

    /** The mirrored entries that differ most. */
    private record Mismatch(int row, int column, double below, double above) {
        double size() {
            return Math.abs(below - above);
        }
    }

    private final int size;
    /** Row i holds J_ij for j ≥ i. */
    private final double[][] upper;
    private final Part above = new Part();
    private final Part diagonal = new Part();
    private final Part below = new Part();
    private Mismatch mismatch = new Mismatch(0, 0, 0, 0);
    private int rows;

    /** Refuses at once a size that is past the limit or the heap. */
    public KernelMatrix(int size) {
        if (size < 1) {
            throw new BadInputException("The matrix has no columns. Supply N columns of numbers.");
        }
        Limits.requireAtMost(size, Limits.MATRIX_SIZE, "columns in the matrix");
        Limits.requireHeap(4L * size * size, "a matrix of " + size + "×" + size);
        this.size = size;
        this.upper = new double[size][];
    }

    /** Lets a caller who knows both counts fail before reading. */
    public static void requireSquare(long rowCount, long columnCount) {
        if (rowCount != columnCount) {
            throw notSquare(Long.toString(rowCount), columnCount);
        }
    }

    /** Copies what it needs of the row. NaN is an empty cell. */
    public void addRow(double[] row) {
        if (row.length != size) {
            throw BadInputException.of("The matrix is not square: row %d has %d entries, but there are %d columns.",
                    rows + 1, row.length, size);
        }
        if (rows == size) {
            throw notSquare("more than " + size, size);
        }
        below.see(row, rows, 0, rows);
        diagonal.see(row, rows, rows, rows + 1);
        above.see(row, rows, rows + 1, size);
        upper[rows] = Arrays.copyOfRange(row, rows, size);
        double worst = mismatch.size();
        for (int j = 0; j < rows; j++) {
            double mirrored = upper[j][rows - j];
            if (mirrored != row[j]) {
                if (Math.abs(mirrored - row[j]) > worst) {
                    mismatch = new Mismatch(rows, j, row[j], mirrored);
                    worst = mismatch.size();
                }
                if (Double.isNaN(mirrored) || mirrored == 0 && !Double.isNaN(row[j])) {
                    upper[j][rows - j] = row[j];
                }
            }
        }
        rows++;
    }

    /**
     * Factors the matrix in O(N² + NK²), or O(N²K) if it is rounded and not Hebbian. A Hebbian matrix gives the same
     * bits however it was scaled or rounded, and with or without its diagonal.
     */
    public Factored toKernel(KernelKind kind, Progress progress) {
        requireSquare(rows, size);
        double largest = Math.max(diagonal.largest, Math.max(above.largest, below.largest));
        if (diagonal.anyNumber) {
            diagonal.requireFull();
        }
        if (largest < SMALLEST_MATRIX) {
            throw new BadInputException("The matrix is zero or empty throughout, so it holds no patterns. Check that "
                    + "it was written with enough digits.");
        }
        boolean onlyAbove = below.largest == 0 && (above.largest > 0 || above.anyNumber && !below.anyNumber);
        boolean onlyBelow = above.largest == 0 && (below.largest > 0 || below.anyNumber && !above.anyNumber);
        if (!onlyBelow) {
            above.requireFull();
        }
        if (!onlyAbove) {
            below.requireFull();
        }
        Triangle matrix = new Triangle(upper,
                Arrays.stream(upper).mapToDouble(row -> diagonal.anyNumber ? row[0] : 0).toArray());
        Magnitudes magnitudes = Magnitudes.of(matrix, progress);
        List<String> notes = new ArrayList<>();
        double asymmetry = onlyAbove || onlyBelow ? 0 : mismatch.size();
        if (asymmetry > Math.max(SYMMETRY_TOLERANCE * largest, Math.min(2.01 * magnitudes.rounding(0), largest / 50))) {
            throw notSymmetric();
        }
        if (onlyAbove || onlyBelow) {
            notes.add("Only the " + (onlyAbove ? "upper" : "lower") + " triangle was filled. It was mirrored.");
        }
        Factored factored = kind == KernelKind.HEBBIAN ? HebbianMatrix.factor(matrix, magnitudes, this::symmetricTo,
                progress) : DreamedMatrix.factor(matrix, magnitudes, kind, progress);
        notes.addAll(factored.notes());
        return new Factored(factored.kernel(), notes);
    }

    private void symmetricTo(double tolerance) {
        if (above.largest > 0 && below.largest > 0 && mismatch.size() >= tolerance) {
            throw notSymmetric();
        }
    }

    private BadInputException notSymmetric() {
        return BadInputException.of("The matrix is not symmetric: %s holds %s, but %s holds %s. Make them equal.",
                place(mismatch.row, mismatch.column), Numbers.text(mismatch.below),
                place(mismatch.column, mismatch.row), Numbers.text(mismatch.above));
    }

    private static BadInputException notSquare(String rowCount, long columnCount) {
        return BadInputException.of("The matrix is not square: it has %s rows and %d columns. A kernel has N of each.",
                rowCount, columnCount);
    }

    private static String place(int row, int column) {
        return "row " + (row + 1) + ", column " + (column + 1);
    }
}
