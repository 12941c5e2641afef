package org.ldam.io;

import java.util.Arrays;
import java.util.List;

/** Finds a text file's delimiter: the one under which its first lines hold the most numbers and the least text. */
final class Delimiters {
    /** In order of preference. Tabs come before spaces, which would hide an empty cell between two tabs. */
    private static final char[] CANDIDATES = {',', ';', '\t', '|', Cells.SPACES};
    private static final int CHARACTERS_TRIED = 1000;

    private Delimiters() {
    }

    static char choose(TextLayout.Delimiter setting, List<Line> sample, Cells cells) {
        return switch (setting) {
            case COMMA -> ',';
            case SEMICOLON -> ';';
            case TAB -> '\t';
            case SPACE -> Cells.SPACES;
            case AUTO -> find(sample, cells);
        };
    }

    /** Lines with far fewer numbers than the others have no say: a title such as "Run 12" would speak for spaces. */
    private static char find(List<Line> sample, Cells cells) {
        List<int[]> scores = sample.stream().map(line -> scores(line, cells)).toList();
        int highest = scores.stream().mapToInt(Delimiters::highest).max().orElse(0);
        int[] totals = new int[CANDIDATES.length];
        scores.stream().filter(line -> 2 * highest(line) > highest)
                .forEach(line -> Arrays.setAll(totals, c -> totals[c] + line[c]));
        int best = 0;
        for (int c = 1; c < totals.length; c++) {
            best = totals[c] > totals[best] ? c : best;
        }
        return CANDIDATES[best];
    }

    private static int[] scores(Line line, Cells cells) {
        char[] start = line.text().substring(0, Math.min(CHARACTERS_TRIED, line.text().length())).toCharArray();
        int[] scores = new int[CANDIDATES.length];
        for (int c = 0; c < scores.length; c++) {
            cells.split(start, start.length, CANDIDATES[c]);
            scores[c] = score(cells);
        }
        return scores;
    }

    private static int highest(int[] scores) {
        return Arrays.stream(scores).max().orElseThrow();
    }

    private static int score(Cells cells) {
        int score = 0;
        for (int i = 0; i < cells.count(); i++) {
            score += switch (cells.kind(i)) {
                case TEXT -> -1;
                case EMPTY -> 0;
                default -> 2;
            };
        }
        return Math.max(0, score);
    }
}
