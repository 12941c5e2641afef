package org.ldam.io;

import java.util.EnumMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.ldam.core.BadInputException;
import org.ldam.io.Cells.Kind;

/** Watches the marks in a file's numbers, and refuses a file in which one could separate thousands. */
final class DecimalMarks {
    /** The first number of each kind, and where it stands. */
    private final Map<Kind, String> examples = new EnumMap<>(Kind.class);

    void see(Cells cells, int cell, long line) {
        Kind kind = cells.kind(cell);
        if (!examples.containsKey(kind) && (kind != Kind.WHOLE || !Outline.isSign(cells.value(cell)))) {
            examples.put(kind, Faults.quote(cells.text(cell)) + " in line " + line);
            String point = either(Kind.POINT, Kind.GROUPED_POINT);
            String comma = either(Kind.COMMA, Kind.GROUPED_COMMA);
            if (point != null && comma != null) {
                throw BadInputException.of("The file has both %s and %s. Write the numbers with one decimal mark, and "
                        + "with no mark between thousands.", point, comma);
            }
        }
    }

    /**
     * Checks the whole file. Semicolons go with decimal commas, and other delimiters with decimal points. The other
     * mark is in doubt if it always has three digits after it, and other numbers have no mark at all.
     */
    void finish(char delimiter) {
        String grouped = examples.get(delimiter == ';' ? Kind.GROUPED_POINT : Kind.GROUPED_COMMA);
        if (grouped != null && examples.containsKey(Kind.WHOLE) && either(Kind.POINT, Kind.COMMA) == null) {
            throw BadInputException.of("The mark in %s may separate decimals or thousands. Write the numbers with no "
                    + "mark between thousands, or all with the same number of decimals.", grouped);
        }
    }

    boolean sawCommas() {
        return either(Kind.COMMA, Kind.GROUPED_COMMA) != null;
    }

    private @Nullable String either(Kind one, Kind other) {
        return examples.containsKey(one) ? examples.get(one) : examples.get(other);
    }
}
