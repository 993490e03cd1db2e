package org.nanlcp.io.internal.job;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Optional;
import org.nanlcp.api.Item;
import org.nanlcp.api.Job;
import org.nanlcp.api.Stock;
import org.nanlcp.io.internal.number.Decimals;

/** Restates orders by weight or run length. */
public final class AmountOrders {
    private AmountOrders() {}

    /** Its weight or run length; empty if it is ordered in pieces. */
    public static Optional<BigDecimal> amount(Item item) {
        return item.weight().or(item::runLength);
    }

    /** What one of an order's pieces has from a stock, if that stock says so. */
    public static Optional<BigDecimal> ofPiece(Item item, Stock stock) {
        return item.weight().isEmpty()
                ? stock.runLength()
                : stock.weight()
                        .map(weight -> weight.multiply(item.length())
                                .divide(stock.length(), 2 * Decimals.MAX_SCALE, RoundingMode.HALF_EVEN));
    }

    /** The same order for another amount, with its tolerances but no other limits. */
    public static Item of(Item item, BigDecimal amount) {
        Item other = (item.weight().isPresent()
                        ? Item.ofWeight(item.length(), amount)
                        : Item.ofRunLength(item.length(), amount))
                .withId(item.id().orElse(null))
                .withMaterial(item.material().orElse(null))
                .withOptional(item.isOptional())
                .withDue(item.due().orElse(null))
                .withRush(item.rush())
                .withDetails(item.details());
        other = item.underrun().map(other::withUnderrun).orElse(other);
        other = item.overrun().map(other::withOverrun).orElse(other);
        other = item.shortPrice().map(other::withShortPrice).orElse(other);
        return item.maxPieceWeight().map(other::withMaxPieceWeight).orElse(other);
    }

    /** An order of a job whose pieces are all alike, with whatever counts them said in its own unit instead. */
    static Item withoutCounts(Job job, int index) {
        Item item = job.items().get(index);
        BigDecimal ordered = amount(item).orElse(null);
        if (ordered == null) {
            return item;
        }
        BigDecimal one = job.stocks().stream()
                .filter(stock -> stock.serves(item))
                .flatMap(stock -> ofPiece(item, stock).stream())
                .findFirst()
                .orElseThrow();
        String under = item.underrun().orElse(job.underrun()).toString();
        String over = item.overrun().orElse(job.overrun()).toString();
        Item other = of(item, ordered);
        other = item.minAmount().map(other::withMinAmount).orElse(other);
        other = item.maxAmount().map(other::withMaxAmount).orElse(other);
        if (item.min().isPresent() || isCount(under)) {
            long fewest = item.min().orElse(job.fewest(index));
            other = other.withMinAmount(times(one, fewest, RoundingMode.FLOOR).min(ordered));
        }
        // Where no count but the exact one was allowed, the coils' own allowance of one piece takes over.
        if (isCount(over) || (item.max().isPresent() && (!over.equals("0") || job.most(index) > item.quantity()))) {
            other = other.withMaxAmount(
                    times(one, job.most(index), RoundingMode.CEILING).max(ordered));
        }
        return item.shortPrice().isPresent() || item.shortCost().isEmpty()
                ? other
                : other.withShortPrice(Decimals.divide(item.shortCost().get(), one));
    }

    /** To the decimals that a job takes. */
    public static BigDecimal rounded(BigDecimal amount, RoundingMode mode) {
        return Decimals.plain(amount.setScale(Decimals.MAX_SCALE, mode));
    }

    private static BigDecimal times(BigDecimal one, long pieces, RoundingMode mode) {
        return rounded(one.multiply(BigDecimal.valueOf(pieces)), mode);
    }

    private static boolean isCount(String tolerance) {
        return Decimals.digits(tolerance) > 0;
    }
}
