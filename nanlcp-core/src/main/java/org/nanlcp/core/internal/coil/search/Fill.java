package org.nanlcp.core.internal.coil.search;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.nanlcp.api.spi.Budget;
import org.nanlcp.core.internal.coil.model.Group;
import org.nanlcp.core.internal.coil.model.Line;
import org.nanlcp.core.internal.coil.model.Need;
import org.nanlcp.core.internal.coil.model.Setup;
import org.nanlcp.core.internal.coil.model.Yard;

/**
 * Slits some groups of rolls so that some lines cost the least. It lists each line's {@link Ways}, and then chooses one for
 * each by a depth-first search. For one thread.
 *
 * <p>Mass bounds it. At any rate, the lines that are left cost at least the sum of their cheapest ways with their mass
 * priced at that rate, less the price of the mass that the groups still have room for.
 */
public final class Fill {
    /** The rates are half the marginal one, by which ways are sorted; 0; the marginal one; and that of what is required. */
    private static final int RATES = 4;

    private static final int FREE = 1;
    private static final int MARGINAL = 2;

    /** A quick search divides the strips of a knife among orders once in so many times. */
    private static final int DIVIDING = 4;

    /** The share of its largest term by which such a bound can be off. */
    private static final double ROUND_OFF = 1e-14;

    /** So many ways are looked at in a unit of work. */
    private static final int WAYS_PER_UNIT = 2;

    /** A long search looks at the clock after so many steps. */
    private static final long LOOK_EVERY = 1_000_000;

    /** A longer list would take too much memory. */
    private static final long MOST_WAYS = 200_000;

    private final Yard yard;
    private final SplittableRandom random;
    private final Predicate<List<Setup>> accepts;
    private final double leeway;
    private final List<Menu> spare = new ArrayList<>();
    private final double[] rates = new double[RATES];
    private final double[] margins = new double[RATES];
    private List<Menu> menus = List.of();
    private Group[] groups = new Group[0];
    private @Nullable Stacks stacks;

    /** For the lines from each depth on: the sum of their least costs at each rate, and the narrowest. */
    private double[] rest = new double[0];

    private long[] narrowest = new long[0];
    private int[] chosen = new int[0];
    private long[] room = new long[0];
    private int[] pieces = new int[0];
    private int[] widths = new int[0];
    private @Nullable List<Setup> best;
    private boolean complete;
    private double limit;
    private long steps;
    private long mostSteps;
    private long nextLook;
    private Budget clock = Budget.ofWork(0);

    /**
     * Some lines, with what their orders have from elsewhere.
     *
     * @param thorough whether only valid plans count, and all of them
     */
    @SuppressWarnings("ArrayRecordComponent") // Never compared.
    public record Task(List<Line> lines, double[] got, Need need, boolean thorough) {
        public static Task of(Yard yard, List<Line> lines, double[] got, boolean thorough) {
            return new Task(lines, got, new Need(lines, got, yard.penalty), thorough);
        }
    }

    Fill(Yard yard, SplittableRandom random) {
        this(yard, random, any -> true, 0);
    }

    /**
     * A test has the last word on each slitting.
     *
     * @param leeway by how much a slitting may cost more than one that has passed, and still be tested
     */
    public Fill(Yard yard, SplittableRandom random, Predicate<List<Setup>> accepts, double leeway) {
        this.leeway = leeway;
        this.yard = yard;
        this.random = random;
        this.accepts = accepts;
    }

    /** Whether the last search looked at every slitting that could matter. */
    public boolean wasComplete() {
        return complete;
    }

    /** The setups of the groups, in their order, with which the lines cost least; empty unless that is below a limit. */
    public Optional<List<Setup>> best(Task task, List<Group> among, double below, Budget budget) {
        return best(task, among, below, null, budget);
    }

    /** The same at given places of a running order. */
    Optional<List<Setup>> best(Task task, List<Group> among, double below, @Nullable Stacks order, Budget budget) {
        groups = among.toArray(Group[]::new);
        stacks = order;
        limit = below;
        steps = 0;
        long work = Math.min(budget.workLeft(), Integer.MAX_VALUE);
        complete = true;
        best = null;
        if (list(task, Group.mass(among), Math.min(work / 4, MOST_WAYS))) {
            mostSteps = steps + WAYS_PER_UNIT * work;
            nextLook = Math.min(mostSteps, steps + LOOK_EVERY);
            clock = budget;
            prepare();
            search(0, 0);
        }
        budget.spend(20 + steps / WAYS_PER_UNIT);
        return Optional.ofNullable(best);
    }

    /** Lists the ways, and says whether they leave any hope. */
    private boolean list(Task task, double mass, long stepsEach) {
        double marginal = task.need.rateAt(mass);
        rates[0] = marginal / 2;
        rates[FREE] = 0;
        rates[MARGINAL] = marginal;
        rates[RATES - 1] = task.need.requiredRate();
        double[] slack = new double[RATES];
        for (int rate = 0; rate < RATES; rate++) {
            margins[rate] = ROUND_OFF * rates[rate] * mass;
            slack[rate] = limit + rates[rate] * mass + margins[rate];
        }
        // Until a line is listed, it counts with the least that it could cost at the marginal rate.
        double unlisted = task.need.costWith(0, marginal) * (1 - ROUND_OFF);
        boolean mayDivide = task.thorough || random.nextInt(DIVIDING) == 0;
        while (spare.size() < task.lines.size()) {
            spare.add(new Menu(yard, RATES));
        }
        menus = spare.subList(0, task.lines.size());
        for (int k = 0; k < menus.size(); k++) {
            Menu menu = menus.get(k);
            Line line = task.lines.get(k);
            menu.ways.list(
                    line,
                    groups,
                    task.got,
                    new Takes.Limits(
                            slack[FREE],
                            marginal,
                            slack[MARGINAL] - unlisted,
                            stepsEach,
                            task.thorough && !yard.job.partial()),
                    mayDivide);
            unlisted -= line.leastCost(task.got, yard.penalty, marginal);
            menu.admit(rates, groups.length, stacks);
            complete &= menu.ways.complete;
            steps += 2 * WAYS_PER_UNIT * (4 + menu.ways.steps);
            for (int rate = 0; rate < RATES; rate++) {
                slack[rate] -= menu.least[rate];
                if (!(slack[rate] > (rate == MARGINAL ? unlisted : 0))) {
                    return false;
                }
            }
        }
        for (Menu menu : menus) {
            menu.rank(rates, slack, random.nextInt());
            steps += 4L * menu.size;
        }
        return true;
    }

    /** Wide lines with few ways come first. */
    private void prepare() {
        menus.sort(Comparator.comparingDouble(
                menu -> menu.size / (double) menu.ways.line().size()));
        int depth = menus.size();
        rest = new double[(depth + 1) * RATES];
        narrowest = new long[depth + 1];
        narrowest[depth] = Long.MAX_VALUE;
        for (int k = depth - 1; k >= 0; k--) {
            narrowest[k] = Math.min(narrowest[k + 1], menus.get(k).ways.line().size());
            for (int rate = 0; rate < RATES; rate++) {
                rest[k * RATES + rate] = rest[(k + 1) * RATES + rate] + menus.get(k).least[rate];
            }
        }
        chosen = new int[depth];
        room = new long[groups.length];
        Arrays.setAll(room, group -> groups[group].capacity);
        pieces = new int[groups.length];
        widths = new int[groups.length];
    }

    private void search(int depth, double cost) {
        if (depth == menus.size()) {
            offer(cost);
            return;
        }
        double mass = 0;
        for (int group = 0; group < groups.length; group++) {
            boolean usable =
                    room[group] >= narrowest[depth] && pieces[group] < yard.maxPieces && widths[group] < yard.maxLines;
            mass += usable ? groups[group].density * (double) room[group] : 0;
        }
        steps += 2L * groups.length;
        double bound = cost;
        for (int rate = 0; rate < RATES; rate++) {
            bound = Math.max(bound, cost + rest[depth * RATES + rate] - rates[rate] * mass - margins[rate]);
        }
        double base = cost + rest[depth * RATES] - rates[0] * mass - margins[0];
        double others = cost + rest[(depth + 1) * RATES + FREE];
        Menu menu = menus.get(depth);
        for (int rank = 0; rank < menu.size && bound < limit && base + menu.extra(rank) < limit; rank++) {
            if (++steps > nextLook && isOver()) {
                complete = false;
                return;
            }
            int way = menu.way(rank);
            if (others + menu.ways.costs[way] < limit && fits(menu, way)) {
                chosen[depth] = way;
                put(menu, way, 1);
                search(depth + 1, cost + menu.ways.costs[way]);
                put(menu, way, -1);
            }
        }
    }

    private boolean isOver() {
        mostSteps = clock.interrupted() ? 0 : mostSteps;
        nextLook = Math.min(mostSteps, steps + LOOK_EVERY);
        return steps > mostSteps;
    }

    private boolean fits(Menu menu, int way) {
        long size = menu.ways.line().size();
        int[] counts = menu.ways.counts;
        for (int group = 0, at = way * groups.length; group < groups.length; group++, at++) {
            int count = counts[at];
            if (count * size > room[group]
                    || count > yard.maxPieces - pieces[group]
                    || (count > 0 && widths[group] == yard.maxLines)) {
                return false;
            }
        }
        return stacks == null || stacks.allows(menu.ways.line().index(), menu.from[way], menu.to[way]);
    }

    private void put(Menu menu, int way, int sign) {
        long size = menu.ways.line().size();
        for (int group = 0; group < groups.length; group++) {
            int count = sign * menu.ways.counts[way * groups.length + group];
            room[group] -= count * size;
            pieces[group] += count;
            widths[group] += Integer.signum(count);
        }
        if (stacks != null) {
            stacks.change(menu.ways.line().index(), menu.from[way], menu.to[way], sign);
        }
    }

    private void offer(double cost) {
        for (int group = 0; group < groups.length && yard.fillMatters; group++) {
            if (pieces[group] > 0 && !yard.allows(groups[group], groups[group].capacity - room[group], pieces[group])) {
                return;
            }
        }
        List<Setup> setups = new ArrayList<>(groups.length);
        for (int group = 0; group < groups.length; group++) {
            List<Setup.Knives> knives = new ArrayList<>();
            List<Setup.Strips> strips = new ArrayList<>();
            for (int depth = 0; depth < chosen.length; depth++) {
                Ways ways = menus.get(depth).ways;
                int count = ways.counts[chosen[depth] * groups.length + group];
                if (count > 0) {
                    knives.add(new Setup.Knives(ways.line().index(), count));
                    ways.strips(chosen[depth], group, strips);
                }
            }
            setups.add(new Setup(groups[group], knives, strips, false));
        }
        steps += 100L * groups.length;
        if (cost < limit && accepts.test(setups)) {
            best = setups;
            limit = Math.min(limit, cost * (1 - ROUND_OFF) + leeway);
        }
    }
}
