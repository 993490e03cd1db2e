package org.nanlcp.io.internal.cutlist;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.nanlcp.api.Diagnostic;
import org.nanlcp.api.Diagnostic.Code;
import org.nanlcp.api.Diagnostic.Figure;
import org.nanlcp.api.InvalidInputException;
import org.nanlcp.io.internal.cutlist.material.Materials;
import org.nanlcp.io.internal.cutlist.roles.Assignment;
import org.nanlcp.io.internal.cutlist.roles.MaterialRoles;
import org.nanlcp.io.internal.cutlist.roles.RoleChooser;
import org.nanlcp.io.internal.cutlist.roles.StockFacts;
import org.nanlcp.io.internal.cutlist.table.ColumnProfile;
import org.nanlcp.io.internal.cutlist.table.ListTable;
import org.nanlcp.io.internal.number.DecimalMark;
import org.nanlcp.io.internal.number.Length;
import org.nanlcp.io.internal.number.LengthNotation;
import org.nanlcp.io.internal.number.Unit;
import org.nanlcp.io.internal.options.Setting;
import org.nanlcp.io.internal.source.Account;
import org.nanlcp.io.internal.source.Assumption;
import org.nanlcp.io.internal.source.Doubt;
import org.nanlcp.io.internal.source.Role;
import org.nanlcp.io.internal.words.Description;
import org.nanlcp.io.internal.words.Text;

/** An order or a list of stock, read whole: the entries of all its tables, in one unit. */
public final class CutList {
    /** Few pieces are longer. */
    private static final BigDecimal LONGEST_METRES = BigDecimal.valueOf(13);

    public final List<Entry> entries = new ArrayList<>();
    public final LengthNotation notation;
    /** Whether its unit is only that of the stock. */
    public final boolean borrowsUnit;

    private final List<TableReader> readers;
    private final List<StockTable> stockTables = new ArrayList<>();

    private CutList(List<ListTable> tables, StockFacts stock, boolean mustFit, Account account) {
        List<ListTable> filled =
                tables.stream().filter(table -> !table.body().isEmpty()).toList();
        if (filled.isEmpty()) {
            throw empty(account);
        }
        readers = filled.stream()
                .map(table -> new TableReader(RoleChooser.assign(table, filled, stock, account), account))
                .toList();
        boolean fractions =
                readers.stream().flatMap(reader -> reader.measures.stream()).anyMatch(Length::fractional);
        Length longest = stock.longest();
        Unit own = ownUnit(readers, longest, account);
        Unit unit = own != null
                ? own
                : ofStock(longest, fractions, readers.get(0).table.length());
        borrowsUnit = own == null && unit != null;
        boolean comma = readers.get(0).mark == DecimalMark.COMMA;
        notation = new LengthNotation(
                unit == null ? null : unit.symbol(), fractions && (unit == null || unit.isImperial()), comma);
        BigDecimal most =
                longest == null || !mustFit || (unit == null && longest.unit() != null) ? null : longest.in(unit);
        Materials materials = new Materials(account);
        for (TableReader reader : readers) {
            List<Entry> read = reader.entries(unit, most, materials, readers.size() == 1);
            entries.addAll(read);
            if (account.hints().isOfStock()) {
                stockTables.add(new StockTable(reader.table, read, account));
            }
        }
        if (entries.isEmpty()) {
            throw empty(account);
        }
        account.habits.isOfList = true;
        account.fact(comma ? "decimal comma" : "decimal point");
        if (unit != null) {
            account.fact("lengths in " + unit.symbol());
            account.habits.settled.put(Setting.UNIT, unit.symbol());
        }
    }

    /**
     * Reads the tables, or reports all that is wrong or in doubt in them and in the account so far.
     *
     * @param mustFit whether a piece that is longer than the stock is wrong
     */
    public static CutList read(List<ListTable> tables, StockFacts stock, boolean mustFit, Account account) {
        return account.checked(() -> new CutList(tables, stock, mustFit, account));
    }

    /** Of a stock list, the values in each column that is the material or could be, by the column's reference. */
    public Map<String, Set<String>> codes() {
        Map<String, Set<String>> codes = new LinkedHashMap<>();
        for (TableReader reader : readers) {
            Assignment table = reader.table;
            for (ColumnProfile column : table.where(any -> MaterialRoles.isOrMayBe(table, any))) {
                Set<String> values = codes.computeIfAbsent(column.reference(), name -> new HashSet<>());
                table.table
                        .body()
                        .forEach(
                                row -> values.add(Description.key(column.of(row).shown())));
            }
        }
        return codes;
    }

    /**
     * Of a stock list, how many of each entry are on hand; null for no limit. What that and the prices assume is said.
     *
     * @param ofCoils whether it is for a coil job
     */
    public List<@Nullable Long> onHand(boolean ofCoils) {
        List<@Nullable Long> counts = new ArrayList<>();
        for (StockTable table : stockTables) {
            counts.addAll(table.onHand(ofCoils));
            table.checkFigures(ofCoils);
        }
        return counts;
    }

    /** Of a stock list, what is assumed of its spare columns. */
    public List<Assumption> unplaced(boolean orderHasMaterials) {
        return readers.stream()
                .flatMap(reader -> RoleChooser.unplacedOfStock(reader.table, orderHasMaterials).stream())
                .toList();
    }

    /** Of an order, the columns of the stock list that have the values of its materials. */
    public List<String> sharedWithStock() {
        return readers.stream()
                .map(reader -> reader.table)
                .flatMap(table ->
                        table.all(Role.MATERIAL).stream().flatMap(column -> table.stock.sharing(column).stream()))
                .distinct()
                .toList();
    }

    /** The end of a sentence about a piece that passes the longest stock. */
    static Diagnostic tooLong(BigDecimal longest) {
        return Diagnostic.of(
                Code.NO_FIT,
                "is longer than any stock (",
                new Figure("most", longest.toPlainString()),
                "); check the units, add a longer stock, or cut the rest with ",
                Setting.PARTIAL.mention());
    }

    private static InvalidInputException empty(Account account) {
        return InvalidInputException.of(
                        Code.EMPTY,
                        "the " + (account.hints().isOfStock() ? "stock list" : "order")
                                + " is empty: no row has a length; write one length and its quantity in each row")
                .about("items");
    }

    /** The unit that the user named, or else the file's own. */
    private static @Nullable Unit ownUnit(List<TableReader> readers, @Nullable Length stock, Account account) {
        Unit named = account.hints().unit();
        Set<Unit> used = EnumSet.noneOf(Unit.class);
        double bare = 0;
        for (TableReader reader : readers) {
            for (Length length : reader.measures) {
                Unit own = length.unit() != null ? length.unit() : reader.stated;
                bare = own == null ? Math.max(bare, length.value().doubleValue()) : bare;
                if (own != null) {
                    used.add(own);
                }
            }
        }
        if (named != null) {
            return named;
        }
        // Bare numbers are in the one usual unit that others name, unless they would not fit a stock in another.
        double longestBare = bare;
        Predicate<Unit> unlikely = unit -> !unit.isUsual()
                || (stock != null
                        && stock.unit() != null
                        && stock.unit().isImperial() != unit.isImperial()
                        && longestBare > stock.in(unit).doubleValue());
        if (bare > 0 && (used.size() > 1 || used.stream().anyMatch(unlikely))) {
            Doubt doubt =
                    new Doubt(account.hints(), "some lengths name a unit and some do not; the bare numbers may be in");
            Stream.of(Unit.values()).forEach(unit -> doubt.or(unit.symbol(), Setting.UNIT, unit.symbol()));
            account.unsettled(doubt);
        } else if (stock == null || stock.unit() == null) {
            used.stream()
                    .filter(unit -> unit != Unit.MM
                            && longestBare
                                    > Unit.M.convert(LONGEST_METRES, unit).doubleValue())
                    .forEach(unit -> account.assume(new Assumption(
                                    account.hints(),
                                    "the bare lengths are given the unit " + Text.quoted(unit.symbol())
                                            + " of the others, which makes some very long",
                                    Setting.UNIT,
                                    unit.symbol())
                            .or("read them in mm", Setting.UNIT, Unit.MM.symbol())));
        }
        TableReader first = readers.get(0);
        boolean mixed = first.table.one(Role.INCHES) != null
                || first.table.length().heading.hasFeetAndInches();
        if (first.stated != null && !mixed) {
            return first.stated;
        }
        if (!used.isEmpty()) {
            return used.size() == 1 && !mixed
                    ? used.iterator().next()
                    : used.stream().allMatch(Unit::isImperial) ? Unit.IN : Unit.MM;
        }
        return null;
    }

    /** The stock's unit, if lists are usually written in it. */
    private static @Nullable Unit ofStock(@Nullable Length stock, boolean fractions, ColumnProfile lengths) {
        Unit ofStock = stock == null || lengths.heading.hasOtherUnit() ? null : stock.unit();
        return ofStock != null && ofStock.isUsual() ? ofStock : ofStock == Unit.FT && fractions ? Unit.IN : null;
    }
}
