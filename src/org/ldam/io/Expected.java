package org.ldam.io;

/** What a file should hold, which decides whether a row or a column of small whole numbers can be data. */
enum Expected {
    /** ±1, 0/1 or true/false. */
    SIGNS,
    /** Any numbers, to be cut at a threshold. */
    NUMBERS,
    /** A symmetric matrix, or one triangle of it, whose rows then differ in length. */
    MATRIX
}
