package org.nanlcp.core.internal.coil.bound;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.nanlcp.api.spi.Budget;
import org.nanlcp.api.spi.Layout;
import org.nanlcp.api.spi.Pricer;
import org.nanlcp.core.internal.coil.model.Line;
import org.nanlcp.core.internal.coil.model.Source;
import org.nanlcp.core.internal.coil.model.Yard;
import org.nanlcp.core.internal.plugin.CheckedPricer;

/**
 * Finds the best way to slit each roll at some prices of mass, with the share of a setup that the roll must bear.
 *
 * <p>The more rolls share a setup, the fewer strips of a line each may have, or its orders would get too much. So a way of
 * slitting has a greatest density that its group can reach, and a roll bears at least its own density's share of that. The
 * best ways for groups of rising density serve all the rolls of a kind, and take few knapsacks.
 */
final class SetupPricer {
    /** Each knapsack is for a group at least this much denser than the last. */
    private static final double LEAST_GROWTH = 1.1;

    private static final int MOST_KNAPSACKS = 60;

    /** Prices are nearly in proportion to widths, so a knapsack that is cut short has both a good layout and a close bound. */
    private static final long KNAPSACK_WORK = 50_000;

    private static final double ROUND_OFF = 1e-9;

    private final Yard yard;
    private final Knapsacks knapsacks;
    private final CheckedPricer pricer;
    private final double[] mostMass;

    /**
     * What is known of one roll.
     *
     * @param gain no way of slitting it is worth more, less the roll and its share of a setup
     * @param layout the best way that was found, if any
     * @param cost the roll and its share of a setup for that way
     * @param worth the price of that way's mass
     */
    record Offer(Source source, double gain, @Nullable Layout layout, double cost, double worth) {}

    /** For groups below some density, no way is worth more than so much for each unit of it. A layout is fit up to its own. */
    private record Step(
            double until, double bound, @Nullable Layout layout, double worth, double densest) {}

    SetupPricer(Yard yard, Knapsacks knapsacks, CheckedPricer pricer) {
        this.yard = yard;
        this.knapsacks = knapsacks;
        this.pricer = pricer;
        mostMass = knapsacks.lines.stream()
                .mapToDouble(line -> line.mostMass() * (1 + ROUND_OFF))
                .toArray();
    }

    /** An offer for each source of a kind. The prices are by the yard's lines. */
    List<Offer> offers(int kind, double[] prices, Budget budget) {
        List<Step> steps = steps(kind, prices, budget);
        budget.spend((long) steps.size() * knapsacks.kinds.get(kind).size() / 4);
        return knapsacks.kinds.get(kind).stream()
                .map(source -> offer(source, steps))
                .toList();
    }

    private Offer offer(Source source, List<Step> steps) {
        double density = source.density();
        double gain = 0;
        Offer best = new Offer(source, 0, null, source.cost(), 0);
        for (Step step : steps) {
            if (step.until >= density * (double) yard.minRun) {
                gain = Math.max(gain, density * (step.bound - yard.setupCost / step.until) - source.cost());
            }
            double cost = source.cost() + yard.setupCost * density / step.densest;
            if (step.layout != null
                    && step.densest >= density * (double) yard.minRun
                    && density * step.worth - cost > best.worth - best.cost) {
                best = new Offer(source, 0, step.layout, cost, density * step.worth);
            }
        }
        return new Offer(source, gain, best.layout, best.cost, best.worth);
    }

    private List<Step> steps(int kind, double[] prices, Budget budget) {
        List<Source> sources = knapsacks.kinds.get(kind);
        double all = sources.stream()
                        .mapToDouble(source -> source.density() * (double) yard.onHand(source))
                        .sum()
                * (1 + ROUND_OFF);
        double last = yard.setupCost > 0 ? all : sources.get(sources.size() - 1).density() * (double) yard.minRun;
        double cheapest = sources.stream()
                .mapToDouble(source -> source.cost() / source.density())
                .min()
                .orElseThrow();
        List<Step> steps = new ArrayList<>();
        for (double density = sources.get(0).density() * (double) yard.minRun;
                ;
                density = steps.get(steps.size() - 1).until) {
            Step step = step(kind, prices, density, all, budget);
            // Denser groups are worth no more, so this bound holds for all that are left.
            if (step.until > last || step.bound <= cheapest || steps.size() == MOST_KNAPSACKS || budget.interrupted()) {
                steps.add(new Step(all, step.bound, step.layout, step.worth, step.densest));
                return steps;
            }
            steps.add(step);
        }
    }

    private Step step(int kind, double[] prices, double density, double all, Budget budget) {
        double dearest = Math.max(Double.MIN_NORMAL, Arrays.stream(prices).max().orElse(0));
        for (int item = 0; item < mostMass.length; item++) {
            Line line = knapsacks.lines.get(item);
            double fit = mostMass[item] / ((double) line.size() * density);
            pricer.set(
                    item,
                    (int) Math.min(fit, knapsacks.problem.maxCount(kind, item)),
                    prices[line.index()] / dearest * (double) line.size());
        }
        Pricer.Result result = pricer.solve(kind, 0, budget.slice(KNAPSACK_WORK));
        Layout layout = result.layout().orElse(null);
        double worth = 0;
        double densest = all;
        for (int k = 0; layout != null && k < layout.size(); k++) {
            Line line = knapsacks.lines.get(layout.item(k));
            double steps = (double) layout.count(k) * (double) line.size();
            worth += prices[line.index()] * steps;
            densest = Math.min(densest, mostMass[layout.item(k)] / steps);
        }
        return new Step(
                Math.max(densest * (1 + ROUND_OFF), density * LEAST_GROWTH),
                result.upperBound() * dearest,
                layout,
                worth,
                densest);
    }
}
