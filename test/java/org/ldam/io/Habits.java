package org.ldam.io;

import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.DoubleFunction;
import java.util.function.IntFunction;

/** Writes a table as text, with a random mix of the habits that people and programs have. */
final class Habits {
    private final Random random;
    private final String delimiter;

    Habits(Random random) {
        this.random = random;
        this.delimiter = any(",", ",", ", ", ";", "\t", " ", "  ");
    }

    /** One way to write +1 and −1. */
    DoubleFunction<String> signs() {
        List<String> pair = List.of(any("1 -1", "+1 -1", "1.0 -1.0", "1 0", "1. 0.", "1e+00 -1e+00", "true false",
                "TRUE FALSE", "1.000000000000000000e+00 0.000000000000000000e+00").split(" "));
        return value -> pair.get(value > 0 ? 0 : 1);
    }

    byte[] write(double[][] rows, DoubleFunction<String> number) {
        boolean commas = !delimiter.startsWith(",") && !number.apply(1).endsWith(".") && random.nextBoolean();
        String quote = any("", "", "\"");
        int from = random.nextInt(2);
        IntFunction<String> rowName = this.<IntFunction<String>>any(i -> "", i -> "", i -> quote + "p" + i + quote,
                i -> quote + (from + i) + quote);
        boolean named = !rowName.apply(0).isEmpty();
        List<String> lines = new ArrayList<>();
        if (random.nextInt(3) == 0) {
            lines.add(any("Patterns", "Données été", "# 1,2;3", "Run 12"));
        }
        if (random.nextBoolean()) {
            String prefix = any("V", "x_", "");
            List<String> names = new ArrayList<>();
            if (named && (prefix.isEmpty() || random.nextBoolean())) {
                names.add(any("id", delimiter.startsWith(" ") ? "\"\"" : ""));
            }
            for (int j = 0; j < rows[0].length; j++) {
                names.add(quote + prefix + (from + j) + quote);
            }
            lines.add(String.join(delimiter, names));
        }
        String trailing = any("", "", delimiter);
        for (int i = 0; i < rows.length; i++) {
            List<String> cells = new ArrayList<>(named ? List.of(rowName.apply(i)) : List.of());
            for (double value : rows[i]) {
                cells.add(commas ? number.apply(value).replace('.', ',') : number.apply(value));
            }
            lines.add(String.join(delimiter, cells) + trailing);
            if (random.nextInt(10) == 0) {
                lines.add(any("", "# a remark", delimiter + delimiter));
            }
        }
        String end = any("\n", "\r\n", "\r");
        String encoding = any("UTF-8", "UTF-8", "UTF-16LE", "UTF-16BE");
        return (any("", Character.toString(0xfeff)) + String.join(end, lines) + any("", end))
                .getBytes(Charset.forName(encoding));
    }

    @SafeVarargs
    private <T> T any(T... choices) {
        return choices[random.nextInt(choices.length)];
    }
}
