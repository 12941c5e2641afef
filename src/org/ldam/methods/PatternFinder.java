package org.ldam.methods;

import java.util.List;
import java.util.Optional;
import org.ldam.core.Parameter;
import org.ldam.core.Progress;
import org.ldam.dynamics.Hardware;
import org.ldam.dynamics.Model;
import org.ldam.dynamics.Readout;
import org.ldam.dynamics.Relaxation;
import org.ldam.dynamics.Relaxed;
import org.ldam.dynamics.Schedule;
import org.ldam.dynamics.Tracing;
import org.ldam.kernel.Kernel;
import org.ldam.kernel.KernelKind;
import org.ldam.mixtures.Mixer;
import org.ldam.mixtures.Mixture;
import org.ldam.patterns.Pattern;

/** Picks and combines the methods from the input, and says what it did and how far to trust the result. */
public record PatternFinder(long seed, Hardware hardware, Tuning tuning) {
    public PatternFinder(long seed, Hardware hardware) {
        this(seed, hardware, Tuning.NONE);
    }

    /** Takes a kernel of any kind. The mixtures may be none; they are drawn from the kernel if they are needed. */
    public Finding fromKernel(Kernel kernel, List<Mixture> mixtures, Progress progress) {
        Pattern.requireLength(mixtures.stream().map(Mixture::state).toList(), "mixtures", kernel.length(),
                "the kernel");
        Notes notes = new Notes();
        Answer answer = answer(kernel, new Hints(this, mixtures, List.of(), notes), notes, progress.part(0, 0.99));
        return notes.conclude(answer.patterns(), answer.trust(), Optional.of(kernel), Optional.empty(), progress);
    }

    /** Takes unlabelled records, each a noisy copy of a pattern or a blend of several. */
    public Finding fromRecords(List<Pattern> records, Progress progress) {
        return new RecordsRoute(this, records).find(progress);
    }

    /** The kernel decides what the patterns are. The records help to find them, and give them their signs. */
    public Finding fromBoth(Kernel kernel, List<Pattern> records, Progress progress) {
        Pattern.commonLength(records, "records");
        Pattern.requireLength(records, "records", kernel.length(), "the kernel");
        Notes notes = new Notes();
        Hints hints = new Hints(this, List.of(), records, notes);
        Answer answer = answer(kernel, hints, notes, progress.part(0, 0.98));
        hints.checkRecords(kernel, progress.part(0.98, 0.99));
        return notes.conclude(hints.signed(answer.patterns(), progress), answer.trust(), Optional.of(kernel),
                hints.estimate(), progress);
    }

    private Answer answer(Kernel kernel, Hints hints, Notes notes, Progress progress) {
        kernel.spectrum(progress.part(0, 0.02));
        return kernel.kind() == KernelKind.HEBBIAN
                ? new HebbianRoute(this, kernel, hints, notes).find(progress.part(0.02, 1))
                : new SpanRoute(this, kernel, notes).find(hints, progress.part(0.02, 1));
    }

    /** Polished candidates from the given mixtures or, with none, from fresh ones for each round. */
    List<Pattern> relax(Kernel kernel, List<Mixture> given, int sweeps, int round, Notes notes, Progress progress) {
        List<Mixture> mixtures = !given.isEmpty() ? given : Mixer.gaussian(kernel, progress.part(0, 0))
                .first(tuning.mixtureCount().orElse(Parameter.MIXTURE_COUNT.defaultInt()), seed + round,
                        progress.part(0, 0.01));
        Relaxed relaxed = new Relaxation(tuning.model().orElse(Model.PAPER),
                Schedule.fixed(tuning.sweeps().orElse(sweeps)), Readout.POLISHED, Tracing.NONE, seed + round)
                .run(kernel, mixtures, hardware, progress.part(0.01, 1));
        notes.hear(relaxed);
        return relaxed.candidates();
    }

    /** The steps that some multiply-adds pay for, at a rotation search's cost for this size, unless the user chose. */
    int steps(double work, int rank, int length, int most) {
        double perStep = (double) rank * rank * (length + 14.0 * rank);
        return tuning.maxSteps().orElse((int) Math.max(1, Math.min(most, work / perStep)));
    }
}
