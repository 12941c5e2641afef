package org.ldam.records;

import java.util.Arrays;
import org.ldam.patterns.Pattern;

/**
 * Records that are noisy copies of one pattern. A bit is set at one rate where the pattern's is set, and at a lower one
 * where it is clear. The two are free, so that sparse records whose set bits mostly go missing are covered too.
 */
final class RecordClass {
    private final int size;
    private final int[] counts;
    /** Columns set in at least this many records are set in the pattern. */
    private final int cut;
    private final double share;
    private final double high;
    private final double low;
    private final double cost;

    /** Takes how many of the records have each bit set, and chooses the pattern that describes them most briefly. */
    RecordClass(int size, int[] counts) {
        this.size = size;
        this.counts = counts;
        int length = counts.length;
        int[] columns = new int[size + 1];
        long total = 0;
        for (int count : counts) {
            columns[count]++;
            total += count;
        }
        double bestCost = nats(total, (long) size * length);
        int bestCut = 2 * total > (long) size * length ? 0 : size + 1;
        long bestColumns = bestCut == 0 ? length : 0;
        long bestBits = bestCut == 0 ? total : 0;
        long setColumns = 0;
        long setBits = 0;
        for (int c = size; c > 0; c--) {
            setColumns += columns[c];
            setBits += (long) c * columns[c];
            if (columns[c] > 0 && setColumns < length) {
                double nats = nats(setColumns, length) + nats(setBits, setColumns * size)
                        + nats(total - setBits, (length - setColumns) * size) + StrictMath.log(length);
                if (nats < bestCost) {
                    bestCost = nats;
                    bestCut = c;
                    bestColumns = setColumns;
                    bestBits = setBits;
                }
            }
        }
        cut = bestCut;
        share = (double) bestColumns / length;
        high = (bestBits + 0.5) / (bestColumns * size + 1);
        low = (total - bestBits + 0.5) / ((length - bestColumns) * size + 1);
        cost = bestCost + StrictMath.log((double) size * length) - size * StrictMath.log(size);
    }

    /** The length of a message that says which of some bits are set. */
    private static double nats(long set, long bits) {
        double rate = (double) set / bits;
        return set == 0 || set == bits ? 0 : -set * StrictMath.log(rate) - (bits - set) * StrictMath.log(1 - rate);
    }

    RecordClass merge(RecordClass other) {
        int[] sum = new int[counts.length];
        Arrays.setAll(sum, i -> counts[i] + other.counts[i]);
        return new RecordClass(size + other.size, sum);
    }

    int size() {
        return size;
    }

    /** The description length of the pattern, the records and their labels, less M·ln M, which all partitions share. */
    double cost() {
        return cost;
    }

    Pattern pattern() {
        return Pattern.of(counts.length, i -> counts[i] >= cut);
    }

    /** Each column's majority, or the pattern if the records are so sparse that no column has one. */
    Pattern centre() {
        Pattern majority = Pattern.of(counts.length, i -> 2 * counts[i] > size);
        return majority.setCount() == 0 ? pattern() : majority;
    }

    /** The pattern as the other members would have it, for a member whose bits are all set or all clear. */
    Pattern patternWithout(boolean set) {
        double boundary = (cut - 0.5) * (size - 1) / size;
        return isFlat() ? pattern() : Pattern.of(counts.length, i -> counts[i] - (set ? 1 : 0) > boundary);
    }

    /** Whether every column is set at the same rate. */
    boolean isFlat() {
        return share == 0 || share == 1;
    }

    /** The rate at which a bit is set where the pattern's is as given. */
    double rate(boolean patternSet) {
        return patternSet ? high : low;
    }

    /** The mean record, in signs, as the model has it. */
    double[] mean() {
        return Arrays.stream(counts).mapToDouble(count -> 2 * rate(count >= cut) - 1).toArray();
    }

    /** The overlap to expect between this pattern and the true one, from the odds on each bit. */
    double expectedOverlap() {
        if (isFlat()) {
            return Math.abs(2 * rate(share == 1) - 1);
        }
        double perSet = StrictMath.log(high / low);
        double perClear = StrictMath.log((1 - high) / (1 - low));
        double prior = StrictMath.log(share / (1 - share));
        return Arrays.stream(counts)
                .mapToDouble(c -> Math.abs(StrictMath.tanh((prior + c * perSet + (size - c) * perClear) / 2)))
                .average().orElseThrow();
    }
}
