package org.ldam.cli;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ldam.core.BadInputException;
import org.ldam.core.Progress;
import org.ldam.kernel.Kernel;
import org.ldam.kernel.Spectrum;

/**
 * The hidden file beside a sweep's results. It says which sweep they belong to, which the rows of an unfinished one
 * cannot. It also carries the lock, since the results are replaced when they are sorted; the system lifts that lock
 * when its process dies.
 */
final class SweepStamp implements AutoCloseable {
    private static final int MOST_BYTES = 256;

    private final Path path;
    private final FileChannel channel;

    /** Digests of the runs and of the given kernel; each is empty where there is none. */
    record Identity(String runs, String kernel) {
        static Identity of(Stream<String> runs, Stream<Kernel> kernel) {
            return new Identity(digest(runs),
                    kernel.map(given -> digest(numbers(given.spectrum(Progress.NONE)))).findFirst().orElse(""));
        }

        private static Stream<String> numbers(Spectrum spectrum) {
            return IntStream.range(0, spectrum.rank()).mapToObj(k -> Arrays.toString(
                    Arrays.stream(spectrum.factorRow(k)).mapToLong(Double::doubleToLongBits).toArray()));
        }

        private static String digest(Stream<String> lines) {
            try {
                MessageDigest digest = MessageDigest.getInstance("SHA-256");
                lines.forEach(line -> digest.update((line + "\n").getBytes(StandardCharsets.UTF_8)));
                return HexFormat.of().formatHex(digest.digest());
            } catch (NoSuchAlgorithmException e) {
                throw new IllegalStateException("Every Java has SHA-256.", e);
            }
        }
    }

    /** Takes the lock, or throws. */
    SweepStamp(Path results) throws IOException {
        Path real = Files.exists(results) ? results.toRealPath() : results;
        path = real.resolveSibling("." + real.getFileName() + ".sweep");
        channel = FileChannel.open(path, StandardOpenOption.CREATE, StandardOpenOption.READ, StandardOpenOption.WRITE);
        boolean locked = false;
        try {
            locked = channel.tryLock() != null;
        } catch (OverlappingFileLockException e) {
            // This process holds it, which is refused in the same words.
        } finally {
            if (!locked) {
                channel.close();
            }
        }
        if (!locked) {
            throw new BadInputException("Another sweep is writing this file. Wait for it, or choose another --out.");
        }
    }

    Identity read() throws IOException {
        ByteBuffer bytes = ByteBuffer.allocate(MOST_BYTES);
        channel.read(bytes, 0);
        String[] lines = StandardCharsets.UTF_8.decode(bytes.flip()).toString().split("\n", -1);
        return lines.length < 3 ? new Identity("", "") : new Identity(lines[0], lines[1]);
    }

    void write(Identity identity) throws IOException {
        ByteBuffer bytes = StandardCharsets.UTF_8.encode(identity.runs() + "\n" + identity.kernel() + "\n");
        int size = bytes.remaining();
        while (bytes.hasRemaining()) {
            channel.write(bytes, bytes.position());
        }
        channel.truncate(size).force(true);
    }

    /** A sweep that was refused leaves nothing behind. */
    @Override
    public void close() throws IOException {
        try (channel) {
            if (channel.size() == 0) {
                Files.deleteIfExists(path);
            }
        }
    }
}
