package org.ldam.joint;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.zip.GZIPInputStream;
import org.junit.Assume;
import org.ldam.patterns.Pattern;

/** Public data sets from Debian's packages. A test that asks for a missing one is skipped with a notice. */
public final class RealData {
    private static final int PIXELS = 28 * 28;
    private static final int HEADER = 16;

    private RealData() {
    }

    /** Consecutive test images of Fashion-MNIST, with the pixels above 63 set. */
    public static List<Pattern> fashion(int first, int count) {
        byte[] bytes = read("/usr/share/datasets/fashion-mnist/t10k-images-idx3-ubyte.gz", "dataset-fashion-mnist");
        return IntStream.range(first, first + count)
                .mapToObj(k -> Pattern.of(PIXELS, i -> (bytes[HEADER + k * PIXELS + i] & 0xff) > 63)).toList();
    }

    /** GNU Unifont's distinct glyphs of 16×16 pixels, from a code point on. */
    public static List<Pattern> glyphs(int first, int count) {
        return lines("/usr/share/unifont/unifont.hex", "unifont").stream().map(line -> line.split(":"))
                .filter(parts -> Integer.parseInt(parts[0], 16) >= first && parts[1].length() == 64)
                .map(parts -> Pattern.of(256, i -> (Character.digit(parts[1].charAt(i / 4), 16) >> 3 - i % 4 & 1) != 0))
                .distinct().limit(count).toList();
    }

    /** The 1797 digits that scikit-learn ships: 64 grey levels from 0 to 16, then the label. */
    public static List<int[]> digits() {
        return lines("/usr/lib/python3/dist-packages/sklearn/datasets/data/digits.csv.gz", "python3-sklearn").stream()
                .map(line -> Arrays.stream(line.split(",")).mapToInt(Integer::parseInt).toArray()).toList();
    }

    private static List<String> lines(String file, String debianPackage) {
        return new String(read(file, debianPackage), StandardCharsets.US_ASCII).lines().toList();
    }

    private static byte[] read(String file, String debianPackage) {
        if (!Files.exists(Path.of(file))) {
            System.out.println("Skipped: this test needs the Debian package " + debianPackage + ".");
            Assume.assumeTrue(false);
        }
        try (InputStream raw = Files.newInputStream(Path.of(file));
                InputStream in = file.endsWith(".gz") ? new GZIPInputStream(raw) : raw) {
            return in.readAllBytes();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
