package org.ldam.dynamics;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.ldam.core.BadInputException;
import org.ldam.core.Progress;
import org.ldam.kernel.Kernel;
import org.ldam.mixtures.Mixture;
import org.ldam.patterns.Pattern;

/** The paper's dynamics: all spins of all layers at once, σ = sgn(tanh(βh) + u), for each mixture on its own. */
public record Relaxation(Model model, Schedule schedule, Readout readout, Tracing tracing, long seed) {
    /** Starts every layer at its mixture. */
    public Relaxed run(Kernel kernel, List<Mixture> mixtures, Hardware hardware, Progress progress) {
        // The lists of starting states can be too large themselves.
        Footprint.require(this, kernel, mixtures, hardware.threads());
        return runFrom(kernel, mixtures.stream().map(mixture -> Start.at(mixture, model.layers())).toList(), hardware,
                progress);
    }

    public Relaxed runFrom(Kernel kernel, List<Start> starts, Hardware hardware, Progress progress) {
        check(kernel, starts);
        Footprint.require(this, kernel, starts.stream().map(Start::mixture).toList(), hardware.threads());
        Relaxed relaxed = new Runner(this, kernel, starts, progress).run(hardware);
        List<String> warnings = new ArrayList<>(relaxed.warnings());
        if (Double.isInfinite(model.beta()) && starts.stream().anyMatch(Start::hasEqualLayers)) {
            warnings.add("At infinite β, layers that start equal do not separate. Use a finite β, or give each layer "
                    + "its own starting state.");
        }
        long oscillating = count(relaxed, Outcome.Ending.OSCILLATING);
        if (oscillating > 0) {
            warnings.add(String.format(Locale.ROOT, "%d of %d mixtures ended in a cycle, so their candidates depend on "
                    + "where the run stopped. Lower β or λ.", oscillating, starts.size()));
        } else if (Double.isInfinite(model.beta())) {
            warnings.add("At infinite β, the parallel update can end in a cycle. None was seen in this run.");
        }
        long restless = count(relaxed, Outcome.Ending.COMPLETED);
        if (schedule.untilStationary() && restless > 0) {
            warnings.add(String.format(Locale.ROOT, "%d of %d mixtures were not stationary after %d sweeps. Allow more "
                    + "sweeps, or a wider tolerance.", restless, starts.size(), schedule.sweeps()));
        }
        return new Relaxed(relaxed.outcomes(), relaxed.backend(), warnings, relaxed.notices());
    }

    private void check(Kernel kernel, List<Start> starts) {
        List<Pattern> mixtures = starts.stream().map(start -> start.mixture().state()).toList();
        Pattern.requireLength(mixtures, "mixtures", kernel.length(), "the kernel");
        Pattern.commonLength(mixtures, "mixtures");
        for (Start start : starts) {
            if (start.states().size() != model.layers()) {
                throw BadInputException.of("Mixture %d has %d starting states for %d layers. Give one for each layer.",
                        start.mixture().id(), start.states().size(), model.layers());
            }
            Pattern.requireLength(start.states(), "starting states", kernel.length(), "the kernel");
        }
    }

    private static long count(Relaxed relaxed, Outcome.Ending ending) {
        return relaxed.outcomes().stream().filter(outcome -> outcome.ending() == ending).count();
    }
}
