package org.ldam.cli;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertTrue;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;

/** One call of the command line, in this process. */
record Call(int exit, String out, String err) {
    /** A string is split at its spaces; anything else, such as a path, is one argument. */
    static List<String> arguments(Object... parts) {
        return Arrays.stream(parts).flatMap(part -> part instanceof String text ? Arrays.stream(text.split(" "))
                : Stream.of(part.toString())).toList();
    }

    static Call of(Object... parts) {
        StringWriter out = new StringWriter();
        StringWriter err = new StringWriter();
        int exit = Main.run(arguments(parts).toArray(String[]::new), new PrintWriter(out), new PrintWriter(err));
        return new Call(exit, out.toString(), err.toString());
    }

    static List<String> column(Path file, String name) throws IOException {
        try (CSVParser parser = CSVParser.parse(file, StandardCharsets.UTF_8,
                CSVFormat.RFC4180.builder().setHeader().get())) {
            return parser.stream().map(row -> row.get(name)).toList();
        }
    }

    Call succeeds() {
        assertEquals(err, 0, exit);
        return this;
    }

    void isRefused(String cause) {
        assertEquals(err, 2, exit);
        assertEquals(err, 1, err.lines().count());
        assertTrue(err, err.contains(cause));
    }
}
