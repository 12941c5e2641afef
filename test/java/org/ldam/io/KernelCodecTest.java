package org.ldam.io;

import static org.junit.Assert.assertArrayEquals;
import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertThrows;
import static org.ldam.io.Samples.resource;
import static org.ldam.testing.Matrices.assertEntries;
import static org.ldam.testing.Refusal.assertRefused;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Random;
import java.util.zip.CRC32;
import org.junit.Test;
import org.ldam.core.Progress;
import org.ldam.kernel.Kernel;
import org.ldam.kernel.KernelKind;
import org.ldam.patterns.RandomPatterns;
import org.ldam.testing.Matrices;

public class KernelCodecTest {
    private static final List<String> STORED = List.of("hebbian-v1.kernel", "hebbian-spectrum-v1.kernel",
            "dreamed-v1.kernel", "estimated-v1.kernel");

    @Test
    public void theStoredKernelsOfVersionOneAreRead() throws IOException {
        Kernel hebbian = read(resource("hebbian-v1.kernel"));
        assertEquals(KernelKind.HEBBIAN, hebbian.kind());
        assertEquals(Optional.of(Samples.ROWS), hebbian.signFactor());
        assertStored("hebbian-spectrum-v1.kernel", KernelKind.HEBBIAN, 2, 1, OptionalDouble.empty());
        assertStored("dreamed-v1.kernel", KernelKind.DREAMED, 1.25, 0.75, OptionalDouble.empty());
        assertStored("estimated-v1.kernel", KernelKind.ESTIMATED, 1, 1, OptionalDouble.of(0.7));
    }

    @Test
    public void theWriterKeepsToTheDocumentedLayout() throws IOException {
        for (String name : STORED) {
            assertArrayEquals(name, resource(name), bytes(read(resource(name))));
        }
    }

    @Test
    public void anyKernelComesBackBitForBit() throws IOException {
        for (int seed = 0; seed < 200; seed++) {
            Random random = new Random(seed);
            Kernel kernel = Kernel.hebbian(
                    RandomPatterns.rademacher(1 + random.nextInt(8), 1 + random.nextInt(130), seed));
            if (random.nextBoolean()) {
                kernel = Kernel.of(KernelKind.values()[seed % KernelKind.values().length],
                        kernel.spectrum(Progress.NONE));
            }
            kernel = random.nextBoolean() ? kernel.withAcceptance(random.nextDouble()) : kernel;
            Kernel back = read(bytes(kernel));
            assertEquals(kernel.kind(), back.kind());
            assertEquals(kernel.acceptance(), back.acceptance());
            assertEquals(kernel.signFactor(), back.signFactor());
            Matrices.assertSameBits("seed " + seed, kernel, back);
        }
    }

    @Test
    public void everyTruncationAndEveryFlippedBitIsRefused() {
        for (String name : STORED) {
            byte[] whole = resource(name);
            for (int bit = 0; bit < 8 * whole.length; bit++) {
                byte[] cut = Arrays.copyOf(whole, bit / 8);
                assertRefused(() -> read(cut), "truncated");
                byte[] flipped = whole.clone();
                flipped[bit / 8] ^= (byte) (1 << bit % 8);
                assertRefused(() -> read(flipped), "damaged");
            }
        }
    }

    @Test
    public void aNewerVersionAsksForAnUpdate() {
        assertRefused(() -> read(forged(8, 2, 0, 12)), "version 2", "Update LDAM");
    }

    @Test
    public void aHugeSizeIsRefusedBeforeItIsAllocated() {
        assertRefused(() -> read(forged(27, Integer.MAX_VALUE, 16, 35)), "header is not valid");
        assertRefused(() -> read(forged(31, 100_000_000, 16, 35)), "not enough memory");
        assertRefused(() -> read(forged(27, 10_000_000, 16, 35)), "truncated");
    }

    @Test
    public void theStreamsStayOpenAndWhatFollowsIsNotRead() throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream() {
            @Override
            public void close() {
                throw new AssertionError("closed");
            }
        };
        KernelCodec.write(Kernel.hebbian(Samples.ROWS), out);
        out.write(42);
        InputStream in = new ByteArrayInputStream(out.toByteArray()) {
            @Override
            public void close() {
                throw new AssertionError("closed");
            }
        };
        KernelCodec.read(in);
        assertEquals(42, in.read());
    }

    @Test
    public void aFailingStreamIsNotCalledDamaged() {
        assertThrows(IOException.class, () -> KernelCodec.read(new InputStream() {
            @Override
            public int read() throws IOException {
                throw new IOException("Input/output error");
            }
        }));
    }

    /** The eigenvectors are (1, 1, 1, 1)/2 and (1, −1, 1, −1)/2. */
    private static void assertStored(String name, KernelKind kind, double first, double second,
            OptionalDouble acceptance) throws IOException {
        Kernel kernel = read(resource(name));
        assertEquals(kind, kernel.kind());
        assertEquals(acceptance, kernel.acceptance());
        assertEntries(name, Matrices.change(new double[4][4],
                (i, j, entry) -> (first + ((i + j) % 2 == 0 ? second : -second)) / 4), kernel, 0);
    }

    /** A stored kernel with one number changed, and its section's checksum made to match. */
    private static byte[] forged(int at, int value, int sectionStart, int sectionEnd) {
        ByteBuffer bytes = ByteBuffer.wrap(resource("dreamed-v1.kernel")).putInt(at, value);
        CRC32 crc = new CRC32();
        crc.update(bytes.array(), sectionStart, sectionEnd - sectionStart);
        return bytes.putInt(sectionEnd, (int) crc.getValue()).array();
    }

    private static byte[] bytes(Kernel kernel) throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        KernelCodec.write(kernel, out);
        return out.toByteArray();
    }

    private static Kernel read(byte[] bytes) throws IOException {
        return KernelCodec.read(new ByteArrayInputStream(bytes));
    }
}
