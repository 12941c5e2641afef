package org.ldam.dynamics;

import java.util.List;
import org.ldam.patterns.Pattern;

/**
 * The result of a relaxation.
 *
 * @param outcomes in the order of the mixtures
 * @param backend a sentence for the log: which back end ran, and why no faster one did
 * @param notices for standard error or the log, but no fault of this run: that the computer has no GPU to use. Only
 *        one relaxation of a process says so.
 */
public record Relaxed(List<Outcome> outcomes, String backend, List<String> warnings, List<String> notices) {
    public Relaxed {
        outcomes = List.copyOf(outcomes);
        warnings = List.copyOf(warnings);
        notices = List.copyOf(notices);
    }

    /** Mixture by mixture, and layer by layer within each. */
    public List<Pattern> candidates() {
        return outcomes.stream().flatMap(outcome -> outcome.candidates().stream()).toList();
    }
}
