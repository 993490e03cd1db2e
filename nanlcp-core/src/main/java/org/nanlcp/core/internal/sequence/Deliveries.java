package org.nanlcp.core.internal.sequence;

import java.math.BigDecimal;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.nanlcp.api.Cut;
import org.nanlcp.api.Delivery;
import org.nanlcp.api.Item;
import org.nanlcp.api.Job;
import org.nanlcp.api.Pattern;
import org.nanlcp.core.internal.rule.Piece;
import org.nanlcp.core.internal.translate.Prices;

/** Decides which pieces go to which order, where several orders share a length. */
public final class Deliveries {
    /** The orders that wait for one length of one material, and how many pieces are not yet promised to one. */
    private static final class Queue {
        private final Deque<Integer> orders = new ArrayDeque<>(1);
        private long free;
    }

    private Deliveries() {}

    /**
     * Each order gets its minimum. Further pieces go to the dearest shortage first, fillers last on a tie, and surplus to
     * the first orders that may take it. The orders of a length are then filled one after another, as listed.
     */
    public static List<Delivery> of(Job job, List<Pattern> patterns, Prices prices) {
        List<Item> items = job.items();
        Map<Piece, Queue> queues = new HashMap<>();
        Queue[] ofItem = new Queue[items.size()];
        long[] due = new long[ofItem.length];
        for (int index = 0; index < ofItem.length; index++) {
            ofItem[index] = queues.computeIfAbsent(Piece.of(items.get(index)), piece -> new Queue());
            due[index] = job.fewest(index);
            ofItem[index].free -= due[index];
        }
        List<Queue> ofCut = new ArrayList<>();
        for (Pattern pattern : patterns) {
            for (Cut cut : pattern.cuts()) {
                Queue queue = Objects.requireNonNull(queues.get(Piece.of(pattern.material(), cut.length())));
                queue.free += cut.count() * pattern.repeat();
                ofCut.add(queue);
            }
        }
        Function<Integer, BigDecimal> price =
                index -> job.partial() ? BigDecimal.ZERO : prices.ofMissing(items.get(index));
        Comparator<Integer> dearestFirst = Comparator.comparing(price).reversed();
        IntStream.range(0, due.length)
                .filter(index -> due[index] < items.get(index).quantity())
                .boxed()
                .sorted(dearestFirst.thenComparing(index -> items.get(index).isOptional()))
                .forEach(index ->
                        due[index] += promise(ofItem[index], items.get(index).quantity() - due[index]));
        for (int index = 0; index < due.length; index++) {
            due[index] += ofItem[index].free == 0 ? 0 : promise(ofItem[index], job.most(index) - due[index]);
            if (due[index] > 0) {
                ofItem[index].orders.add(index);
            }
        }
        return inTurn(patterns, ofCut.iterator(), due);
    }

    private static long promise(Queue queue, long most) {
        long pieces = Math.min(queue.free, most);
        queue.free -= pieces;
        return pieces;
    }

    private static List<Delivery> inTurn(List<Pattern> patterns, Iterator<Queue> nextCut, long[] due) {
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
