package org.ldam.methods;

import java.util.List;
import java.util.Optional;
import org.ldam.core.Progress;
import org.ldam.kernel.Kernel;
import org.ldam.kernel.Spectrum;
import org.ldam.patterns.Pattern;
import org.ldam.records.Classes;
import org.ldam.records.Estimate;
import org.ldam.records.KernelEstimator;

/** From records alone: reads them as noisy copies of patterns, then as blends, and keeps the reading that fits. */
final class RecordsRoute {
    /** A class whose pattern is expected to be further from the truth than this makes the result doubtful. */
    private static final double SHARP = 0.85;

    private final PatternFinder finder;
    private final List<Pattern> records;
    private final Notes notes = new Notes();

    RecordsRoute(PatternFinder finder, List<Pattern> records) {
        this.finder = finder;
        this.records = records;
    }

    Finding find(Progress progress) {
        Estimate estimate = new KernelEstimator(0, finder.seed()).run(records, finder.hardware().threads(),
                progress.part(0, 0.3));
        notes.say("%s", estimate.explanation());
        Answer answer = Answer.NOTHING;
        if (estimate.kernel().isPresent()) {
            answer = read(estimate, estimate.kernel().get(), progress);
        } else {
            notes.warnAll(estimate.warnings());
        }
        return notes.conclude(answer.patterns(), answer.trust(), estimate.kernel(), Optional.of(estimate), progress);
    }

    private Answer read(Estimate estimate, Kernel kernel, Progress progress) {
        Classes classes = Classes.of(records, estimate, finder.seed(), finder.hardware().threads(),
                progress.part(0.3, 0.6));
        if (classes.explainRecords() && classes.areIndependent()) {
            return copies(classes);
        }
        // The signs of a blend of a few patterns take few values, which look like classes that depend on each other.
        SpanRoute span = new SpanRoute(finder, kernel.withAcceptance(estimate.strictAcceptance()), notes);
        Spectrum factor = estimate.hebbianSpectrum().orElseThrow();
        List<Pattern> blended = estimate.contrast() < KernelEstimator.LEAST_CONTRAST ? List.of()
                : span.rotate(factor, progress.part(0.6, 0.8));
        boolean filled = blended.size() == estimate.rank() && span.isRepeatable(factor, progress.part(0.8, 0.99));
        if (classes.explainRecords() && !(filled && estimate.rank() < estimate.aboveNoise())) {
            return copies(classes);
        }
        if (filled || classes.members().size() < 2 && !blended.isEmpty()) {
            return blends(blended, filled, estimate);
        }
        if (classes.members().size() < 2) {
            notes.warn("The records have structure, but they are neither noisy copies of a few patterns nor blends "
                    + "that could be taken apart. %s", whyNoBlends(estimate));
            return Answer.NOTHING;
        }
        notes.say("The records were sorted into %s, which explain only a part of how they vary.",
                Notes.count(classes.members().size(), "class"));
        notes.warn("The records are not just noisy copies of these patterns: within the classes they still vary "
                + "together, %.1f times as much as noise would. Nor could they be taken apart as blends. %s Take the "
                + "rows as cluster centres, whose number means little, and not as hidden patterns.",
                classes.unexplained(), whyNoBlends(estimate));
        return new Answer(patterns(classes), Trust.DOUBTFUL);
    }

    private Answer copies(Classes classes) {
        double least = classes.members().stream().mapToDouble(Classes.Member::expectedOverlap).min().orElse(0);
        if (classes.members().isEmpty()) {
            notes.warn("The records fall into no class that is large enough to give a pattern. Supply more records.");
            return Answer.NOTHING;
        }
        notes.say("The records are noisy copies of %s: with those taken out, only noise is left. The largest class has "
                + "%d records and the smallest %d. Each pattern should have an overlap of about %.2f or more with the "
                + "truth. A class too small to rise above the noise would not be seen.",
                Notes.count(classes.members().size(), "pattern"), classes.members().get(0).size(),
                classes.members().get(classes.members().size() - 1).size(), least);
        if (classes.unsorted() > 0) {
            notes.warn("%d of the records fit none of the patterns.", classes.unsorted());
        }
        if (least < SHARP) {
            notes.warn("Some classes have too few records for their noise: about %.0f%% of the weakest pattern's bits "
                    + "will be wrong, and classes may be missing or merged. Supply more records.", 50 * (1 - least));
        }
        return new Answer(patterns(classes), least < SHARP ? Trust.DOUBTFUL : Trust.LIKELY);
    }

    private Answer blends(List<Pattern> found, boolean filled, Estimate estimate) {
        notes.say("The records were read as blends. A search among rotations found %s above the threshold, in a span "
                + "of %d dimensions.%s", Notes.count(found.size(), "sign vector"), estimate.rank(),
                filled ? " A second search, from another start, agreed." : "");
        if (!filled) {
            notes.warn("The spectrum shows %d patterns, but searches did not settle on that many rows, so some may be "
                    + "missing and some spurious. %s", estimate.rank(), whyNoBlends(estimate));
        }
        if (estimate.contrast() < KernelEstimator.CLEAR_CONTRAST) {
            notes.warn("Chance states score nearly as well as patterns in this span, so some rows may be spurious. "
                    + "That happens with sparse or strongly biased patterns, and with too few records or columns.");
        }
        boolean sure = filled && estimate.contrast() >= KernelEstimator.CLEAR_CONTRAST;
        return new Answer(found, sure ? Trust.LIKELY : Trust.DOUBTFUL);
    }

    private String whyNoBlends(Estimate estimate) {
        return "Blends need about 14 columns that vary and 20 records for each pattern, and here "
                + Notes.count(estimate.rank(), "direction") + " share " + Notes.count(records.get(0).length(), "column")
                + " and " + Notes.count(records.size(), "record") + ".";
    }

    private static List<Pattern> patterns(Classes classes) {
        return classes.members().stream().map(Classes.Member::pattern).toList();
    }
}
