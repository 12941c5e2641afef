package org.ldam.cli;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.ldam.core.BadInputException;
import org.ldam.core.Numbers;
import org.ldam.core.Parameter;
import org.ldam.dynamics.Hardware;
import org.ldam.io.AtomicFile;
import org.ldam.io.KernelFile;
import org.ldam.kernel.Kernel;
import org.ldam.kernel.KernelKind;
import org.ldam.kernel.KernelMatrix;
import org.ldam.methods.Method;
import org.ldam.reproduce.SweepCharts;
import org.ldam.sweep.Axis;
import org.ldam.sweep.Column;
import org.ldam.sweep.Grid;
import org.ldam.sweep.Setting;
import org.ldam.sweep.Slice;
import org.ldam.sweep.Sweep;
import org.ldam.view.Page;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

@Command(name = "sweep", description = "Runs an experiment for each of many settings, and writes a row for each run. "
        + "After an interruption, the same command goes on where it stopped.")
final class SweepCommand implements Runnable {
    @Spec
    private CommandSpec command;

    @Option(names = "--grid", paramLabel = "NAME=V1,V2,...", completionCandidates = Names.class,
            description = "An axis and its values; a value may be a range, FROM:TO:STEP. Repeat it for more axes. "
                    + "Names: ${COMPLETION-CANDIDATES}.")
    private List<String> grid = new ArrayList<>();

    @Option(names = "--settings", paramLabel = "F",
            description = "Instead of a grid, a CSV table with those names for a header and a setting a row.")
    private @Nullable Path settings;

    @Option(names = "--rerun", paramLabel = "F",
            description = "Instead of a grid, the header and some rows of earlier results, to run from their seeds.")
    private @Nullable Path rerun;

    @Option(names = "--out", paramLabel = "F", required = true, description = "The results, as CSV.")
    private Path out;

    @Option(names = "--method", paramLabel = "auto|paper|joint", description = "Default: auto; with --kernel, paper.")
    private @Nullable Method method;

    @Option(names = "--repetitions", paramLabel = "R", description = "Runs of each setting. Default: ${DEFAULT-VALUE}.")
    private int repetitions = Parameter.REPETITIONS.defaultInt();

    @Option(names = "--kernel", paramLabel = "F",
            description = "Tune the model on this N×N matrix, with no ground truth, instead of on random patterns.")
    private @Nullable Path kernel;

    @Option(names = "--extend", description = "Keep the rows of a smaller sweep in --out, and add the rest.")
    private boolean extend;

    @Option(names = "--plot", paramLabel = "F.html", description = "Also draw curves, or heat maps.")
    private @Nullable Path plot;

    @Option(names = "--plot-column", paramLabel = "NAME",
            description = "What is drawn and ranked. Default: found; with --kernel, kept-per-billion-updates.")
    private @Nullable String plotColumn;

    @Mixin
    private SweepRunner runner;

    @Mixin
    private RunOptions options;

    /** Held back until the output is accepted, so that a refusal stays one line. */
    private final List<String> notes = new ArrayList<>();

    @Override
    public void run() {
        Terminal terminal = new Terminal(command);
        Hardware hardware = options.hardware();
        checkOptions();
        Column column = column();
        Sweep sweep = plan(terminal);
        Slice results;
        try (SweepFile file = SweepFile.open(out, sweep, sweep.columns(), extend)) {
            terminal.notes(notes);
            terminal.warnings(sweep.warnings());
            if (file.done() > 0) {
                terminal.notes(List.of("Resuming: " + file.done() + " of " + sweep.runs().size() + " runs are done."));
            }
            results = new Slice(terminal.withProgress("Sweeping", progress -> {
                runner.run(file.remaining(), hardware, progress, file::append);
                return file.finish();
            }));
        }
        terminal.warnings(runner.warnings());
        terminal.result("Results: %s (%d %s)", out, sweep.runs().size(), sweep.runs().size() == 1 ? "run" : "runs");
        List<Axis> varied = results.varied();
        Slice best = results.ranked(varied, column).get(0);
        terminal.result("%s of %s: %s%s", varied.isEmpty() ? "Mean" : "Highest mean", column.name(),
                Numbers.text(best.mean(column)), varied.isEmpty() ? "" : ", at " + best.label(varied));
        if (plot != null) {
            String page = Page.report("Sweep: " + out.getFileName(), SweepCharts.of(results, column));
            AtomicFile.write(plot, stream -> stream.write(page.getBytes(StandardCharsets.UTF_8)));
            terminal.result("Plot: %s", plot);
        }
    }

    private void checkOptions() {
        if (Stream.of(!grid.isEmpty(), settings != null, rerun != null).filter(given -> given).count() != 1) {
            throw new BadInputException("Give exactly one of --grid, --settings and --rerun.");
        }
        for (String option : List.of("--method", "--repetitions", "--seed")) {
            if (rerun != null && command.commandLine().getParseResult().hasMatchedOption(option)) {
                throw BadInputException.of("The rows of --rerun say how they run. Remove %s.", option);
            }
        }
        if (kernel != null && runner.onSpark()) {
            throw new BadInputException("Spark's executors get seeds and settings, not a matrix. Remove --kernel or "
                    + "--spark.");
        }
        runner.check();
        for (Path input : Arrays.asList(settings, rerun, kernel)) {
            requireDifferent(out, input);
            requireDifferent(plot, input);
        }
        requireDifferent(plot, out);
        AtomicFile.checkWritable(out);
        if (plot != null) {
            AtomicFile.checkWritable(plot);
        }
    }

    private static void requireDifferent(@Nullable Path output, @Nullable Path other) {
        try {
            if (output != null && other != null && (Files.exists(output) && Files.exists(other)
                    ? Files.isSameFile(output, other)
                    : output.toAbsolutePath().normalize().equals(other.toAbsolutePath().normalize()))) {
                throw BadInputException.of("%s: The command names this file twice, and would overwrite it. Choose "
                        + "another output.", output);
            }
        } catch (IOException e) {
            throw new BadInputException(output + ": The file cannot be examined (" + e + ").", e);
        }
    }

    private Column column() {
        if (plotColumn == null) {
            return kernel == null ? Column.FOUND
                    : method == null || method == Method.PAPER ? Column.KEPT_PER_BILLION : Column.KEPT;
        }
        List<Column> measures = Sweep.columns(kernel != null).stream().filter(Sweep::isMeasure).toList();
        return measures.stream().filter(column -> column.name().equals(plotColumn)).findFirst().orElseThrow(
                () -> BadInputException.of("--plot-column is \"%s\". Use one of: %s.", String.valueOf(plotColumn),
                        measures.stream().map(Column::name).collect(Collectors.joining(", "))));
    }

    private Sweep plan(Terminal terminal) {
        if (rerun != null) {
            Sweep again = Sweep.of(SettingsFile.runs(rerun, kernel != null));
            return readKernel(terminal).map(again::on).orElse(again);
        }
        List<Setting> table = settings == null ? gridSettings() : SettingsFile.settings(settings);
        Method chosen = method != null ? method : kernel == null ? Method.AUTO : Method.PAPER;
        Sweep sweep = readKernel(terminal).map(given -> Sweep.plan(given, table, chosen, repetitions, options.seed()))
                .orElseGet(() -> Sweep.plan(table, chosen, repetitions, options.seed()));
        int repeated = table.size() - sweep.runs().size() / repetitions;
        if (repeated > 0) {
            notes.add("Settings that repeat an earlier one are left out: " + repeated + ". For more runs of a "
                    + "setting, use --repetitions.");
        }
        return sweep;
    }

    private List<Setting> gridSettings() {
        try {
            Grid points = Grid.DEFAULTS;
            for (String axis : grid) {
                points = points.with(axis);
            }
            return points.settings();
        } catch (BadInputException e) {
            throw e.at("--grid");
        }
    }

    private Optional<Kernel> readKernel(Terminal terminal) {
        return Optional.ofNullable(kernel).map(file -> {
            KernelMatrix.Factored read = terminal.withProgress("Reading",
                    progress -> KernelFile.read(file, KernelKind.HEBBIAN, progress));
            read.notes().forEach(note -> notes.add(file + ": " + note));
            return read.kernel();
        });
    }

    /** The grid's names, for the help. */
    static final class Names implements Iterable<String> {
        @Override
        public Iterator<String> iterator() {
            return Arrays.stream(Axis.values()).map(Axis::flag).iterator();
        }
    }
}
