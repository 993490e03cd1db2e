package org.nanlcp.io.internal.view;

import java.math.BigDecimal;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.nanlcp.api.Bars;
import org.nanlcp.api.Plan;
import org.nanlcp.api.Stock;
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

    /** Every coil of a coil plan in running order, wherever it comes from. */
    Table coils() {
        Plan plan = view.plan;
        List<Integer> all = IntStream.range(0, plan.patterns().size()).boxed().toList();
        List<Stock> stocks = all.stream().map(view.coils::stock).toList();
        Map<String, BigDecimal> prices = new HashMap<>();
        taken.forEach(line -> prices.put(line.stock().id(), line.each()));
        boolean several = plan.stockUsed() > all.size();
        Table.Builder<Integer> table = new Table.Builder<>("Coils to fetch", all)
                .column("Coil", plan::bars)
                .column("Setup", index -> plan.setupOf(index) + 1)
                .column("ID", index -> CoilView.id(stocks.get(index)))
                .column("Material", index -> plan.patterns().get(index).material())
                .column("Width", index -> stocks.get(index).length(), view.notation::format)
                .column("Count", index -> several ? plan.patterns().get(index).repeat() : null);
        view.scales.forEach(scale -> table.column(
                scale.heading("Coil"), index -> scale.of(stocks.get(index)).map(scale::figure)));
        table.column("From", index -> stocks.get(index).isRemnant() ? "the rack" : "");
        detailNames(stocks)
                .forEach(name ->
                        table.column(name, index -> stocks.get(index).details().get(name)));
        return table.column(
                        view.money.heading("Cost"),
                        index -> Optional.ofNullable(
                                        prices.get(stocks.get(index).id()))
                                .filter(each -> each.signum() > 0)
                                .map(each -> each.multiply(BigDecimal.valueOf(
                                        plan.patterns().get(index).repeat())))
                                .orElse(null),
                        view.money::figure)
                .build();
    }

    /** The details of some coils that say more than their ids and weights, those that tell where they lie first. */
    static List<String> detailNames(List<Stock> coils) {
        return coils.stream()
                .flatMap(coil -> coil.details().entrySet().stream()
                        .filter(detail -> !CoilView.id(coil).equals(Optional.of(detail.getValue())))
                        .map(Map.Entry::getKey))
                .distinct()
                .filter(name -> !name.equals(StockName.LABEL) && !name.equals(StockName.FROM))
                .filter(name -> !CoilView.isAmount(name))
                .sorted(Comparator.comparing(name -> !StockName.isPlace(name)))
                .limit(MOST_DETAILS)
                .toList();
    }

    /** With or without the ids that the offcuts get on the rack. */
    Table offcuts(boolean named) {
        Plan plan = view.plan;
        List<Integer> keeping = IntStream.range(0, plan.patterns().size())
                .filter(index -> plan.offcut(plan.patterns().get(index)).signum() > 0)
                .boxed()
                .toList();
        Table.Builder<Integer> table = new Table.Builder<>(view.ofCoils ? "Back to stock" : "Offcuts to keep", keeping)
                .column(
                        view.nouns.length(),
                        index -> plan.offcut(plan.patterns().get(index)),
                        view.notation::format);
        for (Scale scale : view.ofCoils ? view.scales : List.<Scale>of()) {
            table.column(
                    scale.heading("Each"),
                    index -> scale.ofStrip(
                                    view.coils.stock(index),
                                    plan.offcut(plan.patterns().get(index)))
                            .map(scale::figure));
        }
        return table.column("Count", index -> plan.patterns().get(index).repeat())
                .column("Material", index -> plan.patterns().get(index).material())
                .column("From " + view.nouns.bar(), plan::bars)
                .column("Parent", index -> CoilView.id(view.coils.stock(index)).filter(any -> view.ofCoils))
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
                .column(view.nouns.length(), line -> line.stock().length(), view.notation::format)
                .column(verb, Purchase::count);
    }
}
