package org.ldam.io;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.ldam.core.BadInputException;
import org.ldam.core.Limits;
import org.ldam.core.Progress;
import org.ldam.patterns.Pattern;

/** Patterns or records in a text file, a .npy file, a PNG image or a folder of them. */
public final class PatternFile {
    /** How often a file of unknown length is held against the limits. */
    private static final int ROWS_BETWEEN_CHECKS = 64;
    /** A string, its array's header and its slots in two lists. */
    private static final int NAME_OVERHEAD = 64;

    private PatternFile() {
    }

    public static PatternTable read(Path fileOrFolder, Coding coding, Progress progress) {
        return read(fileOrFolder, coding, TextLayout.AUTO, progress);
    }

    /** Streams the file, and keeps one bit of each cell. */
    public static PatternTable read(Path fileOrFolder, Coding coding, TextLayout layout, Progress progress) {
        if (Files.isDirectory(fileOrFolder) || ImageFolder.isImage(fileOrFolder)) {
            return ImageFolder.read(fileOrFolder, coding, progress);
        }
        Expected expected = coding.threshold().isPresent() ? Expected.NUMBERS : Expected.SIGNS;
        return RowFile.read(fileOrFolder, layout, expected, progress, rows -> encode(rows, coding.encoder()));
    }

    /** CSV of 1 and -1, a pattern a row, with no header. The file is written whole or not at all. */
    public static void write(Path file, List<Pattern> rows) {
        AtomicFile.write(file, out -> {
            for (Pattern row : rows) {
                StringBuilder line = new StringBuilder(3 * row.length());
                for (int i = 0; i < row.length(); i++) {
                    line.append(row.sign(i)).append(i + 1 < row.length() ? ',' : '\n');
                }
                out.write(line.toString().getBytes(StandardCharsets.US_ASCII));
            }
        });
    }

    private static void requireRoom(Rows source, int length) {
        try {
            Limits.requirePatterns(source.expectedCount(), length,
                    source.rowName().map(name -> NAME_OVERHEAD + name.length()).orElse(0));
        } catch (BadInputException e) {
            throw source.count().isPresent() ? e : e.at("Judging by its first rows");
        }
    }

    private static PatternTable encode(Rows source, Coding.Encoder encoder) throws IOException {
        List<Pattern> rows = new ArrayList<>();
        List<String> rowNames = new ArrayList<>();
        List<String> columns = source.columnNames();
        for (double[] values = source.next(); values != null; values = source.next()) {
            if (rows.size() % ROWS_BETWEEN_CHECKS == 0) {
                requireRoom(source, values.length);
            }
            Optional<Pattern> row = encoder.encode(values, source.rowPlace(),
                    j -> j + 1 + (columns.isEmpty() ? "" : " (" + Faults.quote(columns.get(j)) + ")"));
            if (row.isPresent()) {
                rows.add(row.get());
                source.rowName().ifPresent(rowNames::add);
            }
        }
        if (rows.isEmpty()) {
            throw new BadInputException("Every row has a missing cell, so none is left. Read a missing cell as -1 or "
                    + "+1 instead.");
        }
        List<String> notes = new ArrayList<>(source.notes());
        notes.addAll(encoder.notes());
        return new PatternTable(rows, rowNames, columns, source.shape(), notes);
    }
}
