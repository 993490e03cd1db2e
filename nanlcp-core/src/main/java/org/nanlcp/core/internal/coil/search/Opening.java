package org.nanlcp.core.internal.coil.search;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import org.jspecify.annotations.Nullable;
import org.nanlcp.api.spi.Budget;
import org.nanlcp.core.internal.coil.model.Group;
import org.nanlcp.core.internal.coil.model.Line;
import org.nanlcp.core.internal.coil.model.Need;
import org.nanlcp.core.internal.coil.model.Order;
import org.nanlcp.core.internal.coil.model.Setup;
import org.nanlcp.core.internal.coil.model.Slitting;
import org.nanlcp.core.internal.coil.model.Yard;

/**
 * Builds a plan one setup after the other. It works on no more lines at a time than may be open, tries some rolls with
 * them, and takes those that deliver the most for their cost. A line that no roll can finish is left for a later search.
 */
public final class Opening {
    /** With more lines at hand a roll is filled no better, and takes longer. */
    private static final int MOST_LINES = 10;

    private static final int MOST_TRIALS = 60;
    private static final long TRIAL_WORK = 2000;

    /** After so many trials that gave nothing, a line is given up. */
    private static final int MOST_FAILURES = 60;

    private final Yard yard;
    private final Fill fill;
    private final SplittableRandom random;
    private final List<Setup> setups;
    private final double[] got;
    private final Shelf shelf;
    private final List<Line> open = new ArrayList<>();
    private final List<Line> waiting = new ArrayList<>();

    /** It goes on from some setups. Under a cap it leaves the lines that they hold alone. */
    public Opening(Yard yard, List<Setup> begun, SplittableRandom random) {
        this.yard = yard;
        this.random = random;
        fill = new Fill(yard, random);
        setups = new ArrayList<>(begun);
        got = new Slitting(yard, begun).got();
        shelf = new Shelf(yard, begun, random);
    }

    /** A plan that may miss orders, and have too many setups. It is finished whatever the budget, in haste once that is gone. */
    public Slitting build(Budget budget) {
        double steps =
                2.0 * yard.lines.size() + Math.min(yard.sources.size(), new Need(yard.lines, got, yard.penalty).mass());
        int trials = (int) Math.max(2, Math.min(MOST_TRIALS, (double) budget.workLeft() / steps / (TRIAL_WORK / 4.0)));
        BitSet closed = new BitSet();
        if (yard.capsStacks()) {
            setups.forEach(setup -> setup.knives().forEach(knives -> closed.set(knives.line())));
        }
        for (List<Line> lines : yard.linesOf) {
            lines.stream()
                    .filter(line -> line.wants(got) && !closed.get(line.index()))
                    .forEach(waiting::add);
            Collections.reverse(waiting);
            while (!open.isEmpty() || !waiting.isEmpty()) {
                step(budget.exhausted() ? 1 : trials, budget);
            }
        }
        return Slitting.joined(yard, setups);
    }

    /** Each step serves the oldest open line, or else the widest that waits. */
    private void step(int trials, Budget budget) {
        if (open.isEmpty()) {
            open.add(waiting.remove(waiting.size() - 1));
        }
        Setup best = null;
        double bestMerit = 0;
        for (int trial = 0; trial < trials || (best == null && trial < trials + MOST_FAILURES); trial++) {
            Budget own = Budget.ofWork(TRIAL_WORK);
            Setup setup = trial(trial >= trials && trial % 2 == 1, own);
            budget.spend(own.spent() + 50);
            double merit = setup == null ? 0 : merit(setup);
            if (merit > bestMerit) {
                best = setup;
                bestMerit = merit;
            }
        }
        if (best == null) {
            open.remove(0);
            return;
        }
        setups.add(best);
        best.deliver(got);
        shelf.take(best.group());
        for (Setup.Knives knives : best.knives()) {
            if (waiting.removeIf(line -> line.index() == knives.line())) {
                open.add(yard.lines.get(knives.line()));
            }
        }
        open.removeIf(line -> !line.wants(got));
    }

    private @Nullable Setup trial(boolean alone, Budget budget) {
        List<Line> lines = new ArrayList<>(alone ? open.subList(0, 1) : open);
        for (int k = lines.size(); k < Math.min(MOST_LINES, yard.maxStacks) && !waiting.isEmpty() && !alone; k++) {
            Line line = waiting.get(random.nextInt(waiting.size()));
            if (lines.stream().noneMatch(other -> other.index() == line.index())) {
                lines.add(line);
            }
        }
        Group group = shelf.suiting(lines.get(random.nextBoolean() ? 0 : random.nextInt(lines.size())), got);
        return group == null
                ? null
                : fill.best(Fill.Task.of(yard, lines, got, false), List.of(group), Double.POSITIVE_INFINITY, budget)
                        .map(found -> found.get(0))
                        .orElse(null);
    }

    /** The mass that orders still want for each unit of cost; 0 if the setup is not worth that. */
    private double merit(Setup setup) {
        Map<Order, Double> more = new LinkedHashMap<>();
        setup.strips().forEach(each -> more.merge(each.order(), each.amount(), Double::sum));
        double mass = 0;
        double saved = 0;
        for (Map.Entry<Order, Double> each : more.entrySet()) {
            Order order = each.getKey();
            double had = got[order.index];
            mass += Math.max(0, Math.min(each.getValue(), order.wanted - had)) * order.leastMass;
            saved += order.cost(had, yard.penalty) - order.cost(had + each.getValue(), yard.penalty);
        }
        return saved > setup.group().cost + yard.setupCost ? mass / (setup.group().cost + yard.setupCharge) : 0;
    }
}
