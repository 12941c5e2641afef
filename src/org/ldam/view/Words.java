package org.ldam.view;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.stream.IntStream;
import org.ldam.core.Numbers;

/** Numbers and headline facts, as a view words them. */
final class Words {
    private static final MathContext FOUR_DIGITS = new MathContext(4);

    private Words() {
    }

    static String count(long count, String noun) {
        return count + " " + noun + (count == 1 ? "" : "s");
    }

    static String number(double value) {
        if (!Double.isFinite(value)) {
            return Double.isNaN(value) ? "–" : value > 0 ? "∞" : "−∞";
        }
        return Numbers.text(value == Math.rint(value) ? value : new BigDecimal(value).round(FOUR_DIGITS).doubleValue());
    }

    /** Names for rows that have none: 1, 2, 3, and so on. */
    static List<String> numbered(int count) {
        return IntStream.rangeClosed(1, count).mapToObj(Integer::toString).toList();
    }

    static Json fact(String label, String value) {
        return new Json().put("label", label).put("value", value);
    }

    static Json fact(String label, double value) {
        return fact(label, number(value));
    }

    /** A row of headline figures, as an untitled part of a panel. */
    static Panel facts(List<Json> facts) {
        return Panel.of("", List.of(Json.block("facts").put("facts", facts)));
    }

    /** A paragraph, as an untitled part of a panel. */
    static Panel paragraph(String text) {
        return Panels.text("", List.of(text));
    }
}
