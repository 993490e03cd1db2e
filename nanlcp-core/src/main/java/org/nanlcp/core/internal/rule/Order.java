package org.nanlcp.core.internal.rule;

import java.util.ArrayList;
import java.util.List;
import org.nanlcp.api.Item;

/** All that a job's items ask of one piece. */
public final class Order {
    public long least;

    /** At most {@link org.nanlcp.api.spi.Problem#UNLIMITED}. */
    public long most;

    /** The pieces that are ordered, fillers included. */
    public long ordered;

    /** The pieces that are ordered, with the fillers at their minimum. */
    public long required;

    /** The items that may fall short. */
    public final List<Shortfall> shortfalls = new ArrayList<>(0);

    /** An item, and the pieces that it may miss. */
    public record Shortfall(Item item, long pieces) {}
}
