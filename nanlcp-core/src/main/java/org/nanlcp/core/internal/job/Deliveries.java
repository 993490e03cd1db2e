package org.nanlcp.core.internal.job;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.nanlcp.api.Cut;
import org.nanlcp.api.Delivery;
import org.nanlcp.api.Item;
import org.nanlcp.api.Job;
import org.nanlcp.api.Pattern;

/** Decides which pieces go to which order, where several orders share a length. */
final class Deliveries {
    private Deliveries() {}

    /** Fills the orders one after another, as listed. Surplus goes to the first orders that may take it. */
    static List<Delivery> of(Job job, List<Pattern> patterns) {
        Map<Piece, Long> surplus = new HashMap<>();
        patterns.forEach(pattern -> pattern.cuts()
                .forEach(cut -> surplus.merge(
                        Piece.of(pattern.material(), cut.length()), cut.count() * pattern.repeat(), Long::sum)));
        job.items().forEach(item -> surplus.merge(Piece.of(item), -item.quantity(), Long::sum));
        long[] due = new long[job.items().size()];
        Map<Piece, Deque<Integer>> waiting = new HashMap<>();
        for (int index = 0; index < due.length; index++) {
            Item item = job.items().get(index);
            if (item.quantity() == 0) {
                continue;
            }
            long extra = Math.min(
                    surplus.getOrDefault(Piece.of(item), 0L), job.overrun().most(item) - item.quantity());
            surplus.merge(Piece.of(item), -extra, Long::sum);
            due[index] = item.quantity() + extra;
            waiting.computeIfAbsent(Piece.of(item), piece -> new ArrayDeque<>()).add(index);
        }
        List<Delivery> deliveries = new ArrayList<>();
        for (int index = 0; index < patterns.size(); index++) {
            Pattern pattern = patterns.get(index);
            for (Cut cut : pattern.cuts()) {
                Deque<Integer> orders = Objects.requireNonNull(waiting.get(Piece.of(pattern.material(), cut.length())));
                for (long left = cut.count() * pattern.repeat(); left > 0; ) {
                    int item = orders.element();
                    long pieces = Math.min(left, due[item]);
                    deliveries.add(new Delivery(index, item, pieces));
                    left -= pieces;
                    due[item] -= pieces;
                    if (due[item] == 0) {
                        orders.remove();
                    }
                }
            }
        }
        return deliveries;
    }
}
