package org.nanlcp.io.internal.view;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.nanlcp.api.Item;
import org.nanlcp.api.Stock;
import org.nanlcp.io.internal.job.ReadJob;
import org.nanlcp.io.internal.number.Decimals;
import org.nanlcp.io.internal.number.LengthNotation;
import org.nanlcp.io.internal.source.Account;
import org.nanlcp.io.internal.view.Table.Value;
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
        return Text.printable(read.job().name()) + ": " + count(pieces, "piece")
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
        Table table = Table.empty("", "label", "material", "length" + unit, "quantity", "max");
        for (Item item : items) {
            table.add(
                    Value.of(item.id().orElse(null)),
                    Value.of(item.material().orElse(null)),
                    new Value(Decimals.plain(item.length()).toPlainString(), item.length()),
                    Value.of(item.quantity()),
                    item.max().isPresent() ? Value.of(item.max().getAsLong()) : Value.of(""));
        }
        return table.compact();
    }

    private Table columns(Account account) {
        Table table = Table.empty("Columns" + of(account), "Table at", "Column", "Heading", "Role");
        for (Account.Column column : account.columns()) {
            String roles = column.roles().stream()
                    .sorted()
                    .map(role -> role.name().toLowerCase(Locale.ROOT))
                    .collect(Collectors.joining(" and "));
            table.add(
                    Value.of(column.table()),
                    Value.of(column.number()),
                    Value.of(column.heading()),
                    Value.of(roles.isEmpty() ? "not used" : roles));
        }
        return table;
    }

    private Table pieces(Optional<String> material, List<Integer> indices) {
        int shown = items.size() <= MOST_ROWS ? MOST_ROWS : Math.max(1, MOST_ROWS / byMaterial.size());
        List<List<Value>> rows = new ArrayList<>();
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
                name + ": " + count(pieces, "piece") + ", " + notation.withUnit(length) + " in all"
                        + (indices.size() > shown
                                ? "; the first " + shown + " of " + indices.size() + " rows (--format csv lists all)"
                                : ""),
                List.of("Row", "Length", "Quantity", "Max", "Label"),
                rows);
    }

    private List<Value> piece(int index) {
        Item item = items.get(index);
        return List.of(
                read.entries().isEmpty()
                        ? Value.of("")
                        : new Value(
                                Text.printable(read.entries().get(index).row().reference()), BigDecimal.ZERO),
                new Value(notation.format(item.length()), item.length()),
                Value.of(item.quantity()),
                item.max().isPresent() ? Value.of(item.max().getAsLong()) : Value.of(""),
                Value.of(item.id().orElse(null)));
    }

    private Table stock() {
        Table table = Table.empty("Stock", "Length", "On hand", "Cost", "Serves", "Label");
        for (Stock stock : read.hasStock() ? read.job().stocks() : List.<Stock>of()) {
            boolean idle = !stock.materials().isEmpty()
                    && stock.materials().stream().noneMatch(name -> byMaterial.containsKey(Optional.of(name)));
            table.add(
                    new Value(notation.format(stock.length()), stock.length()),
                    stock.quantity().isPresent()
                            ? Value.of(stock.quantity().getAsLong())
                            : new Value("any", BigDecimal.ZERO),
                    stock.cost()
                            .map(cost -> new Value(notation.number(cost), cost))
                            .orElse(Value.of("")),
                    Value.of(
                            stock.materials().isEmpty()
                                    ? "all"
                                    : String.join("; ", stock.materials()) + (idle ? " (not ordered)" : "")),
                    Value.of(PlanView.label(stock)));
        }
        return table;
    }

    private Table leftOut(Account account) {
        Table table = Table.empty("Rows left out" + of(account), "Row", "Why", "It says");
        account.leftOut()
                .forEach(out -> table.add(
                        new Value(Text.printable(out.row().reference()), BigDecimal.ZERO),
                        Value.of(out.reason()),
                        Value.of(Text.quoted(out.row().text()))));
        return table;
    }

    private static String of(Account account) {
        return account.hints().isOfStock() ? " of the stock list" : "";
    }

    private static String count(long number, String noun) {
        return number + " " + noun + (number == 1 ? "" : "s");
    }
}
