package org.ldam.io;

import java.io.IOException;
import java.io.InputStream;
import java.nio.channels.SeekableByteChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import org.ldam.core.BadInputException;
import org.ldam.core.Progress;

/** Opens a file of rows by what it holds, whatever its name, and puts its name in front of every fault. */
final class RowFile {
    interface Use<T> {
        T apply(Rows rows) throws IOException;
    }

    private RowFile() {
    }

    static <T> T read(Path file, TextLayout layout, Progress progress, Use<T> use) {
        try (InputStream in = Files.newInputStream(file); SeekableByteChannel channel = Files.newByteChannel(file)) {
            boolean npy = NpyRows.begins(in.readNBytes(8));
            return use.apply(npy ? new NpyRows(channel, progress)
                    : new TextRows(java.nio.channels.Channels.newInputStream(channel), progress));
        } catch (BadInputException e) {
            throw Faults.at(file, e);
        } catch (IOException e) {
            throw Faults.unreadable(file, e);
        }
    }
}
