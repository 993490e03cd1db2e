package org.nanlcp.core.internal.coil.search;

import java.util.List;
import org.nanlcp.core.internal.coil.model.Group;
import org.nanlcp.core.internal.coil.model.Line;
import org.nanlcp.core.internal.coil.model.Order;
import org.nanlcp.core.internal.coil.model.Yard;

/** Lists the counts of strips that one order can take from some cells, with what it then costs. */
final class Takes {
    private final Yard yard;
    private final Line line;
    private final List<Cell> cells;
    private final Limits limits;
    private final int[] taken;
    private final double[] yields;

    /** The most that the cells from each one on can give. */
    private final double[] reach;

    /** The steps that all its lists have taken. */
    long steps;

    /** False if a list was cut short. */
    boolean complete = true;

    /** What a count stands for: one strip from each of some rolls. They are a group, or one roll of so many in a group. */
    record Cell(int group, Group rolls, long repeat, int most) {}

    /**
     * What is of interest.
     *
     * @param cost a line must cost less
     * @param extra with its mass at the rate, it must pass the least that it could cost by less than this
     * @param steps those for one list
     * @param firm whether each order must reach its least
     */
    record Limits(double cost, double rate, double extra, long steps, boolean firm) {}

    /** Hears each take. The array is used again. */
    interface Listener {
        void accept(int[] counts, double cost, double extra);
    }

    /** One list that is under way. */
    private record Listing(Order order, boolean takesSpare, double least, long until, Listener listener) {}

    Takes(Yard yard, Line line, List<Cell> cells, Limits limits) {
        this.yard = yard;
        this.line = line;
        this.cells = cells;
        this.limits = limits;
        taken = new int[cells.size()];
        yields = new double[taken.length];
        reach = new double[taken.length + 1];
    }

    /** Unless it takes spare strips, an order gets no more once it has what it wants. */
    void list(Order order, double got, boolean takesSpare, Listener listener) {
        for (int cell = taken.length - 1; cell >= 0; cell--) {
            yields[cell] = order.of(cells.get(cell).rolls);
            reach[cell] = reach[cell + 1] + yields[cell] * cells.get(cell).most;
        }
        if (isOfInterest(order, got + reach[0])) {
            from(
                    new Listing(
                            order,
                            takesSpare,
                            order.leastCost(got, yard.penalty, limits.rate),
                            steps + limits.steps,
                            listener),
                    0,
                    got,
                    0);
        }
    }

    private void from(Listing listing, int cell, double got, double density) {
        Order order = listing.order;
        if (cell == taken.length) {
            double cost = order.cost(got, yard.penalty);
            double extra = cost + limits.rate * density * (double) line.size() - listing.least;
            if (extra < limits.extra) {
                listing.listener.accept(taken, cost, extra);
            }
            return;
        }
        Cell own = cells.get(cell);
        double fit = Math.floor((order.most - got) / yields[cell]);
        double enough = listing.takesSpare ? fit : Math.min(fit, Math.ceil((order.wanted - got) / yields[cell]));
        for (int count = own.most == 0 ? 0 : (int) Math.max(0, Math.min(own.most, enough));
                count >= 0 && isOfInterest(order, got + count * yields[cell] + reach[cell + 1]);
                count--) {
            if (++steps > listing.until) {
                complete = false;
                return;
            }
            taken[cell] = count;
            from(listing, cell + 1, got + count * yields[cell], density + count * own.rolls.density);
        }
    }

    private boolean isOfInterest(Order order, double got) {
        return !(limits.firm && got < order.least) && order.cost(got, yard.penalty) < limits.cost;
    }
}
