package org.ldam.io;

/**
 * What the user says about a text file, where the file itself does not settle it. The names of the enums' constants
 * are stored in saved workflows.
 *
 * @param header whether a row of column names stands above the values
 * @param rowNames whether the first column names the rows
 */
public record TextLayout(Choice header, Choice rowNames, Delimiter delimiter) {
    /** Everything is found from the file. */
    public static final TextLayout AUTO = new TextLayout(Choice.AUTO, Choice.AUTO, Delimiter.AUTO);

    /** An answer that may be left to the reader. */
    public enum Choice { AUTO, YES, NO }

    /** What stands between two cells. {@code SPACE} is any run of spaces and tabs. */
    public enum Delimiter { AUTO, COMMA, SEMICOLON, TAB, SPACE }
}
