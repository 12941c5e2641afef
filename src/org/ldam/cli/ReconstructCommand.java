package org.ldam.cli;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.ldam.core.BadInputException;
import org.ldam.io.AtomicFile;
import org.ldam.io.PatternFile;
import org.ldam.io.PatternTable;
import org.ldam.kernel.Kernel;
import org.ldam.kernel.KernelKind;
import org.ldam.mixtures.Mixture;
import org.ldam.patterns.Awkward;
import org.ldam.patterns.Pattern;
import org.ldam.patterns.Shape;
import org.ldam.score.Scorer;
import picocli.CommandLine.ArgGroup;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

@Command(name = "reconstruct", description = "Recovers the patterns behind a kernel, or behind noisy records.")
final class ReconstructCommand implements Runnable {
    @Spec
    private CommandSpec command;

    @ArgGroup(multiplicity = "1")
    private Source source;

    @Option(names = "--out", paramLabel = "F", required = true, description = "The result: CSV of 1 and -1.")
    private Path out;

    @Option(names = "--report", paramLabel = "F.html", description = "Also writes a page of pictures and charts.")
    private @Nullable Path report;

    @Option(names = "--truth", paramLabel = "F", description = "The true patterns, to score the result.")
    private @Nullable Path truth;

    @Option(names = "--mixtures", paramLabel = "F", description = "Mixtures for the relaxation, one a row.")
    private @Nullable Path mixtures;

    @Option(names = "--dreamed", description = "The --kernel is a projector, and not a Hebbian matrix.")
    private boolean dreamed;

    @Option(names = "--image-width", paramLabel = "W", description = "Draws the report's patterns as images.")
    private int imageWidth;

    @Mixin
    private MethodOptions method;

    @Mixin
    private RunOptions run;

    @Mixin
    private ReadOptions read;

    static final class Source {
        @Option(names = "--patterns", paramLabel = "F", description = "Known patterns, from which to build the kernel.")
        private @Nullable Path patterns;

        @Option(names = "--kernel", paramLabel = "F", description = "An N by N Hebbian matrix.")
        private @Nullable Path kernel;

        @Option(names = "--records", paramLabel = "F", description = "Unlabelled noisy records, one a row.")
        private @Nullable Path records;
    }

    /** What the source held: a kernel, or else records. */
    private record Input(Optional<Kernel> kernel, List<Pattern> records, int length, Optional<Shape> shape) {
    }

    @Override
    public void run() {
        Terminal terminal = new Terminal(command);
        method.check();
        run.hardware().requireBackend();
        checkOutputs();
        Input input = input(terminal);
        Optional<Shape> shape = imageWidth == 0 ? input.shape() : Optional.of(Shape.of(imageWidth, input.length()));
        Optional<Scorer> scorer = Optional.ofNullable(truth)
                .map(file -> Scorer.of(read.rowsOfLength(file, input.length(), "true patterns", terminal)));
        List<Mixture> starts = mixtures == null ? List.of()
                : Mixture.numbered(read.rowsOfLength(mixtures, input.length(), "mixtures", terminal));
        MethodOptions.Request request = new MethodOptions.Request(run, report != null,
                scorer.map(Scorer::truth).orElse(List.of()), shape);

        Recovery recovery = terminal.withProgress("Reconstructing", progress -> input.kernel()
                .map(kernel -> method.fromKernel(kernel, starts, request, progress))
                .orElseGet(() -> method.fromRecords(input.records(), starts, request, progress)));
        terminal.notes(recovery.notices());
        terminal.warnings(recovery.warnings());
        if (report != null) {
            AtomicFile.write(report, page -> page.write(recovery.page(scorer, shape).getBytes(StandardCharsets.UTF_8)));
        }
        PatternFile.write(out, recovery.patterns());
        recovery.report().forEach(sentence -> terminal.result("%s", sentence));
        scorer.ifPresent(known -> terminal.result("%s", ScoreText.of(recovery.score(known))));
        int count = recovery.patterns().size();
        terminal.result("Wrote %d %s to %s.", count, count == 1 ? "pattern" : "patterns", out);
    }

    private Input input(Terminal terminal) {
        if (source.kernel != null) {
            Kernel kernel = read.kernel(source.kernel, dreamed ? KernelKind.DREAMED : KernelKind.HEBBIAN, terminal);
            return new Input(Optional.of(kernel), List.of(), kernel.length(), Optional.empty());
        }
        if (dreamed) {
            throw new BadInputException("--dreamed applies only to --kernel.");
        }
        PatternTable table = read.patterns(source.patterns != null ? source.patterns
                : Objects.requireNonNull(source.records), terminal);
        int length = table.rows().get(0).length();
        if (source.patterns == null) {
            return new Input(Optional.empty(), table.rows(), length, table.shape());
        }
        terminal.holdWarnings(Awkward.notes(table.rows()));
        return new Input(Optional.of(Kernel.hebbian(table.rows())), List.of(), length, table.shape());
    }

    private void checkOutputs() {
        List<Path> taken = new ArrayList<>();
        Stream.of(source.patterns, source.kernel, source.records, truth, mixtures).filter(Objects::nonNull)
                .forEach(taken::add);
        for (Path output : report == null ? List.of(out) : List.of(out, report)) {
            AtomicFile.checkWritable(output);
            if (taken.stream().anyMatch(other -> isSame(output, other))) {
                throw new BadInputException(output + ": it is another of this run's files, and would be overwritten. "
                        + "Choose a new name for the output.");
            }
            taken.add(output);
        }
    }

    private static boolean isSame(Path a, Path b) {
        try {
            return Files.isSameFile(a, b);
        } catch (IOException notThereYet) {
            return a.toAbsolutePath().normalize().equals(b.toAbsolutePath().normalize());
        }
    }
}
