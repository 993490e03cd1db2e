package org.nanlcp.io;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.nanlcp.api.InvalidInputException;
import org.nanlcp.api.Stock;

/** The stock that comes from outside an order: flags, a second file or sheet, or the config. */
final class StockSupply {
    private final ReadOptions options;
    private final List<Stock> listed = new ArrayList<>();
    private @Nullable Unit listedUnit;
    private @Nullable String note;

    StockSupply(Source order, ReadOptions options) {
        this.options = options;
        String sheet = options.hint("stockSheet");
        if (options.stockFile == null && sheet == null) {
            return;
        }
        Source source = options.stockFile == null ? order : Source.of(options.stockFile);
        CutList list = source.read(() -> {
            if (sheet != null && !Tables.isWorkbook(source)) {
                throw new InvalidInputException("it has no sheets; give the stock with --stock-file or --stock");
            }
            Grid grid = Tables.isWorkbook(source)
                    ? Tables.sheet(source, sheet, "--stock-sheet", null)
                    : Tables.text(Decoded.of(source, options.hint("encoding")).text(), null, null);
            CutList read = new CutList(
                    grid, new Columns(grid, null, null, Double.NaN), options.decimalMark(), options.unit(), null);
            listed.addAll(read.stocks());
            return read;
        });
        listedUnit = list.style.unit;
        note = source.name + " (stock): " + list.describe();
    }

    boolean isGiven() {
        return note != null || !options.stocks.isEmpty();
    }

    Optional<String> note() {
        return Optional.ofNullable(note);
    }

    /** The stocks of the list and the flags, in the order's unit. */
    List<Stock> given(Notation notation) {
        return Stream.concat(
                        listed.stream().map(stock -> converted(stock, notation)),
                        options.stocks.stream().map(text -> JobFields.stock(text, notation)))
                .toList();
    }

    List<Stock> defaults(Notation notation) {
        return options.defaultStocks.stream()
                .map(text -> JobFields.stock(text, notation))
                .toList();
    }

    /** The longest stock as it was written, before the order's unit is known. */
    @Nullable
    Measure longest() {
        Stream<Measure> flags = (isGiven() ? options.stocks : options.defaultStocks)
                .stream().flatMap(text -> Measure.read(text.split(":", -1)[0], DecimalMark.POINT).stream());
        return Stream.concat(flags, listed.stream().map(stock -> new Measure(stock.length(), listedUnit, false)))
                .max(Comparator.comparing(measure -> measure.in(Unit.MM)))
                .orElse(null);
    }

    private Stock converted(Stock stock, Notation notation) {
        if (listedUnit == null || listedUnit == notation.unit()) {
            return stock;
        }
        Stock plain = Stock.of(
                        notation.parse("stock length", stock.length().toPlainString() + " " + listedUnit.symbol()))
                .withMaterial(stock.material().orElse(null))
                .withId(stock.id().equals(stock.length().toPlainString()) ? null : stock.id());
        Stock priced = stock.cost().map(plain::withCost).orElse(plain);
        return stock.quantity().isPresent()
                ? priced.withQuantity(stock.quantity().getAsLong())
                : priced;
    }
}
