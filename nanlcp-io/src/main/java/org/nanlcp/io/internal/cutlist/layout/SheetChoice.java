package org.nanlcp.io.internal.cutlist.layout;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.nanlcp.api.InvalidInputException;
import org.nanlcp.io.internal.cutlist.table.ColumnProfile;
import org.nanlcp.io.internal.cutlist.table.Heading.Kind;
import org.nanlcp.io.internal.cutlist.table.ListTable;
import org.nanlcp.io.internal.options.Setting;
import org.nanlcp.io.internal.source.Account;
import org.nanlcp.io.internal.source.Assumption;
import org.nanlcp.io.internal.source.Cell;
import org.nanlcp.io.internal.source.Doubt;
import org.nanlcp.io.internal.source.Grid;
import org.nanlcp.io.internal.source.Habits;
import org.nanlcp.io.internal.source.Hints;
import org.nanlcp.io.internal.source.Mapping;
import org.nanlcp.io.internal.source.Row;
import org.nanlcp.io.internal.source.Source;
import org.nanlcp.io.internal.typed.TypedList;
import org.nanlcp.io.internal.words.Concept;
import org.nanlcp.io.internal.words.Description;
import org.nanlcp.io.internal.words.Phrase;
import org.nanlcp.io.internal.words.Text;
import org.nanlcp.io.internal.workbook.Sheet;
import org.nanlcp.io.internal.workbook.Workbooks;

/** Picks the sheets of a workbook that make up one list. Two sheets may be two halves of an order, or two drafts. */
final class SheetChoice {
    private static final String ALL = "all";
    private static final int TOP_ROWS = 200;

    private final Account account;
    private final Hints hints;
    private final Setting hint;
    private final List<Sheet> sheets;
    private final Map<String, List<ListTable>> tables = new HashMap<>();

    private SheetChoice(Source source, Account account) {
        this.account = account;
        hints = account.hints();
        hint = hints.isOfStock() ? Setting.STOCK_SHEET : Setting.SHEET;
        String named = hints.get(hint);
        sheets = Workbooks.read(
                source,
                hints.get(Setting.ENCODING),
                named == null || named.equalsIgnoreCase(ALL)
                        ? null
                        : (name, number) -> isNamed(named, name, number)
                                || Arrays.stream(named.split(",", -1)).anyMatch(part -> isNamed(part, name, number)));
    }

    static List<Grid> grids(Source source, double stock, Account account) {
        SheetChoice choice = new SheetChoice(source, account);
        List<Sheet> chosen = choice.choose();
        choice.sheets.forEach(sheet ->
                (chosen.contains(sheet) ? account.habits.sheets : account.habits.otherSheets).add(sheet.name()));
        account.fact((chosen.size() == 1 ? "sheet " : "sheets ") + names(chosen));
        boolean byMaterial = chosen.stream().anyMatch(SheetChoice::namesMaterial)
                && chosen.stream()
                                .filter(sheet -> namesMaterial(sheet)
                                        || (choice.purpose(sheet) == Purpose.PIECES
                                                && !Phrase.of(sheet.name()).has(Concept.CONTINUED)))
                                .count()
                        > 1;
        List<Grid> grids = new ArrayList<>();
        for (Sheet sheet : chosen) {
            Grid grid = grid(sheet, stock, account);
            List<Row> rows = new ArrayList<>();
            if (byMaterial || (chosen.size() > 1 && account.hints().isByHeadings())) {
                rows.add(new Row(sheet.name(), 0, List.of(Cell.EMPTY, Cell.of(sheet.name(), Cell.Kind.NAME)), false));
            }
            for (Row row : grid.rows()) {
                rows.add(chosen.size() == 1 ? row : new Row(sheet.name(), row.number(), row.cells(), row.hidden()));
            }
            grids.add(new Grid(rows, grid.kind(), grid.origin()));
        }
        return grids;
    }

    private List<Sheet> choose() {
        String named = hints.get(hint);
        Optional<Sheet> whole = named == null ? Optional.empty() : find(named);
        if (named != null && (whole.isPresent() || !named.equalsIgnoreCase(ALL))) {
            return whole.map(List::of)
                    .orElseGet(() -> Arrays.stream(named.split(",", -1))
                            .map(this::require)
                            .distinct()
                            .toList());
        }
        String ofStock = hints.isOfStock() ? null : hints.get(Setting.STOCK_SHEET);
        String taken = ofStock == null ? null : find(ofStock).map(Sheet::name).orElse(null);
        Habits saved = account.mapping().map(Mapping::habits).orElseGet(Habits::new);
        List<Sheet> others = sheets.stream()
                .filter(sheet -> !sheet.rows().isEmpty()
                        && !sheet.name().equals(taken)
                        && !saved.otherSheets.contains(sheet.name()))
                .toList();
        List<Sheet> shown = others.stream().filter(sheet -> !sheet.hidden()).toList();
        List<Sheet> lists = shown.stream().filter(SheetChoice::holdsList).toList();
        for (Sheet sheet : sheets.stream()
                .filter(any -> any.fault() != null && !saved.otherSheets.contains(any.name()))
                .toList()) {
            if (!sheet.hidden() && (named != null || lists.isEmpty())) {
                throw sheet.refusal();
            }
            account.warn("sheet " + Text.quoted(sheet.name()) + " is not read: " + sheet.fault());
        }
        if (lists.isEmpty()) {
            lists = shown.stream()
                    .filter(sheet -> sheet.rows().stream().anyMatch(Row::hasNumber))
                    .toList();
        }
        boolean known = lists.stream().allMatch(sheet -> saved.sheets.contains(sheet.name()));
        List<Sheet> chosen =
                lists.isEmpty() ? sheets.subList(0, 1) : named != null || known ? lists : together(plainest(lists));
        others.stream().filter(sheet -> !chosen.contains(sheet)).forEach(sheet -> pass(sheet, chosen, named == null));
        return chosen;
    }

    /** Says that a sheet is not read. If it has numbers and no name that explains them, that is an assumption. */
    private void pass(Sheet sheet, List<Sheet> chosen, boolean open) {
        String note = "sheet " + Text.quoted(sheet.name()) + " is not read, as it "
                + (sheet.hidden() ? "is hidden" : "holds no list of lengths");
        boolean explained =
                Purpose.ofTitle(sheet.name()).filter(Purpose.OTHER::equals).isPresent();
        if (open && !explained && sheet.rows().stream().anyMatch(Row::hasNumber)) {
            String read = chosen.stream().map(this::reference).collect(Collectors.joining(","));
            account.assume(new Assumption(hints, note, hint, read).or("read it instead", hint, reference(sheet)));
        } else {
            account.fact(note);
        }
    }

    private String reference(Sheet sheet) {
        return sheet.name().contains(",") ? String.valueOf(sheets.indexOf(sheet) + 1) : sheet.name();
    }

    /** Beside a sheet with named lengths and counts, a summary or a table with other headings and no length is no rival. */
    private List<Sheet> plainest(List<Sheet> lists) {
        if (lists.size() == 1) {
            return lists;
        }
        Predicate<ColumnProfile> size = column -> (column.heading.namesSize() || column.is(Kind.LIKELY_LENGTH))
                && column.isNumeric()
                && !column.isVoidOrTicks();
        boolean anyPlain = lists.stream()
                .anyMatch(sheet -> tables(sheet).stream()
                                .map(table -> table.columns(hints))
                                .anyMatch(columns -> columns.stream().anyMatch(size)
                                        && columns.stream().anyMatch(column -> column.heading.namesCount()))
                        && purpose(sheet) != Purpose.OTHER
                        && (hints.isOfStock() || purpose(sheet) != Purpose.STOCK));
        Predicate<Sheet> lacksLengths = sheet -> !namesMaterial(sheet)
                && tables(sheet).stream().anyMatch(table -> !table.headings.isEmpty())
                && tables(sheet).stream()
                        .noneMatch(table -> table.columns(hints).stream().anyMatch(size)
                                || CrossedTable.ofMaterials(table.headings).size() > 1);
        return lists.stream()
                .filter(sheet -> !anyPlain
                        || purpose(sheet) == Purpose.STOCK
                        || (purpose(sheet) != Purpose.OTHER && !lacksLengths.test(sheet)))
                .toList();
    }

    /** The tables at the top of a sheet. */
    private List<ListTable> tables(Sheet sheet) {
        return tables.computeIfAbsent(
                sheet.name(), name -> TableFinder.find(new Grid(top(sheet), "", Grid.Origin.CELLS)));
    }

    /** The lists, if their names show that they belong together; what is stock is sorted out later. */
    private List<Sheet> together(List<Sheet> lists) {
        List<Sheet> stock =
                lists.stream().filter(sheet -> purpose(sheet) == Purpose.STOCK).toList();
        List<Sheet> pieces =
                lists.stream().filter(sheet -> purpose(sheet) == Purpose.PIECES).toList();
        List<Sheet> rivals = hints.isOfStock() && !stock.isEmpty() ? List.of() : pieces.isEmpty() ? lists : pieces;
        boolean continued = rivals.stream()
                .skip(1)
                .allMatch(sheet -> Phrase.of(sheet.name()).has(Concept.CONTINUED));
        boolean byMaterial = rivals.stream().allMatch(SheetChoice::namesMaterial)
                && rivals.stream()
                                .map(sheet -> Description.isBareSize(sheet.name())
                                        ? sheet.name()
                                        : Description.of(sheet.name()).knownKey())
                                .distinct()
                                .count()
                        == rivals.size();
        if (continued || byMaterial) {
            return lists;
        }
        Doubt doubt = new Doubt(
                hints, "several sheets hold a list, so the " + (hints.isOfStock() ? "stock" : "order") + " may be");
        rivals.forEach(sheet -> doubt.or("sheet " + Text.quoted(sheet.name()), hint, reference(sheet)));
        throw doubt.or("all together", hint, ALL).refusal();
    }

    private Purpose purpose(Sheet sheet) {
        return Purpose.ofTitle(sheet.name())
                .filter(Purpose::rulesOutPieces)
                .or(() -> {
                    List<Row> top = top(sheet);
                    List<ListTable> tables = tables(sheet);
                    boolean pasted = top.stream().allMatch(row -> row.filled().size() == 1);
                    return pasted || tables.size() != 1
                            ? Optional.empty()
                            : Purpose.ofColumns(tables.get(0).columns(hints));
                })
                .orElse(Purpose.PIECES);
    }

    private static boolean namesMaterial(Sheet sheet) {
        Description name = Description.of(sheet.name());
        return name.hasSection()
                || Description.isBareSize(sheet.name())
                || (name.isOnlyMaterial() && (name.hasSubstance() || name.mayHaveSection()));
    }

    private static boolean holdsList(Sheet sheet) {
        List<Row> top = top(sheet);
        boolean headed = Headers.first(top).isPresent();
        return top.stream()
                .anyMatch(row -> (headed && row.hasNumber())
                        || TableFinder.looksLikePieces(row)
                        || (row.filled().size() == 1
                                && (TypedList.isEntry(row.text()) || row.text().matches(".*\\d[,;\t]\\d.*"))));
    }

    /** A list that was pasted into one column is read as the text that it is. */
    private static Grid grid(Sheet sheet, double stock, Account account) {
        List<Row> rows = sheet.rows();
        boolean pasted = rows.stream().allMatch(row -> row.filled().size() == 1 && !row.hidden())
                && rows.stream()
                        .map(row -> row.filled().get(0))
                        .anyMatch(cell -> cell.kind() == Cell.Kind.TEXT && Text.hasDigit(cell.text()));
        if (!pasted) {
            return new Grid(rows, "", Grid.Origin.CELLS);
        }
        StringBuilder text = new StringBuilder();
        int line = 1;
        for (Row row : rows) {
            Cell cell = row.filled().get(0);
            text.append("\n".repeat(row.number() - line)).append(cell.text().replace('\n', ';'));
            line = row.number();
        }
        Grid grid = TextForms.grid(text.toString(), stock, account);
        account.fact(grid.kind() + " in one column");
        return grid;
    }

    private Optional<Sheet> find(String name) {
        return sheets.stream()
                .filter(sheet -> isNamed(name, sheet.name(), null))
                .findFirst()
                .or(() -> IntStream.range(0, sheets.size())
                        .filter(index -> isNamed(name, sheets.get(index).name(), index + 1))
                        .mapToObj(sheets::get)
                        .findFirst());
    }

    private Sheet require(String name) {
        return find(name)
                .orElseThrow(() -> InvalidInputException.unknown(
                        "sheet", name, sheets.stream().map(Sheet::name).toList()));
    }

    private static boolean isNamed(String given, String name, @Nullable Integer number) {
        return given.strip().equalsIgnoreCase(name.strip()) || given.strip().equals(String.valueOf(number));
    }

    private static List<Row> top(Sheet sheet) {
        return sheet.rows().subList(0, Math.min(TOP_ROWS, sheet.rows().size()));
    }

    private static String names(List<Sheet> sheets) {
        return sheets.stream().map(sheet -> Text.quoted(sheet.name())).collect(Collectors.joining(", "));
    }
}
