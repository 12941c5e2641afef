package org.ldam.knime.node.relaxation;

import java.util.List;
import java.util.stream.IntStream;
import org.ldam.knime.support.Execution;
import org.ldam.knime.table.Columns;
import org.ldam.knime.table.Meaning;
import org.ldam.knime.table.PatternRows;
import org.ldam.knime.table.Rows;
import org.ldam.mixtures.Mixture;
import org.ldam.patterns.Orientation;

/** The table of mixtures, turned round if it came with a mixture in each column. */
record MixtureRows(List<Mixture> mixtures, List<String> keys, Meaning meaning) {
    static MixtureRows read(Execution execution, int port, String column, int length) {
        PatternRows rows = execution.patterns(port, column, "mixtures").required();
        if (rows.meaning().length() != length) {
            Orientation.Oriented turned = Orientation.fit(rows.patterns(), length, "mixtures");
            execution.warn(turned.notes());
            return new MixtureRows(Mixture.numbered(turned.rows()),
                    IntStream.range(0, turned.rows().size()).mapToObj(m -> "Row" + m).toList(), Meaning.UNKNOWN);
        }
        List<Mixture> mixtures = Rows.wholeNumbers(execution.table(port), Columns.MIXTURE_ID, execution.progress(0, 0))
                .map(ids -> IntStream.range(0, ids.size())
                        .mapToObj(m -> new Mixture(ids.get(m), rows.patterns().get(m))).toList())
                .orElseGet(() -> Mixture.numbered(rows.patterns()));
        return new MixtureRows(mixtures, rows.keys(), rows.meaning());
    }
}
