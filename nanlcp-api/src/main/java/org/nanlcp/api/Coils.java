package org.nanlcp.api;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.List;
import java.util.Optional;

/**
 * The orders of a coil job, whose stocks differ in what a piece yields. Each is measured in its own unit: its weight, its
 * run length, or pieces. Items are given by their index in {@link Job#items}. Immutable.
 *
 * <p>A quotient that is no finite decimal has 50 digits.
 */
public final class Coils {
    static final MathContext DIGITS = new MathContext(50);

    private final List<Item> items;
    private final Orders orders;

    Coils(Orders orders) {
        this.orders = orders;
        items = orders.items;
    }

    /** What one piece from this stock adds to the order: its width's share of the weight, the run length, or 1. */
    public BigDecimal ofPiece(int item, Stock stock) {
        Item order = items.get(item);
        return Measure.of(order)
                .map(by -> by.ofPiece(order.length(), stock).value(DIGITS))
                .orElse(BigDecimal.ONE);
    }

    public BigDecimal ordered(int item) {
        Item order = items.get(item);
        return Measure.of(order).map(by -> by.ordered(order)).orElseGet(() -> BigDecimal.valueOf(order.quantity()));
    }

    /** The least that is within the order's tolerance. Only a partial plan may deliver less. */
    public BigDecimal least(int item) {
        Item order = items.get(item);
        return orders.window(order)
                .map(Window::least)
                .orElseGet(() -> BigDecimal.valueOf(orders.demand(order).fewest()));
    }

    /** The most that a plan may deliver; empty if there is no limit. */
    public Optional<BigDecimal> most(int item) {
        Item order = items.get(item);
        Optional<Window> window = orders.window(order);
        return window.isPresent()
                ? Optional.ofNullable(window.get().most())
                : Optional.of(orders.demand(order).most())
                        .filter(most -> most < Long.MAX_VALUE)
                        .map(BigDecimal::valueOf);
    }

    /**
     * The order that is left once so much is delivered; a negative amount adds to it. Its limits still hold for the
     * whole, so an order that is met may still take some more.
     */
    public Item itemAfter(int item, BigDecimal amount) {
        Item order = items.get(item);
        if (Measure.of(order).isEmpty()) {
            return orders.after(order, amount.longValueExact());
        }
        if (amount.signum() == 0) {
            return order;
        }
        BigDecimal left = less(ordered(item), amount, RoundingMode.CEILING);
        Item rest = order.ordering(0, left)
                .withMinAmount(
                        least(item).signum() == 0 ? BigDecimal.ZERO : less(least(item), amount, RoundingMode.CEILING));
        return most(item)
                .map(most -> rest.withMaxAmount(
                        less(most, amount, RoundingMode.FLOOR).max(left)))
                .orElse(rest);
    }

    /** A sum of quotients may be off in its last digits, which must not round a whole difference up. */
    private static BigDecimal less(BigDecimal value, BigDecimal amount, RoundingMode mode) {
        BigDecimal left = Ratio.denoised(value.subtract(amount)).max(BigDecimal.ZERO);
        return new BigDecimal(left.setScale(JobValidator.MAX_DECIMALS, mode)
                .stripTrailingZeros()
                .toPlainString());
    }
}
