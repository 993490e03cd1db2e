package org.nanlcp.io.internal.view;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.nanlcp.api.Cut;
import org.nanlcp.api.Delivery;
import org.nanlcp.api.Item;
import org.nanlcp.api.Job;
import org.nanlcp.api.Pattern;
import org.nanlcp.api.Plan;
import org.nanlcp.api.Stock;
import org.nanlcp.io.internal.number.Decimals;
import org.nanlcp.io.internal.number.LengthNotation;
import org.nanlcp.io.internal.view.Table.Value;
import org.nanlcp.io.internal.words.Text;

/** A plan as the tables that people read. Every writer but JSON shows these. */
public final class PlanView {
    public static final List<String> CUTTING_LIST = List.of(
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

    public final Plan plan;
    public final LengthNotation notation;
    private final Job job;
    private final Map<Integer, List<Delivery>> deliveries;

    public PlanView(Plan plan, LengthNotation notation) {
        this.plan = plan;
        this.notation = notation;
        job = plan.job();
        deliveries = plan.deliveries().stream().collect(Collectors.groupingBy(Delivery::pattern));
    }

    public List<Delivery> deliveries(int pattern, Cut cut) {
        List<Delivery> ofCut = new ArrayList<>();
        for (Delivery delivery : deliveries.getOrDefault(pattern, List.of())) {
            if (job.items().get(delivery.item()).length().compareTo(cut.length()) == 0) {
                ofCut.add(delivery);
            }
        }
        return ofCut;
    }

    /** The orders that a cut serves: a label, or each label with its pieces. Empty if none has a label. */
    public String orders(int pattern, Cut cut) {
        List<Delivery> served = deliveries(pattern, cut);
        if (served.size() == 1) {
            return Text.printable(job.items().get(served.get(0).item()).id().orElse(""));
        }
        StringJoiner shares = new StringJoiner(", ");
        for (Delivery delivery : served) {
            String label = job.items().get(delivery.item()).id().orElseGet(() -> "item " + (delivery.item() + 1));
            shares.add(label + " (" + delivery.pieces() + ")");
        }
        return Text.printable(shares.toString());
    }

    /** In a plan of several materials, what goes above the first pattern of each: its name, and what it takes. */
    public Optional<String> materialHeading(int index) {
        List<Pattern> patterns = plan.patterns();
        String material = patterns.get(index).material();
        if (index > 0 && Objects.equals(patterns.get(index - 1).material(), material)) {
            return Optional.empty();
        }
        List<Pattern> own = patterns.subList(index, patterns.size()).stream()
                .takeWhile(pattern -> Objects.equals(pattern.material(), material))
                .toList();
        return own.size() == patterns.size()
                ? Optional.empty()
                : Optional.of(Text.printable(Objects.requireNonNullElse(material, "No material named")) + ": "
                        + rolls(own).text() + " stock, " + own.size() + (own.size() == 1 ? " pattern" : " patterns"));
    }

    /** The stock's length, with its id and material where they say more. */
    public String stockName(Pattern pattern) {
        Stock stock = plan.stockOf(pattern);
        String more = Stream.of(label(stock), pattern.material())
                .filter(Objects::nonNull)
                .collect(Collectors.joining(", "));
        return Text.printable(notation.withUnit(stock.length()) + (more.isEmpty() ? "" : " (" + more + ")"));
    }

    /** The stock's id, unless that is just its length. */
    static @Nullable String label(Stock stock) {
        return stock.id().equals(Decimals.plain(stock.length()).toPlainString()) ? null : stock.id();
    }

    public Table cuttingList() {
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
    public List<Table> details() {
        return Stream.of(stock(), materials(), offcuts(), orders())
                .filter(table -> !table.rows().isEmpty())
                .map(Table::compact)
                .toList();
    }

    private Table orders() {
        Table table =
                Table.empty("Ordered and produced", "Length", "Ordered", "Produced", "Surplus", "Material", "Order");
        for (int index = 0; index < job.items().size(); index++) {
            Item item = job.items().get(index);
            long surplus = plan.produced(index) - item.quantity();
            table.add(
                    length(item.length()),
                    Value.of(item.quantity()),
                    Value.of(plan.produced(index)),
                    surplus == 0 ? Value.of("") : Value.of(surplus),
                    Value.of(item.material().orElse(null)),
                    Value.of(item.id().orElse(null)));
        }
        return table;
    }

    private Table stock() {
        Table table = Table.empty("Stock to fetch", "Length", "Fetch", "On hand", "Material", "Stock");
        for (List<Pattern> patterns : group(pattern -> Arrays.asList(pattern.stock(), pattern.material()))) {
            Stock stock = plan.stockOf(patterns.get(0));
            Value onHand =
                    stock.quantity().isPresent() ? Value.of(stock.quantity().getAsLong()) : Value.of("");
            table.add(length(stock.length()), rolls(patterns), onHand, material(patterns), Value.of(label(stock)));
        }
        return table;
    }

    private Table materials() {
        Table table = Table.empty("Totals by material", "Stock used", "Patterns", "Waste", "Material");
        for (List<Pattern> patterns : group(pattern -> Optional.ofNullable(pattern.material()))) {
            if (patterns.size() < plan.patterns().size()) {
                BigDecimal waste = patterns.stream()
                        .map(pattern -> plan.waste(pattern).multiply(BigDecimal.valueOf(pattern.repeat())))
                        .reduce(BigDecimal.ZERO, BigDecimal::add);
                table.add(rolls(patterns), Value.of(patterns.size()), length(waste), material(patterns));
            }
        }
        return table;
    }

    private Table offcuts() {
        Table table = Table.empty("Offcuts to keep", "Length", "Count", "Material");
        for (List<Pattern> patterns : group(p -> Arrays.asList(Decimals.plain(plan.offcut(p)), p.material()))) {
            BigDecimal offcut = plan.offcut(patterns.get(0));
            if (offcut.signum() > 0) {
                table.add(length(offcut), rolls(patterns), material(patterns));
            }
        }
        return table;
    }

    private static Value material(List<Pattern> patterns) {
        return Value.of(patterns.get(0).material());
    }

    private Collection<List<Pattern>> group(Function<Pattern, Object> key) {
        return plan.patterns().stream()
                .collect(Collectors.groupingBy(key, LinkedHashMap::new, Collectors.toList()))
                .values();
    }

    private static Value rolls(List<Pattern> patterns) {
        return Value.of(patterns.stream().mapToLong(Pattern::repeat).sum());
    }

    private Value length(BigDecimal length) {
        return new Value(notation.format(length), length);
    }
}
