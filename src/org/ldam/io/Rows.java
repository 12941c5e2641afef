package org.ldam.io;

import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import org.jspecify.annotations.Nullable;
import org.ldam.patterns.Shape;

/** The rows of numbers in a file, one at a time. NaN is an empty cell. */
interface Rows {
    /** The next row, or null after the last. The array is used again by the next call. */
    double @Nullable [] next() throws IOException;

    /** The number of rows, if the file states it. */
    OptionalLong count();

    /** The number of rows as far as the part of the file that has been read foretells it. */
    long expectedCount();

    /** The name of the last row, if the file names its rows. */
    Optional<String> rowName();

    /** The last row as a message names it, after the word "row". */
    String rowPlace();

    /** One for each column, or none. */
    List<String> columnNames();

    Optional<Shape> shape();

    /** What was skipped or assumed. Complete after the last row. */
    List<String> notes();
}
