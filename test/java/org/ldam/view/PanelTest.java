package org.ldam.view;

import static org.junit.Assert.assertArrayEquals;
import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertThrows;
import static org.junit.Assert.assertTrue;
import static org.ldam.view.Samples.MAJORITY;
import static org.ldam.view.Samples.ORTHOGONAL;
import static org.ldam.view.Samples.SQUARE;
import static org.ldam.view.Samples.numbers;

import com.google.gson.Gson;
import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.stream.IntStream;
import org.junit.Test;
import org.junit.function.ThrowingRunnable;
import org.ldam.core.BadInputException;
import org.ldam.core.Progress;
import org.ldam.dynamics.Outcome;
import org.ldam.dynamics.Snapshot;
import org.ldam.kernel.Kernel;
import org.ldam.patterns.Pattern;
import org.ldam.patterns.RandomPatterns;
import org.ldam.patterns.Shape;
import org.ldam.score.Scorer;

/** The data in a panel, with no browser. */
public class PanelTest {
    private static final Axis X = Axis.linear("x");
    private static final int SIX_MEGABYTES = 6_000_000;

    @Test
    public void aPanelComesBackFromItsJson() {
        Panel panel = Samples.relaxation(List.of("\"quoted\"", "ξ\\\n", "</script>"));
        assertEquals(panel, Panel.fromJson(panel.toJson()));
        assertEquals("Relaxation", Panel.fromJson(panel.toJson()).title());
    }

    @Test
    public void damagedOrNewerJsonIsRefusedWithTheCause() {
        for (String json : List.of("", "{", "[]", "{}", "{'version':'x','title':'t','blocks':[]}",
                "{'version':1,'title':{},'blocks':[]}", "{'version':1,'title':'t','blocks':[3]}")) {
            assertRefused("damaged", () -> Panel.fromJson(json.replace('\'', '"')));
        }
        assertRefused("newer release", () -> Panel.fromJson("{\"version\":2,\"title\":\"t\",\"blocks\":[]}"));
    }

    @Test
    public void groupingLeavesThePartsAsTheyWere() {
        Panel part = Panels.text("Part", List.of("Words."));
        String before = part.toJson();
        assertEquals("Part", block(Panels.group("Whole", List.of(part)), "text").get("title").getAsString());
        assertEquals(before, part.toJson());
    }

    @Test
    public void aGroupInsideAGroupKeepsBothTitles() {
        Panel inner = Panels.group("Inner", List.of(Panels.text("Part", List.of("Words."))));
        Panel whole = Panels.group("Whole", List.of(inner));
        assertEquals("Inner", block(whole, "heading").get("text").getAsString());
        assertEquals("Part", block(whole, "text").get("title").getAsString());
    }

    @Test
    public void aLongCurveIsThinnedButKeepsItsEndsAndItsSpikes() {
        double[] x = IntStream.range(0, 100_000).asDoubleStream().toArray();
        double[] y = Arrays.stream(x).map(i -> i == 31_337 ? 5 : i == 77_777 ? -5 : Math.sin(i)).toArray();
        JsonObject curves = block(Charts.curves("t", X, X, List.of(Series.line("s", x, y))), "curves");
        double[] kept = doubles(first(curves, "series").get("x"));
        assertTrue(kept.length <= 2000);
        assertTrue(Arrays.stream(kept).boxed().toList().containsAll(List.of(0.0, 31_337.0, 77_777.0, 99_999.0)));
        assertTrue(curves.get("note").getAsString().contains("Thinned from 100000 points"));
    }

    @Test
    public void aLogarithmicAxisSaysWhatItCannotShow() {
        Series series = Series.points("s", numbers(1, 2, 3, 4), numbers(1, 0, -1, Double.NaN));
        JsonObject curves = block(Charts.curves("t", X, Axis.logarithmic("y"), List.of(series)), "curves");
        assertTrue(curves.get("note").getAsString().contains("2 points at or below zero"));
        assertEquals("[1,0,-1,null]", first(curves, "series").get("y").toString());
    }

    @Test
    public void aFitSharesItsPointsColourAndUsesUpNone() {
        Series one = Series.line("s", numbers(1), numbers(1));
        JsonObject curves = block(Charts.curves("t", X, X, List.of(one, one.colouredAs(0), one, one.colouredAs(2))),
                "curves");
        assertEquals(List.of(0, 0, 1, 1), curves.getAsJsonArray("series").asList().stream()
                .map(series -> series.getAsJsonObject().get("colour").getAsInt()).toList());
    }

    @Test
    public void aValueOnAnEdgeFallsInTheBinAboveItAndTheTopInTheLast() {
        double[] edges = IntStream.rangeClosed(0, 50).mapToDouble(i -> i / 50.0).toArray();
        double[] expected = new double[50];
        Arrays.fill(expected, 1);
        expected[49] = 2;
        assertArrayEquals(expected, heights(histogram(X, Charts.Bars.STACKED, edges)), 0);
    }

    @Test
    public void aHistogramCountsEveryValueAtAnyScaleOrSaysThatItDidNot() {
        for (double[] values : List.of(numbers(0, 0), numbers(1, 1, 1 - 1e-16), numbers(-3e-9, 7e-9), numbers(-4, -4),
                numbers(1e12, 3e12, 5))) {
            assertEquals(values.length, Arrays.stream(heights(histogram(X, Charts.Bars.STACKED, values))).sum(), 0);
        }
        JsonObject cut = histogram(X.between(0, 1), Charts.Bars.SHARES, 0.5, 0.5, 0.1, 7, Double.NaN);
        assertEquals(0.75, Arrays.stream(heights(cut)).sum(), 1e-9);
        assertEquals("Beyond the axis: 1 value.", cut.get("note").getAsString());
    }

    @Test
    public void aHugeGalleryStaysSmallAndStillMatchesAgainstAllTheTruth() {
        List<Pattern> two = RandomPatterns.rademacher(2, 20_000, 1);
        List<Pattern> truth = new ArrayList<>(Collections.nCopies(5000, two.get(0)));
        truth.add(two.get(1));
        Panel panel = Panels.gallery(List.of(Gallery.Table.numbered("truth", truth, Optional.empty()),
                Gallery.Table.numbered("found", List.of(two.get(1).negate()), Optional.empty())));
        JsonArray tables = block(panel, "gallery").getAsJsonArray("tables");
        JsonArray names = tables.get(0).getAsJsonObject().getAsJsonArray("names");
        assertTrue(panel.toJson().length() < SIX_MEGABYTES);
        assertEquals("5001", names.get(names.size() - 1).getAsString());
        assertEquals("[5000]", tables.get(1).getAsJsonObject().get("matches").toString());
    }

    @Test
    public void energiesAreThoseOfTheFormulaForEachSpin() {
        JsonArray frames = first(block(Samples.relaxation(List.of()), "relaxation"), "mixtures")
                .getAsJsonArray("frames");
        // At the start m·m = 3/4 for every pair: −(1/2)(3/4) + 2·(λ/4)(3/4)² − H.
        double start = -0.375 + 2 * 0.05 * 0.5625 - 0.1;
        assertArrayEquals(numbers(start, start, start), doubles(frames.get(0).getAsJsonObject().get("energies")), 1e-8);
        // At the end the layers are orthogonal patterns: −1/2 ∓ H/2.
        assertArrayEquals(numbers(-0.55, -0.55, -0.45), doubles(frames.get(2).getAsJsonObject().get("energies")), 1e-8);
    }

    @Test
    public void longTracesAreThinnedKeepingTheFirstSweepsAndTheLast() {
        Pattern state = RandomPatterns.rademacher(1, 4000, 1).get(0);
        List<Snapshot> trace = IntStream.rangeClosed(0, 5000)
                .mapToObj(sweep -> new Snapshot(sweep, Collections.nCopies(10, state))).toList();
        List<Outcome> outcomes = IntStream.range(0, 30).mapToObj(id -> Samples.outcome(id, state, trace)).toList();
        Panel panel = Panels.relaxation(Kernel.hebbian(List.of(state)), Samples.MODEL.withLayers(10), outcomes,
                List.of(), Optional.empty(), Progress.NONE);
        JsonObject relaxation = block(panel, "relaxation");
        List<Integer> sweeps = first(relaxation, "mixtures").getAsJsonArray("frames").asList().stream()
                .map(frame -> frame.getAsJsonObject().get("sweep").getAsInt()).toList();
        assertTrue(panel.toJson().length() < SIX_MEGABYTES);
        assertEquals(sweeps.stream().distinct().sorted().toList(), sweeps);
        assertEquals(List.of(0, 5000), List.of(sweeps.get(0), sweeps.get(sweeps.size() - 1)));
        assertTrue("The start is kept densely: " + sweeps, sweeps.get(1) < 10);
        assertTrue(relaxation.get("note").getAsString().matches(".*12 of 30 traced.*thinned from 5001.*"));
    }

    @Test
    public void theOverlapMatrixOfAFullRecoveryIsADiagonalInAnyOrderAndSign() {
        List<Pattern> kept = List.of(ORTHOGONAL.get(2), ORTHOGONAL.get(0).negate(), ORTHOGONAL.get(1));
        JsonObject matrix = block(scorer(kept, ORTHOGONAL), "heatMap");
        assertEquals("[[1,0,0],[0,1,0],[0,0,1]]", matrix.get("values").toString());
        assertEquals("[\"2\",\"3\",\"1\"]", matrix.getAsJsonObject("y").get("names").toString());
    }

    @Test
    public void aLargeOverlapMatrixIsCutButKeepsEachRowsMatch() {
        List<Pattern> truth = RandomPatterns.rademacher(400, 128, 1);
        JsonObject matrix = block(scorer(truth.subList(200, 400), truth), "heatMap");
        assertEquals(150, matrix.getAsJsonArray("values").size());
        matrix.getAsJsonArray("values").forEach(row -> assertEquals(1, Arrays.stream(doubles(row)).max().orElse(0), 0));
        assertTrue(matrix.get("note").getAsString().contains("150 of 200 candidates, and 150 of 400 patterns"));
    }

    @Test
    public void theSlowPanelsAnswerACancel() {
        Progress cancelled = new Progress() {
            @Override
            public void show(double fraction) {
            }

            @Override
            public void checkCancelled() {
                throw new CancellationException();
            }
        };
        Gallery.Table table = Gallery.Table.numbered("t", ORTHOGONAL, SQUARE);
        Kernel kernel = Kernel.hebbian(ORTHOGONAL);
        kernel.spectrum(Progress.NONE);
        List<Outcome> outcomes = List.of(Samples.outcome(0, MAJORITY, List.of(new Snapshot(0, ORTHOGONAL))));
        assertThrows(CancellationException.class, () -> Panels.gallery(List.of(table, table), cancelled));
        assertThrows(CancellationException.class,
                () -> Panels.relaxation(kernel, Samples.MODEL, outcomes, table, cancelled));
    }

    @Test
    public void dataThatDoNotFitTogetherAreRefusedWithTheCause() {
        Gallery.Table shorter = Gallery.Table.numbered("found", List.of(Pattern.of(9, i -> true)), Optional.empty());
        Charts.Ticks two = new Charts.Ticks("x", List.of("a", "b"));
        assertRefused("length 9, but each row of \"truth\" has length 64",
                () -> Panels.gallery(List.of(Gallery.Table.numbered("truth", ORTHOGONAL, SQUARE), shorter)));
        assertRefused("3 × 3 pixels", () -> Gallery.Table.numbered("t", ORTHOGONAL, Optional.of(new Shape(3, 3))));
        assertRefused("3 rows but 1 row names", () -> new Gallery.Table("t", List.of("a"), ORTHOGONAL, SQUARE));
        assertRefused("2 x values but 1 y", () -> Series.line("s", numbers(1, 2), numbers(1)));
        assertRefused("but 2 errors", () -> Series.line("s", numbers(1), numbers(1)).withErrors(numbers(1, 2)));
        assertRefused("2 rows of 2 values", () -> Charts.heatMap("t", two, two, X, new double[2][3]));
        assertRefused("cannot run from", () -> Axis.logarithmic("x").between(0, 1));
        assertRefused("has 1 cells", () -> Panels.table("t", List.of("a", "b"), List.of(List.of("1"))));
        assertRefused("relative", () -> new Panels.Link("t", "/fig1.csv"));
        assertRefused("rank of 3", () -> Panels.estimator(numbers(2, 1), 3, 1));
    }

    private static void assertRefused(String cause, ThrowingRunnable action) {
        String reason = assertThrows(BadInputException.class, action).reason();
        assertTrue(reason, reason.contains(cause));
    }

    private static Panel scorer(List<Pattern> kept, List<Pattern> truth) {
        return Panels.scorer(Scorer.of(truth).score(kept, List.of(), List.of(), Progress.NONE), kept, truth);
    }

    private static JsonObject histogram(Axis axis, Charts.Bars bars, double... values) {
        return block(Charts.histograms("t", axis, List.of(new Charts.Sample("s", values)), bars), "histogram");
    }

    private static double[] heights(JsonObject histogram) {
        return doubles(first(histogram, "series").get("heights"));
    }

    private static JsonObject block(Panel panel, String type) {
        return JsonParser.parseString(panel.toJson()).getAsJsonObject().getAsJsonArray("blocks").asList().stream()
                .map(JsonElement::getAsJsonObject).filter(block -> block.get("type").getAsString().equals(type))
                .findFirst().orElseThrow();
    }

    private static JsonObject first(JsonObject object, String key) {
        return object.getAsJsonArray(key).get(0).getAsJsonObject();
    }

    private static double[] doubles(JsonElement array) {
        return new Gson().fromJson(array, double[].class);
    }
}
