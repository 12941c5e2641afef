package org.ldam.cuda;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.Comparator;
import java.util.HexFormat;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.junit.Rule;
import org.junit.Test;
import org.junit.rules.TemporaryFolder;

/** The PTX that we ship. */
public class PtxTest {
    private static final Path FOLDER = Path.of("src", "org", "ldam", "cuda");
    static final Path PTX = FOLDER.resolve("sweeps.ptx");

    @Rule
    public final TemporaryFolder output = new TemporaryFolder();

    private static String sha256(String text) throws NoSuchAlgorithmException {
        return HexFormat.of().formatHex(MessageDigest.getInstance("SHA-256")
                .digest(text.getBytes(StandardCharsets.UTF_8)));
    }

    private static List<String> find(String regex, String text) {
        return Pattern.compile(regex).matcher(text).results().map(match -> match.group(1)).toList();
    }

    @Test
    public void isWhatTheScriptMadeOfTodaysSource() throws IOException, NoSuchAlgorithmException {
        String[] parts = Files.readString(PTX).split("\n", 4);
        String sources = Files.readString(FOLDER.resolve("sweeps.cu"))
                + Files.readString(FOLDER.resolve("build-ptx.sh"));
        assertEquals("The PTX is stale: run build-ptx.sh", "// sources " + sha256(sources), parts[1]);
        assertEquals("The PTX was edited: run build-ptx.sh", "// body " + sha256(parts[3]), parts[2]);
    }

    @Test
    public void asksForNoMoreThanCuda12AndMaxwell() throws IOException {
        assertTrue(Files.readString(PTX).contains("\n.version 8.0\n.target sm_50\n"));
    }

    /** The driver's compiler may fuse an addition and a multiplication unless they name their rounding. */
    @Test
    public void roundsEveryOperationOnDoublesByItself() throws IOException {
        assertEquals(Set.of("add.rn", "sub.rn", "mul.rn", "div.rn", "sqrt.rn"),
                find("\\s((?:add|sub|mul|div|sqrt|rsqrt|rcp|fma|mad)[.\\w]*)\\.f(?:32|64)\\s", Files.readString(PTX))
                        .stream().collect(Collectors.toSet()));
    }

    @Test
    public void assemblesWithoutSpillsForTheOldestAndNewestArchitectureThatPtxasKnows() throws Exception {
        TestDriver.need(TestDriver.onPath("ptxas"), "ptxas");
        String version = TestDriver.run(new ProcessBuilder("ptxas", "--version"));
        TestDriver.need(Integer.parseInt(find("release (\\d+)", version).get(0)) >= 12, "ptxas 12 or later");
        List<Integer> known = find("'sm_(\\d+)'", TestDriver.run(new ProcessBuilder("ptxas", "--help"))).stream()
                .map(Integer::valueOf).filter(number -> number >= 50).sorted(Comparator.naturalOrder()).toList();
        for (int architecture : List.of(known.get(0), known.get(known.size() - 1))) {
            String report = TestDriver.run(new ProcessBuilder("ptxas", "--verbose", "--gpu-name=sm_" + architecture,
                    "--output-file", output.newFile().getPath(), PTX.toString()));
            assertEquals(report, List.of("0", "0", "0", "0"), find("(\\d+) bytes spill stores", report));
            assertEquals(report, List.of("0", "0", "0", "0"), find("(\\d+) bytes stack frame", report));
            // 1024 threads must fit in a multiprocessor's 65,536 registers.
            assertEquals(report, 4, find("Used (\\d+) registers", report).stream()
                    .filter(count -> Integer.parseInt(count) <= 64).count());
        }
    }
}
