package org.ldam.patterns;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;
import org.ldam.core.BadInputException;
import org.ldam.core.Limits;

/** N signs as bits: a set bit is +1. Entry i is bit i mod 64 of word i / 64. Immutable. */
public final class Pattern {
    private final int length;
    private final long[] words;

    private Pattern(int length, long[] words) {
        if (length < 1) {
            throw new BadInputException("A pattern needs at least one entry.");
        }
        words[words.length - 1] &= -1L >>> -length;
        this.length = length;
        this.words = words;
    }

    /** Asks for entries 0 to length − 1, once each and in that order. */
    public static Pattern of(int length, IntPredicate isSet) {
        long[] words = new long[wordCount(length)];
        for (int i = 0; i < length; i++) {
            words[i >> 6] |= (isSet.test(i) ? 1L : 0L) << i;
        }
        return new Pattern(length, words);
    }

    /** Copies the words. Bits past the length are ignored, and missing words are clear. */
    public static Pattern ofWords(int length, long[] words) {
        return new Pattern(length, Arrays.copyOf(words, wordCount(length)));
    }

    /** The signs of the values; {@code tie} decides where a value is zero. */
    public static Pattern signOf(double[] values, IntPredicate tie) {
        return of(values.length, i -> values[i] == 0 ? tie.test(i) : values[i] > 0);
    }

    /** Refuses a length past the limit, since every pattern is allocated by this count. */
    public static int wordCount(int length) {
        Limits.requireAtMost(length, Limits.LENGTH, "entries in a row");
        return (length + Long.SIZE - 1) / Long.SIZE;
    }

    /**
     * The length that all the rows share.
     *
     * @param what the rows' name in a message, in the plural
     */
    public static int commonLength(List<Pattern> rows, String what) {
        if (rows.isEmpty()) {
            throw BadInputException.of("There are no %s. Supply at least one row.", what);
        }
        int length = rows.get(0).length;
        requireLength(rows, what, length, "the first row");
        return length;
    }

    /** Throws unless every row is as long as {@code other}, which a message calls by that name. */
    public static void requireLength(List<Pattern> rows, String what, int length, String other) {
        for (int row = 0; row < rows.size(); row++) {
            int found = rows.get(row).length;
            if (found != length) {
                throw BadInputException.of("Row %d of the %s has length %d, but %s has length %d. "
                        + "Use rows of one length.", row + 1, what, found, other, length);
            }
        }
    }

    public int length() {
        return length;
    }

    public boolean isSet(int i) {
        return (words[i >> 6] >>> i & 1) != 0;
    }

    /** Entry i as +1 or −1. */
    public int sign(int i) {
        return 2 * (int) (words[i >> 6] >>> i & 1) - 1;
    }

    public long word(int index) {
        return words[index];
    }

    /** A copy of the words. Bits past the length are clear. */
    public long[] words() {
        return words.clone();
    }

    /** The entries as +1.0 and −1.0. */
    public double[] signs() {
        double[] signs = new double[length];
        addTo(signs, 1);
        return signs;
    }

    /** Adds weight · this to the sum. */
    public void addTo(double[] sum, double weight) {
        for (int i = 0; i < length; i++) {
            sum[i] += weight * sign(i);
        }
    }

    /** The number of entries that are +1. */
    public int setCount() {
        return Arrays.stream(words).mapToInt(Long::bitCount).sum();
    }

    /** The number of entries in which the two differ. */
    public int distance(Pattern other) {
        if (other.length != length) {
            throw BadInputException.of("Patterns of lengths %d and %d cannot be compared.", length, other.length);
        }
        int distance = 0;
        for (int j = 0; j < words.length; j++) {
            distance += Long.bitCount(words[j] ^ other.words[j]);
        }
        return distance;
    }

    /** σ·ξ. */
    public int dot(Pattern other) {
        return length - 2 * distance(other);
    }

    /** σ·ξ/N, from −1 to 1. */
    public double overlap(Pattern other) {
        return (double) dot(other) / length;
    }

    public Pattern negate() {
        return new Pattern(length, Arrays.stream(words).map(word -> ~word).toArray());
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Pattern that && length == that.length && Arrays.equals(words, that.words);
    }

    @Override
    public int hashCode() {
        return 31 * length + Arrays.hashCode(words);
    }

    /** The entries as + and -, entry 0 first. */
    @Override
    public String toString() {
        StringBuilder text = new StringBuilder(length);
        for (int i = 0; i < length; i++) {
            text.append(isSet(i) ? '+' : '-');
        }
        return text.toString();
    }
}
