package org.ldam.methods;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertFalse;
import static org.junit.Assert.assertNotEquals;
import static org.junit.Assert.assertTrue;
import static org.ldam.records.Tables.worstMatch;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.Test;
import org.junit.experimental.categories.Category;
import org.ldam.core.Progress;
import org.ldam.dynamics.BackendChoice;
import org.ldam.dynamics.Hardware;
import org.ldam.joint.RealData;
import org.ldam.kernel.Vectors;
import org.ldam.patterns.Pattern;
import org.ldam.patterns.RandomPatterns;
import org.ldam.records.Tables;
import org.ldam.testing.PaperSize;

public class FinderFromRecordsTest {
    private static Finding find(List<Pattern> records) {
        return new PatternFinder(11, new Hardware(BackendChoice.PLAIN, 1)).fromRecords(records, Progress.NONE);
    }

    private static boolean isRight(Finding finding, List<Pattern> truth, double overlap) {
        return finding.patterns().size() == truth.size() && worstMatch(truth, finding.patterns()) >= overlap
                && worstMatch(finding.patterns(), truth) >= overlap;
    }

    private static Finding assertFinds(List<Pattern> truth, List<Pattern> records, double overlap) {
        Finding finding = find(records);
        assertTrue(finding.report().toString(), isRight(finding, truth, overlap));
        assertEquals(finding.warnings().toString(), Trust.LIKELY, finding.trust());
        return finding;
    }

    private static void assertRightOrWarned(List<Pattern> truth, List<Pattern> records) {
        Finding finding = find(records);
        assertTrue(finding.report().toString(), isRight(finding, truth, 0.85)
                || finding.trust() != Trust.LIKELY && !finding.warnings().isEmpty());
    }

    @Test
    public void takesBlendsApart() {
        for (int count : new int[] {2, 3, 4, 15}) {
            List<Pattern> patterns = RandomPatterns.rademacher(count, 300, 500 + count);
            assertEquals(count, assertFinds(patterns, Tables.blends(patterns, 800, 0.1, 501), 0.98).estimate()
                    .orElseThrow().rank());
        }
    }

    @Test
    public void findsThePatternsBehindNoisyCopiesWithTheirSigns() {
        for (int count : new int[] {1, 8}) {
            List<Pattern> patterns = RandomPatterns.rademacher(count, 400, 502);
            for (Pattern found : assertFinds(patterns, Tables.examples(patterns, 800, 0.35, 503), 0.95).patterns()) {
                assertTrue(patterns.stream().anyMatch(pattern -> pattern.overlap(found) > 0.9));
            }
        }
    }

    @Test
    public void takesAPatternAndItsOppositeForOne() {
        List<Pattern> patterns = RandomPatterns.rademacher(5, 300, 504);
        List<Pattern> both = new ArrayList<>(patterns);
        patterns.forEach(pattern -> both.add(pattern.negate()));
        assertFinds(patterns, Tables.examples(both, 600, 0.6, 505), 0.98);
    }

    @Test
    public void worksWithFiftyColumns() {
        List<Pattern> patterns = RandomPatterns.rademacher(5, 50, 506);
        assertFinds(patterns, Tables.examples(patterns, 1000, 0.6, 507), 1);
        assertFinds(patterns, Tables.blends(patterns, 1000, 0.1, 508), 1);
    }

    @Test
    public void worksWithSparsePatternsEvenIfMostOfTheirBitsGoMissing() {
        List<Pattern> patterns = new RandomPatterns(300, -0.8, 0, 509).first(6);
        assertFinds(patterns, Tables.examples(patterns, 900, 0.8, 510), 0.98);
        assertFinds(patterns, Tables.classes(patterns, new int[] {150, 150, 150, 150, 150, 150}, 0.6, 0.01, 511), 0.98);
    }

    @Test
    public void findsClassesOfVeryUnequalSizeLargestFirst() {
        List<Pattern> patterns = RandomPatterns.rademacher(5, 300, 512);
        Finding finding = assertFinds(patterns,
                Tables.classes(patterns, new int[] {3000, 600, 150, 50, 20}, 0.2, 0.2, 513), 0.95);
        IntStream.range(0, 5).forEach(k -> assertTrue(finding.patterns().get(k).overlap(patterns.get(k)) > 0.95));
    }

    @Test
    public void findsNothingInNoiseAndSaysSo() {
        for (List<Pattern> noise : List.of(Tables.noise(600, 200, 0.5, 0.5, 514),
                Tables.noise(600, 50, 0.02, 0.6, 515))) {
            Finding finding = find(noise);
            assertEquals(Trust.NOTHING, finding.trust());
            assertEquals(List.of(), finding.patterns());
            assertFalse(finding.warnings().isEmpty());
        }
    }

    @Test
    public void givesNoConfidentWrongAnswerWhereTheRecordsAreTooPoor() {
        List<Pattern> many = RandomPatterns.rademacher(25, 50, 516);
        assertRightOrWarned(many, Tables.blends(many, 1000, 0.1, 517));
        assertRightOrWarned(many, Tables.examples(many, 1000, 0.4, 518));
        List<Pattern> faint = RandomPatterns.rademacher(10, 300, 519);
        assertRightOrWarned(faint, Tables.examples(faint, 600, 0.2, 520));
        assertRightOrWarned(faint, Tables.blends(faint, 60, 0.25, 521));
        List<Pattern> sparse = new RandomPatterns(200, -0.8, 0, 522).first(6);
        assertRightOrWarned(sparse, Tables.blends(sparse, 800, 0.1, 523));
    }

    @Test
    public void givesOneResultOnAnyNumberOfThreads() {
        List<Pattern> records = Tables.examples(RandomPatterns.rademacher(4, 100, 524), 3000, 0.3, 525);
        Finding threaded = new PatternFinder(11, new Hardware(BackendChoice.AUTO, 3))
                .fromRecords(records, Progress.NONE);
        assertEquals(find(records).patterns(), threaded.patterns());
        assertEquals(find(records).report(), threaded.report());
    }

    /** Handwritten digits vary within a class, so the honest answer is centres as good as k-means's, and a warning. */
    @Test
    public void clustersRealDigitsAsWellAsKMeansButDoesNotCallThemPatterns() {
        List<int[]> table = RealData.digits();
        List<Pattern> records = table.stream().map(row -> Pattern.of(64, i -> row[i] >= 8)).toList();
        Finding finding = find(records);
        assertEquals(Trust.DOUBTFUL, finding.trust());
        assertNotEquals(List.of(), finding.warnings());
        double ours = purity(table, nearest(records, finding.patterns().stream().map(Pattern::signs).toList()));
        double ten = purity(table, kMeans(records, 10));
        double same = purity(table, kMeans(records, finding.patterns().size()));
        System.out.printf("Digits: %d rows of purity %.3f; k-means %.3f with as many, %.3f with 10.%n",
                finding.patterns().size(), ours, same, ten);
        assertTrue(ours > ten && ours > same - 0.05);
    }

    /** The share of the records that bear their group's commonest label. */
    private static double purity(List<int[]> table, int[] groups) {
        int[][] counts = new int[Arrays.stream(groups).max().orElseThrow() + 1][10];
        IntStream.range(0, groups.length).forEach(m -> counts[groups[m]][table.get(m)[64]]++);
        return Arrays.stream(counts).mapToDouble(row -> Arrays.stream(row).max().orElseThrow()).sum() / groups.length;
    }

    private static int[] kMeans(List<Pattern> records, int count) {
        List<Pattern> shuffled = new ArrayList<>(records);
        Collections.shuffle(shuffled, new Random(526));
        int[] groups = nearest(records, shuffled.subList(0, count).stream().map(Pattern::signs).toList());
        for (int round = 0; round < 30; round++) {
            int[] sizes = new int[count];
            Arrays.stream(groups).forEach(group -> sizes[group]++);
            double[][] centres = new double[count][64];
            for (int m = 0; m < groups.length; m++) {
                records.get(m).addTo(centres[groups[m]], 1.0 / sizes[groups[m]]);
            }
            groups = nearest(records, List.of(centres));
        }
        return groups;
    }

    private static int[] nearest(List<Pattern> records, List<double[]> centres) {
        return records.stream().map(Pattern::signs).mapToInt(row -> {
            List<Double> distances = centres.stream().map(centre -> Vectors.distance(row, centre)).toList();
            return distances.indexOf(Collections.min(distances));
        }).toArray();
    }

    @Test
    @Category(PaperSize.class)
    public void takesApartBlendsOfTwentyAndOfFiftyPatterns() {
        for (int run = 0; run < 6; run++) {
            List<Pattern> patterns = RandomPatterns.rademacher(run < 3 ? 20 : 50, 1000, 5100 + run);
            assertEquals(patterns.size(), assertFinds(patterns, Tables.blends(patterns, 2000, 0.1, 5200 + run), 0.98)
                    .estimate().orElseThrow().rank());
        }
    }

    @Test
    @Category(PaperSize.class)
    public void findsTwentyPatternsFromVeryNoisyCopiesInNineRunsOfTen() {
        for (double[] goal : new double[][] {{0.3, 0.95}, {0.2, 0.9}}) {
            int right = 0;
            for (int run = 0; run < 10; run++) {
                List<Pattern> patterns = RandomPatterns.rademacher(20, 1000, 5300 + run);
                Finding finding = find(Tables.examples(patterns, 2000, goal[0], 5400 + run));
                assertTrue("Nothing is spurious.", worstMatch(finding.patterns(), patterns) > 0.8);
                right += isRight(finding, patterns, goal[1]) ? 1 : 0;
            }
            assertTrue(right + " of 10 at r = " + goal[0], right >= 9);
        }
    }
}
