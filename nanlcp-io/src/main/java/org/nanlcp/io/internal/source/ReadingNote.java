package org.nanlcp.io.internal.source;

import java.util.List;
import java.util.StringJoiner;
import java.util.function.Predicate;

/** An account in one line, for a plan's summary. */
public final class ReadingNote {
    private ReadingNote() {}

    public static String of(Account account) {
        StringJoiner parts = new StringJoiner("; ", account.file() + ": ", "");
        account.facts().forEach(parts::add);
        for (Role role : Role.values()) {
            List<String> columns = names(account, column -> column.roles().contains(role));
            if (!columns.isEmpty()) {
                parts.add(role.words() + " in " + String.join(", ", columns));
            }
        }
        List<String> unused = names(account, column -> column.roles().isEmpty());
        if (!unused.isEmpty()) {
            parts.add("not used: " + String.join(", ", unused));
        }
        List<Row> rows = account.leftOut().stream().map(Account.LeftOut::row).toList();
        if (!rows.isEmpty()) {
            parts.add("no piece in " + Account.name(rows));
        }
        return parts.toString();
    }

    private static List<String> names(Account account, Predicate<Account.Column> test) {
        return account.columns().stream()
                .filter(test)
                .map(column ->
                        "column " + column.number() + (column.heading().isEmpty() ? "" : " (" + column.heading() + ")"))
                .distinct()
                .toList();
    }
}
