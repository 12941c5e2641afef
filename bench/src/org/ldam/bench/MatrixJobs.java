package org.ldam.bench;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.ldam.core.Parameter;
import org.ldam.core.Progress;
import org.ldam.io.Coding;
import org.ldam.io.PatternFile;
import org.ldam.joint.Factorization;
import org.ldam.joint.Factorizer;
import org.ldam.kernel.KernelKind;
import org.ldam.kernel.KernelMatrix;
import org.ldam.patterns.Pattern;
import org.ldam.patterns.RandomPatterns;
import org.ldam.score.Scorer;

/** What starts from a matrix or a file: reading, factoring and the joint search. Each is timed cold. */
final class MatrixJobs {
    private MatrixJobs() {
    }

    static List<Job> all() {
        List<Job> jobs = new ArrayList<>();
        for (int length : new int[] {2000, 10_000, 20_000}) {
            jobs.add(new Job("factor N=" + length + " K=50", false, "3g", () -> {
                KernelMatrix matrix = matrix(RandomPatterns.rademacher(50, length, 1));
                return Job.format("%.2f s", Job.once(() -> matrix.toKernel(KernelKind.HEBBIAN, Progress.NONE)));
            }));
        }
        for (int rows : new int[] {10_000, 100_000}) {
            jobs.add(new Job("read records=" + rows + " N=1000", false, "128m", () -> read(rows)));
        }
        for (int count : new int[] {100, 130, 150, 200}) {
            jobs.add(new Job("joint N=2000 K=" + count, false, "1g", () -> joint(count, count <= 130 ? 10 : 1)));
        }
        return jobs;
    }

    private static KernelMatrix matrix(List<Pattern> patterns) {
        int length = patterns.get(0).length();
        List<Pattern> columns = IntStream.range(0, length)
                .mapToObj(i -> Pattern.of(patterns.size(), k -> patterns.get(k).isSet(i))).toList();
        KernelMatrix matrix = new KernelMatrix(length);
        columns.forEach(one -> matrix.addRow(columns.stream().mapToDouble(other -> (double) one.dot(other) / length)
                .toArray()));
        return matrix;
    }

    private static String read(int rows) {
        try {
            Path file = Files.createTempFile("records", ".csv");
            PatternFile.write(file, RandomPatterns.rademacher(rows, 1000, 1));
            double seconds = Job.once(() -> PatternFile.read(file, Coding.AUTO, Progress.NONE));
            long megabytes = Files.size(file) / 1_000_000;
            Files.delete(file);
            return Job.format("%.2f s for %d MB", seconds, megabytes);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** On all cores, with the default budget, and with the time to factor the matrix. */
    private static String joint(int count, int runs) {
        List<String> times = new ArrayList<>();
        for (int seed = 9001; seed < 9001 + runs; seed++) {
            List<Pattern> patterns = RandomPatterns.rademacher(count, 2000, seed);
            KernelMatrix matrix = matrix(patterns);
            long start = System.nanoTime();
            Factorization result = new Factorizer(Parameter.STEP_BUDGET.defaultInt(), seed).run(
                    matrix.toKernel(KernelKind.HEBBIAN, Progress.NONE).kernel(), List.of(), 0, Progress.NONE);
            double seconds = (System.nanoTime() - start) / 1e9;
            boolean exact = result.certified()
                    && Scorer.of(patterns).score(result.patterns(), List.of(), List.of(), Progress.NONE)
                            .exact() == count;
            times.add(Job.format(exact ? "%.1f" : "(failed after %.1f)", seconds));
        }
        return String.join(" ", times) + " s";
    }
}
