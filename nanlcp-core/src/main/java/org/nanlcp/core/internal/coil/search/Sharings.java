package org.nanlcp.core.internal.coil.search;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.nanlcp.core.internal.coil.model.Line;
import org.nanlcp.core.internal.coil.model.Order;

/**
 * The best sharing of each count of strips among the orders of one line. It adds the orders one at a time, and keeps the
 * cheapest way to each total. The counts of all cells are packed into one long, each with a spare bit above it.
 */
final class Sharings {
    private final Line line;
    private final Takes.Limits limits;
    private final int[] shifts;

    /** Added to some counts, this sets the spare bit of each that is too high. */
    private long headroom;

    private long spareBits;

    long steps;
    boolean complete = true;

    /** The counts that the first few orders take together, and what they cost. */
    record Sum(
            long counts,
            double cost,
            double extra,
            @Nullable Sum before) {}

    Sharings(Line line, List<Takes.Cell> cells, Takes.Limits limits) {
        this.line = line;
        this.limits = limits;
        shifts = new int[cells.size() + 1];
        for (int cell = 0; cell < cells.size(); cell++) {
            int bits =
                    Integer.SIZE - Integer.numberOfLeadingZeros(cells.get(cell).most());
            shifts[cell + 1] = shifts[cell] + bits + 1;
            headroom |= ((1L << bits) - 1 - cells.get(cell).most()) << shifts[cell];
            spareBits |= 1L << (shifts[cell] + bits);
        }
    }

    /**
     * The totals, unless their counts are too many for a long.
     *
     * @param spare whether strips that no order needs are of use; one order with no limit can take them all
     */
    Collection<Sum> list(Takes takes, double[] got, boolean spare) {
        complete = shifts[shifts.length - 1] <= Long.SIZE;
        Collection<Sum> totals = complete ? List.of(new Sum(0, 0, 0, null)) : List.of();
        Optional<Order> unlimited = line.orders().stream()
                .filter(order -> Double.isInfinite(order.most))
                .findFirst();
        for (Order order : line.orders()) {
            List<Sum> own = new ArrayList<>();
            takes.list(
                    order,
                    got[order.index],
                    spare && unlimited.orElse(order).equals(order),
                    (counts, cost, extra) -> own.add(new Sum(pack(counts), cost, extra, null)));
            own.sort(Comparator.comparingDouble(Sum::extra));
            steps += 4 + 2L * own.size();
            totals = plus(totals, own);
        }
        return totals;
    }

    int count(Sum sum, int cell) {
        return (int) ((sum.counts >>> shifts[cell]) & ((1L << (shifts[cell + 1] - shifts[cell])) - 1));
    }

    /** The takes are by rising extra cost. If there are too many, each total gets the first few. */
    private Collection<Sum> plus(Collection<Sum> totals, List<Sum> takes) {
        Map<Long, Sum> next = new LinkedHashMap<>();
        long each = Math.max(1, limits.steps() / Math.max(1, totals.size()));
        for (Sum before : totals) {
            for (int k = 0; k < takes.size() && before.extra + takes.get(k).extra < limits.extra(); k++) {
                if (k == each) {
                    complete = false;
                    break;
                }
                Sum take = takes.get(k);
                long counts = before.counts + take.counts;
                double cost = before.cost + take.cost;
                steps += 2;
                if (((counts + headroom) & spareBits) == 0 && cost < limits.cost()) {
                    next.merge(
                            counts,
                            new Sum(counts, cost, before.extra + take.extra, before),
                            (one, other) -> other.cost < one.cost ? other : one);
                }
            }
        }
        return next.values();
    }

    private long pack(int[] counts) {
        long packed = 0;
        for (int cell = 0; cell < counts.length; cell++) {
            packed |= (long) counts[cell] << shifts[cell];
        }
        return packed;
    }
}
