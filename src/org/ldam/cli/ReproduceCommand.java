package org.ldam.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.stream.Stream;
import org.ldam.core.BadInputException;
import org.ldam.core.Progress;
import org.ldam.dynamics.Hardware;
import org.ldam.reproduce.Figure;
import org.ldam.reproduce.Report;
import org.ldam.reproduce.Scale;
import org.ldam.sweep.Column;
import org.ldam.sweep.Result;
import org.ldam.sweep.Sweep;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(name = "reproduce", description = "Computes the paper's figures, and sets its stated values beside ours. "
        + "After an interruption, the same command goes on where it stopped.")
final class ReproduceCommand implements Runnable {
    private static final List<Column> COLUMNS = Stream.concat(Sweep.columns(false).stream(),
            Column.HISTOGRAMS.stream()).toList();
    /** The digits' weight in the progress, in the seconds of {@link Sweep#cost}. */
    private static final double DIGITS_COST = 3;

    @Spec
    private CommandSpec command;

    @Parameters(paramLabel = "FIGURE", description = "fig1 to fig6. Default: all six.")
    private List<Figure> chosen = new ArrayList<>();

    @Option(names = "--out", paramLabel = "DIR", required = true, description = "Where the tables and pages go.")
    private Path out;

    @Option(names = "--full", description = "The paper's sizes and repetitions. It builds on the default's rows.")
    private boolean full;

    @Option(names = "--quick", description = "Toy sizes, to see that everything runs.")
    private boolean quick;

    @Mixin
    private SweepRunner runner;

    @Mixin
    private RunOptions options;

    @Override
    public void run() {
        if (full && quick) {
            throw new BadInputException("Give --full or --quick, not both.");
        }
        Terminal terminal = new Terminal(command);
        Hardware hardware = options.hardware();
        runner.check();
        Scale scale = full ? Scale.FULL : quick ? Scale.QUICK : Scale.DEFAULT;
        List<Figure> figures = chosen.isEmpty() ? List.of(Figure.values()) : chosen.stream().distinct().toList();
        FigureFolder folder = new FigureFolder(out);
        Map<Figure, SweepFile> files = new EnumMap<>(Figure.class);
        try {
            // All are opened first, so that a file of another sweep is refused before any time is spent.
            for (Figure figure : figures) {
                Sweep sweep = figure.sweep(scale, options.seed());
                if (!sweep.runs().isEmpty()) {
                    files.put(figure, SweepFile.open(folder.rows(figure), sweep, COLUMNS, true));
                }
            }
            figures.forEach(figure -> terminal.notes(List.of(figure.flag() + ": " + figure.reduction(scale))));
            int done = files.values().stream().mapToInt(SweepFile::done).sum();
            if (done > 0) {
                terminal.notes(List.of("Resuming: " + done + " runs are done."));
            }
            Map<Figure, Report> reports = terminal.withProgress("Reproducing", progress -> compute(figures, files,
                    hardware, progress, (figure, report) -> folder.write(figure, scale, options.seed(), report)));
            reports.forEach((figure, report) -> report.comparisons().forEach(one -> terminal.result(
                    "%s: %s. Paper: %s. Ours: %s.", figure.flag(), one.quantity(), one.paper(), one.ours())));
        } finally {
            files.values().forEach(SweepFile::close);
        }
        terminal.warnings(runner.warnings());
        terminal.result("Index: %s", folder.index());
    }

    /** Hands over each figure as soon as it is ready. */
    private Map<Figure, Report> compute(List<Figure> figures, Map<Figure, SweepFile> files, Hardware hardware,
            Progress progress, BiConsumer<Figure, Report> ready) {
        double[] costs = figures.stream().map(files::get)
                .mapToDouble(file -> file == null ? DIGITS_COST : file.remaining().cost()).toArray();
        double total = Math.max(Double.MIN_NORMAL, Arrays.stream(costs).sum());
        double spent = 0;
        Map<Figure, Report> reports = new EnumMap<>(Figure.class);
        for (int f = 0; f < figures.size(); f++) {
            Figure figure = figures.get(f);
            Progress part = progress.part(spent / total, (spent + costs[f]) / total);
            spent += costs[f];
            SweepFile file = files.get(figure);
            List<Result> results = List.of();
            if (file != null) {
                runner.run(file.remaining(), hardware, part, file::append);
                results = file.finish();
            }
            Report report = figure.report(results, options.seed(), hardware, part);
            ready.accept(figure, report);
            reports.put(figure, report);
        }
        return reports;
    }
}
