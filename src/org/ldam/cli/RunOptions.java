package org.ldam.cli;

import org.ldam.core.Parameter;
import org.ldam.dynamics.BackendChoice;
import org.ldam.dynamics.Hardware;
import picocli.CommandLine.Option;

/** The options of every command that computes. */
final class RunOptions {
    @Option(names = "--seed", paramLabel = "S", description = "Decides every random draw. Default: ${DEFAULT-VALUE}.")
    private long seed = Parameter.DEFAULT_SEED;

    @Option(names = "--threads", paramLabel = "N", description = "Default: 0, which is one for each core.")
    private int threads = Parameter.THREADS.defaultInt();

    @Option(names = "--backend", paramLabel = "auto|cuda|vector|plain",
            description = "What runs the sweeps. It changes the speed, never the result. Default: auto.")
    private BackendChoice backend = BackendChoice.AUTO;

    long seed() {
        return seed;
    }

    Hardware hardware() {
        return new Hardware(backend, threads);
    }
}
