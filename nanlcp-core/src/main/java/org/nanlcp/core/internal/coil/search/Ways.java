package org.nanlcp.core.internal.coil.search;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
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
    private final List<Takes.Cell> cells = new ArrayList<>();
    private final List<Sharings.Sum> sums = new ArrayList<>();
    private @Nullable Sharings sharings;
    private Group[] groups = new Group[0];
    private Line line;

    Ways(Yard yard) {
        this.yard = yard;
        line = yard.lines.get(0);
    }

    Line line() {
        return line;
    }

    /** If it may divide, the strips of one knife can go to one order from one roll, and to another from the next. */
    void list(Line of, Group[] among, double[] got, Takes.Limits limits, boolean mayDivide) {
        line = of;
        groups = among;
        size = 0;
        long rolls = 0;
        for (Group group : groups) {
            rolls += group.count;
        }
        boolean divisible = line.orders().size() > 1 && rolls > groups.length;
        boolean divides = divisible && mayDivide && rolls <= FEW_ROLLS;
        listCells(divides);
        Takes takes = new Takes(yard, line, cells, limits);
        Sharings shared = line.orders().size() > 1 ? new Sharings(line, cells, limits) : null;
        sharings = shared;
        sums.clear();
        if (shared == null) {
            Order order = line.orders().get(0);
            takes.list(order, got[order.index], yard.fillMatters, (taken, cost, extra) -> add(taken, cost));
        } else {
            // Spare strips can keep the rolls of a group alike.
            shared.list(takes, got, yard.fillMatters || divides).forEach(sum -> addIfAlike(shared, sum));
        }
        complete = takes.complete && divides == divisible && (shared == null || shared.complete);
        steps = takes.steps + (shared == null ? 0 : shared.steps + size);
    }

    /** Adds a way's strips from one group to a list. */
    void strips(int way, int group, List<Setup.Strips> to) {
        Sharings shared = sharings;
        if (shared == null) {
            strips(line.orders().get(0), groups[group], counts[way * groups.length + group], to);
            return;
        }
        Sharings.Sum sum = sums.get(way);
        for (int order = line.orders().size() - 1; order >= 0; order--) {
            Sharings.Sum before = Objects.requireNonNull(sum.before());
            for (int cell = 0; cell < cells.size(); cell++) {
                if (cells.get(cell).group() == group) {
                    strips(
                            line.orders().get(order),
                            cells.get(cell).rolls(),
                            shared.count(sum, cell) - shared.count(before, cell),
                            to);
                }
            }
            sum = before;
        }
    }

    private static void strips(Order order, Group rolls, int count, List<Setup.Strips> to) {
        if (count > 0) {
            rolls.rolls.forEach(each -> to.add(new Setup.Strips(order, each.source(), count * each.repeat())));
        }
    }

    private void listCells(boolean divides) {
        cells.clear();
        for (int group = 0; group < groups.length; group++) {
            int most = yard.mostStrips(line, groups[group]);
            if (divides) {
                for (Group.Rolls each : groups[group].rolls) {
                    cells.add(new Takes.Cell(group, Group.of(each.source(), 1), each.repeat(), (int)
                            Math.min(Integer.MAX_VALUE, most * each.repeat())));
                }
            } else {
                cells.add(new Takes.Cell(group, groups[group], 1, most));
            }
        }
    }

    /** All rolls of a group must have the same count. */
    private void addIfAlike(Sharings shared, Sharings.Sum sum) {
        int[] ofGroup = new int[groups.length];
        for (int cell = 0; cell < cells.size(); cell++) {
            ofGroup[cells.get(cell).group()] =
                    (int) (shared.count(sum, cell) / cells.get(cell).repeat());
        }
        for (int cell = 0; cell < cells.size(); cell++) {
            if (ofGroup[cells.get(cell).group()] * cells.get(cell).repeat() != shared.count(sum, cell)) {
                return;
            }
        }
        sums.add(sum);
        add(ofGroup, sum.cost());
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
}
