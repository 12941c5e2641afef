package org.ldam.io;

import java.util.List;
import java.util.Optional;
import org.ldam.patterns.Pattern;
import org.ldam.patterns.Shape;

/**
 * The patterns of a file.
 *
 * @param rowNames one for each row, or none if the file has none; they may repeat or be empty
 * @param columnNames likewise, for the columns
 * @param shape the size of the images, if the patterns came as images
 * @param notes how the file was read, in sentences for the user
 */
public record PatternTable(List<Pattern> rows, List<String> rowNames, List<String> columnNames, Optional<Shape> shape,
        List<String> notes) {
    public PatternTable {
        rows = List.copyOf(rows);
        rowNames = List.copyOf(rowNames);
        columnNames = List.copyOf(columnNames);
        notes = List.copyOf(notes);
    }
}
