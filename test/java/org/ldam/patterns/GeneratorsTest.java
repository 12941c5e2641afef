package org.ldam.patterns;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertTrue;
import static org.ldam.testing.Refusal.assertRefused;
import static org.ldam.testing.Runs.signs;

import java.util.List;
import org.junit.Test;
import org.ldam.candidates.SignRule;
import org.ldam.core.Progress;
import org.ldam.kernel.Kernel;
import org.ldam.kernel.KernelKind;
import org.ldam.mixtures.Mixer;

public class GeneratorsTest {
    private static final int LENGTH = 40_000;
    /** Four standard deviations of a mean over that many signs. */
    private static final double CHANCE = 4 / Math.sqrt(LENGTH);

    @Test
    public void randomPatternsHaveTheAskedMeanAndOverlap() {
        for (double bias : new double[] {0, -0.6}) {
            for (double correlation : new double[] {0, 0.4}) {
                List<Pattern> two = new RandomPatterns(LENGTH, bias, correlation, 1).first(2);
                assertEquals(bias, 2.0 * two.get(0).setCount() / LENGTH - 1, CHANCE);
                assertEquals(bias * bias + correlation * (1 - bias * bias), two.get(0).overlap(two.get(1)), CHANCE);
            }
        }
    }

    @Test
    public void examplesOverlapTheirPatternByRAndEachOtherByItsSquare() {
        List<Pattern> patterns = RandomPatterns.rademacher(2, LENGTH, 1);
        List<Pattern> examples = new Examples(3, 0.6, 1).of(patterns);
        assertEquals(6, examples.size());
        assertEquals(0.6, examples.get(4).overlap(patterns.get(1)), CHANCE);
        assertEquals(0.36, examples.get(3).overlap(examples.get(4)), CHANCE);
        assertEquals(0, examples.get(0).overlap(examples.get(3)), CHANCE);
    }

    @Test
    public void spuriousStateOfThreeOverlapsEachByAHalf() {
        List<Pattern> patterns = RandomPatterns.rademacher(3, LENGTH, 1);
        Pattern state = Mixer.spurious(patterns).draw(0, 1).state();
        patterns.forEach(pattern -> assertEquals(0.5, state.overlap(pattern), CHANCE));
    }

    @Test
    public void tiesOfAnEvenBatchAreBrokenFairlyAndFromTheSeed() {
        Pattern pattern = RandomPatterns.rademacher(1, LENGTH, 1).get(0);
        Mixer mixer = Mixer.miniBatch(List.of(pattern, pattern.negate()), 2);
        assertEquals(0.5, (double) mixer.draw(0, 1).state().setCount() / LENGTH, CHANCE);
        assertEquals(mixer.draw(0, 1), mixer.draw(0, 1));
        assertEquals(0, mixer.draw(0, 1).state().overlap(mixer.draw(0, 2).state()), CHANCE);
    }

    /** Sheppard's formula: the signs of two Gaussians of correlation ρ agree on average by (2/π)·asin ρ. */
    @Test
    public void mixturesFromAFactoredKernelFollowTheLawOfThoseFromItsPatterns() {
        List<Pattern> patterns = List.of(signs("+++"), signs("++-"), signs("++-"), signs("+--"));
        Kernel factored = Kernel.of(KernelKind.HEBBIAN, Kernel.hebbian(patterns).spectrum(Progress.NONE));
        for (Mixer mixer : List.of(Mixer.gaussian(patterns), Mixer.gaussian(factored, Progress.NONE))) {
            double agreement = mixer.first(LENGTH, 1, Progress.NONE).stream()
                    .mapToInt(mixture -> mixture.state().sign(0) * mixture.state().sign(1)).average().orElseThrow();
            assertEquals(2 / Math.PI * Math.asin(0.5), agreement, CHANCE);
        }
    }

    @Test
    public void everyGlyphHasItsOwnInkAndAClearCorner() {
        List<Pattern> glyphs = Glyphs.draw(Glyphs.ALPHABET, new Shape(52, 58));
        assertEquals(36, glyphs.stream().distinct().count());
        for (Pattern glyph : glyphs) {
            assertTrue(glyph.setCount() > 300 && glyph.setCount() < 2200);
            assertEquals(glyph, SignRule.CLEAR_CORNER.apply(glyph));
        }
    }

    @Test
    public void impossibleRequestsAreRefused() {
        assertRefused(() -> Glyphs.check("0é"), "é");
        assertRefused(() -> Mixer.miniBatch(List.of(signs("+")), 2), "only 1");
        assertRefused(() -> Mixer.gaussian(List.of(signs("++"), signs("+"))), "Row 2", "length 1");
    }
}
