package org.ldam.io;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.channels.SeekableByteChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.ldam.core.BadInputException;
import org.ldam.core.Limits;
import org.ldam.core.Progress;

/** Opens a file of rows by what it holds, whatever its name, and puts its name in front of every fault. */
final class RowFile {
    private static final int START_BYTES = 1 << 16;
    private static final int SETTLED_BYTES = 1 << 20;
    /** Formats that users may try, by their first bytes. */
    private static final Map<String, String> FOREIGN = Map.of(
            "PK\3\4", "a zip archive, such as .xlsx or .npz",
            "\320\317\21\340", "an .xls spreadsheet",
            "\37\213", "compressed with gzip, as .gz and .rds files are",
            "MATLAB 5.0 MAT", "a MATLAB .mat file",
            "MATLAB 7.3 MAT", "a MATLAB .mat file",
            "\211HDF", "an HDF5 file",
            "\211PNG", "a PNG image",
            "\377\330\377", "a JPEG image");

    interface Use<T> {
        T apply(Rows rows) throws IOException;
    }

    private RowFile() {
    }

    static <T> T read(Path file, TextLayout layout, Expected expected, Progress progress, Use<T> use) {
        if (Files.isDirectory(file)) {
            throw Faults.at(file, new BadInputException("This is a folder. Choose a text or .npy file."));
        }
        try (SeekableByteChannel channel = Files.newByteChannel(file)) {
            boolean regular = Files.isRegularFile(file);
            long size = regular ? channel.size() : 0;
            Limits.requireAtMost(size, Limits.FILE_BYTES, "bytes in the file");
            Replay in = new Replay(channel, size, progress);
            if (!NpyRows.begins(in.start)) {
                refuseForeign(new String(in.start, 0, Math.min(16, in.start.length), StandardCharsets.ISO_8859_1));
                TextLines lines = new TextLines(in, in.start, progress);
                return use.apply(new TextRows(lines, in::settledShare, layout, expected));
            }
            if (!regular) {
                throw new BadInputException("A .npy file cannot be read from a pipe. Save it first.");
            }
            return use.apply(new NpyRows(channel.position(0), progress));
        } catch (BadInputException e) {
            throw Faults.at(file, e);
        } catch (IOException e) {
            // A cancel that interrupts the thread closes the channel.
            progress.checkCancelled();
            throw Faults.unreadable(file, e);
        }
    }

    private static void refuseForeign(String start) {
        FOREIGN.forEach((magic, what) -> {
            if (start.startsWith(magic)) {
                throw BadInputException.of("The file is %s. Save the table as plain CSV or as .npy.", what);
            }
        });
        if (start.matches("(?s)\200[\2-\5].*")) {
            throw new BadInputException("The file is a Python pickle, which is never read because it can run code. "
                    + "Save the array with np.save.");
        }
    }

    /** Shows a file's first bytes and then streams all of it, without seeking, so that a pipe will do. */
    private static final class Replay extends InputStream {
        private final SeekableByteChannel channel;
        private final long size;
        private final Progress progress;
        private final byte[] start;
        private long position;

        Replay(SeekableByteChannel channel, long size, Progress progress) throws IOException {
            this.channel = channel;
            this.size = size;
            this.progress = progress;
            ByteBuffer first = ByteBuffer.allocate(START_BYTES);
            while (first.hasRemaining() && channel.read(first) >= 0) {
                progress.checkCancelled();
            }
            start = new byte[first.position()];
            first.flip().get(start);
        }

        @Override
        public int read() throws IOException {
            byte[] one = new byte[1];
            return read(one, 0, 1) < 0 ? -1 : one[0] & 0xff;
        }

        @Override
        public int read(byte[] into, int offset, int length) throws IOException {
            int count;
            if (position < start.length) {
                count = Math.min(length, start.length - (int) position);
                System.arraycopy(start, (int) position, into, offset, count);
            } else {
                count = channel.read(ByteBuffer.wrap(into, offset, length));
            }
            position += Math.max(0, count);
            progress.report(shareRead());
            return count;
        }

        /** Zero until the buffers that read ahead hold little of what was read. */
        double settledShare() {
            return position < SETTLED_BYTES ? 0 : shareRead();
        }

        /** Zero for a pipe. */
        private double shareRead() {
            return size == 0 ? 0 : Math.min(1, (double) position / size);
        }
    }
}
