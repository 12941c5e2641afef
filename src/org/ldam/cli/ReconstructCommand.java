package org.ldam.cli;

import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.ldam.candidates.CandidateFilter;
import org.ldam.core.Parameter;
import org.ldam.core.Progress;
import org.ldam.dynamics.Readout;
import org.ldam.dynamics.Relaxation;
import org.ldam.dynamics.Schedule;
import org.ldam.dynamics.Tracing;
import org.ldam.io.AtomicFile;
import org.ldam.io.PatternFile;
import org.ldam.kernel.Kernel;
import org.ldam.kernel.KernelKind;
import org.ldam.methods.PaperMethod;
import org.ldam.mixtures.Mixer;
import org.ldam.mixtures.Mixture;
import org.ldam.score.Scorer;
import picocli.CommandLine.ArgGroup;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

@Command(name = "reconstruct", description = "Recovers the patterns behind a kernel.")
final class ReconstructCommand implements Runnable {
    @Spec
    private CommandSpec command;

    @ArgGroup(multiplicity = "1")
    private Source source;

    @Option(names = "--out", paramLabel = "F", required = true, description = "The result: CSV of 1 and -1.")
    private Path out;

    @Option(names = "--mixtures", paramLabel = "F", description = "Mixtures to start from, one a row.")
    private @Nullable Path mixtures;

    @Option(names = "--mixture-count", paramLabel = "M", description = "Mixtures to draw. Default: ${DEFAULT-VALUE}.")
    private int mixtureCount = Parameter.MIXTURE_COUNT.defaultInt();

    @Option(names = "--method", paramLabel = "auto|paper", description = "Default: auto.")
    private Method method = Method.AUTO;

    @Option(names = "--truth", paramLabel = "F", description = "The true patterns, to score the result.")
    private @Nullable Path truth;

    @Option(names = "--sweeps", paramLabel = "T", description = "Default: ${DEFAULT-VALUE}.")
    private int sweeps = Parameter.SWEEPS.defaultInt();

    @Mixin
    private ModelOptions model;

    @Mixin
    private RunOptions run;

    @Mixin
    private ReadOptions read;

    enum Method { AUTO, PAPER }

    static final class Source {
        @Option(names = "--patterns", paramLabel = "F", description = "Known patterns, from which to build the kernel.")
        private @Nullable Path patterns;

        @Option(names = "--kernel", paramLabel = "F", description = "An N by N Hebbian matrix.")
        private @Nullable Path kernel;
    }

    @Override
    public void run() {
        Terminal terminal = new Terminal(command);
        PaperMethod paper = new PaperMethod(new Relaxation(model.model(), Schedule.fixed(sweeps),
                method == Method.PAPER ? Readout.LAST_STATE : Readout.POLISHED, Tracing.NONE, run.seed()),
                CandidateFilter.PAPER);
        AtomicFile.checkWritable(out);
        Kernel kernel = source.patterns != null ? Kernel.hebbian(read.patterns(source.patterns, terminal).rows())
                : read.kernel(Objects.requireNonNull(source.kernel), KernelKind.HEBBIAN, terminal);
        Optional<Scorer> scorer = Optional.ofNullable(truth)
                .map(file -> Scorer.of(read.rowsOfLength(file, kernel.length(), "true patterns", terminal)));
        List<Mixture> starts = mixtures == null
                ? Mixer.gaussian(kernel, Progress.NONE).first(mixtureCount, run.seed(), Progress.NONE)
                : Mixture.numbered(read.rowsOfLength(mixtures, kernel.length(), "mixtures", terminal));
        PaperMethod.Result result = terminal.withProgress("Relaxing",
                progress -> paper.run(kernel, starts, run.hardware(), progress));
        terminal.warnings(result.relaxed().warnings());
        PatternFile.write(out, result.filtered().kept());
        terminal.result("Wrote %d patterns to %s.", result.filtered().kept().size(), out);
        scorer.ifPresent(s -> terminal.result("%s", ScoreText.of(s.score(result.filtered(), Progress.NONE))));
    }
}
