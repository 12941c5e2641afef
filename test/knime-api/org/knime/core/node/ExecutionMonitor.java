package org.knime.core.node;

public class ExecutionMonitor {
    public native void setProgress(double fraction);

    public native void checkCanceled() throws CanceledExecutionException;
}
