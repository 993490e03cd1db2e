package org.nanlcp.core.internal.coil.model;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.nanlcp.core.internal.sequence.StackOrder;

/** A plan for a yard, which may miss some of its orders. Its setups are in running order. Immutable. */
public final class Slitting {
    /** Costs and missing widths within this share of each other count as equal. */
    public static final double SAME = 1e-11;

    public final List<Setup> setups;

    /** Stock, setups and the price of what is short. */
    public final double cost;

    /** The width by which orders stay below their least. */
    public final double missing;

    private final double[] got;

    /** No two of the setups may be one. */
    public Slitting(Yard yard, List<Setup> setups) {
        this.setups = List.copyOf(setups);
        got = new double[yard.orders.size()];
        double costs = yard.setupCost * setups.size();
        for (Setup setup : this.setups) {
            setup.deliver(got);
            costs += setup.group().cost;
        }
        double below = 0;
        for (Order order : yard.orders) {
            costs += order.shortCost(got[order.index]);
            below += order.missing(got[order.index]);
        }
        cost = costs;
        missing = below;
    }

    /** Drops setups without strips, and joins those that are one. That opens no stack. */
    public static Slitting joined(Yard yard, List<Setup> setups) {
        Map<List<Object>, Setup> joined = new LinkedHashMap<>();
        for (Setup setup : setups) {
            if (!setup.knives().isEmpty()) {
                joined.merge(setup.setting(), setup, Setup::joinedWith);
            }
        }
        return new Slitting(yard, new ArrayList<>(joined.values()));
    }

    /** What each order gets, as a copy. */
    public double[] got() {
        return got.clone();
    }

    public double got(Order order) {
        return got[order.index];
    }

    /** The least missing first, then the cheapest, and then that of the fewest setups. */
    public boolean isBetterThan(Slitting other) {
        if (!isSame(missing, other.missing)) {
            return missing < other.missing;
        }
        return isSame(cost, other.cost) ? setups.size() < other.setups.size() : cost < other.cost;
    }

    public static boolean isSame(double one, double other) {
        return Math.abs(one - other) <= SAME * Math.min(one, other);
    }

    /** The same in a running order that keeps the cap on stacks, if one is found. */
    public Optional<Slitting> withinCap(Yard yard, StackOrder order) {
        return order.find()
                .map(places ->
                        new Slitting(yard, places.stream().map(setups::get).toList()));
    }

    /** The search for such an order. */
    public StackOrder stackOrder(Yard yard) {
        return new StackOrder(lines(), yard.maxStacks);
    }

    /** For each setup, the lines that it holds. */
    public List<int[]> lines() {
        return setups.stream()
                .map(setup ->
                        setup.knives().stream().mapToInt(Setup.Knives::line).toArray())
                .toList();
    }

    /** The same, where each setup is locked that has some of another plan's rolls. */
    public Slitting locking(Yard yard, Slitting some) {
        Set<List<Object>> settings = some.setups.stream().map(Setup::setting).collect(Collectors.toSet());
        return new Slitting(
                yard,
                setups.stream()
                        .map(setup -> new Setup(
                                setup.group(), setup.knives(), setup.strips(), settings.contains(setup.setting())))
                        .toList());
    }
}
