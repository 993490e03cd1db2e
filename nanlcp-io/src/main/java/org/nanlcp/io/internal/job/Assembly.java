package org.nanlcp.io.internal.job;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;
import org.nanlcp.api.Diagnostic;
import org.nanlcp.api.Diagnostic.Code;
import org.nanlcp.api.InvalidInputException;
import org.nanlcp.api.Item;
import org.nanlcp.api.Job;
import org.nanlcp.api.Stock;
import org.nanlcp.io.internal.cutlist.Entry;
import org.nanlcp.io.internal.cutlist.Material;
import org.nanlcp.io.internal.number.Amount;
import org.nanlcp.io.internal.number.Length;
import org.nanlcp.io.internal.number.LengthNotation;
import org.nanlcp.io.internal.options.Setting;
import org.nanlcp.io.internal.options.Value;
import org.nanlcp.io.internal.source.Account;
import org.nanlcp.io.internal.source.Hints;

/** Puts one job together. Flags beat the file, which beats the config. The file's reader fills in the fields. */
final class Assembly {
    /** An order whose longest piece fits a stock this often is probably in another unit. */
    private static final BigDecimal SUSPICIOUS_FIT = BigDecimal.valueOf(100);
    /** Long enough for any trims, and short enough for nine decimals. */
    private static final BigDecimal STAND_IN = BigDecimal.valueOf(1_000_000);

    final String name;
    final Job.Builder job = Job.builder();
    final Origins origins = new Origins();
    final List<Diagnostic> warnings = new ArrayList<>();
    final LengthNotation notation;
    final Amounts amounts;
    final List<Account> accounts = new ArrayList<>();
    final List<String> notes = new ArrayList<>();
    List<Stock> stocks;
    List<Item> items = List.of();
    List<Entry> entries = List.of();

    private final Request request;
    private final StockSupply supply;

    Assembly(String name, @Nullable String unit, LengthNotation notation, Request request, StockSupply supply) {
        this.name = name;
        this.notation = notation;
        this.request = request;
        this.supply = supply;
        amounts = new Amounts(new Hints(request.hints, Hints.Subject.ORDER));
        stocks = supply.defaults(notation);
        origins.stocks(request.defaultStocks);
        job.name(name).unit(unit);
        request.defaults.forEach(this::set);
    }

    void set(Setting field, Value value) {
        field.spec.set(job, value, notation);
        origins.field(field, value);
    }

    /** The file's own stocks, which beat the config's. */
    void ownStocks(List<Stock> own) {
        stocks = own;
        origins.stocks(List.of());
    }

    ReadJob finish(@Nullable SavedPlans startPlans) {
        request.overrides.forEach(this::set);
        List<Remnant> rack = gatherStock();
        if (!entries.isEmpty() && !stocks.isEmpty()) {
            Amounts.requireFigures(stocks, entries, accounts.get(0));
        }
        job.weightUnit(amounts.unit(Amount.Kind.WEIGHT)).runLengthUnit(amounts.unit(Amount.Kind.RUN_LENGTH));
        BigDecimal longest = items.stream().map(Item::length).reduce(BigDecimal.ZERO, BigDecimal::max);
        boolean standIn = stocks.isEmpty() && request.stockOptional;
        Stock ample =
                Stock.of(longest.max(STAND_IN)).withWeight(STAND_IN.pow(2)).withRunLength(STAND_IN.pow(2));
        job.items(items).stocks(standIn ? List.of(ample) : stocks);
        Job built = build();
        if (startPlans != null) {
            List<Item> listed = entries.isEmpty() ? List.of() : built.items();
            built = job.start(startPlans.patternsFor(built.name(), notation, listed))
                    .build();
        }
        accounts.forEach(account -> notes.add(account.summary()));
        List<Diagnostic> ofLists = accounts.stream()
                .flatMap(account -> account.warnings().stream())
                .toList();
        warnings.addAll(0, ofLists);
        if (!entries.isEmpty()
                && !standIn
                && stocks.stream().allMatch(stock -> stock.length().compareTo(longest.multiply(SUSPICIOUS_FIT)) > 0)) {
            warn("the stock is more than " + SUSPICIOUS_FIT + " times as long as the longest piece; check the units");
        }
        warnOfLookalikes();
        if (!standIn) {
            built.warnings().forEach(this::warn);
        }
        return new ReadJob(
                built,
                !standIn,
                notation,
                entries,
                List.copyOf(accounts),
                rack,
                List.copyOf(notes),
                List.copyOf(warnings));
    }

    private Job build() {
        try {
            return job.build();
        } catch (InvalidInputException e) {
            throw e.map(problem -> origins.locate(problem, entries));
        }
    }

    private void warn(String text) {
        warnings.add(Diagnostic.of(Code.WARNING, text));
    }

    /** Puts the stocks of the flags and lists in place, and returns the rack's rows. */
    private List<Remnant> gatherStock() {
        StockSupply source = Amounts.uses(items, Amount.Kind.WEIGHT) ? supply.weighed() : supply;
        source.giveTo(this);
        List<Remnant> rack = source.rack().map(read -> read.join(this)).orElse(List.of());
        stocks = amounts.flagged(stocks, items, warnings);
        return rack;
    }

    /** The order's materials. */
    List<Material> materials() {
        Map<String, Material> byName = new LinkedHashMap<>();
        entries.stream()
                .map(Entry::material)
                .filter(Objects::nonNull)
                .forEach(material -> byName.putIfAbsent(material.name(), material));
        items.forEach(item -> item.material().ifPresent(name -> byName.computeIfAbsent(name, Material::named)));
        return List.copyOf(byName.values());
    }

    /** A job file's names are exact, but two that differ only in case, spacing or form are probably one. */
    private void warnOfLookalikes() {
        Map<String, Set<String>> spellings = new TreeMap<>();
        for (Material material : materials()) {
            spellings
                    .computeIfAbsent(Length.normalise(material.name()), key -> new TreeSet<>())
                    .add(material.name());
        }
        spellings.values().stream()
                .filter(names -> names.size() > 1)
                .forEach(names -> warn("the materials \"" + String.join("\" and \"", names)
                        + "\" are spelt differently, and so are cut apart"));
    }
}
