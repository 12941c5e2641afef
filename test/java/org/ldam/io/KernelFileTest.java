package org.ldam.io;

import static org.ldam.testing.Matrices.assertEntries;
import static org.ldam.testing.Matrices.assertSameBits;
import static org.ldam.testing.Matrices.hebbian;
import static org.ldam.testing.Refusal.assertNoted;
import static org.ldam.testing.Refusal.assertRefused;

import java.util.List;
import java.util.Locale;
import java.util.function.BiFunction;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.junit.Rule;
import org.junit.Test;
import org.junit.rules.TemporaryFolder;
import org.ldam.core.Progress;
import org.ldam.kernel.KernelKind;
import org.ldam.kernel.KernelMatrix.Factored;
import org.ldam.patterns.RandomPatterns;
import org.ldam.testing.Matrices;

public class KernelFileTest {
    /** More rows than the reader samples to find the layout. */
    private static final int N = 210;
    private static final double[][] CLEAN = hebbian(RandomPatterns.rademacher(5, N, 1), N);
    private static final BiFunction<Integer, Integer, String> FULL = (i, j) -> Double.toString(CLEAN[i][j]);

    @Rule
    public final TemporaryFolder folder = new TemporaryFolder();

    @Test
    public void textAndNpyGiveTheMatrix() {
        assertEntries("J", CLEAN, read(text(",", i -> "", FULL)).kernel(), 1e-14);
        assertClean(read(Samples.npy(CLEAN, "<f8", false)));
        assertNoted(assertClean(read(Samples.npy(Matrices.zeroDiagonal(CLEAN), ">f4", true))), "diagonal", "rounded");
    }

    @Test
    public void aSpreadsheetsMatrixIsRead() {
        String rows = text(";", i -> "n" + i + ";", (i, j) -> String.format(Locale.GERMANY, "%.4f", CLEAN[i][j]));
        assertNoted(assertClean(read("Kernel\n" + header(";", j -> "n" + j) + rows)), "title", "header", "row names",
                "decimal marks", "rounded");
    }

    @Test
    public void pandasIndexAndHeaderAreNotEntries() {
        assertClean(read(header(",", Integer::toString) + text(",", i -> i + ",", FULL)));
        assertClean(read(header(",", Integer::toString).substring(1) + text(",", i -> "", FULL)));
    }

    @Test
    public void aTriangleMayHaveEmptyCellsOrNone() {
        for (String blank : new String[] {"", "NA", "0", null}) {
            BiFunction<Integer, Integer, String> lower = (i, j) -> j <= i ? FULL.apply(i, j) : blank;
            BiFunction<Integer, Integer, String> upper = (i, j) -> j >= i ? FULL.apply(i, j) : blank;
            for (BiFunction<Integer, Integer, String> cells : List.of(lower, upper)) {
                String side = cells == lower ? "lower" : "upper";
                assertNoted(assertClean(read(text(",", i -> "", cells))), side);
                assertNoted(assertClean(read(header(",", j -> "n" + j) + text(",", i -> "n" + i + ",", cells))), side);
            }
        }
    }

    @Test
    public void aTriangleWithoutItsDiagonalIsRead() {
        for (String blank : List.of("", "nan")) {
            BiFunction<Integer, Integer, String> lower = (i, j) -> j < i ? FULL.apply(i, j) : blank;
            BiFunction<Integer, Integer, String> upper = (i, j) -> j > i ? FULL.apply(i, j) : blank;
            for (BiFunction<Integer, Integer, String> cells : List.of(lower, upper)) {
                assertNoted(assertClean(read(text(",", i -> "", cells))), "diagonal");
                assertNoted(assertClean(read(header(",", Integer::toString) + text(",", i -> i + ",", cells))),
                        "diagonal");
            }
        }
    }

    @Test
    public void faultsNameTheFileAndThePlace() {
        assertRefused(() -> read("1,-1,1\n1,1,1\n"), "sample: The matrix is not square", "2 rows and 3 columns");
        assertRefused(() -> read("1,0\n0,1,0\n"), "not square", "row 2 has 3 entries");
        assertRefused(() -> read("1\n1\n1\n"), "not square, nor a triangle");
        assertRefused(() -> read("3,1,1\n1,3,1\n1,,3\n"), "row 3, column 2 is missing");
        assertRefused(() -> read("3,1,1\n1,3,inf\n1,1,3\n"), "not finite", "row 2, column 3");
        assertRefused(() -> read(Samples.npy(new double[2][200_000], "|i1", false)), "not square");
        assertRefused(() -> read(Samples.resource("images.npy")), "3 dimensions");
        assertRefused(() -> KernelFile.read(folder.getRoot().toPath(), KernelKind.HEBBIAN, Progress.NONE), "folder");
    }

    /** A null cell is left out, with its delimiter. */
    private static String text(String delimiter, IntFunction<String> name,
            BiFunction<Integer, Integer, @Nullable String> cells) {
        return IntStream.range(0, N).mapToObj(i -> name.apply(i) + IntStream.range(0, N)
                .mapToObj(j -> cells.apply(i, j)).filter(cell -> cell != null).collect(Collectors.joining(delimiter)))
                .collect(Collectors.joining("\n"));
    }

    private static String header(String delimiter, IntFunction<String> name) {
        return IntStream.range(0, N).mapToObj(name).collect(Collectors.joining(delimiter, delimiter, "\n"));
    }

    private static List<String> assertClean(Factored factored) {
        assertSameBits("J", Matrices.factor(CLEAN, KernelKind.HEBBIAN).kernel(), factored.kernel());
        return factored.notes();
    }

    private Factored read(String text) {
        return KernelFile.read(Samples.write(folder.getRoot().toPath(), text), KernelKind.HEBBIAN, Progress.NONE);
    }

    private Factored read(byte[] bytes) {
        return KernelFile.read(Samples.write(folder.getRoot().toPath(), bytes), KernelKind.HEBBIAN, Progress.NONE);
    }
}
