package org.ldam.io;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import org.jspecify.annotations.Nullable;
import org.ldam.core.BadInputException;
import org.ldam.core.Progress;
import org.ldam.patterns.Shape;

/** Plain rows of numbers. */
final class TextRows implements Rows {
    private final BufferedReader reader;
    private final Progress progress;
    private int line;

    TextRows(InputStream in, Progress progress) {
        reader = new BufferedReader(new InputStreamReader(in, StandardCharsets.UTF_8));
        this.progress = progress;
    }

    @Override
    public double @Nullable [] next() throws IOException {
        progress.checkCancelled();
        String text = reader.readLine();
        line++;
        try {
            return text == null ? null
                    : Arrays.stream(text.strip().split("[,;\\s]", -1)).mapToDouble(Double::parseDouble).toArray();
        } catch (NumberFormatException e) {
            throw BadInputException.of("Line %d is not a row of numbers.", line);
        }
    }

    @Override
    public OptionalLong count() {
        return OptionalLong.empty();
    }

    @Override
    public Optional<String> rowName() {
        return Optional.empty();
    }

    @Override
    public String rowPlace() {
        return Integer.toString(line);
    }

    @Override
    public List<String> columnNames() {
        return List.of();
    }

    @Override
    public Optional<Shape> shape() {
        return Optional.empty();
    }

    @Override
    public List<String> notes() {
        return List.of();
    }
}
