package org.ldam.methods;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.ldam.backend.CpuBackend;
import org.ldam.core.BadInputException;
import org.ldam.core.Numbers;
import org.ldam.core.Parallel;
import org.ldam.core.Parameter;
import org.ldam.core.Progress;
import org.ldam.dynamics.BackendChoice;
import org.ldam.dynamics.Coupling;
import org.ldam.dynamics.Hardware;
import org.ldam.dynamics.Model;
import org.ldam.dynamics.Readout;
import org.ldam.dynamics.Relaxation;
import org.ldam.dynamics.Relaxed;
import org.ldam.dynamics.Schedule;
import org.ldam.dynamics.Tracing;
import org.ldam.kernel.Dreaming;
import org.ldam.kernel.Kernel;
import org.ldam.mixtures.Mixer;
import org.ldam.mixtures.Mixture;
import org.ldam.patterns.Pattern;
import org.ldam.patterns.RandomPatterns;

/**
 * The verdict on this computer's GPU: whether it gives the CPU's bits, and how fast.
 *
 * @param lines a report to print
 */
public record GpuCheck(List<String> lines, boolean passed) {
    private static final Model LINEAR = new Model(3, 2, 0.2, 0.1, Coupling.LINEAR);
    /** Awkward sizes and extreme settings for both ways of launching, then three runs long enough to time. */
    static final List<Trial> TRIALS = List.of(
            new Trial(1, 1, Model.PAPER.withLayers(1), 3, 50),
            new Trial(63, 9, LINEAR, 3, 50),
            new Trial(65, 130, Model.PAPER.withLayers(11), 3, 50),
            new Trial(2001, 9, new Model(3, Double.POSITIVE_INFINITY, 0.2, 0, Coupling.SQUARED), 3, 50),
            new Trial(2001, 9, new Model(3, 1e-9, 1e6, 1e6, Coupling.LINEAR), 3, 50),
            // Here the layers cancel but for rounding, so a fused multiply-add would show.
            new Trial(300, 9, new Model(11, Double.POSITIVE_INFINITY, 0.1, 0, Coupling.LINEAR), 3, 5),
            new Trial(2001, 130, Model.PAPER.withLayers(25), 3, 50),
            new Trial(300, 9, LINEAR, 1000, 50),
            new Trial(2000, 50, Model.PAPER, 50, 5000),
            new Trial(2000, 50, Model.PAPER.withLayers(3), 500, 1000),
            new Trial(20_000, 500, Model.PAPER, 10, 200));
    private static final String ROW = "%-8s %6s %4s %3s %5s %6s  %-36s %-9s %8s %8s %8s";

    /** One size, which runs on its Hebbian kernel and on the dreamed one. */
    record Trial(int length, int rank, Model model, int mixtures, int sweeps) {
    }

    public GpuCheck {
        lines = List.copyOf(lines);
    }

    /**
     * Fails, with the reason in its last line, where CUDA cannot run.
     *
     * @param threads of the CPU, 0 for one on each core
     */
    public static GpuCheck run(int threads, Progress progress) {
        return run(TRIALS, threads, progress);
    }

    static GpuCheck run(List<Trial> trials, int threads, Progress progress) {
        Hardware gpu = new Hardware(BackendChoice.CUDA, threads);
        Hardware cpu = new Hardware(CpuBackend.vectorObstacle().isEmpty() ? BackendChoice.VECTOR : BackendChoice.PLAIN,
                threads);
        List<String> lines = new ArrayList<>();
        int differing = 0;
        try {
            // The first run starts the driver, which should not count as a trial's time.
            Run first = Run.all(trials.get(0), Progress.NONE).get(0);
            lines.add("GPU: " + first.on(gpu, Progress.NONE).relaxed().backend());
            lines.add("CPU: " + first.on(cpu, Progress.NONE).relaxed().backend() + " Threads: "
                    + Parallel.threads(threads) + ".");
            lines.add(String.format(Locale.ROOT, ROW, "kernel", "N", "K", "L", "m", "sweeps", "model, beta, lambda, H",
                    "bits", "GPU s", "CPU s", "CPU/GPU"));
            for (int t = 0; t < trials.size(); t++) {
                Progress part = progress.part((double) t / trials.size(), (t + 1.0) / trials.size());
                List<Run> runs = Run.all(trials.get(t), part.part(0, 0.2));
                for (int r = 0; r < runs.size(); r++) {
                    Progress share = part.part(0.2 + 0.4 * r, 0.6 + 0.4 * r);
                    Timed onGpu = runs.get(r).on(gpu, share.part(0, 0.2));
                    Timed onCpu = runs.get(r).on(cpu, share.part(0.2, 1));
                    boolean same = onGpu.relaxed().outcomes().equals(onCpu.relaxed().outcomes());
                    differing += same ? 0 : 1;
                    lines.add(row(trials.get(t), runs.get(r).kernel(), same, onGpu.seconds(), onCpu.seconds()));
                }
            }
        } catch (BadInputException e) {
            lines.add("FAILED. " + e.reason());
            return new GpuCheck(lines, false);
        }
        lines.add(differing == 0 ? "PASSED. The cuda back end gave the CPU's bits in every run."
                : "FAILED. Runs with other bits than the CPU's: " + differing + ". Choose the vector or plain back end "
                        + "on this computer, and report this table.");
        return new GpuCheck(lines, differing == 0);
    }

    private static String row(Trial trial, Kernel kernel, boolean same, double gpuSeconds, double cpuSeconds) {
        Model model = trial.model();
        String settings = String.join(", ", model.coupling().name().toLowerCase(Locale.ROOT),
                Numbers.text(model.beta()), Numbers.text(model.lambda()), Numbers.text(model.field()));
        return String.format(Locale.ROOT, ROW, kernel.kind().name().toLowerCase(Locale.ROOT), trial.length(),
                trial.rank(), model.layers(), trial.mixtures(), trial.sweeps(), settings, same ? "same" : "DIFFERENT",
                decimal(gpuSeconds), decimal(cpuSeconds), decimal(cpuSeconds / gpuSeconds));
    }

    private static String decimal(double value) {
        return String.format(Locale.ROOT, "%.3f", value);
    }

    private record Timed(Relaxed relaxed, double seconds) {
    }

    private record Run(Relaxation relaxation, Kernel kernel, List<Mixture> mixtures) {
        /** A chain can forget a wrong bit, so states along the way are compared too. */
        private static final int SNAPSHOTS = 10;

        static List<Run> all(Trial trial, Progress progress) {
            long seed = Parameter.DEFAULT_SEED;
            List<Pattern> patterns = RandomPatterns.rademacher(trial.rank(), trial.length(), seed);
            List<Mixture> mixtures = Mixer.gaussian(patterns).first(trial.mixtures(), seed, progress.part(0, 0.5));
            Relaxation relaxation = new Relaxation(trial.model(), Schedule.fixed(trial.sweeps()), Readout.LAST_STATE,
                    new Tracing(trial.mixtures(), Math.max(1, trial.sweeps() / SNAPSHOTS)), seed);
            Kernel hebbian = Kernel.hebbian(patterns);
            return List.of(new Run(relaxation, hebbian, mixtures),
                    new Run(relaxation, Dreaming.exact(hebbian, progress.part(0.5, 1)).kernel(), mixtures));
        }

        Timed on(Hardware hardware, Progress progress) {
            long start = System.nanoTime();
            Relaxed relaxed = relaxation.run(kernel, mixtures, hardware, progress);
            return new Timed(relaxed, (System.nanoTime() - start) / 1e9);
        }
    }
}
