package org.ldam.knime.support;

import java.util.concurrent.CancellationException;
import org.knime.core.node.CanceledExecutionException;
import org.knime.core.node.ExecutionMonitor;
import org.ldam.core.Progress;

/** KNIME's progress bar and cancel button. */
record MonitorProgress(ExecutionMonitor monitor) implements Progress {
    @Override
    public void show(double fraction) {
        monitor.setProgress(fraction);
    }

    @Override
    public void checkCancelled() {
        try {
            monitor.checkCanceled();
        } catch (CanceledExecutionException e) {
            throw new CancellationException();
        }
    }
}
