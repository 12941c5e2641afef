package org.ldam.sweep;

import java.io.Serializable;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.ldam.core.BadInputException;

/**
 * A row of a sweep. Its cells hold nothing that varies between executions.
 *
 * @param measures by column name
 * @param warnings no part of the row, because they can depend on the machine
 */
public record Result(Run run, Map<String, Object> measures, List<String> warnings) implements Serializable {
    public Result {
        measures = Map.copyOf(measures);
        warnings = List.copyOf(warnings);
    }

    /** The inverse of {@link #texts}, for a row that is known to be this run's. */
    public static Result parse(Run run, List<Column> columns, List<String> texts) {
        Map<String, Object> measures = new HashMap<>();
        for (int c = 0; c < columns.size(); c++) {
            Column column = columns.get(c);
            if (Sweep.isMeasure(column) && (column.type() == Column.Type.TEXT || !texts.get(c).isEmpty())) {
                try {
                    measures.put(column.name(), column.parse(texts.get(c)));
                } catch (NumberFormatException e) {
                    throw new BadInputException(column.name() + " is \"" + texts.get(c) + "\", not a number.", e);
                }
            }
        }
        return new Result(run, measures, List.of());
    }

    /** The cell, of the column's type; empty where it does not apply, as batch-size to Gaussian mixtures. */
    public Optional<Object> value(Column column) {
        if (measures.containsKey(column.name())) {
            return Optional.ofNullable(measures.get(column.name()));
        }
        if (column.equals(Column.METHOD)) {
            return Optional.of(run.method().flag());
        }
        if (column.equals(Column.REPETITION)) {
            return Optional.of(run.repetition());
        }
        if (column.equals(Column.SEED)) {
            return Optional.of(run.seed());
        }
        Setting setting = run.setting();
        return Axis.find(column.name()).filter(setting::has)
                .map(axis -> axis.whole() ? (Object) setting.count(axis) : (Object) setting.value(axis));
    }

    /** NaN where the cell holds no number. */
    public double number(Column column) {
        return value(column).orElse("") instanceof Number number ? number.doubleValue() : Double.NaN;
    }

    public String text(Column column) {
        return value(column).map(Column::text).orElse("");
    }

    /** No text holds a comma, a quote or a line break. */
    public List<String> texts(List<Column> columns) {
        return columns.stream().map(this::text).toList();
    }
}
