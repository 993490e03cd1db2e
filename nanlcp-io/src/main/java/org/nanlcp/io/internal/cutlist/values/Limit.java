package org.nanlcp.io.internal.cutlist.values;

import java.math.BigDecimal;
import org.nanlcp.api.Item;
import org.nanlcp.io.internal.number.Amount;

/** What one cell changes of its row's item. Its weights and run lengths must wait for the job's units, which any row may name. */
public interface Limit {
    Item apply(Item item, Units units);

    /** The units of a job's weights and run lengths. */
    interface Units {
        BigDecimal value(Amount amount);

        /** The price of one unit, from that of so much. */
        BigDecimal price(BigDecimal price, Amount per);
    }
}
