package org.ldam.io;

import static org.junit.Assert.assertEquals;
import static org.ldam.testing.Refusal.assertNoted;
import static org.ldam.testing.Refusal.assertRefused;

import java.util.OptionalDouble;
import org.junit.Test;
import org.ldam.io.Coding.Encoder;
import org.ldam.io.Coding.Missing;
import org.ldam.patterns.Pattern;

public class CodingTest {
    private static final double NAN = Double.NaN;

    @Test
    public void onlyAValueAboveTheThresholdIsPlus() {
        Encoder encoder = new Coding(OptionalDouble.of(63), Missing.FAIL).encoder();
        assertEquals("--++-", encode(encoder, 0, 63, 63.001, 255, -1));
        assertNoted(encoder.notes(), "above 63");
    }

    @Test
    public void signsAndBitsNeedNoThreshold() {
        Encoder signs = Coding.AUTO.encoder();
        assertEquals("+-+", encode(signs, 1, -1, 1));
        assertNoted(signs.notes(), "±1");
        Encoder bits = Coding.AUTO.encoder();
        assertEquals("+--", encode(bits, 1, 0, -0.0));
        assertNoted(bits.notes(), "0/1");
    }

    @Test
    public void otherValuesAskForAThreshold() {
        assertRefused(() -> encode(Coding.AUTO.encoder(), 1, 255), "row r, column c1 holds 255", "threshold");
        assertRefused(() -> encode(Coding.AUTO.encoder(), 0.99999999), "holds 0.99999999");
    }

    @Test
    public void aTableThatMixesTwoCodingsIsRefused() {
        Encoder encoder = Coding.AUTO.encoder();
        encode(encoder, 1, -1);
        assertRefused(() -> encode(encoder, 0, 1), "column c0 holds 0", "column c1 holds -1", "threshold");
    }

    @Test
    public void aMissingCellFollowsThePolicy() {
        assertRefused(() -> encode(Coding.AUTO.encoder(), 1, NAN), "row r, column c1 is missing");
        Encoder minus = new Coding(OptionalDouble.of(-5), Missing.MINUS).encoder();
        assertEquals("+--", encode(minus, 1, NAN, NAN));
        assertNoted(minus.notes(), "2 cells were missing, and read as -1");
        assertEquals("-+", encode(new Coding(OptionalDouble.empty(), Missing.PLUS).encoder(), 0, NAN));
        Encoder skip = new Coding(OptionalDouble.empty(), Missing.SKIP_ROW).encoder();
        assertEquals("skipped", encode(skip, 1, NAN));
        assertEquals("+-", encode(skip, 1, 0));
        assertNoted(skip.notes(), "1 row was skipped");
    }

    @Test
    public void infinityIsNeitherAValueNorAThreshold() {
        assertRefused(() -> encode(new Coding(OptionalDouble.of(0), Missing.PLUS).encoder(), 1 / 0.0), "Infinity");
        assertRefused(() -> new Coding(OptionalDouble.of(NAN), Missing.FAIL), "threshold is NaN");
    }

    private static String encode(Encoder encoder, double... values) {
        return encoder.encode(values, "r", column -> "c" + column).map(Pattern::toString).orElse("skipped");
    }
}
