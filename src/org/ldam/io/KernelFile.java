package org.ldam.io;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Objects;
import org.ldam.core.BadInputException;
import org.ldam.core.Limits;
import org.ldam.core.Progress;
import org.ldam.kernel.KernelKind;
import org.ldam.kernel.KernelMatrix;

/** A kernel as an N×N matrix in a text file or a .npy file. */
public final class KernelFile {
    private static final double READING_SHARE = 0.6;

    private KernelFile() {
    }

    public static KernelMatrix.Factored read(Path file, KernelKind kind, Progress progress) {
        return read(file, kind, TextLayout.AUTO, progress);
    }

    /** Streams the file into a {@link KernelMatrix}. The rows of a triangle may leave out their empty cells. */
    public static KernelMatrix.Factored read(Path file, KernelKind kind, TextLayout layout, Progress progress) {
        return RowFile.read(file, layout, Expected.MATRIX, progress.part(0, READING_SHARE), rows -> {
            KernelMatrix.Factored factored = matrix(rows, progress).toKernel(kind, progress.part(READING_SHARE, 1));
            List<String> notes = new ArrayList<>(rows.notes());
            notes.addAll(factored.notes());
            return new KernelMatrix.Factored(factored.kernel(), notes);
        });
    }

    private static KernelMatrix matrix(Rows rows, Progress progress) throws IOException {
        if (rows.shape().isPresent()) {
            throw new BadInputException("The array has 3 dimensions. A kernel has 2: N rows and N columns.");
        }
        double[] first = Objects.requireNonNull(rows.next());
        if (rows.count().isPresent()) {
            KernelMatrix.requireSquare(rows.count().getAsLong(), first.length);
        }
        return first.length == 1 ? lowerTriangle(first, rows, progress) : fromFullFirstRow(first, rows);
    }

    private static KernelMatrix fromFullFirstRow(double[] first, Rows rows) throws IOException {
        int size = Math.max(first.length, rows.columnNames().size());
        boolean withoutDiagonal = size > 1 && first.length > 0 && Double.isNaN(first[0]);
        KernelMatrix matrix = new KernelMatrix(size);
        boolean flushLeft = false;
        int added = 0;
        for (double[] row = first; row != null; row = rows.next()) {
            // An upper triangle whose rows begin at the diagonal, with nothing before it.
            flushLeft |= added == 1 && row.length == size - 1 && !withoutDiagonal;
            if (row.length > size || flushLeft && added < size && row.length != size - added) {
                throw BadInputException.of("The matrix is not square: row %s has %d entries, but %s has %d. Give "
                        + "every row N entries.", rows.rowPlace(), row.length, flushLeft ? "row 2" : "the first",
                        flushLeft ? size - 1 : size);
            }
            matrix.addRow(padded(row, flushLeft ? size - row.length : 0, size));
            added++;
        }
        if (withoutDiagonal && added == size - 1) {
            // The last row of such an upper triangle is empty, and was skipped as a blank line.
            matrix.addRow(padded(new double[0], 0, size));
        }
        return matrix;
    }

    /** N is known only at the last row, so the rows wait until then. */
    private static KernelMatrix lowerTriangle(double[] first, Rows rows, Progress progress) throws IOException {
        Deque<double[]> waiting = new ArrayDeque<>();
        for (double[] row = first; row != null; row = rows.next()) {
            long size = waiting.size() + 1L;
            if (row.length != size) {
                throw BadInputException.of("The matrix is not square, nor a triangle: row %s has %d entries, and the "
                        + "first has 1. Give every row N entries.", rows.rowPlace(), row.length);
            }
            Limits.requireHeap(6 * size * size, "a triangle of " + size + " rows or more");
            waiting.add(row.clone());
        }
        // No diagonal has a negative entry, or zeros among others. Such rows stop short of it, and the first is empty.
        DoubleSummaryStatistics ends = waiting.stream().mapToDouble(row -> row[row.length - 1]).summaryStatistics();
        if (waiting.size() > 1 && (ends.getMin() < 0 || ends.getMin() == 0 && ends.getMax() > 0)) {
            waiting.addFirst(new double[0]);
        }
        int size = waiting.size();
        KernelMatrix matrix = new KernelMatrix(size);
        while (!waiting.isEmpty()) {
            progress.checkCancelled();
            matrix.addRow(padded(waiting.remove(), 0, size));
        }
        return matrix;
    }

    private static double[] padded(double[] row, int offset, int size) {
        if (row.length == size) {
            return row;
        }
        double[] full = new double[size];
        Arrays.fill(full, Double.NaN);
        System.arraycopy(row, 0, full, offset, row.length);
        return full;
    }
}
