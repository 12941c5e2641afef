package org.ldam.kernel;

import java.util.Arrays;
import java.util.List;
import org.ldam.core.BadInputException;
import org.ldam.core.Numbers;
import org.ldam.core.Progress;

/** Takes an N×N matrix row by row, checks it, and factors it into a kernel. It keeps one triangle: 4N² bytes. */
public final class KernelMatrix {
    /** Mirrored entries may differ by this share of the diagonal, which allows for rounding. */
    private static final double SYMMETRY_TOLERANCE = 1e-3;

    /** The kernel, and what was undone to get it. */
    public record Factored(Kernel kernel, List<String> notes) {
        public Factored {
            notes = List.copyOf(notes);
        }
    }

    private final int size;
    /** Row i holds J_ij for j ≥ i. */
    private final double[][] upper;
    private int rows;

    public KernelMatrix(int size) {
        if (size < 1) {
            throw new BadInputException("The matrix has no columns. Supply N columns of numbers.");
        }
        this.size = size;
        this.upper = new double[size][];
    }

    public void addRow(double[] row) {
        if (row.length != size) {
            throw BadInputException.of("Row %d has %d entries, but the matrix has %d columns.", rows + 1, row.length,
                    size);
        }
        if (rows == size) {
            throw notSquare("more than " + size);
        }
        for (int j = 0; j < size; j++) {
            if (!Double.isFinite(row[j])) {
                throw BadInputException.of("The matrix is not finite: row %d, column %d holds %s.", rows + 1, j + 1,
                        row[j]);
            }
        }
        upper[rows] = Arrays.copyOfRange(row, rows, size);
        for (int j = 0; j < rows; j++) {
            double mirrored = upper[j][rows - j];
            double scale = Math.max(Math.abs(mirrored), Math.max(upper[j][0], row[rows]));
            if (Math.abs(mirrored - row[j]) > SYMMETRY_TOLERANCE * scale) {
                throw BadInputException.of("The matrix is not symmetric: row %d, column %d holds %s, but row %d, "
                        + "column %d holds %s.", rows + 1, j + 1, Numbers.text(row[j]), j + 1, rows + 1,
                        Numbers.text(mirrored));
            }
        }
        rows++;
    }

    /** Factors the matrix in O(N² + NK²). */
    public Factored toKernel(KernelKind kind, Progress progress) {
        if (rows != size) {
            throw notSquare(Integer.toString(rows));
        }
        if (Arrays.stream(upper).allMatch(row -> row[0] == 0)) {
            throw new BadInputException("The matrix has a zero diagonal. Restore it: a Hebbian matrix has K/N there.");
        }
        if (kind == KernelKind.HEBBIAN) {
            HebbianLattice.snap(upper, progress.part(0, 0.2));
        }
        Spectrum spectrum = Spectra.ofFactor(PivotedCholesky.factor(upper, progress.part(0.2, 0.7)),
                progress.part(0.7, 1));
        return new Factored(Kernel.of(kind, spectrum), List.of());
    }

    private BadInputException notSquare(String rowCount) {
        return BadInputException.of("The matrix is not square: it has %s rows and %d columns. A kernel has N of each.",
                rowCount, size);
    }
}
