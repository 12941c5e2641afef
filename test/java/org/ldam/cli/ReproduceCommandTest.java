package org.ldam.cli;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertFalse;
import static org.junit.Assert.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.Rule;
import org.junit.Test;
import org.junit.rules.TemporaryFolder;

public class ReproduceCommandTest {
    @Rule
    public final TemporaryFolder folder = new TemporaryFolder();

    private Path out() {
        return folder.getRoot().toPath().resolve("figures");
    }

    @Test
    public void eachFigureGetsATableAndAPlotAndTheIndexGathersThem() throws IOException {
        Call first = Call.of("reproduce fig1 fig2 --quick --out", out()).succeeds();
        assertTrue(first.err(), first.err().contains("length 256 instead of 2000"));
        assertTrue(first.out(), first.out().contains("K_c at L = 3. Paper: about 50."));
        assertFalse(Files.readString(out().resolve("index.html")).contains("fig3.html"));
        Call.of("reproduce fig3 fig4 fig5 fig6 --quick --out", out()).succeeds();
        String index = Files.readString(out().resolve("index.html"));
        for (int figure = 1; figure <= 6; figure++) {
            assertTrue(index.contains("fig" + figure + ".html") && index.contains("fig" + figure + ".csv"));
            assertFalse(Call.column(out().resolve("fig" + figure + ".csv"), "quality").isEmpty());
            assertTrue(Files.readString(out().resolve("fig" + figure + ".html")).contains("Beside the paper"));
        }
        assertTrue(index.contains("about 65") && index.contains("Toy sizes"));
        assertEquals(List.of("0", "1", "2", "3"), Call.column(out().resolve("fig3.csv"), "digit"));
        assertEquals(List.of("3", "6", "10"), Call.column(out().resolve("fig1-fit.csv"), "layers"));
    }

    @Test
    public void anInterruptedFigureResumesToTheSameTableAndPlot() throws IOException {
        Call.of("reproduce fig2 --quick --out", out()).succeeds();
        Path rows = out().resolve("fig2.csv");
        Path plot = out().resolve("fig2.html");
        String whole = Files.readString(rows);
        String page = Files.readString(plot);
        Files.writeString(rows, whole.substring(0, whole.length() - 4));
        Files.delete(plot);
        assertTrue(Call.of("reproduce fig2 --quick --out", out()).succeeds().err().contains("5 runs are done"));
        assertEquals(whole, Files.readString(rows));
        assertTrue(page.equals(Files.readString(plot)));
    }

    @Test
    public void aFolderOfAnotherScaleOrSeedIsRefusedBeforeAnyRun() {
        Call.of("reproduce fig2 --quick --out", out()).succeeds();
        Call.of("reproduce --full --out", out()).isRefused("fig2.csv: line 2: The row was made by another grid");
        Call.of("reproduce fig2 --quick --seed 2 --out", out()).isRefused("another --seed");
        Call.of("reproduce fig7 --out", out()).isRefused("fig7");
        Call.of("reproduce --quick --full --out", out()).isRefused("not both");
    }
}
