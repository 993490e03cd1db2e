package org.nanlcp.io.internal.cutlist;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.nanlcp.io.internal.cutlist.ListTable.Block;
import org.nanlcp.io.internal.number.Length;
import org.nanlcp.io.internal.options.Setting;
import org.nanlcp.io.internal.source.Account;
import org.nanlcp.io.internal.source.Doubt;
import org.nanlcp.io.internal.source.Grid;
import org.nanlcp.io.internal.source.Hints;
import org.nanlcp.io.internal.source.Row;
import org.nanlcp.io.internal.source.Source;

/** The tables of one file, sorted into those that were asked for, the stock beside an order, and the rest. */
public final class Document {
    private final Account account;
    private final Hints hints;
    private final List<ListTable> wanted = new ArrayList<>();
    private final List<ListTable> stock = new ArrayList<>();

    private record Sorted(ListTable table, Purpose purpose) {
        /** Beside "Offcuts", a table with no title is the new stock; beside "Stock", it is the order. */
        boolean isOfRemnants() {
            return table.first().lead().stream().anyMatch(title -> TextRows.namesRemnants(title.text()));
        }
    }

    private Document(List<Grid> grids, Account account) {
        this.account = account;
        hints = account.hints();
        List<Sorted> tables = new ArrayList<>();
        grids.forEach(grid -> add(grid, tables));
        // With no other pieces, the table under "Summary" is the order, and not the stock beside it.
        if (!hints.isOfStock() && tables.stream().allMatch(table -> table.purpose.rulesOutPieces())) {
            tables.replaceAll(table -> table.purpose == Purpose.OTHER
                            && Purpose.ofColumns(table.table.columns(hints)).isEmpty()
                    ? new Sorted(table.table, Purpose.PIECES)
                    : table);
        }
        Purpose sought = hints.isOfStock()
                        && tables.stream().anyMatch(table -> table.purpose == Purpose.STOCK && !table.isOfRemnants())
                ? Purpose.STOCK
                : tables.stream()
                        .map(Sorted::purpose)
                        .min(Comparator.naturalOrder())
                        .orElse(Purpose.PIECES);
        for (Sorted table : tables) {
            List<Row> body = table.table.body();
            if (table.purpose == sought
                    || (hints.isOfStock() && (table.purpose == Purpose.STOCK || table.purpose == Purpose.UNSURE))
                    || body.stream().anyMatch(hints::keeps)) {
                join(table.table, wanted);
            } else if (table.purpose == Purpose.STOCK && !body.stream().allMatch(hints::skips)) {
                join(table.table, stock);
            } else if (table.purpose == Purpose.UNSURE && !body.stream().allMatch(hints::skips)) {
                ask(body, "that may list", "stock");
            } else {
                leaveOut(table.table, hints.isOfStock() ? "not a table of stock" : "not a table of pieces");
            }
        }
        askAboutOddTables();
    }

    /** Reads a workbook, or the text that a file decoded to. */
    public static Document of(Source source, @Nullable String text, @Nullable Length longestStock, Account account) {
        double stock = Length.inBareUnit(longestStock, account.hints().unit());
        List<Grid> grids = text == null
                ? SheetChoice.grids(source, stock, account)
                : List.of(TextForms.grid(text, stock, account));
        if (text != null) {
            account.fact(grids.get(0).kind());
        }
        return new Document(grids, account);
    }

    /** The order or stock list that the file was read for. */
    public CutList list(@Nullable Length longestStock, boolean mustFit) {
        if (wanted.isEmpty()) {
            account.check();
            throw CutList.empty(account);
        }
        return new CutList(wanted, longestStock, mustFit, account);
    }

    /** The stock that an order's own file lists, if it does. It is written to its own account. */
    public Optional<CutList> stock(Account own) {
        return stock.isEmpty() ? Optional.empty() : Optional.of(new CutList(stock, null, false, own));
    }

    /** For when the stock comes from elsewhere. */
    public void leaveOutStock() {
        stock.forEach(table -> leaveOut(table, "a table of stock; the stock that was given is used instead"));
    }

    private void add(Grid grid, List<Sorted> tables) {
        boolean firstOfSheet = true;
        for (ListTable found : TableFinder.find(grid)) {
            Sorted previous = tables.isEmpty() ? null : tables.get(tables.size() - 1);
            Optional<Purpose> titled = Purpose.ofTitles(found.first().lead())
                    .or(() -> Purpose.ofTitle(found.first().rows().get(0).sheet()))
                    // "Stock, Length, Qty" below an order has its title in its header.
                    .or(() -> previous == null || found.headings().isEmpty() || found.hasHeaderOf(previous.table)
                            ? Optional.empty()
                            : Purpose.ofTitle(found.headings().get(0)).filter(Purpose.STOCK::equals));
            // A sheet that carries on from the last may have no header of its own.
            ListTable table =
                    firstOfSheet && previous != null && found.headings().isEmpty() && titled.isEmpty()
                            ? new ListTable(found.origin(), previous.table.headings(), found.blocks())
                            : found;
            boolean subgroup = !firstOfSheet
                    && previous != null
                    && table.hasHeaderOf(previous.table)
                    && TextRows.namesMaterial(table.first().lead());
            boolean runsOn = !firstOfSheet
                    && previous != null
                    && previous.purpose != Purpose.PIECES
                    && found.first().header().isEmpty();
            Optional<Purpose> byColumns = Purpose.ofColumns(table.columns(hints));
            Purpose purpose = titled.filter(Purpose::rulesOutPieces)
                    .or(() -> byColumns)
                    .or(() -> titled)
                    .orElse(subgroup && previous != null ? previous.purpose : runsOn ? Purpose.UNSURE : Purpose.PIECES);
            tables.add(new Sorted(table, purpose));
            firstOfSheet = false;
        }
    }

    private static void join(ListTable table, List<ListTable> tables) {
        ListTable last = tables.isEmpty() ? null : tables.get(tables.size() - 1);
        if (last == null || !last.hasHeaderOf(table)) {
            tables.add(new ListTable(table.origin(), table.headings(), new ArrayList<>(table.blocks())));
        } else {
            last.blocks().addAll(table.blocks());
        }
    }

    /** A second table with other columns may list pieces too, or what to buy. */
    private void askAboutOddTables() {
        Optional<ListTable> main = wanted.stream()
                .filter(table -> !table.body().stream().allMatch(hints::skips))
                .max(Comparator.comparing((ListTable table) -> !table.headings().isEmpty())
                        .thenComparingInt(table -> -wanted.indexOf(table)));
        for (ListTable table : List.copyOf(wanted)) {
            List<Row> body = table.body();
            if (body.stream().allMatch(hints::skips) && wanted.size() > 1) {
                wanted.remove(table);
                leaveOut(table, "as asked");
            } else if (!body.isEmpty()
                    && main.isPresent()
                    && !isLike(table, main.get())
                    && body.stream().noneMatch(hints::keeps)) {
                ask(body, "with other columns, which may list", "something else");
            }
        }
    }

    private void ask(List<Row> body, String which, String other) {
        String rows = body.get(0).reference()
                + (body.size() > 1 ? "-" + body.get(body.size() - 1).number() : "");
        Row first = body.get(0);
        account.problem(new Doubt(hints, first.place() + " begins a table " + which)
                .or(other, Setting.SKIP_ROWS, rows)
                .or(hints.isOfStock() ? "stock" : "pieces to cut", Setting.KEEP_ROWS, first.reference()));
    }

    private static boolean isLike(ListTable table, ListTable main) {
        boolean titled = TextRows.namesMaterial(table.first().lead())
                || Purpose.ofTitles(table.first().lead()).isPresent();
        return kinds(table).equals(kinds(main)) || (titled && !table.headings().isEmpty());
    }

    private static List<Heading.Kind> kinds(ListTable table) {
        return table.headings().stream()
                .filter(name -> !name.isEmpty())
                .map(name -> Heading.of(name).kind())
                .sorted()
                .toList();
    }

    private void leaveOut(ListTable table, String reason) {
        for (Block block : table.blocks()) {
            for (Row row : block.rows()) {
                account.leaveOut(row, reason, !hints.skips(row) && row.hasNumber());
            }
        }
    }
}
