package org.ldam.cli;

import java.nio.file.Path;
import java.util.List;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;
import org.ldam.core.BadInputException;
import org.ldam.io.Coding;
import org.ldam.io.KernelFile;
import org.ldam.io.PatternFile;
import org.ldam.io.PatternTable;
import org.ldam.io.TextLayout;
import org.ldam.kernel.Kernel;
import org.ldam.kernel.KernelKind;
import org.ldam.kernel.KernelMatrix;
import org.ldam.patterns.Orientation;
import org.ldam.patterns.Pattern;
import picocli.CommandLine.Option;

/** The options that say how to read input files, and the reading itself. */
final class ReadOptions {
    @Option(names = "--threshold", paramLabel = "X",
            description = "A value above X is +1. Needed unless the values are 1/-1, 0/1 or true/false.")
    private @Nullable Double threshold;

    @Option(names = "--missing", paramLabel = "fail|minus|plus|skip_row",
            description = "What a missing cell becomes. Default: fail.")
    private Coding.Missing missing = Coding.Missing.FAIL;

    @Option(names = "--header", paramLabel = "auto|yes|no", description = "Whether text files name their columns.")
    private TextLayout.Choice header = TextLayout.Choice.AUTO;

    @Option(names = "--row-names", paramLabel = "auto|yes|no", description = "Whether their first column names rows.")
    private TextLayout.Choice rowNames = TextLayout.Choice.AUTO;

    @Option(names = "--delimiter", paramLabel = "auto|comma|semicolon|tab|space",
            description = "What stands between their cells.")
    private TextLayout.Delimiter delimiter = TextLayout.Delimiter.AUTO;

    PatternTable patterns(Path file, Terminal terminal) {
        Coding coding = new Coding(threshold == null ? OptionalDouble.empty() : OptionalDouble.of(threshold), missing);
        PatternTable table = terminal.withProgress("Reading",
                progress -> PatternFile.read(file, coding, layout(), progress));
        terminal.hold(about(file, table.notes()));
        return table;
    }

    /** Rows that must be as long as the kernel, and may have been stored as columns. */
    List<Pattern> rowsOfLength(Path file, int length, String what, Terminal terminal) {
        List<Pattern> rows = patterns(file, terminal).rows();
        try {
            Orientation.Oriented oriented = Orientation.fit(rows, length, what);
            terminal.hold(about(file, oriented.notes()));
            return oriented.rows();
        } catch (BadInputException e) {
            throw e.at(file);
        }
    }

    Kernel kernel(Path file, KernelKind kind, Terminal terminal) {
        KernelMatrix.Factored factored = terminal.withProgress("Reading",
                progress -> KernelFile.read(file, kind, layout(), progress));
        terminal.hold(about(file, factored.notes()));
        return factored.kernel();
    }

    private TextLayout layout() {
        return new TextLayout(header, rowNames, delimiter);
    }

    private static List<String> about(Path file, List<String> notes) {
        return notes.stream().map(note -> file + ": " + note).toList();
    }
}
