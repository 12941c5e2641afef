package org.ldam.patterns;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Warns of sets of patterns that are valid, but will not come back as the user may expect. */
public final class Awkward {
    private static final int CASES_NAMED = 3;

    private Awkward() {
    }

    /** At most one warning for each of: repeated patterns, opposite ones, constant ones, and K ≥ N. */
    public static List<String> notes(List<Pattern> patterns) {
        List<String> repeated = new ArrayList<>();
        List<String> opposite = new ArrayList<>();
        List<String> constant = new ArrayList<>();
        Map<Pattern, Integer> firstRow = new HashMap<>();
        int row = 0;
        for (Pattern pattern : patterns) {
            row++;
            Integer same = firstRow.putIfAbsent(pattern, row);
            Integer negated = firstRow.get(pattern.negate());
            if (same != null) {
                repeated.add("row " + row + " repeats row " + same);
            } else if (negated != null) {
                opposite.add("row " + row + " is the opposite of row " + negated);
            }
            if (pattern.length() > 1 && pattern.setCount() % pattern.length() == 0) {
                constant.add("row " + row + " is all " + (pattern.isSet(0) ? "+1" : "-1"));
            }
        }
        List<String> notes = new ArrayList<>();
        warn(notes, "Some patterns are repeated", repeated, "The copies count as one pattern of greater weight.");
        warn(notes, "Some patterns are opposite", opposite, "A kernel cannot tell a pattern from its opposite, so "
                + "the two count as one.");
        warn(notes, "Some patterns are constant", constant, "Check the threshold if that is not meant.");
        if (!patterns.isEmpty() && patterns.size() >= patterns.get(0).length()) {
            notes.add("There are K = " + patterns.size() + " patterns of length N = " + patterns.get(0).length()
                    + ". With K ≥ N they are unlikely to be recovered. Check that each pattern is a row, and not a "
                    + "column.");
        }
        return List.copyOf(notes);
    }

    private static void warn(List<String> notes, String finding, List<String> cases, String consequence) {
        if (!cases.isEmpty()) {
            String named = String.join(", ", cases.subList(0, Math.min(cases.size(), CASES_NAMED)));
            String rest = cases.size() > CASES_NAMED ? ", and " + (cases.size() - CASES_NAMED) + " more" : "";
            notes.add(finding + ": " + named + rest + ". " + consequence);
        }
    }
}
