package org.ldam.cli;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.ldam.core.BadInputException;
import org.ldam.io.AtomicFile;
import org.ldam.reproduce.Figure;
import org.ldam.reproduce.Report;
import org.ldam.reproduce.Scale;
import org.ldam.view.Page;
import org.ldam.view.Panel;
import org.ldam.view.Panels;

/** The output of {@code reproduce}. Its index covers every figure in the folder, whichever command put it there. */
final class FigureFolder {
    private static final List<String> HEADER = List.of("Quantity", "Paper", "Ours");
    private static final String COMPUTATION = "Computation";

    private final Path folder;

    FigureFolder(Path folder) {
        this.folder = folder;
        try {
            Files.createDirectories(folder);
        } catch (IOException e) {
            throw new BadInputException(folder + ": cannot be made a folder. Choose another --out.", e);
        }
        AtomicFile.checkWritable(index());
    }

    Path index() {
        return folder.resolve("index.html");
    }

    Path rows(Figure figure) {
        return folder.resolve(figure.flag() + ".csv");
    }

    void write(Figure figure, Scale scale, long seed, Report report) {
        List<List<String>> values = new ArrayList<>(List.of(HEADER));
        report.comparisons().forEach(comparison -> values.add(comparison.cells()));
        boolean toy = scale == Scale.QUICK && !figure.sweep(scale, seed).runs().isEmpty();
        values.add(List.of(COMPUTATION, "", (toy ? "Toy sizes, not to be compared with the paper. " : "")
                + figure.reduction(scale) + " Seed " + seed + "."));
        report.tables().forEach((name, table) -> writeTable(folder.resolve(name), table));
        writeText(folder.resolve(figure.flag() + ".html"), Page.report(figure.title(), List.of(
                Panels.group("", report.charts()),
                comparison("Beside the paper", values, List.of(new Panels.Link("All figures", "index.html"))))));
        writeTable(valuesFile(figure), values);
        writeIndex();
    }

    /** The row on the computation is long, so it stands below the table. */
    private static Panel comparison(String title, List<List<String>> values, List<Panels.Link> links) {
        return Panels.group(title, List.of(
                Panels.table("", HEADER, values.stream().skip(1).filter(row -> !row.contains(COMPUTATION)).toList()),
                Panels.text("", values.stream().filter(row -> row.contains(COMPUTATION)).map(row -> row.get(2))
                        .toList()),
                Panels.links("", links)));
    }

    private Path valuesFile(Figure figure) {
        return folder.resolve(figure.flag() + "-values.csv");
    }

    private void writeIndex() {
        List<Panel> panels = new ArrayList<>(List.of(Panels.text("", List.of("Agliari, Alessandrelli, Duarte Mourão "
                + "and Fachechi, “Multi-channel pattern reconstruction through L-directional associative memories”. "
                + "The paper's values are those of its text and captions. A bar in a plot is one standard deviation "
                + "to each side, and ± is a standard error."))));
        for (Figure figure : Figure.values()) {
            if (Files.exists(valuesFile(figure))) {
                panels.add(comparison(figure.title(), readValues(figure), List.of(
                        new Panels.Link("Plot", figure.flag() + ".html"),
                        new Panels.Link("Data", figure.flag() + ".csv"))));
            }
        }
        writeText(index(), Page.report("The paper, reproduced", panels));
    }

    private List<List<String>> readValues(Figure figure) {
        try (CSVParser parser = CSVParser.parse(valuesFile(figure), StandardCharsets.UTF_8, CSVFormat.DEFAULT)) {
            return parser.stream().map(CSVRecord::toList).filter(row -> row.size() == HEADER.size()).toList();
        } catch (IOException | UncheckedIOException e) {
            throw new BadInputException(valuesFile(figure) + ": cannot be read for the index. Delete it.", e);
        }
    }

    private static void writeTable(Path file, List<List<String>> rows) {
        writeText(file, rows.stream().map(row -> CSVFormat.DEFAULT.format(row.toArray()) + "\n")
                .collect(Collectors.joining()));
    }

    private static void writeText(Path file, String text) {
        AtomicFile.write(file, out -> out.write(text.getBytes(StandardCharsets.UTF_8)));
    }
}
