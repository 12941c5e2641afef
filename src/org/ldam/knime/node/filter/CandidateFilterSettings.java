package org.ldam.knime.node.filter;

import java.util.OptionalDouble;
import org.knime.node.parameters.Widget;
import org.knime.node.parameters.migration.LoadDefaultsForAbsentFields;
import org.knime.node.parameters.widget.choices.ChoicesProvider;
import org.knime.node.parameters.widget.number.NumberInputWidget;
import org.ldam.candidates.CandidateFilter;
import org.ldam.core.Parameter;
import org.ldam.knime.support.Max;
import org.ldam.knime.support.Min;
import org.ldam.knime.support.PatternChoices;
import org.ldam.knime.support.Settings;
import org.ldam.knime.support.SignChoice;
import org.ldam.knime.table.PatternColumn;

@LoadDefaultsForAbsentFields
final class CandidateFilterSettings implements Settings {
    @Widget(title = "Acceptance threshold", description = "A candidate passes if its score σ·Pσ/N is above this. A "
            + "stored pattern scores 1. For polished images, use 0.99.")
    @NumberInputWidget(minValidation = Min.OfAcceptance.class, maxValidation = Max.OfAcceptance.class)
    double acceptance = Parameter.ACCEPTANCE.defaultValue();

    @Widget(title = "Prefer the kernel's own threshold", description = "An estimated kernel carries a threshold "
            + "drawn from its data, which then replaces the one above.")
    boolean useKernelThreshold = true;

    @Widget(title = "Duplicate threshold", description = "A candidate is a duplicate if its overlap with a better "
            + "one, of either sign, is above this. For images, use 0.9 or more.")
    @NumberInputWidget(minValidation = Min.OfDuplicateOverlap.class, maxValidation = Max.OfDuplicateOverlap.class)
    double duplicateOverlap = Parameter.DUPLICATE_OVERLAP.defaultValue();

    @Widget(title = "Sign", description = SignChoice.HELP)
    SignChoice sign = SignChoice.CLEAR_CORNER;

    @Widget(title = "Candidate column", advanced = true, description = PatternChoices.HELP)
    @ChoicesProvider(PatternChoices.First.class)
    String candidateColumn = PatternColumn.AUTOMATIC;

    @Override
    public void check() {
        filter(OptionalDouble.empty());
    }

    CandidateFilter filter(OptionalDouble kernelThreshold) {
        return new CandidateFilter(useKernelThreshold ? kernelThreshold.orElse(acceptance) : acceptance,
                duplicateOverlap, sign.rule());
    }
}
