package org.nanlcp.search.shared;

/**
 * For a residual with goals and runs of known cost: the counts of each item, in turn, that the money can still pay for.
 *
 * <p>Two sums limit them. The goals may cost what the stock leaves of the money. And since the stock costs at least the
 * price of its pieces, pieces and goals together may cost the whole money. Each item takes its least share of both.
 */
final class Window {
    /** The fewest and the most further pieces of the item that was opened last. */
    long low;

    long high;

    /** What the goals may cost beyond the least of each item that is closed. */
    double forGoals;

    private final ProblemData data;
    private Residual rest;
    private double spare;

    Window(ProblemData data) {
        this.data = data;
        rest = data.whole;
    }

    void start(Residual residual, double money, double stockCost) {
        rest = residual;
        double worst = 0;
        for (int k = 0; k < rest.size(); k++) {
            worst += rest.shortCost(k, 0);
        }
        double enough = Math.min(money, stockCost + worst);
        forGoals = enough * (1 + SearchTolerance.SUM) - stockCost;
        spare = enough * (1 + SearchTolerance.SUM) - rest.worth;
    }

    /** Sets the limits for a position that can get at most so many pieces, and returns whether any count is left. */
    boolean open(int position, long most) {
        long least = Math.max(0, rest.must(position));
        long best = Math.max(0, data.goals.best(rest.item(position), rest.price(position)) - rest.cut(position));
        if (spare < 0 || forGoals < 0 || most < least) {
            return false;
        }
        low = Bisection.first(
                least,
                most + 1,
                count -> rest.shortCost(position, count) <= forGoals
                        && (count >= best || loss(position, count) <= spare));
        high = Bisection.first(Math.min(best, most) + 1, most + 1, count -> loss(position, count) > spare) - 1;
        return low <= high;
    }

    /** Takes what the item's cheapest splits cost. */
    void close(double leastShortCost, double leastLoss) {
        forGoals -= leastShortCost;
        spare -= leastLoss;
    }

    /** What so many further pieces and their goals cost beyond the least. */
    double loss(int position, long count) {
        return rest.price(position) * (double) count
                + rest.shortCost(position, count)
                - data.goals.least(rest.item(position), rest.cut(position), rest.price(position));
    }
}
