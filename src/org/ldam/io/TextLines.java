package org.ldam.io;

import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import org.ldam.core.BadInputException;
import org.ldam.core.Limits;
import org.ldam.core.Progress;

/** The lines of a text file, in one buffer that is used again. A line ends at LF, CRLF or CR outside quotes. */
final class TextLines {
    private static final int LONGEST_LINE = 1 << 29;
    /** A name in quotes may span lines. One that spans more than this has lost its closing quote. */
    private static final int LONGEST_QUOTE = 10;
    private static final char BYTE_ORDER_MARK = 0xfeff;

    private final Reader reader;
    private final Progress progress;
    private final char[] buffer = new char[1 << 14];
    private int position;
    private int limit;
    private boolean afterReturn;
    private boolean hasQuote;
    private long linesRead;
    private long number;
    private char[] text = new char[256];
    private int length;

    /** Takes the whole stream, and a copy of its first bytes to tell the encoding by. */
    TextLines(InputStream in, byte[] start, Progress progress) {
        this.reader = new InputStreamReader(in, charset(start));
        this.progress = progress;
    }

    /** Moves to the next line, and says whether there was one. */
    boolean next() throws IOException {
        length = 0;
        hasQuote = false;
        number = linesRead + 1;
        if (!appendLine()) {
            return false;
        }
        if (length > 0 && text[0] == BYTE_ORDER_MARK) {
            length--;
            System.arraycopy(text, 1, text, 0, length);
        }
        while (hasQuote && endsInQuotes()) {
            makeRoom(1);
            text[length++] = '\n';
            if (linesRead - number >= LONGEST_QUOTE || !appendLine()) {
                throw BadInputException.of("Line %d opens a quotation mark that is not closed. Close or remove it.",
                        number);
            }
        }
        return true;
    }

    char[] text() {
        return text;
    }

    int length() {
        return length;
    }

    /** The line's number in the file, from 1. */
    long number() {
        return number;
    }

    private boolean appendLine() throws IOException {
        boolean any = false;
        while (position < limit || refill()) {
            if (afterReturn) {
                afterReturn = false;
                position += buffer[position] == '\n' ? 1 : 0;
                continue;
            }
            any = true;
            int end = position;
            while (end < limit && (buffer[end] > '"' || !endsLine(buffer[end]))) {
                end++;
            }
            makeRoom(end - position);
            System.arraycopy(buffer, position, text, length, end - position);
            length += end - position;
            position = end;
            if (end < limit) {
                afterReturn = buffer[position++] == '\r';
                break;
            }
        }
        linesRead++;
        return any;
    }

    private boolean endsLine(char c) {
        if (c == 0) {
            throw BadInputException.of("Line %d holds binary data, not text. Use CSV, .npy or PNG.", linesRead + 1);
        }
        hasQuote |= c == '"';
        return c == '\n' || c == '\r';
    }

    private boolean refill() throws IOException {
        progress.checkCancelled();
        position = 0;
        limit = Math.max(0, reader.read(buffer));
        return limit > 0;
    }

    private void makeRoom(int more) {
        if (length + more > text.length) {
            Limits.requireAtMost(length + more, LONGEST_LINE, "characters or more in line " + number);
            int capacity = Math.min(LONGEST_LINE, 2 * (length + more));
            Limits.requireHeap(2L * Character.BYTES * capacity, "line " + number);
            text = Arrays.copyOf(text, capacity);
        }
    }

    /** Only a mark at the start of a cell opens a quotation, and none does in a comment. */
    private boolean endsInQuotes() {
        boolean inside = false;
        for (int i = 0; i < length; i++) {
            if (text[i] == '"' && inside) {
                inside = i + 1 < length && text[i + 1] == '"';
                i += inside ? 1 : 0;
            } else if (text[i] == '"') {
                inside = i == 0 || ",;|\t ".indexOf(text[i - 1]) >= 0;
            } else if (text[i] == '#' && !inside && (i == 0 || text[i - 1] == ' ')) {
                return false;
            }
        }
        return inside;
    }

    /** Digits and delimiters are ASCII, so in a wider encoding the zero bytes show its width and byte order. */
    private static Charset charset(byte[] start) {
        int first = ByteBuffer.wrap(Arrays.copyOf(start, Integer.BYTES)).getInt();
        if (start.length >= Integer.BYTES && (first == 0xfffe0000 || first == 0xfeff)) {
            return Charset.forName(first == 0xfeff ? "UTF-32BE" : "UTF-32LE");
        }
        int[] zeros = new int[2];
        for (int i = 0; i < start.length; i++) {
            zeros[i & 1] += start[i] == 0 ? 1 : 0;
        }
        if (first >>> 16 == 0xfffe || 4 * zeros[1] > start.length && zeros[1] > 4 * zeros[0]) {
            return StandardCharsets.UTF_16LE;
        }
        if (first >>> 16 == 0xfeff || 4 * zeros[0] > start.length && zeros[0] > 4 * zeros[1]) {
            return StandardCharsets.UTF_16BE;
        }
        boolean malformed = StandardCharsets.UTF_8.newDecoder()
                .decode(ByteBuffer.wrap(start), CharBuffer.allocate(start.length), false).isError();
        return malformed && first >>> 8 != 0xefbbbf ? Charset.forName("windows-1252") : StandardCharsets.UTF_8;
    }
}
