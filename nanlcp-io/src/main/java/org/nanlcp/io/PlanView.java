package org.nanlcp.io;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.nanlcp.api.Cut;
import org.nanlcp.api.Delivery;
import org.nanlcp.api.Item;
import org.nanlcp.api.Job;
import org.nanlcp.api.Pattern;
import org.nanlcp.api.Plan;
import org.nanlcp.api.Stock;
import org.nanlcp.io.Table.Value;

/** A plan as the tables that people read. Every writer but JSON shows these. */
final class PlanView {
    static final List<String> CUTTING_LIST = List.of(
            "pattern",
            "stock",
            "stock length",
            "material",
            "repeat",
            "length",
            "count",
            "pieces",
            "order",
            "waste",
            "offcut");

    final Plan plan;
    final Notation notation;
    private final Job job;
    private final Map<Integer, List<Delivery>> deliveries;

    PlanView(Plan plan, Notation notation) {
        this.plan = plan;
        this.notation = notation;
        job = plan.job();
        deliveries = plan.deliveries().stream().collect(Collectors.groupingBy(Delivery::pattern));
    }

    List<Delivery> deliveries(int pattern, Cut cut) {
        return deliveries.getOrDefault(pattern, List.of()).stream()
                .filter(delivery -> job.items().get(delivery.item()).length().compareTo(cut.length()) == 0)
                .toList();
    }

    /** The orders that a cut serves: a label, or each label with its pieces. Empty if none has a label. */
    String orders(int pattern, Cut cut) {
        List<Delivery> served = deliveries(pattern, cut);
        return Labels.printable(
                served.size() == 1
                        ? job.items().get(served.get(0).item()).id().orElse("")
                        : served.stream()
                                .map(delivery ->
                                        job.items().get(delivery.item()).id().orElse("item " + (delivery.item() + 1))
                                                + " (" + delivery.pieces() + ")")
                                .collect(Collectors.joining(", ")));
    }

    /** The stock's length, with its id and material where they say more. */
    String stockName(Pattern pattern) {
        Stock stock = plan.stockOf(pattern);
        String id = stock.id().equals(Notation.plain(stock.length()).toPlainString()) ? "" : stock.id() + " ";
        return Labels.printable(
                id + notation.withUnit(stock.length()) + (pattern.material() == null ? "" : ", " + pattern.material()));
    }

    Table cuttingList() {
        List<List<Value>> rows = new ArrayList<>();
        for (int index = 0; index < plan.patterns().size(); index++) {
            Pattern pattern = plan.patterns().get(index);
            for (Cut cut : pattern.cuts()) {
                rows.add(List.of(
                        Value.of(index + 1L),
                        Value.of(pattern.stock()),
                        length(plan.stockOf(pattern).length()),
                        Value.of(pattern.material()),
                        Value.of(pattern.repeat()),
                        length(cut.length()),
                        Value.of(cut.count()),
                        Value.of(cut.count() * pattern.repeat()),
                        Value.of(orders(index, cut)),
                        length(plan.waste(pattern)),
                        length(plan.offcut(pattern))));
            }
        }
        return new Table("Cutting list", CUTTING_LIST, rows);
    }

    /** Stock, materials, offcuts and orders: those that have rows. */
    List<Table> details() {
        return Stream.of(stock(), materials(), offcuts(), orders())
                .filter(table -> !table.rows().isEmpty())
                .map(Table::compact)
                .toList();
    }

    private Table orders() {
        return new Table(
                "Ordered and produced",
                List.of("Length", "Ordered", "Produced", "Surplus", "Material", "Order"),
                IntStream.range(0, job.items().size())
                        .mapToObj(index -> {
                            Item item = job.items().get(index);
                            long surplus = plan.produced(index) - item.quantity();
                            return List.of(
                                    length(item.length()),
                                    Value.of(item.quantity()),
                                    Value.of(plan.produced(index)),
                                    surplus == 0 ? Value.of("") : Value.of(surplus),
                                    Value.of(item.material().orElse(null)),
                                    Value.of(item.id().orElse(null)));
                        })
                        .toList());
    }

    private Table stock() {
        List<List<Value>> rows = group(pattern -> Arrays.asList(pattern.stock(), pattern.material())).stream()
                .map(patterns -> {
                    Stock stock = plan.stockOf(patterns.get(0));
                    return List.of(
                            length(stock.length()),
                            Value.of(rolls(patterns)),
                            stock.quantity().isPresent()
                                    ? Value.of(stock.quantity().getAsLong())
                                    : Value.of(""),
                            Value.of(patterns.get(0).material()),
                            Value.of(
                                    stock.id()
                                                    .equals(Notation.plain(stock.length())
                                                            .toPlainString())
                                            ? ""
                                            : stock.id()));
                })
                .toList();
        return new Table("Stock to fetch", List.of("Length", "Fetch", "On hand", "Material", "Stock"), rows);
    }

    private Table materials() {
        List<List<Value>> rows = group(pattern -> Optional.ofNullable(pattern.material())).stream()
                .map(patterns -> List.of(
                        Value.of(rolls(patterns)),
                        Value.of(patterns.size()),
                        length(patterns.stream()
                                .map(p -> plan.waste(p).multiply(BigDecimal.valueOf(p.repeat())))
                                .reduce(BigDecimal.ZERO, BigDecimal::add)),
                        Value.of(patterns.get(0).material())))
                .toList();
        return new Table(
                "Totals by material",
                List.of("Stock used", "Patterns", "Waste", "Material"),
                rows.size() > 1 ? rows : List.of());
    }

    private Table offcuts() {
        List<List<Value>> rows =
                group(pattern -> Arrays.asList(Notation.plain(plan.offcut(pattern)), pattern.material())).stream()
                        .filter(patterns -> plan.offcut(patterns.get(0)).signum() > 0)
                        .map(patterns -> List.of(
                                length(plan.offcut(patterns.get(0))),
                                Value.of(rolls(patterns)),
                                Value.of(patterns.get(0).material())))
                        .toList();
        return new Table("Offcuts to keep", List.of("Length", "Count", "Material"), rows);
    }

    private Collection<List<Pattern>> group(Function<Pattern, Object> key) {
        return plan.patterns().stream()
                .collect(Collectors.groupingBy(key, LinkedHashMap::new, Collectors.toList()))
                .values();
    }

    private static long rolls(List<Pattern> patterns) {
        return patterns.stream().mapToLong(Pattern::repeat).sum();
    }

    private Value length(BigDecimal length) {
        return new Value(notation.format(length), length);
    }
}
