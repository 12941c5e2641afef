package org.ldam.methods;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import org.ldam.core.Progress;
import org.ldam.dynamics.Relaxed;
import org.ldam.kernel.Kernel;
import org.ldam.kernel.Spectrum;
import org.ldam.patterns.Pattern;
import org.ldam.records.Estimate;

/** The report and the warnings of a finding, as they grow. */
final class Notes {
    /** Scores are rounded to this, so that exact patterns score 1. */
    private static final double SCORE_STEPS = 1e9;

    private final List<String> report = new ArrayList<>();
    private final Set<String> warnings = new LinkedHashSet<>();
    private final List<String> notices = new ArrayList<>();

    static String count(int number, String noun) {
        return number + " " + noun + (number == 1 ? "" : noun.endsWith("s") ? "es" : "s");
    }

    void say(String format, Object... arguments) {
        report.add(String.format(Locale.ROOT, format, arguments));
    }

    void warn(String format, Object... arguments) {
        warnings.add(String.format(Locale.ROOT, format, arguments));
    }

    void hear(Relaxed relaxed) {
        warnings.addAll(relaxed.warnings());
        notices.addAll(relaxed.notices());
    }

    void warnAll(List<String> more) {
        warnings.addAll(more);
    }

    Finding conclude(List<Pattern> patterns, Trust trust, Optional<Kernel> kernel, Optional<Estimate> estimate,
            Progress progress) {
        Trust verdict = patterns.isEmpty() ? Trust.NOTHING : trust;
        String found = count(patterns.size(), "pattern");
        report.add(switch (verdict) {
            case CERTIFIED -> "The result is " + found + ", certified.";
            case LIKELY -> "The result is " + found + ", likely to be right but not certified.";
            case DOUBTFUL -> "The result is " + found + ", and doubtful: read the warnings before using it.";
            case NOTHING -> "No pattern was found.";
        });
        double[] scores = new double[patterns.size()];
        for (int p = 0; p < scores.length; p++) {
            progress.checkCancelled();
            Spectrum projector = kernel.orElseThrow().spectrum(progress).projector();
            scores[p] = Math.rint(SCORE_STEPS * projector.score(patterns.get(p))) / SCORE_STEPS;
        }
        progress.report(1);
        return new Finding(patterns, scores, verdict, report, List.copyOf(warnings), notices, kernel, estimate);
    }
}
