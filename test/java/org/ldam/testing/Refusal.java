package org.ldam.testing;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertThrows;
import static org.junit.Assert.assertTrue;

import java.util.List;
import org.junit.function.ThrowingRunnable;
import org.ldam.core.BadInputException;

/** Checks on what the user is told. */
public final class Refusal {
    private Refusal() {
    }

    /** The action must refuse its input, in one line that holds each phrase. */
    public static void assertRefused(ThrowingRunnable action, String... phrases) {
        String message = assertThrows(BadInputException.class, action).reason();
        assertEquals(message, 1, message.lines().count());
        for (String phrase : phrases) {
            assertTrue(message + " lacks: " + phrase, message.contains(phrase));
        }
    }

    /** Each phrase must be in one of the notes. */
    public static void assertNoted(List<String> notes, String... phrases) {
        for (String phrase : phrases) {
            assertTrue(notes + " lacks: " + phrase, notes.stream().anyMatch(note -> note.contains(phrase)));
        }
    }
}
