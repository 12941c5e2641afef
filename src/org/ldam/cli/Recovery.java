package org.ldam.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.ldam.candidates.Filtered;
import org.ldam.core.Progress;
import org.ldam.joint.Factorization;
import org.ldam.kernel.Kernel;
import org.ldam.methods.Finding;
import org.ldam.patterns.Pattern;
import org.ldam.patterns.Shape;
import org.ldam.records.Estimate;
import org.ldam.score.Score;
import org.ldam.score.Scorer;
import org.ldam.view.Gallery;
import org.ldam.view.Page;
import org.ldam.view.Panel;
import org.ldam.view.Panels;

/**
 * What a method gave, in the one form that {@code reconstruct} prints.
 *
 * @param filtered the verdict on every candidate, if the method had candidates
 * @param panels the method's part of the report, made only if one is asked for
 */
record Recovery(List<Pattern> patterns, List<String> report, List<String> warnings, List<String> notices,
        Optional<Filtered> filtered, Supplier<List<Panel>> panels) {
    static Recovery of(Finding finding) {
        return new Recovery(finding.patterns(), finding.report(), finding.warnings(), finding.notices(),
                Optional.empty(), () -> finding.estimate().map(Recovery::panel)
                        .or(() -> finding.kernel().map(Recovery::panel)).stream().toList());
    }

    static Recovery of(Factorization result, Kernel kernel) {
        return new Recovery(result.patterns(), List.of(result.explanation()), result.warnings(), List.of(),
                Optional.empty(), () -> List.of(panel(kernel)));
    }

    /** The records hold nothing. */
    static Recovery nothing() {
        return new Recovery(List.of(), List.of(), List.of(), List.of(), Optional.empty(), List::of);
    }

    /** This, as the second step after an estimate. */
    Recovery after(Estimate estimate) {
        return new Recovery(patterns, join(List.of(estimate.explanation()), report),
                join(estimate.warnings(), warnings), notices, filtered,
                () -> join(List.of(panel(estimate)), panels.get()));
    }

    Score score(Scorer scorer) {
        return filtered.map(verdicts -> scorer.score(verdicts, Progress.NONE))
                .orElseGet(() -> scorer.score(patterns, List.of(), List.of(), Progress.NONE));
    }

    /** The whole report as a page. */
    String page(Optional<Scorer> scorer, Optional<Shape> shape) {
        List<Gallery.Table> tables = new ArrayList<>();
        scorer.ifPresent(known -> tables.add(Gallery.Table.numbered("True", known.truth(), shape)));
        tables.add(Gallery.Table.numbered("Recovered", patterns, shape));
        List<Panel> all = new ArrayList<>(List.of(Panels.text("Result", join(report, warnings)),
                Panels.gallery(tables)));
        scorer.ifPresent(known -> all.add(Panels.scorer(score(known), patterns, known.truth())));
        return Page.report("LDAM reconstruction", join(all, panels.get()));
    }

    static Panel panel(Kernel kernel) {
        return Panels.kernel(kernel, Progress.NONE);
    }

    private static Panel panel(Estimate estimate) {
        return Panels.estimator(estimate.eigenvalues(), estimate.rank(), estimate.noiseEdge());
    }

    private static <T> List<T> join(List<T> first, List<T> second) {
        return Stream.concat(first.stream(), second.stream()).distinct().toList();
    }
}
