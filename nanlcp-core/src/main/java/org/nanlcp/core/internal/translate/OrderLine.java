package org.nanlcp.core.internal.translate;

import java.math.BigDecimal;
import java.util.Comparator;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.Function;
import org.nanlcp.api.Item;
import org.nanlcp.api.spi.Problem;
import org.nanlcp.core.internal.rule.Piece;

/**
 * The order for one piece, counted in bundles.
 *
 * <p>Its pieces go to the dearest shortage first, so the amount for what is missing is convex in the count: a sum of
 * goals, each of which charges the step from one price to the next.
 */
final class OrderLine {
    final Piece piece;
    final Order order;
    final long most;
    long least;

    /** For each goal's count, the amount for each bundle that is missing from it. */
    final NavigableMap<Long, BigDecimal> goals = new TreeMap<>();

    /** The amount for the pieces that no plan can cut. */
    BigDecimal fixed = BigDecimal.ZERO;

    private final long bundle;

    /** The function gives the amount for one missing piece of an item. */
    OrderLine(Piece piece, Order order, long bundle, Function<Item, BigDecimal> price) {
        this.piece = piece;
        this.order = order;
        this.bundle = bundle;
        least = bundles(order.least);
        most = order.most < Problem.UNLIMITED ? order.most / bundle : Problem.UNLIMITED;
        NavigableMap<BigDecimal, Long> byPrice = new TreeMap<>(Comparator.reverseOrder());
        order.shortfalls.forEach(
                shortfall -> byPrice.merge(price.apply(shortfall.item()), shortfall.pieces(), Long::sum));
        long pieces = order.least;
        for (Map.Entry<BigDecimal, Long> tier : byPrice.entrySet()) {
            pieces += tier.getValue();
            BigDecimal step = tier.getKey()
                    .subtract(Objects.requireNonNullElse(byPrice.higherKey(tier.getKey()), BigDecimal.ZERO));
            // The last bundle towards a goal saves only as many pieces as the goal has left.
            addGoal(pieces / bundle, step.multiply(BigDecimal.valueOf(bundle - pieces % bundle)));
            addGoal(pieces / bundle + 1, step.multiply(BigDecimal.valueOf(pieces % bundle)));
        }
    }

    /** The count that meets the minimum and every goal. */
    long wanted() {
        return goals.isEmpty() ? least : goals.lastKey();
    }

    /** The amount for what is missing, beyond the fixed one. */
    BigDecimal amountAt(long count) {
        BigDecimal amount = BigDecimal.ZERO;
        for (Map.Entry<Long, BigDecimal> goal : goals.tailMap(count, false).entrySet()) {
            amount = amount.add(goal.getValue().multiply(BigDecimal.valueOf(goal.getKey() - count)));
        }
        return amount;
    }

    /** For a piece that cannot be cut. */
    void giveUp() {
        fixed = fixed.add(amountAt(0));
        goals.clear();
    }

    /** Demands all that is required and can be had, and lets go of the rest. */
    void makeFirm() {
        least = Math.max(least, Math.min(most, bundles(order.required)));
        goals.clear();
    }

    private void addGoal(long count, BigDecimal amount) {
        fixed = fixed.add(amount.multiply(BigDecimal.valueOf(Math.max(0, count - most))));
        if (amount.signum() > 0 && Math.min(count, most) > least) {
            goals.merge(Math.min(count, most), amount, BigDecimal::add);
        }
    }

    private long bundles(long pieces) {
        return (pieces + bundle - 1) / bundle;
    }
}
