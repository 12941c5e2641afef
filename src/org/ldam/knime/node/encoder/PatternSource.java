package org.ldam.knime.node.encoder;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.knime.core.data.DataRow;
import org.ldam.knime.table.Meaning;
import org.ldam.patterns.Pattern;

/** One way to read a pattern from a row. It serves one pass over one table. */
interface PatternSource {
    /** The indices of the columns that it reads. */
    Set<Integer> columns();

    /** What the entries stand for, as far as the spec and the rows read so far tell. */
    Meaning meaning();

    /** Nothing if the row is to be skipped. */
    Optional<Pattern> read(DataRow row);

    /** How the rows were read. */
    List<String> notes();

    /** What the user may not have meant. */
    List<String> warnings();
}
