package org.ldam.io;

import static org.junit.Assert.assertArrayEquals;
import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertThrows;
import static org.junit.Assert.assertTrue;
import static org.junit.Assume.assumeTrue;
import static org.ldam.testing.Refusal.assertRefused;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.concurrent.CancellationException;
import java.util.concurrent.locks.LockSupport;
import org.junit.Before;
import org.junit.Rule;
import org.junit.Test;
import org.junit.rules.TemporaryFolder;

public class AtomicFileTest {
    @Rule
    public final TemporaryFolder folder = new TemporaryFolder();

    private Path file;

    /** Writes half a file, says so, and waits to be stopped. */
    public static void main(String[] arguments) {
        AtomicFile.write(Path.of(arguments[0]), out -> {
            out.write(new byte[1 << 20]);
            System.out.print('!');
            System.out.flush();
            while (true) {
                LockSupport.park();
            }
        });
    }

    @Before
    public void writeTheOldFile() throws IOException {
        file = Files.writeString(folder.getRoot().toPath().resolve("out.csv"), "old");
    }

    @Test
    public void theNewContentReplacesTheOldOnlyAtTheEnd() throws IOException {
        AtomicFile.write(file, out -> {
            out.write('n');
            out.close();
            assertEquals("old", Files.readString(file));
        });
        assertOnlyFileHolds("n");
    }

    @Test
    public void aCancelLeavesTheOldFile() throws IOException {
        assertThrows(CancellationException.class, () -> AtomicFile.write(file, out -> {
            out.write(new byte[1 << 20]);
            throw new CancellationException();
        }));
        assertOnlyFileHolds("old");
    }

    @Test
    public void aFullDiskLeavesTheOldFile() throws IOException {
        assertRefused(() -> AtomicFile.write(file, out -> {
            out.write(new byte[1 << 20]);
            throw new IOException("No space left on device");
        }), "out.csv: The file cannot be written: No space left on device.");
        assertOnlyFileHolds("old");
    }

    @Test
    public void aKillLeavesTheOldFile() throws IOException, InterruptedException {
        halfWritten().destroyForcibly().waitFor();
        assertEquals("old", Files.readString(file));
    }

    @Test
    public void aRequestToStopLeavesNoDraftEither() throws IOException, InterruptedException {
        assumeTrue("Windows can only kill a process.", posix());
        Process writer = halfWritten();
        writer.destroy();
        writer.waitFor();
        assertOnlyFileHolds("old");
    }

    @Test
    public void linksAndPermissionsAreKept() throws IOException {
        assumeTrue("The file system has no POSIX permissions.", posix());
        Files.setPosixFilePermissions(file, PosixFilePermissions.fromString("rw-r-----"));
        Path link = Files.createSymbolicLink(file.resolveSibling("link.csv"), file.getFileName());
        AtomicFile.write(link, out -> out.write('n'));
        assertTrue(Files.isSymbolicLink(link));
        assertEquals("n", Files.readString(file));
        assertEquals("rw-r-----", PosixFilePermissions.toString(Files.getPosixFilePermissions(file)));
    }

    @Test
    public void theCheckChangesNothingAndNamesTheCause() throws IOException {
        AtomicFile.checkWritable(file);
        AtomicFile.checkWritable(file.resolveSibling("new.csv"));
        assertOnlyFileHolds("old");
        assertRefused(() -> AtomicFile.checkWritable(file.resolveSibling("absent/out.csv")), "folder does not exist");
        assertRefused(() -> AtomicFile.checkWritable(folder.getRoot().toPath()), "it is a folder");
    }

    private Process halfWritten() throws IOException {
        Process writer = new ProcessBuilder(Path.of(System.getProperty("java.home"), "bin", "java").toString(), "-cp",
                System.getProperty("java.class.path"), AtomicFileTest.class.getName(), file.toString()).start();
        assertEquals('!', writer.getInputStream().read());
        return writer;
    }

    private boolean posix() {
        return file.getFileSystem().supportedFileAttributeViews().contains("posix");
    }

    private void assertOnlyFileHolds(String text) throws IOException {
        assertEquals(text, Files.readString(file));
        assertArrayEquals(new String[] {"out.csv"}, folder.getRoot().list());
    }
}
