package org.nanlcp.io;

import java.math.BigDecimal;
import java.math.MathContext;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.nanlcp.api.InvalidInputException;
import org.nanlcp.api.Item;
import org.nanlcp.api.Stock;

/** A grid read as lengths with quantities: an order, or a list of stock. It reports all bad rows at once. */
final class CutList {
    private static final int MAX_LISTED = 100;

    final NumberStyle style;
    private final Grid grid;
    private final Columns columns;
    private final List<Grid.Row> rows = new ArrayList<>();
    private final List<Long> skipped = new ArrayList<>();
    private final List<String> problems = new ArrayList<>();

    CutList(
            Grid grid,
            Columns columns,
            @Nullable DecimalMark mark,
            @Nullable Unit unit,
            @Nullable Measure longestStock) {
        this.grid = grid;
        this.columns = columns;
        grid.rows().subList(0, grid.rows().size() - columns.body.size()).stream()
                .filter(row -> !row.equals(columns.header))
                .forEach(row -> skipped.add(row.number()));
        long pieces = 0;
        for (Grid.Row row : columns.body) {
            if (isRemark(row) || isTotal(row, pieces)) {
                skipped.add(row.number());
            } else {
                rows.add(row);
                Grid.Cell quantity = cell(row, Heading.Role.QUANTITY);
                pieces += quantity.count(DecimalMark.POINT)
                        .or(() -> quantity.count(DecimalMark.COMMA))
                        .orElse(0L);
            }
        }
        style = new NumberStyle(grid, rows, columns, mark, unit, longestStock);
    }

    /** The items. None may be longer than the longest of the stocks, if there are any. */
    List<Item> items(List<Stock> stocks) {
        Optional<BigDecimal> longest = stocks.stream().map(Stock::length).max(BigDecimal::compareTo);
        List<Item> items = new ArrayList<>();
        for (Grid.Row row : rows) {
            boolean counted = columns.of(Heading.Role.QUANTITY) >= 0;
            Optional<Long> quantity = counted ? count(row, Heading.Role.QUANTITY) : Optional.of(1L);
            if (counted && cell(row, Heading.Role.QUANTITY).text().isEmpty() && row.width() > (grid.typed() ? 1 : 0)) {
                complain(row, Heading.Role.QUANTITY, "is empty; give a quantity, or 0 to leave the row out");
            }
            if (quantity.equals(Optional.of(0L))) {
                skipped.add(row.number());
                continue;
            }
            Optional<BigDecimal> length = length(row);
            if (length.isPresent() && longest.isPresent() && length.get().compareTo(longest.get()) > 0) {
                complain(
                        row,
                        Heading.Role.LENGTH,
                        "is longer than any stock (" + longest.get().toPlainString()
                                + "); check the units, or add a longer stock");
            }
            Optional<Long> max = count(row, Heading.Role.MAX);
            if (length.isEmpty() || quantity.isEmpty()) {
                continue;
            }
            Item item = Item.of(length.get(), quantity.get())
                    .withId(text(row, Heading.Role.LABEL))
                    .withMaterial(text(row, Heading.Role.MATERIAL));
            items.add(max.map(item::withMax).orElse(item));
        }
        finish();
        return items;
    }

    /** The stocks. An empty quantity means no limit. */
    List<Stock> stocks() {
        List<Stock> stocks = new ArrayList<>();
        for (Grid.Row row : rows) {
            Optional<Long> quantity = count(row, Heading.Role.QUANTITY);
            String price = cell(row, Heading.Role.COST).text();
            Optional<BigDecimal> cost = (cell(row, Heading.Role.COST).exact() ? DecimalMark.POINT : style.mark)
                    .read(Measure.normalise(price.replaceAll("\\p{Sc}", "")));
            if (!price.isEmpty() && cost.isEmpty()) {
                complain(row, Heading.Role.COST, "is not a number");
            }
            length(row)
                    .map(length -> Stock.of(length)
                            .withId(text(row, Heading.Role.LABEL))
                            .withMaterial(text(row, Heading.Role.MATERIAL)))
                    .map(stock -> quantity.map(stock::withQuantity).orElse(stock))
                    .map(stock -> cost.map(stock::withCost).orElse(stock))
                    .ifPresent(stocks::add);
        }
        finish();
        return stocks;
    }

    /** How the list was read, in one line. */
    String describe() {
        StringJoiner parts = new StringJoiner("; ").add(grid.kind());
        for (Heading.Role role : Heading.Role.values()) {
            if (columns.of(role) >= 0 && !grid.typed()) {
                parts.add(role.name().toLowerCase(Locale.ROOT) + " in " + columns.name(columns.of(role)));
            }
        }
        if (grid.typed() && columns.of(Heading.Role.LENGTH) > 0) {
            parts.add("quantity before length");
        }
        if (columns.of(Heading.Role.QUANTITY) < 0) {
            parts.add("no quantity column");
        }
        parts.add(style.mark == DecimalMark.COMMA ? "decimal comma" : "decimal point");
        if (style.unit != null) {
            parts.add("lengths in " + style.unit.symbol());
        }
        if (!skipped.isEmpty()) {
            parts.add((skipped.size() == 1 ? "skipped row " : "skipped rows ")
                    + skipped.stream().sorted().limit(10).map(String::valueOf).collect(Collectors.joining(", "))
                    + (skipped.size() > 10 ? " and more" : ""));
        }
        return parts.toString();
    }

    /** A comment, a repeated header, or a line of text with neither length nor quantity. */
    private boolean isRemark(Grid.Row row) {
        String first = row.cell(0).text();
        Grid.Cell length = cell(row, Heading.Role.LENGTH);
        boolean comment = first.startsWith("# ")
                || first.startsWith("//")
                || (first.startsWith("#") && !length.isNumeric() && !first.matches("#[A-Z/0]+[!?]?"));
        boolean textOnly = cell(row, Heading.Role.QUANTITY).text().isEmpty()
                && !length.isNumeric()
                && !length.text().matches("(?s)[-=]?\\d.*|.*\\d ?[x×] ?\\d.*");
        return comment || textOnly || (columns.header != null && row.cells().equals(columns.header.cells()));
    }

    /** A row that says "total" and has no length, or whose quantity is the sum of those above. */
    private boolean isTotal(Grid.Row row, long piecesAbove) {
        Grid.Cell length = cell(row, Heading.Role.LENGTH);
        Grid.Cell quantity = cell(row, Heading.Role.QUANTITY);
        boolean sums = rows.size() > 1
                && Arrays.stream(DecimalMark.values())
                        .anyMatch(mark -> quantity.count(mark).equals(Optional.of(piecesAbove)));
        boolean says = row.cells().stream()
                .anyMatch(cell -> !cell.text().isEmpty()
                        && !Character.isDigit(cell.text().charAt(0))
                        && Heading.isTotal(cell.text()));
        return says
                ? sums || quantity.text().isEmpty() || length.text().isEmpty() || Heading.isTotal(length.text())
                : sums && length.text().isEmpty();
    }

    private Optional<BigDecimal> length(Grid.Row row) {
        if (grid.commaSeparated()
                && columns.header != null
                && row.width() > columns.header.cells().size()) {
            problems.add("row " + row.number()
                    + " has more cells than the header; quote a number or label that holds a comma");
        }
        Optional<BigDecimal> length = style.length(cell(row, Heading.Role.LENGTH));
        if (length.isEmpty()) {
            complain(row, Heading.Role.LENGTH, "is not a number; write a length like 2400, 2.4 m or 35 1/8\"");
        } else if (length.get().signum() <= 0) {
            complain(row, Heading.Role.LENGTH, "is not above 0");
        }
        // A program that wrote binary floats leaves a tail such as 0.30000000000000004.
        return length.map(value -> value.precision() > 15 ? Notation.plain(value.round(new MathContext(14))) : value);
    }

    private Optional<Long> count(Grid.Row row, Heading.Role role) {
        Optional<Long> count = cell(row, role).count(style.mark);
        if (count.isEmpty() && !cell(row, role).text().isEmpty()) {
            complain(row, role, "is not a whole number");
        }
        if (count.orElse(0L) < 0) {
            complain(row, role, "is negative; a quantity is 0 or more");
        }
        return count;
    }

    private @Nullable String text(Grid.Row row, Heading.Role role) {
        return cell(row, role).text().isEmpty()
                ? null
                : Normalizer.normalize(cell(row, role).text(), Normalizer.Form.NFC);
    }

    private Grid.Cell cell(Grid.Row row, Heading.Role role) {
        return row.cell(columns.of(role));
    }

    private void complain(Grid.Row row, Heading.Role role, String what) {
        String text = cell(row, role).text();
        problems.add("row " + row.number() + ", " + columns.name(columns.of(role)) + ": \""
                + (text.length() > 60 ? text.substring(0, 60) + "..." : text) + "\" " + what);
    }

    private void finish() {
        if (problems.size() > MAX_LISTED) {
            throw new InvalidInputException(Stream.concat(
                            problems.stream().limit(MAX_LISTED),
                            Stream.of("and " + (problems.size() - MAX_LISTED) + " more"))
                    .toList());
        }
        if (!problems.isEmpty()) {
            throw new InvalidInputException(problems);
        }
    }
}
