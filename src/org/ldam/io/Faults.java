package org.ldam.io;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import org.ldam.core.BadInputException;

/** Words the faults of files, each in one line. */
final class Faults {
    private static final int LONGEST_QUOTE = 40;

    private Faults() {
    }

    static BadInputException unreadable(Path file, IOException cause) {
        String reason = cause instanceof NoSuchFileException ? "There is no such file. Check the path."
                : "The file cannot be read: " + reason(cause) + ".";
        return at(file, new BadInputException(reason, cause));
    }

    static BadInputException unwritable(Path file, IOException cause) {
        return at(file, new BadInputException("The file cannot be written: " + reason(cause) + ".", cause));
    }

    static BadInputException at(Path file, BadInputException fault) {
        return fault.at(oneLine(file.toString()));
    }

    /** Text from a file, shortened and in quotation marks. */
    static String quote(String text) {
        return '"' + oneLine(text.length() > LONGEST_QUOTE ? text.substring(0, LONGEST_QUOTE) + "…" : text) + '"';
    }

    /** Line breaks would split a message, and other control characters could drive a terminal. */
    static String oneLine(String text) {
        return text.replaceAll("[\\p{Cc}\\p{Cf}\\p{Zl}\\p{Zp}]", "?");
    }

    private static String reason(IOException cause) {
        if (cause instanceof AccessDeniedException) {
            return "permission is denied";
        }
        String reason = cause instanceof FileSystemException system ? system.getReason() : cause.getMessage();
        return oneLine(reason == null ? cause.getClass().getSimpleName() : reason);
    }
}
