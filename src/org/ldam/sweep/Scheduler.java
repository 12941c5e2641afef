package org.ldam.sweep;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.function.Consumer;
import org.ldam.core.BadInputException;
import org.ldam.core.Parallel;
import org.ldam.core.Progress;
import org.ldam.dynamics.Hardware;
import org.ldam.methods.Method;

/**
 * Keeps the cores busy. Most runs get one thread each, which wastes the least. A run that would leave cores idle that
 * way, because it is long or because it is left over, spreads its mixtures over the threads instead.
 */
final class Scheduler {
    /** Equal costs must not count as uneven by rounding. */
    private static final double SLACK = 1.001;

    private final Sweep sweep;
    private final Hardware hardware;
    private final Progress progress;
    private final Consumer<Result> consumer;
    private final double total;
    private double done;
    private volatile boolean failed;

    /** Runs that go side by side, at most {@code abreast} at a time, with {@code threads} for each. */
    record Wave(List<Run> runs, int abreast, int threads) {
    }

    Scheduler(Sweep sweep, Hardware hardware, Progress progress, Consumer<Result> consumer) {
        this.sweep = sweep;
        this.hardware = hardware;
        this.progress = progress;
        this.consumer = consumer;
        total = sweep.cost();
    }

    static List<Wave> waves(Sweep sweep, int threads) {
        List<Run> runs = sweep.longestFirst();
        double remaining = sweep.cost();
        int start = 0;
        while (start < runs.size() && sweep.cost(runs.get(start)) * threads > SLACK * remaining) {
            remaining -= sweep.cost(runs.get(start++));
        }
        int end = runs.size() - (runs.size() - start) % threads;
        List<Wave> waves = new ArrayList<>(List.of(wide(runs.subList(0, start), threads),
                new Wave(runs.subList(start, end), threads, 1), wide(runs.subList(end, runs.size()), threads)));
        waves.removeIf(wave -> wave.runs().isEmpty());
        return waves;
    }

    /** A run can use no more threads than it has mixtures; only the paper's method is sure to have any. */
    private static Wave wide(List<Run> runs, int threads) {
        int width = runs.stream()
                .mapToInt(run -> run.method() == Method.PAPER ? run.setting().count(Axis.MIXTURE_COUNT) : 1).min()
                .orElse(1);
        int abreast = Math.max(1, Math.min(runs.size(), (threads + width - 1) / width));
        return new Wave(runs, abreast, threads / abreast);
    }

    void run() {
        for (Wave wave : waves(sweep, Parallel.threads(hardware.threads()))) {
            Hardware share = new Hardware(hardware.backend(), wave.threads());
            Parallel.map(wave.runs().size(), wave.abreast(), i -> execute(wave.runs().get(i), share));
        }
    }

    /** Whether the run finished. The first failure is thrown; the runs beside it stop quietly. */
    private boolean execute(Run run, Hardware share) {
        try {
            Progress own = new Share(sweep.cost(run));
            Result result = experiment(run, share, own);
            synchronized (this) {
                consumer.accept(result);
            }
            own.show(1);
            return true;
        } catch (RuntimeException | Error e) {
            if (failed && e instanceof CancellationException) {
                return false;
            }
            failed = true;
            throw e;
        }
    }

    private Result experiment(Run run, Hardware share, Progress own) {
        try {
            own.checkCancelled();
            return new Experiment(run, share).run(sweep.kernel(), own);
        } catch (BadInputException e) {
            throw e.at("The run with " + run.setting());
        }
    }

    /** One run's part of the whole, which only grows. */
    private final class Share implements Progress {
        private final double cost;
        private double reached;

        Share(double cost) {
            this.cost = cost;
        }

        @Override
        public void show(double fraction) {
            synchronized (Scheduler.this) {
                if (fraction > reached) {
                    done += (fraction - reached) * cost;
                    reached = fraction;
                    progress.show(Math.min(1, done / total));
                }
            }
        }

        @Override
        public void checkCancelled() {
            if (failed) {
                throw new CancellationException();
            }
            progress.checkCancelled();
        }
    }
}
