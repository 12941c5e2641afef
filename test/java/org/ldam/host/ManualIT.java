package org.ldam.host;

import static org.junit.Assert.assertTrue;
import static org.junit.Assume.assumeFalse;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.junit.Rule;
import org.junit.Test;
import org.junit.rules.TemporaryFolder;
import org.ldam.testing.Folders;
import org.ldam.testing.Processes;

/** Follows the manual in a folder outside the checkout. A block fenced as sh is one that a reader can paste. */
public class ManualIT {
    private static final Pattern BLOCK = Pattern.compile("(?s)```sh\n(.*?)```");
    private static final Pattern LINK = Pattern.compile("]\\(([^)#]*)(?:#([^)]*))?\\)");

    @Rule
    public final TemporaryFolder folder = new TemporaryFolder();

    private static List<Path> pages() throws IOException {
        List<Path> pages = new ArrayList<>(List.of(Path.of("README.md"), Path.of("workflows/README.md")));
        pages.addAll(Folders.find(Path.of("docs"), ".md"));
        return pages;
    }

    /** Runs a page's blocks in one shell, and returns what they printed. The build is what runs this test. */
    private String follow(Path page, String prelude) throws Exception {
        assumeFalse(File.separatorChar == '\\');
        String script = BLOCK.matcher(Files.readString(page)).results().map(block -> block.group(1))
                .collect(Collectors.joining()).replaceAll("(?m)^mvn .*", "")
                .replace("./ldam reproduce", "./ldam reproduce --quick");
        Path here = folder.newFolder().toPath();
        for (String name : List.of("ldam", "workflows")) {
            Files.createSymbolicLink(here.resolve(name), Path.of(name).toAbsolutePath());
        }
        return Processes.run(here, List.of("bash", "-euc", prelude + script)).orFail().out();
    }

    @Test
    public void commandsThatNeedNoKnimeRunAndFindWhatTheManualSays() throws Exception {
        Map<String, String> said = new HashMap<>();
        for (Path page : pages()) {
            if (!page.endsWith("batch.md")) {
                said.put(page.toString(), follow(page, ""));
            }
        }
        assertTrue(said.get("README.md").contains("Found 4 of 4"));
        String examples = said.get("docs/getting-started.md");
        assertTrue(examples, examples.matches("(?s).*Wrote 5 .*Wrote 6 .*40 of them exactly.*Wrote 40 .*"));
    }

    /** The shell function starts the installation's own Equinox, as its native launcher would. */
    @Test
    public void batchCommandRunsInKnime() throws Exception {
        String knime = KnimeUser.withLdam(Installation.named(), "manual").command(List.of()).stream()
                .map(word -> "'" + word.replace("'", "'\\''") + "'").collect(Collectors.joining(" "));
        String said = follow(Path.of("docs/batch.md"), "knime() { " + knime + " \"$@\"; }\n");
        assertTrue(said, said.matches("(?s).*\\b(2\\d|30) recovered.csv\n"));
    }

    @Test
    public void everyLinkLeadsToAFileAndAHeading() throws IOException {
        for (Path page : pages()) {
            for (MatchResult link : LINK.matcher(Files.readString(page)).results().toList()) {
                Path target = link.group(1).isEmpty() ? page : page.resolveSibling(link.group(1));
                assertTrue(page + ": " + link.group(), Files.exists(target));
                assertTrue(page + ": " + link.group(), link.group(2) == null || Files.readAllLines(target).stream()
                        .anyMatch(line -> line.toLowerCase(Locale.ROOT).replaceAll("[^#\\w -]", "").replace(' ', '-')
                                .matches("#+-" + link.group(2))));
            }
        }
    }
}
