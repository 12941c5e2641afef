package org.ldam.cli;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.ServiceLoader;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.ldam.core.BadInputException;
import org.ldam.core.Progress;
import org.ldam.dynamics.Hardware;
import org.ldam.sweep.Result;
import org.ldam.sweep.Sweep;
import picocli.CommandLine.Option;

/** Runs a sweep here, or on Spark if its option says so. */
final class SweepRunner {
    private static final int MOST_WARNINGS = 5;

    @Option(names = "--spark", paramLabel = "MASTER", arity = "0..1", fallbackValue = "",
            description = "Run on Apache Spark, such as local[2] or spark://HOST:7077; under spark-submit, leave "
                    + "MASTER out. The rows are the same.")
    private @Nullable String master;

    private final Set<String> warnings = new LinkedHashSet<>();

    boolean onSpark() {
        return master != null;
    }

    /** Fails before any file is touched if Spark was asked for and is not there. */
    void check() {
        if (onSpark()) {
            cluster();
        }
    }

    void run(Sweep sweep, Hardware hardware, Progress progress, Consumer<Result> consumer) {
        Consumer<Result> noting = result -> {
            consumer.accept(result);
            result.warnings().stream().filter(warning -> warnings.size() < MOST_WARNINGS).forEach(warnings::add);
        };
        if (master == null) {
            sweep.run(hardware, progress, noting);
        } else if (!sweep.runs().isEmpty()) {
            cluster().run(master, sweep, hardware.backend(), progress, noting);
        }
    }

    /** The first few different ones that the runs gave. */
    List<String> warnings() {
        return List.copyOf(warnings);
    }

    private static Cluster cluster() {
        return ServiceLoader.load(Cluster.class).findFirst().orElseThrow(() -> new BadInputException(
                "This jar holds no Spark. Run the launcher, ldam, or give ldam-spark.jar to spark-submit."));
    }
}
