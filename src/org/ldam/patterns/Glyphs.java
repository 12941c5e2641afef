package org.ldam.patterns;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.ldam.core.BadInputException;

/**
 * Digits and capital letters as images, drawn from pen strokes with plain arithmetic, so that they are the same on
 * every machine. Ink is +1.
 */
public final class Glyphs {
    /** The characters that can be drawn. */
    public static final String ALPHABET = "0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZ";

    /**
     * The strokes of each character, separated by commas. A point is two digits, x and y on a 9×9 grid from the top
     * left. The pen passes through a bare point, and bends toward one that is marked with a tilde.
     */
    private static final String[] STROKES = {
        "40 ~00 04 ~08 48 ~88 84 ~80 40",
        "12 40 48, 18 78",
        "02 ~10 40 ~80 72 ~74 08 88",
        "00 80 33 ~83 86 ~88 48 ~18 07",
        "68 60 05 85",
        "80 10 03 43 ~83 86 ~88 48 ~18 07",
        "70 50 ~00 05 ~08 48 ~88 86 ~83 43 ~13 05",
        "00 80 38",
        "44 ~14 12 ~10 40 ~70 72 ~74 44 ~04 06 ~08 48 ~88 86 ~84 44",
        "18 38 ~88 83 ~80 40 ~00 02 ~05 45 ~75 83",
        "08 40 88, 26 66",
        "04 44 ~74 72 ~70 40 00 08 48 ~88 86 ~84 44",
        "81 ~70 40 ~00 04 ~08 48 ~78 87",
        "00 08 38 ~88 84 ~80 30 00",
        "80 00 08 88, 04 64",
        "80 00 08, 04 64",
        "81 ~70 40 ~00 04 ~08 48 ~88 85 45",
        "00 08, 80 88, 04 84",
        "20 60, 40 48, 28 68",
        "30 70 75 ~78 48 ~18 06",
        "00 08, 80 05, 33 88",
        "00 08 88",
        "08 00 45 80 88",
        "08 00 88 80",
        "30 ~00 03 05 ~08 38 58 ~88 85 83 ~80 50 30",
        "08 00 50 ~80 82 ~85 55 05",
        "40 ~00 04 ~08 48 ~88 84 ~80 40, 45 88",
        "08 00 50 ~80 82 ~84 54 04, 44 88",
        "81 ~70 40 ~00 02 ~04 44 ~84 86 ~88 48 ~18 07",
        "00 80, 40 48",
        "00 05 ~08 48 ~88 85 80",
        "00 48 80",
        "00 28 43 68 80",
        "00 88, 80 08",
        "00 44 80, 44 48",
        "00 80 08 88",
    };

    private static final double GRID = 8;
    private static final double MARGIN = 0.17;
    private static final double PEN_RADIUS = 0.105;
    private static final int CURVE_SEGMENTS = 12;

    private record Point(double x, double y) {
        Point toward(Point other, double share) {
            return new Point(x + share * (other.x - x), y + share * (other.y - y));
        }
    }

    private record Segment(Point from, Point to) {
        boolean inks(double x, double y) {
            double dx = to.x - from.x;
            double dy = to.y - from.y;
            double share = ((x - from.x) * dx + (y - from.y) * dy) / (dx * dx + dy * dy);
            Point nearest = from.toward(to, Math.max(0, Math.min(1, share)));
            return (x - nearest.x) * (x - nearest.x) + (y - nearest.y) * (y - nearest.y) <= PEN_RADIUS * PEN_RADIUS;
        }
    }

    private Glyphs() {
    }

    /** Throws unless the text has a character, and only characters of {@link #ALPHABET}. */
    public static void check(String text) {
        if (text.isEmpty()) {
            throw new BadInputException("There are no characters to draw. Enter digits or capital letters.");
        }
        text.codePoints().filter(c -> ALPHABET.indexOf(c) < 0).findFirst().ifPresent(c -> {
            throw BadInputException.of("The character '%s' cannot be drawn. Use 0 to 9 and A to Z, with no separators.",
                    Character.toString(c));
        });
    }

    /** One image for each character. */
    public static List<Pattern> draw(String text, Shape shape) {
        check(text);
        return text.chars().mapToObj(c -> draw(segments(STROKES[ALPHABET.indexOf(c)]), shape)).toList();
    }

    private static Pattern draw(List<Segment> segments, Shape shape) {
        return Pattern.of(shape.length(), i -> {
            int row = i / shape.width();
            double x = (i % shape.width() + 0.5) / shape.width();
            double y = (row + 0.5) / shape.height();
            for (Segment segment : segments) {
                if (segment.inks(x, y)) {
                    return true;
                }
            }
            return false;
        });
    }

    private static List<Segment> segments(String strokes) {
        List<Segment> segments = new ArrayList<>();
        for (String stroke : strokes.split(", ", -1)) {
            List<String> tokens = Arrays.asList(stroke.split(" ", -1));
            for (int t = 1; t < tokens.size(); t++) {
                Point from = point(tokens.get(t - 1));
                if (tokens.get(t).startsWith("~")) {
                    addCurve(segments, from, point(tokens.get(t)), point(tokens.get(t + 1)));
                } else if (!tokens.get(t - 1).startsWith("~")) {
                    segments.add(new Segment(from, point(tokens.get(t))));
                }
            }
        }
        return segments;
    }

    /** A quadratic Bézier curve, by de Casteljau's construction. */
    private static void addCurve(List<Segment> segments, Point from, Point control, Point to) {
        Point last = from;
        for (int s = 1; s <= CURVE_SEGMENTS; s++) {
            double share = (double) s / CURVE_SEGMENTS;
            Point next = from.toward(control, share).toward(control.toward(to, share), share);
            segments.add(new Segment(last, next));
            last = next;
        }
    }

    private static Point point(String token) {
        return new Point(coordinate(token.charAt(token.length() - 2)), coordinate(token.charAt(token.length() - 1)));
    }

    private static double coordinate(char digit) {
        return MARGIN + (1 - 2 * MARGIN) * (digit - '0') / GRID;
    }
}
