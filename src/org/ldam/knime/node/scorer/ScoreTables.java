package org.ldam.knime.node.scorer;

import java.util.List;
import org.knime.core.data.DataRow;
import org.knime.core.data.DataTableSpec;
import org.ldam.knime.table.Columns;
import org.ldam.knime.table.TableWriter;
import org.ldam.score.Confusion;
import org.ldam.score.Match;
import org.ldam.score.Score;

/** The three output tables of the scorer. */
final class ScoreTables {
    private ScoreTables() {
    }

    static DataTableSpec matchSpec(DataTableSpec kept) {
        return Columns.append(kept, Columns.text("Best pattern"), Columns.number("Overlap"), Columns.number("Quality"),
                Columns.whole("Wrong bits"), Columns.flag("Spurious"));
    }

    static void writeMatches(Score score, List<DataRow> kept, List<String> truthKeys, TableWriter table) {
        for (int c = 0; c < kept.size(); c++) {
            Match match = score.matches().get(c);
            table.extend(kept.get(c), truthKeys.get(match.pattern()), match.overlap(), match.quality(),
                    match.wrongBits(), score.isSpurious(match));
        }
    }

    static DataTableSpec summarySpec() {
        return new DataTableSpec(Columns.whole("Patterns"), Columns.whole("Kept"), Columns.whole("Recovered"),
                Columns.whole("Exact"), Columns.whole("Spurious"), Columns.number("Found"), Columns.number("Quality"));
    }

    static void writeSummary(Score score, TableWriter table) {
        table.add(score.patterns(), score.kept(), score.recovered(), score.exact(), score.spurious(), score.found(),
                score.quality());
    }

    static DataTableSpec confusionSpec() {
        return new DataTableSpec(Columns.text("Verdict"), Columns.whole("Patterns"), Columns.whole("Spurious"),
                Columns.number("Share of patterns"), Columns.number("Share of spurious"));
    }

    static void writeConfusion(Confusion confusion, TableWriter table) {
        table.add("Accepted", confusion.truePositives(), confusion.falsePositives(), confusion.acceptedRow()[0],
                confusion.acceptedRow()[1]);
        table.add("Rejected", confusion.falseNegatives(), confusion.trueNegatives(), confusion.rejectedRow()[0],
                confusion.rejectedRow()[1]);
    }
}
