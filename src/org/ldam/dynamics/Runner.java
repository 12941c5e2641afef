package org.ldam.dynamics;

import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicLong;
import org.ldam.backend.Backend;
import org.ldam.backend.Chain;
import org.ldam.backend.CpuBackend;
import org.ldam.backend.Ensemble;
import org.ldam.backend.IntegerFactor;
import org.ldam.backend.Problem;
import org.ldam.backend.ThermalNoise;
import org.ldam.core.Parallel;
import org.ldam.core.Progress;
import org.ldam.core.Stage;
import org.ldam.kernel.Kernel;

/** Picks a back end and feeds it the mixtures of one relaxation, batch by batch. */
final class Runner {
    /** The share of the progress bar that preparing the kernel gets. */
    private static final double PREPARATION = 0.01;

    private final Relaxation settings;
    private final Kernel kernel;
    private final List<Start> starts;
    private final Progress progress;
    private final Problem problem;
    private final AtomicLong sweepsDone = new AtomicLong();

    Runner(Relaxation settings, Kernel kernel, List<Start> starts, Progress progress) {
        this.settings = settings;
        this.kernel = kernel;
        this.starts = starts;
        this.progress = progress.part(PREPARATION, 1);
        Progress preparation = progress.part(0, PREPARATION);
        if (settings.readout() == Readout.POLISHED || settings.schedule().untilStationary()) {
            kernel.spectrum(preparation);
        }
        Model model = settings.model();
        problem = new Problem(IntegerFactor.of(kernel, preparation), new ThermalNoise(settings.seed()), model.layers(),
                model.beta(), model.lambda(), model.field(), model.coupling() == Coupling.SQUARED);
    }

    Relaxed run(Hardware hardware) {
        Optional<String> obstacle = hardware.backend() == BackendChoice.AUTO ? CpuBackend.vectorObstacle()
                : Optional.empty();
        boolean plain = hardware.backend() == BackendChoice.PLAIN || obstacle.isPresent();
        try (Backend backend = plain ? CpuBackend.plain(problem) : CpuBackend.vector(problem)) {
            return new Relaxed(runAll(backend, hardware.threads()), "The " + backend.name() + " back end ran."
                    + obstacle.map(reason -> " The vector one could not: " + reason).orElse(""), List.of());
        }
    }

    private List<Outcome> runAll(Backend backend, int threads) {
        int size = Math.min(backend.batchSize(), starts.size());
        return Parallel.map((starts.size() + size - 1) / size, backend.concurrent() ? threads : 1,
                batch -> runBatch(backend, starts.subList(batch * size, Math.min(starts.size(), (batch + 1) * size))))
                .stream().flatMap(List::stream).toList();
    }

    private List<Outcome> runBatch(Backend backend, List<Start> batch) {
        List<Observer> observers = batch.stream().map(start -> new Observer(kernel, settings, start, progress))
                .toList();
        int sweep = 0;
        try (Ensemble ensemble = backend.load(batch.stream().map(this::chain).toList())) {
            while (!observers.stream().allMatch(Observer::done)) {
                int target = observers.stream().filter(observer -> !observer.done()).mapToInt(Observer::nextSweep).min()
                        .orElseThrow();
                int ran = ensemble.advance(target - sweep);
                sweep += ran;
                count((long) ran * batch.size());
                for (int c = 0; c < observers.size(); c++) {
                    Observer observer = observers.get(c);
                    if (!observer.done() && observer.nextSweep() == sweep) {
                        observer.see(ensemble.states(c));
                    }
                }
            }
        }
        count((long) (settings.schedule().sweeps() - sweep) * batch.size());
        return observers.stream().map(Observer::outcome).toList();
    }

    private Chain chain(Start start) {
        return new Chain(Stage.RELAXATION.key(settings.seed(), start.mixture().id()), start.mixture().state(),
                start.states());
    }

    private void count(long sweeps) {
        progress.report((double) sweepsDone.addAndGet(sweeps) / settings.schedule().sweeps() / starts.size());
    }
}
