package org.ldam.cli;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.ldam.core.BadInputException;
import org.ldam.methods.Method;
import org.ldam.sweep.Axis;
import org.ldam.sweep.Column;
import org.ldam.sweep.Run;
import org.ldam.sweep.Setting;
import org.ldam.sweep.Sweep;

/** A table with a header and a setting a row, as a spreadsheet, pandas, R or KNIME saves it. */
final class SettingsFile {
    private static final int MOST_BYTES = 1 << 28;
    /** What pandas, R and KNIME write above a first column of row names. */
    private static final Set<String> ROW_NAMES = Set.of("", "row id", "rowid");
    private static final Set<String> RESULT_NAMES = Stream.concat(Sweep.columns(false).stream(),
            Column.HISTOGRAMS.stream()).map(Column::name).collect(Collectors.toUnmodifiableSet());

    private final boolean results;
    private final List<String> header = new ArrayList<>();
    private char delimiter;

    private SettingsFile(boolean results) {
        this.results = results;
    }

    /** An empty cell takes the default. */
    static List<Setting> settings(Path file) {
        SettingsFile table = new SettingsFile(false);
        return table.read(file, table::setting);
    }

    /** The runs behind rows of results, each with the seed in its row. */
    static List<Run> runs(Path file, boolean onKernel) {
        SettingsFile table = new SettingsFile(true);
        return table.read(file, cells -> table.run(cells, onKernel));
    }

    private <T> List<T> read(Path file, Function<Map<String, String>, T> reader) {
        try {
            return rows(text(file), reader);
        } catch (NoSuchFileException e) {
            throw new BadInputException("There is no such file. Check the path.", e).at(file);
        } catch (IOException | UncheckedIOException e) {
            throw new BadInputException("It cannot be read as a table (" + e.getMessage() + ").", e).at(file);
        } catch (BadInputException e) {
            throw e.at(file);
        }
    }

    private static String text(Path file) throws IOException {
        byte[] bytes;
        try (InputStream in = Files.newInputStream(file)) {
            bytes = in.readNBytes(MOST_BYTES);
        }
        boolean wide = bytes.length > 1 && (bytes[0] == -1 && bytes[1] == -2 || bytes[0] == -2 && bytes[1] == -1);
        String text = new String(bytes, wide ? StandardCharsets.UTF_16 : StandardCharsets.UTF_8);
        if (bytes.length == MOST_BYTES || text.indexOf(0) >= 0) {
            throw new BadInputException("It is not a table of settings. Save it as CSV.");
        }
        // Excel's "sep=;" line becomes a comment, which keeps the line numbers.
        return text.replaceFirst("^\uFEFF", "").replaceFirst("^(?=\"?sep=)", "#");
    }

    private <T> List<T> rows(String text, Function<Map<String, String>, T> reader) throws IOException {
        String first = text.lines().filter(line -> !line.isBlank() && !line.startsWith("#")).findFirst().orElse("");
        // With one column, a comma can only be a decimal one.
        delimiter = first.contains("\t") ? '\t' : first.contains(",") ? ',' : ';';
        List<T> rows = new ArrayList<>();
        try (CSVParser parser = CSVParser.parse(text, CSVFormat.DEFAULT.builder().setDelimiter(delimiter)
                .setCommentMarker('#').setIgnoreSurroundingSpaces(true).get())) {
            for (CSVRecord row : parser) {
                try {
                    if (row.stream().allMatch(String::isBlank)) {
                        continue;
                    }
                    if (header.isEmpty()) {
                        row.forEach(this::addColumn);
                    } else {
                        rows.add(reader.apply(cells(row)));
                    }
                } catch (BadInputException e) {
                    throw e.at("line " + parser.getCurrentLineNumber());
                }
            }
        }
        if (rows.isEmpty()) {
            throw new BadInputException("There are no settings. Write a header of names, and a row for each setting.");
        }
        return rows;
    }

    private void addColumn(String title) {
        String name = title.strip().toLowerCase(Locale.ROOT);
        if (name.isEmpty() || header.isEmpty() && ROW_NAMES.contains(name)) {
            header.add("");
            return;
        }
        if (!results && Axis.find(name).isEmpty() && RESULT_NAMES.contains(name)) {
            throw BadInputException.of("\"%s\" is a column of results. Remove it, or run those rows again with "
                    + "--rerun.", name);
        }
        String known = RESULT_NAMES.contains(name) ? name : Axis.named(name).flag();
        if (header.contains(known)) {
            throw BadInputException.of("The header names %s twice. Remove one.", known);
        }
        header.add(known);
    }

    /** The cells that are not empty, by their columns' names. */
    private Map<String, String> cells(CSVRecord row) {
        if (header.subList(Math.min(row.size(), header.size()), header.size()).stream().anyMatch(h -> !h.isEmpty())) {
            throw BadInputException.of("The row has %d cells, but the header has %d. Fill it up.", row.size(),
                    header.size());
        }
        Map<String, String> cells = new HashMap<>();
        for (int c = 0; c < row.size(); c++) {
            String name = c < header.size() ? header.get(c) : "";
            if (row.get(c).isBlank() || c == 0 && name.isEmpty()) {
                continue;
            }
            if (name.isEmpty()) {
                throw BadInputException.of("Cell %d has no name in the header. Name it, or remove it.", c + 1);
            }
            cells.put(name, row.get(c).strip());
        }
        return cells;
    }

    private Setting setting(Map<String, String> cells) {
        Map<Axis, Double> values = new EnumMap<>(Axis.class);
        cells.forEach((name, text) -> Axis.find(name).ifPresent(axis -> values.put(axis, number(axis, text))));
        return Setting.of(values);
    }

    private double number(Axis axis, String text) {
        if (axis.whole() && text.matches(delimiter == ',' ? "\\d{1,3},\\d{3}" : "\\d{1,3}[.,]\\d{3}")) {
            throw BadInputException.of("%s is \"%s\", which may hold a thousands separator. Write it with digits "
                    + "alone.", axis.flag(), text);
        }
        return axis.parse(text.matches("[^.,]*,[^.,]*") ? text.replace(',', '.') : text);
    }

    private Run run(Map<String, String> cells, boolean onKernel) {
        if (!onKernel && !cells.containsKey(Axis.LENGTH.flag())) {
            throw new BadInputException("The row has no length, so it came from a kernel. Add that --kernel.");
        }
        String method = cell(cells, Column.METHOD, "auto|paper|joint");
        return new Run(setting(cells),
                Arrays.stream(Method.values()).filter(known -> known.flag().equals(method)).findFirst().orElseThrow(),
                Integer.parseInt(cell(cells, Column.REPETITION, "\\d{1,9}")),
                Long.parseLong(cell(cells, Column.SEED, "-?\\d{1,18}")));
    }

    private static String cell(Map<String, String> cells, Column column, String form) {
        String text = cells.getOrDefault(column.name(), "");
        if (!text.matches(form)) {
            throw BadInputException.of("%s is \"%s\". Copy the row and its header as the sweep wrote them.",
                    column.name(), text);
        }
        return text;
    }
}
