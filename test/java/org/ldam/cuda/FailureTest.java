package org.ldam.cuda;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertFalse;
import static org.junit.Assert.assertThrows;
import static org.junit.Assert.assertTrue;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.Phaser;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Stream;
import jcuda.JCudaVersion;
import jcuda.driver.CUresult;
import org.junit.Rule;
import org.junit.Test;
import org.ldam.core.BadInputException;
import org.ldam.core.Parallel;
import org.ldam.core.Progress;
import org.ldam.dynamics.BackendChoice;
import org.ldam.dynamics.Outcome;
import org.ldam.dynamics.Relaxed;

/** What a user sees when the test driver is short of something, or fails. */
public class FailureTest {
    @Rule
    public final TestDriver driver = new TestDriver(TestDriver.Build.SOURCE);

    private static Relaxed assertAutoGivesThePlainBits() {
        Relaxed auto = Runs.small(BackendChoice.AUTO);
        assertEquals(Runs.small(BackendChoice.PLAIN).outcomes(), auto.outcomes());
        return auto;
    }

    private static void assertRunsOnTheDevice() {
        Relaxed auto = assertAutoGivesThePlainBits();
        assertTrue(auto.backend(), auto.backend().startsWith("The cuda back end ran, on test device"));
        assertEquals(List.of(), auto.warnings());
        assertEquals(List.of(), auto.notices());
        TestDriver.assertNothingHeld();
    }

    static void assertAutoWarns(String reason) {
        Relaxed auto = assertAutoGivesThePlainBits();
        assertEquals(reason, 1, auto.warnings().size());
        assertTrue(auto.warnings().get(0), auto.warnings().get(0).contains(reason));
        assertTrue(auto.backend(), auto.backend().startsWith("The plain back end ran."));
        assertEquals(List.of(), auto.notices());
    }

    static void assertCudaRefuses(String reason) {
        String message = assertThrows(BadInputException.class, () -> Runs.small(BackendChoice.CUDA)).reason();
        assertTrue(message, message.contains(reason));
        assertEquals(message, 1, message.lines().count());
    }

    static void assertOneNoticeAndNoWarning(String reason) {
        assertCudaRefuses(reason);
        Relaxed first = assertAutoGivesThePlainBits();
        assertEquals(List.of("Relaxations run on the CPU, because " + reason), first.notices());
        assertEquals(List.of(), first.warnings());
        Relaxed second = assertAutoGivesThePlainBits();
        assertEquals(List.of(), second.notices());
        assertEquals(List.of(), second.warnings());
        assertTrue(second.backend(), second.backend().endsWith(reason));
    }

    @Test
    public void autoUsesTheFirstDeviceThatIsNewEnoughAndOneContextForAllRuns() {
        TestDriver.set("devices", 3);
        TestDriver.set("oldDevices", 1);
        assertRunsOnTheDevice();
        TestDriver.set("cuMemcpyDtoHAsync", 0);
        assertEquals("The cuda back end ran, on test device 1 (not a GPU).", Runs.small(BackendChoice.AUTO).backend());
        assertEquals(1, TestDriver.get("cuCtxCreate"));
        assertEquals(Runs.MIXTURES.size(), TestDriver.get("mostChains"));
        assertEquals("One download for each sweep seen", Runs.SMALL.schedule().sweeps(),
                TestDriver.get("cuMemcpyDtoHAsync"));
    }

    @Test
    public void noDeviceIsNoticedOnce() {
        TestDriver.fail("cuInit", 1, CUresult.CUDA_ERROR_NO_DEVICE);
        assertOneNoticeAndNoWarning("the NVIDIA driver finds no GPU.");
        assertEquals(1, TestDriver.get("cuInit"));
    }

    @Test
    public void aDeviceThatIsTooOldIsNoticedOnce() {
        TestDriver.set("oldDevices", 1);
        assertOneNoticeAndNoWarning("no GPU here has compute capability 5.0 or later.");
    }

    @Test
    public void anOldDriverIsNamedWithTheReleaseToInstall() {
        TestDriver.set("version", 11_040);
        String reason = "the driver supports CUDA 11.4, and 12.0 is needed. Update the NVIDIA driver to release 525";
        assertAutoWarns(reason);
        assertCudaRefuses(reason);
        TestDriver.set("version", 12_000);
        TestDriver.fail("cuModuleLoadDataEx", 1, CUresult.CUDA_ERROR_UNSUPPORTED_PTX_VERSION);
        assertAutoWarns("CUDA_ERROR_UNSUPPORTED_PTX_VERSION. Update the NVIDIA driver");
        assertEquals(0, TestDriver.get("contexts"));
    }

    @Test
    public void anyCallMayFailAndLeaveNothingBehind() {
        for (String call : List.of("cuInit", "cuDeviceGetCount", "cuDeviceGet", "cuDeviceGetAttribute",
                "cuDriverGetVersion", "cuDeviceGetName", "cuCtxCreate", "cuModuleLoadDataEx", "cuCtxPopCurrent")) {
            assertFailureIsSurvived(call, 1);
            assertEquals(0, TestDriver.get("contexts"));
        }
        for (String call : List.of("cuStreamCreate", "cuMemAllocHost", "cuMemGetInfo", "cuMemsetD8Async")) {
            assertFailureIsSurvived(call, 1);
        }
        assertFailureIsSurvived("cuModuleGetFunction", 2);
        for (String call : List.of("cuMemAlloc", "cuMemcpyHtoDAsync", "cuMemcpyDtoHAsync", "cuLaunchKernel",
                "cuStreamSynchronize", "cuCtxPushCurrent", "cuCtxPopCurrent")) {
            assertFailureIsSurvived(call, 1);
            assertFailureIsSurvived(call, 5);
        }
        assertRunsOnTheDevice();
    }

    private static void assertFailureIsSurvived(String call, int number) {
        String reason = call + " failed with CUDA_ERROR_UNKNOWN.";
        TestDriver.fail(call, number, CUresult.CUDA_ERROR_UNKNOWN);
        assertAutoWarns(reason);
        TestDriver.assertNothingHeld();
        TestDriver.fail(call, number, CUresult.CUDA_ERROR_UNKNOWN);
        assertCudaRefuses(reason);
        TestDriver.assertNothingHeld();
    }

    @Test
    public void aFailureWhileFreeingCostsNeitherTheResultNorTheMemory() {
        TestDriver.fail("cuMemFree", 2, CUresult.CUDA_ERROR_UNKNOWN);
        assertRunsOnTheDevice();
        assertEquals(0, TestDriver.get("contexts"));
    }

    @Test
    public void aFaultInALaterBatchFinishesOnTheCpuAndRetiresTheDevice() {
        roomFor(4);
        TestDriver.set("error", CUresult.CUDA_ERROR_LAUNCH_TIMEOUT);
        // A batch takes a launch to enter and one for each of its 8 sweeps.
        TestDriver.set("faultyLaunch", 14);
        assertAutoWarns("cuStreamSynchronize failed with CUDA_ERROR_LAUNCH_TIMEOUT.");
        assertEquals("The second batch was loaded", 2, TestDriver.get("cuMemsetD8Async"));
        TestDriver.assertNothingHeld();
        assertEquals(0, TestDriver.get("contexts"));
        String reason = "it failed earlier with CUDA_ERROR_LAUNCH_TIMEOUT. Restart the program";
        assertAutoWarns(reason);
        assertCudaRefuses(reason);
        assertEquals(1, TestDriver.get("cuCtxCreate"));
    }

    @Test
    public void mixturesAreBatchedWhenMemoryIsShort() {
        roomFor(6);
        assertRunsOnTheDevice();
        assertEquals("Half of the room is left to others", 3, TestDriver.get("mostChains"));
        roomFor(2);
        TestDriver.set("mostChains", 0);
        TestDriver.set("takenMeanwhile", 1 << 20);
        assertRunsOnTheDevice();
        assertEquals("7 do not fit, nor 3", 1, TestDriver.get("mostChains"));
        roomFor(0);
        assertAutoWarns("CUDA_ERROR_OUT_OF_MEMORY. Close other programs");
        TestDriver.assertNothingHeld();
    }

    /** Two noise tables, a word of signs for each of 256 spins, 8 words for each of 10 rows, and the chains. */
    private static void roomFor(int chains) {
        TestDriver.set("memory", 2 * 2 * (4 * 8192 + 256) + 4 * 256 + 4 * 8 * 10
                + chains * new Geometry(200, 5, 3).chainBytes());
    }

    @Test
    public void aCancelAtAnyMomentLeavesNothingBehind() {
        AtomicInteger checks = new AtomicInteger();
        Runs.small(BackendChoice.AUTO, cancelAt(checks, Integer.MAX_VALUE));
        assertTrue(checks.get() > TestDriver.get("cuLaunchKernel"));
        for (int moment = 1; moment <= checks.get(); moment++) {
            Progress progress = cancelAt(new AtomicInteger(), moment);
            assertThrows(CancellationException.class, () -> Runs.small(BackendChoice.AUTO, progress));
            TestDriver.assertNothingHeld();
        }
        assertRunsOnTheDevice();
    }

    private static Progress cancelAt(AtomicInteger checks, int moment) {
        return new Progress() {
            @Override
            public void show(double fraction) {
                assertTrue(fraction >= 0 && fraction <= 1);
            }

            @Override
            public void checkCancelled() {
                if (checks.incrementAndGet() == moment) {
                    throw new CancellationException();
                }
            }
        };
    }

    @Test
    public void relaxationsAtOnceShareTheDeviceAndAllSurviveItsFault() {
        List<Outcome> plain = Runs.small(BackendChoice.PLAIN).outcomes();
        for (Relaxed relaxed : threeAtOnce(() -> { })) {
            assertEquals(plain, relaxed.outcomes());
            assertEquals(List.of(), relaxed.warnings());
        }
        assertEquals(3, TestDriver.get("mostStreams"));
        TestDriver.set("error", CUresult.CUDA_ERROR_ILLEGAL_ADDRESS);
        Runnable fault = () -> TestDriver.set("faultyLaunch", TestDriver.get("cuLaunchKernel") + 1);
        for (Relaxed relaxed : threeAtOnce(fault)) {
            assertEquals(plain, relaxed.outcomes());
            assertEquals(1, relaxed.warnings().size());
        }
        TestDriver.assertNothingHeld();
        assertEquals(0, TestDriver.get("contexts"));
    }

    /** The runs wait for each other after their first sweep. */
    private static List<Relaxed> threeAtOnce(Runnable meanwhile) {
        Phaser meeting = new Phaser(3) {
            @Override
            protected boolean onAdvance(int phase, int parties) {
                meanwhile.run();
                return true;
            }
        };
        return Parallel.map(3, 3, run -> {
            AtomicBoolean met = new AtomicBoolean();
            return Runs.small(BackendChoice.AUTO, fraction -> {
                if (fraction > 0.1 && !met.getAndSet(true)) {
                    meeting.arriveAndAwaitAdvance();
                }
            });
        });
    }

    @Test
    public void aFileWithTheNameOfJcudasLibraryInTheTemporaryFolderIsNotLoaded() throws IOException {
        String folder = System.getProperty("java.io.tmpdir");
        Path left = Files.writeString(Path.of(folder, "libJCudaDriver-" + JCudaVersion.get()
                + "-linux-x86_64.so"), "left by another user");
        assertRunsOnTheDevice();
        assertEquals(folder, System.getProperty("java.io.tmpdir"));
        assertEquals(Path.of(folder), File.createTempFile("later", null).toPath().getParent());
        try (Stream<Path> files = Files.walk(Path.of(folder))) {
            assertFalse(files.anyMatch(file -> !file.equals(left) && file.toString().endsWith(".so")));
        }
    }
}
