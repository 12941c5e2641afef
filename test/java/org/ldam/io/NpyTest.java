package org.ldam.io;

import static org.junit.Assert.assertEquals;
import static org.ldam.io.Samples.ROWS;
import static org.ldam.io.Samples.npy;
import static org.ldam.io.Samples.patterns;
import static org.ldam.io.Samples.resource;
import static org.ldam.testing.Refusal.assertRefused;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.junit.Rule;
import org.junit.Test;
import org.junit.experimental.categories.Category;
import org.junit.rules.TemporaryFolder;
import org.ldam.core.Progress;
import org.ldam.patterns.Pattern;
import org.ldam.patterns.RandomPatterns;
import org.ldam.patterns.Shape;
import org.ldam.testing.PaperSize;

public class NpyTest {
    @Rule
    public final TemporaryFolder folder = new TemporaryFolder();

    @Test
    public void readsWhatNumPyWrote() {
        for (String name : List.of("float64", "float32-big-fortran", "float16", "int16-big", "bool", "uint8-fortran",
                "int64-version2")) {
            assertEquals(name, ROWS, read(resource(name + ".npy")).rows());
        }
    }

    @Test
    public void threeDimensionsAreImagesInEitherMemoryOrder() {
        for (String name : List.of("images.npy", "images-fortran.npy")) {
            PatternTable table = read(resource(name));
            assertEquals(patterns("+--++-", "-++---"), table.rows());
            assertEquals(Optional.of(new Shape(3, 2)), table.shape());
        }
    }

    @Test
    public void oneDimensionIsOnePattern() {
        assertEquals(patterns("+-+"), read(npy("'|i1'", false, "3,", new byte[] {1, -1, 1})).rows());
    }

    @Test
    public void largeUnsignedNumbersStayPositive() {
        for (int bytes : new int[] {1, 2, 4, 8}) {
            byte[] data = new byte[2 * bytes];
            Arrays.fill(data, 0, bytes, (byte) -1);
            assertEquals(patterns("+-"), read(npy("'<u" + bytes + "'", false, "2,", data), 200).rows());
        }
    }

    @Test
    public void halfFloatsKeepTheirSmallestValues() {
        // 2⁻²⁴, the least subnormal, and twice that.
        byte[] file = npy("'>f2'", false, "2,", new byte[] {0, 1, 0, 2});
        assertEquals(patterns("-+"), read(file, 0x1p-24).rows());
        assertEquals(patterns("++"), read(file, Math.nextDown(0x1p-24)).rows());
    }

    @Test
    public void aNanIsAMissingCell() {
        assertRefused(() -> read(npy(new double[][] {{1, 1}, {1, Double.NaN}}, "<f8", true)),
                "row 2, column 2 is missing");
    }

    @Test
    public void picklesAndOtherTypesAreRefused() {
        assertRefused(() -> read(npy("'|O'", false, "1,", new byte[8])), "pickle");
        assertRefused(() -> read(npy("'<c16'", false, "1,", new byte[16])), "\"<c16\"");
        assertRefused(() -> read(npy("[('a', '<f8')]", false, "1,", new byte[8])), "record of fields");
    }

    @Test
    public void aHugeShapeIsRefusedBeforeAnyAllocation() {
        assertRefused(() -> read(npy("'<f8'", false, "99999999999, 5", new byte[8])), "99999999999 rows", "limit");
        assertRefused(() -> read(npy("'<f8'", false, "5, 4000000000", new byte[8])), "4000000000 columns", "limit");
        assertRefused(() -> read(npy("'<f8'", false, "1000000, 1000000", new byte[8])), "needs 8000000000000 bytes");
        assertRefused(() -> read(npy("'<f8'", false, "1, 4294967296, 4294967296", new byte[8])), "limits");
        assertRefused(() -> read(npy("'<f8'", false, "9".repeat(30) + ", 1", new byte[8])), "damaged");
    }

    @Test
    public void aFileOfTheWrongLengthIsRefused() {
        byte[] whole = resource("float64.npy");
        for (int length : new int[] {7, 9, 60, whole.length - 1}) {
            assertRefused(() -> read(Arrays.copyOf(whole, length)), "truncated");
        }
        assertRefused(() -> read(Arrays.copyOf(whole, whole.length + 8)), "one array");
    }

    @Test
    public void otherShapesAreRefused() {
        assertRefused(() -> read(npy("'|b1'", false, "", new byte[1])), "0 dimensions");
        assertRefused(() -> read(npy("'|b1'", false, "1, 1, 1, 1", new byte[1])), "4 dimensions");
        assertRefused(() -> read(npy("'|b1'", false, "0, 4", new byte[0])), "empty");
    }

    @Test
    @Category(PaperSize.class)
    public void filesOfManyBlocksAreReadInEitherMemoryOrder() {
        List<Pattern> patterns = RandomPatterns.rademacher(4500, 1001, 1);
        double[][] rows = patterns.stream().map(Pattern::signs).toArray(double[][]::new);
        assertEquals(patterns, read(npy(rows, "<f8", false)).rows());
        assertEquals(patterns, read(npy(rows, "<f8", true)).rows());
    }

    private PatternTable read(byte[] file) {
        return PatternFile.read(Samples.write(folder.getRoot().toPath(), file), Coding.AUTO, Progress.NONE);
    }

    private PatternTable read(byte[] file, double threshold) {
        return PatternFile.read(Samples.write(folder.getRoot().toPath(), file),
                new Coding(OptionalDouble.of(threshold), Coding.Missing.FAIL), Progress.NONE);
    }
}
