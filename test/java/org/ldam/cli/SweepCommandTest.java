package org.ldam.cli;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertFalse;
import static org.junit.Assert.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.Before;
import org.junit.Rule;
import org.junit.Test;
import org.junit.rules.TemporaryFolder;
import org.ldam.kernel.Kernel;
import org.ldam.patterns.RandomPatterns;

public class SweepCommandTest {
    private static final String MODEL = "sweep --grid layers=3 --grid sweeps=40 --grid mixture-count=10";
    private static final String SMALL = MODEL + " --method paper --grid length=200";
    private static final String GRID = SMALL + " --grid pattern-count=2,4 --repetitions 2";

    @Rule
    public final TemporaryFolder folder = new TemporaryFolder();

    private Path out;

    @Before
    public void nameTheOutput() {
        out = file("results.csv");
    }

    private Path file(String name) {
        return folder.getRoot().toPath().resolve(name);
    }

    private String finished() throws IOException {
        Call.of(GRID, "--out", out).succeeds();
        return Files.readString(out);
    }

    @Test
    public void rowsFollowTheGridAndNotTheOrderOfWork() throws IOException {
        finished();
        assertEquals(List.of("2", "2", "4", "4"), Call.column(out, "pattern-count"));
        assertEquals(List.of("1", "2", "1", "2"), Call.column(out, "repetition"));
        assertEquals(List.of("1", "1"), Call.column(out, "found").subList(0, 2));
    }

    @Test
    public void aFileCutAnywhereIsCompletedToTheSameBytes() throws IOException {
        String whole = finished();
        int header = whole.indexOf('\n') + 1;
        for (int cut : new int[] {0, 9, header - 1, header, header + 30, whole.indexOf('\n', header) + 1,
            whole.length() - 3, whole.length() - 1}) {
            Files.writeString(out, whole.substring(0, cut));
            assertEquals("Cut at " + cut, whole, finished());
        }
    }

    @Test
    public void rowsThatAreThereAreKeptOnceAndNotComputedAgain() throws IOException {
        List<String> lines = finished().lines().toList();
        String marked = lines.get(3).replaceFirst("\\d+$", "12345");
        Files.writeString(out, "\uFEFF" + String.join("\r\n", lines.get(0), marked, marked, lines.get(1), ""));
        assertTrue(Call.of(GRID, "--out", out).succeeds().err().contains("2 of 4 runs are done"));
        assertEquals(List.of(lines.get(0), lines.get(1), lines.get(2), marked, lines.get(4)), Files.readAllLines(out));
    }

    @Test
    public void theFileOfAnotherSweepIsRefusedAndLeftAlone() throws IOException {
        String whole = finished();
        Map.of(GRID + " --seed 2", "another --seed", GRID.replace("paper", "joint"), "another --method",
                GRID.replace("2,4", "2,5"), "another grid", GRID.replace("2,4", "2,4,5"), "another grid",
                GRID.replace("ions 2", "ions 1"), "more --repetitions", GRID.replace("ions 2", "ions 3"), "--extend",
                GRID.replace("2,4", "2,5") + " --extend", "another grid").forEach((command, cause) -> {
                    Call.of(command, "--out", out).isRefused(cause);
                });
        assertEquals(whole, Files.readString(out));
        assertEquals(whole, finished());
    }

    @Test
    public void anExtendedSweepEqualsOneThatWasLargeFromTheStart() throws IOException {
        finished();
        String larger = SMALL + " --grid pattern-count=2:4:1 --repetitions 3";
        assertTrue(Call.of(larger, "--extend --out", out).succeeds().err().contains("4 of 9"));
        Call.of(larger, "--out", file("fresh.csv")).succeeds();
        assertEquals(Files.readString(file("fresh.csv")), Files.readString(out));
    }

    @Test
    public void aFileThatIsNoSweepIsLeftAloneWithNothingBesideIt() throws IOException {
        for (String text : List.of("my notes, with no line break", "a,b\n1,2\n")) {
            Files.writeString(out, text);
            Call.of(GRID, "--out", out).isRefused("header");
            assertEquals(text, Files.readString(out));
            try (Stream<Path> files = Files.list(folder.getRoot().toPath())) {
                assertEquals(List.of(out), files.toList());
            }
        }
    }

    @Test
    public void aDamagedRowIsNamed() throws IOException {
        List<String> lines = finished().lines().toList();
        Files.write(out, List.of(lines.get(0), lines.get(1), lines.get(2).substring(0, 20), lines.get(3)));
        Call.of(GRID, "--out", out).isRefused("line 3");
        Files.write(out, List.of(lines.get(0), lines.get(1), lines.get(1) + "7"));
        Call.of(GRID, "--out", out).isRefused("other results for the same run");
    }

    @Test
    public void aRowRunsAgainAloneFromItsSeed() throws IOException {
        Call.of(GRID, "--seed 99 --grid example-quality=0.7 --grid batch-size=3 --out", out).succeeds();
        List<String> lines = Files.readAllLines(out);
        Path row = Files.write(file("row.csv"), List.of(lines.get(0), lines.get(4)));
        Call.of("sweep --rerun", row, "--out", file("again.csv")).succeeds();
        assertEquals(Files.readAllLines(row), Files.readAllLines(file("again.csv")));
    }

    @Test
    public void aTableOfSettingsGivesTheRowsOfTheSameGrid() throws IOException {
        Path table = Files.writeString(file("settings.csv"),
                "length,pattern-count,layers,sweeps,mixture-count\n200,2,3,40,10\n200,4,3,40,10\n");
        Call.of("sweep --method paper --repetitions 2 --settings", table, "--out", file("table.csv")).succeeds();
        assertEquals(finished(), Files.readString(file("table.csv")));
    }

    @Test
    public void aKernelIsTunedAndItsRowsAreNotMixedWithAnothers() throws IOException {
        String grid = MODEL + " --grid beta=0.5,2 --kernel";
        assertTrue(Call.of(grid, matrix(1), "--out", out).succeeds().out().contains("at beta=2"));
        assertEquals(List.of("0", "2"), Call.column(out, "kept"));
        assertTrue(Call.of(grid, matrix(1), "--out", out).succeeds().err().contains("2 of 2"));
        Call other = Call.of(grid, matrix(2), "--extend --out", out);
        other.isRefused("from this kernel");
        Call.of("sweep --rerun", out, "--out", file("again.csv")).isRefused("--kernel");
        Call.of("sweep --rerun", out, "--kernel", matrix(1), "--out", file("again.csv")).succeeds();
        assertEquals(Files.readString(out), Files.readString(file("again.csv")));
    }

    private Path matrix(long seed) throws IOException {
        Kernel kernel = Kernel.hebbian(RandomPatterns.rademacher(2, 200, seed));
        return Files.write(file("kernel" + seed + ".csv"), IntStream.range(0, 200).mapToObj(
                i -> Arrays.stream(kernel.row(i)).mapToObj(Double::toString).collect(Collectors.joining(",")))
                .toList());
    }

    @Test
    public void oneAxisIsDrawnAsACurveAndTwoAsAHeatMap() throws IOException {
        Path plot = file("plot.html");
        Call.of(GRID, "--out", out, "--plot", plot).succeeds();
        assertTrue(Files.readString(plot).contains("\"type\":\"curves\""));
        assertFalse(Files.readString(plot).contains("\"type\":\"heatMap\""));
        Call.of(SMALL, "--grid pattern-count=1,2 --grid beta=0.2,0.3,3 --out", file("two.csv"), "--plot", plot)
                .succeeds();
        assertTrue(Files.readString(plot).replace(".0", "").contains("\"values\":[[0,0,1],[0,0,1]]"));
    }

    @Test
    public void badOptionsAreRefusedBeforeAnyFileIsMade() {
        Call.of("sweep --out", out).isRefused("exactly one of");
        Call.of("sweep --grid heat=1 --out", out).isRefused("--grid: \"heat\" is not a setting");
        Call.of(SMALL, "--repetitions 0 --out", out).isRefused("Repetitions is 0");
        Call.of(GRID, "--plot-column seed --out", out).isRefused("Use one of: found");
        Call.of(GRID, "--plot", out, "--out", out).isRefused("twice");
        Call.of(GRID, "--plot", file("none/plot.html"), "--out", out).isRefused("folder does not exist");
        Call.of(GRID, "--spark local[2] --out", out).isRefused("holds no Spark");
        Call.of("sweep --seed 3 --rerun", file("row.csv"), "--out", out).isRefused("Remove --seed");
        assertEquals(0, folder.getRoot().list().length);
    }
}
