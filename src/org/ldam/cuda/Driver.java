package org.ldam.cuda;

import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.Supplier;
import java.util.stream.Stream;
import jcuda.driver.JCudaDriver;
import org.jspecify.annotations.Nullable;

/** Loads JCuda's native library, and with it the NVIDIA driver. Java allows one attempt, so its outcome is kept. */
final class Driver {
    static final String UPDATE = "Update the NVIDIA driver to release 525 or later.";
    static final String NOT_INSTALLED = "no NVIDIA driver is installed.";

    private static final String LINUX_LIBRARY = "libcuda.so.1";
    private static final String TEMPORARY_FOLDER = "java.io.tmpdir";
    private static final List<String> SYSTEM_FOLDERS = List.of("/lib", "/lib64", "/usr/lib", "/usr/lib64",
            "/lib/x86_64-linux-gnu", "/usr/lib/x86_64-linux-gnu");

    private static boolean tried;
    private static @Nullable Supplier<CudaFailure> failure;

    private Driver() {
    }

    static synchronized void load() {
        if (!tried) {
            tried = true;
            CudaFailure first = attempt();
            failure = first == null ? null : first::again;
        }
        if (failure != null) {
            throw failure.get();
        }
    }

    private static @Nullable CudaFailure attempt() {
        String system = System.getProperty("os.name");
        boolean windows = system.startsWith("Windows");
        if (!(windows || system.equals("Linux")) || !System.getProperty("os.arch").equals("amd64")) {
            return CudaFailure.absent("CUDA needs Linux or Windows on x86-64.");
        }
        if (!(windows ? mayBeOnWindows() : mayBeOnLinux())) {
            return CudaFailure.absent(NOT_INSTALLED);
        }
        try {
            if (windows) {
                Class.forName(JCudaDriver.class.getName());
            } else {
                initialiseInPrivateFolder();
            }
            return null;
        } catch (IOException e) {
            return CudaFailure.fault("JCuda's library could not be unpacked (" + e + "). Set " + TEMPORARY_FOLDER
                    + " to a folder that you can write to.");
        } catch (LinkageError | ClassNotFoundException e) {
            return explain(e);
        }
    }

    private static boolean mayBeOnWindows() {
        String root = System.getenv("SystemRoot");
        return root == null || holds(Stream.concat(Stream.of(root + "\\System32"), folders("PATH")), "nvcuda.dll");
    }

    /** Looks where the dynamic linker would. Where that cannot be told, only an attempt can say. */
    private static boolean mayBeOnLinux() {
        if (System.getenv("LD_PRELOAD") != null
                || holds(Stream.concat(folders("LD_LIBRARY_PATH"), SYSTEM_FOLDERS.stream()), LINUX_LIBRARY)) {
            return true;
        }
        try {
            return Files.readString(Path.of("/etc/ld.so.cache"), StandardCharsets.ISO_8859_1).contains(LINUX_LIBRARY);
        } catch (IOException e) {
            return true;
        }
    }

    private static Stream<String> folders(String variable) {
        return Arrays.stream(Objects.requireNonNullElse(System.getenv(variable), "").split(File.pathSeparator, -1));
    }

    private static boolean holds(Stream<String> folders, String library) {
        return folders.anyMatch(folder -> new File(folder, library).exists());
    }

    /**
     * JCuda loads whatever file has its library's name in the temporary folder, which on Linux any user may have put
     * there. The system property is the only way to send it elsewhere, so that is changed for the moment of loading.
     */
    private static void initialiseInPrivateFolder() throws IOException, ClassNotFoundException {
        String shared = System.getProperty(TEMPORARY_FOLDER);
        File folder = Files.createTempDirectory("ldam-cuda").toFile();
        // The folder stays, in case another thread reads the property meanwhile.
        folder.deleteOnExit();
        // java.io.File remembers the property at its first temporary file, which must not fall in that moment.
        Files.delete(File.createTempFile("ldam", null, folder).toPath());
        String name = JCudaDriver.class.getName();
        System.setProperty(TEMPORARY_FOLDER, folder.getPath());
        try {
            Class.forName(name);
        } finally {
            System.setProperty(TEMPORARY_FOLDER, shared);
            // A loaded library no longer needs its file.
            for (File file : Objects.requireNonNullElse(folder.listFiles(), new File[0])) {
                if (file.getName().startsWith("libJCudaDriver") && !file.delete()) {
                    file.deleteOnExit();
                }
            }
        }
    }

    /** JCuda's message holds two stack traces. The last one starts with the cause. */
    private static CudaFailure explain(Throwable error) {
        String cause = error.toString().lines().filter(line -> line.startsWith("java."))
                .reduce((first, second) -> second).orElse(error.getClass().getName());
        if (cause.contains(LINUX_LIBRARY + ": cannot open shared object file")) {
            return CudaFailure.absent(NOT_INSTALLED);
        }
        return CudaFailure.fault("JCuda's library did not load (" + cause + "). It needs an NVIDIA driver of release "
                + "525 or later, and a temporary folder from which programs may run.");
    }
}
