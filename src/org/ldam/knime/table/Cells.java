package org.ldam.knime.table;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.knime.core.data.DataCell;
import org.knime.core.data.DataType;
import org.knime.core.data.DoubleValue;
import org.knime.core.data.collection.CollectionCellFactory;
import org.knime.core.data.def.BooleanCell;
import org.knime.core.data.def.DoubleCell;
import org.knime.core.data.def.IntCell;
import org.knime.core.data.def.LongCell;
import org.knime.core.data.def.StringCell;
import org.knime.core.data.vector.bitvector.BitVectorValue;
import org.knime.core.data.vector.bitvector.DenseBitVectorCell;
import org.knime.core.data.vector.bitvector.DenseBitVectorCellFactory;
import org.ldam.core.Parameter;
import org.ldam.patterns.Pattern;

/** Converts between Java's values and KNIME's cells. */
public final class Cells {
    private Cells() {
    }

    /** NaN and an empty Optional become a missing cell; an array or a list becomes a list cell. */
    public static DataCell of(Object value) {
        if (value instanceof DataCell cell) {
            return cell;
        } else if (value instanceof Pattern pattern) {
            return new DenseBitVectorCellFactory(pattern.words(), pattern.length()).createDataCell();
        } else if (value instanceof Integer whole) {
            return new IntCell(whole);
        } else if (value instanceof Long whole) {
            return new LongCell(whole);
        } else if (value instanceof Double number) {
            return number.isNaN() ? DataType.getMissingCell() : new DoubleCell(number);
        } else if (value instanceof Boolean flag) {
            return flag ? BooleanCell.TRUE : BooleanCell.FALSE;
        } else if (value instanceof String text) {
            return new StringCell(text);
        } else if (value instanceof Optional<?> optional) {
            return optional.map(Cells::of).orElseGet(DataType::getMissingCell);
        } else if (value instanceof double[] numbers) {
            return of(Arrays.stream(numbers).boxed().toList());
        } else if (value instanceof List<?> list) {
            return CollectionCellFactory.createListCell(list.stream().map(Cells::of).toList());
        }
        throw new IllegalArgumentException("No cell holds a " + value.getClass());
    }

    /** A numeric or boolean cell's value, or NaN if it is missing. */
    public static double number(DataCell cell) {
        return cell.isMissing() ? Double.NaN : ((DoubleValue) cell).getDoubleValue();
    }

    /** Bit i is entry i. The cell's string form is reversed and cut short, so it is of no use here. */
    static Pattern pattern(DataCell cell) {
        BitVectorValue bits = (BitVectorValue) cell;
        Parameter.LENGTH.check((double) bits.length());
        int length = (int) bits.length();
        if (cell instanceof DenseBitVectorCell dense) {
            return Pattern.ofWords(length, dense.getBitVectorCopy().getAllBits());
        }
        long[] words = new long[Pattern.wordCount(length)];
        for (long i = bits.nextSetBit(0); i >= 0; i = bits.nextSetBit(i + 1)) {
            words[(int) (i >> 6)] |= 1L << i;
        }
        return Pattern.ofWords(length, words);
    }
}
