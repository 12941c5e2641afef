package org.ldam.io;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import org.ldam.core.BadInputException;
import org.ldam.core.Limits;
import org.ldam.core.Progress;
import org.ldam.patterns.Pattern;
import org.ldam.patterns.Shape;

/** The PNG images of a folder, or a single one, as patterns named after their files. */
final class ImageFolder {
    /** Twice the largest image at 64 bits a pixel, stored without compression. */
    private static final long LARGEST_FILE = 150L << 20;
    private static final java.util.regex.Pattern DIGITS = java.util.regex.Pattern.compile("[0-9]+");

    private ImageFolder() {
    }

    static boolean isImage(Path file) {
        if (!Files.isRegularFile(file)) {
            return false;
        }
        try (InputStream in = Files.newInputStream(file)) {
            return Png.begins(in.readNBytes(Long.BYTES));
        } catch (IOException e) {
            throw Faults.unreadable(file, e);
        }
    }

    static PatternTable read(Path path, Coding coding, Progress progress) {
        List<String> notes = new ArrayList<>();
        List<Path> files = Files.isDirectory(path) ? list(path, notes) : List.of(path);
        Coding.Encoder encoder = coding.encoder();
        List<Pattern> rows = new ArrayList<>();
        Shape first = null;
        for (Path file : files) {
            progress.report((double) rows.size() / files.size());
            try {
                Limits.requireAtMost(Files.size(file), LARGEST_FILE, "bytes in the image");
                Png.Grey image = Png.decode(Files.readAllBytes(file));
                if (first == null) {
                    first = image.shape();
                    Limits.requirePatterns(files.size(), first.length());
                } else if (!first.equals(image.shape())) {
                    throw BadInputException.of("The image has %d×%d pixels, but %s has %d×%d. Use images of one size.",
                            image.shape().width(), image.shape().height(), Faults.quote(name(files.get(0))),
                            first.width(), first.height());
                }
                rows.add(encoder.encode(image));
            } catch (BadInputException e) {
                throw Faults.at(file, e);
            } catch (IOException e) {
                throw Faults.unreadable(file, e);
            }
        }
        notes.addAll(encoder.notes());
        List<String> names = files.stream().map(file -> name(file).replaceFirst("(?i)\\.png$", "")).toList();
        return new PatternTable(rows, names, List.of(), Optional.ofNullable(first), notes);
    }

    /** Hidden files are passed over in silence: macOS leaves a "._name.png" beside each image. */
    private static List<Path> list(Path folder, List<String> notes) {
        List<Path> visible;
        try (Stream<Path> entries = Files.list(folder)) {
            visible = entries.filter(file -> !name(file).startsWith(".")).toList();
        } catch (IOException e) {
            throw Faults.unreadable(folder, e);
        } catch (UncheckedIOException e) {
            throw Faults.unreadable(folder, new IOException(e.getMessage(), e));
        }
        record Keyed(String key, Path file) {
        }
        List<Path> images = visible.stream()
                .filter(file -> name(file).toLowerCase(Locale.ROOT).endsWith(".png") && Files.isRegularFile(file))
                .map(file -> new Keyed(sortKey(name(file)), file))
                .sorted(Comparator.comparing(Keyed::key).thenComparing(keyed -> name(keyed.file())))
                .map(Keyed::file).toList();
        if (images.isEmpty()) {
            throw Faults.at(folder, new BadInputException("The folder holds no PNG images. Choose a folder of .png "
                    + "files, or a text or .npy file."));
        }
        if (images.size() < visible.size()) {
            notes.add("Only PNG files were read: " + images.size() + " of the folder's " + visible.size()
                    + " entries.");
        }
        return images;
    }

    /** Sorts 2.png before 10.png, as file managers do. */
    private static String sortKey(String name) {
        return DIGITS.matcher(name.toLowerCase(Locale.ROOT))
                .replaceAll(digits -> "0".repeat(Math.max(0, 20 - digits.group().length())) + digits.group());
    }

    private static String name(Path file) {
        return String.valueOf(file.getFileName());
    }
}
