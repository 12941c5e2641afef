package org.ldam.spark;

import java.io.Serializable;
import java.util.concurrent.CancellationException;
import org.apache.spark.TaskContext;
import org.ldam.core.Progress;
import org.ldam.dynamics.BackendChoice;
import org.ldam.dynamics.Hardware;
import org.ldam.sweep.Result;
import org.ldam.sweep.Run;
import scala.collection.Iterator;
import scala.runtime.AbstractFunction2;

/** What an executor does with a partition, which holds one run. */
final class RunTask extends AbstractFunction2<TaskContext, Iterator<Run>, Result> implements Serializable {
    private static final long serialVersionUID = 1L;

    private final BackendChoice backend;

    RunTask(BackendChoice backend) {
        this.backend = backend;
    }

    @Override
    @SuppressWarnings("deprecation") // The successor of cpus() is missing from the Sparks that most clusters run.
    public Result apply(TaskContext task, Iterator<Run> partition) {
        return partition.next().execute(new Hardware(backend, task.cpus()), new Progress() {
            @Override
            public void show(double fraction) {
                // The driver counts finished runs only.
            }

            @Override
            public void checkCancelled() {
                if (task.isInterrupted()) {
                    throw new CancellationException();
                }
            }
        });
    }
}
