package org.ldam.core;

import static org.ldam.testing.Refusal.assertRefused;

import java.util.Collections;
import org.junit.Test;
import org.ldam.kernel.Kernel;
import org.ldam.mixtures.Mixer;
import org.ldam.patterns.Pattern;
import org.ldam.patterns.RandomPatterns;

public class LimitsTest {
    @Test
    public void aJobPastTheHeapSaysHowMuchItNeedsAndHowToGetIt() {
        Limits.requireHeap(Runtime.getRuntime().maxMemory() / 2, "half");
        assertRefused(() -> Limits.requireHeap(1000L << 30, "the job"), "the job", "needs 1150.0 GB", "-Xmx1438g");
    }

    @Test
    public void tooManyPatternsOrMixturesAreRefusedBeforeTheyAreDrawn() {
        assertRefused(() -> RandomPatterns.rademacher(10_000_000, 10_000_000, 1), "10000000 rows", "-Xmx");
        Mixer mixer = Mixer.gaussian(RandomPatterns.rademacher(1, 1_000_000, 1));
        assertRefused(() -> mixer.first(10_000_000, 1, Progress.NONE), "10000000 rows", "-Xmx");
    }

    @Test
    public void aSpectrumPastTheHeapIsRefusedBeforeItIsComputed() {
        Pattern pattern = Pattern.ofWords(10_000_000, new long[0]);
        Kernel kernel = Kernel.hebbian(Collections.nCopies(30_000, pattern));
        assertRefused(() -> kernel.spectrum(Progress.NONE), "rank 30000", "-Xmx");
    }

    @Test
    public void aPatternPastTheLimitIsRefused() {
        assertRefused(() -> Pattern.of(Integer.MAX_VALUE, i -> true), "2147483647 entries", "limit is 10000000");
    }
}
