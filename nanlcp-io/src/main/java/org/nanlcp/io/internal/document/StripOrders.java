package org.nanlcp.io.internal.document;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.nanlcp.api.Coils;
import org.nanlcp.api.Item;
import org.nanlcp.api.Job;
import org.nanlcp.api.Overrun;
import org.nanlcp.api.Stock;
import org.nanlcp.api.internal.Lot;
import org.nanlcp.io.internal.history.Excess;
import org.nanlcp.io.internal.job.AmountOrders;

/** The orders by weight or run length of a coil job. Each strip counts with what it has from its own coil. */
final class StripOrders implements OpenOrders {
    private final List<Lot> uncut;
    private final long[] held;

    /** By item. */
    private final List<Excess> excess = new ArrayList<>();

    /**
     * Takes account of the coils that are done now.
     *
     * @param before the job without them
     * @param rest the job that they leave, in which every item has an id
     */
    StripOrders(Job before, List<Lot> done, Job rest, List<Lot> uncut, List<Excess> earlier) {
        this.uncut = uncut;
        held = Lot.pieces(rest, uncut);
        List<Excess> unclaimed = new ArrayList<>(earlier);
        for (Item item : rest.items()) {
            Excess own = unclaimed.stream()
                    .filter(some -> some.isOf(item))
                    .findFirst()
                    .orElseGet(() -> Excess.none(item));
            unclaimed.remove(own);
            excess.add(own);
        }
        before.coils().ifPresent(coils -> {
            List<BigDecimal> delivered = Lot.amounts(before, done);
            for (int index = 0; index < delivered.size(); index++) {
                if (measures(before, index)) {
                    Excess own = excess.get(index);
                    excess.set(
                            index,
                            own.with(
                                    own.overLeast().add(beyond(delivered.get(index), coils.least(index))),
                                    own.overOrdered().add(beyond(delivered.get(index), coils.ordered(index)))));
                }
            }
        });
    }

    /** Whether an item is such an order. */
    static boolean measures(Job job, int index) {
        return job.coils().isPresent()
                && AmountOrders.amount(job.items().get(index)).isPresent();
    }

    /** That of the orders which have any. */
    List<Excess> excess() {
        return excess.stream().filter(own -> own.overLeast().signum() > 0).toList();
    }

    /** Its strips on the uncut coils; if they hold none, the fewest that would make it up. */
    @Override
    public long open(Job job, int index) {
        return held[index] > 0 ? held[index] : job.items().get(index).quantity();
    }

    /** Those that would be cut last go. With the last of them, all that is left of the order goes. */
    @Override
    public Item cancelling(Job job, int index, long pieces) {
        Item item = job.items().get(index);
        if (pieces >= open(job, index)) {
            held[index] = 0;
            return AmountOrders.of(item, BigDecimal.ZERO)
                    .withMinAmount(BigDecimal.ZERO)
                    .withMaxAmount(BigDecimal.ZERO)
                    .withRush(0);
        }
        Coils coils = job.coils().orElseThrow();
        List<BigDecimal> strips = strips(job, index);
        BigDecimal amount = strips.isEmpty()
                ? heaviest(job, index).multiply(BigDecimal.valueOf(pieces))
                : sum(strips.subList(Math.toIntExact(held[index] - pieces), Math.toIntExact(held[index])));
        held[index] = Math.max(0, held[index] - pieces);
        return coils.itemAfter(index, amount);
    }

    /** The order's limits hold for all its good strips, as if the spoiled ones had never been cut. */
    @Override
    public Item recutting(Job job, int index, long pieces, List<Stock> from) {
        Coils coils = job.coils().orElseThrow();
        Item item = job.items().get(index);
        List<BigDecimal> known = from.stream()
                .flatMap(stock -> AmountOrders.ofPiece(item, stock).stream())
                .toList();
        BigDecimal lost = AmountOrders.rounded(
                sum(known).add(heaviest(job, index).multiply(BigDecimal.valueOf(pieces - known.size()))),
                RoundingMode.HALF_EVEN);
        Excess own = excess.get(index);
        excess.set(
                index,
                own.with(own.overLeast().subtract(lost), own.overOrdered().subtract(lost)));
        BigDecimal ordered = coils.ordered(index).add(beyond(lost, own.overOrdered()));
        BigDecimal least = coils.least(index).add(item.isOptional() ? BigDecimal.ZERO : beyond(lost, own.overLeast()));
        Item more = AmountOrders.of(item, ordered)
                .withMinAmount(AmountOrders.rounded(least, RoundingMode.CEILING).min(ordered));
        boolean unlimited = item.maxAmount().isEmpty()
                && item.overrun().orElse(job.overrun()).equals(Overrun.ANY)
                && !item.isOptional();
        // An order that was closed has no room left, and no other coil gives just the strip that was lost.
        Optional<BigDecimal> most = coils.most(index)
                .filter(any -> !unlimited)
                .map(room -> room.signum() > 0 ? room : heaviest(job, index));
        return most.map(room -> more.withMaxAmount(AmountOrders.rounded(room.add(lost), RoundingMode.CEILING)))
                .orElse(more);
    }

    /** It stays an order for nothing, with room for those strips. */
    @Override
    public Item keepingSurplus(Job job, int index) {
        BigDecimal room = job.coils().orElseThrow().most(index).orElse(BigDecimal.ZERO);
        return job.items()
                .get(index)
                .withMaxAmount(AmountOrders.rounded(room.max(sum(strips(job, index))), RoundingMode.CEILING));
    }

    /** What each of an order's strips on the uncut coils yields, in running order. */
    private List<BigDecimal> strips(Job job, int index) {
        Coils coils = job.coils().orElseThrow();
        List<BigDecimal> strips = new ArrayList<>();
        for (Lot lot : uncut) {
            Stock stock = job.stock(lot.pattern().stock()).orElseThrow();
            lot.shares().stream().filter(share -> share.item() == index).forEach(share -> {
                for (long count = share.pieces() * lot.bundles(); count > 0; count--) {
                    strips.add(coils.ofPiece(index, stock));
                }
            });
        }
        return strips;
    }

    private static BigDecimal heaviest(Job job, int index) {
        Item item = job.items().get(index);
        return job.stocks().stream()
                .filter(stock -> stock.serves(item))
                .flatMap(stock -> AmountOrders.ofPiece(item, stock).stream())
                .reduce(BigDecimal.ZERO, BigDecimal::max);
    }

    private static BigDecimal sum(List<BigDecimal> amounts) {
        return amounts.stream().reduce(BigDecimal.ZERO, BigDecimal::add);
    }

    private static BigDecimal beyond(BigDecimal amount, BigDecimal limit) {
        return AmountOrders.rounded(amount.subtract(limit).max(BigDecimal.ZERO), RoundingMode.HALF_EVEN);
    }
}
