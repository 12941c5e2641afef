package org.ldam.cli;

import java.util.function.Consumer;
import org.ldam.core.Progress;
import org.ldam.dynamics.BackendChoice;
import org.ldam.sweep.Result;
import org.ldam.sweep.Sweep;

/** Runs a sweep on other machines. The Spark module provides this service, so the command line needs no Spark. */
public interface Cluster {
    /**
     * Hands over each run's result once, and one at a time.
     *
     * @param master empty for the one that spark-submit was given
     */
    void run(String master, Sweep sweep, BackendChoice backend, Progress progress, Consumer<Result> consumer);
}
