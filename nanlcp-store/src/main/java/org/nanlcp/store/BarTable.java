package org.nanlcp.store;

import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.nanlcp.api.Bars;
import org.nanlcp.io.internal.history.Spoil;
import org.nanlcp.io.internal.view.PlanView;

/** The bars of one plan and their spoiled pieces, within one transaction. It knows no rules; {@link Bookings} has those. */
record BarTable(Sql sql, long plan) {
    /**
     * A bar, or a bundle of bars that are cut together.
     *
     * @param pieces those on each bar
     * @param mark it differs if the bar is cut otherwise
     * @param takes its stock, if that is a remnant
     * @param leaves its offcut
     * @param settled whether a re-plan has moved it to the history
     */
    record Bundle(
            long first,
            long count,
            long pieces,
            String mark,
            @Nullable Remnant takes,
            @Nullable Remnant leaves,
            boolean settled) {
        Bars bars() {
            return Bars.of(first, first + count - 1);
        }

        /** Such as "bar 7". */
        String name() {
            return PlanView.inWords(bars());
        }

        boolean isCutLike(@Nullable Bundle other) {
            return other != null && count == other.count && mark.equals(other.mark);
        }
    }

    /**
     * A bundle, and how it stands on the rack.
     *
     * @param remnant the row that it has reserved or has taken
     * @param offcut the row to which its offcut went, if it was ever done
     * @param turn 0 while it is open; later ones are done later
     */
    record Row(
            Bundle bundle, @Nullable Long remnant, @Nullable Long offcut, long turn) {
        boolean isDone() {
            return turn > 0;
        }

        /** Whether it is still to be cut from a remnant that it has lost. */
        boolean isLacking() {
            return !isDone() && bundle.takes != null && remnant == null;
        }
    }

    List<Row> all() {
        return sql.all(BarTable::row, "SELECT * FROM bar WHERE plan = ? ORDER BY first", plan);
    }

    /** The open ones that take a remnant. */
    List<Row> onRemnants() {
        return sql.all(
                BarTable::row,
                "SELECT * FROM bar WHERE plan = ? AND done = 0 AND takes IS NOT NULL ORDER BY first",
                plan);
    }

    Optional<Row> find(long bar) {
        return sql.first(
                        BarTable::row,
                        "SELECT * FROM bar WHERE plan = ? AND first <= ? ORDER BY first DESC LIMIT 1",
                        plan,
                        bar)
                .filter(row -> row.bundle.bars().contains(bar));
    }

    Bars done() {
        return Bars.of(sql.all(
                row -> new Bars.Range(row.getLong(1), row.getLong(2)),
                "SELECT first, first + count - 1 FROM bar WHERE plan = ? AND done > 0",
                plan));
    }

    /** The open ones that came after the plan was first saved, and so after its labels were printed. */
    Bars added() {
        return Bars.of(sql.all(
                row -> new Bars.Range(row.getLong(1), row.getLong(2)),
                "SELECT first, first + count - 1 FROM bar WHERE plan = ?1 AND done = 0 AND first > (SELECT first_last_bar FROM plan WHERE key = ?1)",
                plan));
    }

    Bars lacking() {
        return onRemnants().stream()
                .filter(Row::isLacking)
                .map(row -> row.bundle.bars())
                .reduce(Bars.NONE, Bars::plus);
    }

    Optional<Long> doneLast() {
        return sql.first(
                row -> row.getLong(1),
                "SELECT first FROM bar WHERE plan = ? AND done > 0 ORDER BY done DESC LIMIT 1",
                plan);
    }

    long lastTurn() {
        return sql.number("SELECT max(done) FROM bar WHERE plan = ?", plan);
    }

    void put(Row row) {
        Bundle bundle = row.bundle;
        sql.change(
                "INSERT OR REPLACE INTO bar VALUES (?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?)",
                plan,
                bundle.first,
                bundle.count,
                bundle.pieces,
                bundle.mark,
                JsonText.of(bundle.takes),
                JsonText.of(bundle.leaves),
                row.remnant,
                row.offcut,
                row.turn,
                bundle.settled);
    }

    void remove(Row row) {
        sql.change("DELETE FROM bar WHERE plan = ? AND first = ?", plan, row.bundle.first);
    }

    List<Spoil> spoiled() {
        return spoiled(1, Long.MAX_VALUE);
    }

    List<Spoil> spoiled(Bundle bundle) {
        return spoiled(bundle.first, bundle.bars().last());
    }

    private List<Spoil> spoiled(long first, long last) {
        return sql.all(
                row -> new Spoil(row.getLong("bar"), row.getLong("piece"), row.getBoolean("planned")),
                "SELECT * FROM spoil WHERE plan = ? AND bar BETWEEN ? AND ? ORDER BY bar, piece",
                plan,
                first,
                last);
    }

    void put(Spoil spoil) {
        sql.change(
                "INSERT OR REPLACE INTO spoil VALUES (?, ?, ?, ?)", plan, spoil.bar(), spoil.piece(), spoil.planned());
    }

    void remove(Spoil spoil) {
        sql.change("DELETE FROM spoil WHERE plan = ? AND bar = ? AND piece = ?", plan, spoil.bar(), spoil.piece());
    }

    private static Row row(ResultSet row) throws SQLException {
        Bundle bundle = new Bundle(
                row.getLong("first"),
                row.getLong("count"),
                row.getLong("pieces"),
                row.getString("mark"),
                JsonText.remnant(row.getString("takes")),
                JsonText.remnant(row.getString("leaves")),
                row.getBoolean("settled"));
        return new Row(bundle, Sql.keyOrNull(row, "remnant"), Sql.keyOrNull(row, "offcut"), row.getLong("done"));
    }
}
