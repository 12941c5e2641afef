package org.ldam.patterns;

import java.util.List;
import java.util.stream.IntStream;
import org.ldam.core.BadInputException;
import org.ldam.core.Limits;

/** Turns a table that holds a state in each column into one that holds a state in each row. */
public final class Orientation {
    /** The rows, and a note if they had to be transposed. */
    public record Oriented(List<Pattern> rows, List<String> notes) {
        public Oriented {
            rows = List.copyOf(rows);
            notes = List.copyOf(notes);
        }
    }

    private Orientation() {
    }

    /**
     * Rows of the given length. A square table fits either way, and is taken as it is, with a note.
     *
     * @param what the rows' name in a message, in the plural
     */
    public static Oriented fit(List<Pattern> rows, int length, String what) {
        int found = Pattern.commonLength(rows, what);
        if (found == length) {
            return new Oriented(rows, rows.size() != length || length == 1 ? List.of() : List.of("The " + what
                    + " form a square table, so each row was taken as one. Transpose it if they are its columns."));
        }
        if (rows.size() != length) {
            throw BadInputException.of("The %s have %d rows of length %d, but N is %d. Supply rows of length %d.",
                    what, rows.size(), found, length, length);
        }
        Limits.requirePatterns(found, length);
        List<Pattern> columns = IntStream.range(0, found)
                .mapToObj(j -> Pattern.of(length, i -> rows.get(i).isSet(j))).toList();
        return new Oriented(columns, List.of("The " + what + " came transposed, as " + length + " rows of length "
                + found + ". Each column was taken as one."));
    }
}
