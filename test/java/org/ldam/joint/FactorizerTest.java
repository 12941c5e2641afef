package org.ldam.joint;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertFalse;
import static org.junit.Assert.assertThrows;
import static org.junit.Assert.assertTrue;
import static org.ldam.joint.Kernels.asMatrix;
import static org.ldam.joint.Kernels.sameKernel;
import static org.ldam.joint.Kernels.unsigned;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.CancellationException;
import org.junit.Test;
import org.ldam.core.BadInputException;
import org.ldam.core.Progress;
import org.ldam.kernel.Dreaming;
import org.ldam.kernel.Kernel;
import org.ldam.kernel.KernelKind;
import org.ldam.patterns.Examples;
import org.ldam.patterns.Pattern;
import org.ldam.patterns.RandomPatterns;

public class FactorizerTest {
    private static final Factorizer FACTORIZER = new Factorizer(2000, 7);

    private static Factorization factorise(List<Pattern> patterns) {
        return FACTORIZER.run(asMatrix(patterns), List.of(), 1, Progress.NONE);
    }

    static Factorization assertRecovered(List<Pattern> patterns) {
        Factorization result = factorise(patterns);
        assertEquals(result.explanation(), unsigned(patterns), unsigned(result.patterns()));
        assertTrue(result.certified());
        assertEquals(0, result.residual(), 0);
        return result;
    }

    private static List<Pattern> with(List<Pattern> patterns, Pattern... more) {
        List<Pattern> all = new ArrayList<>(patterns);
        all.addAll(List.of(more));
        return all;
    }

    /** The left half of one pattern and the right half of another. */
    private static Pattern spliced(Pattern left, Pattern right) {
        return Pattern.of(left.length(), i -> (2 * i < left.length() ? left : right).isSet(i));
    }

    @Test
    public void recoversRandomPatternsAndProvesThemTheOnlyOnes() {
        Factorization result = assertRecovered(RandomPatterns.rademacher(60, 500, 901));
        assertEquals(Uniqueness.PROVEN, result.uniqueness());
        assertEquals(60, result.rank());
        assertEquals(List.of(), result.warnings());
    }

    @Test
    public void recoversPatternsThatAreHardlyLongerThanTheyAreMany() {
        for (int spare : new int[] {3, 5, 20}) {
            assertRecovered(RandomPatterns.rademacher(50, 50 + spare, 902));
        }
    }

    @Test
    public void recoversBiasedAndCorrelatedPatterns() {
        assertRecovered(new RandomPatterns(400, -0.8, 0, 903).first(40));
        assertRecovered(new RandomPatterns(400, 0, 0.8, 904).first(40));
    }

    @Test
    public void recoversOnePatternOfAnyLength() {
        for (int length : new int[] {1, 2, 65}) {
            assertRecovered(RandomPatterns.rademacher(1, length, 905));
        }
    }

    @Test
    public void copesWithConstantPixelsAndPatternsOneBitApart() {
        List<Pattern> framed = RandomPatterns.rademacher(20, 300, 906).stream()
                .map(row -> Pattern.of(300, i -> i >= 150 && row.isSet(i))).toList();
        assertRecovered(with(framed, Pattern.of(300, i -> framed.get(0).isSet(i) != (i == 200))));
    }

    @Test
    public void returnsARepeatedOrOppositePatternAsOftenAsItOccurs() {
        List<Pattern> base = RandomPatterns.rademacher(12, 200, 907);
        Factorization result = assertRecovered(with(base, base.get(0), base.get(0), base.get(5).negate()));
        assertEquals(12, result.rank());
        assertEquals(15, result.patternCount());
        assertTrue(result.warnings().get(0).startsWith("Only 12 of the 15 rows differ."));
    }

    @Test
    public void recoversPatternsThatAreAllRepeatedManyTimes() {
        List<Pattern> all = new ArrayList<>();
        List<Pattern> base = RandomPatterns.rademacher(15, 300, 908);
        for (int k = 0; k < base.size(); k++) {
            all.addAll(Collections.nCopies(2 + k, base.get(k)));
        }
        assertRecovered(all);
    }

    @Test
    public void recoversLinearlyDependentPatternsWhereTheKernelFixesThem() {
        List<Pattern> base = RandomPatterns.rademacher(12, 200, 909);
        Factorization result = assertRecovered(with(base, spliced(base.get(0), base.get(1)),
                spliced(base.get(1), base.get(0))));
        assertEquals(13, result.rank());
        assertEquals(Uniqueness.PROVEN, result.uniqueness());
    }

    /** If the product of four patterns is constant, Hadamard's matrix over 2 turns them into four other patterns. */
    @Test
    public void saysSoWhenAnotherSetHasTheSameKernel() {
        List<Pattern> base = RandomPatterns.rademacher(8, 200, 910);
        List<Pattern> patterns = with(base, Pattern.of(200,
                i -> base.get(0).sign(i) * base.get(1).sign(i) * base.get(2).sign(i) < 0));
        Factorization result = factorise(patterns);
        assertTrue(result.certified());
        assertTrue(sameKernel(patterns, result.patterns()));
        assertEquals(Uniqueness.AMBIGUOUS, result.uniqueness());
        assertTrue(result.warnings().get(0).startsWith("J does not determine the patterns"));
    }

    /** Every way to choose K of the sign vectors of length 4 is tried here, and counted. */
    @Test
    public void judgesUniquenessAsAnExhaustiveSearchDoes() {
        int ambiguous = 0;
        for (int seed = 0; seed < 60; seed++) {
            List<Pattern> patterns = RandomPatterns.rademacher(2 + seed % 5, 4, 920 + seed);
            int sets = countSets(patterns, new ArrayList<>(), 0);
            Factorization result = FACTORIZER.run(Kernel.hebbian(patterns), List.of(), 1, Progress.NONE);
            assertTrue(sameKernel(patterns, result.patterns()));
            assertEquals(sets == 1 ? Uniqueness.PROVEN : Uniqueness.AMBIGUOUS, result.uniqueness());
            ambiguous += sets == 1 ? 0 : 1;
        }
        assertTrue(ambiguous > 0);
    }

    private static int countSets(List<Pattern> target, List<Pattern> chosen, int from) {
        if (chosen.size() == target.size()) {
            return sameKernel(target, chosen) ? 1 : 0;
        }
        int sets = 0;
        for (int bits = from; bits < 8; bits++) {
            sets += countSets(target, with(chosen, Pattern.ofWords(4, new long[] {bits})), bits);
        }
        return sets;
    }

    @Test
    public void findsNothingAndSaysWhyWhenThePatternsOutnumberTheirLength() {
        Factorization result = factorise(RandomPatterns.rademacher(80, 60, 911));
        assertEquals(List.of(), result.patterns());
        assertFalse(result.certified());
        assertEquals(1, result.residual(), 1e-12);
        assertTrue(result.explanation().contains("full rank"));
    }

    @Test
    public void isEquallyHardFromPatternsAndFromTheirMatrixOnAnyNumberOfThreads() {
        List<Pattern> patterns = RandomPatterns.rademacher(100, 300, 912);
        Factorization fromMatrix = assertRecovered(patterns);
        assertEquals(fromMatrix, FACTORIZER.run(Kernel.hebbian(patterns), List.of(), 3, Progress.NONE));
    }

    @Test
    public void sortsItsRowsAndClearsTheirCorners() {
        List<Pattern> rows = factorise(RandomPatterns.rademacher(20, 100, 913)).patterns();
        for (int k = 0; k < rows.size(); k++) {
            assertTrue(rows.get(k).sign(0) + rows.get(k).sign(1) + rows.get(k).sign(2) < 0);
            int i = 0;
            while (k > 0 && rows.get(k - 1).isSet(i) == rows.get(k).isSet(i)) {
                i++;
            }
            assertTrue(k == 0 || rows.get(k).isSet(i));
        }
    }

    @Test
    public void returnsOnlyTruePatternsWhereverTheBudgetEnds() {
        List<Pattern> patterns = RandomPatterns.rademacher(70, 200, 914);
        Kernel kernel = asMatrix(patterns);
        int needed = FACTORIZER.run(kernel, List.of(), 1, Progress.NONE).steps();
        for (int budget : new int[] {1, needed / 2, needed - 3, needed - 2, needed - 1}) {
            Factorization result = new Factorizer(budget, 7).run(kernel, List.of(), 1, Progress.NONE);
            assertTrue(result.steps() <= budget);
            assertTrue(unsigned(patterns).containsAll(unsigned(result.patterns())));
            assertEquals(result.patterns().size() == 70, result.certified());
            assertTrue(result.certified() || result.warnings().get(0).contains("uncertified"));
        }
    }

    @Test
    public void keepsTheStartsThatPolishToPatternsAndReportsWhatIsLeftOfTheKernel() {
        List<Pattern> patterns = RandomPatterns.rademacher(60, 600, 915);
        List<Pattern> starts = with(new Examples(2, 0.8, 1).of(patterns.subList(0, 10)),
                RandomPatterns.rademacher(1, 600, 916).get(0));
        Factorization result = new Factorizer(1, 7).run(asMatrix(patterns), starts, 1, Progress.NONE);
        assertEquals(unsigned(patterns.subList(0, 10)), unsigned(result.patterns()));
        assertEquals(norm(patterns.subList(10, 60)) / norm(patterns), result.residual(), 1e-9);
    }

    /** ‖ΞᵀΞ‖ is ‖ΞΞᵀ‖. */
    private static double norm(List<Pattern> rows) {
        return Math.sqrt(rows.stream().flatMap(a -> rows.stream().map(a::dot)).mapToDouble(d -> 1.0 * d * d).sum());
    }

    @Test
    public void theCertificateFailsOnOneWrongBit() {
        List<Pattern> patterns = RandomPatterns.rademacher(10, 300, 917);
        List<Pattern> wrong = with(patterns.subList(1, 10), Pattern.of(300, i -> patterns.get(0).isSet(i) != (i == 9)));
        // Row and column 9 change by 2 in each of their 299 entries off the diagonal.
        assertEquals(Math.sqrt(2 * 299 * 4) / norm(patterns),
                Certificate.residual(asMatrix(patterns).spectrum(Progress.NONE), wrong, Progress.NONE), 1e-9);
    }

    @Test
    public void refusesWhatItCannotFactorise() {
        Kernel kernel = asMatrix(RandomPatterns.rademacher(5, 50, 918));
        Kernel dreamed = Dreaming.exact(kernel, Progress.NONE).kernel();
        assertTrue(refusal(dreamed, List.of()).startsWith("The kernel is dreamed"));
        assertTrue(refusal(Kernel.of(KernelKind.HEBBIAN, dreamed.spectrum(Progress.NONE)), List.of())
                .startsWith("The kernel is not Hebbian"));
        assertTrue(refusal(kernel, RandomPatterns.rademacher(1, 49, 1)).contains("has length 49"));
        assertThrows(BadInputException.class, () -> new Factorizer(0, 1));
    }

    private static String refusal(Kernel kernel, List<Pattern> starts) {
        return assertThrows(BadInputException.class, () -> FACTORIZER.run(kernel, starts, 1, Progress.NONE)).reason();
    }

    @Test
    public void stopsWhenCancelledInTheSearch() {
        Kernel kernel = asMatrix(RandomPatterns.rademacher(60, 200, 919));
        assertThrows(CancellationException.class, () -> FACTORIZER.run(kernel, List.of(), 2, fraction -> {
            if (fraction > 0.021 && fraction < 1) {
                throw new CancellationException();
            }
        }));
    }

    @Test
    public void recoversFortyFashionImagesAndNoExtras() {
        assertRecovered(RealData.fashion(5000, 40));
    }

    @Test
    public void recoversGlyphsOfABitmapFont() {
        assertRecovered(RealData.glyphs(0x6c00, 25));
        assertRecovered(RealData.glyphs(0x8000, 80));
    }
}
