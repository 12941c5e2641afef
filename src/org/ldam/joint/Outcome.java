package org.ldam.joint;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.ldam.patterns.Pattern;

/** The facts at the end of a search, and the words for them. */
record Outcome(List<Pattern> patterns, double residual, Uniqueness uniqueness, int count, int rank, int length,
        int steps, boolean budgetSpent) {
    /** With fewer columns than this to spare, the columns' lattice is often too coarse to show the patterns. */
    private static final int SPARE_COLUMNS = 10;

    Factorization inWords() {
        boolean certified = residual == 0;
        List<String> warnings = new ArrayList<>();
        long distinct = patterns.stream().distinct().count();
        if (certified && uniqueness == Uniqueness.AMBIGUOUS) {
            warnings.add("J does not determine the patterns: another set has exactly the same kernel. These rows are "
                    + "one such set, and may not be the one that J was built from.");
        } else if (certified && uniqueness == Uniqueness.UNKNOWN && rank < distinct) {
            warnings.add("The patterns are linearly dependent, so J may not determine them: another set may have the "
                    + "same kernel.");
        }
        if (distinct < patterns.size()) {
            warnings.add(format("Only %d of the %d rows differ. J holds some patterns more than once, or with their "
                    + "opposites, which it cannot tell from repeats.", distinct, patterns.size()));
        }
        if (!certified) {
            warnings.add(format("The result is uncertified: %d of %d patterns were found. %s", patterns.size(), count,
                    cause()));
        }
        return new Factorization(patterns, certified, uniqueness, count, rank, steps, residual,
                certified ? success() : failure(), warnings);
    }

    private String success() {
        return (count == 1 ? "Found the one pattern. It reproduces" : format("Found all %d patterns. They reproduce",
                count)) + " every entry of the kernel exactly" + switch (uniqueness) {
                    case PROVEN -> ", and no other set does, apart from order and signs.";
                    case AMBIGUOUS -> ", but so does another set.";
                    case UNKNOWN -> ".";
                };
    }

    private String failure() {
        return patterns.isEmpty() ? format("Found none of the %d patterns. %s", count, cause())
                : format("Found %d of the %d patterns, so the result is uncertified. Each row lies exactly in the "
                        + "kernel's span, and taking it out lowers the kernel's rank by one, as a pattern does. %s",
                        patterns.size(), count, cause());
    }

    private String cause() {
        if (rank == length) {
            return format("The kernel has full rank (K = %d, N = %d), so every vector of signs lies in its span, and "
                    + "J may not determine the patterns. Use fewer patterns, or longer ones.", count, length);
        }
        if (budgetSpent) {
            return format("The budget of %d steps ran out. A larger one may help, but the work grows steeply beyond "
                    + "200 patterns unless N is at least K²/5.", steps);
        }
        if (rank < count) {
            return format("The patterns are linearly dependent (the kernel's rank is %d), and J may not determine "
                    + "them.", rank);
        }
        return length < count + SPARE_COLUMNS
                ? "The patterns are hardly longer than they are many, and J may not determine them."
                : "The search can go no further: there are too many patterns, or too few columns that differ, or the "
                        + "matrix is not the kernel of any patterns.";
    }

    private static String format(String format, Object... arguments) {
        return String.format(Locale.ROOT, format, arguments);
    }
}
