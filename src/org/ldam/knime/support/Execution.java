package org.ldam.knime.support;

import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import org.knime.core.data.DataRow;
import org.knime.core.data.DataTableSpec;
import org.knime.core.node.BufferedDataTable;
import org.knime.core.node.ExecutionContext;
import org.knime.core.node.NodeLogger;
import org.knime.core.node.port.PortObject;
import org.knime.node.DefaultModel.ExecuteInput;
import org.knime.node.DefaultModel.ExecuteOutput;
import org.ldam.core.Progress;
import org.ldam.kernel.Kernel;
import org.ldam.knime.port.KernelPortObject;
import org.ldam.knime.table.PanelTable;
import org.ldam.knime.table.PatternRows;
import org.ldam.knime.table.Rows;
import org.ldam.knime.table.TableWriter;
import org.ldam.view.Panel;

/** A node while it runs. */
public final class Execution extends Inputs {
    private static final NodeLogger LOG = NodeLogger.getLogger(Execution.class);

    private final PortObject[] inputs;
    private final ExecuteOutput out;
    private final ExecutionContext context;
    private final Progress progress;
    private final Set<String> warnings = new LinkedHashSet<>();

    Execution(ExecuteInput in, ExecuteOutput out) {
        super(Arrays.stream(in.getInPortObjects()).map(input -> Optional.ofNullable(input).map(PortObject::getSpec))
                .toList());
        this.out = out;
        inputs = in.getInPortObjects();
        context = in.getExecutionContext();
        progress = new MonitorProgress(context);
    }

    public Progress progress() {
        return progress;
    }

    /** The progress of a step that fills the bar from one share to another. */
    public Progress progress(double from, double to) {
        return progress.part(from, to);
    }

    public BufferedDataTable table(int port) {
        return (BufferedDataTable) inputs[port];
    }

    public Kernel kernel(int port) {
        return ((KernelPortObject) inputs[port]).kernel();
    }

    /** All the patterns of a table, which may be none. */
    public PatternRows patterns(int port, String choice, String what) {
        return PatternRows.read(table(port), column(port, choice, what), progress.part(0, 0));
    }

    /** Visits a table's rows one by one, without holding them. An empty table earns a warning. */
    public void eachRow(int port, Progress share, Consumer<DataRow> visitor) {
        if (table(port).size() == 0) {
            warn("The input table is empty, so the output is too. Supply at least one row.");
        }
        Rows.each(table(port), share, visitor);
    }

    /** Fills an output table. */
    public void write(int port, DataTableSpec spec, Consumer<TableWriter> rows) {
        out.setOutData(port, TableWriter.fill(context, spec, progress, rows));
    }

    public void output(int port, PortObject object) {
        out.setOutData(port, object);
    }

    /** Keeps the data of the node's view, which is saved with the workflow. */
    public void show(Panel panel) {
        out.setInternalData(new PortObject[] {PanelTable.of(panel, context)});
    }

    public void warn(String warning) {
        warnings.add(warning);
    }

    public void warn(List<String> more) {
        warnings.addAll(more);
    }

    public void log(List<String> notes) {
        notes.forEach(LOG::info);
    }

    /** For what concerns the machine and not this node, which gets no warning sign for it. */
    public void logWarnings(List<String> notices) {
        notices.forEach(LOG::warn);
    }

    void finish() {
        if (!warnings.isEmpty()) {
            out.setWarningMessage(String.join("\n", warnings));
        }
    }
}
