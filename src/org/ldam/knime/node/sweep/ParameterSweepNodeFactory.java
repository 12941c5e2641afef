package org.ldam.knime.node.sweep;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import org.knime.core.data.DataColumnSpec;
import org.knime.core.data.DataTableSpec;
import org.knime.core.data.def.LongCell;
import org.knime.core.node.NodeFactory.NodeType;
import org.knime.node.DefaultNodeFactory;
import org.ldam.knime.port.KernelPortObject;
import org.ldam.knime.support.Execution;
import org.ldam.knime.support.Nodes;
import org.ldam.knime.support.Setup;
import org.ldam.knime.table.Columns;
import org.ldam.knime.table.Rows;
import org.ldam.knime.webui.NodeViews;
import org.ldam.methods.Method;
import org.ldam.reproduce.SweepCharts;
import org.ldam.sweep.Axis;
import org.ldam.sweep.Column;
import org.ldam.sweep.Result;
import org.ldam.sweep.Setting;
import org.ldam.sweep.Slice;
import org.ldam.sweep.Sweep;
import org.ldam.view.Panels;

public final class ParameterSweepNodeFactory extends DefaultNodeFactory {
    public ParameterSweepNodeFactory() {
        super(Nodes.describe("Parameter Sweep", "Runs a whole experiment for each row of a table of settings.", """
                <p>Each run draws random patterns, hides them in a kernel, recovers them and scores the result. The
                runs share all cores. The rows are the same as those of the command line's sweep.</p>
                <p>Name each column after a setting: %s. A setting with no column, or a missing cell, takes the paper's
                value. Giving examples, example-quality or batch-size mixes mini-batches of noisy examples.</p>
                <p>Connect a kernel to tune the relaxation for it, with no ground truth: the best setting is the one
                with the most distinct accepted patterns for its work, in kept-per-billion-updates.</p>"""
                .formatted(Arrays.stream(Axis.values()).map(Axis::flag).collect(Collectors.joining(", "))))
                .ports(ports -> ports
                        .addInputTable("Settings", "A setting a row.")
                        .addInputPort("Kernel", "Your own kernel, in place of random patterns.",
                                KernelPortObject.optionalType())
                        .addOutputTable("Results", "A row for each setting and repetition, with its seed."))
                .model(Nodes.model(ParameterSweepSettings.class, ParameterSweepNodeFactory::configure,
                        ParameterSweepNodeFactory::execute))
                .addView(NodeViews.of("Curves or heat maps of the share found, or of the yield on a given kernel."))
                .nodeType(NodeType.Learner).keywords("LDAM", "grid search", "phase diagram", "tuning"));
    }

    private static DataTableSpec spec(boolean onKernel) {
        return new DataTableSpec(Sweep.columns(onKernel).stream().map(column -> switch (column.type()) {
            case INT -> Columns.whole(column.name());
            case LONG -> Columns.of(column.name(), LongCell.TYPE);
            case DOUBLE -> Columns.number(column.name());
            case TEXT -> Columns.text(column.name());
        }).toArray(DataColumnSpec[]::new));
    }

    private static void configure(ParameterSweepSettings settings, Setup setup) {
        SettingsTable.of(setup.tableSpec(0), setup.isWired(1));
        setup.output(0, spec(setup.isWired(1)));
    }

    private static void execute(ParameterSweepSettings settings, Execution execution) {
        boolean onKernel = execution.isWired(1);
        List<Setting> rows = Rows.all(execution.table(0), execution.progress(0, 0)).stream()
                .map(SettingsTable.of(execution.tableSpec(0), onKernel)::read).toList();
        Method method = Method.valueOf(settings.method.name());
        Sweep sweep = onKernel ? Sweep.plan(execution.kernel(1), rows, method, settings.repetitions, settings.seed)
                : Sweep.plan(rows, method, settings.repetitions, settings.seed);
        List<Result> results = sweep.results(settings.backend.on(settings.threads), execution.progress());
        execution.warn(sweep.warnings());
        execution.warn(results.stream().flatMap(result -> result.warnings().stream()).distinct().limit(5).toList());
        List<Column> columns = sweep.columns();
        execution.write(0, spec(onKernel),
                table -> results.forEach(result -> table.add(columns.stream().map(result::value).toArray())));
        execution.show(Panels.group("Parameter Sweep",
                SweepCharts.of(new Slice(results), onKernel ? Column.KEPT_PER_BILLION : Column.FOUND)));
    }
}
