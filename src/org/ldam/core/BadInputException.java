package org.ldam.core;

import java.util.Locale;

/** A fault that the user can mend. Its message is one line that names the cause and what to change. */
public final class BadInputException extends IllegalArgumentException {
    private static final long serialVersionUID = 1L;

    public BadInputException(String message) {
        super(message);
    }

    public BadInputException(String message, Throwable cause) {
        super(message, cause);
    }

    /** Formats the message alike in every locale. */
    public static BadInputException of(String format, Object... arguments) {
        return new BadInputException(String.format(Locale.ROOT, format, arguments));
    }

    /** The same fault, with the file or row where it lies put in front. */
    public BadInputException at(Object place) {
        return new BadInputException(place + ": " + getMessage(), this);
    }

    /** The message, which is never absent. */
    public String reason() {
        return String.valueOf(getMessage());
    }
}
