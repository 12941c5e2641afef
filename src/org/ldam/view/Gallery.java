package org.ldam.view;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.TreeSet;
import java.util.stream.IntStream;
import org.ldam.core.BadInputException;
import org.ldam.core.Progress;
import org.ldam.patterns.Pattern;
import org.ldam.patterns.Shape;
import org.ldam.score.Match;

/** Patterns as pictures, each beside the true pattern that it is nearest to. */
public final class Gallery {
    private static final int MOST_ROWS = 10_000;
    /** For all the tables together: about 5 MB of JSON. */
    private static final long MOST_BITS = 32_000_000;

    private Gallery() {
    }

    /** Named patterns of one length. It may be empty. Without a shape, they are drawn as strips. */
    public record Table(String name, List<String> rowNames, List<Pattern> rows, Optional<Shape> shape) {
        public Table {
            rowNames = List.copyOf(rowNames);
            rows = List.copyOf(rows);
            if (rowNames.size() != rows.size()) {
                throw BadInputException.of("The table \"%s\" has %d rows but %d row names.", name, rows.size(),
                        rowNames.size());
            }
            if (!rows.isEmpty()) {
                requireShape(shape, Pattern.commonLength(rows, "table \"" + name + "\""));
            }
        }

        /** With the rows numbered from 1. */
        public static Table numbered(String name, List<Pattern> rows, Optional<Shape> shape) {
            return new Table(name, Words.numbered(rows.size()), rows, shape);
        }
    }

    static void requireShape(Optional<Shape> shape, int length) {
        if (shape.isPresent() && shape.get().length() != length) {
            throw BadInputException.of("An image of %d × %d pixels cannot show a pattern of length %d. Correct the "
                    + "width or the height.", shape.get().width(), shape.get().height(), length);
        }
    }

    static Panel panel(List<Table> tables, Progress progress) {
        String title = "Pattern gallery";
        if (tables.isEmpty()) {
            return Panels.text(title, List.of("There are no patterns to show."));
        }
        Table truth = tables.get(0);
        boolean compared = !truth.rows().isEmpty();
        TreeSet<Integer> trueRows = new TreeSet<>(IntStream.range(0, shown(truth, tables)).boxed().toList());
        List<Json> others = new ArrayList<>();
        for (int t = 1; t < tables.size(); t++) {
            Table table = tables.get(t);
            List<Integer> rows = IntStream.range(0, shown(table, tables)).boxed().toList();
            Json json = json(table, rows, compared ? table.shape().or(truth::shape) : table.shape());
            if (compared) {
                List<Match> matches = match(table, rows.size(), truth,
                        progress.part((t - 1.0) / (tables.size() - 1), t / (tables.size() - 1.0)));
                matches.forEach(match -> trueRows.add(match.pattern()));
                json.put("matches", matches.stream().map(Match::pattern).toList())
                        .put("negated", matches.stream().map(match -> match.overlap() < 0).toList())
                        .put("wrongBits", matches.stream().map(Match::wrongBits).toList());
            }
            others.add(json);
        }
        Optional<Shape> shape = tables.stream().flatMap(table -> table.shape().stream())
                .filter(one -> compared && one.length() == truth.rows().get(0).length()).findFirst();
        others.add(0, json(truth, List.copyOf(trueRows), shape));
        return Panel.of(title, List.of(Json.block("gallery").put("tables", others)));
    }

    private static int shown(Table table, List<Table> all) {
        if (table.rows().isEmpty()) {
            return 0;
        }
        long affordable = Math.max(1, MOST_BITS / all.size() / table.rows().get(0).length());
        return (int) Math.min(table.rows().size(), Math.min(MOST_ROWS, affordable));
    }

    private static List<Match> match(Table table, int count, Table truth, Progress progress) {
        Pattern.requireLength(table.rows(), "table \"" + table.name() + "\"", truth.rows().get(0).length(),
                "each row of \"" + truth.name() + "\"");
        return IntStream.range(0, count).mapToObj(row -> {
            progress.report((double) row / count);
            return Match.of(table.rows().get(row), truth.rows());
        }).toList();
    }

    private static Json json(Table table, List<Integer> rows, Optional<Shape> shape) {
        return new Json().put("name", table.name()).put("total", table.rows().size()).put("shape", shape)
                .put("length", rows.isEmpty() ? 0 : table.rows().get(0).length()).put("indices", rows)
                .put("names", rows.stream().map(table.rowNames()::get).toList())
                .put("rows", rows.stream().map(table.rows()::get).toList());
    }
}
