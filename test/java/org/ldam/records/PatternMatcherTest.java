package org.ldam.records;

import static org.junit.Assert.assertArrayEquals;
import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertThrows;

import java.util.List;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.junit.Test;
import org.ldam.core.BadInputException;
import org.ldam.core.Progress;
import org.ldam.patterns.Pattern;
import org.ldam.patterns.RandomPatterns;

public class PatternMatcherTest {
    private static final List<Pattern> PATTERNS = new RandomPatterns(130, 0, 0.4, 601).first(6);

    @Test
    public void matchesACopyOrItsOppositeWithItsPattern() {
        Pattern copy = Pattern.of(130, i -> PATTERNS.get(4).isSet(i) != i < 13);
        PatternMatcher matcher = new PatternMatcher(PATTERNS, Progress.NONE);
        assertEquals(4, matcher.match(copy).pattern());
        assertEquals(0.8, matcher.match(copy).overlap(), 1e-12);
        assertEquals(4, matcher.match(copy.negate()).pattern());
        assertEquals(-0.8, matcher.match(copy.negate()).overlap(), 1e-12);
    }

    @Test
    public void theCoefficientsSolveTheLeastSquaresProblem() {
        Pattern blend = Tables.blends(PATTERNS, 1, 0.1, 602).get(0);
        DMatrixRMaj rows = new DMatrixRMaj(PATTERNS.stream().map(Pattern::signs).toArray(double[][]::new));
        DMatrixRMaj expected = new DMatrixRMaj(6, 1);
        CommonOps_DDRM.solve(CommonOps_DDRM.transpose(rows, null), new DMatrixRMaj(blend.signs()), expected);
        assertArrayEquals(expected.data,
                new PatternMatcher(PATTERNS, Progress.NONE).match(blend).coefficients(), 1e-10);
    }

    @Test
    public void dependentPatternsShareTheirCoefficient() {
        Pattern first = PATTERNS.get(0);
        PatternMatcher.Matched matched = new PatternMatcher(List.of(first, PATTERNS.get(1), first.negate()),
                Progress.NONE).match(first);
        assertEquals(0, matched.pattern());
        assertArrayEquals(new double[] {0.5, 0, -0.5}, matched.coefficients(), 1e-10);
    }

    @Test
    public void refusesNoPatternsAndARecordOfAnotherLength() {
        assertThrows(BadInputException.class, () -> new PatternMatcher(List.of(), Progress.NONE));
        PatternMatcher matcher = new PatternMatcher(PATTERNS, Progress.NONE);
        assertThrows(BadInputException.class, () -> matcher.match(Pattern.of(129, i -> true)));
    }
}
