package org.ldam.cli;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.Rule;
import org.junit.Test;
import org.junit.rules.TemporaryFolder;

public class SweepKillTest {
    private static final int RUNS = 200;
    private static final String SWEEP = "sweep --method paper --threads 1 --grid length=256 --grid pattern-count=3,6 "
            + "--grid layers=3 --grid sweeps=20 --grid mixture-count=4 --repetitions " + RUNS / 2 + " --out";

    @Rule
    public final TemporaryFolder folder = new TemporaryFolder();

    @Test
    public void aRunningSweepKeepsOthersOutAndAKilledOneResumes() throws IOException, InterruptedException {
        Path whole = folder.getRoot().toPath().resolve("whole.csv");
        Path out = whole.resolveSibling("killed.csv");
        Path log = whole.resolveSibling("log");
        Call.of(SWEEP, whole).succeeds();
        CharSequence classPath = new StringBuilder(System.getProperty("java.class.path"));
        // Without its compiler, Java is so slow that the sweep cannot end before it is killed.
        Process process = new ProcessBuilder(Call.arguments(Path.of(System.getProperty("java.home"), "bin",
                "java"), "-Xint -cp", classPath, Main.class.getName(), SWEEP, out))
                .redirectErrorStream(true).redirectOutput(log.toFile()).start();
        try {
            while (rows(out) < 2) {
                assertTrue(Files.readString(log), process.isAlive());
                Thread.sleep(20);
            }
            Call.of(SWEEP, out).isRefused("Another sweep is writing");
        } finally {
            process.destroyForcibly().waitFor();
        }
        long survivors = rows(out);
        assertTrue(survivors < RUNS);
        assertTrue(Call.of(SWEEP, out).succeeds().err().contains(survivors + " of " + RUNS + " runs are done"));
        assertEquals(Files.readString(whole), Files.readString(out));
    }

    private static long rows(Path file) throws IOException {
        return Files.exists(file) ? Files.readString(file).chars().filter(c -> c == '\n').count() - 1 : 0;
    }
}
