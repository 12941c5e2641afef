package org.ldam.dynamics;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ldam.core.Progress;
import org.ldam.kernel.Kernel;
import org.ldam.kernel.Spectrum;
import org.ldam.kernel.Vectors;
import org.ldam.mixtures.Mixture;
import org.ldam.patterns.Pattern;

/**
 * Follows one mixture's layers: traces them, averages them and decides when they are done. It asks only for the sweeps
 * that it needs to see, and lets the back end run through the rest.
 */
final class Observer {
    private final Kernel kernel;
    private final Relaxation settings;
    private final Mixture mixture;
    private final Progress progress;
    private final boolean traced;
    private final int limit;
    private final int window;
    private final List<Snapshot> trace = new ArrayList<>();
    private final CycleDetector cycles = new CycleDetector();

    private List<TimeAverage> averages = List.of();
    private List<double[]> lastOverlaps = List.of();
    private List<Pattern> states;
    private int sweep;
    private boolean stationary;

    Observer(Kernel kernel, Relaxation settings, Start start, Progress progress) {
        this.kernel = kernel;
        this.settings = settings;
        this.progress = progress;
        mixture = start.mixture();
        traced = settings.tracing().covers(mixture.id());
        limit = settings.schedule().sweeps();
        window = settings.schedule().effectiveWindow();
        states = start.states();
        if (traced) {
            trace.add(new Snapshot(0, states));
        }
    }

    boolean done() {
        return stationary || sweep == limit;
    }

    /** The next sweep after which it must see the layers. */
    int nextSweep() {
        int watched = settings.readout() == Readout.LAST_STATE ? CycleDetector.MEMORY
                : Math.max(window, CycleDetector.MEMORY);
        int next = settings.schedule().untilStationary() ? sweep + 1 : Math.max(sweep + 1, limit - watched + 1);
        return traced ? Math.min(next, settings.tracing().after(sweep)) : next;
    }

    void see(List<Pattern> layers) {
        sweep = nextSweep();
        states = layers;
        cycles.add(layers);
        // Windows are counted back from the limit, so that the last one is whole.
        int remaining = limit - sweep;
        if (settings.schedule().untilStationary() || (settings.readout() != Readout.LAST_STATE && remaining < window)) {
            if (remaining % window == window - 1) {
                averages = Stream.generate(() -> new TimeAverage(kernel.length(), window)).limit(layers.size())
                        .toList();
            }
            for (int a = 0; a < averages.size(); a++) {
                averages.get(a).add(layers.get(a));
            }
            if (settings.schedule().untilStationary() && remaining % window == 0 && !averages.isEmpty()) {
                stationary = stoodStill() && sweep >= CycleDetector.MEMORY && !cycles.oscillates();
            }
        }
        if (traced && (settings.tracing().after(sweep - 1) == sweep || done())) {
            trace.add(new Snapshot(sweep, layers));
        }
    }

    private boolean stoodStill() {
        Spectrum spectrum = kernel.spectrum(progress);
        List<double[]> before = lastOverlaps;
        lastOverlaps = averages.stream().map(average -> spectrum.magnetisation(average.mean())).toList();
        return !before.isEmpty() && IntStream.range(0, before.size())
                .allMatch(a -> Vectors.distance(before.get(a), lastOverlaps.get(a)) < settings.schedule().tolerance());
    }

    Outcome outcome() {
        Outcome.Ending ending = stationary ? Outcome.Ending.STATIONARY
                : cycles.oscillates() ? Outcome.Ending.OSCILLATING : Outcome.Ending.COMPLETED;
        return new Outcome(mixture, IntStream.range(0, states.size()).mapToObj(this::candidate).toList(), sweep, ending,
                trace);
    }

    private Pattern candidate(int layer) {
        Pattern last = states.get(layer);
        if (settings.readout() == Readout.LAST_STATE) {
            return last;
        }
        Pattern average = Pattern.signOf(averages.get(layer).mean(), last::isSet);
        return settings.readout() == Readout.POLISHED ? new Polish(kernel.spectrum(progress)).apply(average, progress)
                : average;
    }
}
