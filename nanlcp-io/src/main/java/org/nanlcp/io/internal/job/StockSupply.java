package org.nanlcp.io.internal.job;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.nanlcp.api.InvalidInputException;
import org.nanlcp.api.Stock;
import org.nanlcp.io.internal.cutlist.CutList;
import org.nanlcp.io.internal.cutlist.Document;
import org.nanlcp.io.internal.cutlist.Material;
import org.nanlcp.io.internal.number.LengthNotation;
import org.nanlcp.io.internal.number.Measure;
import org.nanlcp.io.internal.number.Unit;
import org.nanlcp.io.internal.source.Account;
import org.nanlcp.io.internal.source.Decoded;
import org.nanlcp.io.internal.source.Hint;
import org.nanlcp.io.internal.source.Hints;
import org.nanlcp.io.internal.source.Source;

/** Where the stock comes from, if not from a job file: flags, a list in a file, sheet or table, or the config. */
final class StockSupply {
    private final Request request;
    private final @Nullable StockList listed;

    StockSupply(Source order, Request request) {
        this(request, read(order, request));
    }

    private StockSupply(Request request, @Nullable StockList listed) {
        this.request = request;
        this.listed = listed;
    }

    /** This supply if any stock is given; else that of the order's own table of stock, if it has one. */
    StockSupply orFrom(Document order, String file) {
        if (isGiven()) {
            order.leaveOutStock();
            return this;
        }
        Account account = new Account(file, new Hints(request.hints, true));
        return order.stock(account)
                .map(list -> new StockSupply(request, new StockList(list, account)))
                .orElse(this);
    }

    boolean isGiven() {
        return listed != null || !request.stocks.isEmpty();
    }

    Optional<Account> account() {
        return Optional.ofNullable(listed).map(StockList::account);
    }

    /** The stocks of the list and the flags, in the order's unit and for its materials. */
    List<Stock> given(LengthNotation notation, List<Material> ordered, List<String> warnings) {
        List<Stock> stocks = new ArrayList<>(listed == null ? List.of() : listed.stocks(notation, ordered, warnings));
        request.stocks.forEach(text -> stocks.add(JobFields.stock(text, notation)));
        return stocks;
    }

    List<Stock> defaults(LengthNotation notation) {
        return isGiven()
                ? List.of()
                : request.defaultStocks.stream()
                        .map(text -> JobFields.stock(text, notation))
                        .toList();
    }

    /** The longest stock as it was written, before the order's unit is known. */
    @Nullable
    Measure longest() {
        Stream<Measure> flags = (isGiven() ? request.stocks : request.defaultStocks)
                .stream().flatMap(text -> Measure.read(text.split(":", -1)[0]).stream());
        List<Measure> all = Stream.concat(flags, listed == null ? Stream.empty() : listed.lengths())
                .toList();
        // A bare length is in the order's unit, so it cannot be compared yet with one that names its own.
        boolean mixed =
                all.stream().map(length -> length.unit() == null).distinct().count() > 1
                        && all.stream()
                                .anyMatch(length ->
                                        length.unit() != null && !length.unit().isUsual());
        return mixed
                ? null
                : all.stream()
                        .max(Comparator.comparing(length -> length.in(Unit.MM)))
                        .orElse(null);
    }

    private static @Nullable StockList read(Source order, Request request) {
        Hints hints = new Hints(request.hints, true);
        String sheet = hints.get(Hint.STOCK_SHEET);
        if (request.stockFile == null && sheet == null) {
            return null;
        }
        Source source = request.stockFile == null ? order : Source.of(request.stockFile);
        Account account = new Account(source.name, hints);
        return source.read(() -> {
            if (sheet != null && !source.isWorkbook()) {
                throw new InvalidInputException("it has no sheets; give the stock with --stock-file or --stock");
            }
            String text = null;
            if (!source.isWorkbook()) {
                source.checkRows();
                Decoded decoded = Decoded.of(source, hints.get(Hint.ENCODING));
                account.fact(decoded.encoding());
                text = decoded.text();
            }
            CutList list = Document.of(source, text, null, account).list(null);
            return new StockList(list, account);
        });
    }
}
