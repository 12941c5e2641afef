package org.ldam.knime.support;

import java.util.Arrays;
import java.util.Optional;
import org.knime.core.node.port.PortObjectSpec;
import org.knime.node.DefaultModel.ConfigureInput;
import org.knime.node.DefaultModel.ConfigureOutput;

/** A node while it is configured. An output whose spec is not set is unknown until the node has run. */
public final class Setup extends Inputs {
    private final ConfigureOutput out;

    Setup(ConfigureInput in, ConfigureOutput out) {
        super(Arrays.stream(in.getInPortSpecs()).map(Optional::ofNullable).toList());
        this.out = out;
    }

    public void output(int port, PortObjectSpec spec) {
        out.setOutSpec(port, spec);
    }
}
