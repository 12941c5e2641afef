package org.ldam.io;

/** A line that is kept, with its number in the file. */
record Line(long number, String text) {
    void splitInto(Cells cells, char delimiter) {
        cells.split(text.toCharArray(), text.length(), delimiter);
    }
}
