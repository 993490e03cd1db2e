package org.nanlcp.api;

import java.math.BigDecimal;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One setup of the machine: cut {@code repeat} rolls of a stock the same way.
 *
 * @param stock the stock's id
 * @param material the material of its pieces, if they name one
 * @param cuts the pieces in knife order
 */
public record Pattern(String stock, @Nullable String material, long repeat, List<Cut> cuts) {
    public Pattern {
        cuts = List.copyOf(cuts);
    }

    /** The pieces from one roll. */
    public long pieces() {
        return cuts.stream().mapToLong(Cut::count).reduce(0, Math::addExact);
    }

    /** The total length of the pieces from one roll. */
    public BigDecimal usedLength() {
        BigDecimal used = BigDecimal.ZERO;
        for (Cut cut : cuts) {
            used = used.add(cut.length().multiply(BigDecimal.valueOf(cut.count())));
        }
        return used;
    }
}
