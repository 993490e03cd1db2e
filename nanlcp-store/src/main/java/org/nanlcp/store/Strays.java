package org.nanlcp.store;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.nanlcp.store.BarTable.Bundle;

/**
 * The bars that the saw has cut although a new version had thrown them out, as when a tablet was offline. The rack must say
 * what is on the shelves, so they are booked at once. Their pieces are planned again by now, and are the office's to cancel.
 */
record Strays(Sql sql, long plan) {
    private record Row(@Nullable Long remnant, @Nullable Long offcut) {}

    /** The first numbers of those that the office has yet to deal with. */
    List<Long> open() {
        return sql.all(row -> row.getLong(1), "SELECT first FROM stray WHERE plan = ? AND open ORDER BY first", plan);
    }

    /** Says whether that is news. A bar that had reserved its remnant in the meantime loses it. */
    boolean book(Bundle bundle, boolean keepsOffcut) {
        if (find(bundle).isPresent()) {
            return false;
        }
        RemnantTable rack = new RemnantTable(sql);
        Optional<RemnantTable.Row> taken = Stream.ofNullable(bundle.takes())
                .flatMap(wanted -> rack.matching(wanted).stream())
                .filter(row -> row.remnant().quantity() >= bundle.count())
                .max(Comparator.comparingLong(RemnantTable.Row::free));
        taken.ifPresent(row -> recount(row.key(), -bundle.count()));
        Long offcut = bundle.leaves() == null || !keepsOffcut ? null : rack.add(bundle.leaves(), null);
        sql.change(
                "INSERT INTO stray VALUES (?, ?, ?, ?, 1)",
                plan,
                bundle.first(),
                taken.map(RemnantTable.Row::key).orElse(null),
                offcut);
        return true;
    }

    /** Says whether there was anything to take back. */
    boolean takeBack(Bundle bundle) {
        Row row = find(bundle).orElse(null);
        if (row == null) {
            return false;
        }
        if (row.offcut != null) {
            if (new RemnantTable(sql).get(row.offcut).free() < bundle.count()) {
                throw StoreException.conflict(
                        "the offcut of " + bundle.name() + " is in use, so that cannot be taken back");
            }
            recount(row.offcut, -bundle.count());
        }
        if (row.remnant != null) {
            recount(row.remnant, bundle.count());
        }
        sql.change("DELETE FROM stray WHERE plan = ? AND first = ?", plan, bundle.first());
        return true;
    }

    void close(long first) {
        sql.change("UPDATE stray SET open = 0 WHERE plan = ? AND first = ?", plan, first);
    }

    private Optional<Row> find(Bundle bundle) {
        return sql.first(
                row -> new Row(Sql.keyOrNull(row, "remnant"), Sql.keyOrNull(row, "offcut")),
                "SELECT * FROM stray WHERE plan = ? AND first = ?",
                plan,
                bundle.first());
    }

    private void recount(long key, long more) {
        RemnantTable.Row row = new RemnantTable(sql).get(key);
        Correction correction = new Correction(sql);
        correction.change(row, row.remnant().counted(row.remnant().quantity() + more));
        correction.apply(true);
    }
}
