package org.ldam.view;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertFalse;
import static org.junit.Assert.assertTrue;
import static org.ldam.view.Samples.MAJORITY;
import static org.ldam.view.Samples.ORTHOGONAL;
import static org.ldam.view.Samples.SQUARE;
import static org.ldam.view.Samples.flipped;
import static org.ldam.view.Samples.numbers;

import com.google.gson.Gson;
import com.sun.net.httpserver.HttpServer;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.io.InputStream;
import java.net.InetSocketAddress;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.AfterClass;
import org.junit.BeforeClass;
import org.junit.Test;
import org.ldam.candidates.Filtered;
import org.ldam.core.Progress;
import org.ldam.kernel.Dreaming;
import org.ldam.kernel.Kernel;
import org.ldam.patterns.Pattern;
import org.ldam.patterns.RandomPatterns;
import org.ldam.score.Scorer;
import org.w3c.dom.Document;

/** The pages as Chromium draws them. */
public class PageTest {
    private static final String HOSTILE = "</script><script>alert(1)</script><!--<img src=x>&amp;{a}{b|c}%s$1";
    private static final String DARK = "29,39,51";
    private static final String WHITE = "255,255,255";
    private static final String ORANGE = "240,110,0";
    private static Browser browser;

    @BeforeClass
    public static void startBrowser() throws IOException {
        browser = Browser.start();
    }

    @AfterClass
    public static void stopBrowser() throws IOException {
        if (browser != null) {
            browser.close();
        }
    }

    @Test
    public void theGalleryMarksTheWrongBitsOfEitherSignAndNoOthers() throws IOException {
        List<Pattern> found = List.of(flipped(ORTHOGONAL.get(1), 0, 10, 63).negate(), ORTHOGONAL.get(2));
        show("gallery", Panels.gallery(List.of(new Gallery.Table("Hidden", List.of("a", "b", "c"), ORTHOGONAL, SQUARE),
                Gallery.Table.numbered("Found", found, Optional.empty()))));
        assertEquals(List.of("Row 1, nearest to b", "Row 2, nearest to c"), browser.strings(".compared figcaption"));
        assertEquals(List.of("3 wrong bits, quality 0.9062", "✓ exact"), browser.strings(".compared .verdict"));
        assertEquals(List.of("a✗ not matched"), browser.strings(".card:has(.missed)"));
        assertEquals(IntStream.range(0, 64).filter(i -> (i & 2) != 0).boxed().toList(), pixels(0, DARK));
        assertEquals(List.of(0, 10, 63), pixels(1, ORANGE));
        assertEquals(List.of(0, 10, 63), pixels(2, ORANGE));
        assertEquals(61, pixels(2, WHITE).size());
        assertEquals(List.of(), pixels(4, ORANGE));
        assertEquals(8, browser.evaluate("document.querySelector('canvas').height").getAsInt());
        BufferedImage saved = ImageIO.read(browser.download(".controls > button").toFile());
        assertTrue(has(saved, 0xf06e00));
    }

    @Test
    public void thousandsOfStripsAreDrawnAPageAtATimeAndAllCanBeReached() throws IOException {
        List<Pattern> truth = RandomPatterns.rademacher(20, 1001, 1);
        List<Pattern> found = new ArrayList<>(IntStream.range(0, 5000).mapToObj(row -> truth.get(row % 20)).toList());
        found.set(4321, flipped(truth.get(1), 1000));
        show("strips", Panels.gallery(List.of(Gallery.Table.numbered("Hidden", truth, Optional.empty()),
                Gallery.Table.numbered("Found", found, Optional.empty()))));
        assertEquals(24, browser.strings(".compared").size());
        browser.click(".pager button:last-child");
        assertEquals("25–48 of 5000", browser.strings("output").get(0));
        browser.set("select", "worst first");
        assertEquals("Row 4322, nearest to true row 2", browser.strings(".compared figcaption").get(0));
        assertEquals(List.of(1000), pixels(1, ORANGE));
        browser.set("input[type=search]", "5000");
        assertEquals(List.of("Row 5000, nearest to true row 20"), browser.strings(".compared figcaption"));
    }

    @Test
    public void theSliderShowsTheLayersPullingAMixtureApart() throws IOException {
        assertClean(browser.openInKnime(Page.knime(), envelope(Samples.relaxation(List.of("a", "b", "c")))));
        browser.keepScreenshot("relaxation");
        assertShows("Energy of the layer / N", "Sweep", "Reference pattern", "Layer 3 → c", "Sweep 40 of 40");
        assertEquals(List.of("ID 7", "Overlap 1.00 with a", "Overlap 1.00 with b", "Overlap −1.00 with c"),
                browser.strings(".verdict"));
        assertEquals(List.of("1.00", "0.00", "0.00", "0.00", "1.00", "0.00", "0.00", "0.00", "−1.00"), cells(1));
        browser.set("input[type=range]", "1");
        assertShows("Sweep 20 of 40");
        assertEquals(List.of("1.00", "0.00", "0.00", "0.50", "0.50", "0.50", "0.50", "0.50", "0.50"), cells(1));
        assertEquals(List.of("1.00", "0.50", "0.50", "0.50", "1.00", "1.00", "0.50", "1.00", "1.00"), cells(2));
        assertEquals(IntStream.range(0, 64).filter(MAJORITY::isSet).boxed().toList(), pixels(2, DARK));
        browser.click(".play");
        assertShows("Sweep 40 of 40");
        browser.click("input[type=checkbox]");
        browser.set("select[name=Mixture]", "ID 9");
        assertShows("1 + sweep", "Sweep 30 of 30", "Layer 3 → b");
        assertClean(browser.rendered());
    }

    @Test
    public void thePipelinesViewsLabelTheirAxesAndStateTheirFigures() throws IOException {
        // Two patterns of overlap 1/2 have the eigenvalues 3/2 and 1/2.
        Kernel kernel = Kernel.hebbian(List.of(ORTHOGONAL.get(0), MAJORITY));
        Dreaming dreaming = Dreaming.iterate(kernel, 0.5, 20, Progress.NONE);
        List<Pattern> kept = List.of(ORTHOGONAL.get(1), flipped(ORTHOGONAL.get(0), 5), MAJORITY);
        show("pipeline", Panels.kernel(kernel, Progress.NONE),
                Panels.dreaming(numbers(1.5, 0.5), dreaming.kernel().spectrum(Progress.NONE).eigenvalues(),
                        dreaming.convergence()),
                Panels.estimator(numbers(1, 12, 2, 8), 2, 2.5), Panels.filter(Samples.filtered(), 0.8),
                Panels.scorer(Scorer.of(ORTHOGONAL).score(kept, List.of(ORTHOGONAL.get(1)), List.of(MAJORITY),
                        Progress.NONE), kept, ORTHOGONAL));
        assertShows("Kind\nHebbian", "64 × 64", "Rank\n2", "Largest eigenvalue\n1.5", "Smallest above zero\n0.5",
                "before\n0.5", "Last kept / first dropped\n4", "Duplicate\n3", "Patterns found\n2 of 3",
                "With no wrong bit\n1", "Spurious among them\n1");
        assertTrue(browser.strings("svg text").containsAll(List.of("Eigenvalue", "Place in the spectrum, largest first",
                "Before", "After", "1 + step", "rank 2", "noise edge", "Score σ·Pσ/N", "Count", "threshold 0.8",
                "True pattern", "Quality, the largest |σ·ξ|/N", "Share of the row")));
        assertEquals(List.of("0.75", "3 candidates", "0.25", "1 candidate", "0.00", "0 candidates", "1.00",
                "1 candidate"), browser.strings("#panel-5 .chart:last-child svg text").stream()
                .filter(text -> text.matches("\\d\\.\\d\\d|\\d candidates?")).toList());
    }

    @Test
    public void stackedBarsStandOnEachOtherOnTheirSideOfTheThreshold() throws IOException {
        show("filter", Panels.filter(Samples.filtered(), 0.8));
        // Each bar that has a height, as its score and the counts at its foot and its top, read off the axes.
        assertEquals("[[0.955,0,2],[0.415,0,1],[0.955,2,5]]", browser.evaluate("""
                (() => {
                  const plot = document.querySelector('.plot'), origin = plot.getBoundingClientRect();
                  const read = (axis, pixel) => echarts.getInstanceByDom(plot).convertFromPixel(axis, pixel);
                  const count = y => Math.abs(Math.round(read({yAxisIndex: 0}, y - origin.top)));
                  return [...plot.querySelectorAll('path:is([fill="#0072b2"], [fill="#d55e00"], [fill="#009e73"])')]
                      .map(bar => bar.getBoundingClientRect()).filter(box => box.height > 20)
                      .map(box => [+read({xAxisIndex: 0}, box.left + box.width / 2 - origin.left).toFixed(3),
                          count(box.bottom), count(box.top)]);
                })()""").toString());
    }

    @Test
    public void usersWordsStayTextOnThePageInTooltipsAndInSavedFiles() throws Exception {
        Axis axis = Axis.linear(HOSTILE);
        Charts.Ticks ticks = new Charts.Ticks(HOSTILE, List.of(HOSTILE));
        Series series = Series.joined(HOSTILE, numbers(1, 2, 3), numbers(1, 2, 3)).withErrors(numbers(1, 0.5, 1));
        Charts.Sample sample = new Charts.Sample(HOSTILE, numbers(0, 0.5, 1));
        List<String> names = List.of(HOSTILE, "<script>", "__proto__");
        Gallery.Table table = new Gallery.Table(HOSTILE, names, ORTHOGONAL, SQUARE);
        Panel panel = Panels.group(HOSTILE, List.of(
                Charts.curves(HOSTILE, axis, axis, List.of(series, series), Mark.atY(HOSTILE, 1)),
                Charts.histograms(HOSTILE, axis, List.of(sample, sample), Charts.Bars.OVERLAID),
                Charts.heatMap(HOSTILE, ticks, ticks, axis, new double[][] {{0.25}}),
                Panels.gallery(List.of(table, table)), Samples.relaxation(names),
                Panels.text(HOSTILE, List.of(HOSTILE)), Panels.table(HOSTILE, names, List.of(names)),
                Panels.links(HOSTILE, List.of(new Panels.Link(HOSTILE, "javascript:alert(1)#/a b.csv")))));
        assertClean(browser.openInKnime(Page.knime(), envelope(panel)));
        assertEquals(List.of(HOSTILE), browser.strings("h2"));
        assertClean(browser.open(Page.report("</title>" + HOSTILE, List.of(panel))));
        browser.keepScreenshot("hostile");
        assertEquals("</title>" + HOSTILE, browser.evaluate("document.title").getAsString());
        assertEquals(names, browser.strings("td"));
        assertEquals(names, browser.strings(".compared b:first-child"));
        // Two axes and the mark.
        assertEquals(3, browser.strings(".chart:nth-child(1) svg text").stream().filter(HOSTILE::equals).count());
        assertEquals(String.join("\n", HOSTILE + ": 2", HOSTILE + ": 2 ± 0.5", HOSTILE + ": 2 ± 0.5"),
                browser.hover(".chart:nth-child(1) .plot"));
        assertTrue(browser.hover(".chart:nth-child(2) .plot").contains("\n" + HOSTILE + ": "));
        assertTrue(browser.hover(".chart:nth-child(3) .plot").startsWith(HOSTILE + ": " + HOSTILE + "\n"));
        assertTrue(browser.evaluate("document.querySelector('.links a').href").getAsString()
                .matches("file:.*/javascript%3Aalert\\(1\\)%23/a%20b.csv"));
        Path file = browser.download(".chart button:last-of-type");
        Document svg = DocumentBuilderFactory.newInstance().newDocumentBuilder().parse(file.toFile());
        assertEquals(0, svg.getElementsByTagName("script").getLength());
        assertTrue(svg.getDocumentElement().getTextContent().contains(HOSTILE));
        assertEquals(List.of(), browser.strings("main script, main img"));
        assertClean(browser.rendered());
    }

    @Test
    public void aChartIsSavedAsAPictureUnderItsTitle() throws IOException {
        show("curves", Charts.curves("Found against K", Axis.logarithmic("K"), Axis.linear("Found"),
                List.of(Series.joined("L = 3", numbers(10, 30, 80), numbers(1, 0.9, 0.1)))));
        Path file = browser.download(".chart button");
        BufferedImage picture = ImageIO.read(file.toFile());
        assertEquals("found-against-k.png", file.getFileName().toString());
        assertEquals(0xffffffff, picture.getRGB(0, 0));
        assertTrue(has(picture, 0x0072b2));
    }

    @Test
    public void emptyResultsAreExplainedWithoutAnError() throws IOException {
        Gallery.Table none = Gallery.Table.numbered("None", List.of(), Optional.empty());
        Gallery.Table some = Gallery.Table.numbered("Some", ORTHOGONAL, Optional.empty());
        Kernel kernel = Kernel.hebbian(ORTHOGONAL);
        Charts.Ticks noTicks = new Charts.Ticks("x", List.of());
        show("empty", Panels.gallery(List.of()), Panels.gallery(List.of(some, none)),
                Panels.gallery(List.of(none, some)), Panels.filter(new Filtered(List.of()), 0.8),
                Panels.relaxation(kernel, Samples.MODEL, List.of(Samples.outcome(0, MAJORITY, List.of())), none,
                        Progress.NONE), Samples.relaxation(List.of()),
                Panels.scorer(Scorer.of(ORTHOGONAL).score(new Filtered(List.of()), Progress.NONE), none, some),
                Panels.estimator(numbers(1, 0.5, 0), 0, Double.NaN),
                Panels.dreaming(numbers(1, 1, 1), numbers(1, 1, 1), Dreaming.exact(kernel, Progress.NONE)
                        .convergence()),
                Charts.curves("No points", Axis.logarithmic("x"), Axis.linear("y"), List.of()),
                Charts.histograms("No values", Axis.linear("x"), List.of(), Charts.Bars.SHARES),
                Charts.heatMap("No cells", noTicks, noTicks, Axis.linear("z"), new double[0][]));
        assertShows("no patterns to show", "This table has no rows.", "There were no candidates.",
                "No mixture was traced.", "Overlap −0.50 with the mixture", "No candidate was kept", "exact limit");
        assertFalse(browser.rendered().dom().matches("(?s).*(NaN|undefined|Infinity).*"));
    }

    @Test
    public void inKnimeThePageAsksForItsDataAndShowsWhatWentWrong() throws IOException {
        String page = Page.knime();
        Panel panel = Panels.text("Title", List.of("Words."));
        assertClean(browser.openInKnime(page, envelope(panel), false));
        assertShows("Words.");
        // A view that hands KNIME a string may see it quoted once more.
        assertClean(browser.openInKnime(page, "{\"result\":" + new Gson().toJson(panel.toJson()) + "}"));
        assertShows("Words.");
        assertEquals(List.of("<b>No.</b>"),
                browser.openInKnime(page, "{\"userError\":{\"message\":\"<b>No.</b>\"}}").errors());
        assertEquals(List.of("There is nothing to show yet. Execute the node."),
                browser.openInKnime(page, "{\"result\":null}").errors());
        assertTrue(browser.openInKnime(page, envelope(panel).replace("\"version\":1", "\"version\":2")).errors().get(0)
                .contains("newer release"));
    }

    /** The file holds a block of each type. Workflows have saved the like, so it must never be changed. */
    @Test
    public void aPanelSavedInTheFirstFormatIsStillDrawn() throws IOException {
        try (InputStream saved = PageTest.class.getResourceAsStream("panel-version-1.json")) {
            show("version-1", Panel.fromJson(new String(saved.readAllBytes(), StandardCharsets.UTF_8)));
        }
        assertShows("1 wrong bit", "Layer 3 → c", "threshold 0.8", "Place among the candidates", "Section", "0.25",
                "A cell", "A link");
    }

    @Test
    public void thePagesPolicyStopsARequestBeforeItLeaves() throws IOException {
        AtomicInteger heard = new AtomicInteger();
        HttpServer server = HttpServer.create(new InetSocketAddress("127.0.0.1", 0), 0);
        server.createContext("/", exchange -> {
            heard.incrementAndGet();
            exchange.sendResponseHeaders(204, -1);
            exchange.close();
        });
        server.start();
        try {
            String request = "fetch('http://127.0.0.1:" + server.getAddress().getPort()
                    + "/', {mode: 'no-cors'}).then(() => 'sent', () => 'stopped')";
            String page = Page.report("Title", List.of());
            browser.open(page);
            assertEquals("stopped", browser.evaluate(request).getAsString());
            assertEquals(0, heard.get());
            // Without the policy the same request arrives, and the harness sees it.
            browser.open(page.replace("Content-Security-Policy", "No-Policy"));
            assertEquals("sent", browser.evaluate(request).getAsString());
            assertEquals(1, heard.get());
            assertEquals(1, browser.rendered().requests().size());
        } finally {
            server.stop(0);
        }
    }

    private static void show(String name, Panel... panels) throws IOException {
        assertClean(browser.open(Page.report(name, List.of(panels))));
        browser.keepScreenshot(name);
    }

    private static String envelope(Panel panel) {
        return "{\"result\":" + panel.toJson() + "}";
    }

    private static void assertClean(Browser.Rendered page) {
        assertEquals(List.of(), page.errors());
        assertEquals(List.of(), page.requests());
    }

    private static void assertShows(String... phrases) {
        String text = browser.rendered().text();
        for (String phrase : phrases) {
            assertTrue(phrase + " is not in: " + text, text.contains(phrase));
        }
    }

    /** The values written in the cells of the page's nth chart, row by row. */
    private static List<String> cells(int nth) {
        return browser.strings(".chart:nth-child(" + nth + ") svg text").stream()
                .filter(text -> text.matches("−?\\d\\.\\d\\d")).toList();
    }

    /** The entries that have this colour in the page's picture of this index. */
    private static List<Integer> pixels(int picture, String colour) {
        return List.of(new Gson().fromJson(browser.evaluate("""
                (() => {
                  const canvas = document.querySelectorAll('.card canvas')[%s];
                  const {data} = canvas.getContext('2d').getImageData(0, 0, canvas.width, canvas.height);
                  return [...Array(data.length / 4).keys()].filter(i => data.slice(4 * i, 4 * i + 3).join() === '%s');
                })()""".formatted(picture, colour)), Integer[].class));
    }

    private static boolean has(BufferedImage image, int rgb) {
        return IntStream.of(image.getRGB(0, 0, image.getWidth(), image.getHeight(), null, 0, image.getWidth()))
                .anyMatch(pixel -> (pixel & 0xffffff) == rgb);
    }
}
