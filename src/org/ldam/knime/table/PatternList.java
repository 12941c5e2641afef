package org.ldam.knime.table;

import java.util.List;
import java.util.stream.IntStream;
import org.knime.core.data.DataColumnSpec;
import org.knime.core.data.DataTableSpec;
import org.ldam.patterns.Pattern;
import org.ldam.view.Gallery;

/** A table of patterns that a node made or found: an ID and a pattern a row, and perhaps more columns. */
public final class PatternList {
    private PatternList() {
    }

    public static DataTableSpec spec(Meaning meaning, DataColumnSpec... more) {
        return Columns.join(List.of(Columns.whole(Columns.PATTERN_ID), meaning.column()), List.of(more));
    }

    /** The patterns as a view takes them, under the keys that their rows have. */
    public static Gallery.Table named(String name, List<Pattern> patterns, Meaning meaning) {
        return new Gallery.Table(name, IntStream.range(0, patterns.size()).mapToObj(id -> "Row" + id).toList(),
                patterns, meaning.shape());
    }
}
