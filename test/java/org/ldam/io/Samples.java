package org.ldam.io;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.ldam.patterns.Pattern;

/** Small files for the readers' tests. */
final class Samples {
    /** What most samples hold. */
    static final List<Pattern> ROWS = patterns("+--+", "--++", "+++-");

    private Samples() {
    }

    static List<Pattern> patterns(String... rows) {
        return Arrays.stream(rows).map(row -> Pattern.of(row.length(), i -> row.charAt(i) == '+')).toList();
    }

    static byte[] resource(String name) {
        try (InputStream in = Objects.requireNonNull(Samples.class.getResourceAsStream(name), name)) {
            return in.readAllBytes();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    static Path write(Path folder, String text) {
        return write(folder, text.getBytes(StandardCharsets.UTF_8));
    }

    static Path write(Path folder, byte[] bytes) {
        try {
            // Overwriting makes some file systems flush to disk, which slows the tests that write thousands of files.
            Files.deleteIfExists(folder.resolve("sample"));
            return Files.write(folder.resolve("sample"), bytes);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** A .npy file with any header. */
    static byte[] npy(String type, boolean fortran, String shape, byte[] data) {
        byte[] header = ("{'descr': " + type + ", 'fortran_order': " + (fortran ? "True" : "False") + ", 'shape': ("
                + shape + "), }\n").getBytes(StandardCharsets.US_ASCII);
        return ByteBuffer.allocate(10 + header.length + data.length).order(ByteOrder.LITTLE_ENDIAN)
                .put("\223NUMPY\1\0".getBytes(StandardCharsets.ISO_8859_1)).putShort((short) header.length).put(header)
                .put(data).array();
    }

    /** A .npy file of a type such as "&lt;i4". */
    static byte[] npy(double[][] rows, String type, boolean fortran) {
        int width = rows[0].length;
        ByteBuffer data = ByteBuffer.allocate(rows.length * width * (type.charAt(2) - '0'))
                .order(type.startsWith(">") ? ByteOrder.BIG_ENDIAN : ByteOrder.LITTLE_ENDIAN);
        for (int at = 0; at < rows.length * width; at++) {
            double value = fortran ? rows[at % rows.length][at / rows.length] : rows[at / width][at % width];
            switch (type.substring(1)) {
                case "f8" -> data.putDouble(value);
                case "f4" -> data.putFloat((float) value);
                case "i8", "u8" -> data.putLong((long) value);
                case "i4", "u4" -> data.putInt((int) (long) value);
                case "i2", "u2" -> data.putShort((short) (long) value);
                default -> data.put((byte) (long) value);
            }
        }
        return npy("'" + type + "'", fortran, rows.length + ", " + width, data.array());
    }
}
