package org.nanlcp.io.internal.view;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.StringJoiner;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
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

    public OrderView(Plan plan, LengthNotation notation) {
        this.plan = plan;
        this.notation = notation;
        job = plan.job();
        detailNames = detailNames(job.items());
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
    public int[] shortItems() {
        return IntStream.range(0, job.items().size())
                .filter(index ->
                        plan.missing(index) > 0 && !job.items().get(index).isOptional())
                .toArray();
    }

    public long missingPieces() {
        return Arrays.stream(shortItems()).mapToLong(plan::missing).sum();
    }

    /** For a partial plan that misses something, a sentence that says what. */
    public Optional<String> notCut() {
        int[] items = job.partial() ? shortItems() : new int[0];
        long pieces = missingPieces();
        String named = Arrays.stream(items)
                .limit(MOST_NAMED)
                .mapToObj(this::nameMissing)
                .collect(Collectors.joining(", "));
        return items.length == 0
                ? Optional.empty()
                : Optional.of(pieces + (pieces == 1 ? " piece is" : " pieces are") + " not cut: " + named
                        + (items.length > MOST_NAMED ? ", and " + (items.length - MOST_NAMED) + " more" : ""));
    }

    /** By how many per cent the delivered weight or run length differs from the ordered one. */
    public Optional<BigDecimal> difference(int index) {
        return amount(job.items().get(index))
                .filter(ordered -> ordered.signum() > 0)
                .flatMap(ordered -> plan.delivered(index)
                        .map(delivered -> delivered
                                .subtract(ordered)
                                .movePointRight(2)
                                .divide(ordered, 2, RoundingMode.HALF_EVEN)));
    }

    /** The weight or run length of one piece of an item that is cut, if it is ordered so. */
    Optional<String> ofOnePiece(int index) {
        boolean weight = job.items().get(index).weight().isPresent();
        return plan.delivered(index)
                .map(all -> figure(all.divide(BigDecimal.valueOf(plan.produced(index)), MathContext.DECIMAL64))
                                .text()
                        + unit(weight));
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
                Item item = job.items().get(index);
                if ((weight ? item.weight() : item.runLength()).isPresent() && !item.isOptional()) {
                    ordered = ordered.add(amount(item).orElseThrow());
                    delivered = delivered.add(plan.delivered(index).orElseThrow());
                }
            }
            String unit = unit(weight);
            if (ordered.signum() > 0) {
                facts.add(new Summary.Fact(
                        "Delivered",
                        figure(delivered).text() + unit,
                        percent(delivered
                                                .subtract(ordered)
                                                .movePointRight(2)
                                                .divide(ordered, 2, RoundingMode.HALF_EVEN))
                                        .text()
                                + " on the " + notation.number(ordered) + unit + " ordered"));
            }
        }
        return facts;
    }

    Table missing() {
        Table table = Table.empty("Not cut", "Length", "Missing", "Ordered", "Material", "Order");
        for (int index : job.partial() ? shortItems() : new int[0]) {
            Item item = job.items().get(index);
            table.add(
                    length(item),
                    Datum.of(plan.missing(index)),
                    Datum.of(item.quantity()),
                    Datum.of(item.material().orElse(null)),
                    Datum.of(item.id().orElse(null)));
        }
        return table;
    }

    /** If it is to fit a page, it has the details only where there is room; the patterns show them too. */
    Table orders(boolean narrow) {
        Table table = orders(detailNames).compact();
        return narrow && !detailNames.isEmpty() && table.headings().size() > MOST_COLUMNS ? orders(List.of()) : table;
    }

    /** Where every order gets just its pieces, one column says so. */
    Table ordersOnSheet() {
        Table table = orders(true);
        boolean exact = IntStream.range(0, job.items().size())
                .allMatch(index -> amount(job.items().get(index)).isEmpty()
                        && plan.produced(index) == job.items().get(index).quantity());
        return exact ? table.without("Produced", "All cut as ordered") : table;
    }

    private Table orders(List<String> details) {
        String weight = job.weightUnit().orElse("weight");
        String run = job.runLengthUnit().orElse("run");
        List<String> headings = new ArrayList<>(List.of(
                "Length",
                "Ordered " + weight,
                "Delivered " + weight,
                "Ordered " + run,
                "Delivered " + run,
                "Difference",
                "Ordered",
                "Produced",
                "Surplus",
                "Missing",
                "Optional",
                "Material",
                "Order"));
        headings.addAll(details);
        Table table = new Table(
                "Ordered and produced", headings.stream().map(Text::printable).toList(), new ArrayList<>());
        Datum blank = Datum.of("");
        for (int index = 0; index < job.items().size(); index++) {
            Item item = job.items().get(index);
            long surplus = plan.produced(index) - item.quantity();
            Datum ordered = amount(item)
                    .map(value -> new Datum(notation.number(value), value))
                    .orElse(blank);
            Datum delivered = plan.delivered(index).map(this::figure).orElse(blank);
            boolean weighed = item.weight().isPresent();
            List<Datum> row = new ArrayList<>(List.of(
                    length(item),
                    weighed ? ordered : blank,
                    weighed ? delivered : blank,
                    weighed ? blank : ordered,
                    weighed ? blank : delivered,
                    difference(index).map(this::percent).orElse(blank),
                    Datum.of(item.quantity()),
                    Datum.of(plan.produced(index)),
                    surplus > 0 ? Datum.of(surplus) : blank,
                    surplus < 0 && !item.isOptional() ? Datum.of(-surplus) : blank,
                    Datum.of(item.isOptional() ? "yes" : ""),
                    Datum.of(item.material().orElse(null)),
                    Datum.of(item.id().orElse(null))));
            details.forEach(name -> row.add(Datum.of(item.details().get(name))));
            table.rows().add(row);
        }
        return table;
    }

    private String nameMissing(int index) {
        Item item = job.items().get(index);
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

    private Datum length(Item item) {
        return new Datum(notation.format(item.length()), item.length());
    }
}
