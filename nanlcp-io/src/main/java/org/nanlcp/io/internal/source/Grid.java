package org.nanlcp.io.internal.source;

import java.util.List;

/**
 * The rows of a sheet or text file that are not empty.
 *
 * @param kind what it was read as, in words
 */
public record Grid(List<Row> rows, String kind, Origin origin) {
    /** How the cells came apart. */
    public enum Origin {
        /** At commas, which makes a decimal comma unlikely, and an unquoted one shifts the row. */
        COMMAS,
        /** At the bars of a Markdown table, where a rule stands under each header. */
        BARS,
        /** At other separators, or they were apart already. */
        CELLS,
        /** By the grammar of typed lists, which has already told pieces from other lines. */
        TYPED
    }
}
