package org.ldam.cli;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertThrows;
import static org.junit.Assert.assertTrue;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.Rule;
import org.junit.Test;
import org.junit.rules.TemporaryFolder;
import org.ldam.core.BadInputException;
import org.ldam.sweep.Axis;
import org.ldam.sweep.Setting;

public class SettingsFileTest {
    @Rule
    public final TemporaryFolder folder = new TemporaryFolder();

    private List<Setting> read(String text, Charset charset) throws IOException {
        return SettingsFile.settings(Files.writeString(folder.getRoot().toPath().resolve("table.csv"), text, charset));
    }

    @Test
    public void aTableIsReadAsCommonProgramsSaveIt() throws IOException {
        List<Setting> expected = List.of(Setting.of(Map.of(Axis.PATTERN_COUNT, 10, Axis.BETA, 1.5)),
                Setting.of(Map.of(Axis.PATTERN_COUNT, 20)));
        for (String text : List.of("pattern-count,beta\n10,1.5\n20,",
                "\uFEFFPattern Count;Beta;\r\n10;1,5;\r\n20;;\r\n;;\r\n",
                "sep=;\r\npattern-count;beta\r\n10;1.5\r\n20;2\r\n",
                ",pattern_count,beta\n0,10.0,1.5\n1,20.0,\n",
                "\"row ID\",\"pattern-count\",\"beta\"\n\"Row0\",10,\"1,5\"\n\"Row1\",20,2\n",
                "# two settings, by hand\n\npattern-count , beta\r 1e1 , 1.5 \r20,2\r")) {
            assertEquals(text, expected, read(text, StandardCharsets.UTF_8));
        }
        assertEquals(expected, read("\uFEFFpattern-count\tbeta\r\n10\t1,5\r\n20\t\r\n", StandardCharsets.UTF_16LE));
        assertEquals(List.of(Setting.of(Map.of(Axis.BETA, 1.5))), read("beta\n1,5\n", StandardCharsets.UTF_8));
    }

    @Test
    public void aFaultIsNamedWithItsFileAndLine() {
        Map.of("beta,lamda\n1,2\n", "line 1: \"lamda\" is not a setting",
                "beta,Beta\n1,2\n", "line 1: The header names beta twice",
                "beta,layers\n1,2\n\n1,x\n", "line 4: layers is \"x\"",
                "beta,layers\n1,2\n3", "line 3: The row has 1 cells",
                "beta,layers\n1,5,2\n", "line 2: Cell 3 has no name",
                "length;beta\n2.000;1\n", "line 2: length is \"2.000\", which may hold a thousands separator",
                "beta,seed\n1,2\n", "--rerun", "beta\n", "no settings", "beta\n\"1\n", "cannot be read",
                "PK\0\0", "Save it as CSV").forEach((text, cause) -> {
                    String reason = assertThrows(text, BadInputException.class,
                            () -> read(text, StandardCharsets.UTF_8)).reason();
                    assertTrue(reason, reason.contains("table.csv: ") && reason.contains(cause));
                });
        assertTrue(assertThrows(BadInputException.class, () -> SettingsFile.settings(Path.of("no-such-table.csv")))
                .reason().contains("no such file"));
    }
}
