package org.ldam.methods;

import java.util.List;
import java.util.Optional;
import org.ldam.kernel.Kernel;
import org.ldam.patterns.Pattern;
import org.ldam.records.Estimate;

/**
 * What the {@link PatternFinder} found.
 *
 * @param scores each pattern's σ·Pσ/N, where P projects on the span of the kernel, given or estimated
 * @param report plain sentences: what was done, how many patterns were found, and how far to trust them
 * @param notices about the machine, as in {@link org.ldam.dynamics.Relaxed}
 * @param kernel the kernel that was given, or else the one that was estimated
 * @param estimate the records' spectrum, if it was worked out
 */
@SuppressWarnings("ArrayRecordComponent") // The scores are copied on the way in and out.
public record Finding(List<Pattern> patterns, double[] scores, Trust trust, List<String> report, List<String> warnings,
        List<String> notices, Optional<Kernel> kernel, Optional<Estimate> estimate) {
    public Finding {
        patterns = List.copyOf(patterns);
        scores = scores.clone();
        report = List.copyOf(report);
        warnings = List.copyOf(warnings);
        notices = List.copyOf(notices);
    }

    @Override
    public double[] scores() {
        return scores.clone();
    }
}
