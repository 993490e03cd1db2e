package org.nanlcp.io.internal.cutlist.rows;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.nanlcp.io.internal.cutlist.roles.Assignment;
import org.nanlcp.io.internal.cutlist.table.ColumnProfile;
import org.nanlcp.io.internal.cutlist.table.Heading.Kind;
import org.nanlcp.io.internal.options.Setting;
import org.nanlcp.io.internal.source.Account;
import org.nanlcp.io.internal.source.Assumption;
import org.nanlcp.io.internal.source.Doubt;
import org.nanlcp.io.internal.source.Role;
import org.nanlcp.io.internal.source.Row;
import org.nanlcp.io.internal.words.Concept;
import org.nanlcp.io.internal.words.Vocabulary;

/** Heeds the columns that take a row back: "Enabled: false" leaves it out, and a note "cancelled" is a doubt. */
final class Statuses {
    private final Account account;
    private final List<ColumnProfile> switches;
    private final List<ColumnProfile> notes;
    private final List<Row> done = new ArrayList<>();

    Statuses(Assignment table, Account account) {
        this.account = account;
        switches = table.all(Role.INCLUDE);
        notes = table.where(column -> column.is(Kind.NOTE) && !column.isNumeric());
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
        for (ColumnProfile column : notes) {
            Set<Concept> meanings = Vocabulary.of(column.of(row).text());
            if (meanings.contains(Concept.CANCELLED)) {
                account.problem(Doubt.aboutRow(account.hints(), row, "cancelled"));
                return true;
            }
            if (meanings.contains(Concept.DONE)) {
                done.add(row);
            }
        }
        return false;
    }

    /** Says which rows are marked as done, once all are read. */
    void finish() {
        if (!done.isEmpty()) {
            account.assume(new Assumption(
                            account.hints(),
                            Row.name(done) + ": marked as done, and still cut",
                            Setting.KEEP_ROWS,
                            Row.references(done))
                    .or("leave them out", Setting.SKIP_ROWS, Row.references(done)));
        }
    }
}
