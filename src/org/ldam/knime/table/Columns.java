package org.ldam.knime.table;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.knime.core.data.DataColumnSpec;
import org.knime.core.data.DataColumnSpecCreator;
import org.knime.core.data.DataTableSpec;
import org.knime.core.data.DataType;
import org.knime.core.data.collection.ListCell;
import org.knime.core.data.def.BooleanCell;
import org.knime.core.data.def.DoubleCell;
import org.knime.core.data.def.IntCell;
import org.knime.core.data.def.StringCell;

/** Builds table specs. The names of columns are a promise to saved workflows. */
public final class Columns {
    public static final String PATTERN = "Pattern";
    public static final String PATTERN_ID = "Pattern ID";
    public static final String MIXTURE_ID = "Mixture ID";
    public static final String LAYER = "Layer";
    public static final String SCORE = "Score";
    public static final String REASON = "Reason";
    /** The two values of {@link #REASON}. */
    public static final String LOW_SCORE = "Low score";
    public static final String DUPLICATE = "Duplicate";

    private Columns() {
    }

    public static DataColumnSpec of(String name, DataType type) {
        return new DataColumnSpecCreator(name, type).createSpec();
    }

    public static DataColumnSpec whole(String name) {
        return of(name, IntCell.TYPE);
    }

    public static DataColumnSpec number(String name) {
        return of(name, DoubleCell.TYPE);
    }

    public static DataColumnSpec numbers(String name) {
        return of(name, ListCell.getCollectionType(DoubleCell.TYPE));
    }

    public static DataColumnSpec text(String name) {
        return of(name, StringCell.TYPE);
    }

    public static DataColumnSpec flag(String name) {
        return of(name, BooleanCell.TYPE);
    }

    /** The columns of one list and then of the other. A name that is taken gets a number, as in KNIME's own nodes. */
    public static DataTableSpec join(List<DataColumnSpec> first, List<DataColumnSpec> second) {
        Set<String> taken = new HashSet<>();
        return new DataTableSpec(Stream.concat(first.stream(), second.stream()).map(column -> {
            String name = column.getName();
            for (int copy = 1; !taken.add(name); copy++) {
                name = column.getName() + " (#" + copy + ")";
            }
            DataColumnSpecCreator renamed = new DataColumnSpecCreator(column);
            renamed.setName(name);
            return renamed.createSpec();
        }).toArray(DataColumnSpec[]::new));
    }

    public static DataTableSpec append(DataTableSpec spec, DataColumnSpec... more) {
        return join(spec.stream().toList(), List.of(more));
    }
}
