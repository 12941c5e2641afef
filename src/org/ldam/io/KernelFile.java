package org.ldam.io;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.ldam.core.BadInputException;
import org.ldam.core.Progress;
import org.ldam.kernel.KernelKind;
import org.ldam.kernel.KernelMatrix;

/** A kernel as an N×N matrix in a text file or a .npy file. */
public final class KernelFile {
    private KernelFile() {
    }

    public static KernelMatrix.Factored read(Path file, KernelKind kind, Progress progress) {
        return read(file, kind, TextLayout.AUTO, progress);
    }

    public static KernelMatrix.Factored read(Path file, KernelKind kind, TextLayout layout, Progress progress) {
        return RowFile.read(file, layout, progress.part(0, 0.6), rows -> {
            KernelMatrix matrix = null;
            for (double[] row = rows.next(); row != null; row = rows.next()) {
                matrix = matrix == null ? new KernelMatrix(row.length) : matrix;
                matrix.addRow(row);
            }
            if (matrix == null) {
                throw new BadInputException("The file is empty.");
            }
            KernelMatrix.Factored factored = matrix.toKernel(kind, progress.part(0.6, 1));
            List<String> notes = new ArrayList<>(rows.notes());
            notes.addAll(factored.notes());
            return new KernelMatrix.Factored(factored.kernel(), notes);
        });
    }
}
