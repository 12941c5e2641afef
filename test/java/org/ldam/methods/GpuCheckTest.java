package org.ldam.methods;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertFalse;
import static org.junit.Assert.assertTrue;

import java.util.List;
import org.junit.Rule;
import org.junit.Test;
import org.junit.experimental.categories.Category;
import org.ldam.core.Progress;
import org.ldam.cuda.TestDriver;
import org.ldam.dynamics.Model;
import org.ldam.testing.PaperSize;

public class GpuCheckTest {
    private static final List<GpuCheck.Trial> TRIALS = List.of(new GpuCheck.Trial(65, 4, Model.PAPER, 2, 5),
            new GpuCheck.Trial(300, 9, Model.PAPER.withLayers(3), 3, 20));

    @Rule
    public final TestDriver driver = new TestDriver(TestDriver.Build.SOURCE);

    private static long rows(GpuCheck check, String verdict) {
        return check.lines().stream().filter(line -> line.matches("(hebbian|dreamed) .* " + verdict + " .*")).count();
    }

    @Test
    public void passesADeviceWithTheSameBitsAndFailsOneWithAWrongBit() {
        GpuCheck sound = GpuCheck.run(TRIALS, 1, Progress.NONE);
        assertTrue(sound.toString(), sound.passed());
        assertTrue(sound.lines().get(0).contains("test device 0 (not a GPU)"));
        assertEquals(4, rows(sound, "same"));
        TestDriver.set("wrongBits", 1);
        GpuCheck faulty = GpuCheck.run(TRIALS, 1, Progress.NONE);
        assertFalse(faulty.passed());
        assertEquals(4, rows(faulty, "DIFFERENT"));
    }

    @Test
    @Category(PaperSize.class)
    public void itsOwnTrialsPassWhenCutShortAndUseBothWaysOfLaunching() {
        TestDriver.set("multiprocessors", 80);
        GpuCheck check = GpuCheck.run(GpuCheck.TRIALS.stream().map(trial -> new GpuCheck.Trial(trial.length(),
                trial.rank(), trial.model(), Math.min(trial.mixtures(), 3), 2)).toList(), 1, Progress.NONE);
        assertTrue(String.join("\n", check.lines()), check.passed());
        assertEquals(2 * GpuCheck.TRIALS.size(), rows(check, "same"));
        assertTrue(TestDriver.get("residentLaunches") > 0);
        assertTrue(TestDriver.get("spreadLaunches") > TestDriver.get("cuStreamCreate"));
    }

    @Test
    public void failsWithTheReasonWhereThereIsNoDevice() {
        TestDriver.set("devices", 0);
        GpuCheck check = GpuCheck.run(0, Progress.NONE);
        assertFalse(check.passed());
        assertEquals(1, check.lines().size());
        assertTrue(check.lines().get(0), check.lines().get(0).contains("the NVIDIA driver finds no GPU."));
    }
}
