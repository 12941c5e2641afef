package org.ldam.candidates;

import java.util.List;
import org.ldam.patterns.Pattern;

/** The verdict on every candidate, from the best score down. */
public record Filtered(List<Verdict> verdicts) {
    public Filtered {
        verdicts = List.copyOf(verdicts);
    }

    public List<Pattern> kept() {
        return with(Verdict.Fate.KEPT);
    }

    public List<Pattern> with(Verdict.Fate fate) {
        return verdicts.stream().filter(verdict -> verdict.fate() == fate).map(Verdict::pattern).toList();
    }
}
