package org.nanlcp.core.internal.translate;

import java.util.ArrayList;
import java.util.List;
import org.nanlcp.api.Item;
import org.nanlcp.api.Job;
import org.nanlcp.api.spi.Problem;

/** All that a job's items ask of one piece. */
public final class Order {
    public long least;

    /** At most {@link Problem#UNLIMITED}. */
    public long most;

    /** The pieces that are ordered, fillers included. */
    long ordered;

    /** The pieces that are ordered, with the fillers at their minimum. */
    long required;

    /** The items that may fall short. */
    final List<Shortfall> shortfalls = new ArrayList<>(0);

    /** An item, and the pieces that it may miss. */
    record Shortfall(Item item, long pieces) {}

    void add(Job job, int index) {
        Item item = job.items().get(index);
        long fewest = job.fewest(index);
        least += fewest;
        most = Math.min(Problem.UNLIMITED, most + Math.min(Problem.UNLIMITED, job.most(index)));
        ordered += item.quantity();
        required += item.isOptional() ? fewest : item.quantity();
        if (fewest < item.quantity()) {
            shortfalls.add(new Shortfall(item, item.quantity() - fewest));
        }
    }
}
