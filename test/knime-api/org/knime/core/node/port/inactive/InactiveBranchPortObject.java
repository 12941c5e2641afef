package org.knime.core.node.port.inactive;

import javax.swing.JComponent;
import org.knime.core.node.port.PortObject;
import org.knime.core.node.port.PortObjectSpec;

public final class InactiveBranchPortObject implements PortObject {
    public static final InactiveBranchPortObject INSTANCE = null;

    public native String getSummary();

    public native PortObjectSpec getSpec();

    public native JComponent[] getViews();
}
