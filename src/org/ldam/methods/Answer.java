package org.ldam.methods;

import java.util.List;
import org.ldam.patterns.Pattern;

/** Patterns, and how far to trust them. */
record Answer(List<Pattern> patterns, Trust trust) {
    static final Answer NOTHING = new Answer(List.of(), Trust.NOTHING);
}
