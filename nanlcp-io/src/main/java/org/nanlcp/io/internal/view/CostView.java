package org.nanlcp.io.internal.view;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.nanlcp.api.Plan;

/** What each order costs, in cents that add up. */
final class CostView {
    private final Plan plan;
    private final Money money;

    /** One for each item, and last the value of the offcuts. Empty where nothing is priced or asked for. */
    private final List<BigDecimal> shares;

    CostView(Plan plan, Money money) {
        this.plan = plan;
        this.money = money;
        boolean wanted = money.isReal
                || plan.job().costBy().isPresent()
                || plan.job().offcutValue().signum() > 0;
        shares = !wanted
                ? List.of()
                : Money.inCents(Stream.concat(
                                IntStream.range(0, plan.job().items().size()).mapToObj(plan::cost),
                                Stream.of(plan.offcutValue()))
                        .toList());
    }

    void addColumn(Table.Builder<Integer> items) {
        items.column(money.heading("Cost"), index -> shares.isEmpty() ? null : shares.get(index), money::figure);
    }

    /** The sums by the job's column, then the offcuts and the total. It has no rows if no column is named. */
    Table summed(Map<String, String> headings) {
        String column = plan.job().costBy().orElse("");
        Map<String, BigDecimal> groups = plan.costBy();
        List<String> names = new ArrayList<>(groups.keySet().stream()
                .map(name -> name.isEmpty() ? "(none)" : name)
                .toList());
        List<BigDecimal> sums = new ArrayList<>(groups.values());
        if (!names.isEmpty() && plan.offcutValue().signum() > 0) {
            names.add("Offcuts kept");
            sums.add(plan.offcutValue());
        }
        List<BigDecimal> cents = new ArrayList<>(Money.inCents(sums));
        if (!names.isEmpty()) {
            names.add("Total");
            cents.add(cents.stream().reduce(BigDecimal.ZERO, BigDecimal::add));
        }
        // A workbook names a sheet by the title, so that must not hold the user's text.
        return new Table.Builder<>(
                        "Cost by group",
                        IntStream.range(0, names.size()).boxed().toList())
                .column(headings.getOrDefault(column, column), names::get)
                .column(money.heading("Cost"), cents::get, money::figure)
                .build();
    }
}
