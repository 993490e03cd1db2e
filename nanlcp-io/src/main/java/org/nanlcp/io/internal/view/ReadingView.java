package org.nanlcp.io.internal.view;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.nanlcp.api.Item;
import org.nanlcp.api.Stock;
import org.nanlcp.io.internal.job.ReadJob;
import org.nanlcp.io.internal.number.Decimals;
import org.nanlcp.io.internal.number.LengthNotation;
import org.nanlcp.io.internal.source.Account;
import org.nanlcp.io.internal.source.Role;
import org.nanlcp.io.internal.view.Table.Datum;
import org.nanlcp.io.internal.words.Text;

/** How a job was read, as tables: each column's role, each material's pieces, the stock, and each row left out. */
public final class ReadingView {
    /** Nobody reads more on a screen. The materials of a longer list share this many. */
    private static final int MOST_ROWS = 2000;

    private final ReadJob read;
    private final LengthNotation notation;
    private final List<Item> items;
    private final Map<Optional<String>, List<Integer>> byMaterial = new LinkedHashMap<>();

    public ReadingView(ReadJob read) {
        this.read = read;
        notation = read.notation();
        items = read.job().items();
        for (int index = 0; index < items.size(); index++) {
            byMaterial
                    .computeIfAbsent(items.get(index).material(), key -> new ArrayList<>())
                    .add(index);
        }
    }

    public String title() {
        long pieces = items.stream().mapToLong(Item::quantity).sum();
        return Text.printable(read.job().name()) + ": "
                + (isCounted(items) ? count(pieces, "piece") : count(items.size(), "order"))
                + (byMaterial.size() > 1 ? " of " + count(byMaterial.size(), "material") : "");
    }

    /** A line about each file. */
    public List<String> facts() {
        return read.accounts().isEmpty()
                ? read.notes()
                : read.accounts().stream()
                        .map(account -> account.file() + ": " + String.join("; ", account.facts()))
                        .toList();
    }

    /** The tables that have rows. */
    public List<Table> tables() {
        List<Table> tables = new ArrayList<>();
        read.accounts().forEach(account -> tables.add(columns(account)));
        byMaterial.forEach((material, indices) -> tables.add(pieces(material, indices)));
        tables.add(stock());
        read.accounts().forEach(account -> tables.add(leftOut(account)));
        return tables.stream()
                .filter(table -> !table.rows().isEmpty())
                .map(Table::compact)
                .toList();
    }

    /** The items as a plain cut list, which reads back as the same order. */
    public Table cutList() {
        String unit = notation.unit() == null ? "" : " (" + notation.unit().symbol() + ")";
        List<String> details = OrderView.detailNames(items);
        List<String> headings = new ArrayList<>(List.of(
                "label",
                "material",
                "length" + unit,
                "quantity",
                "min pcs",
                isAllPieces() ? "max" : "max pcs",
                "underrun pcs",
                "overrun pcs",
                "optional",
                "short cost"));
        headings.addAll(details);
        Table table = new Table("", headings, new ArrayList<>());
        for (Item item : items) {
            List<Datum> row = new ArrayList<>(List.of(
                    Datum.of(item.id().orElse(null)),
                    Datum.of(item.material().orElse(null)),
                    new Datum(Decimals.plain(item.length()).toPlainString(), item.length()),
                    amount(item, Decimals::unmistakable, List.of("kg", "m")).orElse(Datum.of(item.quantity())),
                    whole(item.min()),
                    whole(item.max()),
                    text(item.underrun()),
                    text(item.overrun()),
                    Datum.of(item.isOptional() ? "yes" : ""),
                    text(item.shortCost().map(Decimals::unmistakable))));
            details.forEach(name -> row.add(Datum.of(item.details().get(name))));
            table.rows().add(row);
        }
        return table.compact();
    }

    private boolean isAllPieces() {
        return items.stream().allMatch(ReadingView::isInPieces);
    }

    private static boolean isInPieces(Item item) {
        return item.weight().isEmpty() && item.runLength().isEmpty();
    }

    /** Without a stock, a weight or run length is no number of pieces yet. */
    private boolean isCounted(List<Item> some) {
        return read.hasStock() || some.stream().allMatch(ReadingView::isInPieces);
    }

    /** An item's weight or run length, with its unit; or with the word for a bare weight or run length. */
    private Optional<Datum> amount(Item item, Function<BigDecimal, String> digits, List<String> bare) {
        String unit = item.weight().isPresent()
                ? read.job().weightUnit().orElse(bare.get(0))
                : read.job().runLengthUnit().orElse(bare.get(1));
        return item.weight()
                .or(item::runLength)
                .map(value -> new Datum(digits.apply(value) + " " + Text.printable(unit), value));
    }

    private static Datum whole(OptionalLong count) {
        return count.isPresent() ? Datum.of(count.getAsLong()) : Datum.of("");
    }

    private static Datum text(Optional<?> value) {
        return Datum.of(value.map(String::valueOf).orElse(""));
    }

    private Table columns(Account account) {
        List<String> carried = account.hints().isOfStock() ? List.of() : OrderView.detailNames(items);
        Table table = Table.empty("Columns" + of(account), "Table at", "Column", "Heading", "Role");
        for (Account.Column column : account.columns()) {
            String roles = column.roles().stream().sorted().map(Role::words).collect(Collectors.joining(" and "));
            table.add(
                    Datum.of(column.table()),
                    Datum.of(column.number()),
                    Datum.of(column.heading()),
                    Datum.of(
                            !roles.isEmpty()
                                    ? roles
                                    : carried.contains(column.heading())
                                            ? "not used; shown with each piece"
                                            : "not used"));
        }
        return table;
    }

    private Table pieces(Optional<String> material, List<Integer> indices) {
        int shown = items.size() <= MOST_ROWS ? MOST_ROWS : Math.max(1, MOST_ROWS / byMaterial.size());
        List<List<Datum>> rows = new ArrayList<>();
        long pieces = 0;
        BigDecimal length = BigDecimal.ZERO;
        for (int index : indices) {
            Item item = items.get(index);
            pieces += item.quantity();
            length = length.add(item.length().multiply(BigDecimal.valueOf(item.quantity())));
            if (rows.size() < shown) {
                rows.add(piece(index));
            }
        }
        String name = material.map(Text::printable).orElse(byMaterial.size() > 1 ? "No material named" : "Pieces");
        return new Table(
                name
                        + (isCounted(indices.stream().map(items::get).toList())
                                ? ": " + count(pieces, "piece") + ", " + notation.withUnit(length) + " in all"
                                : "")
                        + (indices.size() > shown
                                ? "; the first " + shown + " of " + indices.size() + " rows (the CSV format lists all)"
                                : ""),
                List.of(
                        "Row",
                        "Length",
                        "Ordered",
                        "Quantity",
                        "Min",
                        "Max",
                        "Underrun",
                        "Overrun",
                        "Optional",
                        "Short cost",
                        "Label"),
                rows);
    }

    private List<Datum> piece(int index) {
        Item item = items.get(index);
        return List.of(
                read.entries().isEmpty()
                        ? Datum.of("")
                        : new Datum(
                                Text.printable(read.entries().get(index).row().reference()), BigDecimal.ZERO),
                new Datum(notation.format(item.length()), item.length()),
                amount(item, notation::number, List.of("(weight)", "(run length)"))
                        .orElse(Datum.of("")),
                isCounted(List.of(item)) ? Datum.of(item.quantity()) : Datum.of(""),
                whole(item.min()),
                whole(item.max()),
                text(item.underrun()),
                text(item.overrun()),
                Datum.of(item.isOptional() ? "yes" : ""),
                text(item.shortCost().map(notation::number)),
                Datum.of(item.id().orElse(null)));
    }

    private Table stock() {
        Table table = Table.empty(
                "Stock",
                "Length",
                "On hand",
                "Cost",
                "Weight",
                "Run length",
                "Trim start",
                "Trim end",
                "Serves",
                "Label");
        for (Stock stock : read.hasStock() ? read.job().stocks() : List.<Stock>of()) {
            boolean idle = !stock.materials().isEmpty()
                    && stock.materials().stream().noneMatch(name -> byMaterial.containsKey(Optional.of(name)));
            table.add(
                    new Datum(notation.format(stock.length()), stock.length()),
                    stock.quantity().isPresent()
                            ? Datum.of(stock.quantity().getAsLong())
                            : new Datum("any", BigDecimal.ZERO),
                    stock.cost()
                            .map(cost -> new Datum(notation.number(cost), cost))
                            .orElse(Datum.of("")),
                    text(stock.weight().map(notation::rounded)),
                    text(stock.runLength().map(notation::number)),
                    text(stock.trimStart().map(notation::format)),
                    text(stock.trimEnd().map(notation::format)),
                    Datum.of(
                            stock.materials().isEmpty()
                                    ? "all"
                                    : String.join("; ", stock.materials()) + (idle ? " (not ordered)" : "")),
                    Datum.of(PlanView.label(stock)));
        }
        return table;
    }

    private Table leftOut(Account account) {
        Table table = Table.empty("Rows left out" + of(account), "Row", "Why", "It says");
        account.leftOut()
                .forEach(out -> table.add(
                        new Datum(Text.printable(out.row().reference()), BigDecimal.ZERO),
                        Datum.of(out.reason()),
                        Datum.of(Text.quoted(out.row().text()))));
        return table;
    }

    private static String of(Account account) {
        return account.hints().isOfRack() ? " of the rack" : account.hints().isOfStock() ? " of the stock list" : "";
    }

    private static String count(long number, String noun) {
        return number + " " + noun + (number == 1 ? "" : "s");
    }
}
