package org.nanlcp.core.internal.sequence;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.nanlcp.api.Cut;
import org.nanlcp.api.Delivery;
import org.nanlcp.api.Item;
import org.nanlcp.api.Job;
import org.nanlcp.api.Pattern;
import org.nanlcp.core.internal.rule.Piece;

/** Decides which pieces go to which order, where several orders share a length. */
public final class Deliveries {
    /** The orders that wait for one length of one material, and how many pieces are cut beyond them. */
    private static final class Queue {
        private final Deque<Integer> orders = new ArrayDeque<>(1);
        private long surplus;
    }

    private Deliveries() {}

    /** Fills the orders one after another, as listed. Surplus goes to the first orders that may take it. */
    public static List<Delivery> of(Job job, List<Pattern> patterns) {
        Map<Piece, Queue> queues = new HashMap<>();
        Queue[] ofItem = new Queue[job.items().size()];
        for (int index = 0; index < ofItem.length; index++) {
            Item item = job.items().get(index);
            ofItem[index] = queues.computeIfAbsent(Piece.of(item), piece -> new Queue());
            ofItem[index].surplus -= item.quantity();
        }
        List<Queue> ofCut = new ArrayList<>();
        for (Pattern pattern : patterns) {
            for (Cut cut : pattern.cuts()) {
                Queue queue = Objects.requireNonNull(queues.get(Piece.of(pattern.material(), cut.length())));
                queue.surplus += cut.count() * pattern.repeat();
                ofCut.add(queue);
            }
        }
        long[] due = new long[ofItem.length];
        for (int index = 0; index < due.length; index++) {
            Item item = job.items().get(index);
            if (item.quantity() > 0) {
                long extra = Math.min(ofItem[index].surplus, job.overrun().most(item) - item.quantity());
                ofItem[index].surplus -= extra;
                due[index] = item.quantity() + extra;
                ofItem[index].orders.add(index);
            }
        }
        Iterator<Queue> nextCut = ofCut.iterator();
        List<Delivery> deliveries = new ArrayList<>();
        for (int index = 0; index < patterns.size(); index++) {
            Pattern pattern = patterns.get(index);
            for (Cut cut : pattern.cuts()) {
                Deque<Integer> orders = nextCut.next().orders;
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
