package org.nanlcp.api;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;

/** A job's items in whole pieces, and in a coil job their windows. Its items and stocks must be in range. */
final class Orders {
    private static final int MOST_WARNINGS = 10;

    /** Each with its quantity. */
    final List<Item> items;

    /** Whether the stocks that serve some order differ in what a piece yields. */
    final boolean ofCoils;

    private final Map<List<Object>, Gauge> gauges = new LinkedHashMap<>();
    private final Overrun overrun;
    private final Underrun underrun;
    private final boolean tolerant;

    Orders(List<Item> given, List<Stock> stocks, Overrun overrun, Underrun underrun) {
        this.overrun = overrun;
        this.underrun = underrun;
        tolerant = !overrun.equals(Overrun.NONE) || !underrun.equals(Underrun.NONE);
        for (Item item : given) {
            Measure.of(item).ifPresent(by -> gauges.computeIfAbsent(key(by, item), key -> Gauge.of(by, item, stocks)));
        }
        ofCoils = gauges.values().stream().anyMatch(Gauge::differs);
        for (Gauge gauge : gauges.values()) {
            if (ofCoils && gauge.unstated().isPresent()) {
                throw gauge.by().lacking(gauge.unstated(), "");
            }
        }
        items = given.stream()
                .map(item -> Measure.of(item).isEmpty() ? item : counted(item))
                .toList();
    }

    /** Where all pieces are alike, a price for each missing unit is a cost for each missing piece. */
    private Item counted(Item item) {
        Item counted = item.withQuantity(demand(item).ordered());
        return item.shortPrice()
                .flatMap(price -> ofPiece(item)
                        .map(one -> counted.withShortCost(one.times(price)
                                .roundedUp(JobValidator.MAX_DECIMALS)
                                .stripTrailingZeros())))
                .orElse(counted);
    }

    /** Empty unless this is a coil job, and the item is ordered by weight or run length. */
    Optional<Window> window(Item item) {
        return Measure.of(item)
                .filter(by -> ofCoils)
                .map(by -> Window.of(
                        item,
                        by.ordered(item),
                        underrunOf(item),
                        overrunOf(item),
                        by.ofPiece(item.length(), gauge(by, item).lightest()),
                        by.ofPiece(item.length(), gauge(by, item).heaviest())));
    }

    String underrunOf(Item item) {
        return item.underrun()
                .orElse(item.isOptional() ? Underrun.NONE : underrun)
                .toString();
    }

    String overrunOf(Item item) {
        return item.overrun().orElse(item.isOptional() ? Overrun.NONE : overrun).toString();
    }

    Demand demand(Item item) {
        // Most orders are exact counts, and a long one is asked for each item's several times.
        return isExact(item)
                ? new Demand(item.quantity(), item.quantity(), item.quantity(), false)
                : window(item)
                        .map(Window::inPieces)
                        .orElseGet(() -> Demand.of(
                                item,
                                amount(item),
                                ofPiece(item).orElse(Ratio.of(1)).inverse(),
                                underrunOf(item),
                                overrunOf(item)));
    }

    private boolean isExact(Item item) {
        return !tolerant
                && item.weight().isEmpty()
                && item.runLength().isEmpty()
                && !item.isOptional()
                && item.min().isEmpty()
                && item.max().isEmpty()
                && item.underrun().isEmpty()
                && item.overrun().isEmpty();
    }

    /** What is left of an order. A tolerance in per cent was of the whole, so it becomes limits in pieces. */
    Item after(Item item, long pieces) {
        if (pieces == 0) {
            return item;
        }
        if (window(item).isPresent()) {
            throw new IllegalStateException("pieces do not measure an order in a coil job; give the amount");
        }
        Demand whole = demand(item);
        long left = Math.max(0, whole.ordered() - pieces);
        BigDecimal amount = Measure.of(item)
                .map(by -> left == 0
                        ? BigDecimal.ZERO
                        : by.ordered(item)
                                .subtract(ofPiece(item)
                                        .orElseThrow()
                                        .times(BigDecimal.valueOf(pieces))
                                        .roundedUp(JobValidator.MAX_DECIMALS)))
                .orElse(null);
        Item rest =
                item.ordering(left, amount).withRush(Math.min(left, Math.max(0, item.rush() - Math.max(0, pieces))));
        if (left == 0 || isExact(item)) {
            return rest;
        }
        rest = rest.withMin(
                item.isOptional() && whole.fewest() == 0 ? 0 : Math.min(left, Math.max(0, whole.fewest() - pieces)));
        return whole.most() == Long.MAX_VALUE ? rest : rest.withMax(whole.most() - pieces);
    }

    /** The weight or run length of one piece, if the item is ordered so and all its pieces are alike. */
    Optional<Ratio> ofPiece(Item item) {
        return Measure.of(item)
                .filter(by -> !ofCoils)
                .map(by -> by.ofPiece(item.length(), gauge(by, item).yardstick()));
    }

    private Gauge gauge(Measure by, Item item) {
        return Objects.requireNonNull(gauges.get(key(by, item)));
    }

    /** The items that cannot be delivered as their fields say. */
    List<String> warnings(List<Stock> stocks) {
        List<String> warnings = new ArrayList<>();
        for (int index = 0; index < items.size(); index++) {
            Item item = items.get(index);
            if (Measure.of(item).isPresent() && demand(item).missed()) {
                warnings.add(name(index) + " comes to " + amount(item).shown()
                        + " pieces, and no whole number is within its tolerance; it is taken as " + item.quantity());
            }
            if (item.maxPieceWeight().isPresent()
                    && stocks.stream()
                            .anyMatch(stock -> stock.weight().isEmpty() && !stock.isRemnant() && stock.serves(item))) {
                warnings.add(name(index)
                        + " has a heaviest piece, but some of its stock has no weight; that stock is not cross-cut");
            }
            if (item.isOptional() && item.min().orElse(0) > 0) {
                warnings.add(name(index) + " is optional, but has a min of "
                        + item.min().getAsLong() + "; that many must be cut");
            }
        }
        if (warnings.size() > MOST_WARNINGS + 1) {
            int more = warnings.size() - MOST_WARNINGS;
            warnings.subList(MOST_WARNINGS, warnings.size()).clear();
            warnings.add("there are " + more + " more such items");
        }
        return warnings;
    }

    private Ratio amount(Item item) {
        return Measure.of(item)
                .flatMap(by -> ofPiece(item).map(one -> one.inverse().times(by.ordered(item))))
                .orElseGet(() -> Ratio.of(item.quantity()));
    }

    private String name(int index) {
        Item item = items.get(index);
        return "item " + (index + 1) + " (" + item.id().map(id -> id + ", ").orElse("") + "length "
                + item.length().toPlainString() + ")";
    }

    private static List<Object> key(Measure by, Item item) {
        return List.of(by, item.material());
    }
}
