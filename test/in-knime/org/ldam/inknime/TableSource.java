package org.ldam.inknime;

import java.util.List;
import org.knime.core.data.DataTableSpec;
import org.knime.node.DefaultNodeFactory;
import org.ldam.knime.support.Nodes;
import org.ldam.knime.support.Settings;

/** A node for tests, which puts out a table with cells of any type. */
final class TableSource extends DefaultNodeFactory {
    TableSource(DataTableSpec spec, List<? extends List<?>> rows) {
        super(Nodes.describe("Table Source", "A given table.", "A given table.")
                .ports(ports -> ports.addOutputTable("Table", "The table."))
                .model(Nodes.model(NoSettings.class, (settings, setup) -> setup.output(0, spec), (settings, execution)
                        -> execution.write(0, spec, table -> rows.forEach(row -> table.add(row.toArray()))))));
    }

    static final class NoSettings implements Settings {
    }
}
