package org.ldam.patterns;

import static org.junit.Assert.assertEquals;
import static org.ldam.testing.Refusal.assertNoted;
import static org.ldam.testing.Refusal.assertRefused;

import java.util.Arrays;
import java.util.List;
import org.junit.Test;

public class AwkwardTest {
    @Test
    public void anOrdinarySetAndASinglePatternGetNoWarning() {
        assertEquals(List.of(), Awkward.notes(rows("++--", "+-+-")));
        assertEquals(List.of(), Awkward.notes(rows("++--")));
    }

    @Test
    public void repeatedOppositeAndConstantPatternsAreNamed() {
        List<String> notes = Awkward.notes(rows("++---+", "------", "++---+", "--+++-"));
        assertNoted(notes, "row 3 repeats row 1", "row 4 is the opposite of row 1", "row 2 is all -1");
        assertEquals(3, notes.size());
    }

    @Test
    public void manyCasesMakeOneWarning() {
        assertNoted(Awkward.notes(rows("+-", "+-", "+-", "+-", "+-", "+-")), "row 4 repeats row 1, and 2 more");
    }

    @Test
    public void asManyPatternsAsEntriesAreWarnedOf() {
        assertNoted(Awkward.notes(rows("++-", "+-+", "-++")), "K ≥ N");
    }

    @Test
    public void transposedMixturesAreTurned() {
        Orientation.Oriented turned = Orientation.fit(rows("+-", "++", "-+"), 3, "mixtures");
        assertEquals(rows("++-", "-++"), turned.rows());
        assertNoted(turned.notes(), "mixtures came transposed");
    }

    @Test
    public void rowsThatFitAreKeptAndASquareIsNoted() {
        assertEquals(new Orientation.Oriented(rows("++-"), List.of()), Orientation.fit(rows("++-"), 3, "mixtures"));
        Orientation.Oriented square = Orientation.fit(rows("++", "-+"), 2, "mixtures");
        assertEquals(rows("++", "-+"), square.rows());
        assertNoted(square.notes(), "square");
    }

    @Test
    public void rowsThatFitNeitherWayAreRefused() {
        assertRefused(() -> Orientation.fit(rows("++-", "+--"), 5, "mixtures"), "2 rows of length 3", "N is 5");
    }

    private static List<Pattern> rows(String... rows) {
        return Arrays.stream(rows).map(row -> Pattern.of(row.length(), i -> row.charAt(i) == '+')).toList();
    }
}
