package org.ldam.cli;

import java.io.PrintWriter;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import org.ldam.core.Progress;
import picocli.CommandLine.Model.CommandSpec;

/** Results go to standard output; progress, notes and warnings to standard error. */
final class Terminal {
    private final PrintWriter out;
    private final PrintWriter err;

    Terminal(CommandSpec command) {
        out = command.commandLine().getOut();
        err = command.commandLine().getErr();
    }

    /** A file's or a row's name may hold line breaks and escape sequences. */
    static String oneLine(String text) {
        return text.replaceAll("\\p{Cc}+", " ");
    }

    void result(String format, Object... arguments) {
        out.println(oneLine(String.format(Locale.ROOT, format, arguments)));
    }

    void notes(List<String> notes) {
        notes.forEach(note -> err.println(oneLine(note)));
    }

    void warnings(List<String> warnings) {
        warnings.forEach(warning -> err.println("Warning: " + oneLine(warning)));
    }

    /** Runs the work under a progress line. */
    <T> T withProgress(String label, Function<Progress, T> work) {
        try (ProgressLine line = new ProgressLine(label, err)) {
            return work.apply(line);
        }
    }
}
