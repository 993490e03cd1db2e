package org.nanlcp.io.internal.job;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.BinaryOperator;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.nanlcp.api.Diagnostic;
import org.nanlcp.api.Diagnostic.Code;
import org.nanlcp.api.InvalidInputException;
import org.nanlcp.api.Item;
import org.nanlcp.api.Stock;
import org.nanlcp.io.internal.cutlist.Entry;
import org.nanlcp.io.internal.cutlist.Material;
import org.nanlcp.io.internal.number.Decimals;
import org.nanlcp.io.internal.options.Setting;
import org.nanlcp.io.internal.source.Account;
import org.nanlcp.io.internal.source.Hints;
import org.nanlcp.io.internal.source.Row;
import org.nanlcp.io.internal.source.Source;

/** The remnants on hand. They join whatever other stock the job has. */
final class Rack {
    /** A job takes 1,000 stocks. From this many rows on, those that no piece fits are left out of it. */
    private static final int MANY = 200;

    private final Account account;

    /** Null if no remnant may be cut. */
    private final @Nullable StockList usable;

    private final SetAside setAside;

    /** Reads the file, which may have no rows. */
    Rack(Source source, Hints hints) {
        account = new Account(source.name, hints);
        usable = StockList.isBlank(source, hints) ? null : read(source, account);
        setAside = new SetAside(source, account);
    }

    String file() {
        return account.file();
    }

    boolean hasRemnants() {
        return usable != null;
    }

    /** How it was read; empty if it lists nothing. */
    Optional<Account> account() {
        return Optional.of(account)
                .filter(read -> usable != null || !read.rowsSetAside().isEmpty());
    }

    /** Adds the remnants to the stocks, each with an id of its own, and returns the rows to write back. */
    List<Remnant> join(Assembly assembly, List<Material> ordered, List<Diagnostic> warnings) {
        List<Remnant> rows = usable == null ? new ArrayList<>() : join(usable, assembly, ordered, warnings);
        rows.addAll(setAside.remnants(assembly.notation, assembly.amounts));
        return rows;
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

    private static List<Remnant> join(
            StockList list, Assembly assembly, List<Material> ordered, List<Diagnostic> warnings) {
        List<Stock> read = list.stocks(assembly.notation, ordered, assembly.amounts, warnings);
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
            boolean joins = read.size() < MANY
                    || shortest.stream()
                            .anyMatch(
                                    item -> stock.serves(item) && item.length().compareTo(stock.length()) <= 0);
            if (joins) {
                assembly.origins.stock(stocks.size(), list.origin(entry));
                stocks.add(stock.withId(id));
            }
            rows.add(Remnant.of(joins ? id : null, entry, stock, list.unitOr(assembly.notation)));
        }
        warn(list.account(), read, ordered, warnings);
        assembly.stocks = stocks;
        return rows;
    }

    private static void warn(Account account, List<Stock> remnants, List<Material> ordered, List<Diagnostic> warnings) {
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
