package org.ldam.knime.support;

import java.util.List;
import java.util.Optional;
import org.knime.core.data.DataTableSpec;
import org.knime.core.node.port.PortObjectSpec;
import org.ldam.knime.port.KernelSpec;
import org.ldam.knime.table.PatternColumn;

/** The specs of a node's inputs, which both of its phases read alike. Ports count from 0. */
public abstract class Inputs {
    private final List<Optional<PortObjectSpec>> specs;

    Inputs(List<Optional<PortObjectSpec>> specs) {
        this.specs = specs;
    }

    public boolean isWired(int port) {
        return specs.get(port).isPresent();
    }

    public DataTableSpec tableSpec(int port) {
        return (DataTableSpec) specs.get(port).orElseThrow();
    }

    public KernelSpec kernelSpec(int port) {
        return (KernelSpec) specs.get(port).orElseThrow();
    }

    /** See {@link PatternColumn#find}. */
    public PatternColumn column(int port, String choice, String what) {
        return PatternColumn.find(tableSpec(port), choice, what);
    }
}
