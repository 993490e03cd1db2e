package org.nanlcp.io.internal.view;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.StringJoiner;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.nanlcp.api.Item;
import org.nanlcp.api.Job;
import org.nanlcp.api.Plan;
import org.nanlcp.io.internal.number.LengthNotation;
import org.nanlcp.io.internal.view.Table.Datum;
import org.nanlcp.io.internal.words.Text;

/** What became of each order: delivered in its own unit, missing, and the texts that travel with it. */
public final class OrderView {
    private static final int MOST_NAMED = 6;
    private static final int MOST_COLUMNS = 9;

    private final Plan plan;
    private final Job job;
    private final LengthNotation notation;

    /** The names of all items' details, in order. */
    public final List<String> detailNames;

    /** The details that every item has alike, which are said once; and the names of the others. */
    final Map<String, String> common = new LinkedHashMap<>();

    final List<String> varying;
    private final Money money;
    private @Nullable CostView costs;

    OrderView(Plan plan, LengthNotation notation, Money money) {
        this.money = money;
        this.plan = plan;
        this.notation = notation;
        job = plan.job();
        detailNames = detailNames(job.items());
        job.items().stream()
                .limit(1)
                .flatMap(first -> first.details().entrySet().stream())
                .forEach(detail -> {
                    if (job.items().stream()
                            .allMatch(item ->
                                    detail.getValue().equals(item.details().get(detail.getKey())))) {
                        common.put(detail.getKey(), detail.getValue());
                    }
                });
        varying = detailNames.stream().filter(name -> !common.containsKey(name)).toList();
    }

    CostView costs() {
        costs = costs != null ? costs : new CostView(plan, money);
        return costs;
    }

    static List<String> detailNames(List<Item> items) {
        Set<String> names = new LinkedHashSet<>();
        items.forEach(item -> names.addAll(item.details().keySet()));
        return List.copyOf(names);
    }

    /** An item's details in one line. */
    public static String details(Item item) {
        StringJoiner line = new StringJoiner("; ");
        item.details().forEach((name, text) -> line.add(name + ": " + text));
        return Text.printable(line.toString());
    }

    /** The items that fall short, fillers aside. */
    private IntStream shortItems() {
        return IntStream.range(0, job.items().size())
                .filter(index -> plan.missing(index) > 0 && !item(index).isOptional());
    }

    /** The items that a partial plan leaves short. */
    List<Integer> uncut() {
        return job.partial() ? shortItems().boxed().toList() : List.of();
    }

    public long missingPieces() {
        return shortItems().mapToLong(plan::missing).sum();
    }

    /** For a partial plan that misses something, the line that says what. */
    public Optional<Summary.Fact> partial() {
        List<Integer> items = uncut();
        long pieces = missingPieces();
        String sentence = pieces + (pieces == 1 ? " piece is" : " pieces are") + " not cut: "
                + items.stream().limit(MOST_NAMED).map(this::nameMissing).collect(Collectors.joining(", "))
                + (items.size() > MOST_NAMED ? ", and " + (items.size() - MOST_NAMED) + " more" : "");
        return items.isEmpty() ? Optional.empty() : Optional.of(new Summary.Fact("PARTIAL PLAN", sentence, ""));
    }

    /** By how many per cent the delivered weight or run length differs from the ordered one. */
    public Optional<BigDecimal> difference(int index) {
        return amount(item(index))
                .filter(ordered -> ordered.signum() > 0)
                .flatMap(ordered -> plan.delivered(index).map(delivered -> difference(ordered, delivered)));
    }

    private static BigDecimal difference(BigDecimal ordered, BigDecimal delivered) {
        return delivered.subtract(ordered).movePointRight(2).divide(ordered, 2, RoundingMode.HALF_EVEN);
    }

    /** The weight or run length of one piece of an item that is cut, if it is ordered so. */
    Optional<String> ofOnePiece(int index) {
        String unit = unit(item(index).weight().isPresent());
        BigDecimal pieces = BigDecimal.valueOf(plan.produced(index));
        return plan.delivered(index)
                .map(all -> figure(all.divide(pieces, MathContext.DECIMAL64)).text() + unit);
    }

    private String unit(boolean weight) {
        return (weight ? job.weightUnit() : job.runLengthUnit())
                .map(name -> " " + Text.printable(name))
                .orElse("");
    }

    /** The whole order's weight and run length against what is delivered, fillers aside. */
    List<Summary.Fact> totals() {
        List<Summary.Fact> facts = new ArrayList<>();
        for (boolean weight : new boolean[] {true, false}) {
            BigDecimal ordered = BigDecimal.ZERO;
            BigDecimal delivered = BigDecimal.ZERO;
            for (int index = 0; index < job.items().size(); index++) {
                Item item = item(index);
                if ((weight ? item.weight() : item.runLength()).isPresent() && !item.isOptional()) {
                    ordered = ordered.add(amount(item).orElseThrow());
                    delivered = delivered.add(plan.delivered(index).orElseThrow());
                }
            }
            String unit = unit(weight);
            if (ordered.signum() > 0) {
                String detail = percent(difference(ordered, delivered)).text() + " on the "
                        + notation.number(asOrdered(ordered)) + unit + " ordered";
                facts.add(new Summary.Fact("Delivered", figure(delivered).text() + unit, detail));
            }
        }
        return facts;
    }

    Table missing() {
        return new Table.Builder<>("Not cut", uncut())
                .column("Length", index -> item(index).length(), notation::format)
                .column("Missing", plan::missing)
                .column("Ordered", index -> item(index).quantity())
                .column("Material", index -> item(index).material())
                .column("Order", index -> item(index).id())
                .build();
    }

    /** If it is to fit a page, it has the details only where there is room; the patterns show them too. */
    Table orders(boolean narrow) {
        Table table = orders(detailNames).compact();
        return narrow && !detailNames.isEmpty() && table.headings().size() > MOST_COLUMNS ? orders(List.of()) : table;
    }

    /**
     * Where every order gets just its pieces, one column says so. Where the patterns have tables of their pieces, and each
     * order has a name of its own, that name stands for all that those say.
     */
    Table ordersOnSheet() {
        boolean named = !varying.isEmpty()
                && job.items().stream()
                                .flatMap(item -> item.id().stream())
                                .distinct()
                                .count()
                        == job.items().size();
        Table table = named ? orders(List.of()).compact() : orders(true);
        boolean exact = IntStream.range(0, job.items().size())
                .allMatch(index -> amount(item(index)).isEmpty()
                        && plan.produced(index) == item(index).quantity());
        Set<String> needless = named ? Set.of("Produced", "Length", "Material") : Set.of("Produced");
        return exact
                ? table.keeping(
                        "All cut as ordered",
                        column -> !needless.contains(table.headings().get(column)))
                : table;
    }

    private Table orders(List<String> details) {
        List<Integer> all = IntStream.range(0, job.items().size()).boxed().toList();
        Table.Builder<Integer> table = new Table.Builder<>("Ordered and produced", all)
                .column("Length", index -> item(index).length(), notation::format);
        addAmounts(table, job.weightUnit().orElse("weight"), Item::weight);
        addAmounts(table, job.runLengthUnit().orElse("run"), Item::runLength);
        table.column("Difference", index -> difference(index).map(this::percent))
                .column("Ordered", index -> item(index).quantity())
                .column("Produced", plan::produced)
                .column("Surplus", index -> surplus(index) > 0 ? surplus(index) : null)
                .column("Missing", index -> surplus(index) < 0 && !item(index).isOptional() ? -surplus(index) : null)
                .column("Optional", index -> item(index).isOptional() ? "yes" : "")
                .column("Material", index -> item(index).material())
                .column("Order", index -> item(index).id());
        costs().addColumn(table);
        table.column("Due date", index -> item(index).due()).column("Complete at bar", plan::completeAt);
        details.forEach(
                name -> table.column(name, index -> item(index).details().get(name)));
        return table.build();
    }

    private void addAmounts(Table.Builder<Integer> table, String unit, Function<Item, Optional<BigDecimal>> amount) {
        table.column(
                "Ordered " + unit,
                index -> amount.apply(item(index)).map(OrderView::asOrdered).orElse(null),
                notation::number);
        table.column(
                "Delivered " + unit,
                index -> amount.apply(item(index))
                        .flatMap(ordered -> plan.delivered(index))
                        .map(this::figure));
    }

    /** What is left of an order may have many more decimals than anyone wrote. */
    private static BigDecimal asOrdered(BigDecimal amount) {
        return amount.scale() > 6 ? amount.setScale(3, RoundingMode.HALF_EVEN) : amount;
    }

    private long surplus(int index) {
        return plan.produced(index) - item(index).quantity();
    }

    private String nameMissing(int index) {
        Item item = item(index);
        String names =
                Stream.of(item.id(), item.material()).flatMap(Optional::stream).collect(Collectors.joining(", "));
        return plan.missing(index) + " x " + notation.withUnit(item.length())
                + (names.isEmpty() ? "" : " (" + Text.printable(names) + ")");
    }

    private static Optional<BigDecimal> amount(Item item) {
        return item.weight().or(item::runLength);
    }

    /** Whole kilograms, and tonnes to the kilogram. */
    private Datum figure(BigDecimal value) {
        int whole = value.precision() - value.scale();
        BigDecimal shown = value.setScale(whole >= 3 ? 0 : Math.min(3, 4 - whole), RoundingMode.HALF_EVEN);
        return new Datum(notation.number(shown), shown);
    }

    private Datum percent(BigDecimal value) {
        BigDecimal shown = value.setScale(1, RoundingMode.HALF_EVEN);
        return new Datum((shown.signum() > 0 ? "+" : "") + notation.number(shown) + "%", shown);
    }

    private Item item(int index) {
        return job.items().get(index);
    }
}
