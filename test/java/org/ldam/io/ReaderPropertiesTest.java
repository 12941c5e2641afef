package org.ldam.io;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertFalse;
import static org.junit.Assert.assertTrue;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.OptionalDouble;
import java.util.Random;
import java.util.concurrent.TimeUnit;
import java.util.function.IntConsumer;
import org.junit.Rule;
import org.junit.Test;
import org.junit.experimental.categories.Category;
import org.junit.rules.TemporaryFolder;
import org.ldam.core.BadInputException;
import org.ldam.core.Progress;
import org.ldam.io.TextLayout.Choice;
import org.ldam.io.TextLayout.Delimiter;
import org.ldam.kernel.Kernel;
import org.ldam.kernel.KernelKind;
import org.ldam.patterns.Pattern;
import org.ldam.patterns.RandomPatterns;
import org.ldam.patterns.Shape;
import org.ldam.testing.Matrices;
import org.ldam.testing.PaperSize;

/** Properties of the readers over seeded random files. A failure names its seed. */
public class ReaderPropertiesTest {
    private static final List<String> TYPES = List.of("<f8", ">f8", "<f4", ">f4", "<i8", ">i4", "<i2", "|i1");
    private static final List<String> SPLICES = List.of(",", ";", "\t", " ", "\n", "\r", "\"", "#", "NA", "-", ".", "e",
            "1e999", "1e-320", "0", "1", "99999999999", "x", "inf", ",,,", "\n\n", "sep=;");
    /** A reader that asks this often whether to go on, for a file of a few kilobytes, is in a loop. */
    private static final int MOST_CHECKS = 50_000_000;

    @Rule
    public final TemporaryFolder folder = new TemporaryFolder();

    @Test
    public void patternsComeBackWhateverTheHabits() {
        seeds(0, 1000, this::patternsComeBack);
    }

    @Test
    public void kernelsComeBackWhateverTheHabits() {
        seeds(0, 200, this::kernelComesBack);
    }

    @Test
    public void aSpoiltFileIsReadOrRefusedInOneLine() {
        seeds(0, 2000, this::spoiltFileIsReadOrRefused);
    }

    @Test
    public void numbersAreParsedAsJavaParsesThem() {
        NumberParser parser = new NumberParser();
        Random random = new Random(1);
        for (int i = 0; i < 20_000; i++) {
            double value = random.nextGaussian() * Math.pow(10, random.nextInt(i % 2 == 0 ? 10 : 600) - i % 2 * 300);
            String text = i % 50 == 0 ? new BigDecimal(value).toString()
                    : String.format(Locale.ROOT, "%." + random.nextInt(22) + (i % 3 == 0 ? "f" : "e"), value);
            assertEquals(text, Double.valueOf(text), Double.valueOf(parser.parse(text.toCharArray(), 0,
                    text.length())));
        }
        for (String text : List.of("-", ".", "e5", "1e", "1e+", "1.2.3", "1,", "0x10", "1f", "--1", "1 2")) {
            assertTrue(text, Double.isNaN(parser.parse(text.toCharArray(), 0, text.length())));
        }
    }

    /** Runs for ldam.fuzz.seconds, from the seed ldam.fuzz.seed. */
    @Test
    @Category(PaperSize.class)
    public void fuzzingFindsNoCrashNoHangAndNoMisread() {
        long end = System.nanoTime() + TimeUnit.SECONDS.toNanos(Long.getLong("ldam.fuzz.seconds", 20));
        int first = Integer.getInteger("ldam.fuzz.seed", 10_000);
        int seed = first;
        do {
            seeds(seed, 100, this::spoiltFileIsReadOrRefused);
            seeds(seed, 20, this::patternsComeBack);
            seeds(seed, 5, this::kernelComesBack);
            seed += 100;
        } while (System.nanoTime() < end);
        System.out.println("Fuzzed the readers with seeds " + first + " to " + (seed - 1) + ".");
    }

    private void patternsComeBack(int seed) {
        Random random = random(seed);
        List<Pattern> patterns = RandomPatterns.rademacher(3 + random.nextInt(8), 4 + random.nextInt(70), seed);
        Path file = Samples.write(folder.getRoot().toPath(), patternFile(patterns, random));
        assertEquals(patterns, PatternFile.read(file, Coding.AUTO, Progress.NONE).rows());
    }

    private void kernelComesBack(int seed) {
        Random random = random(seed);
        int length = 25 + random.nextInt(15);
        double[][] clean = Matrices.hebbian(RandomPatterns.rademacher(1 + random.nextInt(9), length, seed), length);
        Path file = Samples.write(folder.getRoot().toPath(), kernelFile(clean, random));
        Matrices.assertEntries("J", clean, KernelFile.read(file, KernelKind.HEBBIAN, Progress.NONE).kernel(), 1e-13);
    }

    private void spoiltFileIsReadOrRefused(int seed) {
        Random random = random(seed);
        int length = 1 + random.nextInt(9);
        List<Pattern> patterns = RandomPatterns.rademacher(1 + random.nextInt(5), length, seed);
        byte[] bytes = switch (random.nextInt(10)) {
            case 0 -> Png.encode(patterns.get(0), new Shape(length, 1));
            case 1 -> Samples.resource("dreamed-v1.kernel");
            case 2, 3, 4, 5 -> kernelFile(Matrices.hebbian(patterns, length), random);
            default -> patternFile(patterns, random);
        };
        for (int changes = random.nextInt(5); changes > 0; changes--) {
            bytes = spoil(bytes, random);
        }
        byte[] spoilt = bytes;
        Path file = Samples.write(folder.getRoot().toPath(), spoilt);
        TextLayout layout = random.nextBoolean() ? TextLayout.AUTO : new TextLayout(any(Choice.values(), random),
                any(Choice.values(), random), any(Delimiter.values(), random));
        Coding coding = new Coding(random.nextBoolean() ? OptionalDouble.empty() : OptionalDouble.of(0),
                any(Coding.Missing.values(), random));
        readOrRefused(() -> {
            PatternTable table = PatternFile.read(file, coding, layout, watchdog());
            int width = Pattern.commonLength(table.rows(), "rows");
            assertTrue(table.rowNames().isEmpty() || table.rowNames().size() == table.rows().size());
            assertTrue(table.columnNames().isEmpty() || table.columnNames().size() == width);
        }, file.toString());
        readOrRefused(() -> {
            Kernel kernel = KernelFile.read(file, any(KernelKind.values(), random), layout, watchdog()).kernel();
            assertTrue(Arrays.stream(kernel.row(0)).allMatch(Double::isFinite));
        }, file.toString());
        readOrRefused(() -> {
            try {
                assertEquals(KernelKind.DREAMED, KernelCodec.read(new ByteArrayInputStream(spoilt)).kind());
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        }, "The stored kernel");
    }

    private static void readOrRefused(Runnable reading, String start) {
        try {
            reading.run();
        } catch (BadInputException e) {
            assertTrue(e.reason(), e.reason().startsWith(start));
            assertFalse(e.reason(), e.reason().chars().anyMatch(Character::isISOControl));
        }
    }

    private static byte[] patternFile(List<Pattern> patterns, Random random) {
        double[][] rows = patterns.stream().map(Pattern::signs).toArray(double[][]::new);
        Habits habits = new Habits(random);
        return random.nextInt(5) > 0 ? habits.write(rows, habits.signs())
                : Samples.npy(rows, TYPES.get(random.nextInt(TYPES.size())), random.nextBoolean());
    }

    private static byte[] kernelFile(double[][] clean, Random random) {
        double scale = new double[] {1, clean.length, 1 / clean[0][0]}[random.nextInt(3)];
        double[][] scaled = Matrices.map(random.nextBoolean() ? clean : Matrices.zeroDiagonal(clean), x -> x * scale);
        String format = any(new String[] {"%s", "%.18e", "%.4f", "%.4g"}, random);
        return random.nextInt(5) > 0 ? new Habits(random).write(scaled, x -> String.format(Locale.ROOT, format, x))
                : Samples.npy(scaled, TYPES.get(random.nextInt(4)), random.nextBoolean());
    }

    /** Replaces a short stretch by nothing, a random byte, a token or another stretch, or cuts the file short. */
    private static byte[] spoil(byte[] bytes, Random random) {
        String text = new String(bytes, StandardCharsets.ISO_8859_1);
        int from = random.nextInt(text.length() + 1);
        int to = Math.min(text.length(), from + random.nextInt(3));
        String splice = switch (random.nextInt(8)) {
            case 0 -> "";
            case 1 -> Character.toString(random.nextInt(256));
            case 2 -> text.substring(random.nextInt(from + 1), from);
            default -> SPLICES.get(random.nextInt(SPLICES.size()));
        };
        return (text.substring(0, from) + splice + (random.nextInt(12) == 0 ? "" : text.substring(to)))
                .getBytes(StandardCharsets.ISO_8859_1);
    }

    private static Progress watchdog() {
        return new Progress() {
            private int checks;

            @Override
            public void show(double fraction) {
                assertTrue("progress " + fraction, fraction >= 0 && fraction <= 1);
            }

            @Override
            public void checkCancelled() {
                assertTrue("The reader does not end.", checks++ < MOST_CHECKS);
            }
        };
    }

    /** Neighbouring seeds would give java.util.Random nearly the same first draw. */
    private static Random random(int seed) {
        return new Random(seed * 0x9e3779b97f4a7c15L);
    }

    private static <T> T any(T[] choices, Random random) {
        return choices[random.nextInt(choices.length)];
    }

    private static void seeds(int first, int count, IntConsumer property) {
        for (int seed = first; seed < first + count; seed++) {
            try {
                property.accept(seed);
            } catch (RuntimeException | AssertionError e) {
                throw new AssertionError("Seed " + seed + ": " + e, e);
            }
        }
    }
}
