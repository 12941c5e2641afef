package org.ldam.inknime;

import static org.junit.Assert.assertArrayEquals;
import static org.junit.Assert.assertEquals;
import static org.ldam.inknime.RefusalsTest.assertSays;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.After;
import org.junit.Test;
import org.knime.core.data.DataCell;
import org.knime.core.data.DataColumnSpec;
import org.knime.core.data.DataTableSpec;
import org.knime.core.data.vector.bitvector.SparseBitVectorCellFactory;
import org.ldam.io.Png;
import org.ldam.knime.table.Columns;
import org.ldam.knime.table.Meaning;
import org.ldam.patterns.Glyphs;
import org.ldam.patterns.Pattern;
import org.ldam.patterns.Shape;

/** The ways in and out of patterns. */
public class EncodingTest {
    private final Flow flow = Flow.create();

    @After
    public void close() {
        flow.close();
    }

    private static List<String> signs(Port port) {
        return port.patterns().stream().map(Pattern::toString).toList();
    }

    private Node column(DataColumnSpec spec, Object... cells) {
        return flow.table(new DataTableSpec(spec), Arrays.stream(cells).map(List::of).toList());
    }

    @Test
    public void mixedColumnsComeBackUnderTheirNamesThroughAKernel() {
        Node table = flow.table(new DataTableSpec(Columns.number("weight"), Columns.text("colour"),
                Columns.flag("ripe"),
                Columns.text("sold")), List.of(List.of(7.5, "red", false, "TRUE"),
                        List.of(2.0, "green", true, "false")));
        Node encoder = flow.add("Pattern Encoder", table).set("useThreshold", true, "threshold", 5);
        Node decoder = flow.add("Pattern Decoder", encoder).set("values", "BOOLEAN");
        Node matrix = flow.add("Kernel to Table", flow.add("Hebbian Kernel", encoder));
        flow.run();
        assertEquals(List.of("+-+-+", "-+-+-"), signs(encoder));
        assertSays(encoder.message(), "\"colour\"", "label");
        assertEquals(List.of("weight", "colour", "ripe", "sold"), decoder.columnNames());
        assertEquals(List.of("red", "green"), decoder.texts("colour"));
        assertEquals(List.of("true", "false"), decoder.texts("weight"));
        assertEquals(List.of("weight", "colour=green", "colour=red", "ripe", "sold"), matrix.columnNames());
    }

    @Test
    public void bitStringsAreReadFromTheLeft() {
        Node encoder = flow.add("Pattern Encoder", column(Columns.text("bits"), "1100", "0001"))
                .set("source", "ONE_CELL");
        flow.run();
        assertEquals(List.of("++--", "---+"), signs(encoder));
        assertSays(flow.add("Pattern Encoder", column(Columns.text("bits"), "12")).set("source", "ONE_CELL").refusal(),
                "Row0", "\"2\"");
    }

    @Test
    public void listsAndImagesLongerThanKnimesBitStringSurviveTheRoundTrip() {
        Node glyphs = flow.add("Pattern Generator").set("kind", "CHARACTERS", "characters", "A7", "width", 100,
                "height", 90);
        List<Node> back = Stream.of("LIST", "IMAGE").map(format -> flow.add("Pattern Encoder",
                flow.add("Pattern Decoder", glyphs).set("format", format)).set("source", "ONE_CELL")).toList();
        flow.run();
        assertEquals(Glyphs.draw("A7", new Shape(100, 90)), glyphs.patterns());
        back.forEach(encoder -> assertEquals(glyphs.patterns(), encoder.patterns()));
        assertEquals(Optional.of(new Shape(100, 90)), Meaning.of(back.get(1).spec().getColumnSpec("Pattern")).shape());
    }

    @Test
    public void sparseBitVectorsOfOtherNodesAreReadToo() {
        DataCell cell = new SparseBitVectorCellFactory(70, new long[] {0, 69}).createDataCell();
        Node decoder = flow.add("Pattern Decoder", column(Columns.of("fingerprint", cell.getType()), cell));
        flow.run();
        assertEquals(List.of(1.0, -1.0, 1.0), Stream.of("x1", "x2", "x70").map(name -> decoder.numbers(name)[0])
                .toList());
    }

    @Test
    public void missingCellIsNamedUnlessThereIsAPolicy() {
        Node table = column(Columns.number("a"), 1.0, Double.NaN, 0.0);
        Node skipping = flow.add("Pattern Encoder", table).set("missing", "SKIP_ROW");
        assertSays(flow.add("Pattern Encoder", table).refusal(), "Row1", "\"a\"", "missing");
        assertEquals(List.of("+", "-"), signs(skipping));
        assertSays(skipping.message(), "1 row was skipped");
    }

    @Test
    public void greyLevelsNeedAThreshold() {
        assertSays(flow.add("Pattern Encoder", column(Columns.whole("a"), 0, 200)).refusal(), "200", "threshold");
    }

    @Test
    public void readersTakeASpreadsheetsFileFromTheWorkflowsFolder() throws IOException {
        Files.writeString(flow.folder.resolve("p.csv"), "\uFEFF;left;right\r\nfirst;1,0;0\r\nsecond;1;1\r\n");
        Path matrix = Files.writeString(Flow.temporaryFolder().resolve("j.txt"), "0 1 -1\n1 0 -1\n-1 -1 0\n");
        Node reader = flow.add("Pattern Reader").set("path", "p.csv");
        Node decoder = flow.add("Pattern Decoder", reader);
        Node kernel = flow.add("Kernel Reader").set("path", matrix.toString());
        flow.run();
        assertEquals(List.of("+-", "++"), signs(reader));
        assertEquals(List.of("first", "second"), reader.texts("Name"));
        assertEquals(List.of("Pattern ID", "Name", "left", "right"), decoder.columnNames());
        assertArrayEquals(new double[] {1 / 3.0, 1 / 3.0, -1 / 3.0}, kernel.kernel().row(0), 1e-12);
        assertSays(kernel.message(), "diagonal");
        assertSays(flow.add("Pattern Reader").set("path", "absent.csv").refusal(), "absent.csv");
    }

    @Test
    public void readerTakesAFolderOfImages() throws IOException {
        Shape shape = new Shape(9, 11);
        List<Pattern> glyphs = Glyphs.draw("KT", shape);
        Path folder = Files.createDirectory(flow.folder.resolve("images"));
        Files.write(folder.resolve("k.png"), Png.encode(glyphs.get(0), shape));
        Files.write(folder.resolve("t.png"), Png.encode(glyphs.get(1), shape));
        Node reader = flow.add("Pattern Reader").set("path", "knime://knime.workflow/images");
        flow.run();
        assertEquals(glyphs, reader.patterns());
    }

    @Test
    public void transposedMixturesAreTurnedRoundWithAWarning() {
        Pipeline nodes = Pipeline.in(flow);
        flow.run();
        List<Pattern> rows = nodes.mixtures().patterns();
        Node turned = Pipeline.relaxation(flow, nodes.kernel(), flow.patterns(IntStream.range(0, Pipeline.LENGTH)
                .mapToObj(i -> Pattern.of(rows.size(), m -> rows.get(m).isSet(i))).toList()));
        flow.run();
        assertEquals(nodes.relaxation().patterns(), turned.patterns());
        assertSays(turned.message(), "column");
    }
}
