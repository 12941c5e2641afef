package org.ldam.host;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.BeforeClass;
import org.junit.Test;
import org.ldam.cuda.TestDriver;
import org.ldam.testing.Folders;
import org.ldam.testing.Processes;
import org.ldam.view.Browser;

/** Installs the update site into real KNIME, and runs the tests of test/in-knime there. */
public class NodesIT {
    private static final String PACKAGE = "org.ldam.inknime.";

    private static TestFragment fragment;
    private static Processes.Finished tests;

    @BeforeClass
    public static void runTheTestsInKnime() throws Exception {
        fragment = TestFragment.install(Installation.named());
        List<String> arguments = new ArrayList<>(List.of("test"));
        Folders.find(TestFragment.SOURCES, "Test.java")
                .forEach(file -> arguments.add(PACKAGE + file.getFileName().toString().replace(".java", "")));
        tests = fragment.run(List.of(), arguments);
        report(tests);
    }

    /** Leaves out the warnings and errors that the tests provoke. */
    private static void report(Processes.Finished run) {
        run.out().lines().map(line -> line.replaceFirst("^\\.+", ""))
                .filter(line -> line.matches("KNIME .*|OK .*|With the .*|.* answered a cancel .*"))
                .forEach(System.out::println);
    }

    @Test
    public void everyTestInKnimePasses() {
        assertTrue(tests.orFail().out().contains("OK ("));
    }

    @Test
    public void vectorModuleAndJcudaLoadInsideTheBundle() throws Exception {
        Processes.Finished run = fragment.with("LD_LIBRARY_PATH", TestDriver.folder(TestDriver.Build.SOURCE)).run(
                List.of("--add-modules=jdk.incubator.vector", "-Dldam.driver=true"),
                List.of("test", PACKAGE + "BackendsTest"));
        System.out.println("With the vector module, and the test driver in place of a GPU:");
        report(run);
        assertTrue(run.orFail().out().contains("OK (2 tests)"));
    }

    @Test
    public void manualOfTheNodesIsUpToDate() throws IOException {
        Path written = fragment.scratch().resolve("nodes.md");
        assertEquals("Copy " + written + " to docs.", Files.readString(written),
                Files.readString(Path.of("docs", "nodes.md")));
    }

    @Test
    public void viewsDrawWhatKnimeHandsThem() throws IOException {
        Map<String, String> expected = Map.of("Pattern Gallery", "wrong", "L-Layer Relaxation", "Energy", "Dreaming",
                "Eigenvalue", "Kernel Estimator", "Eigenvalue", "Candidate Filter", "hreshold", "Reconstruction Scorer",
                "accepted", "Kernel port", "Hebbian", "Pattern Finder", "The result is", "Parameter Sweep", "kept",
                "Pattern Reader", "</script><script>alert(1)</script>");
        Path views = fragment.scratch().resolve("views");
        try (Browser browser = Browser.start()) {
            for (Map.Entry<String, String> view : expected.entrySet()) {
                Browser.Rendered page = browser.openInKnime(Files.readString(views.resolve(view.getKey() + ".html")),
                        Files.readString(views.resolve(view.getKey() + ".json")));
                browser.keepScreenshot("knime " + view.getKey());
                assertEquals(view.getKey(), List.of(), page.errors());
                assertEquals(view.getKey(), List.of(), page.requests());
                assertTrue(view.getKey() + ": " + page.text(), page.text().contains(view.getValue()));
            }
        }
    }
}
