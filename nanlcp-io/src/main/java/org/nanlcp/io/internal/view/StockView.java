package org.nanlcp.io.internal.view;

import java.util.List;
import java.util.OptionalLong;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.nanlcp.api.Bars;
import org.nanlcp.api.Plan;
import org.nanlcp.io.internal.history.StockName;

/** A plan's stock as tables: what to buy, what to fetch, and what to put back. */
final class StockView {
    /** Of a stock's details, a list of what to fetch has room for this many. */
    private static final int MOST_DETAILS = 5;

    private final PlanView view;
    private final List<Purchase> taken;

    StockView(PlanView view) {
        this.view = view;
        taken = Purchase.withRemnants(view.plan);
    }

    /** Stock with no count is bought. */
    Table purchases() {
        Money money = view.money;
        Table.Builder<Purchase> table = table(
                "Buying list",
                taken.stream()
                        .filter(line -> line.stock().quantity().isEmpty()
                                && !line.stock().isRemnant())
                        .toList(),
                "Buy");
        return table.column(money.heading("Each"), Purchase::each, money::figure)
                .column(money.heading("Cost"), Purchase::cost, money::figure)
                .column("Stock", line -> StockName.of(line.stock()))
                .build();
    }

    /** Stock with a count is on hand. */
    Table fromStore() {
        return toFetch(
                "From stock on hand",
                line -> line.stock().quantity().isPresent() && !line.stock().isRemnant());
    }

    Table fromRack() {
        return toFetch("From the rack", line -> line.stock().isRemnant());
    }

    /** With or without the ids that the offcuts get on the rack. */
    Table offcuts(boolean named) {
        Plan plan = view.plan;
        List<Integer> keeping = IntStream.range(0, plan.patterns().size())
                .filter(index -> plan.offcut(plan.patterns().get(index)).signum() > 0)
                .boxed()
                .toList();
        return new Table.Builder<>("Offcuts to keep", keeping)
                .column("Length", index -> plan.offcut(plan.patterns().get(index)), view.notation::format)
                .column("Count", index -> plan.patterns().get(index).repeat())
                .column("Material", index -> plan.patterns().get(index).material())
                .column("From bar", plan::bars)
                .column("ID", index -> named ? ids(plan.bars(index)) : "")
                .build();
    }

    private String ids(Bars bars) {
        long bundle = view.plan.job().runMultiple();
        return view.filing()
                .map(filing -> bars.ranges().stream()
                        .map(range -> Stream.of(range.first(), range.last() + 1 - bundle)
                                .map(filing.id()::offcut)
                                .distinct()
                                .collect(Collectors.joining(" to ")))
                        .collect(Collectors.joining(", ")))
                .orElse("");
    }

    private Table toFetch(String title, Predicate<Purchase> listed) {
        List<Purchase> lines = taken.stream().filter(listed).toList();
        Table.Builder<Purchase> table = table(title, lines, "Fetch")
                .column(
                        "On hand",
                        line -> line.stock().isRemnant()
                                        && line.stock().quantity().equals(OptionalLong.of(line.count()))
                                ? null
                                : line.stock().quantity());
        List<String> details = lines.stream()
                .flatMap(line -> line.stock().details().keySet().stream())
                .distinct()
                .filter(name -> !name.equals(StockName.LABEL) && !name.equals(StockName.FROM))
                .limit(MOST_DETAILS)
                .toList();
        table.column(
                "Stock",
                line -> StockName.of(line.stock())
                        .filter(name -> details.stream()
                                .map(line.stock().details()::get)
                                .noneMatch(name::equals)));
        details.forEach(
                name -> table.column(name, line -> line.stock().details().get(name)));
        return table.column(
                        view.money.heading("Cost"),
                        line -> line.cost().signum() > 0 ? line.cost() : null,
                        view.money::figure)
                .build();
    }

    private Table.Builder<Purchase> table(String title, List<Purchase> lines, String verb) {
        return new Table.Builder<>(title, lines)
                .column("Material", Purchase::material)
                .column("Length", line -> line.stock().length(), view.notation::format)
                .column(verb, Purchase::count);
    }
}
