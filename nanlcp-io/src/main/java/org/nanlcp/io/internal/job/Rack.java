package org.nanlcp.io.internal.job;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.BinaryOperator;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.nanlcp.api.Diagnostic;
import org.nanlcp.api.Diagnostic.Code;
import org.nanlcp.api.InvalidInputException;
import org.nanlcp.api.Item;
import org.nanlcp.api.Stock;
import org.nanlcp.io.internal.cutlist.Entry;
import org.nanlcp.io.internal.cutlist.material.Material;
import org.nanlcp.io.internal.number.Decimals;
import org.nanlcp.io.internal.options.Setting;
import org.nanlcp.io.internal.source.Account;
import org.nanlcp.io.internal.source.Hints;
import org.nanlcp.io.internal.source.Row;
import org.nanlcp.io.internal.source.Source;

/** The remnants on hand. They join whatever other stock the job has, but for those that are set aside. */
final class Rack {
    /** A job takes 1,000 stocks. From this many rows on, those that no piece fits are left out of it. */
    private static final int MANY = 200;

    private final Account account;

    /** Null if no remnant may be cut. */
    private final @Nullable StockList usable;

    private final Source source;

    private record Read(Account account, @Nullable StockList usable) {}

    /** Reads the file, which may have no rows. */
    Rack(Source source, Hints hints, Mappings mappings) {
        Read rack = StockList.isBlank(source, hints)
                ? new Read(new Account(source.name, hints), null)
                : mappings.read(source, hints, own -> new Read(own, read(source, own)));
        account = rack.account;
        usable = rack.usable;
        this.source = source;
    }

    boolean hasRemnants() {
        return usable != null;
    }

    /** Adds the remnants to the stocks, each with an id of its own, and returns the rows to write back. */
    List<Remnant> join(Assembly assembly) {
        List<Remnant> rows = usable == null ? new ArrayList<>() : join(usable, assembly);
        if (!account.rowsSetAside().isEmpty()) {
            addSetAside(assembly, rows);
        }
        if (usable == null && account.rowsSetAside().isEmpty()) {
            assembly.notes.add(account.file() + ": empty");
        } else {
            assembly.accounts.add(account);
        }
        return rows;
    }

    /**
     * Rows that are skipped, hidden or switched off are not cut, but stay on the rack, which is read once more for
     * them. They have no say in the job, so a fault in them is only a warning.
     */
    private void addSetAside(Assembly assembly, List<Remnant> remnants) {
        List<Row> rows = account.rowsSetAside();
        Set<String> references = rows.stream().map(Row::reference).collect(Collectors.toSet());
        try {
            StockList whole = StockList.read(
                    source,
                    new Account(
                            source.name,
                            account.hints().restoring(rows),
                            account.mapping().orElse(null)));
            List<Stock> stocks = whole.stocks(assembly.notation, List.of(), assembly.amounts, new ArrayList<>());
            for (int index = 0; index < stocks.size(); index++) {
                Entry entry = whole.list().entries.get(index);
                if (references.contains(entry.row().reference())) {
                    remnants.add(Remnant.of(null, entry, stocks.get(index), whole.unitOr(assembly.notation))
                            .switchedOff());
                }
            }
        } catch (InvalidInputException e) {
            account.warn(
                    "a new rack cannot keep " + Row.name(rows) + ": ",
                    e.diagnostics().get(0).parts());
        }
    }

    private static @Nullable StockList read(Source source, Account account) {
        try {
            return StockList.read(source, account);
        } catch (InvalidInputException e) {
            Set<Row> known = Set.copyOf(account.rowsSetAside());
            if (e.diagnostics().get(0).code() == Code.EMPTY
                    && account.leftOut().stream().noneMatch(out -> out.notable() && !known.contains(out.row()))) {
                return null;
            }
            throw e;
        }
    }

    private List<Remnant> join(StockList list, Assembly assembly) {
        List<Material> ordered = assembly.materials();
        List<Stock> read = list.stocks(assembly.notation, ordered, assembly.amounts, assembly.warnings);
        List<Stock> stocks = new ArrayList<>(assembly.stocks);
        Set<String> ids = stocks.stream().map(Stock::id).collect(Collectors.toCollection(HashSet::new));
        Collection<Item> shortest = assembly.items.stream()
                .collect(Collectors.toMap(
                        Item::material, item -> item, BinaryOperator.minBy(Comparator.comparing(Item::length))))
                .values();
        List<Remnant> rows = new ArrayList<>();
        for (int index = 0; index < read.size(); index++) {
            Stock stock = read.get(index);
            Entry entry = list.list().entries.get(index);
            String name = entry.label() != null
                    ? entry.label()
                    : "remnant " + Decimals.plain(stock.length()).toPlainString();
            String id = name;
            for (int copy = 2; !ids.add(id); copy++) {
                id = name + "#" + copy;
            }
            Predicate<Item> fits = item -> stock.serves(item) && item.length().compareTo(stock.length()) <= 0;
            boolean joins = read.size() < MANY || shortest.stream().anyMatch(fits);
            if (joins) {
                assembly.origins.stock(stocks.size(), list.origin(entry));
                stocks.add(stock.withId(id));
            }
            rows.add(Remnant.of(joins ? id : null, entry, stock, list.unitOr(assembly.notation)));
        }
        warn(read, ordered, assembly.warnings);
        assembly.stocks = stocks;
        return rows;
    }

    private void warn(List<Stock> remnants, List<Material> ordered, List<Diagnostic> warnings) {
        if (!ordered.isEmpty()
                && remnants.stream().anyMatch(stock -> stock.materials().isEmpty())) {
            warnings.add(account.warning("some remnants name no material, so any of the order's may be cut from them"));
        }
        if (ordered.isEmpty()
                && remnants.stream().anyMatch(stock -> !stock.materials().isEmpty())) {
            warnings.add(account.warning(
                    "the order names no material, so the remnants that do are not used; ",
                    account.hints().mention(Setting.MATERIAL_COLUMN, "none"),
                    " would use them all"));
        }
    }
}
