package org.ldam.spark;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertFalse;
import static org.junit.Assert.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.jar.JarFile;
import org.junit.Rule;
import org.junit.Test;
import org.junit.rules.TemporaryFolder;

/** Runs the packaged jars, each in a process of its own, with Spark in local mode on the loopback address. */
public class SparkSweepIT {
    private static final Path PLAIN_JAR = Path.of("../target/ldam.jar").toAbsolutePath();
    private static final Path SPARK_JAR = Path.of("target/ldam-spark.jar").toAbsolutePath();
    private static final List<String> PLAIN = List.of("-jar", PLAIN_JAR.toString());
    private static final List<String> SPARK = List.of("--add-modules=jdk.incubator.vector", "-jar",
            SPARK_JAR.toString());
    private static final String PAPER = "sweep --method paper --grid length=300 --grid pattern-count=3,9 "
            + "--grid layers=3 --grid beta=2,inf --grid sweeps=50 --grid mixture-count=8 --repetitions 2";

    @Rule
    public final TemporaryFolder folder = new TemporaryFolder();

    /** Returns what the command printed. */
    private String run(int exit, List<String> program, String arguments) throws IOException, InterruptedException {
        List<String> command = new ArrayList<>(List.of(Path.of(System.getProperty("java.home"), "bin", "java")
                .toString()));
        command.addAll(program);
        command.addAll(List.of(arguments.split(" ")));
        ProcessBuilder builder = new ProcessBuilder(command).directory(folder.getRoot()).redirectErrorStream(true)
                .redirectOutput(file("log").toFile());
        builder.environment().put("SPARK_LOCAL_IP", "127.0.0.1");
        int code = builder.start().waitFor();
        String log = Files.readString(file("log"));
        assertEquals(log, exit, code);
        return log;
    }

    private Path file(String name) {
        return folder.getRoot().toPath().resolve(name);
    }

    private void assertSameAsLocal(String name, int rows) throws IOException {
        assertEquals(rows + 1, Files.readAllLines(file(name)).size());
        assertEquals(Files.readString(file("local.csv")), Files.readString(file(name)));
    }

    @Test
    public void sparkWritesTheBytesOfALocalSweepAndNoLogOfItsOwn() throws IOException, InterruptedException {
        run(0, PLAIN, PAPER + " --out local.csv");
        String log = run(0, SPARK, PAPER + " --spark local[2] --out spark.csv");
        assertSameAsLocal("spark.csv", 8);
        assertTrue(log, log.contains("At infinite"));
        assertFalse(log, log.contains("INFO"));
    }

    @Test
    public void sparkFinishesALocalSweepOfTheDefaultMethod() throws IOException, InterruptedException {
        String sweep = "sweep --grid length=300 --grid pattern-count=5,30 --repetitions 2";
        run(0, PLAIN, sweep + " --out local.csv");
        Files.write(file("spark.csv"), Files.readAllLines(file("local.csv")).subList(0, 2));
        assertTrue(run(0, SPARK, sweep + " --spark local[2] --out spark.csv").contains("1 of 4 runs are done"));
        assertSameAsLocal("spark.csv", 4);
    }

    @Test
    public void sparkSubmitRunsTheJarOnItsOwnMaster() throws IOException, InterruptedException {
        run(0, PLAIN, PAPER + " --out local.csv");
        Files.copy(SPARK_JAR, file("alone.jar"));
        run(0, List.of("--add-opens=java.base/sun.nio.ch=ALL-UNNAMED", "-cp", SPARK_JAR.resolveSibling("jars") + "/*",
                "org.apache.spark.deploy.SparkSubmit"), "--master local[2] --conf spark.ui.enabled=false alone.jar "
                        + PAPER + " --spark --out spark.csv");
        assertSameAsLocal("spark.csv", 8);
    }

    @Test
    public void aMalformedMasterIsOneLine() throws IOException, InterruptedException {
        String log = run(2, SPARK, PAPER + " --spark local[two] --out spark.csv");
        assertTrue(log, log.contains("ldam: Spark failed on local[two]") && !log.contains("\tat "));
    }

    @Test
    public void neitherJarHoldsSpark() throws IOException {
        for (Path path : List.of(PLAIN_JAR, SPARK_JAR)) {
            try (JarFile jar = new JarFile(path.toFile())) {
                assertFalse(jar.stream().anyMatch(entry -> entry.getName().matches("(org/apache/spark|scala)/.*")));
            }
        }
    }
}
