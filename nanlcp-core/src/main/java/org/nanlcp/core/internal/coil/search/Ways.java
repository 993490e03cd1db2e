package org.nanlcp.core.internal.coil.search;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ObjDoubleConsumer;
import org.jspecify.annotations.Nullable;
import org.nanlcp.core.internal.coil.model.Group;
import org.nanlcp.core.internal.coil.model.Line;
import org.nanlcp.core.internal.coil.model.Order;
import org.nanlcp.core.internal.coil.model.Setup;
import org.nanlcp.core.internal.coil.model.Yard;

/**
 * The ways in which some groups can serve one line: a count of strips for each group, and what its orders then cost. Where
 * orders share the line, each way has the best sharing of its strips. It is filled again for each use.
 */
final class Ways {
    /** With more rolls, a knife's strips all go to one order, since there are too many ways to divide them. */
    private static final int FEW_ROLLS = 8;

    int size;
    int[] counts = new int[0];
    double[] costs = new double[16];
    double[] masses = new double[16];

    /** False if some way was left out, other than for its cost or for having strips to spare. */
    boolean complete;

    /** The steps that listing them took. */
    long steps;

    private final Yard yard;
    private final List<Sum> sums = new ArrayList<>();
    private Group[] groups = new Group[0];
    private Line line;
    private Limits limits = new Limits(0, 0, false);

    /** What each count stands for: one strip from each roll of a group, or where strips are divided, from one roll. */
    private final List<Cell> cells = new ArrayList<>();

    private boolean divides;

    /**
     * What is listed.
     *
     * @param cost ways that cost this much or more are of no interest
     * @param firm whether each order must reach its least
     */
    record Limits(double cost, long steps, boolean firm) {}

    private record Cell(int group, Group rolls, long repeat, int most) {}

    /** The counts that the first few orders of a line take together, with the last one's own. */
    private record Sum(
            List<Integer> counts,
            double cost,
            List<Integer> last,
            @Nullable Sum before) {}

    Ways(Yard yard) {
        this.yard = yard;
        line = yard.lines.get(0);
    }

    Line line() {
        return line;
    }

    void list(Line of, Group[] among, double[] got, Limits within) {
        line = of;
        groups = among;
        limits = within;
        size = 0;
        steps = 0;
        cells.clear();
        sums.clear();
        long rolls = 0;
        for (Group group : groups) {
            rolls += group.count;
        }
        boolean shared = line.orders().size() > 1;
        divides = shared && rolls > groups.length && rolls <= FEW_ROLLS;
        complete = !shared || divides || rolls == groups.length;
        for (int group = 0; group < groups.length; group++) {
            int most = yard.mostStrips(line, groups[group]);
            if (divides) {
                for (Group.Rolls each : groups[group].rolls) {
                    cells.add(new Cell(group, Group.of(each.source(), 1), each.repeat(), (int)
                            Math.min(Integer.MAX_VALUE / 2, most * each.repeat())));
                }
            } else {
                cells.add(new Cell(group, groups[group], 1, most));
            }
        }
        if (shared) {
            listShared(got);
        } else {
            new Takes(line.orders().get(0), this::add).list(got);
        }
    }

    /** Adds a way's strips from one group to a list. */
    void strips(int way, int group, List<Setup.Strips> to) {
        if (line.orders().size() == 1) {
            strips(line.orders().get(0), groups[group], counts[way * groups.length + group], to);
            return;
        }
        int order = line.orders().size();
        for (Sum sum = sums.get(way); sum != null && order > 0; sum = sum.before) {
            order--;
            for (int cell = 0; cell < cells.size(); cell++) {
                if (cells.get(cell).group == group) {
                    strips(line.orders().get(order), cells.get(cell).rolls, sum.last.get(cell), to);
                }
            }
        }
    }

    private static void strips(Order order, Group rolls, int count, List<Setup.Strips> to) {
        if (count > 0) {
            rolls.rolls.forEach(each -> to.add(new Setup.Strips(order, each.source(), count * each.repeat())));
        }
    }

    /** Adds the orders one at a time, and keeps the cheapest sharing of each total. */
    private void listShared(double[] got) {
        List<Integer> none = Collections.nCopies(cells.size(), 0);
        Collection<Sum> totals = List.of(new Sum(none, 0, none, null));
        for (Order order : line.orders()) {
            List<Sum> own = new ArrayList<>();
            new Takes(
                            order,
                            (taken, cost) -> own.add(new Sum(
                                    none, cost, Arrays.stream(taken).boxed().toList(), null)))
                    .list(got);
            steps += 3L * own.size();
            own.sort(Comparator.comparingDouble(Sum::cost));
            Map<List<Integer>, Sum> next = new LinkedHashMap<>();
            long until = steps + limits.steps;
            for (Sum take : own) {
                if (steps >= until && !next.isEmpty()) {
                    complete = false;
                    break;
                }
                for (Sum before : totals) {
                    Sum sum = plus(before, take);
                    if (sum != null) {
                        next.merge(sum.counts, sum, (one, other) -> other.cost < one.cost ? other : one);
                    }
                }
            }
            totals = next.values();
        }
        totals.forEach(this::addIfAlike);
    }

    private @Nullable Sum plus(Sum before, Sum take) {
        steps++;
        if (before.cost + take.cost >= limits.cost) {
            return null;
        }
        steps += 4;
        List<Integer> total = new ArrayList<>(cells.size());
        for (int cell = 0; cell < cells.size(); cell++) {
            total.add(before.counts.get(cell) + take.last.get(cell));
            if (total.get(cell) > cells.get(cell).most) {
                return null;
            }
        }
        return new Sum(total, before.cost + take.cost, take.last, before);
    }

    /** All rolls of a group must have the same count. */
    private void addIfAlike(Sum sum) {
        int[] ofGroup = new int[groups.length];
        for (int cell = 0; cell < cells.size(); cell++) {
            ofGroup[cells.get(cell).group] = (int) (sum.counts.get(cell) / cells.get(cell).repeat);
        }
        for (int cell = 0; cell < cells.size(); cell++) {
            if (ofGroup[cells.get(cell).group] * cells.get(cell).repeat != sum.counts.get(cell)) {
                return;
            }
        }
        sums.add(sum);
        add(ofGroup, sum.cost);
    }

    private void add(int[] ofGroup, double cost) {
        if (size == costs.length) {
            costs = Arrays.copyOf(costs, 2 * size);
            masses = Arrays.copyOf(masses, 2 * size);
        }
        if (counts.length < (size + 1) * groups.length) {
            counts = Arrays.copyOf(counts, 2 * (size + 1) * groups.length);
        }
        double density = 0;
        for (int group = 0; group < groups.length; group++) {
            counts[size * groups.length + group] = ofGroup[group];
            density += ofGroup[group] * groups[group].density;
        }
        masses[size] = density * (double) line.size();
        costs[size++] = cost;
    }

    /** Lists the counts that one order can take from the cells. */
    private final class Takes {
        private final Order order;
        private final ObjDoubleConsumer<int[]> each;
        private final int[] taken = new int[cells.size()];
        private final double[] yields = new double[taken.length];

        /** The most that the cells from each one on can give. */
        private final double[] reach = new double[taken.length + 1];

        private final long until = steps + limits.steps;

        Takes(Order order, ObjDoubleConsumer<int[]> each) {
            this.order = order;
            this.each = each;
        }

        void list(double[] got) {
            for (int cell = taken.length - 1; cell >= 0; cell--) {
                yields[cell] = order.of(cells.get(cell).rolls);
                reach[cell] = reach[cell + 1] + yields[cell] * cells.get(cell).most;
            }
            if (isOfInterest(got[order.index] + reach[0])) {
                from(0, got[order.index]);
            }
        }

        private void from(int cell, double got) {
            if (cell == taken.length) {
                each.accept(taken, order.cost(got, yard.penalty));
                return;
            }
            int most = cells.get(cell).most;
            double fit = Math.floor((order.most - got) / yields[cell]);
            // A strip that its order does not need is of use only to fill a roll, or to keep the rolls of a group
            // alike.
            double enough = yard.fillMatters || divides ? fit : Math.ceil((order.wanted - got) / yields[cell]);
            int top = most == 0 ? 0 : (int) Math.max(0, Math.min(most, Math.min(fit, enough)));
            for (int count = top; count >= 0 && isOfInterest(got + count * yields[cell] + reach[cell + 1]); count--) {
                if (++steps > until) {
                    complete = false;
                    return;
                }
                taken[cell] = count;
                from(cell + 1, got + count * yields[cell]);
            }
        }

        private boolean isOfInterest(double got) {
            return !(limits.firm && got < order.least) && order.cost(got, yard.penalty) < limits.cost;
        }
    }
}
