package org.ldam.host;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertTrue;

import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.junit.BeforeClass;
import org.junit.Test;
import org.ldam.core.Progress;
import org.ldam.io.Coding;
import org.ldam.io.PatternFile;
import org.ldam.kernel.Kernel;
import org.ldam.patterns.Pattern;
import org.ldam.score.Score;
import org.ldam.score.Scorer;
import org.ldam.testing.Folders;
import org.ldam.testing.Matrices;
import org.ldam.testing.Processes;

/** Runs the shipped archives in KNIME's batch application, for a user who installed the update site and no more. */
public class WorkflowsIT {
    private static final Path IMAGES = Path.of("workflows/data/fashion-mnist-40.csv");

    private static KnimeUser user;

    @BeforeClass
    public static void install() throws Exception {
        user = KnimeUser.withLdam(Installation.named(), "batch");
    }

    /** Takes variables such as length=500, and returns the folder in which the unpacked workflow ran. */
    private static Path run(String name, String... variables) throws Exception {
        Path folder = user.folder().resolve(name);
        Processes.run(user.folder(), List.of(Path.of(Processes.java()).resolveSibling("jar").toString(), "xf",
                Path.of("workflows", name + ".knwf").toAbsolutePath().toString())).orFail();
        List<String> arguments = new ArrayList<>(List.of("-reset", "-nosave", "-failonloaderror",
                "-workflowDir=" + folder));
        for (String variable : variables) {
            arguments.add("-workflow.variable=" + variable.replaceFirst("=", ",")
                    + (variable.matches(".*=\\d+") ? ",int" : ",String"));
        }
        user.batch(arguments).orFail();
        return folder;
    }

    private static List<Map<String, String>> table(String name, String... variables) throws Exception {
        try (CSVParser parser = CSVParser.parse(run(name, variables).resolve("data/result.csv"), StandardCharsets.UTF_8,
                CSVFormat.RFC4180.builder().setHeader().get())) {
            return parser.stream().map(row -> row.toMap()).toList();
        }
    }

    /** A column's value in the one row that has the given values, such as layers=3. */
    private static double value(List<Map<String, String>> table, String column, String... where) {
        List<Map<String, String>> rows = table.stream().filter(row -> Arrays.stream(where).map(pair -> pair.split("="))
                .allMatch(pair -> pair[1].equals(row.get(pair[0])))).toList();
        assertEquals(Arrays.toString(where) + " in " + table, 1, rows.size());
        return Double.parseDouble(rows.get(0).get(column));
    }

    private static List<Pattern> patterns(Path file) {
        return PatternFile.read(file, Coding.AUTO, Progress.NONE).rows();
    }

    @Test
    public void twentyFashionImagesComeBackExactlyAsOnTheCommandLine() throws Exception {
        Path input = Files.write(user.folder().resolve("twenty.csv"), Files.readAllLines(IMAGES).subList(0, 20));
        Path output = user.folder().resolve("recovered.csv");
        run("reconstruct-from-files", "input=" + input, "output=" + output);
        Score score = Scorer.of(patterns(input)).score(patterns(output), List.of(), List.of(), Progress.NONE);
        System.out.println("Fashion-MNIST in batch: " + score.exact() + " of 20 exact, " + score.kept() + " rows kept");
        assertEquals(20, score.exact());
        assertTrue(score.kept() <= 30);

        List<String> command = new ArrayList<>(List.of(Processes.java(), "-jar",
                Path.of("target/ldam.jar").toAbsolutePath().toString()));
        command.addAll(List.of(("reconstruct --patterns twenty.csv --out cli.csv --method paper --dream --polish "
                + "--sweeps 1000 --acceptance 0.99 --duplicate-overlap 0.95").split(" ")));
        Processes.run(user.folder(), command).orFail();
        assertEquals(Files.readAllLines(user.folder().resolve("cli.csv")), Files.readAllLines(output));
    }

    @Test
    public void gettingStartedRecoversEveryLetter() throws Exception {
        List<Map<String, String>> summary = table("getting-started");
        assertEquals(List.of(7.0, 7.0), List.of(value(summary, "Exact"), value(summary, "Kept")));
    }

    @Test
    public void realImagesComeBackExactlyWithNoExtras() throws Exception {
        List<Map<String, String>> summary = table("real-images");
        assertEquals(List.of(40.0, 40.0), List.of(value(summary, "Exact"), value(summary, "Kept")));
    }

    @Test
    public void ownKernelGivesPatternsThatReproduceIt() throws Exception {
        double[][] matrix = Files.readAllLines(Path.of("workflows/data/kernel.csv")).stream()
                .map(line -> Arrays.stream(line.split(",")).mapToDouble(Double::parseDouble).toArray())
                .toArray(double[][]::new);
        Matrices.assertEntries("J", matrix, Kernel.hebbian(patterns(run("your-own-kernel").resolve("data/result.csv"))),
                1e-12);
    }

    @Test
    public void ownRecordsFallIntoSixGroupsAtTheirQuality() throws Exception {
        List<Map<String, String>> groups = table("your-own-records");
        assertEquals(6, groups.size());
        groups.forEach(group -> assertEquals(0.6, Math.abs(Double.parseDouble(group.get("Mean(Overlap)"))), 0.05));
    }

    @Test
    public void tuningRanksTheSettingsByTheirYield() throws Exception {
        List<Double> kept = table("tune-your-kernel", "repetitions=2").stream()
                .map(row -> Double.parseDouble(row.get("Mean(kept)"))).toList();
        assertEquals(27, kept.size());
        assertEquals(kept.stream().sorted(Comparator.reverseOrder()).toList(), kept);
        assertTrue(kept.toString(), kept.get(0) >= 4 && kept.get(26) <= 2);
    }

    @Test
    public void figureOneFindsAllAtLowLoadAndNoneAtHigh() throws Exception {
        List<Map<String, String>> table = table("fig1", "length=500", "mixture-count=8", "sweeps=200", "repetitions=1");
        assertEquals(64, table.size());
        assertTrue(value(table, "Mean(Found)", "layers=10", "pattern-count=10") >= 0.9);
        assertTrue(value(table, "Mean(Found)", "layers=3", "pattern-count=80") <= 0.05);
    }

    @Test
    public void figureTwoFindsPatternsFromPoorExamplesToo() throws Exception {
        List<Map<String, String>> table = table("fig2", "length=500", "pattern-count=6", "examples=20",
                "mixture-count=8", "sweeps=200", "repetitions=1");
        assertEquals(30, table.size());
        assertTrue(value(table, "Mean(Found)", "layers=10", "example-quality=0.2") >= 0.8);
    }

    @Test
    public void figureThreeRecoversFourDigits() throws Exception {
        List<Map<String, String>> summary = table("fig3", "examples=200", "sweeps=1000");
        assertEquals(List.of(4.0, 4.0), List.of(value(summary, "Recovered"), value(summary, "Kept")));
        assertTrue(value(summary, "Quality") >= 0.96);
    }

    @Test
    public void figureFourFindsNothingAtBetaOne() throws Exception {
        List<Map<String, String>> table = table("fig4", "length=500", "pattern-count=4", "mixture-count=8",
                "sweeps=200", "repetitions=1");
        assertEquals(0, value(table, "Mean(Found)", "beta=1", "field=0.1"), 0);
        assertEquals(1, value(table, "Mean(Found)", "beta=2", "lambda=0.2", "field=0.1"), 0);
    }

    @Test
    public void figureFiveAcceptsPatternsAndRejectsSpuriousStates() throws Exception {
        List<Map<String, String>> table = table("fig5", "length=500", "mixture-count=6", "sweeps=300", "repetitions=2");
        assertTrue(value(table, "Sum(Patterns)", "layers=10", "pattern-count=10", "Verdict=Accepted") > 60);
        assertEquals(0, value(table, "Sum(Spurious)", "layers=10", "pattern-count=10", "Verdict=Accepted"), 0);
        assertTrue(value(table, "Sum(Spurious)", "layers=10", "pattern-count=60", "Verdict=Rejected") > 100);
    }

    @Test
    public void figureSixFindsEveryPatternAtItsSmallestSizes() throws Exception {
        List<Map<String, String>> table = table("fig6", "settings=4", "repetitions=1");
        assertEquals(4, table.size());
        assertEquals(1, value(table, "Mean(Found)", "length=1000", "layers=3"), 0);
    }

    /** The stored kernel ports must load in a KNIME that has not yet touched any of our classes. */
    @Test
    public void releasedWorkflowsLoadInBatch() throws Exception {
        for (Path archive : Folders.find(Path.of("test/resources/released"), ".knwf")) {
            Processes.Finished run = user.batch(List.of("-nosave", "-failonloaderror",
                    "-workflowFile=" + archive.toAbsolutePath()));
            assertEquals(run.out() + run.err(), 0, run.exit());
        }
    }
}
