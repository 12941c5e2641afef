package org.ldam.io;

import static org.junit.Assert.assertArrayEquals;
import static org.junit.Assert.assertEquals;
import static org.ldam.io.Samples.patterns;
import static org.ldam.testing.Refusal.assertNoted;
import static org.ldam.testing.Refusal.assertRefused;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.zip.CRC32;
import java.util.zip.DeflaterOutputStream;
import org.junit.Rule;
import org.junit.Test;
import org.junit.rules.TemporaryFolder;
import org.ldam.core.Progress;
import org.ldam.patterns.Shape;

/** The images are packed here from the PNG specification, so that ImageIO is not checked against itself. */
public class PngTest {
    private static final int GREY = 0;
    private static final int COLOUR = 2;
    private static final int PALETTE = 3;
    private static final int GREY_ALPHA = 4;
    private static final int COLOUR_ALPHA = 6;

    @Rule
    public final TemporaryFolder folder = new TemporaryFolder();

    @Test
    public void plusIsWhiteRowByRow() {
        Png.Grey image = Png.decode(Png.encode(patterns("+---++").get(0), new Shape(3, 2)));
        assertEquals(new Shape(3, 2), image.shape());
        assertArrayEquals(new double[] {255, 0, 0, 0, 255, 255}, image.levels(), 0);
        assertRefused(() -> Png.encode(patterns("+-").get(0), new Shape(3, 2)), "6 pixels", "length 2");
    }

    @Test
    public void greyLevelsComeAsStoredAtEveryDepth() throws IOException {
        assertLevels(png(4, 8, GREY, "003f80ff"), 0, 63, 128, 255);
        assertLevels(png(3, 16, GREY, "00008080ffff"), 0, 128, 255);
        assertLevels(png(4, 2, GREY, "1b"), 0, 85, 170, 255);
        assertLevels(png(2, 1, GREY, "40"), 0, 255);
    }

    @Test
    public void coloursCountByTheirLuma() throws IOException {
        assertLevels(png(3, 8, COLOUR, "ff0000" + "00ff00" + "808080"), 0.299 * 255, 0.587 * 255, 128);
        assertLevels(png(1, 16, COLOUR, "00000000ffff"), 0.114 * 255);
        assertLevels(png(2, 8, PALETTE, "0001", "PLTE", "ffffff" + "404040"), 255, 64);
    }

    @Test
    public void transparencyShowsWhite() throws IOException {
        assertLevels(png(3, 8, GREY_ALPHA, "00ff" + "0000" + "0033"), 0, 255, 204);
        assertLevels(png(2, 8, COLOUR_ALPHA, "808080ff" + "00000000"), 128, 255);
        assertLevels(png(2, 8, PALETTE, "0001", "PLTE", "000000" + "000000", "tRNS", "00ff"), 255, 0);
        assertLevels(png(2, 8, GREY, "0010", "tRNS", "0010"), 0, 255);
    }

    @Test
    public void aHugeSizeIsRefusedFromTheHeader() throws IOException {
        byte[] huge = png(2_000_000_000, 8, GREY, "00");
        assertRefused(() -> Png.decode(huge), "2000000000×1 pixels", "3000×3000");
    }

    @Test
    public void everyTruncationAndEveryChangedByteIsRefused() throws IOException {
        byte[] whole = png(4, 8, GREY, "003f80ff");
        for (int at = 0; at < whole.length; at++) {
            byte[] cut = Arrays.copyOf(whole, at);
            assertRefused(() -> Png.decode(cut), "PNG");
            byte[] changed = whole.clone();
            changed[at] ^= 4;
            assertRefused(() -> Png.decode(changed), "PNG");
        }
        byte[] tooFewPixels = png(9, 8, GREY, "00");
        assertRefused(() -> Png.decode(tooFewPixels), "cannot be decoded");
    }

    @Test
    public void aFolderIsReadInTheOrderOfItsNumbers() throws IOException {
        Files.write(root().resolve("d10.png"), png(2, 8, GREY, "7f80"));
        Files.write(root().resolve("d2.PNG"), png(2, 8, GREY, "ff00"));
        Files.writeString(root().resolve("._d2.png"), "left by macOS");
        Files.writeString(root().resolve("notes.txt"), "");
        PatternTable table = PatternFile.read(root(), Coding.AUTO, Progress.NONE);
        assertEquals(patterns("+-", "-+"), table.rows());
        assertEquals(List.of("d2", "d10"), table.rowNames());
        assertEquals(Optional.of(new Shape(2, 1)), table.shape());
        assertNoted(table.notes(), "mid-grey", "2 of the folder's 3");
        assertEquals(patterns("-+"), PatternFile.read(root().resolve("d10.png"), Coding.AUTO, Progress.NONE).rows());
    }

    @Test
    public void aDarkImageAsksForAThreshold() throws IOException {
        Files.write(root().resolve("mask.png"), png(2, 8, GREY, "0001"));
        assertRefused(() -> PatternFile.read(root(), Coding.AUTO, Progress.NONE), "mask.png", "0 to 1", "threshold");
        assertEquals(patterns("-+"),
                PatternFile.read(root(), new Coding(OptionalDouble.of(0), Coding.Missing.FAIL), Progress.NONE).rows());
    }

    @Test
    public void aFolderNeedsImagesOfOneSize() throws IOException {
        assertRefused(() -> PatternFile.read(root(), Coding.AUTO, Progress.NONE), "no PNG images");
        Files.write(root().resolve("a.png"), png(2, 8, GREY, "00ff"));
        Files.write(root().resolve("b.png"), png(1, 8, GREY, "00"));
        assertRefused(() -> PatternFile.read(root(), Coding.AUTO, Progress.NONE), "b.png", "1×1", "\"a.png\" has 2×1");
    }

    private Path root() {
        return folder.getRoot().toPath();
    }

    private static void assertLevels(byte[] png, double... levels) {
        assertArrayEquals(levels, Png.decode(png).levels(), 1e-12);
    }

    /** An image of one row. Further chunks are given as a type and its data, in turn. */
    private static byte[] png(int width, int depth, int colourType, String row, String... chunks) throws IOException {
        ByteArrayOutputStream file = new ByteArrayOutputStream();
        file.write(HexFormat.of().parseHex("89504e470d0a1a0a"));
        chunk(file, "IHDR", ByteBuffer.allocate(13).putInt(width).putInt(1).put((byte) depth).put((byte) colourType)
                .array());
        for (int i = 0; i < chunks.length; i += 2) {
            chunk(file, chunks[i], HexFormat.of().parseHex(chunks[i + 1]));
        }
        ByteArrayOutputStream pixels = new ByteArrayOutputStream();
        try (DeflaterOutputStream out = new DeflaterOutputStream(pixels)) {
            out.write(HexFormat.of().parseHex("00" + row));
        }
        chunk(file, "IDAT", pixels.toByteArray());
        chunk(file, "IEND", new byte[0]);
        return file.toByteArray();
    }

    private static void chunk(ByteArrayOutputStream file, String type, byte[] data) throws IOException {
        ByteBuffer chunk = ByteBuffer.allocate(12 + data.length).putInt(data.length)
                .put(type.getBytes(StandardCharsets.US_ASCII)).put(data);
        CRC32 crc = new CRC32();
        crc.update(chunk.array(), 4, 4 + data.length);
        file.write(chunk.putInt((int) crc.getValue()).array());
    }
}
