package org.nanlcp.core.internal.coil.model;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;

/** What is asked of one width, in one unit. Outside a coil job it stands for all items of that width and material. */
public final class Order {
    /** The share by which a sum of yields in doubles may be off. Limits are wider by this, so that no valid plan is lost. */
    public static final double ROUND_OFF = 1e-12;

    public final int index;

    /** The index of its item in the job; of the first, if it stands for several. */
    public final int item;

    public final Measure measure;
    public final double least;
    public final double most;

    /** The amount past which nothing is saved. */
    public final double wanted;

    /** The amount that it would take as a filler. */
    public final double ordered;

    /** The least and the most mass that one unit of it takes, among its sources. */
    public final double leastMass;

    public final double mostMass;

    /** The width that one unit counts for where a plan misses some: a strip of the heaviest roll counts for its own. */
    public final double widthPerUnit;

    private final double factor;
    private final double[] goals;
    private final double[] prices;

    /**
     * Its limits as the job has them.
     *
     * @param shortages for each amount, what a unit costs by which a plan stays below it; the costs add up
     */
    record Terms(int item, Measure measure, double least, double ordered, double most, Map<Double, Double> shortages) {}

    /** The sources are those of its material; a strip is so many steps wide. */
    Order(int index, Terms terms, double width, long size, List<Source> sources) {
        this.index = index;
        item = terms.item;
        measure = terms.measure;
        factor = measure == Measure.WEIGHT ? width : 1;
        double slack = measure == Measure.PIECES ? 0 : ROUND_OFF;
        least = terms.least * (1 - slack);
        most = terms.most * (1 + slack);
        ordered = terms.ordered * (1 + slack);
        List<Map.Entry<Double, Double>> priced = terms.shortages.entrySet().stream()
                .filter(goal -> goal.getKey() > 0 && goal.getValue() > 0)
                .sorted(Map.Entry.comparingByKey())
                .toList();
        goals = priced.stream().mapToDouble(goal -> goal.getKey() * (1 - slack)).toArray();
        prices = priced.stream().mapToDouble(Map.Entry::getValue).toArray();
        wanted = Arrays.stream(goals).reduce(least, Math::max);
        DoubleSummaryStatistics masses = sources.stream()
                .mapToDouble(source -> (double) size * source.density() / of(source))
                .summaryStatistics();
        leastMass = sources.isEmpty() ? 1 : masses.getMin();
        mostMass = sources.isEmpty() ? 1 : masses.getMax();
        widthPerUnit = width / sources.stream().mapToDouble(this::of).max().orElse(1);
    }

    /** What one strip from a roll yields. */
    public double of(Source source) {
        return factor * measure.choose(1, source.weight(), source.runLength());
    }

    /** What one strip from each roll of a group yields. */
    public double of(Group group) {
        return factor * measure.choose((double) group.count, group.weight, group.runLength);
    }

    /** The price of what is missing if it gets so much. */
    public double shortCost(double got) {
        double cost = 0;
        for (int k = goals.length - 1; k >= 0 && got < goals[k]; k--) {
            cost += prices[k] * (goals[k] - got);
        }
        return cost;
    }

    /** By how much it stays below its least, as a width. */
    public double missing(double got) {
        return got < least ? (least - got) * widthPerUnit : 0;
    }

    /** The price of what is missing, with a penalty for each unit of width below its least. */
    public double cost(double got, double penalty) {
        return shortCost(got) + penalty * missing(got);
    }

    /** The least that it can cost together with the mass that it takes, if any amount is to be had at a rate. */
    public double leastCost(double got, double penalty, double rate) {
        double unit = rate * leastMass;
        double lowest = cost(got, penalty);
        lowest = got < least ? Math.min(lowest, shortCost(least) + unit * (least - got)) : lowest;
        for (double goal : goals) {
            lowest = got < goal ? Math.min(lowest, cost(goal, penalty) + unit * (goal - got)) : lowest;
        }
        return lowest;
    }

    /** The next amount above this one at which the price of a unit falls; infinite if there is none. */
    double nextGoal(double got) {
        double next = got < least ? least : Double.POSITIVE_INFINITY;
        for (double goal : goals) {
            next = goal > got ? Math.min(next, goal) : next;
        }
        return next;
    }

    /** What one more unit saves. */
    double price(double got, double penalty) {
        double price = got < least ? penalty * widthPerUnit : 0;
        for (int k = goals.length - 1; k >= 0 && got < goals[k]; k--) {
            price += prices[k];
        }
        return price;
    }
}
