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
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.nanlcp.api.Cut;
import org.nanlcp.api.Delivery;
import org.nanlcp.api.Item;
import org.nanlcp.api.Job;
import org.nanlcp.api.Leftover;
import org.nanlcp.api.Pattern;
import org.nanlcp.api.Plan;
import org.nanlcp.api.Stock;
import org.nanlcp.io.internal.number.Decimals;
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
    private final Job job;
    private final Map<Integer, List<Delivery>> deliveries;
    private final Map<Optional<String>, BigDecimal> longestStocks = new HashMap<>();

    public PlanView(Plan plan, LengthNotation notation) {
        this.plan = plan;
        this.notation = notation;
        job = plan.job();
        orderView = new OrderView(plan, notation);
        deliveries = plan.deliveries().stream().collect(Collectors.groupingBy(Delivery::pattern));
        for (Pattern pattern : plan.patterns()) {
            BigDecimal length = plan.stockOf(pattern).length();
            longestStocks.merge(Optional.ofNullable(pattern.material()), length, BigDecimal::max);
        }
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
    public String details(int pattern, Cut cut) {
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
                        stock.isRemnant() && !stock.id().startsWith("remnant") ? "remnant " + stock.id() : label(stock),
                        pattern.material())
                .filter(Objects::nonNull)
                .collect(Collectors.joining(", "));
        return Text.printable(notation.withUnit(stock.length()) + (more.isEmpty() ? "" : " (" + more + ")"));
    }

    /** The stock's id, unless that is just its length. */
    static @Nullable String label(Stock stock) {
        String length = Decimals.plain(stock.length()).toPlainString();
        return stock.id().equals(length)
                ? null
                : stock.isRemnant() && stock.id().startsWith("remnant " + length) ? "remnant" : stock.id();
    }

    /**
     * A row for each cut, and one for each order that a partial plan leaves short.
     *
     * @param widened whether each detail may have a column; if not, they stand with the order
     */
    public Table cuttingList(boolean widened) {
        List<String> names = widened ? orderView.detailNames : List.of();
        List<List<Datum>> rows = new ArrayList<>();
        for (int index = 0; index < plan.patterns().size(); index++) {
            Pattern pattern = plan.patterns().get(index);
            for (Cut cut : pattern.cuts()) {
                String details = widened ? "" : details(index, cut);
                List<Datum> row = row(
                        index + 1,
                        pattern.stock(),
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
            rows.add(row);
        }
        List<String> headings = new ArrayList<>(CUTTING_LIST);
        names.forEach(name -> headings.add(Text.printable(name)));
        return new Table("Cutting list", headings, rows);
    }

    private static List<Datum> row(@Nullable Object... values) {
        return Stream.of(values).map(Datum::of).collect(Collectors.toCollection(ArrayList::new));
    }

    /** What goes above the patterns: what is not cut, and what to buy. */
    public List<Table> opening() {
        return filled(orderView.missing(), purchases());
    }

    /**
     * Stock, materials, offcuts and orders.
     *
     * @param brief whether it is for a page, which leaves out the stock where the buying list says it all
     */
    public List<Table> details(boolean brief) {
        boolean fromStore = plan.patterns().stream()
                .anyMatch(pattern -> plan.stockOf(pattern).quantity().isPresent());
        Table stock = stock("Stock to fetch", any -> !brief || fromStore);
        return filled(stock, materials(), offcuts(), orderView.orders(brief));
    }

    /** The opening of the printed sheet, on which no stock is listed twice. */
    public List<Table> sheetOpening() {
        return filled(orderView.missing(), purchases(), stock("From the rack", Stock::isRemnant));
    }

    /** What follows the patterns on that sheet. */
    public List<Table> sheetClosing() {
        return filled(materials(), offcuts(), orderView.ordersOnSheet());
    }

    static List<Table> filled(Table... tables) {
        return Stream.of(tables)
                .filter(table -> !table.rows().isEmpty())
                .map(Table::compact)
                .toList();
    }

    private Table purchases() {
        return new Table.Builder<>("Buying list", Purchase.of(plan))
                .column("Material", Purchase::material)
                .column("Length", line -> line.stock().length(), notation::format)
                .column("Buy", Purchase::count)
                .column("Each", Purchase::each, notation::rounded)
                .column("Cost", Purchase::cost, notation::rounded)
                .column("Stock", line -> label(line.stock()))
                .build();
    }

    private Table stock(String title, Predicate<Stock> listed) {
        List<Purchase> lines = Purchase.withRemnants(plan);
        lines.removeIf(line -> !listed.test(line.stock()));
        return new Table.Builder<>(title, lines)
                .column("Length", line -> line.stock().length(), notation::format)
                .column("Fetch", Purchase::count)
                .column("On hand", line -> line.stock().quantity())
                .column("Material", Purchase::material)
                .column("Stock", line -> label(line.stock()))
                .build();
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

    private Table offcuts() {
        return new Table.Builder<>("Offcuts to keep", plan.leftovers())
                .column("Length", Leftover::length, notation::format)
                .column("Count", Leftover::count)
                .column("Material", Leftover::material)
                .build();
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
