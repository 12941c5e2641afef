package org.ldam.io;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertThrows;
import static org.ldam.io.Samples.ROWS;
import static org.ldam.io.Samples.patterns;
import static org.ldam.testing.Refusal.assertNoted;
import static org.ldam.testing.Refusal.assertRefused;

import java.io.IOException;
import java.io.Writer;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.OptionalDouble;
import java.util.concurrent.CancellationException;
import org.junit.Rule;
import org.junit.Test;
import org.junit.experimental.categories.Category;
import org.junit.rules.TemporaryFolder;
import org.ldam.core.Progress;
import org.ldam.io.Coding.Missing;
import org.ldam.io.TextLayout.Choice;
import org.ldam.io.TextLayout.Delimiter;
import org.ldam.patterns.Pattern;
import org.ldam.patterns.RandomPatterns;
import org.ldam.testing.PaperSize;

public class TextFileTest {
    private static final String CLEAN = "1,-1,-1,1\n-1,-1,1,1\n1,1,1,-1\n";
    private static final String NAMED = "x,1,-1,-1,1\ny,-1,-1,1,1\nz,1,1,1,-1\n";
    private static final String NUMBERED = "0,1,-1,-1,1\n1,-1,-1,1,1\n2,1,1,1,-1\n";
    private static final Coding ABOVE_HALF = new Coding(OptionalDouble.of(0.5), Missing.FAIL);
    private static final List<String> ABCD = List.of("a", "b", "c", "d");

    @Rule
    public final TemporaryFolder folder = new TemporaryFolder();

    @Test
    public void aCleanFileHasNoNamesAndOneNote() {
        PatternTable table = same(CLEAN);
        assertEquals(List.of(), table.rowNames());
        assertEquals(List.of(), table.columnNames());
        assertEquals(List.of("The values are ±1."), table.notes());
    }

    @Test
    public void everyDelimiterGivesTheSameRows() {
        for (String delimiter : List.of(";", "\t", " ", "   ", ", ", " ; ", " \t", "|")) {
            same(CLEAN.replace(",", delimiter));
        }
        same("   1  -1  -1   1\n  -1  -1   1   1  \n   1   1   1  -1");
    }

    @Test
    public void decimalCommasAreRead() {
        for (String delimiter : List.of(";", "\t", " ")) {
            assertNoted(same(CLEAN.replace(",", delimiter).replace("1", "1,0")).notes(), "decimal marks");
            same(CLEAN.replace(",", delimiter).replace("1", "1,000"));
        }
        assertEquals(patterns("-+", "+-"), read("0,4;0,6\n0,7;0,2\n", ABOVE_HALF).rows());
        assertEquals(patterns("-+", "+-"), read("\"0,4\",\"0,6\"\n\"0,7\",\"0,2\"\n", ABOVE_HALF).rows());
    }

    @Test
    public void aMarkThatMaySeparateThousandsIsRefused() {
        assertRefused(() -> read("1,234\t17\n5\t900\n", ABOVE_HALF), "\"1,234\" in line 1", "thousands");
        assertRefused(() -> read("1.234;17\n5;900\n", ABOVE_HALF), "\"1.234\" in line 1", "thousands");
        assertRefused(() -> read("1.234;17,5\n5;900\n", ABOVE_HALF), "\"1.234\"", "\"17,5\"");
    }

    @Test
    public void everySpellingOfOneIsOne() {
        for (String one : List.of("1.0", "1e+00", "1.000000000000000000e+00", "1.", "10E-1", "1.0D+00", ".1e1")) {
            same(CLEAN.replace("1", one));
        }
        same("+1,−1,\"-1\",+1.0\n-1,-1,1,1\n1,1,1,-1");
    }

    @Test
    public void zerosAndTruthValuesAreReadAndNoted() {
        assertNoted(same(CLEAN.replace("-1", "0")).notes(), "0/1");
        assertNoted(same(CLEAN.replace("-1", "FALSE").replace("1", "True")).notes(), "false/true");
    }

    @Test
    public void lineEndsBlankLinesAndTrailingDelimitersChangeNothing() {
        for (String end : List.of("\r\n", "\r", "\n\n", "\r\r\n", "\n  \n", ",\n", ",,\n", "\n,,,\n", " # note\n")) {
            same(CLEAN.replace("\n", end));
        }
        assertNoted(same(CLEAN.replace("\n", ",\n")).notes(), "Every row ends with a delimiter");
        same("\n\n" + CLEAN.strip());
        same("1,-1,-1,1,\n-1,-1,1,1\n1,1,1,-1,\n\032");
    }

    @Test
    public void everyEncodingGivesTheSameNames() {
        String text = "é,b,c,d\r\n" + CLEAN;
        for (String name : List.of("UTF-8", "UTF-16LE", "UTF-16BE", "windows-1252")) {
            assertEquals(name, "é", sameBytes(text.getBytes(Charset.forName(name))).columnNames().get(0));
        }
        for (String name : List.of("UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE", "UTF-32BE")) {
            String mark = Character.toString(0xfeff);
            assertEquals(name, "é", sameBytes((mark + text).getBytes(Charset.forName(name))).columnNames().get(0));
            sameBytes((mark + CLEAN).getBytes(Charset.forName(name)));
        }
    }

    @Test
    public void titlesAndCommentsAreSkippedAndNoted() {
        PatternTable table = same("My patterns, 2024\nsecond try\n\n# by \"me\na,b,c,d\n" + CLEAN + "# end\n");
        assertEquals(ABCD, table.columnNames());
        assertNoted(table.notes(), "Line 1 and 1 more were skipped as a title", "Line 5 was read as the header",
                "2 lines were skipped as # comments");
        same("Title,,,\n,,,\n" + CLEAN);
        same("sep=;\n" + CLEAN.replace(',', ';'));
        same("Run 3\n" + CLEAN.replace(',', ' '));
        same("N,4\nK,3\nname,a,b,c,d\n" + NAMED);
    }

    @Test
    public void aTitleOfOneWordTooFewDoesNotCostTheFirstColumn() {
        assertEquals(List.of(), same("three random patterns\n" + CLEAN.replace(',', ' ')).rowNames());
    }

    @Test
    public void readsWhatPandasWrites() {
        PatternTable table = same(",0,1,2,3\n" + NUMBERED);
        assertEquals(List.of("0", "1", "2"), table.rowNames());
        assertEquals(List.of("0", "1", "2", "3"), table.columnNames());
        assertEquals(List.of("0", "1", "2", "3"), same("0,1,2,3\n" + CLEAN).columnNames());
        assertEquals(ABCD, same(",a,b,c,d\n" + NUMBERED).columnNames());
        assertEquals(List.of("x", "y", "z"), same("pattern,0,1,2,3\n" + NAMED).rowNames());
        same(NUMBERED);
        same("pattern,0,1,2,3\n" + NUMBERED);
        same("\t0\t1\t2\t3\n" + NUMBERED.replace(',', '\t'));
        assertEquals(patterns("+--+"), read(",0,1,2,3\n0,1,0,0,1\n", Coding.AUTO).rows());
        assertEquals(patterns("+-", "-+"), read(",0,1\n0,1,0\n1,0,1\n", Coding.AUTO).rows());
        assertEquals(ROWS, read(",0,1,2,3\n" + NUMBERED, ABOVE_HALF).rows());
    }

    @Test
    public void readsWhatRWrites() {
        String rows = "\"1\",1,-1,-1,1\n\"2\",-1,-1,1,1\n\"3\",1,1,1,-1\n";
        String header = "\"a\",\"b\",\"c\",\"d\"\n";
        for (String text : List.of("\"\"," + header + rows, (header + rows).replace(',', ' '),
                ("\"\"," + header + rows).replace(',', ';'), (header + rows).replace("\"", "").replace(',', '\t'))) {
            PatternTable table = same(text);
            assertEquals(text, List.of("1", "2", "3"), table.rowNames());
            assertEquals(text, ABCD, table.columnNames());
        }
        assertEquals(patterns("+-"), read("\"V1\" \"V2\"\n\"1\" 1 -1\n", Coding.AUTO).rows());
    }

    @Test
    public void namesInQuotesStayText() {
        PatternTable table = same("id,\"a,1\",\"say \"\"b\"\"\",\"c\nd\",=e\n" + NAMED.replace("x", "run #3"));
        assertEquals(List.of("a,1", "say \"b\"", "c\nd", "=e"), table.columnNames());
        assertEquals("run #3", table.rowNames().get(0));
    }

    @Test
    public void numbersThatCannotBeSignsAreRowNames() {
        assertEquals(List.of("17", "305", "42"),
                same(NAMED.replace("x", "17").replace("y", "305").replace("z", "42")).rowNames());
    }

    @Test
    public void whatIsAmbiguousIsRefusedUntilTheUserSettlesIt() {
        String counting = "0,1,2\n0.1,0.9,0.2\n";
        assertRefused(() -> read(counting, ABOVE_HALF), "Line 1", "Set the header to yes or no");
        assertEquals(patterns("-+-"), read(counting, ABOVE_HALF, Choice.YES, Choice.AUTO).rows());
        assertEquals(patterns("-++", "-+-"), read(counting, ABOVE_HALF, Choice.NO, Choice.AUTO).rows());
        String numbered = "1,0.1,0.9\n2,0.8,0.2\n3,0.6,0.7\n";
        assertRefused(() -> read(numbered, ABOVE_HALF), "Set row names to yes or no");
        assertEquals(patterns("-+", "+-", "++"), read(numbered, ABOVE_HALF, Choice.AUTO, Choice.YES).rows());
        assertEquals(patterns("+-+", "++-", "+++"), read(numbered, ABOVE_HALF, Choice.AUTO, Choice.NO).rows());
    }

    @Test
    public void aSettingOverridesTheGuess() {
        assertEquals(patterns("+", "-"), PatternFile.read(write("1,0\n0,0\n"), Coding.AUTO,
                new TextLayout(Choice.AUTO, Choice.AUTO, Delimiter.SEMICOLON), Progress.NONE).rows());
        assertEquals(ROWS, read("Title\na,b,c,d\n" + CLEAN, Coding.AUTO, Choice.YES, Choice.NO).rows());
        assertRefused(() -> read("a,b,c,d\n" + CLEAN, Coding.AUTO, Choice.NO, Choice.AUTO), "header is set to no");
        assertRefused(() -> read("a,b\n" + CLEAN, Coding.AUTO, Choice.YES, Choice.AUTO), "has 2 names");
        assertRefused(() -> read(NAMED, Coding.AUTO, Choice.AUTO, Choice.NO), "set row names to yes");
    }

    @Test
    public void aSlipInTheFirstRowOrColumnIsReportedAndNotSkipped() {
        assertRefused(() -> same("1,-1,l,1\n" + CLEAN), "Line 1, column 3 holds \"l\"");
        assertRefused(() -> same("l,-1,1,1\n" + CLEAN), "Line 1, column 1 holds \"l\"");
        assertRefused(() -> same("2,-1,1,1\n" + CLEAN), "row 1, column 1 holds 2");
        assertRefused(() -> same("1,-1,1\n" + CLEAN), "Line 1 has 3 cells");
        assertRefused(() -> same("#N/A,-1,1,1\n" + CLEAN), "row 1, column 1 is missing");
        assertRefused(() -> same(CLEAN + "#DIV/0!,-1,1,1\n"), "Line 4, column 1");
        assertRefused(() -> same("x,1,-1\n" + NAMED), "Line 1 has 3 cells");
    }

    @Test
    public void rowsOfAnotherLengthAreRefused() {
        assertRefused(() -> same(CLEAN + "1,1"), "sample: Line 4 has 2 cells, but the other rows have 4");
        assertRefused(() -> same(CLEAN.repeat(100) + "1,1,1,1,1\n"), "Line 301 has 5 cells");
        assertRefused(() -> same(CLEAN + "a,b,c,d\n" + CLEAN), "Line 4, column 1");
    }

    @Test
    public void aMissingCellNamesItsRowAndColumn() {
        for (String missing : List.of("", "NA", "nan", "\"\"", "?")) {
            assertRefused(() -> same("a,b,c,d\n" + CLEAN + "1," + missing + ",1,1\n"),
                    "row 4 (line 5), column 2 (\"b\") is missing");
        }
        assertRefused(() -> same(CLEAN + "1,1,1,\n"), "row 4, column 4 is missing");
        assertRefused(() -> same(",1,1,1\n" + CLEAN), "row 1, column 1 is missing");
        assertRefused(() -> same("1\t\t1\n1\t\t1\n"), "row 1, column 2 is missing");
        assertRefused(() -> same("Run 12\n1\t\t1\n1\t\t1\n"), "column 2 is missing");
        assertRefused(() -> same("a,b,c\n1,1,\n1,1,\n"), "column 3 (\"c\") is missing");
    }

    @Test
    public void aSkippedRowLosesItsNameToo() {
        PatternTable table = read("w,1,,1,1\n" + NAMED, new Coding(OptionalDouble.empty(), Missing.SKIP_ROW));
        assertEquals(ROWS, table.rows());
        assertEquals(List.of("x", "y", "z"), table.rowNames());
        assertRefused(() -> read("1,,1\n", new Coding(OptionalDouble.empty(), Missing.SKIP_ROW)), "none is left");
    }

    @Test
    public void filesWithoutRowsAreRefused() {
        assertRefused(() -> same(""), "empty");
        assertRefused(() -> same("# nothing\n\n"), "empty");
        assertRefused(() -> same("a,b\nc,d\n"), "no row of numbers", "line 2");
        assertRefused(() -> same("\"a,b\n" + CLEAN), "Line 1 opens a quotation mark");
        assertRefused(() -> PatternFile.read(root().resolve("absent.csv"), Coding.AUTO, Progress.NONE),
                "absent.csv: There is no such file");
    }

    @Test
    public void otherFormatsAreNamed() {
        assertRefused(() -> sameBytes("PK\3\4abc".getBytes(StandardCharsets.ISO_8859_1)), ".xlsx");
        assertRefused(() -> sameBytes("\200\4\225abc".getBytes(StandardCharsets.ISO_8859_1)), "pickle");
        assertRefused(() -> same("MATLAB 5.0 MAT-file"), ".mat");
        assertRefused(() -> same(CLEAN + "\0\0"), "Line 4 holds binary data");
    }

    @Test
    @Category(PaperSize.class)
    public void aFilePastTheLimitsIsRefusedAtItsFirstRows() throws IOException {
        Path file = write(CLEAN.repeat(100_000));
        // A sparse file: the rest takes no room, and reading it would fail on its zero bytes.
        try (FileChannel channel = FileChannel.open(file, StandardOpenOption.WRITE)) {
            channel.write(ByteBuffer.allocate(1), 900_000_000L);
            assertRefused(() -> PatternFile.read(file, Coding.AUTO, Progress.NONE), "first rows", "-Xmx");
            channel.write(ByteBuffer.allocate(1), 2_000_000_000L);
            assertRefused(() -> PatternFile.read(file, Coding.AUTO, Progress.NONE), "limit is 100000000");
        }
    }

    @Test
    public void aCancelStopsTheReading() {
        assertThrows(CancellationException.class, () -> PatternFile.read(write(CLEAN), Coding.AUTO, fraction -> {
            throw new CancellationException();
        }));
    }

    @Test
    public void patternsAreWrittenAsOnesAndMinusOnes() throws IOException {
        PatternFile.write(root().resolve("out.csv"), ROWS);
        assertEquals(CLEAN, Files.readString(root().resolve("out.csv")));
    }

    @Test
    @Category(PaperSize.class)
    public void patternsOfAMillionEntriesAreRead() {
        List<Pattern> patterns = RandomPatterns.rademacher(8, 1_000_000, 1);
        PatternFile.write(root().resolve("long.csv"), patterns);
        assertEquals(patterns, PatternFile.read(root().resolve("long.csv"), Coding.AUTO, Progress.NONE).rows());
    }

    @Test
    @Category(PaperSize.class)
    public void aMillionRecordsAreStreamed() throws IOException {
        try (Writer out = Files.newBufferedWriter(root().resolve("many.csv"))) {
            for (int row = 0; row < 1_000_000; row++) {
                for (int bit = 0; bit < 20; bit++) {
                    out.append((row >> bit & 1) == 0 ? '0' : '1').append(bit == 19 ? '\n' : ',');
                }
            }
        }
        List<Pattern> rows = PatternFile.read(root().resolve("many.csv"), Coding.AUTO, Progress.NONE).rows();
        assertEquals(1_000_000, rows.size());
        for (int row = 0; row < rows.size(); row++) {
            assertEquals(row, rows.get(row).word(0));
        }
    }

    private PatternTable same(String text) {
        return sameBytes(text.getBytes(StandardCharsets.UTF_8));
    }

    private PatternTable sameBytes(byte[] bytes) {
        PatternTable table = PatternFile.read(Samples.write(root(), bytes), Coding.AUTO, Progress.NONE);
        assertEquals(new String(bytes, StandardCharsets.UTF_8), ROWS, table.rows());
        return table;
    }

    private PatternTable read(String text, Coding coding) {
        return read(text, coding, Choice.AUTO, Choice.AUTO);
    }

    private PatternTable read(String text, Coding coding, Choice header, Choice rowNames) {
        return PatternFile.read(write(text), coding, new TextLayout(header, rowNames, Delimiter.AUTO), Progress.NONE);
    }

    private Path write(String text) {
        return Samples.write(root(), text);
    }

    private Path root() {
        return folder.getRoot().toPath();
    }
}
