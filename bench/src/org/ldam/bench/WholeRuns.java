package org.ldam.bench;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Times each job in a Java process of its own, so that no job warms or confuses the compiler for another. */
public final class WholeRuns {
    private static final String JOB = "ldam.job";

    private WholeRuns() {
    }

    public static void main(String[] words) throws IOException, InterruptedException {
        List<Job> jobs = Stream.of(RelaxationJobs.all(), MatrixJobs.all()).flatMap(List::stream).toList();
        Integer chosen = Integer.getInteger(JOB);
        if (chosen != null) {
            System.out.println(jobs.get(chosen).measure().get());
            return;
        }
        for (int index = 0; index < jobs.size(); index++) {
            Job job = jobs.get(index);
            if (List.of(job.name().split(" ")).containsAll(List.of(words))) {
                System.out.printf("%-62s %s%n", job.name(), run(job, index));
            }
        }
    }

    private static String run(Job job, int index) throws IOException, InterruptedException {
        List<String> command = new ArrayList<>(List.of(Path.of(System.getProperty("java.home"), "bin", "java")
                .toString(),
                "-Xmx" + job.heap(), "-D" + JOB + "=" + index, "-cp", System.getProperty("java.class.path")));
        if (job.vector()) {
            command.add("--add-modules=jdk.incubator.vector");
        }
        command.add(WholeRuns.class.getName());
        Process process = new ProcessBuilder(command).redirectErrorStream(true).start();
        String said = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        if (process.waitFor() != 0) {
            throw new IllegalStateException(job.name() + " failed: " + said);
        }
        return said.lines().filter(line -> !line.startsWith("WARNING")).collect(Collectors.joining(" "));
    }
}
