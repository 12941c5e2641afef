package org.ldam.io;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.IntFunction;
import org.ldam.core.BadInputException;
import org.ldam.core.Numbers;
import org.ldam.patterns.Pattern;

/**
 * How numbers become signs.
 *
 * @param threshold a value above it is +1. Without one, the values must be ±1, or 0 and 1 (false and true).
 */
public record Coding(OptionalDouble threshold, Missing missing) {
    /** No threshold, and a missing cell is an error. */
    public static final Coding AUTO = new Coding(OptionalDouble.empty(), Missing.FAIL);

    /** What a missing cell becomes. The constants' names are stored in saved workflows. */
    public enum Missing { FAIL, MINUS, PLUS, SKIP_ROW }

    public Coding {
        if (threshold.isPresent() && !Double.isFinite(threshold.getAsDouble())) {
            throw BadInputException.of("The threshold is %s. Set it to a finite number.", threshold.getAsDouble());
        }
    }

    /** An encoder for one table or file. */
    public Encoder encoder() {
        return new Encoder(this);
    }

    /** Encodes rows, and remembers enough of them to refuse a table that mixes two codings. For one thread. */
    public static final class Encoder {
        private static final double MID_GREY = 127.5;
        private static final String SET_THRESHOLD = "Set the threshold: a value above it is +1.";

        private final Coding coding;
        /** The value that stands for −1 in this table, once one has been seen. */
        private double low = Double.NaN;
        private String lowPlace = "";
        private long missingCells;
        private long skippedRows;
        private boolean numbers;
        private boolean images;

        private Encoder(Coding coding) {
            this.coding = coding;
        }

        /**
         * The signs of one row, or nothing if the row is skipped.
         *
         * @param values NaN is a missing cell, false is 0 and true is 1
         * @param rowName follows the word "row" in a message, as the column's name follows "column"
         */
        public Optional<Pattern> encode(double[] values, String rowName, IntFunction<String> columnName) {
            numbers = true;
            return signs(values, coding.threshold, i -> "row " + rowName + ", column " + columnName.apply(i));
        }

        /** The signs of an image. Without a threshold, a pixel brighter than mid-grey is +1. */
        public Pattern encode(Png.Grey image) {
            images = true;
            double[] levels = image.levels();
            if (coding.threshold.isEmpty()) {
                DoubleSummaryStatistics range = Arrays.stream(levels).summaryStatistics();
                if (range.getMin() < range.getMax() && range.getMin() > MID_GREY == range.getMax() > MID_GREY) {
                    throw BadInputException.of("The image's grey levels run from %s to %s, all on one side of "
                            + "mid-grey, so it would be blank. %s", Numbers.text(range.getMin()),
                            Numbers.text(range.getMax()), SET_THRESHOLD);
                }
            }
            double threshold = coding.threshold.orElse(MID_GREY);
            return Pattern.of(levels.length, i -> levels[i] > threshold);
        }

        /** Which coding was taken, and what became of missing cells. */
        public List<String> notes() {
            List<String> notes = new ArrayList<>();
            if (coding.threshold.isPresent() && (numbers || images)) {
                notes.add("Values above " + Numbers.text(coding.threshold.getAsDouble())
                        + " were read as +1, and the rest as -1.");
            }
            if (coding.threshold.isEmpty() && numbers) {
                notes.add(low == 0 ? "The values are 0/1 or false/true: 1 was read as +1, and 0 as -1."
                        : "The values are ±1.");
            }
            if (coding.threshold.isEmpty() && images) {
                notes.add("Pixels brighter than mid-grey (127.5 of 255) were read as +1, and the rest as -1.");
            }
            if (missingCells > 0) {
                String cells = missingCells == 1 ? "1 cell was missing" : missingCells + " cells were missing";
                notes.add(coding.missing == Missing.SKIP_ROW
                        ? cells + ", so " + (skippedRows == 1 ? "1 row was" : skippedRows + " rows were") + " skipped."
                        : cells + ", and read as " + (coding.missing == Missing.PLUS ? "+1." : "-1."));
            }
            return List.copyOf(notes);
        }

        private Optional<Pattern> signs(double[] values, OptionalDouble threshold, IntFunction<String> place) {
            long missingBefore = missingCells;
            boolean free = threshold.isPresent();
            double cut = threshold.orElse(0);
            Pattern pattern = Pattern.of(values.length, i -> {
                double value = values[i];
                boolean plain = free ? Double.isFinite(value) : value == 1 || value == low;
                return plain ? value > cut : unusual(value, i, place);
            });
            if (missingCells > missingBefore && coding.missing == Missing.SKIP_ROW) {
                skippedRows++;
                return Optional.empty();
            }
            return Optional.of(pattern);
        }

        private boolean unusual(double value, int column, IntFunction<String> place) {
            if (Double.isNaN(value)) {
                if (coding.missing == Missing.FAIL) {
                    throw BadInputException.of("The cell in %s is missing. Fill it, or set what a missing cell "
                            + "means: -1, +1, or skip the row.", place.apply(column));
                }
                missingCells++;
                return coding.missing == Missing.PLUS;
            }
            if (Double.isInfinite(value)) {
                throw BadInputException.of("The cell in %s holds %s. Use finite numbers.", place.apply(column), value);
            }
            if (value != 0 && value != -1) {
                String shown = Numbers.text(value);
                throw BadInputException.of("The cell in %s holds %s, which is not ±1, 0/1 or true/false. %s",
                        place.apply(column), shown.matches("-?1") ? Double.toString(value) : shown, SET_THRESHOLD);
            }
            if (!Double.isNaN(low)) {
                throw BadInputException.of("The cell in %s holds %s, but %s holds %s, so the values are neither ±1 "
                        + "nor 0/1. %s", place.apply(column), Numbers.text(value), lowPlace, Numbers.text(low),
                        SET_THRESHOLD);
            }
            low = value;
            lowPlace = place.apply(column);
            return false;
        }
    }
}
