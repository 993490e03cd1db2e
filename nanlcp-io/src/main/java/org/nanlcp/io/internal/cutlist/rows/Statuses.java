package org.nanlcp.io.internal.cutlist.rows;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.nanlcp.io.internal.cutlist.roles.Assignment;
import org.nanlcp.io.internal.cutlist.roles.RoleChooser;
import org.nanlcp.io.internal.cutlist.roles.StockAmounts;
import org.nanlcp.io.internal.cutlist.table.ColumnProfile;
import org.nanlcp.io.internal.cutlist.table.Heading.Kind;
import org.nanlcp.io.internal.number.Unit;
import org.nanlcp.io.internal.options.Setting;
import org.nanlcp.io.internal.source.Account;
import org.nanlcp.io.internal.source.Assumption;
import org.nanlcp.io.internal.source.Cell;
import org.nanlcp.io.internal.source.Doubt;
import org.nanlcp.io.internal.source.Role;
import org.nanlcp.io.internal.source.Row;
import org.nanlcp.io.internal.words.Concept;
import org.nanlcp.io.internal.words.Description;
import org.nanlcp.io.internal.words.Phrase;
import org.nanlcp.io.internal.words.Vocabulary;

/** Heeds the columns that take a row back: "Enabled: false" leaves it out, and a note "cancelled" is a doubt. */
final class Statuses {
    private static final String SHEETS = "sheet goods (2D), which are cut to length as if they were strips";
    private static final Pattern FACTOR = Pattern.compile("[xX×] ?[2-9]|[2-9] ?[xX×]");

    private final Account account;
    private final List<ColumnProfile> switches;
    private final List<ColumnProfile> notes;
    private final @Nullable ColumnProfile weights;
    private final List<Suspect> suspects = new ArrayList<>();
    private final Map<Note, List<Row>> noted = new EnumMap<>(Note.class);
    /** Notes repeat, so each is read once. */
    private final Map<String, Note> known = new HashMap<>();

    private enum Note {
        CANCELLED,
        /** It begins as if the row were cancelled, or reserved for something else. */
        HELD,
        DONE,
        MORE,
        OTHER
    }

    /** Rows that are cut, though a word in one of these columns speaks against it. */
    private record Suspect(String statement, List<ColumnProfile> columns, Predicate<Cell> test, List<Row> rows) {}

    Statuses(Assignment table, Account account) {
        this.account = account;
        switches = table.all(Role.INCLUDE);
        Predicate<Cell> cancelled = cell -> Vocabulary.is(cell.text(), Concept.CANCELLED);
        notes = table.where(column -> !column.isNumeric()
                && (column.is(Kind.NOTE) || (column.is(Kind.UNKNOWN) && column.share(cancelled) > 0)));
        if (!table.hints.isOfStock() && !table.table.isTyped()) {
            suspect(
                    table,
                    "named as screws or the like, and still cut",
                    words -> words.has(Concept.FASTENER) && !words.has(Concept.PART, Concept.SHAPE));
        }
        weights = table.hints.isOfStock() ? table.weight() : null;
        if (StockAmounts.isYard(table)) {
            suspectCoils(table);
        }
        Optional<ColumnProfile> side = RoleChooser.secondSide(table);
        if (side.filter(width -> width.is(Kind.WIDTH) && width.largest() > Description.THICKEST)
                .isPresent()) {
            suspects.add(new Suspect(
                    "as wide as sheet goods (2D), and cut to length as if they were strips",
                    List.of(side.get()),
                    cell -> side.get().valueOf(cell) > Description.THICKEST,
                    new ArrayList<>()));
        } else if (side.isPresent()) {
            suspect(table, SHEETS, words -> words.has(Concept.SHEET_MATERIAL));
        } else if (!table.hints.isOfStock() && !table.length().is(Kind.WIDTH)) {
            // Among bars, that is; a list of nothing else is one of strips.
            Predicate<Cell> sheet =
                    cell -> cell.whole() < 0 && Phrase.of(cell.text()).has(Concept.SHEET_MATERIAL, Concept.PLATE);
            suspects.add(new Suspect(
                    SHEETS,
                    table.where(column ->
                            table.has(column, Role.MATERIAL) && column.share(sheet) > 0 && column.share(sheet) < 1),
                    sheet,
                    new ArrayList<>()));
        }
        suspects.removeIf(suspect -> suspect.columns.isEmpty());
    }

    /** Anything under "Reserved for" or "Hold" speaks against a coil, and so does a state that is not known to be free. */
    private void suspectCoils(Assignment table) {
        Predicate<Cell> marked = cell -> !cell.isEmptyOrDash()
                && cell.whole() != 0
                && cell.truth().orElse(true)
                && note(cell) != Note.HELD
                && !Phrase.of(cell.text()).isOnly(Concept.FREE);
        for (ColumnProfile column :
                table.where(any -> !table.has(any, Role.INCLUDE) && !table.has(any, Role.MATERIAL))) {
            if (column.says(Concept.RESERVED, Concept.CANCELLED)
                    || (column.says(Concept.STATUS) && column.keys().size() > 1)) {
                suspects.add(new Suspect(
                        column + " may hold it back, but it is used", List.of(column), marked, new ArrayList<>()));
            }
        }
    }

    /** Only the columns whose sample has such words are watched, which spares a long list the rest. */
    private void suspect(Assignment table, String statement, Predicate<Phrase> says) {
        Predicate<Cell> test = cell -> cell.whole() < 0 && says.test(Phrase.of(cell.text()));
        suspects.add(new Suspect(
                statement,
                table.where(column -> !column.is(Kind.NOTE) && !column.isNumeric() && column.share(test) > 0),
                test,
                new ArrayList<>()));
    }

    /** Whether the row is taken back, or may be. If so, it is accounted for. */
    boolean withdraws(Row row) {
        for (ColumnProfile column : switches) {
            if (column.of(row).text().equals("0")
                    || Vocabulary.is(column.of(row).text(), Concept.NO)) {
                account.leaveOut(row, column + " says no");
                account.setAside(row);
                return true;
            }
        }
        if (weights != null && weights.of(row).matches("0+([.,]0+)?( ?\\p{L}+)?")) {
            account.leaveOut(row, "its weight is 0", false);
            account.setAside(row);
            return true;
        }
        for (ColumnProfile column : notes) {
            Note note = note(column.of(row));
            if (note == Note.CANCELLED) {
                account.problem(Doubt.aboutRow(
                        account.hints(), row, account.hints().isOfStock() ? "not to be used" : "cancelled"));
                return true;
            } else if (note != Note.OTHER) {
                List<Row> rows = rows(note);
                if (rows.isEmpty() || !rows.get(rows.size() - 1).equals(row)) {
                    rows.add(row);
                }
            }
        }
        for (Suspect suspect : suspects) {
            for (ColumnProfile column : suspect.columns) {
                if (suspect.test.test(column.of(row))) {
                    suspect.rows.add(row);
                    break;
                }
            }
        }
        return false;
    }

    /** Says which rows are cut in spite of their words, once all are read. */
    void finish() {
        boolean ofStock = account.hints().isOfStock();
        List<Row> askingMore = rows(Note.MORE);
        if (!askingMore.isEmpty() && !ofStock) {
            account.assume(new Assumption(
                    account.hints(),
                    Row.name(askingMore) + ": a note speaks of more pieces, which are not added to the quantity",
                    Setting.KEEP_ROWS,
                    Row.references(askingMore)));
        }
        warn(rows(Note.DONE), "marked as done, and still cut");
        warn(rows(Note.HELD), "a note may hold it back, but it is " + (ofStock ? "used" : "cut"));
        suspects.forEach(suspect -> warn(suspect.rows, suspect.statement));
    }

    private List<Row> rows(Note note) {
        return noted.computeIfAbsent(note, any -> new ArrayList<>());
    }

    private void warn(List<Row> rows, String statement) {
        if (!rows.isEmpty()) {
            account.assume(new Assumption(
                            account.hints(), Row.name(rows) + ": " + statement, Setting.KEEP_ROWS, Row.references(rows))
                    .or(rows.size() == 1 ? "leave it out" : "leave them out", Setting.SKIP_ROWS, Row.references(rows)));
        }
    }

    private Note note(Cell cell) {
        return cell.isEmpty() || cell.whole() >= 0 ? Note.OTHER : known.computeIfAbsent(cell.text(), this::note);
    }

    private Note note(String text) {
        if (Vocabulary.is(text, Concept.CANCELLED)) {
            return Note.CANCELLED;
        }
        Phrase words = Phrase.of(text);
        if (words.startsWith(Concept.CANCELLED)
                || (account.hints().isOfStock() && words.startsWith(Concept.RESERVED))) {
            return Note.HELD;
        }
        return Vocabulary.is(text, Concept.DONE) ? Note.DONE : asksForMore(text, words) ? Note.MORE : Note.OTHER;
    }

    /** "cut 2 extra" and "x2", but not "add 20 mm". */
    private static boolean asksForMore(String note, Phrase words) {
        return FACTOR.matcher(note).matches()
                || (words.has(Concept.MORE)
                        && words.any(
                                term -> term.is(Concept.NUMERAL) || term.word().matches("\\d\\d?"))
                        && !words.any(term -> Unit.among(term.meanings()).isPresent() || term.is(Concept.FEATURE)));
    }
}
