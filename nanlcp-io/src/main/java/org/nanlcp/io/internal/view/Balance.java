package org.nanlcp.io.internal.view;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.nanlcp.api.Item;
import org.nanlcp.api.Plan;
import org.nanlcp.io.internal.history.CutBars;
import org.nanlcp.io.internal.view.Summary.Fact;
import org.nanlcp.io.internal.words.Text;

/** What the orders by weight or run length get against what they ask for, fillers aside. */
public final class Balance {
    private static final int LONGEST_NAME = 24;

    /** One for each measure that something is ordered in. */
    public final List<Sums> sums = new ArrayList<>();

    private final Plan plan;
    private final OrderView orders;
    private final List<Integer> firm;

    /** One order's excess does not make up for another's lack, so each has a sum of its own. */
    public record Sums(Scale scale, BigDecimal ordered, BigDecimal delivered, BigDecimal over, BigDecimal under) {}

    Balance(Plan plan, OrderView orders, List<Scale> scales) {
        this.plan = plan;
        this.orders = orders;
        firm = IntStream.range(0, plan.job().items().size())
                .filter(index -> !item(index).isOptional())
                .boxed()
                .toList();
        for (Scale scale : scales) {
            BigDecimal ordered = sum(scale, index -> scale.of(item(index)).orElseThrow());
            if (ordered.signum() > 0) {
                sums.add(new Sums(
                        scale,
                        ordered,
                        sum(scale, index -> plan.delivered(index).orElseThrow()).round(MathContext.DECIMAL64),
                        sum(scale, index -> excess(scale, index).max(BigDecimal.ZERO)),
                        sum(scale, index -> excess(scale, index).negate().max(BigDecimal.ZERO))));
            }
        }
    }

    /** The orders that get what they allow, those in pieces too. One that is rounded up for want of a tolerance is left out. */
    public long withinTolerance() {
        return firm.stream()
                .filter(index -> Tolerance.isMet(plan, index) && !Tolerance.isUnstated(plan.job(), index))
                .count();
    }

    public long outsideTolerance() {
        return firm.stream().filter(index -> !Tolerance.isMet(plan, index)).count();
    }

    /**
     * Nothing if all is ordered in pieces.
     *
     * @param shortfall what to add on the cost of falling short
     */
    List<Fact> facts(String shortfall) {
        if (sums.isEmpty()) {
            return List.of();
        }
        List<Fact> facts = new ArrayList<>();
        for (Sums sum : sums) {
            Scale scale = sum.scale;
            String detail = orders.percent(OrderView.difference(sum.ordered, sum.delivered))
                            .text() + " on the " + scale.withUnit(scale.stated(sum.ordered)) + " ordered";
            facts.add(new Fact("Delivered", scale.text(sum.delivered), detail));
        }
        facts.add(new Fact("Over", joined(Sums::over), furthest(1)));
        facts.add(new Fact("Under", joined(Sums::under), furthest(-1) + shortfall));
        facts.add(tolerances());
        return facts;
    }

    private Fact tolerances() {
        long within = withinTolerance();
        long judged = within + outsideTolerance();
        long others = firm.size() - judged;
        String rounded = " may be up to one " + Nouns.of(plan.job()).piece() + " over";
        return judged == 0
                ? new Fact("Orders", "no tolerance", "each" + rounded)
                : new Fact(
                        "Orders",
                        within + " of " + judged + " in tolerance",
                        others == 0 ? "" : others + " more with no tolerance" + rounded);
    }

    /** Each is rounded as a tenth of all that is ordered would be: to kilograms, or to hundredths of a tonne. */
    private String joined(Function<Sums, BigDecimal> amount) {
        return sums.stream()
                .map(sum -> sum.scale.text(Scale.asFineAs(amount.apply(sum), sum.ordered.movePointLeft(1))))
                .collect(Collectors.joining(", "));
    }

    /** How many orders differ in one direction, and which does so by the largest share. */
    private String furthest(int sign) {
        List<Integer> off = firm.stream()
                .filter(index -> sums.stream()
                        .anyMatch(sum -> sum.scale.of(item(index)).isPresent()
                                && excess(sum.scale, index).signum() == sign))
                .toList();
        Optional<String> most = off.stream()
                .filter(index -> orders.difference(index).isPresent())
                .max(Comparator.comparing(
                        index -> orders.difference(index).orElseThrow().abs()))
                .map(index ->
                        orders.percent(orders.difference(index).orElseThrow()).text() + " on "
                                + ShortNames.start(Text.printable(CutBars.partName(plan.job(), index)), LONGEST_NAME));
        return off.isEmpty()
                ? "no order"
                : Nouns.counted(off.size(), "order")
                        + most.map(one -> (off.size() == 1 ? ": " : ", up to ") + one)
                                .orElse("");
    }

    private BigDecimal excess(Scale scale, int index) {
        return plan.delivered(index)
                .orElseThrow()
                .subtract(scale.of(item(index)).orElseThrow());
    }

    private BigDecimal sum(Scale scale, Function<Integer, BigDecimal> amount) {
        return firm.stream()
                .filter(index -> scale.of(item(index)).isPresent())
                .map(amount)
                .reduce(BigDecimal.ZERO, BigDecimal::add);
    }

    private Item item(int index) {
        return plan.job().items().get(index);
    }
}
