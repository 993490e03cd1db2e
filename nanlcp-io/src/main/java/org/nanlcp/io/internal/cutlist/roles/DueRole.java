package org.nanlcp.io.internal.cutlist.roles;

import java.util.List;
import java.util.Set;
import org.nanlcp.io.internal.cutlist.table.ColumnProfile;
import org.nanlcp.io.internal.number.WrittenDate;
import org.nanlcp.io.internal.options.Setting;
import org.nanlcp.io.internal.source.Account;
import org.nanlcp.io.internal.source.Assumption;
import org.nanlcp.io.internal.source.Role;
import org.nanlcp.io.internal.words.Concept;
import org.nanlcp.io.internal.words.Phrase;

/** Finds an order's column of due dates by its heading. It comes last, and takes no other role away. */
final class DueRole {
    private DueRole() {}

    static Assignment assign(Assignment table, Account account) {
        if (table.hints.isOfStock() || !table.isOpen(Role.DUE)) {
            return table;
        }
        List<ColumnProfile> named = table.where(column -> isNamed(column.heading.words())
                && Set.of(Role.LABEL).containsAll(table.rolesOf(column))
                && column.filled.stream()
                        .anyMatch(cell -> cell.day() != null
                                || WrittenDate.read(cell.shown()).isPresent()));
        if (named.size() > 1) {
            account.assume(new Assumption(
                            table.hints,
                            named.get(0) + " is read as the due date",
                            Setting.ROLE,
                            Assignment.giving(named.get(0), Role.DUE))
                    .or("take " + named.get(1), Setting.ROLE, Assignment.giving(named.get(1), Role.DUE)));
        }
        return table.with(Role.DUE, named.isEmpty() ? null : named.get(0));
    }

    /** "Due", "Delivery date" and "Date required", but not "Order date" or "Amount due". */
    private static boolean isNamed(Phrase words) {
        return (words.has(Concept.DUE) || (words.has(Concept.DATE) && words.has(Concept.REQUIRED)))
                && !words.has(Concept.AMOUNT, Concept.PRICE, Concept.QUANTITY, Concept.NUMBER);
    }
}
