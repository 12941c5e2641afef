package org.ldam.kernel;

import static org.junit.Assert.assertArrayEquals;
import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertThrows;
import static org.ldam.testing.Matrices.assertEntries;
import static org.ldam.testing.Matrices.assertSameBits;
import static org.ldam.testing.Matrices.change;
import static org.ldam.testing.Matrices.hebbian;
import static org.ldam.testing.Matrices.map;
import static org.ldam.testing.Matrices.zeroDiagonal;
import static org.ldam.testing.Refusal.assertNoted;
import static org.ldam.testing.Refusal.assertRefused;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.concurrent.CancellationException;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.junit.Test;
import org.junit.experimental.categories.Category;
import org.ldam.core.Progress;
import org.ldam.kernel.KernelMatrix.Factored;
import org.ldam.patterns.Pattern;
import org.ldam.patterns.RandomPatterns;
import org.ldam.testing.Matrices;
import org.ldam.testing.PaperSize;

public class KernelMatrixTest {
    private static final int N = 90;
    private static final List<Pattern> PATTERNS = RandomPatterns.rademacher(7, N, 1);
    private static final double[][] CLEAN = hebbian(PATTERNS, N);
    private static final double NAN = Double.NaN;

    @Test
    public void aCleanMatrixComesBackWithNoNotes() {
        Factored factored = factor(CLEAN);
        assertEntries("J", CLEAN, factored.kernel(), 1e-14);
        assertEquals(7, factored.kernel().spectrum(Progress.NONE).rank());
        assertEquals(List.of(), factored.notes());
    }

    @Test
    public void aZeroedOrEmptyDiagonalIsRestored() {
        assertUndone(zeroDiagonal(CLEAN), "diagonal was zero", "K = 7");
        assertUndone(change(CLEAN, (i, j, entry) -> i == j ? NAN : entry), "diagonal was zero or empty");
    }

    @Test
    public void anotherScaleIsUndone() {
        assertUndone(hebbian(PATTERNS, 1), "not divided by N", "K = 7");
        assertUndone(hebbian(PATTERNS, 7), "divided by K", "K = 7");
        assertUndone(hebbian(PATTERNS, Math.sqrt(N)), "times 0.105409");
    }

    @Test
    public void roundingIsUndone() {
        assertUndone(map(CLEAN, Matrices::fourDecimals), "rounded");
        assertUndone(map(CLEAN, Matrices::fourDigits), "rounded");
        assertUndone(map(CLEAN, entry -> (float) entry), "rounded");
    }

    @Test
    public void sumsThatDriftedInFloat32AreUndone() {
        assertUndone(change(CLEAN, (i, j, entry) -> {
            float sum = 0;
            for (Pattern pattern : PATTERNS) {
                sum += (float) (pattern.sign(i) * pattern.sign(j)) / N;
            }
            return sum;
        }), "rounded");
    }

    @Test
    public void oneTriangleIsMirrored() {
        for (double blank : new double[] {0, NAN}) {
            assertUndone(change(CLEAN, (i, j, entry) -> j >= i ? entry : blank), "upper triangle");
            assertUndone(change(CLEAN, (i, j, entry) -> j <= i ? entry : blank), "lower triangle");
            assertUndone(change(CLEAN, (i, j, entry) -> j > i ? entry : blank), "upper triangle", "diagonal");
        }
    }

    @Test
    public void everyMixOfHabitsGivesTheBitsOfTheCleanMatrix() {
        List<DoubleUnaryOperator> roundings = List.of(entry -> entry, entry -> (float) entry, Matrices::fourDecimals,
                Matrices::fourDigits, entry -> (float) Matrices.fourDecimals(entry));
        for (int seed = 0; seed < Integer.getInteger("ldam.matrices", 150); seed++) {
            Random random = new Random(seed);
            int length = 40 + random.nextInt(90);
            int count = 1 + random.nextInt(random.nextBoolean() ? 6 : length * 3 / 4);
            List<Pattern> patterns = new RandomPatterns(length, random.nextInt(2) * 0.3, random.nextInt(2) * 0.2, seed)
                    .first(count);
            double[][] clean = hebbian(patterns, length);
            int divisor = new int[] {length, count, 1}[random.nextInt(3)];
            int rounding = random.nextInt(roundings.size());
            boolean zeroed = random.nextBoolean();
            int emptySide = random.nextInt(3) - 1;
            double blank = random.nextBoolean() ? 0 : NAN;
            double[][] stored = change(map(hebbian(patterns, divisor), roundings.get(rounding)), (i, j, entry) ->
                    i == j ? (zeroed ? 0 : entry) : Integer.signum(i - j) == emptySide ? blank : entry);
            String what = "seed " + seed + ": N=" + length + " K=" + count + " /" + divisor + " rounding " + rounding;
            Kernel kernel = factor(stored).kernel();
            assertEntries(what, clean, kernel, 1e-12);
            assertSameBits(what, factor(clean).kernel(), kernel);
        }
    }

    @Test
    public void aDivisorKThatDividesNIsNotTakenForN() {
        List<Pattern> patterns = RandomPatterns.rademacher(10, 100, 2);
        Factored factored = factor(hebbian(patterns, 10));
        assertEntries("J", hebbian(patterns, 100), factored.kernel(), 1e-13);
        assertNoted(factored.notes(), "divided by K", "K = 10 ");
    }

    @Test
    public void repeatedAndOppositePatternsKeepTheirWeight() {
        List<Pattern> patterns = new ArrayList<>(PATTERNS);
        patterns.addAll(List.of(PATTERNS.get(0), PATTERNS.get(1).negate(), Pattern.of(N, i -> true)));
        for (int divisor : new int[] {N, 10, 1}) {
            Factored factored = factor(zeroDiagonal(hebbian(patterns, divisor)));
            assertEntries("J", hebbian(patterns, N), factored.kernel(), 1e-13);
            assertNoted(factored.notes(), "K = 10 patterns but has rank 8");
        }
    }

    @Test
    public void aSetThatIsThereTwiceIsKeptAndNoted() {
        double[][] doubled = map(CLEAN, entry -> 2 * entry);
        Factored factored = factor(doubled);
        assertEntries("J", doubled, factored.kernel(), 1e-13);
        assertNoted(factored.notes(), "there 2 times", "taken as 14");
    }

    @Test
    public void orthogonalPatternsAreCountedByTheirRank() {
        for (int count : new int[] {8, 64}) {
            List<Pattern> walsh = IntStream.range(0, count)
                    .mapToObj(k -> Pattern.of(64, i -> Integer.bitCount(i & k) % 2 == 0)).toList();
            for (int divisor : new int[] {64, count, 1}) {
                assertEntries(count + "/" + divisor, hebbian(walsh, 64), factor(hebbian(walsh, divisor)).kernel(),
                        1e-13);
            }
        }
    }

    @Test
    public void morePatternsThanEntriesAreReadAndNoted() {
        List<Pattern> patterns = RandomPatterns.rademacher(45, 20, 3);
        double[][] clean = hebbian(patterns, 20);
        for (double[][] stored : List.of(clean, hebbian(patterns, 1), zeroDiagonal(hebbian(patterns, 45)))) {
            Factored factored = factor(stored);
            assertEntries("J", clean, factored.kernel(), 1e-12);
            assertNoted(factored.notes(), "K ≥ N");
        }
        assertRefused(() -> factor(zeroDiagonal(clean)), "K ≥ N", "Restore the diagonal");
    }

    @Test
    public void oneEntryIsAMatrix() {
        assertEntries("J", new double[][] {{3}}, factor(new double[][] {{3}}).kernel(), 1e-15);
    }

    @Test
    public void aMatrixThatIsNotSquareIsRefused() {
        assertRefused(() -> factor(Arrays.copyOf(CLEAN, 7)), "not square", "7 rows and 90 columns");
        assertRefused(() -> factor(new double[][] {{1}, {1}}), "not square", "more than 1 rows");
    }

    @Test
    public void aMatrixThatIsNotSymmetricIsRefused() {
        assertRefused(() -> factor(change(CLEAN, (i, j, entry) -> i == 5 && j == 2 ? entry + 2.0 / N : entry)),
                "not symmetric", "row 6, column 3");
        double[][] many = hebbian(RandomPatterns.rademacher(5000, 6, 1), 1);
        assertRefused(() -> factor(change(many, (i, j, entry) -> i == 5 && j == 2 ? entry + 2 : entry)),
                "not symmetric");
    }

    @Test
    public void aMatrixThatIsNotFiniteIsRefused() {
        for (double bad : new double[] {NAN, Double.POSITIVE_INFINITY}) {
            for (int column : new int[] {2, 5, 8}) {
                assertRefused(() -> factor(change(CLEAN, (i, j, entry) -> i == 5 && j == column ? bad : entry)),
                        "not finite", "row 6, column " + (column + 1));
            }
        }
        assertRefused(() -> factor(change(CLEAN, (i, j, entry) -> j < i ? 0 : i == 2 && j == 5 ? NAN : entry)),
                "row 3, column 6 is missing");
    }

    @Test
    public void aMatrixThatIsNotHebbianIsRefused() {
        Random random = new Random(4);
        double[][] noise = change(CLEAN, (i, j, entry) -> random.nextGaussian());
        double[][] spinGlass = change(CLEAN, (i, j, entry) -> i == j ? 0 : noise[i][j] + noise[j][i]);
        double[][] correlations = change(spinGlass, (i, j, entry) -> i == j ? 1 : Matrices.fourDecimals(entry / 100));
        for (double[][] matrix : List.of(spinGlass, map(spinGlass, Math::signum), correlations,
                map(CLEAN, entry -> -entry), map(CLEAN, Math::signum), map(CLEAN, Math::abs))) {
            assertRefused(() -> factor(matrix), "not Hebbian");
        }
        assertRefused(() -> factor(Matrices.dense(projector(PATTERNS))), "diagonal is not constant", "dreamed");
        assertRefused(() -> factor(map(CLEAN, entry -> 0)), "zero or empty throughout");
    }

    @Test
    public void oneChangedEntryIsNoticed() {
        assertRefused(() -> factor(change(CLEAN, (i, j, entry) -> i + j == 3 && i * j == 2 ? 0.01234 : entry)),
                "not Hebbian", "row 2, column 3 holds 0.01234");
        double[][] moved = change(CLEAN, (i, j, entry) -> i + j == 3 && i * j == 2 ? entry + 4.0 / N : entry);
        assertRefused(() -> factor(moved), "not Hebbian", "negative eigenvalues");
    }

    @Test
    public void aDreamedMatrixIsNeverRescaled() {
        double[][] matrix = map(Matrices.dense(projector(PATTERNS)), entry -> 3 * entry);
        Factored factored = Matrices.factor(matrix, KernelKind.DREAMED);
        assertEntries("3P", matrix, factored.kernel(), 1e-13);
        assertEquals(KernelKind.DREAMED, factored.kernel().kind());
        assertNoted(factored.notes(), "not rescaled");
    }

    @Test
    public void aRoundedProjectorKeepsItsRank() {
        for (int count : new int[] {1, 7, 30, 60, 85}) {
            double[][] matrix = Matrices.dense(projector(RandomPatterns.rademacher(count, N, count)));
            for (DoubleUnaryOperator rounding : List.<DoubleUnaryOperator>of(Matrices::fourDecimals,
                    Matrices::fourDigits, entry -> (float) entry)) {
                Kernel kernel = Matrices.factor(map(matrix, rounding), KernelKind.DREAMED).kernel();
                assertEquals(count, kernel.spectrum(Progress.NONE).rank());
                assertEntries("K=" + count, matrix, kernel, 1e-4);
            }
        }
    }

    @Test
    public void aProjectorsDiagonalIsRestored() {
        double[][] matrix = Matrices.dense(projector(PATTERNS));
        Factored factored = Matrices.factor(zeroDiagonal(matrix), KernelKind.DREAMED);
        assertEntries("P", matrix, factored.kernel(), 1e-12);
        assertNoted(factored.notes(), "restored");
        assertRefused(() -> Matrices.factor(zeroDiagonal(hebbian(PATTERNS, 7)), KernelKind.DREAMED), "zero diagonal");
    }

    @Test
    public void aDreamedMatrixWithNegativeEigenvaluesIsRefused() {
        assertRefused(() -> Matrices.factor(new double[][] {{1, 2}, {2, 1}}, KernelKind.DREAMED), "negative");
    }

    @Test
    public void aMatrixPastTheLimitOrTheHeapIsRefusedBeforeAnyRow() {
        assertRefused(() -> new KernelMatrix(100_001), "limit is 100000");
        assertRefused(() -> new KernelMatrix(100_000), "100000×100000", "42.8 GB", "-Xmx");
    }

    @Test
    public void aCancelStopsTheFactoring() {
        KernelMatrix matrix = new KernelMatrix(N);
        Arrays.stream(CLEAN).forEach(matrix::addRow);
        assertThrows(CancellationException.class, () -> matrix.toKernel(KernelKind.HEBBIAN, fraction -> {
            throw new CancellationException();
        }));
    }

    /** At N = 11001 four decimals move an entry by over a quarter of the lattice's step. */
    @Test
    @Category(PaperSize.class)
    public void largeRoundedMatricesWithoutADiagonalAreRestored() {
        for (int length : new int[] {11_001, 20_000}) {
            Kernel truth = Kernel.hebbian(RandomPatterns.rademacher(50, length, 1));
            Kernel kernel = streamed(truth, KernelKind.HEBBIAN, true);
            assertEquals(50, kernel.spectrum(Progress.NONE).rank());
            for (int i = 0; i < length; i += 997) {
                assertArrayEquals(truth.row(i), kernel.row(i), 1e-14);
            }
        }
    }

    @Test
    @Category(PaperSize.class)
    public void aRoundedProjectorOfThePapersSizeStillAcceptsItsPatterns() {
        List<Pattern> patterns = RandomPatterns.rademacher(50, 2000, 1);
        Spectrum spectrum = streamed(projector(patterns), KernelKind.DREAMED, false).spectrum(Progress.NONE);
        assertEquals(50, spectrum.rank());
        patterns.forEach(pattern -> assertEquals(1, spectrum.score(pattern), 1e-3));
    }

    private static Kernel streamed(Kernel truth, KernelKind kind, boolean zeroed) {
        int length = truth.length();
        List<Pattern> columns = truth.signFactor().map(rows -> IntStream.range(0, length)
                .mapToObj(i -> Pattern.of(rows.size(), k -> rows.get(k).isSet(i))).toList()).orElse(List.of());
        KernelMatrix matrix = new KernelMatrix(length);
        for (int i = 0; i < length; i++) {
            double[] row = columns.isEmpty() ? truth.row(i) : new double[length];
            for (int j = 0; j < length; j++) {
                double entry = columns.isEmpty() ? row[j] : (double) columns.get(i).dot(columns.get(j)) / length;
                row[j] = zeroed && i == j ? 0 : Matrices.fourDecimals(entry);
            }
            matrix.addRow(row);
        }
        return matrix.toKernel(kind, Progress.NONE).kernel();
    }

    private static Kernel projector(List<Pattern> patterns) {
        return Dreaming.exact(Kernel.hebbian(patterns), Progress.NONE).kernel();
    }

    private static void assertUndone(double[][] stored, String... notes) {
        Factored factored = factor(stored);
        assertSameBits(notes[0], factor(CLEAN).kernel(), factored.kernel());
        assertNoted(factored.notes(), notes);
    }

    private static Factored factor(double[][] matrix) {
        return Matrices.factor(matrix, KernelKind.HEBBIAN);
    }
}
