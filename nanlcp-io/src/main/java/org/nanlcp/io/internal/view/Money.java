package org.nanlcp.io.internal.view;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.nanlcp.api.Job;
import org.nanlcp.io.internal.number.LengthNotation;
import org.nanlcp.io.internal.words.Text;

/** How a job's costs are shown. Without any price they count bars, and are no money. */
public final class Money {
    private static final int CENTS = 2;

    private final LengthNotation notation;
    private final String currency;

    /** Whether the job has a price or a currency. */
    final boolean isReal;

    public Money(Job job, LengthNotation notation) {
        this.notation = notation;
        currency = Text.printable(job.currency().orElse(""));
        isReal = !currency.isEmpty()
                || job.stocks().stream()
                        .anyMatch(stock ->
                                stock.cost().filter(cost -> cost.signum() > 0).isPresent());
    }

    /** The figure alone, for a column whose {@link #heading} has the currency. */
    public String figure(BigDecimal amount) {
        String cents = amount.setScale(CENTS, RoundingMode.HALF_UP).toPlainString();
        return !isReal ? notation.rounded(amount) : notation.hasDecimalComma() ? cents.replace('.', ',') : cents;
    }

    /** A sign such as $ stands before the figure, except where decimals follow a comma. */
    public String text(BigDecimal amount) {
        boolean before = currency.matches("\\p{Lu}{0,2}\\p{Sc}") && !notation.hasDecimalComma();
        return currency.isEmpty()
                ? figure(amount)
                : before ? currency + figure(amount) : figure(amount) + " " + currency;
    }

    String heading(String name) {
        return currency.isEmpty() ? name : name + " (" + currency + ")";
    }

    /** Shares in cents that add up as their total is shown. Those that rounding down costs most get a cent more. */
    static List<BigDecimal> inCents(List<BigDecimal> shares) {
        List<BigDecimal> cents = new ArrayList<>(shares.stream()
                .map(share -> share.setScale(CENTS, RoundingMode.FLOOR))
                .toList());
        List<BigDecimal> lost = IntStream.range(0, shares.size())
                .mapToObj(index -> shares.get(index).subtract(cents.get(index)))
                .toList();
        long owed = lost.stream()
                .reduce(BigDecimal.ZERO, BigDecimal::add)
                .setScale(CENTS, RoundingMode.HALF_UP)
                .unscaledValue()
                .longValueExact();
        IntStream.range(0, shares.size())
                .boxed()
                .sorted(Comparator.comparing(lost::get).reversed())
                .limit(owed)
                .forEach(index -> cents.set(index, cents.get(index).add(BigDecimal.valueOf(1, CENTS))));
        return cents;
    }
}
