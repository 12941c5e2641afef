package org.ldam.cli;

import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import org.ldam.core.Progress;
import picocli.CommandLine.Model.CommandSpec;

/** Results go to standard output; progress, notes and warnings to standard error. */
final class Terminal {
    private final PrintWriter out;
    private final PrintWriter err;
    private final List<String> held = new ArrayList<>();

    Terminal(CommandSpec command) {
        out = command.commandLine().getOut();
        err = command.commandLine().getErr();
    }

    /** A file's or a row's name may hold line breaks and escape sequences. */
    static String oneLine(String text) {
        return text.replaceAll("\\p{Cc}+", " ");
    }

    void result(String format, Object... arguments) {
        release();
        out.println(oneLine(String.format(Locale.ROOT, format, arguments)));
    }

    void notes(List<String> notes) {
        hold(notes);
        release();
    }

    void warnings(List<String> warnings) {
        holdWarnings(warnings);
        release();
    }

    /** Keeps notes back until the run is under way, so that a refusal is the only line that it prints. */
    void hold(List<String> notes) {
        held.addAll(notes);
    }

    void holdWarnings(List<String> warnings) {
        hold(warnings.stream().map("Warning: "::concat).toList());
    }

    private void release() {
        held.forEach(note -> err.println(oneLine(note)));
        held.clear();
    }

    /** Runs the work under a progress line. */
    <T> T withProgress(String label, Function<Progress, T> work) {
        try (ProgressLine line = new ProgressLine(label, err, this::release)) {
            return work.apply(line);
        }
    }
}
