package org.ldam.host;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertTrue;
import static org.junit.Assume.assumeFalse;

import java.io.ByteArrayOutputStream;
import java.io.File;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.tools.ToolProvider;
import org.ldam.testing.Folders;
import org.ldam.testing.Processes;

/** The KNIME that {@code -Dknime.home} names. Nothing is ever written into it. */
record Installation(Path home) {
    /** Skips the test if no KNIME was named. */
    static Installation named() {
        String given = System.getProperty("knime.home", "");
        assumeFalse("No -Dknime.home was given.", given.isBlank());
        Path home = Path.of(given).toAbsolutePath();
        Path insideMacApplication = home.resolve("Contents/Eclipse");
        Path found = Files.isDirectory(insideMacApplication) ? insideMacApplication : home;
        assertTrue("knime.home must be a folder that holds knime.ini, and " + home + " does not.",
                Files.isRegularFile(found.resolve("knime.ini")));
        return new Installation(found);
    }

    boolean isFiveEight() throws IOException {
        try (Stream<Path> plugins = Files.list(home.resolve("plugins"))) {
            return plugins.anyMatch(plugin -> plugin.getFileName().toString().startsWith("org.knime.core_5.8."));
        }
    }

    /** The command that starts its Equinox, with the Java and the options of knime.ini. */
    List<String> launcher(List<String> moreOptions) throws IOException {
        List<String> ini = Files.readAllLines(home.resolve("knime.ini"));
        List<String> command = new ArrayList<>();
        Path vm = ini.contains("-vm") ? home.resolve(ini.get(ini.indexOf("-vm") + 1)) : Path.of(Processes.java());
        command.add((Files.isDirectory(vm) ? vm.resolve("java") : vm).toString());
        ini.subList(ini.indexOf("-vmargs") + 1, ini.size()).stream().filter(line -> line.startsWith("-"))
                .forEach(command::add);
        command.add("-Djava.awt.headless=true");
        command.addAll(moreOptions);
        command.addAll(List.of("-jar", home.resolve(ini.get(ini.indexOf("-startup") + 1)).toString()));
        return command;
    }

    /** Compiles against its real jars, with the options of the Maven build. */
    void compile(Path sources, List<Path> before, Path classes) throws IOException {
        List<Path> classPath = new ArrayList<>(before);
        classPath.addAll(Folders.find(Path.of("lib"), ".jar"));
        classPath.addAll(Folders.find(home.resolve("plugins"), ".jar"));
        List<String> arguments = new ArrayList<>(List.of("-g", "-nowarn", "-proc:none", "-implicit:none", "-encoding",
                "UTF-8", "--release", "17", "--add-modules=jdk.incubator.vector", "-sourcepath", sources.toString(),
                "-d", classes.toString(), "-classpath",
                classPath.stream().map(Path::toString).collect(Collectors.joining(File.pathSeparator))));
        Folders.find(sources, ".java").forEach(file -> arguments.add(file.toString()));
        ByteArrayOutputStream messages = new ByteArrayOutputStream();
        int exit = ToolProvider.getSystemJavaCompiler().run(null, messages, messages, arguments.toArray(String[]::new));
        assertEquals(messages.toString(Charset.defaultCharset()), 0, exit);
    }
}
