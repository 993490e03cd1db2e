package org.nanlcp.io.internal.cutlist.roles;

import java.util.List;
import org.nanlcp.io.internal.cutlist.table.ColumnProfile;

/** One reading of a table's length and quantity, with the clues that hold for each. */
record Candidate(ColumnProfile length, List<Clue<?>> ofLength, Ordered ordered, List<Clue<?>> ofQuantity) {
    int points() {
        return Clue.sum(ofLength) + Clue.sum(ofQuantity);
    }
}
