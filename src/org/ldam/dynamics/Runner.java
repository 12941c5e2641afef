package org.ldam.dynamics;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.IntStream;
import org.ldam.backend.Backend;
import org.ldam.backend.Chain;
import org.ldam.backend.CpuBackend;
import org.ldam.backend.Ensemble;
import org.ldam.backend.IntegerFactor;
import org.ldam.backend.Problem;
import org.ldam.backend.ThermalNoise;
import org.ldam.core.BadInputException;
import org.ldam.core.Parallel;
import org.ldam.core.Progress;
import org.ldam.core.Stage;
import org.ldam.cuda.CudaBackend;
import org.ldam.cuda.CudaFailure;
import org.ldam.kernel.Kernel;
import org.ldam.patterns.Pattern;

/** Picks a back end and feeds it the mixtures of one relaxation, batch by batch. */
final class Runner {
    /** The share of the progress bar that preparing the kernel gets. */
    private static final double PREPARATION = 0.01;
    private static final AtomicBoolean ABSENCE_TOLD = new AtomicBoolean();

    private final Relaxation settings;
    private final Kernel kernel;
    private final List<Start> starts;
    private final Progress progress;
    private final Problem problem;
    private final AtomicLong sweepsDone = new AtomicLong();
    private final List<Outcome> outcomes = new ArrayList<>();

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
        if (hardware.backend() == BackendChoice.PLAIN || hardware.backend() == BackendChoice.VECTOR) {
            String ran = finishOnCpu(hardware);
            return new Relaxed(outcomes, ran, List.of(), List.of());
        }
        try (CudaBackend backend = CudaBackend.open(problem, starts.size(), progress)) {
            finish(backend, hardware.threads());
            return new Relaxed(outcomes, "The cuda back end ran, on " + backend.deviceName() + ".", List.of(),
                    List.of());
        } catch (CudaFailure failure) {
            if (hardware.backend() == BackendChoice.CUDA) {
                throw new BadInputException("The cuda back end cannot run: " + failure.reason()
                        + " The auto back end gives the same result on the CPU.", failure);
            }
            return fallBack(hardware, failure);
        }
    }

    /** The batches that the GPU finished are kept, and the one that it was in starts again. */
    private Relaxed fallBack(Hardware hardware, CudaFailure failure) {
        String ran = finishOnCpu(hardware) + " The cuda one could not: " + failure.reason();
        if (!failure.absent()) {
            return new Relaxed(outcomes, ran, List.of("The relaxation finished on the CPU, with the same result, "
                    + "because the GPU could not run it: " + failure.reason()), List.of());
        }
        return new Relaxed(outcomes, ran, List.of(), ABSENCE_TOLD.getAndSet(true) ? List.of()
                : List.of("Relaxations run on the CPU, because " + failure.reason()));
    }

    /** Returns the sentence for the log. */
    private String finishOnCpu(Hardware hardware) {
        Optional<String> obstacle = hardware.backend() == BackendChoice.AUTO ? CpuBackend.vectorObstacle()
                : Optional.empty();
        boolean plain = hardware.backend() == BackendChoice.PLAIN || obstacle.isPresent();
        try (Backend backend = plain ? CpuBackend.plain(problem) : CpuBackend.vector(problem)) {
            finish(backend, hardware.threads());
            return "The " + backend.name() + " back end ran."
                    + obstacle.map(reason -> " The vector one could not: " + reason).orElse("");
        }
    }

    /** Runs the mixtures that have no outcome yet. The threads share out the batches, or else one batch's observers. */
    private void finish(Backend backend, int threads) {
        List<Start> left = starts.subList(outcomes.size(), starts.size());
        sweepsDone.set((long) outcomes.size() * settings.schedule().sweeps());
        int size = backend.batchSize();
        List<List<Start>> batches = IntStream.range(0, (left.size() + size - 1) / size)
                .mapToObj(batch -> left.subList(batch * size, Math.min(left.size(), (batch + 1) * size))).toList();
        if (backend.concurrent()) {
            Parallel.map(batches.size(), threads, batch -> runBatch(backend, batches.get(batch), 1))
                    .forEach(outcomes::addAll);
        } else {
            batches.forEach(batch -> outcomes.addAll(runBatch(backend, batch, threads)));
        }
    }

    private List<Outcome> runBatch(Backend backend, List<Start> batch, int threads) {
        List<Observer> observers = batch.stream().map(start -> new Observer(kernel, settings, start, progress))
                .toList();
        int sweep = 0;
        try (Ensemble ensemble = backend.load(batch.stream().map(this::chain).toList())) {
            for (int target = nextSweep(observers); target > 0; target = nextSweep(observers)) {
                while (sweep < target) {
                    int ran = ensemble.advance(target - sweep);
                    sweep += ran;
                    count((long) ran * batch.size());
                }
                show(ensemble, observers, sweep, threads);
            }
        }
        count((long) (settings.schedule().sweeps() - sweep) * batch.size());
        return Parallel.map(observers.size(), threads, c -> {
            progress.checkCancelled();
            return observers.get(c).outcome();
        });
    }

    /** The first sweep that an observer must see, or 0 when all are done. */
    private static int nextSweep(List<Observer> observers) {
        int first = 0;
        for (Observer observer : observers) {
            if (!observer.done() && (first == 0 || observer.nextSweep() < first)) {
                first = observer.nextSweep();
            }
        }
        return first;
    }

    private void show(Ensemble ensemble, List<Observer> observers, int sweep, int threads) {
        Schedule schedule = settings.schedule();
        // Only the test for stationarity, at the end of a window, costs an observer more than a thread costs to start.
        boolean costly = threads != 1 && schedule.untilStationary()
                && (schedule.sweeps() - sweep) % schedule.effectiveWindow() == 0;
        List<Runnable> looks = new ArrayList<>();
        for (int c = 0; c < observers.size(); c++) {
            Observer observer = observers.get(c);
            if (!observer.done() && observer.nextSweep() == sweep) {
                List<Pattern> states = ensemble.states(c);
                looks.add(() -> {
                    progress.checkCancelled();
                    observer.see(states);
                });
            }
        }
        if (costly) {
            Parallel.map(looks.size(), threads, look -> {
                looks.get(look).run();
                return look;
            });
        } else {
            looks.forEach(Runnable::run);
        }
    }

    private Chain chain(Start start) {
        return new Chain(Stage.RELAXATION.key(settings.seed(), start.mixture().id()), start.mixture().state(),
                start.states());
    }

    private void count(long sweeps) {
        progress.report((double) sweepsDone.addAndGet(sweeps) / settings.schedule().sweeps() / starts.size());
    }
}
