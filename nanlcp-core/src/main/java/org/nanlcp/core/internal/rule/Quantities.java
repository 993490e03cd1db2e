package org.nanlcp.core.internal.rule;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import org.nanlcp.api.Item;
import org.nanlcp.api.Job;
import org.nanlcp.api.spi.Problem;
import org.nanlcp.api.spi.Rule;

/** Each piece is cut as often as its items order it, and no more often than they allow. An item of 0 is no order. */
final class Quantities implements ShopRule {
    @Override
    public String name() {
        return "the overrun limit";
    }

    @Override
    public Optional<Rule> feature() {
        return Optional.of(Rule.LIMITED_OVERRUN);
    }

    @Override
    public void checkPlan(Job job, Audit audit) {
        Map<Piece, Account> accounts = new LinkedHashMap<>();
        String overrun = job.overrun().toString();
        for (Item item : job.items()) {
            if (item.quantity() > 0) {
                accounts.computeIfAbsent(Piece.of(item), piece -> new Account()).order(item, overrun);
            }
        }
        for (Audit.Entry entry : audit.entries()) {
            entry.pieces()
                    .forEach((piece, count) -> accounts.computeIfAbsent(piece, key -> new Account())
                            .cut(count, entry.pattern().repeat()));
        }
        accounts.forEach((piece, account) -> account.check(piece, audit));
    }

    @Override
    public void translate(Job job, Draft draft) {
        for (Item item : draft.items) {
            draft.orders.merge(
                    Piece.of(item),
                    new Draft.Limits(
                            item.quantity(),
                            Math.min(Problem.UNLIMITED, job.overrun().most(item))),
                    (a, b) ->
                            new Draft.Limits(a.least() + b.least(), Math.min(Problem.UNLIMITED, a.most() + b.most())));
        }
    }

    /** The check's sums for one piece. It reads the overrun from its text, and not as the solver does. */
    private static final class Account {
        private long ordered;
        private BigInteger extra = BigInteger.ZERO;
        private boolean unlimited;
        private BigInteger cut = BigInteger.ZERO;

        void order(Item item, String overrun) {
            ordered += item.quantity();
            if (item.max().isPresent()) {
                extra = extra.add(BigInteger.valueOf(item.max().getAsLong() - item.quantity()));
            } else if (overrun.equals("any")) {
                unlimited = true;
            } else if (overrun.endsWith("%")) {
                BigDecimal percent = new BigDecimal(overrun.replace("%", ""));
                extra = extra.add(
                        percent.multiply(BigDecimal.valueOf(item.quantity(), 2)).toBigInteger());
            } else {
                extra = extra.add(new BigInteger(overrun));
            }
        }

        void cut(long count, long repeat) {
            cut = cut.add(BigInteger.valueOf(count).multiply(BigInteger.valueOf(repeat)));
        }

        void check(Piece piece, Audit audit) {
            BigInteger least = BigInteger.valueOf(ordered);
            BigInteger most = least.add(extra);
            audit.require(ordered > 0, () -> "quantity: " + piece + " is cut, but nobody ordered it");
            audit.require(
                    cut.compareTo(least) >= 0,
                    () -> "quantity: " + piece + " is cut " + cut + " times, but " + least + " are ordered");
            audit.require(
                    ordered == 0 || unlimited || cut.compareTo(most) <= 0,
                    () -> "overrun: " + piece + " is cut " + cut + " times, but at most " + most + " are allowed");
        }
    }
}
