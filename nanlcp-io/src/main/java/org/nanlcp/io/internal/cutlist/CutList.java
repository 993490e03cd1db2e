package org.nanlcp.io.internal.cutlist;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.nanlcp.api.Diagnostic;
import org.nanlcp.api.Diagnostic.Code;
import org.nanlcp.api.Diagnostic.Figure;
import org.nanlcp.api.InvalidInputException;
import org.nanlcp.io.internal.number.DecimalMark;
import org.nanlcp.io.internal.number.Length;
import org.nanlcp.io.internal.number.LengthNotation;
import org.nanlcp.io.internal.number.Unit;
import org.nanlcp.io.internal.options.Setting;
import org.nanlcp.io.internal.source.Account;
import org.nanlcp.io.internal.source.Row;

/** An order or a list of stock, read whole: the entries of all its tables, in one unit. */
public final class CutList {
    public final List<Entry> entries = new ArrayList<>();
    public final LengthNotation notation;

    /**
     * Reads the tables, or reports all that is wrong or in doubt in them.
     *
     * @param mustFit whether a piece that is longer than the stock is wrong
     */
    CutList(List<ListTable> tables, @Nullable Length stock, boolean mustFit, Account account) {
        account.check();
        if (tables.stream().allMatch(table -> table.body().isEmpty())) {
            throw empty(account);
        }
        List<TableReader> readers = tables.stream()
                .map(table -> new TableReader(table, stock, account))
                .toList();
        boolean fractions =
                readers.stream().flatMap(reader -> reader.measures.stream()).anyMatch(Length::fractional);
        Unit unit = unit(readers, stock, fractions, account);
        boolean comma = readers.get(0).mark == DecimalMark.COMMA;
        notation = new LengthNotation(
                unit == null ? null : unit.symbol(), fractions && (unit == null || unit.isImperial()), comma);
        BigDecimal longest =
                stock == null || !mustFit || (unit == null && stock.unit() != null) ? null : stock.in(unit);
        Materials materials = new Materials();
        for (TableReader reader : readers) {
            entries.addAll(reader.entries(unit, longest, materials, readers.size() == 1));
            List<Row> body = reader.columns.table.body();
            reader.columns.record(
                    readers.size() == 1 || body.isEmpty() ? "" : body.get(0).place());
        }
        account.check();
        if (entries.isEmpty()) {
            throw empty(account);
        }
        account.fact(comma ? "decimal comma" : "decimal point");
        if (unit != null) {
            account.fact("lengths in " + unit.symbol());
        }
    }

    /** The end of a sentence about a piece that passes the longest stock. */
    static Diagnostic tooLong(BigDecimal longest) {
        return Diagnostic.of(
                Code.NO_FIT,
                "is longer than any stock (",
                new Figure("most", longest.toPlainString()),
                "); check the units, or add a longer stock; or cut the rest with ",
                Setting.PARTIAL.mention());
    }

    static InvalidInputException empty(Account account) {
        return InvalidInputException.of(
                        Code.EMPTY,
                        "the " + (account.hints().isOfStock() ? "stock list" : "order")
                                + " is empty: no row has a length; write one length and its quantity in each row")
                .about("items");
    }

    /** The unit that the user named, or else the file's own, or else the stock's if lists are usually written in it. */
    private static @Nullable Unit unit(
            List<TableReader> readers, @Nullable Length stock, boolean fractions, Account account) {
        Unit named = account.hints().unit();
        Set<Unit> used = EnumSet.noneOf(Unit.class);
        boolean bare = false;
        for (TableReader reader : readers) {
            for (Length length : reader.measures) {
                Unit own = length.assuming(reader.stated).unit();
                bare |= own == null && length.value().signum() > 0;
                if (own != null) {
                    used.add(own);
                }
            }
        }
        if (named != null) {
            return named;
        }
        if (bare && (used.size() > 1 || !used.stream().allMatch(Unit::isUsual))) {
            account.problem(
                    "some lengths name a unit and some do not; give the unit of the bare numbers with ", Unit.ANY);
        }
        TableReader first = readers.get(0);
        boolean mixed = first.lengths.inches != null || first.lengths.length.heading.hasFeetAndInches();
        if (first.stated != null && !mixed) {
            return first.stated;
        }
        if (!used.isEmpty()) {
            return used.size() == 1 && !mixed
                    ? used.iterator().next()
                    : used.stream().allMatch(Unit::isImperial) ? Unit.IN : Unit.MM;
        }
        Unit ofStock = stock == null || first.lengths.length.heading.hasOtherUnit() ? null : stock.unit();
        return ofStock != null && ofStock.isUsual() ? ofStock : ofStock == Unit.FT && fractions ? Unit.IN : null;
    }
}
