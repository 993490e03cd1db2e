package org.nanlcp.core.internal.coil.bound;

import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import org.jspecify.annotations.Nullable;
import org.nanlcp.api.spi.Budget;
import org.nanlcp.core.internal.coil.model.Conversion;
import org.nanlcp.core.internal.coil.model.Setup;
import org.nanlcp.core.internal.coil.model.Slitting;
import org.nanlcp.core.internal.coil.model.Yard;
import org.nanlcp.core.internal.coil.search.Fill;
import org.nanlcp.core.internal.sequence.StackOrder;

/**
 * Proves a plan best, or finds a better one: it slits each of the {@link Choices} in the best way, the most promising first.
 * Whenever it stops, no plan is below the bound of the next choice.
 */
final class Exhaustion {
    private static final long FIRST_WORK = 400_000;

    /** A choice that takes more is given up, and with it the proof. */
    private static final long MOST_WORK = 13_000_000;

    private final Yard yard;
    private final List<Choices.Choice> choices;
    private final Fill fill;
    private final Fill.Task task;
    private @Nullable Slitting best;
    private double limit;
    private int next;
    private long allowance = FIRST_WORK;

    /** Whether a slitting was passed over that may be valid and better. */
    private boolean doubted;

    /** The choices are all those below the plan, which must be valid. */
    Exhaustion(Yard yard, List<Choices.Choice> choices, @Nullable Slitting best) {
        this.yard = yard;
        this.choices = choices;
        this.best = best;
        limit = limit(yard, best);
        fill = new Fill(
                yard,
                new SplittableRandom(0),
                this::take,
                yard.job.partial() && (best == null || best.missing > 0) ? dearestPlan(yard) : 0);
        task = Fill.Task.of(yard, yard.lines, new double[yard.orders.size()], true);
    }

    /** What a plan must be below, with its penalty, to be better than this one. One that misses less may cost anything. */
    static double limit(Yard yard, @Nullable Slitting plan) {
        if (plan == null) {
            return Double.POSITIVE_INFINITY;
        }
        return plan.missing == 0 ? plan.cost * (1 - Slitting.SAME) : yard.penalty * plan.missing + dearestPlan(yard);
    }

    /** Some best plan costs less than this. */
    private static double dearestPlan(Yard yard) {
        double rolls = yard.mostRolls();
        return yard.rollCost
                + yard.orders.stream().mapToDouble(order -> order.shortCost(0)).sum()
                + yard.sources.stream()
                        .mapToDouble(source ->
                                Math.min(rolls, (double) yard.onHand(source)) * (source.cost() + yard.setupCost))
                        .sum();
    }

    Optional<Slitting> best() {
        return Optional.ofNullable(best);
    }

    /** Whether no plan is better than the best; or without a best, whether there is none. */
    boolean isProven() {
        return !doubted && bound() >= limit;
    }

    /** Whether it can go on. A better plan leaves less to search, so it is then worth another try. */
    boolean isOpen(@Nullable Slitting known) {
        return isOpen() || (!doubted && !isProven() && isBetter(known));
    }

    private boolean isBetter(@Nullable Slitting plan) {
        return plan != null && (best == null || plan.isBetterThan(best));
    }

    private boolean isOpen() {
        return !doubted && !isProven() && allowance <= MOST_WORK;
    }

    /** No plan that is better than the best is below this, with its penalty. */
    double bound() {
        return doubted ? 0 : next < choices.size() ? choices.get(next).bound() : Double.POSITIVE_INFINITY;
    }

    void search(@Nullable Slitting known, Budget budget) {
        if (isBetter(known)) {
            best = known;
            limit = limit(yard, best);
            allowance = Math.min(allowance, MOST_WORK);
        }
        while (isOpen() && !budget.exhausted()) {
            Choices.Choice choice = choices.get(next);
            Budget own = budget.fork(allowance, () -> false);
            fill.best(task, choice.groups(), limit - choice.cost(), own);
            budget.spend(own.spent());
            if (fill.wasComplete()) {
                next++;
                allowance = Math.max(FIRST_WORK, allowance / 2);
            } else {
                allowance *= 2;
            }
        }
    }

    private boolean take(List<Setup> setups) {
        Slitting plan = Slitting.joined(yard, setups);
        if (!isBetter(plan) || !new Conversion(yard).isExact(plan)) {
            return false;
        }
        StackOrder order = plan.stackOrder(yard);
        Optional<Slitting> inOrder = plan.withinCap(yard, order);
        doubted |= inOrder.isEmpty() && !order.isRuledOut();
        best = inOrder.orElse(best);
        limit = limit(yard, best);
        return inOrder.isPresent();
    }
}
