package org.ldam.host;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.Test;
import org.ldam.testing.Folders;

public class SignaturesIT {
    private static final String FILE_CHOOSER = "org/knime/core/webui/node/dialog/defaultdialog/internal/file";

    /**
     * Releases after 5.8 may lack the file chooser's annotation. Java ignores an annotation that it cannot find, so the
     * readers' dialogs then have a text field, and our declaration stands in for that one class.
     */
    private static List<Path> retired(Installation knime) throws IOException {
        if (knime.isFiveEight()) {
            return List.of();
        }
        Path classes = Folders.fresh(Path.of("target", "knime", "retired"));
        knime.compile(Path.of("test", "knime-api", FILE_CHOOSER), List.of(), classes);
        return List.of(classes);
    }

    @Test
    public void realKnimeGivesTheSameClassFilesAsOurDeclarations() throws IOException {
        Path real = Folders.fresh(Path.of("target", "knime", "classes"));
        Installation knime = Installation.named();
        knime.compile(Path.of("src"), retired(knime), real);
        List<Path> classes = Folders.find(real, ".class");
        assertTrue(classes.stream().anyMatch(file -> file.endsWith("RelaxationNodeFactory.class")));
        List<Path> different = new ArrayList<>();
        for (Path file : classes) {
            Path built = Path.of("target", "classes").resolve(real.relativize(file));
            // Maven writes a package-info class of its own where javac writes none.
            if (!file.endsWith("package-info.class") && (!Files.exists(built) || Files.mismatch(file, built) >= 0)) {
                different.add(real.relativize(file));
            }
        }
        assertEquals("Mend the declarations in test/knime-api that these classes use.", List.of(), different);
    }
}
