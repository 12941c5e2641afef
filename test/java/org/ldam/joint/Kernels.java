package org.ldam.joint;

import java.util.List;
import org.ldam.core.Progress;
import org.ldam.kernel.Kernel;
import org.ldam.kernel.KernelKind;
import org.ldam.kernel.KernelMatrix;
import org.ldam.patterns.Pattern;

/** Kernels that hold no trace of their patterns, and the means to compare sets of patterns. */
public final class Kernels {
    private Kernels() {
    }

    /** ΞᵀΞ/N, written out entry by entry and read back as a user's matrix would be. */
    public static Kernel asMatrix(List<Pattern> patterns) {
        int length = patterns.get(0).length();
        Pattern[] columns = columns(patterns);
        KernelMatrix matrix = new KernelMatrix(length);
        for (int i = 0; i < length; i++) {
            double[] row = new double[length];
            for (int j = 0; j < length; j++) {
                row[j] = (double) columns[i].dot(columns[j]) / length;
            }
            matrix.addRow(row);
        }
        return matrix.toKernel(KernelKind.HEBBIAN, Progress.NONE).kernel();
    }

    /** Whether the two sets have the same ΞᵀΞ, in whole numbers. */
    public static boolean sameKernel(List<Pattern> first, List<Pattern> second) {
        Pattern[] a = columns(first);
        Pattern[] b = columns(second);
        for (int i = 0; i < a.length; i++) {
            for (int j = 0; j <= i; j++) {
                if (a[i].dot(a[j]) != b[i].dot(b[j])) {
                    return false;
                }
            }
        }
        return true;
    }

    /** The rows without their order and signs; repeats stay. */
    public static List<String> unsigned(List<Pattern> rows) {
        return rows.stream().map(row -> (row.isSet(0) ? row : row.negate()).toString()).sorted().toList();
    }

    private static Pattern[] columns(List<Pattern> patterns) {
        Pattern[] columns = new Pattern[patterns.get(0).length()];
        for (int i = 0; i < columns.length; i++) {
            int column = i;
            columns[i] = Pattern.of(patterns.size(), k -> patterns.get(k).isSet(column));
        }
        return columns;
    }
}
