package org.nanlcp.io.internal.cutlist;

import java.util.List;
import java.util.Set;
import org.nanlcp.io.internal.cutlist.Heading.Kind;
import org.nanlcp.io.internal.options.Setting;
import org.nanlcp.io.internal.source.Account;
import org.nanlcp.io.internal.source.Doubt;
import org.nanlcp.io.internal.source.Row;
import org.nanlcp.io.internal.words.Concept;
import org.nanlcp.io.internal.words.Vocabulary;

/** Heeds the columns that take a row back: "Enabled: false" leaves it out, and a note "cancelled" is a doubt. */
final class Statuses {
    private final Account account;
    private final List<ListColumn> switches;
    private final List<ListColumn> notes;

    Statuses(Columns columns) {
        account = columns.account;
        switches = columns.where(column -> column.heading.words().isOnly(Concept.INCLUDE));
        notes = columns.where(column -> column.is(Kind.NOTE) && !column.isNumeric());
    }

    /** Whether the row is taken back, or may be. If so, it is accounted for. */
    boolean withdraws(Row row) {
        for (ListColumn column : switches) {
            if (column.of(row).text().equals("0")
                    || Vocabulary.is(column.of(row).text(), Concept.NO)) {
                account.leaveOut(row, column + " says no");
                account.setAside(row);
                return true;
            }
        }
        for (ListColumn column : notes) {
            Set<Concept> meanings = Vocabulary.of(column.of(row).text());
            if (meanings.contains(Concept.CANCELLED)) {
                account.problem(Doubt.aboutRow(account.hints(), row, "cancelled"));
                return true;
            }
            if (meanings.contains(Concept.DONE)) {
                account.warn(
                        column + " marks some rows as done, and they are still cut; leave rows out with ",
                        Setting.SKIP_ROWS.mention());
            }
        }
        return false;
    }
}
