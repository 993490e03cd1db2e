package org.nanlcp.io.internal.job;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.nanlcp.api.Diagnostic;
import org.nanlcp.api.Diagnostic.Code;
import org.nanlcp.api.InvalidInputException;
import org.nanlcp.api.Job;
import org.nanlcp.io.internal.cutlist.layout.Document;
import org.nanlcp.io.internal.cutlist.material.Material;
import org.nanlcp.io.internal.cutlist.table.ListTable;
import org.nanlcp.io.internal.history.Winding;
import org.nanlcp.io.internal.number.Amount;
import org.nanlcp.io.internal.number.LengthNotation;
import org.nanlcp.io.internal.options.Setting;
import org.nanlcp.io.internal.source.Account;
import org.nanlcp.io.internal.source.Hints;
import org.nanlcp.io.internal.source.Role;
import org.nanlcp.io.internal.source.Row;
import org.nanlcp.io.internal.source.Source;

/** A rack or a stock list, with the very bytes that it was read from, so that a change to its file is noticed. */
public final class StockFile {
    public final Source source;
    final Account account;

    /** Null if no row may be cut. */
    final @Nullable StockList list;

    private final Mappings mappings;

    /**
     * What a list is read for.
     *
     * @param materials those of the order
     * @param weighed whether the weights of its stocks matter
     * @param ofCoils whether it is a coil job, in whose list a row with an id is one coil
     */
    public record Use(
            LengthNotation notation,
            List<Material> materials,
            @Nullable String weightUnit,
            @Nullable String runLengthUnit,
            boolean weighed,
            boolean ofCoils) {
        public static Use of(Job job, LengthNotation notation, Stream<@Nullable String> moreMaterials) {
            Stream<@Nullable String> names = Stream.concat(
                    job.items().stream().map(item -> item.material().orElse(null)), moreMaterials);
            return new Use(
                    notation,
                    names.filter(Objects::nonNull)
                            .distinct()
                            .map(Material::named)
                            .toList(),
                    job.weightUnit().orElse(null),
                    job.runLengthUnit().orElse(null),
                    Amounts.needWeights(job.items()),
                    job.coils().isPresent());
        }

        private Amounts amounts() {
            Amounts amounts = new Amounts();
            amounts.name(Amount.Kind.WEIGHT, weightUnit);
            amounts.name(Amount.Kind.RUN_LENGTH, runLengthUnit);
            return amounts;
        }
    }

    private record Read(Account account, @Nullable StockList list) {}

    private StockFile(Source source, Read read, Mappings mappings) {
        this.source = source;
        this.mappings = mappings;
        account = read.account;
        list = read.list;
    }

    /** Reads the file. A rack may have no rows. */
    public static StockFile read(Source source, Hints hints, Mappings mappings) {
        Account blank = new Account(source.name, hints);
        return new StockFile(
                source,
                hints.isOfRack() && StockList.isBlank(source, blank)
                        ? new Read(blank, null)
                        : mappings.read(source, hints, own -> new Read(own, list(source, own))),
                mappings);
    }

    private static @Nullable StockList list(Source source, Account account) {
        try {
            return StockList.read(source, account);
        } catch (InvalidInputException e) {
            Set<Row> known = Set.copyOf(account.rowsSetAside());
            if (account.hints().isOfRack()
                    && e.diagnostics().get(0).code() == Code.EMPTY
                    && account.leftOut().stream().noneMatch(out -> out.notable() && !known.contains(out.row()))) {
                return null;
            }
            throw e;
        }
    }

    public boolean isRack() {
        return account.hints().isOfRack();
    }

    /** The sheets of a workbook that were not read. */
    public List<String> otherSheets() {
        return List.copyOf(account.habits.otherSheets);
    }

    /** All its rows, those that are set aside too. */
    public Inventory inventory(Use use) {
        if (use.weighed && account.hints().get(Setting.WEIGHT_COLUMN) == null) {
            return read(source, account.hints().orElse(Setting.WEIGHT_COLUMN, Hints.ANY_COLUMN), mappings)
                    .inventory(use);
        }
        List<StockRow> rows = new ArrayList<>(list == null ? List.of() : rows(list, use, use.materials));
        rows.addAll(setAside(use));
        return new Inventory(isRack(), rows, account.ledger());
    }

    /** All its rows in its own unit, and for no order. What only that shows is added to some warnings. */
    public Inventory inventory(List<Diagnostic> warnings) {
        List<StockRow> rows = new ArrayList<>(list == null ? List.of() : rows(list, warnings));
        rows.addAll(setAside(whole -> rows(whole, new ArrayList<>())));
        return new Inventory(isRack(), rows, account.ledger());
    }

    private static List<StockRow> rows(StockList list, Use use, List<Material> ordered) {
        Amounts amounts = use.amounts();
        return described(list, list.rows(use.notation, ordered, amounts, new ArrayList<>()), amounts, use.ofCoils);
    }

    private static List<StockRow> rows(StockList list, List<Diagnostic> warnings) {
        Amounts amounts = new Amounts();
        return described(list, list.rows(list.list().notation, List.of(), amounts, warnings), amounts, false);
    }

    /** The rows as they are written again: a weight as a rack has it, and no price, total or unit beside what takes its place. */
    private static List<StockRow> described(StockList list, List<StockRow> rows, Amounts amounts, boolean ofCoils) {
        Set<Role> restated =
                Set.of(Role.COST, Role.PRICE_UNIT, Role.WEIGHT, Role.RUN_LENGTH, Role.TOTAL_WEIGHT, Role.WEIGHT_UNIT);
        Set<String> headings = list.account().columns().stream()
                .filter(column -> column.roles().stream().anyMatch(restated::contains))
                .map(column -> column.heading())
                .collect(Collectors.toSet());
        return list.counted(rows, ofCoils).stream()
                .map(row -> {
                    Map<String, String> details =
                            new LinkedHashMap<>(row.stock().details());
                    details.keySet().removeAll(headings);
                    return row.with(Winding.described(
                            row.stock().withDetails(details),
                            amounts.unit(Amount.Kind.WEIGHT),
                            amounts.unit(Amount.Kind.RUN_LENGTH)));
                })
                .toList();
    }

    /** The headings of a file that has one table, as they stand before any role is given; else none. */
    public static List<String> headings(Source source, Hints hints) {
        try {
            List<ListTable> tables =
                    source.read(() -> Document.of(source, null, new Account(source.name, hints)).wanted);
            return tables.size() == 1 ? tables.get(0).headings : List.of();
        } catch (InvalidInputException e) {
            return List.of();
        }
    }

    /** How it was read. */
    public Account account() {
        return account;
    }

    /** Has its account warn of the rows that are set aside, and that a new file could not keep. */
    void checkSetAside(Use use) {
        setAside(use);
    }

    /**
     * The same file with newer content. Empty unless that surely reads as the old did: nobody will see a new doubt or
     * warning, and a hint that was aimed at the old rows and columns may miss the new ones.
     */
    public Optional<Inventory> again(byte[] newer, Use use) {
        try {
            StockFile now = read(source.holding(newer), account.hints(), mappings);
            Inventory inventory = now.inventory(use);
            return Optional.of(inventory)
                    .filter(any -> !account.hints().isAimed() && remarks().containsAll(now.remarks()));
        } catch (InvalidInputException e) {
            return Optional.empty();
        }
    }

    /** The warnings, and the rows that were left out unasked. */
    private Set<String> remarks() {
        Set<Row> held = Set.copyOf(account.rowsSetAside());
        return Stream.concat(
                        account.warnings().stream().map(Diagnostic::toString),
                        account.leftOut().stream()
                                .filter(out -> !held.contains(out.row()))
                                .map(out -> out.row().text()))
                .collect(Collectors.toSet());
    }

    /**
     * Rows that are skipped, hidden or switched off are not cut, but stay in the file, which is read once more for them.
     * They have no say in the job, so a fault in them is only a warning.
     */
    private List<StockRow> setAside(Use use) {
        return setAside(whole -> rows(whole, use, List.of()));
    }

    private List<StockRow> setAside(Function<StockList, List<StockRow>> rowsOf) {
        List<Row> rows = account.rowsSetAside();
        if (rows.isEmpty()) {
            return List.of();
        }
        Set<String> references = rows.stream().map(Row::reference).collect(Collectors.toSet());
        try {
            StockList whole = StockList.read(
                    source,
                    new Account(
                            source.name,
                            account.hints().restoring(rows),
                            account.mapping().orElse(null)));
            List<StockRow> all = rowsOf.apply(whole);
            return IntStream.range(0, all.size())
                    .filter(index -> references.contains(
                            whole.list().entries.get(index).row().reference()))
                    .mapToObj(index -> all.get(index).switchedOff())
                    .toList();
        } catch (InvalidInputException e) {
            account.warn(
                    "a new " + (isRack() ? "rack" : "list") + " cannot keep " + Row.name(rows) + ": ",
                    e.diagnostics().get(0).parts());
            return List.of();
        }
    }
}
