package org.ldam.inknime;

import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.knime.core.util.FileUtil;

/** Packs and unpacks .knwf files, which are zips of a workflow's folder. */
final class WorkflowArchive {
    private WorkflowArchive() {
    }

    /** Each archive's comment is the hash of its text, so that a test can tell a stale one. */
    static void saveAll(Path sources, Path archives) throws IOException {
        for (Path source : list(sources, ".json")) {
            String name = source.getFileName().toString().replace(".json", "");
            save(name, source, false, archives);
            if (JsonParser.parseString(Files.readString(source)).getAsJsonObject().has("executed")) {
                save(name + "-executed", source, true, archives);
            }
        }
    }

    private static void save(String name, Path source, boolean executed, Path archives) throws IOException {
        Path folder;
        try (Flow flow = WorkflowText.build(name, source)) {
            (executed ? flow.run() : flow).save();
            folder = flow.folder;
        }
        pack(folder, Files.createDirectories(archives).resolve(name + ".knwf"),
                Integer.toHexString(Files.readString(source).hashCode()));
        System.out.println("Saved " + name);
    }

    static List<Path> list(Path folder, String ending) throws IOException {
        try (Stream<Path> paths = Files.walk(folder)) {
            return paths.filter(path -> Files.isRegularFile(path) && path.toString().endsWith(ending)).sorted()
                    .toList();
        }
    }

    private static void pack(Path folder, Path archive, String comment) throws IOException {
        try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(archive))) {
            zip.setComment(comment);
            for (Path file : list(folder, "")) {
                if (!file.endsWith(".knimeLock")) {
                    zip.putNextEntry(new ZipEntry(folder.getParent().relativize(file).toString().replace('\\', '/')));
                    Files.copy(file, zip);
                }
            }
        }
    }

    static Flow open(Path archive) throws IOException {
        Path folder = Flow.temporaryFolder();
        FileUtil.unzip(archive.toFile(), folder.toFile());
        return Flow.open(folder.resolve(archive.getFileName().toString().replace(".knwf", "")));
    }
}
