package org.ldam.knime.table;

import java.util.ArrayList;
import java.util.List;
import org.knime.core.node.BufferedDataTable;
import org.ldam.core.Limits;
import org.ldam.core.Progress;
import org.ldam.patterns.Pattern;
import org.ldam.view.Gallery;

/** All the patterns of an input table, which have one length, and their row keys. */
public record PatternRows(List<Pattern> patterns, List<String> keys, Meaning meaning, String what) {
    public static PatternRows read(BufferedDataTable table, PatternColumn column, Progress progress) {
        List<Pattern> patterns = new ArrayList<>();
        List<String> keys = new ArrayList<>();
        Rows.each(table, progress, row -> {
            if (patterns.isEmpty()) {
                patterns.add(column.read(row));
                Limits.requirePatterns(table.size(), patterns.get(0).length());
            } else {
                patterns.add(column.read(row, patterns.get(0).length(), "the first row"));
            }
            keys.add(Rows.key(row));
        });
        return new PatternRows(patterns, keys,
                patterns.isEmpty() ? column.meaning() : column.meaning().fitted(patterns.get(0).length()),
                column.what());
    }

    /** The rows as a view takes them. */
    public Gallery.Table named(String name) {
        return new Gallery.Table(name, keys, patterns, meaning.shape());
    }

    /** Throws if the table is empty. */
    public PatternRows required() {
        Pattern.commonLength(patterns, what);
        return this;
    }
}
