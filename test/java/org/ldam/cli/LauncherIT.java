package org.ldam.cli;

import static org.junit.Assert.assertArrayEquals;
import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertFalse;
import static org.junit.Assert.assertTrue;
import static org.junit.Assume.assumeFalse;

import java.awt.image.BufferedImage;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import org.junit.Rule;
import org.junit.Test;
import org.junit.experimental.categories.Category;
import org.junit.rules.TemporaryFolder;
import org.ldam.io.PatternFile;
import org.ldam.patterns.Examples;
import org.ldam.patterns.RandomPatterns;
import org.ldam.testing.PaperSize;
import org.ldam.testing.Processes;

/** The packaged command line, started as a user starts it. */
public class LauncherIT {
    private static final String JAR = Path.of("target", "ldam.jar").toAbsolutePath().toString();

    @Rule
    public final TemporaryFolder folder = new TemporaryFolder();

    private Processes.Finished launcher(String... arguments) throws IOException, InterruptedException {
        assumeFalse(File.separatorChar == '\\');
        Path link = folder.newFolder("with a space").toPath().resolve("ldam");
        Files.createSymbolicLink(link, Path.of("ldam").toAbsolutePath());
        return Processes.run(folder.getRoot().toPath(), Stream.concat(Stream.of(link.toString()),
                Arrays.stream(arguments)).toList());
    }

    @Test
    public void demoRunsThroughALinkInAnotherFolderAndDrawsItsPicture() throws Exception {
        assertTrue(launcher("demo", "--out", "my demo").orFail().out().contains("Found 4 of 4"));
        BufferedImage picture = ImageIO.read(new File(folder.getRoot(), "my demo/digits.png"));
        BufferedImage documented = ImageIO.read(new File("docs/images/digits.png"));
        int width = documented.getWidth();
        assertArrayEquals(documented.getRGB(0, 0, width, documented.getHeight(), null, 0, width),
                picture.getRGB(0, 0, width, picture.getHeight(), null, 0, width));
    }

    @Test
    public void badInputGivesExitCodeTwoAndOneLineInAll() throws Exception {
        Processes.Finished run = launcher("reconstruct", "--patterns", "$(touch x).csv", "--out", "out.csv");
        assertEquals(2, run.exit());
        assertTrue(run.err(), run.err().matches("ldam: \\$\\(touch x\\)\\.csv: .*\n"));
        assertFalse(new File(folder.getRoot(), "x").exists());
    }

    private void paperRun(String heap, int count, int length, String options) throws Exception {
        PatternFile.write(folder.getRoot().toPath().resolve("p.csv"), RandomPatterns.rademacher(count, length, 1));
        List<String> command = new ArrayList<>(List.of(Processes.java(), heap, "-jar", JAR));
        command.addAll(List.of(("reconstruct --patterns p.csv --truth p.csv --out out.csv --method paper " + options)
                .strip().split(" ")));
        String said = Processes.run(folder.getRoot().toPath(), command).orFail().out();
        assertTrue(said, said.matches("(?s).*Found [1-9].*Spurious: 0.*"));
    }

    @Test
    public void backEndThatCannotRunIsRefusedEvenIfTheMethodWouldNotRelax() throws Exception {
        Processes.Finished run = Processes.run(folder.getRoot().toPath(), List.of(Processes.java(), "-jar", JAR,
                "reconstruct", "--kernel", Path.of("workflows/data/kernel.csv").toAbsolutePath().toString(), "--out",
                "out.csv", "--backend", "vector"));
        assertEquals(2, run.exit());
        assertTrue(run.err(), run.err().contains("--add-modules=jdk.incubator.vector"));
    }

    @Test
    public void jarRunsAloneWithNoVectorModule() throws Exception {
        paperRun("-Xmx64m", 5, 500, "--sweeps 100");
    }

    @Test
    @Category(PaperSize.class)
    public void papersSizeFitsAHeapOf256Megabytes() throws Exception {
        paperRun("-Xmx256m", 50, 2000, "");
    }

    @Test
    @Category(PaperSize.class)
    public void tenTimesTheLengthAndTheRankFitAHeapOfOneGigabyte() throws Exception {
        // The paper allows 5N sweeps to leave a Gaussian mixture. A noisy pattern is repaired in a few.
        PatternFile.write(folder.getRoot().toPath().resolve("x.csv"),
                new Examples(1, 0.5, 1).of(RandomPatterns.rademacher(2, 20_000, 1)));
        paperRun("-Xmx1g", 500, 20_000, "--dream --mixtures x.csv --sweeps 100");
    }
}
