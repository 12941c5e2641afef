package org.ldam.cli;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalInt;
import org.ldam.candidates.CandidateFilter;
import org.ldam.candidates.Filtered;
import org.ldam.candidates.SignRule;
import org.ldam.candidates.Verdict;
import org.ldam.core.BadInputException;
import org.ldam.core.Parameter;
import org.ldam.core.Progress;
import org.ldam.dynamics.Readout;
import org.ldam.dynamics.Relaxation;
import org.ldam.dynamics.Relaxed;
import org.ldam.dynamics.Schedule;
import org.ldam.dynamics.Tracing;
import org.ldam.joint.Factorizer;
import org.ldam.kernel.Dreaming;
import org.ldam.kernel.Kernel;
import org.ldam.methods.Method;
import org.ldam.methods.PaperMethod;
import org.ldam.methods.PatternFinder;
import org.ldam.methods.Tuning;
import org.ldam.mixtures.Mixer;
import org.ldam.mixtures.Mixture;
import org.ldam.patterns.Pattern;
import org.ldam.patterns.Shape;
import org.ldam.records.Estimate;
import org.ldam.records.KernelEstimator;
import org.ldam.view.Panels;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** The options that choose and tune the method of {@code reconstruct}, and the calls that they stand for. */
final class MethodOptions {
    private static final List<String> MODEL = List.of("--layers", "--beta", "--lambda", "--field", "--coupling");
    private static final List<String> PAPER_ONLY = List.of("--dream", "--polish", "--acceptance",
            "--duplicate-overlap");

    @Spec(Spec.Target.MIXEE)
    private CommandSpec command;

    @Option(names = "--method", paramLabel = "auto|paper|joint",
            description = "The best that we have for the input (the default), the paper's, or joint factorisation.")
    private Method method = Method.AUTO;

    @Option(names = "--mixture-count", paramLabel = "M", description = "Mixtures to draw. Default: ${DEFAULT-VALUE}.")
    private int mixtureCount = Parameter.MIXTURE_COUNT.defaultInt();

    @Mixin
    private ModelOptions model;

    @Option(names = "--sweeps", paramLabel = "T", description = "Sweeps of the relaxation. Default: ${DEFAULT-VALUE}.")
    private int sweeps = Parameter.SWEEPS.defaultInt();

    @Option(names = "--dream", description = "With paper: relax on the dreamed kernel, as images need.")
    private boolean dream;

    @Option(names = "--polish", description = "With paper: average and polish the candidates.")
    private boolean polish;

    @Option(names = "--acceptance", paramLabel = "X",
            description = "With paper: the score that a candidate must pass. Default: ${DEFAULT-VALUE}.")
    private double acceptance = Parameter.ACCEPTANCE.defaultValue();

    @Option(names = "--duplicate-overlap", paramLabel = "X",
            description = "With paper: the overlap above which two are the same. Default: ${DEFAULT-VALUE}.")
    private double duplicateOverlap = Parameter.DUPLICATE_OVERLAP.defaultValue();

    @Option(names = "--steps", paramLabel = "S",
            description = "The factorisation's budget. Default: ${DEFAULT-VALUE} with joint; auto sets its own.")
    private int steps = Parameter.STEP_BUDGET.defaultInt();

    @Option(names = "--pattern-count", paramLabel = "K",
            description = "With --records: how many patterns they hide. Default: 0, which finds it.")
    private int patternCount = Parameter.RANK.defaultInt();

    /** Throws for a bad value or a clash, before any file is read. */
    void check() {
        tuning();
        new CandidateFilter(acceptance, duplicateOverlap, SignRule.CLEAR_CORNER);
        Parameter.RANK.check(patternCount);
        for (String option : PAPER_ONLY) {
            refuseIf(given(option) && method != Method.PAPER, option + " applies only to --method paper.");
        }
        refuseIf(given("--mixtures") && given("--mixture-count"), "Give --mixtures or --mixture-count, not both.");
        refuseIf(given("--pattern-count") && !given("--records"), "--pattern-count applies only to --records.");
    }

    Recovery fromKernel(Kernel kernel, List<Mixture> mixtures, Request request, Progress progress) {
        RunOptions run = request.run();
        return switch (method) {
            case AUTO -> Recovery.of(finder(run).fromKernel(kernel, mixtures, progress));
            case PAPER -> paper(kernel, mixtures, request, progress);
            case JOINT -> Recovery.of(new Factorizer(steps, run.seed()).run(kernel, List.of(),
                    run.hardware().threads(), progress), kernel);
        };
    }

    /** On records, the finder's search is the joint one, so joint and auto are the same. */
    Recovery fromRecords(List<Pattern> records, List<Mixture> mixtures, Request request, Progress progress) {
        RunOptions run = request.run();
        if (method != Method.PAPER && patternCount == 0 && mixtures.isEmpty()) {
            return Recovery.of(finder(run).fromRecords(records, progress));
        }
        Estimate estimate = new KernelEstimator(patternCount, run.seed()).run(records, run.hardware().threads(),
                progress.part(0, 0.2));
        Progress rest = progress.part(0.2, 1);
        return estimate.kernel().map(kernel -> method == Method.PAPER ? paper(kernel, mixtures, request, rest)
                : Recovery.of(mixtures.isEmpty() ? finder(run).fromBoth(kernel, records, rest)
                        : finder(run).fromKernel(kernel, mixtures, rest)))
                .orElseGet(Recovery::nothing).after(estimate);
    }

    /**
     * What every method is told beside its input.
     *
     * @param references the true patterns, or none, for the report's traces alone
     */
    record Request(RunOptions run, boolean traced, List<Pattern> references, Optional<Shape> shape) {
    }

    private Recovery paper(Kernel given, List<Mixture> mixtures, Request request, Progress progress) {
        long seed = request.run().seed();
        Dreaming dreaming = Dreaming.exact(given, progress.part(0, 0.01));
        Kernel kernel = dream ? dreaming.kernel() : given;
        Tracing tracing = request.traced() ? new Tracing(Parameter.TRACED_MIXTURES.defaultInt(),
                Math.max(1, sweeps / 200)) : Tracing.NONE;
        CandidateFilter filter = new CandidateFilter(given("--acceptance") ? acceptance
                : kernel.acceptance().orElse(acceptance), duplicateOverlap, SignRule.CLEAR_CORNER);
        List<Mixture> starts = !mixtures.isEmpty() ? mixtures
                : Mixer.gaussian(kernel, Progress.NONE).first(mixtureCount, seed, progress.part(0.01, 0.02));
        PaperMethod.Result result = new PaperMethod(new Relaxation(model.model(), Schedule.fixed(sweeps),
                polish ? Readout.POLISHED : Readout.LAST_STATE, tracing, seed), filter)
                .run(kernel, starts, request.run().hardware(), progress.part(0.02, 1));
        Relaxed relaxed = result.relaxed();
        Filtered filtered = result.filtered();
        String report = String.format(Locale.ROOT, "Relaxed %d mixtures for %d sweeps. Of %d candidates, %d were kept, "
                + "%d were duplicates and %d scored too low.", starts.size(), sweeps, filtered.verdicts().size(),
                filtered.kept().size(), filtered.with(Verdict.Fate.DUPLICATE).size(),
                filtered.with(Verdict.Fate.LOW_SCORE).size());
        return new Recovery(filtered.kept(), List.of(report), relaxed.warnings(), List.of(relaxed.backend()),
                Optional.of(filtered),
                () -> List.of(Panels.relaxation(kernel, model.model(), relaxed.outcomes(), request.references(),
                        request.shape(), Progress.NONE), Panels.filter(filtered, filter.acceptance()),
                        Panels.dreaming(given.spectrum(Progress.NONE).eigenvalues(),
                                dreaming.kernel().spectrum(Progress.NONE).eigenvalues(), dreaming.convergence()),
                        Recovery.panel(given)));
    }

    private PatternFinder finder(RunOptions run) {
        return new PatternFinder(run.seed(), run.hardware(), tuning());
    }

    private Tuning tuning() {
        return new Tuning(Optional.of(model.model()).filter(chosen -> MODEL.stream().anyMatch(this::given)),
                ifGiven("--sweeps", sweeps), ifGiven("--mixture-count", mixtureCount), ifGiven("--steps", steps));
    }

    private OptionalInt ifGiven(String option, int value) {
        return given(option) ? OptionalInt.of(value) : OptionalInt.empty();
    }

    private boolean given(String option) {
        return command.commandLine().getParseResult().hasMatchedOption(option);
    }

    private static void refuseIf(boolean clash, String reason) {
        if (clash) {
            throw new BadInputException(reason);
        }
    }
}
