package org.nanlcp.io;

import org.nanlcp.api.InvalidInputException;

/** What a reader accepts. Anything larger is refused at once. */
final class Limits {
    static final int FILE_BYTES = 64 << 20;
    static final int UNZIPPED_BYTES = 100 << 20;
    static final int ROWS = 200_000;
    static final int COLUMNS = 200;
    static final int NESTING = 32;
    static final int NUMBER_CHARS = 64;

    private Limits() {}

    static void checkRows(long rows) {
        if (rows > ROWS) {
            throw new InvalidInputException("it has more than " + ROWS + " rows, which is the limit; split it");
        }
    }
}
