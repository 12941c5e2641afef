package org.ldam.host;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertFalse;
import static org.junit.Assert.assertNotNull;
import static org.junit.Assert.assertNull;
import static org.junit.Assert.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.jar.JarEntry;
import java.util.jar.JarFile;
import java.util.stream.Stream;
import java.util.zip.ZipFile;
import org.junit.Test;
import org.ldam.testing.Folders;

/** The update site's contents. Installing from it needs KNIME, and is the first step of the other tests here. */
public class UpdateSiteIT {
    private static final Path SITE = Path.of("target", "update-site");

    private static JarFile bundle() throws IOException {
        List<Path> bundles = Folders.find(SITE.resolve("plugins"), ".jar");
        assertEquals(1, bundles.size());
        return new JarFile(bundles.get(0).toFile());
    }

    @Test
    public void siteListsTheFeatureUnderACategoryAndNamesNoFolderOfThisBuild() throws IOException {
        String content = Files.readString(SITE.resolve("content.xml"));
        assertTrue(content.contains("<unit id='org.ldam.knime.feature.feature.group'"));
        assertTrue(content.contains("name='org.eclipse.equinox.p2.type.category' value='true'"));
        assertFalse((content + Files.readString(SITE.resolve("artifacts.xml"))).contains("file:"));
    }

    @Test
    public void zipHoldsTheWholeFolder() throws IOException {
        try (ZipFile zip = new ZipFile("target/ldam-update-site.zip")) {
            for (Path file : Folders.find(SITE, "")) {
                assertEquals(Files.size(file), zip.getEntry(SITE.relativize(file).toString().replace('\\', '/'))
                        .getSize());
            }
        }
    }

    @Test
    public void bundleHoldsExactlyTheLibrariesThatItsManifestAndEclipseName() throws IOException {
        try (JarFile bundle = bundle()) {
            List<String> libraries = bundle.stream().map(JarEntry::getName).filter(name -> name.endsWith(".jar"))
                    .sorted()
                    .toList();
            assertEquals(libraries, Stream.of(bundle.getManifest().getMainAttributes().getValue("Bundle-ClassPath")
                    .split(",")).filter(entry -> !entry.equals(".")).sorted().toList());
            for (String file : List.of("build.properties", ".classpath")) {
                String text = Files.readString(Path.of(file));
                libraries.forEach(library -> assertTrue(file + " lacks " + library, text.contains(library)));
            }
        }
    }

    @Test
    public void bundleHoldsNothingOfKnimeAndExportsNothing() throws IOException {
        try (JarFile bundle = bundle()) {
            assertFalse(bundle.stream().anyMatch(entry -> entry.getName().startsWith("org/knime")));
            assertNull(bundle.getManifest().getMainAttributes().getValue("Export-Package"));
            assertNotNull(bundle.getEntry("THIRD-PARTY.md"));
        }
    }
}
