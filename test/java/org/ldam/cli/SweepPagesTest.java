package org.ldam.cli;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.Rule;
import org.junit.Test;
import org.junit.rules.TemporaryFolder;
import org.ldam.view.Browser;

public class SweepPagesTest {
    @Rule
    public final TemporaryFolder folder = new TemporaryFolder();

    private static void assertShows(Browser browser, Path page, String text) throws IOException {
        Browser.Rendered rendered = browser.open(Files.readString(page));
        assertEquals(List.of(), rendered.errors());
        assertTrue(rendered.text(), rendered.text().contains(text));
    }

    @Test
    public void thePagesDrawInABrowserEvenWithInfiniteAndUndefinedValues() throws IOException {
        try (Browser browser = Browser.start()) {
            Path root = folder.getRoot().toPath();
            Call.of("sweep --method paper --grid length=200 --grid pattern-count=2 --grid sweeps=30 --grid "
                    + "mixture-count=4 --grid beta=0.3,2,inf --grid layers=1,3 --plot-column quality --out",
                    root.resolve("a&lt;b.csv"), "--plot", root.resolve("plot.html")).succeeds();
            assertShows(browser, root.resolve("plot.html"), "Sweep: a&lt;b.csv");
            Call.of("reproduce fig5 --quick --out", root).succeeds();
            assertShows(browser, root.resolve("fig5.html"), "Confusion matrices");
            assertShows(browser, root.resolve("index.html"), "typically at most 0.5");
        }
    }
}
