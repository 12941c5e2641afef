package org.ldam.bench;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.ldam.core.Progress;
import org.ldam.dynamics.BackendChoice;
import org.ldam.dynamics.Hardware;
import org.ldam.dynamics.Model;
import org.ldam.dynamics.Readout;
import org.ldam.dynamics.Relaxation;
import org.ldam.dynamics.Schedule;
import org.ldam.dynamics.Tracing;
import org.ldam.kernel.Dreaming;
import org.ldam.kernel.Kernel;
import org.ldam.mixtures.Mixer;
import org.ldam.mixtures.Mixture;
import org.ldam.patterns.RandomPatterns;

/** Whole relaxations, from the kernel and the mixtures to the candidates. */
final class RelaxationJobs {
    private static final Size PAPER = new Size(2000, 50, 10, 50, 500);
    /** In a short run, the compiler's own threads take a large share of the second core. */
    private static final Size LONGER = new Size(2000, 50, 10, 50, 1500);
    private static final List<Size> OTHERS = List.of(new Size(2000, 50, 3, 50, 500), new Size(2000, 50, 1, 50, 1500),
            new Size(20_000, 50, 10, 2, 500), new Size(2000, 500, 10, 2, 500), new Size(20_000, 500, 10, 1, 200));

    private RelaxationJobs() {
    }

    private record Size(int length, int rank, int layers, int mixtures, int sweeps) {
    }

    static List<Job> all() {
        List<Job> jobs = new ArrayList<>();
        for (boolean dreamed : new boolean[] {false, true}) {
            for (boolean vector : new boolean[] {true, false}) {
                Case paper = new Case(PAPER, dreamed, vector);
                jobs.add(paper.job("relax", paper::time));
                jobs.add(paper.job("threads", new Case(LONGER, dreamed, vector)::gain));
                OTHERS.stream().map(size -> new Case(size, dreamed, vector))
                        .forEach(other -> jobs.add(other.job("scale", other::time)));
            }
        }
        return jobs;
    }

    private record Case(Size size, boolean dreamed, boolean vector) {
        Job job(String group, Supplier<String> measure) {
            return new Job(Job.format("%s %s %s N=%d K=%d L=%d", group, dreamed ? "dreamed" : "hebbian",
                    vector ? "vector" : "plain", size.length(), size.rank(), size.layers()), vector, "1g", measure);
        }

        String time() {
            Runnable run = onThreads(1);
            double[] seconds = Job.sevenSorted(() -> Job.once(run));
            double billions = 1e-9 * size.length() * size.layers() * size.mixtures() * size.sweeps();
            return Job.format("%.2f ns for a spin update (median %.2f)", seconds[0] / billions, seconds[3] / billions);
        }

        /** One thread and two take turns, so that a change in the host's load meets both. */
        String gain() {
            Runnable one = onThreads(1);
            Runnable two = onThreads(2);
            return Job.format("%.2f times as fast on two threads (median)",
                    Job.sevenSorted(() -> Job.once(one) / Job.once(two))[3]);
        }

        private Runnable onThreads(int threads) {
            Kernel hebbian = Kernel.hebbian(RandomPatterns.rademacher(size.rank(), size.length(), 1));
            Kernel kernel = dreamed ? Dreaming.exact(hebbian, Progress.NONE).kernel() : hebbian;
            List<Mixture> mixtures = Mixer.gaussian(hebbian, Progress.NONE).first(size.mixtures(), 1, Progress.NONE);
            Relaxation relaxation = new Relaxation(Model.PAPER.withLayers(size.layers()), Schedule.fixed(size.sweeps()),
                    Readout.LAST_STATE, Tracing.NONE, 1);
            Hardware hardware = new Hardware(vector ? BackendChoice.VECTOR : BackendChoice.PLAIN, threads);
            return () -> relaxation.run(kernel, mixtures, hardware, Progress.NONE);
        }
    }
}
