package org.ldam.io;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.zip.CRC32;
import org.ldam.core.BadInputException;
import org.ldam.core.Limits;
import org.ldam.core.Progress;
import org.ldam.kernel.Kernel;
import org.ldam.kernel.KernelKind;
import org.ldam.kernel.Spectrum;
import org.ldam.patterns.Pattern;

/** The format in which a kernel is saved with a workflow. docs/formats.md gives the layout. */
public final class KernelCodec {
    private static final byte[] MAGIC = "LDAMKERN".getBytes(StandardCharsets.US_ASCII);
    private static final int VERSION = 1;
    /** A kind's code is its place here: only ever append. */
    private static final List<KernelKind> KINDS = List.of(KernelKind.HEBBIAN, KernelKind.DREAMED, KernelKind.ESTIMATED);
    private static final byte SIGNS = 0;
    private static final byte SPECTRUM = 1;
    /** Kind, form, whether there is a threshold, the threshold, N and the number of rows. */
    private static final int HEADER_BYTES = 3 + Double.BYTES + 2 * Integer.BYTES;

    private KernelCodec() {
    }

    /** Leaves the stream open. */
    public static void write(Kernel kernel, OutputStream out) throws IOException {
        Optional<List<Pattern>> signs = kernel.signFactor();
        int count = signs.isPresent() ? signs.get().size() : kernel.spectrum(Progress.NONE).rank();
        Sink sink = new Sink(out, new CRC32());
        sink.put(ByteBuffer.allocate(MAGIC.length + Integer.BYTES).put(MAGIC).putInt(VERSION));
        sink.checksum();
        sink.put(ByteBuffer.allocate(HEADER_BYTES).put((byte) KINDS.indexOf(kernel.kind()))
                .put(signs.isPresent() ? SIGNS : SPECTRUM).put((byte) (kernel.acceptance().isPresent() ? 1 : 0))
                .putDouble(kernel.acceptance().orElse(0)).putInt(kernel.length()).putInt(count));
        sink.checksum();
        if (signs.isPresent()) {
            for (Pattern pattern : signs.get()) {
                sink.put(pattern.words());
            }
        } else {
            Spectrum spectrum = kernel.spectrum(Progress.NONE);
            sink.put(spectrum.eigenvalues());
            for (int k = 0; k < count; k++) {
                sink.put(spectrum.eigenvector(k));
            }
        }
        sink.checksum();
        out.flush();
    }

    /** Reads one kernel and no byte more, and leaves the stream open. Memory is taken only as the data arrives. */
    public static Kernel read(InputStream in) throws IOException {
        Source source = new Source(in, new CRC32());
        if (!Arrays.equals(source.take(MAGIC.length).array(), MAGIC)) {
            throw damaged("it does not begin as a kernel does");
        }
        int version = source.take(Integer.BYTES).getInt();
        source.checksum();
        if (version != VERSION) {
            throw BadInputException.of("The stored kernel has format version %s, from a newer release; this one reads "
                    + "version %d. Update LDAM, or reset the node and run it again.", Integer.toUnsignedString(version),
                    VERSION);
        }
        ByteBuffer header = source.take(HEADER_BYTES);
        source.checksum();
        int kind = header.get();
        byte form = header.get();
        byte accepts = header.get();
        double acceptance = header.getDouble();
        int length = header.getInt();
        int count = header.getInt();
        if (kind < 0 || kind >= KINDS.size() || form != SPECTRUM && (form != SIGNS || kind != 0) || accepts >> 1 != 0
                || length < 1 || length > Limits.LENGTH || count < 1 || count > Limits.ROWS) {
            throw damaged("its header is not valid");
        }
        Kernel kernel = form == SIGNS ? readSigns(source, length, count)
                : Kernel.of(KINDS.get(kind), readSpectrum(source, length, count));
        return accepts == 1 ? kernel.withAcceptance(acceptance) : kernel;
    }

    private static Kernel readSigns(Source source, int length, int count) throws IOException {
        Limits.requirePatterns(count, length);
        List<Pattern> patterns = new ArrayList<>();
        for (int k = 0; k < count; k++) {
            ByteBuffer bytes = source.take(Pattern.wordCount(length) * Long.BYTES);
            long[] words = new long[Pattern.wordCount(length)];
            bytes.asLongBuffer().get(words);
            patterns.add(Pattern.ofWords(length, words));
        }
        source.checksum();
        return Kernel.hebbian(patterns);
    }

    private static Spectrum readSpectrum(Source source, int length, int rank) throws IOException {
        Limits.requireHeap((long) rank * length * Double.BYTES, "a kernel of rank " + rank + " and length " + length);
        double[] eigenvalues = source.doubles(rank);
        double[][] basis = new double[rank][];
        for (int k = 0; k < rank; k++) {
            basis[k] = source.doubles(length);
        }
        source.checksum();
        return new Spectrum(eigenvalues, basis);
    }

    private static BadInputException damaged(String how) {
        return new BadInputException("The stored kernel is damaged: " + how + ". Reset the node and run it again, or "
                + "restore the workflow from a copy.");
    }

    private record Sink(OutputStream out, CRC32 crc) {
        void put(ByteBuffer bytes) throws IOException {
            crc.update(bytes.array(), bytes.arrayOffset(), bytes.capacity());
            out.write(bytes.array(), bytes.arrayOffset(), bytes.capacity());
        }

        void put(long[] words) throws IOException {
            ByteBuffer bytes = ByteBuffer.allocate(words.length * Long.BYTES);
            bytes.asLongBuffer().put(words);
            put(bytes);
        }

        void put(double[] values) throws IOException {
            put(Arrays.stream(values).mapToLong(Double::doubleToRawLongBits).toArray());
        }

        /** Ends a section with its checksum. */
        void checksum() throws IOException {
            put(ByteBuffer.allocate(Integer.BYTES).putInt((int) crc.getValue()));
            crc.reset();
        }
    }

    private record Source(InputStream in, CRC32 crc) {
        ByteBuffer take(int count) throws IOException {
            byte[] bytes = in.readNBytes(count);
            if (bytes.length < count) {
                throw damaged("it is truncated");
            }
            crc.update(bytes);
            return ByteBuffer.wrap(bytes);
        }

        double[] doubles(int count) throws IOException {
            ByteBuffer bytes = take(count * Double.BYTES);
            double[] values = new double[count];
            bytes.asDoubleBuffer().get(values);
            return values;
        }

        void checksum() throws IOException {
            int computed = (int) crc.getValue();
            if (take(Integer.BYTES).getInt() != computed) {
                throw damaged("its checksum does not match");
            }
            crc.reset();
        }
    }
}
