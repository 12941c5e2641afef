package org.ldam.sweep;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ldam.candidates.CandidateFilter;
import org.ldam.candidates.SignRule;
import org.ldam.candidates.Verdict;
import org.ldam.core.Limits;
import org.ldam.core.Parameter;
import org.ldam.core.Progress;
import org.ldam.dynamics.Hardware;
import org.ldam.dynamics.Outcome;
import org.ldam.dynamics.Readout;
import org.ldam.dynamics.Relaxation;
import org.ldam.dynamics.Schedule;
import org.ldam.dynamics.Tracing;
import org.ldam.joint.Factorization;
import org.ldam.joint.Factorizer;
import org.ldam.kernel.Kernel;
import org.ldam.methods.Finding;
import org.ldam.methods.PaperMethod;
import org.ldam.methods.PatternFinder;
import org.ldam.methods.Tuning;
import org.ldam.mixtures.Mixer;
import org.ldam.mixtures.Mixture;
import org.ldam.patterns.Examples;
import org.ldam.patterns.Pattern;
import org.ldam.patterns.RandomPatterns;
import org.ldam.score.Confusion;
import org.ldam.score.Match;
import org.ldam.score.Score;
import org.ldam.score.Scorer;

/** Carries out one run. */
final class Experiment {
    private static final MathContext DIGITS = new MathContext(9);
    private static final double BILLION = 1e9;

    private final Run run;
    private final Setting setting;
    private final Hardware hardware;
    private final Map<String, Object> measures = new HashMap<>();

    /** What any method hands back. */
    private record Recovery(List<Pattern> kept, List<Pattern> duplicates, List<Pattern> rejected,
            List<String> warnings) {
    }

    Experiment(Run run, Hardware hardware) {
        this.run = run;
        this.setting = run.setting();
        this.hardware = hardware;
    }

    /** With a kernel there is no truth to score against; without one, patterns are drawn. */
    Result run(Optional<Kernel> given, Progress progress) {
        if (given.isEmpty()) {
            Limits.requireHeap((long) Double.BYTES * setting.count(Axis.LENGTH) * setting.count(Axis.PATTERN_COUNT),
                    "the kernel's spectrum");
        }
        List<Pattern> truth = given.isPresent() ? List.of() : hide(progress);
        Kernel kernel = given.orElseGet(() -> Kernel.hebbian(truth));
        Recovery recovery = switch (run.method()) {
            case PAPER -> byPaper(kernel, mixtures(kernel, truth, progress.part(0, 0)), progress);
            case JOINT -> byFactorizer(kernel, progress);
            case AUTO -> byFinder(kernel, setting.has(Axis.BATCH_SIZE) ? mixtures(kernel, truth, progress.part(0, 0))
                    : List.of(), progress);
        };
        measure(recovery);
        if (given.isEmpty()) {
            score(recovery, truth, progress.part(1, 1));
        }
        return new Result(run, measures, recovery.warnings());
    }

    private List<Pattern> hide(Progress progress) {
        RandomPatterns source = new RandomPatterns(setting.count(Axis.LENGTH), setting.value(Axis.BIAS),
                setting.value(Axis.CORRELATION), run.seed());
        return IntStream.range(0, setting.count(Axis.PATTERN_COUNT)).mapToObj(k -> {
            progress.checkCancelled();
            return source.pattern(k);
        }).toList();
    }

    private List<Mixture> mixtures(Kernel kernel, List<Pattern> truth, Progress progress) {
        Mixer mixer = setting.has(Axis.BATCH_SIZE)
                ? Mixer.miniBatch(new Examples(setting.count(Axis.EXAMPLES), setting.value(Axis.EXAMPLE_QUALITY),
                        run.seed()).of(truth), setting.count(Axis.BATCH_SIZE))
                : Mixer.gaussian(kernel, progress);
        return mixer.first(setting.count(Axis.MIXTURE_COUNT), run.seed(), progress);
    }

    private Recovery byPaper(Kernel kernel, List<Mixture> mixtures, Progress progress) {
        Relaxation relaxation = new Relaxation(setting.model(), Schedule.fixed(setting.count(Axis.SWEEPS)),
                Readout.LAST_STATE, Tracing.NONE, run.seed());
        CandidateFilter filter = new CandidateFilter(setting.value(Axis.ACCEPTANCE),
                setting.value(Axis.DUPLICATE_OVERLAP), SignRule.CLEAR_CORNER);
        PaperMethod.Result result = new PaperMethod(relaxation, filter).run(kernel, mixtures, hardware, progress);
        long sweeps = result.relaxed().outcomes().stream().mapToLong(Outcome::sweeps).sum();
        putWork(result.filtered().kept().size(), sweeps * setting.count(Axis.LAYERS) * kernel.length(), 0);
        return new Recovery(result.filtered().kept(), result.filtered().with(Verdict.Fate.DUPLICATE),
                result.filtered().with(Verdict.Fate.LOW_SCORE), result.relaxed().warnings());
    }

    private Recovery byFactorizer(Kernel kernel, Progress progress) {
        Factorization result = new Factorizer(Parameter.STEP_BUDGET.defaultInt(), run.seed()).run(kernel, List.of(),
                hardware.threads(), progress);
        putWork(result.patterns().size(), 0, result.steps());
        return new Recovery(result.patterns(), List.of(), List.of(), result.warnings());
    }

    /** The finder mixes methods and does not count its work, so those cells stay empty. */
    private Recovery byFinder(Kernel kernel, List<Mixture> mixtures, Progress progress) {
        Tuning tuning = new Tuning(Optional.of(setting.model()), OptionalInt.of(setting.count(Axis.SWEEPS)),
                OptionalInt.of(setting.count(Axis.MIXTURE_COUNT)), OptionalInt.empty());
        Finding finding = new PatternFinder(run.seed(), hardware, tuning).fromKernel(kernel, mixtures, progress);
        return new Recovery(finding.patterns(), List.of(), List.of(), finding.warnings());
    }

    private void putWork(int kept, long spinUpdates, long jointSteps) {
        put(Column.SPIN_UPDATES, spinUpdates);
        put(Column.KEPT_PER_BILLION, spinUpdates == 0 ? Double.NaN : BILLION * kept / spinUpdates);
        put(Column.JOINT_STEPS, jointSteps);
    }

    private void measure(Recovery recovery) {
        int kept = recovery.kept().size();
        int rejected = recovery.rejected().size();
        put(Column.KEPT, kept);
        put(Column.REJECTED, (double) rejected / (kept + recovery.duplicates().size() + rejected));
    }

    private void score(Recovery recovery, List<Pattern> truth, Progress progress) {
        Score score = Scorer.of(truth).score(recovery.kept(), recovery.duplicates(), recovery.rejected(), progress);
        Confusion confusion = score.confusion();
        put(Column.FOUND, score.found());
        put(Column.QUALITY, score.quality());
        put(Column.SPURIOUS, score.spurious());
        put(Column.EXACT, score.exact());
        put(Column.TRUE_POSITIVES, confusion.truePositives());
        put(Column.FALSE_POSITIVES, confusion.falsePositives());
        put(Column.FALSE_NEGATIVES, confusion.falseNegatives());
        put(Column.TRUE_NEGATIVES, confusion.trueNegatives());
        put(Column.KEPT_OVERLAPS, overlaps(recovery.kept().stream(), truth, progress));
        put(Column.ACCEPTED_OVERLAPS, overlaps(Stream.concat(recovery.kept().stream(), recovery.duplicates().stream()),
                truth, progress));
        put(Column.REJECTED_OVERLAPS, overlaps(recovery.rejected().stream(), truth, progress));
    }

    private static String overlaps(Stream<Pattern> states, List<Pattern> truth, Progress progress) {
        return Histogram.of(states.mapToDouble(state -> {
            progress.checkCancelled();
            return Match.of(state, truth).quality();
        })).toString();
    }

    /** Nine digits spare the reader a tail such as 0.9571499999999999. */
    private void put(Column column, Object value) {
        measures.put(column.name(), value instanceof Double number && Double.isFinite(number)
                ? (Object) BigDecimal.valueOf(number).round(DIGITS).doubleValue() : value);
    }
}
