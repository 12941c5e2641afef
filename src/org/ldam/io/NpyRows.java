package org.ldam.io;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.channels.SeekableByteChannel;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.ldam.core.BadInputException;
import org.ldam.core.Limits;
import org.ldam.core.Progress;
import org.ldam.patterns.Shape;

/** A NumPy .npy file. One dimension is a single row, two are rows, and three are images. */
final class NpyRows implements Rows {
    private static final byte[] MAGIC = {(byte) 0x93, 'N', 'U', 'M', 'P', 'Y'};
    private static final int LONGEST_HEADER = 1 << 16;
    /** Rows are read in blocks of this size. In Fortran order a block takes one read for each column. */
    private static final int BLOCK_BYTES = 1 << 20;
    private static final int FORTRAN_BLOCK_BYTES = 1 << 25;
    private static final Pattern TYPE = Pattern.compile("['\"]descr['\"]\\s*:\\s*(\\[|['\"]([^'\"]*)['\"])");
    private static final Pattern ORDER = Pattern.compile("['\"]fortran_order['\"]\\s*:\\s*(True|False)");
    private static final Pattern SHAPE = Pattern.compile("['\"]shape['\"]\\s*:\\s*\\(([\\d\\s,L]*)\\)");

    private final SeekableByteChannel channel;
    private final Progress progress;
    private final long dataStart;
    private final char kind;
    private final int itemBytes;
    private final boolean fortran;
    private final int count;
    private final Optional<Shape> shape;
    private final double[] row;
    private final ByteBuffer block;
    private final int blockRows;
    private int rowsRead;

    NpyRows(SeekableByteChannel channel, Progress progress) throws IOException {
        this.channel = channel;
        this.progress = progress;
        String header = header();
        dataStart = channel.position();
        String type = type(header);
        kind = type.charAt(1);
        itemBytes = type.charAt(2) - '0';
        long[] sizes = sizes(header);
        shape = sizes.length == 3 ? Optional.of(Png.shape(sizes[2], sizes[1])) : Optional.empty();
        long rows = sizes.length == 1 ? 1 : sizes[0];
        long width = shape.isPresent() ? shape.get().length() : sizes[sizes.length - 1];
        Limits.requireAtMost(rows, Limits.ROWS, "rows in the header's shape");
        Limits.requireAtMost(width, Limits.LENGTH, "columns in the header's shape");
        long rowBytes = width * itemBytes;
        long found = channel.size() - dataStart;
        if (found != rows * rowBytes) {
            throw BadInputException.of("The header's shape, %d×%d, needs %d bytes of data, but the file holds %d. %s",
                    rows, width, rows * rowBytes, found, found < rows * rowBytes ? "It is truncated; copy it again."
                    : "Save one array in a file.");
        }
        count = (int) rows;
        fortran = find(ORDER, header).group(1).equals("True") && sizes.length > 1;
        blockRows = (int) Math.max(1, Math.min(rows, (fortran ? FORTRAN_BLOCK_BYTES : BLOCK_BYTES) / rowBytes));
        Limits.requireHeap(blockRows * rowBytes + width * Double.BYTES, "a row of length " + width);
        row = new double[(int) width];
        block = ByteBuffer.allocate((int) (blockRows * rowBytes))
                .order(type.charAt(0) == '>' ? ByteOrder.BIG_ENDIAN : ByteOrder.LITTLE_ENDIAN);
    }

    static boolean begins(byte[] start) {
        return start.length >= MAGIC.length && Arrays.equals(start, 0, MAGIC.length, MAGIC, 0, MAGIC.length);
    }

    @Override
    public double @Nullable [] next() throws IOException {
        if (rowsRead == count) {
            return null;
        }
        progress.report((double) rowsRead / count);
        int inBlock = rowsRead % blockRows;
        if (inBlock == 0) {
            load(Math.min(blockRows, count - rowsRead));
        }
        // In Fortran order the first index runs fastest, so an image's pixels come column by column.
        int width = shape.map(Shape::width).orElse(row.length);
        int height = row.length / width;
        for (int j = 0; j < row.length; j++) {
            int item = fortran ? (j % width * height + j / width) * blockRows + inBlock : inBlock * row.length + j;
            row[j] = value(item * itemBytes);
        }
        rowsRead++;
        return row;
    }

    @Override
    public OptionalLong count() {
        return OptionalLong.of(count);
    }

    @Override
    public long expectedCount() {
        return count;
    }

    @Override
    public Optional<String> rowName() {
        return Optional.empty();
    }

    @Override
    public String rowPlace() {
        return Integer.toString(rowsRead);
    }

    @Override
    public List<String> columnNames() {
        return List.of();
    }

    @Override
    public Optional<Shape> shape() {
        return shape;
    }

    @Override
    public List<String> notes() {
        return List.of();
    }

    private void load(int rows) throws IOException {
        if (!fortran || rows == count) {
            fill(block.clear().limit(rows * row.length * itemBytes));
        } else {
            for (int j = 0; j < row.length; j++) {
                progress.checkCancelled();
                channel.position(dataStart + ((long) j * count + rowsRead) * itemBytes);
                fill(block.clear().position(j * blockRows * itemBytes).limit((j * blockRows + rows) * itemBytes));
            }
        }
        block.clear();
    }

    private double value(int at) {
        if (kind == 'f') {
            return itemBytes == 8 ? block.getDouble(at) : itemBytes == 4 ? block.getFloat(at)
                    : half(block.getShort(at));
        }
        long signed = switch (itemBytes) {
            case 1 -> block.get(at);
            case 2 -> block.getShort(at);
            case 4 -> block.getInt(at);
            default -> block.getLong(at);
        };
        if (kind == 'b') {
            return signed == 0 ? 0 : 1;
        }
        return kind == 'u' && signed < 0 ? signed + Math.scalb(1.0, Byte.SIZE * itemBytes) : signed;
    }

    /** IEEE 754 binary16. */
    private static double half(short bits) {
        int exponent = bits >> 10 & 0x1f;
        int fraction = bits & 0x3ff;
        double size = exponent == 0x1f ? (fraction == 0 ? Double.POSITIVE_INFINITY : Double.NaN)
                : Math.scalb((double) (exponent == 0 ? 2 * fraction : 0x400 + fraction), exponent - 25);
        return bits < 0 ? -size : size;
    }

    private String header() throws IOException {
        int major = fill(ByteBuffer.allocate(MAGIC.length + 2)).get(MAGIC.length) & 0xff;
        if (major < 1 || major > 3) {
            throw BadInputException.of("The .npy file has format version %d; versions 1 to 3 can be read.", major);
        }
        int length = fill(ByteBuffer.allocate(Integer.BYTES).limit(major == 1 ? 2 : 4)).clear()
                .order(ByteOrder.LITTLE_ENDIAN).getInt();
        if (length < 0 || length > LONGEST_HEADER) {
            throw damaged();
        }
        return new String(fill(ByteBuffer.allocate(length)).array(), StandardCharsets.ISO_8859_1);
    }

    private static String type(String header) {
        String type = find(TYPE, header).group(2);
        if (type != null && type.matches("[<>|=]?O\\d*")) {
            throw new BadInputException("The array holds Python objects as a pickle, which is never read because it "
                    + "can run code. Save an array of numbers: np.save(file, array.astype(float)).");
        }
        if (type == null || !type.matches("[<>|=][biu]1|[<>]([iu][248]|f[248])")) {
            throw BadInputException.of("The array's type is %s. Save booleans, integers or floats of up to 64 bits: "
                    + "np.save(file, array.astype(float)).", type == null ? "a record of fields" : Faults.quote(type));
        }
        return type;
    }

    private static long[] sizes(String header) {
        long[] sizes;
        try {
            sizes = Arrays.stream(find(SHAPE, header).group(1).split(",", -1)).map(s -> s.replace("L", "").strip())
                    .filter(s -> !s.isEmpty()).mapToLong(Long::parseLong).toArray();
        } catch (NumberFormatException e) {
            throw damaged();
        }
        if (sizes.length < 1 || sizes.length > 3) {
            throw BadInputException.of("The array has %d dimensions. Save rows (2 dimensions) or grey images (3).",
                    sizes.length);
        }
        if (Arrays.stream(sizes).anyMatch(size -> size == 0)) {
            throw new BadInputException("The array is empty. Supply at least one row of numbers.");
        }
        return sizes;
    }

    private static Matcher find(Pattern key, String header) {
        Matcher matcher = key.matcher(header);
        if (!matcher.find()) {
            throw damaged();
        }
        return matcher;
    }

    private ByteBuffer fill(ByteBuffer buffer) throws IOException {
        while (buffer.hasRemaining()) {
            if (channel.read(buffer) < 0) {
                throw new BadInputException("The .npy file is truncated. Copy it again.");
            }
        }
        return buffer;
    }

    private static BadInputException damaged() {
        return new BadInputException("The .npy file's header is damaged. Save the array again.");
    }
}
