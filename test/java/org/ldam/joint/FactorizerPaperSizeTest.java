package org.ldam.joint;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertTrue;
import static org.ldam.joint.FactorizerTest.assertRecovered;
import static org.ldam.joint.Kernels.asMatrix;
import static org.ldam.joint.Kernels.unsigned;

import java.util.List;
import org.junit.Test;
import org.junit.experimental.categories.Category;
import org.ldam.core.Parameter;
import org.ldam.core.Progress;
import org.ldam.kernel.Kernel;
import org.ldam.patterns.Pattern;
import org.ldam.patterns.RandomPatterns;
import org.ldam.testing.PaperSize;

@Category(PaperSize.class)
public class FactorizerPaperSizeTest {
    private static final Factorizer DEFAULT = new Factorizer(Parameter.STEP_BUDGET.defaultInt(), 1);

    @Test
    public void recoversAHundredPatternsInAHundredSteps() {
        assertTrue(assertRecovered(RandomPatterns.rademacher(100, 2000, 7000)).steps() <= 100);
    }

    @Test
    public void recoversAHundredAndThirtyPatternsInEachOfTenRuns() {
        for (int run = 0; run < 10; run++) {
            assertRecovered(RandomPatterns.rademacher(130, 2000, 7100 + run));
        }
    }

    @Test
    public void recoversTwoHundredPatternsWithinTheDefaultBudget() {
        List<Pattern> patterns = RandomPatterns.rademacher(200, 2000, 7200);
        Factorization result = DEFAULT.run(asMatrix(patterns), List.of(), 0, Progress.NONE);
        assertEquals(unsigned(patterns), unsigned(result.patterns()));
        assertEquals(Uniqueness.PROVEN, result.uniqueness());
    }

    /** The matrix would take a gigabyte, and the search sees the same numbers either way. */
    @Test
    public void recoversManyLongPatternsByTheRotationSearch() {
        List<Pattern> patterns = RandomPatterns.rademacher(190, 16_000, 7300);
        Factorization result = DEFAULT.run(Kernel.hebbian(patterns), List.of(), 0, Progress.NONE);
        assertEquals(unsigned(patterns), unsigned(result.patterns()));
        assertTrue(result.certified());
        assertEquals("The lattice would have proved it.", Uniqueness.UNKNOWN, result.uniqueness());
    }

    @Test
    public void recoversFashionImagesByFortyAndByAHundred() {
        for (int first = 6000; first < 6400; first += 40) {
            assertRecovered(RealData.fashion(first, 40));
        }
        for (int first = 7000; first < 7300; first += 100) {
            assertRecovered(RealData.fashion(first, 100));
        }
    }

    @Test
    public void recoversThreeHundredFashionImages() {
        assertRecovered(RealData.fashion(9000, 300));
    }

    @Test
    public void recoversGlyphsThatAreHalfAsManyAsTheirPixels() {
        assertRecovered(RealData.glyphs(0x7400, 128));
    }
}
