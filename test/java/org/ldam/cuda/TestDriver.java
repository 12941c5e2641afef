package org.ldam.cuda;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertTrue;
import static org.junit.Assume.assumeTrue;

import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.junit.rules.TestRule;
import org.junit.runner.Description;
import org.junit.runner.JUnitCore;
import org.junit.runner.Request;
import org.junit.runner.Result;
import org.junit.runners.model.Statement;

/**
 * Runs each test in a Java process of its own, where the real JCuda library finds the libcuda.so.1 of test/cuda. That
 * driver runs the kernels on the host: it is not a GPU.
 */
public final class TestDriver implements TestRule {
    private static final String LIBRARY_PROPERTY = "ldam.test.driver";
    private static final Path SOURCES = Path.of("test", "cuda");
    private static final Path BUILDS = Path.of("target", "test-driver").toAbsolutePath();
    private static final Map<Build, Path> BUILT = new HashMap<>();

    private final Build build;

    /** What the child process finds as its driver. */
    public enum Build {
        /** One that runs a host build of sweeps.cu. */
        SOURCE,
        /** One that runs sweeps.ptx, translated for the host. */
        PTX,
        /** A file of that name which is no library. */
        DAMAGED,
        /** Nothing. */
        NONE
    }

    public TestDriver(Build build) {
        this.build = build;
    }

    /** Sets a property of the device, or a failure. The names are in driver.cpp. */
    public static native void set(String name, long value);

    /** Reads a count, such as that of the calls to a function. */
    public static native long get(String name);

    /** Makes one call to a function fail, counting from now. */
    public static void fail(String function, int call, int error) {
        set(function, 0);
        set("fail " + function, call);
        set("error", error);
    }

    public static void assertNothingHeld() {
        for (String count : List.of("deviceBytes", "hostBytes", "streams")) {
            assertEquals(count, 0, get(count));
        }
    }

    @Override
    public Statement apply(Statement test, Description description) {
        return System.getProperty(LIBRARY_PROPERTY) != null ? test : new Statement() {
            @Override
            public void evaluate() throws IOException, InterruptedException {
                runInChild(description);
            }
        };
    }

    /** The folder to put on a process's library path. Skips the test where the driver cannot be built. */
    public static Path folder(Build build) throws IOException, InterruptedException {
        need(System.getProperty("os.name").equals("Linux") && System.getProperty("os.arch").equals("amd64"),
                "Linux on x86-64");
        return built(build);
    }

    private void runInChild(Description test) throws IOException, InterruptedException {
        Path folder = folder(build);
        Path temporary = Files.createTempDirectory(BUILDS, "tmp");
        ProcessBuilder child = new ProcessBuilder(Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-XX:TieredStopAtLevel=1", "-XX:+UseSerialGC", "-Xmx512m", "-XX:ErrorFile=" + BUILDS + "/crash-%p.log",
                "-Djava.io.tmpdir=" + temporary,
                "-D" + LIBRARY_PROPERTY + "=" + (build == Build.DAMAGED || build == Build.NONE ? ""
                        : folder.resolve("libcuda.so.1")),
                "-cp", System.getProperty("java.class.path"), TestDriver.class.getName(), test.getClassName(),
                test.getMethodName());
        child.environment().put("LD_LIBRARY_PATH", folder.toString());
        child.environment().remove("LD_PRELOAD");
        run(child);
    }

    private static synchronized Path built(Build build) throws IOException, InterruptedException {
        if (!BUILT.containsKey(build)) {
            Path folder = Files.createDirectories(BUILDS.resolve(build.name()));
            Path library = folder.resolve("libcuda.so.1");
            if (build == Build.DAMAGED) {
                Files.writeString(library, "no library");
            } else if (build == Build.NONE) {
                Path cache = Path.of("/etc/ld.so.cache");
                need(Files.exists(cache)
                        && !Files.readString(cache, StandardCharsets.ISO_8859_1).contains("libcuda.so"),
                        "a computer with no NVIDIA driver");
            } else if (build == Build.PTX) {
                compile(Files.writeString(folder.resolve("kernels.cpp"),
                        PtxToCpp.translate(Files.readString(PtxTest.PTX))), library);
            } else {
                compile(SOURCES.resolve("host_kernels.cpp"), library);
            }
            BUILT.put(build, folder);
        }
        return BUILT.get(build);
    }

    private static void compile(Path kernels, Path library) throws IOException, InterruptedException {
        Path include = Path.of(System.getProperty("java.home"), "include");
        need(onPath("g++"), "g++");
        need(Files.exists(include.resolve("jni.h")), "the JDK's jni.h");
        // A sum that overflows, or a misaligned access, ends the process.
        List<String> command = new ArrayList<>(List.of("g++", "-std=c++17", "-O1", "-shared", "-fPIC", "-pthread",
                "-fvisibility=hidden", "-ffp-contract=off", "-fno-strict-aliasing", "-fcf-protection=none",
                "-fsanitize=signed-integer-overflow,shift-exponent,alignment", "-fsanitize-undefined-trap-on-error",
                "-Wl,-soname,libcuda.so.1", "-Isrc/org/ldam/cuda", "-I" + SOURCES, "-I" + include,
                "-I" + include.resolve("linux"), "-o", library.toString(), kernels.toString()));
        Stream.of("driver.cpp", "simt.cpp").forEach(name -> command.add(SOURCES.resolve(name).toString()));
        run(new ProcessBuilder(command));
    }

    static boolean onPath(String program) {
        return Arrays.stream(System.getenv("PATH").split(File.pathSeparator))
                .anyMatch(folder -> new File(folder, program).canExecute());
    }

    static void need(boolean present, String what) {
        if (!present) {
            System.out.println("Skipping a CUDA test, which needs " + what + ".");
        }
        assumeTrue(present);
    }

    /** Returns the output of a program that must succeed. */
    static String run(ProcessBuilder builder) throws IOException, InterruptedException {
        Path log = Files.createTempFile(Files.createDirectories(BUILDS), "output", ".log");
        Process process = builder.redirectErrorStream(true).redirectOutput(log.toFile()).start();
        try {
            assertTrue("It hangs: " + builder.command(), process.waitFor(10, TimeUnit.MINUTES));
            String output = Files.readString(log);
            assertEquals(output, 0, process.exitValue());
            return output;
        } finally {
            process.destroyForcibly();
            Files.delete(log);
        }
    }

    /** The child process: runs one method of one test class. */
    public static void main(String[] arguments) throws ClassNotFoundException {
        String library = System.getProperty(LIBRARY_PROPERTY);
        if (!library.isEmpty()) {
            System.load(library);
        }
        Result result = new JUnitCore().run(Request.method(Class.forName(arguments[0]), arguments[1]));
        result.getFailures().forEach(failure -> System.out.println(failure.getTrimmedTrace()));
        System.exit(result.wasSuccessful() && result.getRunCount() == 1 ? 0 : 1);
    }
}
