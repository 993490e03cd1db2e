package org.nanlcp.store;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.nanlcp.io.internal.history.Spoil;
import org.nanlcp.store.BarTable.Bundle;

/**
 * Keeps one plan's bars and the rack in step, within one transaction. At its end this holds: no remnant is reserved more
 * often than it is there; a done bar's remnant is off the rack, and its offcut was put on once.
 */
final class Bookings {
    final BarTable bars;

    private final RemnantTable rack;
    private final PlanTable plans;
    private final long plan;
    private long turn;

    Bookings(Sql sql, long plan) {
        this.plan = plan;
        bars = new BarTable(sql, plan);
        rack = new RemnantTable(sql);
        plans = new PlanTable(sql);
        turn = bars.lastTurn();
    }

    /** Adds an open bundle, with its remnant reserved. A remnant that the rack has never had comes with the plan. */
    BarTable.Row add(Bundle bundle) {
        Remnant wanted = bundle.takes();
        Long key = wanted == null ? null : claim(wanted, true).orElseThrow(() -> taken(bundle, wanted));
        return put(new BarTable.Row(bundle, key, null, 0));
    }

    /** Adds a bundle that was cut before the store heard of it. Its remnant goes if it is still there. */
    void addCut(Bundle bundle, boolean offcutIsLeft) {
        Long key = bundle.takes() == null ? null : claim(bundle.takes(), false).orElse(null);
        book(new BarTable.Row(bundle, key, null, 0), offcutIsLeft);
    }

    /** Reserves a remnant again for a bundle that has lost its own, if there is one. */
    BarTable.Row mend(BarTable.Row row, boolean mayBring) {
        Remnant wanted = row.bundle().takes();
        return wanted == null || !row.isLacking()
                ? row
                : put(new BarTable.Row(row.bundle(), claim(wanted, mayBring).orElse(null), row.offcut(), 0));
    }

    void release(BarTable.Row row) {
        put(new BarTable.Row(row.bundle(), null, row.offcut(), 0));
    }

    /** Marks a bundle as cut, or sets anew what is spoiled of one that is. What a re-plan has already, stays. */
    void finish(BarTable.Row row, List<Spoil> spoiled) {
        Bundle bundle = row.bundle();
        List<Spoil> before = bars.spoiled(bundle);
        boolean kept = before.stream().noneMatch(Spoil::isOffcut);
        boolean keeps = spoiled.stream().noneMatch(Spoil::isOffcut);
        if (!row.isDone()) {
            BarTable.Row supplied = mend(row, false);
            if (supplied.isLacking()) {
                throw taken(bundle, Objects.requireNonNull(bundle.takes()));
            }
            book(supplied, keeps);
        } else if (kept != keeps && bundle.settled()) {
            throw StoreException.conflict(
                    "the offcut of " + bundle.name() + " was booked before the last re-plan; correct it on the rack");
        } else if (kept && !keeps) {
            takeOffcutBack(row);
        } else if (!kept && keeps) {
            put(new BarTable.Row(bundle, row.remnant(), putOffcut(row), row.turn()));
        }
        before.stream().filter(spoil -> !spoil.planned()).forEach(bars::remove);
        spoiled.stream()
                .filter(spoil -> !before.contains(new Spoil(spoil.bar(), spoil.piece(), true)))
                .forEach(bars::put);
    }

    /** Takes a done bundle back: its offcut goes, and its remnant is there again, reserved. */
    void reopen(BarTable.Row row) {
        Bundle bundle = row.bundle();
        if (bundle.settled()) {
            throw StoreException.conflict("the last re-plan counts on " + bundle.name()
                    + " as done. If the pieces are not there, mark them as spoiled");
        }
        List<Spoil> spoiled = bars.spoiled(bundle);
        if (spoiled.stream().noneMatch(Spoil::isOffcut)) {
            takeOffcutBack(row);
        }
        spoiled.forEach(bars::remove);
        Long key = row.remnant();
        // What is left of a row may have been corrected since, and is then no longer this remnant.
        if (key != null && bundle.takes() != null && !rack.get(key).remnant().isAsLongAs(bundle.takes())) {
            key = rack.add(bundle.takes(), null);
        } else if (key != null) {
            rack.recount(key, bundle.count());
        }
        put(new BarTable.Row(bundle, key, row.offcut(), 0));
    }

    /** Ends the change. Remnants that came with the plan go with it, as far as it no longer needs them. */
    PlanSummary end() {
        for (RemnantTable.Row row : rack.where("brought_by = ? AND quantity > 0", plan)) {
            if (row.reserved() < row.remnant().quantity()) {
                rack.recount(row.key(), row.reserved() - row.remnant().quantity());
            }
        }
        rack.sql()
                .change(
                        "DELETE FROM remnant WHERE brought_by = ? AND quantity = 0 AND NOT EXISTS (SELECT 1 FROM bar WHERE remnant = remnant.key)"
                                + " AND key NOT IN (SELECT remnant FROM stray WHERE remnant IS NOT NULL)",
                        plan);
        return plans.touch(plan);
    }

    private void book(BarTable.Row row, boolean keepsOffcut) {
        if (row.remnant() != null) {
            rack.recount(row.remnant(), -row.bundle().count());
        }
        put(new BarTable.Row(row.bundle(), row.remnant(), keepsOffcut ? putOffcut(row) : row.offcut(), ++turn));
    }

    /** A rack file on which the plan was booked may have brought the offcut already. */
    private @Nullable Long putOffcut(BarTable.Row row) {
        Remnant offcut = row.bundle().leaves();
        if (offcut == null) {
            return null;
        }
        if (row.offcut() != null) {
            rack.recount(row.offcut(), offcut.quantity());
            return row.offcut();
        }
        return rack.matching(offcut).stream()
                .findFirst()
                .map(RemnantTable.Row::key)
                .orElseGet(() -> rack.add(offcut, null));
    }

    private void takeOffcutBack(BarTable.Row row) {
        if (row.offcut() == null) {
            return;
        }
        RemnantTable.Row offcut = rack.get(row.offcut());
        if (offcut.remnant().quantity() - offcut.reserved() < row.bundle().count()) {
            throw StoreException.conflict("the offcut of " + row.bundle().name() + ", "
                    + offcut.remnant().inWords() + ", " + fate(List.of(offcut)) + ", so that cannot be taken back");
        }
        rack.recount(offcut.key(), -row.bundle().count());
    }

    private Optional<Long> claim(Remnant wanted, boolean mayBring) {
        List<RemnantTable.Row> rows = rack.matching(wanted);
        Optional<Long> free = rows.stream()
                .filter(row -> row.free() >= wanted.quantity())
                .map(RemnantTable.Row::key)
                .findFirst();
        boolean isOwn = Stream.concat(rows.stream(), namesakes(wanted).stream())
                .allMatch(row -> Objects.equals(row.broughtBy(), plan));
        return free.or(() -> mayBring && isOwn ? Optional.of(rack.add(wanted, plan)) : Optional.empty());
    }

    /** Those on the rack with its id and material. If their length differs, the plan is mistaken about one of them. */
    private List<RemnantTable.Row> namesakes(Remnant wanted) {
        return rack.where("id = ? AND quantity > 0 AND brought_by IS NULL", wanted.id()).stream()
                .filter(row -> row.remnant().serves(wanted.material()))
                .toList();
    }

    private StoreException taken(Bundle bundle, Remnant wanted) {
        List<RemnantTable.Row> rows = rack.matching(wanted);
        String fate = namesakes(wanted).stream()
                .filter(other -> rows.isEmpty())
                .findFirst()
                .map(other -> "is " + other.remnant().lengthText() + " long on the rack")
                .orElseGet(() -> fate(rows));
        return StoreException.conflict("the remnant for " + bundle.name() + ", " + wanted.inWords() + ", " + fate
                + "; plan again with the saved rack, or correct that");
    }

    private String fate(List<RemnantTable.Row> rows) {
        return rows.stream()
                .flatMap(row -> plans.holding(row.key()).stream())
                .findFirst()
                .map(holder -> "is reserved for " + holder.inWords())
                .orElse(
                        rows.stream()
                                        .anyMatch(row -> row.remnant().held()
                                                && row.remnant().quantity() > 0)
                                ? "is held back"
                                : "is no longer on the rack");
    }

    private BarTable.Row put(BarTable.Row row) {
        bars.put(row);
        if (row.bundle().takes() != null) {
            rack.touch();
        }
        return row;
    }
}
