package org.nanlcp.io.internal.job;

import java.math.BigDecimal;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.function.BinaryOperator;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.nanlcp.api.Diagnostic;
import org.nanlcp.api.Item;
import org.nanlcp.api.Stock;
import org.nanlcp.io.internal.cutlist.material.Material;
import org.nanlcp.io.internal.history.StockName;
import org.nanlcp.io.internal.options.Setting;
import org.nanlcp.io.internal.options.Value;
import org.nanlcp.io.internal.source.Account;

/** Adds a rack's remnants to whatever other stock a job has. */
final class RackSupply {
    /** From this many rows on, those that no piece fits are left out of the job, and so of its plan file. */
    private static final int MANY = 200;

    private static final BigDecimal SUSPICIOUS_LENGTH = BigDecimal.valueOf(4);

    private RackSupply() {}

    /** Returns the ids of the stocks that it adds. */
    static Set<String> join(StockFile rack, Assembly job) {
        Account account = rack.account;
        List<Material> ordered = job.materials();
        if (rack.list == null && account.rowsSetAside().isEmpty()) {
            job.notes.add(account.file() + ": empty");
        } else {
            job.accounts.add(account);
        }
        List<StockRow> read =
                rack.list == null ? List.of() : rack.list.rows(job.notation, ordered, job.amounts, job.warnings);
        Inventory now = job.asOfNow(new Inventory(true, read, account.ledger()));
        Collection<Item> shortest = job.items.stream()
                .collect(Collectors.toMap(
                        Item::material, item -> item, BinaryOperator.minBy(Comparator.comparing(Item::length))))
                .values();
        boolean all = now.rows().size() < MANY;
        List<Stock> remnants = now.stocks(
                job.stocks,
                stock -> all
                        || shortest.stream()
                                .anyMatch(item ->
                                        stock.serves(item) && item.length().compareTo(stock.length()) <= 0));
        List<Value> origins = rack.list == null || remnants.size() != read.size() ? List.of() : rack.list.origins();
        for (int index = 0; index < remnants.size(); index++) {
            job.origins.stock(
                    job.stocks.size() + index,
                    origins.isEmpty()
                            ? new Value(account.file(), StockName.orLength(remnants.get(index)), "")
                            : origins.get(index));
        }
        job.stocks = Stream.concat(job.stocks.stream(), remnants.stream()).toList();
        if (rack.list != null && rack.list.list().notation.unit() == null) {
            warnOfUnit(account, job);
        }
        warn(account, read.stream().map(StockRow::stock).toList(), ordered, job.warnings);
        return remnants.stream().map(Stock::id).collect(Collectors.toSet());
    }

    /** A rack that names no unit is read in the order's. A remnant far longer than any full stock shows that it is not. */
    private static void warnOfUnit(Account account, Assembly job) {
        Function<Boolean, BigDecimal> longest = remnant -> job.stocks.stream()
                .filter(stock -> stock.isRemnant() == remnant)
                .map(Stock::length)
                .reduce(BigDecimal.ZERO, BigDecimal::max);
        BigDecimal full = longest.apply(false);
        if (full.signum() > 0 && longest.apply(true).compareTo(full.multiply(SUSPICIOUS_LENGTH)) > 0) {
            job.warnings.add(account.warning("it names no unit, and has a remnant of "
                    + job.notation.withUnit(longest.apply(true)) + " beside stock of " + job.notation.withUnit(full)
                    + "; check that it is in the order's unit"));
        }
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
