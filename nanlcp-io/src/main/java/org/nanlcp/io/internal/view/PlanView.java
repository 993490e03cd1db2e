package org.nanlcp.io.internal.view;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.nanlcp.api.Bars;
import org.nanlcp.api.Cut;
import org.nanlcp.api.Delivery;
import org.nanlcp.api.Item;
import org.nanlcp.api.Job;
import org.nanlcp.api.Pattern;
import org.nanlcp.api.Plan;
import org.nanlcp.api.Stock;
import org.nanlcp.io.internal.history.Filing;
import org.nanlcp.io.internal.history.StockName;
import org.nanlcp.io.internal.number.LengthNotation;
import org.nanlcp.io.internal.view.Table.Datum;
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
    public final OrderView orderView;
    public final Money money;
    private final Job job;
    private final @Nullable Filing filing;
    private final Map<Integer, List<Delivery>> deliveries;
    private final Map<Optional<String>, BigDecimal> longestStocks = new HashMap<>();

    PlanView(Plan plan, LengthNotation notation, @Nullable Filing filing) {
        this.filing = filing;
        this.plan = plan;
        this.notation = notation;
        job = plan.job();
        money = new Money(job, notation);
        orderView = new OrderView(plan, notation, money);
        deliveries = plan.deliveries().stream().collect(Collectors.groupingBy(Delivery::pattern));
        for (Pattern pattern : plan.patterns()) {
            BigDecimal length = plan.stockOf(pattern).length();
            longestStocks.merge(Optional.ofNullable(pattern.material()), length, BigDecimal::max);
        }
    }

    /** Its id and history; empty for a point of a curve. */
    public Optional<Filing> filing() {
        return Optional.ofNullable(filing);
    }

    /** Such as "bar 7" or "bars 5-6". */
    public static String inWords(Bars bars) {
        return (bars.count() == 1 ? "bar " : "bars ") + bars.toString().replace(",", ", ");
    }

    /** The trims of a pattern's stock, where they differ from the job's; else empty. */
    public String ownTrims(Pattern pattern) {
        BigDecimal start = trimStart(plan, pattern);
        BigDecimal end = plan.stockOf(pattern).trimEnd().orElse(job.trimEnd());
        return start.compareTo(job.trimStart()) == 0 && end.compareTo(job.trimEnd()) == 0
                ? ""
                : start.add(end).signum() == 0
                        ? "no trims"
                        : "trims " + notation.format(start) + " and " + notation.format(end);
    }

    /** How a pattern's bars are bundled, to follow their count; empty if they are cut singly. */
    public String bundles(Pattern pattern) {
        long bundles = pattern.repeat() / job.runMultiple();
        return job.runMultiple() == 1
                ? ""
                : " in " + bundles + (bundles == 1 ? " bundle of " : " bundles of ") + job.runMultiple();
    }

    /** A row for each order of each cut of a pattern, with its details. It has none if the orders' details are all alike. */
    public Table pieces(int pattern) {
        record Row(Cut cut, Delivery to, boolean shared) {}
        List<Row> rows = new ArrayList<>();
        for (Cut cut : orderView.varying.isEmpty()
                ? List.<Cut>of()
                : plan.patterns().get(pattern).cuts()) {
            List<Delivery> served = deliveries(pattern, cut);
            served.forEach(to -> rows.add(new Row(cut, to, served.size() > 1)));
        }
        // An order that shares a cut has its pieces of the whole run beside it, in place of a count for each bar.
        Table.Builder<Row> table = new Table.Builder<>("Pieces", rows)
                .column(
                        "Cut",
                        row -> new Datum(
                                (row.shared ? "" : row.cut.count() + " x ") + notation.format(row.cut.length()),
                                row.cut.length()))
                .column(
                        "Order",
                        row -> (item(row.to).id().orElse("") + (row.shared ? " (" + row.to.pieces() + ")" : ""))
                                .strip());
        orderView.varying.forEach(
                name -> table.column(name, row -> item(row.to).details().get(name)));
        return table.build().compact();
    }

    /** The longest stock that the plan cuts for a pattern's material. */
    public BigDecimal longestStock(Pattern pattern) {
        return Objects.requireNonNull(longestStocks.get(Optional.ofNullable(pattern.material())));
    }

    public static BigDecimal trimStart(Plan plan, Pattern pattern) {
        return plan.stockOf(pattern).trimStart().orElse(plan.job().trimStart());
    }

    public List<Delivery> deliveries(int pattern, Cut cut) {
        return deliveries.getOrDefault(pattern, List.of()).stream()
                .filter(to -> item(to).length().compareTo(cut.length()) == 0)
                .toList();
    }

    /** The orders that a cut serves: a label, or each label with its pieces. Empty if none has a label. */
    public String orders(int pattern, Cut cut) {
        List<Delivery> served = deliveries(pattern, cut);
        if (served.size() == 1) {
            return Text.printable(item(served.get(0)).id().orElse(""));
        }
        StringJoiner shares = new StringJoiner(", ");
        for (Delivery delivery : served) {
            String label = item(delivery).id().orElseGet(() -> "item " + (delivery.item() + 1));
            shares.add(label + " (" + delivery.pieces() + ")");
        }
        return Text.printable(shares.toString());
    }

    /** Some cuts of a pattern in one line, each with its count, length and orders. */
    public String inWords(int pattern, List<Cut> cuts) {
        return cuts.stream()
                .map(cut -> (cut.count() + " × " + notation.format(cut.length()) + " " + orders(pattern, cut)).strip())
                .collect(Collectors.joining(" · "));
    }

    /** The details of the orders that a cut serves, in one line. */
    private String details(int pattern, Cut cut) {
        return orderView.detailNames.isEmpty() ? "" : shared(pattern, cut, OrderView::details, " | ");
    }

    /** What the orders that a cut serves say: once if they agree, and else each with its pieces. */
    private String shared(int pattern, Cut cut, Function<Item, String> text, String separator) {
        List<Delivery> served = deliveries(pattern, cut);
        if (served.size() == 1) {
            return text.apply(item(served.get(0)));
        }
        Map<String, Long> pieces = new LinkedHashMap<>();
        served.forEach(delivery -> pieces.merge(text.apply(item(delivery)), delivery.pieces(), Long::sum));
        return pieces.entrySet().stream()
                .filter(share -> !share.getKey().isEmpty())
                .map(share -> share.getKey() + (pieces.size() > 1 ? " (" + share.getValue() + ")" : ""))
                .collect(Collectors.joining(separator));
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
                        + rolls(own) + " stock, " + own.size() + (own.size() == 1 ? " pattern" : " patterns"));
    }

    /** The stock's length, with its id and material where they say more. */
    public String stockName(Pattern pattern) {
        Stock stock = plan.stockOf(pattern);
        String more = Stream.of(
                        stock.isRemnant()
                                ? ("remnant " + StockName.of(stock).orElse("")).strip()
                                : StockName.of(stock).orElse(null),
                        pattern.material())
                .filter(Objects::nonNull)
                .collect(Collectors.joining(", "));
        return Text.printable(notation.withUnit(stock.length()) + (more.isEmpty() ? "" : " (" + more + ")"));
    }

    /**
     * A row for each cut, and one for each order that a partial plan leaves short.
     *
     * @param widened whether each detail may have a column; if not, they stand with the order
     */
    public Table cuttingList(boolean widened) {
        List<String> names = widened ? orderView.detailNames : List.of();
        Map<String, BiFunction<Integer, Cut, Object>> extras = widened ? extras() : Map.of();
        List<List<Datum>> rows = new ArrayList<>();
        for (int index = 0; index < plan.patterns().size(); index++) {
            Pattern pattern = plan.patterns().get(index);
            for (Cut cut : pattern.cuts()) {
                String details = widened ? "" : details(index, cut);
                List<Datum> row = row(
                        index + 1,
                        StockName.orLength(plan.stockOf(pattern)),
                        length(plan.stockOf(pattern).length()),
                        pattern.material(),
                        pattern.repeat(),
                        length(cut.length()),
                        cut.count(),
                        cut.count() * pattern.repeat(),
                        details.isEmpty() ? orders(index, cut) : (orders(index, cut) + " [" + details + "]").strip(),
                        length(plan.waste(pattern)),
                        length(plan.offcut(pattern)));
                for (String name : names) {
                    row.add(Datum.of(shared(index, cut, item -> item.details().getOrDefault(name, ""), ", ")));
                }
                int number = index;
                extras.values().forEach(extra -> row.add(Datum.of(extra.apply(number, cut))));
                rows.add(row);
            }
        }
        for (int index : orderView.uncut()) {
            Item item = job.items().get(index);
            String missing = plan.missing(index) + " missing"
                    + item.id().map(id -> " of " + id).orElse("");
            // The pieces stay blank, so that their column still adds up to what is cut.
            List<Datum> row =
                    row("not cut", "", "", item.material(), "", length(item.length()), "", "", missing, "", "");
            names.forEach(name -> row.add(Datum.of(item.details().get(name))));
            extras.keySet().forEach(name -> row.add(Datum.of(null)));
            rows.add(row);
        }
        List<String> headings = new ArrayList<>(CUTTING_LIST);
        names.forEach(name -> headings.add(Text.printable(name)));
        headings.addAll(extras.keySet());
        return new Table("Cutting list", headings, rows);
    }

    /** The columns that only some plans need. They come last, so that the others keep their places. */
    private Map<String, BiFunction<Integer, Cut, Object>> extras() {
        Map<String, BiFunction<Integer, Cut, Object>> extras = new LinkedHashMap<>();
        boolean dated = job.items().stream().anyMatch(item -> item.due().isPresent());
        if (dated || filing().filter(own -> own.id().version() > 1).isPresent()) {
            extras.put("bars", (pattern, cut) -> plan.bars(pattern));
        }
        if (dated) {
            extras.put(
                    "complete at bar",
                    (pattern, cut) -> deliveries(pattern, cut).stream()
                            .map(to -> Long.toString(plan.completeAt(to.item()).orElse(0)))
                            .collect(Collectors.joining(", ")));
        }
        return extras;
    }

    private static List<Datum> row(@Nullable Object... values) {
        return Stream.of(values).map(Datum::of).collect(Collectors.toCollection(ArrayList::new));
    }

    /** What goes above the patterns: what is not cut, what to buy, and what to fetch. */
    public List<Table> opening() {
        StockView stock = new StockView(this);
        return filled(orderView.missing(), stock.purchases(), stock.fromStore(), stock.fromRack());
    }

    /** How much the tables after the patterns say. */
    public enum Depth {
        /** What fits a terminal, and is the same each time that the plan is found. */
        TEXT,
        SHEET,
        WORKBOOK
    }

    /** What follows the patterns: costs, materials, offcuts and orders. */
    public List<Table> closing(Depth depth) {
        Table orders = depth == Depth.SHEET ? orderView.ordersOnSheet() : orderView.orders(depth == Depth.TEXT);
        return filled(
                orderView.costs().summed(filing().map(Filing::headings).orElse(Map.of())),
                materials(),
                new StockView(this).offcuts(depth != Depth.TEXT),
                orders);
    }

    static List<Table> filled(Table... tables) {
        return Stream.of(tables)
                .filter(table -> !table.rows().isEmpty())
                .map(Table::compact)
                .toList();
    }

    private Table materials() {
        Collection<List<Pattern>> groups = group(plan, pattern -> Optional.ofNullable(pattern.material()));
        return new Table.Builder<List<Pattern>>("Totals by material", groups.size() > 1 ? groups : List.of())
                .column("Stock used", PlanView::rolls)
                .column("Patterns", List::size)
                .column("Waste", this::waste, notation::format)
                .column("Material", patterns -> patterns.get(0).material())
                .build();
    }

    private BigDecimal waste(List<Pattern> patterns) {
        return patterns.stream()
                .map(pattern -> plan.waste(pattern).multiply(BigDecimal.valueOf(pattern.repeat())))
                .reduce(BigDecimal.ZERO, BigDecimal::add);
    }

    private Item item(Delivery delivery) {
        return job.items().get(delivery.item());
    }

    static Collection<List<Pattern>> group(Plan plan, Function<Pattern, Object> key) {
        return plan.patterns().stream()
                .collect(Collectors.groupingBy(key, LinkedHashMap::new, Collectors.toList()))
                .values();
    }

    static long rolls(List<Pattern> patterns) {
        return patterns.stream().mapToLong(Pattern::repeat).sum();
    }

    private Datum length(BigDecimal length) {
        return new Datum(notation.format(length), length);
    }
}
