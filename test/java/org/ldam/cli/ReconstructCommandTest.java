package org.ldam.cli;

import static org.junit.Assert.assertEquals;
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
import org.ldam.core.Progress;
import org.ldam.io.Coding;
import org.ldam.io.PatternFile;
import org.ldam.mixtures.Mixture;
import org.ldam.patterns.Examples;
import org.ldam.patterns.Pattern;
import org.ldam.patterns.RandomPatterns;
import org.ldam.score.Score;
import org.ldam.score.Scorer;
import org.ldam.testing.Matrices;
import org.ldam.testing.Runs;
import org.ldam.view.Browser;

public class ReconstructCommandTest {
    private static final String QUICK = "--method paper --layers 3 --sweeps 300 --mixture-count 12";

    @Rule
    public final TemporaryFolder folder = new TemporaryFolder();

    private final List<Pattern> truth = RandomPatterns.rademacher(4, 300, 1);
    private Path patterns;
    private Path out;

    @Before
    public void writePatterns() {
        patterns = file("patterns.csv", truth);
        out = folder.getRoot().toPath().resolve("out.csv");
    }

    private Path file(String name, List<Pattern> rows) {
        Path file = folder.getRoot().toPath().resolve(name);
        PatternFile.write(file, rows);
        return file;
    }

    private Path matrix(double[][] rows) throws IOException {
        return Files.write(folder.newFile().toPath(), Arrays.stream(rows).map(row -> Arrays.stream(row)
                .mapToObj(Double::toString).collect(Collectors.joining(","))).toList());
    }

    private Score written() {
        return Scorer.of(truth).score(PatternFile.read(out, Coding.AUTO, Progress.NONE).rows(), List.of(), List.of(),
                Progress.NONE);
    }

    @Test
    public void papersMethodWritesRowsOfSignsAndPrintsTheScore() throws IOException {
        Call call = Call.of("reconstruct --patterns", patterns, "--truth", patterns, "--out", out, QUICK)
                .succeeds();
        assertTrue(Files.readString(out).matches("((-?1,){299}-?1\n){4}"));
        assertEquals(List.of(4, 0), List.of(written().recovered(), written().exact()));
        assertTrue(call.out(), call.out().contains("Found 4 of 4 patterns, 0 of them exactly."));
    }

    @Test
    public void autoAndJointAreExactFromAMatrixWithNoDiagonal() throws IOException {
        Path kernel = matrix(Matrices.zeroDiagonal(Matrices.hebbian(truth, 4)));
        for (String method : List.of("auto", "joint")) {
            Call call = Call.of("reconstruct --kernel", kernel, "--out", out, "--method", method).succeeds();
            assertEquals(List.of(4, 4), List.of(written().exact(), written().kept()));
            assertTrue(call.err(), call.err().contains("diagonal"));
        }
    }

    @Test
    public void everyMethodFindsThePatternsBehindRecords() {
        Path records = file("records.csv", new Examples(80, 0.6, 1).of(truth));
        for (String options : List.of("--method auto", "--method joint", "--pattern-count 4", QUICK + " --polish")) {
            Call.of("reconstruct --records", records, "--out", out, options).succeeds();
            assertEquals(options, List.of(4, 4), List.of(written().recovered(), written().kept()));
        }
    }

    @Test
    public void pureNoiseIsASuccessThatWritesNoRow() throws IOException {
        Path noise = file("noise.csv", RandomPatterns.rademacher(400, 200, 1));
        for (String method : List.of("auto", "paper")) {
            assertTrue(Call.of("reconstruct --records", noise, "--out", out, "--method", method).succeeds().out()
                    .contains("nothing to find"));
            assertEquals("", Files.readString(out));
        }
    }

    @Test
    public void givenMixturesAreUsedAsRowsOrAsColumns() throws IOException {
        List<Pattern> mixtures = Runs.mixtures(truth, 12, 1).stream().map(Mixture::state).toList();
        Call.of("reconstruct --patterns", patterns, "--out", out, QUICK).succeeds();
        String drawn = Files.readString(out);
        for (List<Pattern> table : List.of(mixtures,
                IntStream.range(0, 300).mapToObj(i -> Pattern.of(12, m -> mixtures.get(m).isSet(i))).toList())) {
            Files.delete(out);
            Call.of("reconstruct --patterns", patterns, "--out", out,
                    "--method paper --layers 3 --sweeps 300 --mixtures",
                    file("mixtures.csv", table), "--threads 1 --backend plain").succeeds();
            assertEquals(drawn, Files.readString(out));
        }
    }

    @Test
    public void reportPutsTheViewsOnOnePageAndChangesNoResult() throws IOException {
        Path report = folder.getRoot().toPath().resolve("report.html");
        Call.of("reconstruct --patterns", patterns, "--out", out, QUICK).succeeds();
        String plain = Files.readString(out);
        Call.of("reconstruct --patterns", patterns, "--truth", patterns, "--out", out, QUICK,
                "--image-width 20 --report",
                report).succeeds();
        assertEquals(plain, Files.readString(out));
        try (Browser browser = Browser.start()) {
            Browser.Rendered page = browser.open(Files.readString(report));
            browser.keepScreenshot("reconstruct");
            assertEquals(List.of(), page.errors());
            Stream.of("Relaxed 12 mixtures", "Energy", "accepted", "Eigenvalue", "wrong")
                    .forEach(words -> assertTrue(words, page.text().contains(words)));
        }
    }

    @Test
    public void badInputIsOneLineAndLeavesTheOldResult() throws IOException {
        Files.writeString(out, "old");
        Path ragged = Files.writeString(folder.newFile("ragged.csv").toPath(), "1,-1,1\n1,1,1\n1,-1\n");
        Call.of("reconstruct --patterns", ragged, "--out", out).isRefused("ragged.csv");
        Call.of("reconstruct --kernel", patterns, "--out", out).isRefused("not square");
        Call.of("reconstruct --patterns", out.resolveSibling("absent.csv"), "--out", out).isRefused("absent.csv");
        Call.of("reconstruct --patterns", patterns, "--out", out, "--mixtures",
                file("short.csv", RandomPatterns.rademacher(2, 7, 1))).isRefused("short.csv");
        Map.of("--beta 0", "above 0", "--layers many", "--layers", "--sweeps -1", "Sweeps is -1", "--method best",
                "best",
                "--polish", "only to --method paper", "--threads -1", "Threads", "--image-width 7", "divides 300",
                "--colour red", "--colour").forEach((options, cause) -> Call.of("reconstruct --patterns", patterns,
                        "--out", out, options).isRefused(cause));
        Call.of("reconstruct --out", out).isRefused("--kernel");
        assertEquals("old", Files.readString(out));
    }

    @Test
    public void anInputIsNeverOverwritten() {
        Call.of("reconstruct --patterns", patterns, "--out", patterns).isRefused("would be overwritten");
        assertEquals(truth, PatternFile.read(patterns, Coding.AUTO, Progress.NONE).rows());
    }

    @Test
    public void jobPastTheHeapIsRefusedWithWhatItNeeds() {
        Call.of("reconstruct --patterns", patterns, "--out", out,
                "--method paper --layers 1000 --mixture-count 100000")
                .isRefused("-Xmx");
    }
}
