package org.ldam.io;

import java.io.BufferedOutputStream;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.attribute.PosixFileAttributeView;
import java.util.UUID;

/**
 * Writes a file whole or not at all: the content goes to a hidden file beside it, which then takes its name. A cancel,
 * a full disk or a kill leaves the old file as it was.
 */
public final class AtomicFile {
    private static final int BUFFER_BYTES = 1 << 16;
    private static final int MOST_LINKS = 40;

    /** What a file will hold. It may close the stream, and need not. */
    public interface Content {
        void writeTo(OutputStream out) throws IOException;
    }

    private AtomicFile() {
    }

    /** A link is followed, and an old file's permissions are kept. A pipe or a device is written directly. */
    public static void write(Path file, Content content) {
        try {
            if (isDevice(file)) {
                fill(file, content, false);
                return;
            }
            Path target = target(file);
            try (Draft draft = new Draft(target)) {
                PosixFileAttributeView old = Files.getFileAttributeView(target, PosixFileAttributeView.class);
                if (old != null && Files.exists(target)) {
                    Files.setPosixFilePermissions(draft.path, old.readAttributes().permissions());
                }
                fill(draft.path, content, true);
                Files.move(draft.path, target, StandardCopyOption.ATOMIC_MOVE);
            }
        } catch (IOException e) {
            throw Faults.unwritable(file, e);
        }
    }

    /** Fails now if {@link #write} would, so that a long run is not lost. It changes nothing. */
    public static void checkWritable(Path file) {
        try {
            if (!isDevice(file)) {
                new Draft(target(file)).close();
            }
        } catch (IOException e) {
            throw Faults.unwritable(file, e);
        }
    }

    private static boolean isDevice(Path file) {
        return Files.exists(file) && !Files.isRegularFile(file) && !Files.isDirectory(file);
    }

    private static Path target(Path file) throws IOException {
        Path target = file.toAbsolutePath();
        for (int links = 0; Files.isSymbolicLink(target); links++) {
            if (links == MOST_LINKS) {
                throw new IOException("its links form a loop");
            }
            target = target.resolveSibling(Files.readSymbolicLink(target));
        }
        Path folder = target.getParent();
        if (folder == null || Files.isDirectory(target)) {
            throw new IOException("it is a folder. Name a file in it");
        }
        if (!Files.isDirectory(folder)) {
            throw new IOException("its folder does not exist. Create " + folder + " first");
        }
        if (Files.exists(target) && !Files.isWritable(target)) {
            throw new AccessDeniedException(target.toString());
        }
        return target;
    }

    private static void fill(Path path, Content content, boolean sync) throws IOException {
        try (FileOutputStream file = new FileOutputStream(path.toFile())) {
            OutputStream out = new BufferedOutputStream(file, BUFFER_BYTES) {
                @Override
                public void close() throws IOException {
                    flush();
                }
            };
            content.writeTo(out);
            out.flush();
            if (sync) {
                file.getFD().sync();
            }
        }
    }

    /** The hidden file. It is removed when closed, and when Java is told to stop. */
    private static final class Draft implements AutoCloseable {
        private final Path path;
        private final Thread remover;

        Draft(Path target) throws IOException {
            Path draft = target.resolveSibling(".ldam-" + UUID.randomUUID() + ".part");
            path = Files.createFile(draft);
            remover = new Thread(() -> draft.toFile().delete(), "ldam-draft-remover");
            unlessStopping(() -> Runtime.getRuntime().addShutdownHook(remover));
        }

        @Override
        public void close() throws IOException {
            Files.deleteIfExists(path);
            unlessStopping(() -> Runtime.getRuntime().removeShutdownHook(remover));
        }

        private static void unlessStopping(Runnable changeHooks) {
            try {
                changeHooks.run();
            } catch (IllegalStateException e) {
                // Java is already stopping, and its hooks can no longer be changed.
            }
        }
    }
}
