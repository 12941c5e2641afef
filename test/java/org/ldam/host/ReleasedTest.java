package org.ldam.host;

import static org.junit.Assert.assertArrayEquals;
import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertFalse;
import static org.junit.Assert.assertTrue;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.JavaModifier;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.stream.Collectors;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.junit.Test;
import org.ldam.testing.Folders;

/** The promises to saved workflows that can be checked with no KNIME. */
public class ReleasedTest {
    private static final JavaClasses CLASSES = new ClassFileImporter().importPath("target/classes");

    /** Every name that a saved workflow can hold: classes from plugin.xml, settings keys, and choices. */
    private static Set<String> names() throws IOException {
        Set<String> names = new TreeSet<>();
        Matcher named = java.util.regex.Pattern.compile("\"(org\\.ldam\\.[^\"]+)\"")
                .matcher(Files.readString(Path.of("plugin.xml")));
        while (named.find()) {
            JavaClass type = CLASSES.get(named.group(1));
            names.add(type.getName());
            if (type.getName().endsWith("NodeFactory")) {
                JavaClass settings = CLASSES.get(type.getName().replace("NodeFactory", "Settings"));
                assertTrue(settings.getName(), settings.isAnnotatedWith(
                        "org.knime.node.parameters.migration.LoadDefaultsForAbsentFields"));
                settings.getAllFields().stream().filter(field -> !field.getModifiers().contains(JavaModifier.STATIC))
                        .forEach(field -> {
                            String key = type.getSimpleName() + " " + field.getName();
                            JavaClass value = field.getRawType();
                            names.add(key + " " + (value.isEnum() ? "choice" : value.getSimpleName()));
                            value.getEnumConstants().forEach(choice -> names.add(key + " = " + choice.name()));
                        });
            }
        }
        return names;
    }

    @Test
    public void noReleasedClassKeyOrChoiceIsGoneAndNewOnesAreListed() throws IOException {
        Set<String> now = names();
        List<String> listed = Files.readAllLines(Path.of("test/resources/released/names.txt"));
        assertEquals("Saved workflows need these. Keep them, or add a migration.", List.of(),
                listed.stream().filter(name -> !now.contains(name)).toList());
        assertEquals("Add these lines to names.txt.", "",
                now.stream().filter(name -> !listed.contains(name)).collect(Collectors.joining("\n")));
    }

    @Test
    public void everyArchiveWasBuiltFromItsPresentTextAndData() throws IOException {
        List<Path> sources = Folders.find(Path.of("workflows/source"), ".json");
        assertEquals(sources.size(), Folders.find(Path.of("workflows"), ".knwf").size());
        for (Path source : sources) {
            String name = source.getFileName().toString().replace(".json", "");
            String remedy = name + " is stale. Run mvn verify -Pworkflows, with a KNIME 5.8.";
            try (ZipFile archive = new ZipFile("workflows/" + name + ".knwf")) {
                assertEquals(remedy, Integer.toHexString(Files.readString(source).hashCode()), archive.getComment());
                for (Path data : Folders.find(Path.of("workflows/data"), "")) {
                    ZipEntry copy = archive.getEntry(name + "/data/" + data.getFileName());
                    if (copy != null) {
                        assertArrayEquals(remedy, Files.readAllBytes(data), archive.getInputStream(copy)
                                .readAllBytes());
                    }
                }
            }
        }
    }

    @Test
    public void archivesComeFromKnimeFiveEightAndHoldNoAbsolutePath() throws IOException {
        List<Path> archives = new ArrayList<>(Folders.find(Path.of("workflows"), ".knwf"));
        archives.addAll(Folders.find(Path.of("test/resources/released"), ".knwf"));
        for (Path file : archives) {
            try (ZipFile archive = new ZipFile(file.toFile())) {
                for (ZipEntry entry : Collections.list(archive.entries())) {
                    String text = new String(archive.getInputStream(entry).readAllBytes(), StandardCharsets.ISO_8859_1);
                    assertFalse(entry.getName(), text.matches("(?s).*value=\"(file:|/\\w|[A-Z]:[/\\\\]).*"));
                    assertTrue(entry.getName(), !entry.getName().endsWith("/workflow.knime")
                            || text.contains("key=\"created_by\" type=\"xstring\" value=\"5.8."));
                }
            }
        }
    }
}
