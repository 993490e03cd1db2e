package org.nanlcp.store;

import java.math.BigDecimal;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.nanlcp.api.Plan;
import org.nanlcp.io.internal.history.PlanId;
import org.nanlcp.io.internal.view.Label;
import org.nanlcp.io.internal.words.Text;

/** The plans and their versions, within one transaction. */
record PlanTable(Sql sql) {
    /** A plan, with the key by which other tables know it. */
    record Row(long key, PlanSummary summary) {}

    /** The id may be that of any of its versions. */
    Optional<Row> find(String id) {
        return where("id = ?", new PlanId(id).series()).stream().findFirst();
    }

    /** One that is not deleted. */
    Row get(String id) {
        Row row = evenIfDeleted(id);
        if (row.summary.deleted()) {
            throw StoreException.unknown(
                    "the plan " + Text.quoted(row.summary.name()) + " is deleted; it can be restored");
        }
        return row;
    }

    Row evenIfDeleted(String id) {
        return find(id).orElseThrow(() -> StoreException.unknown("there is no such plan"));
    }

    Plans.Listing found(Search search, Plans.Shown shown) {
        String words = "(SELECT words FROM plan_words WHERE plan_words.plan = plan.key)";
        String condition = switch (shown) {
                    case ALL -> "NOT deleted";
                    case OPEN -> "NOT deleted AND (done < bars OR spoiled > 0)";
                    case DELETED -> "deleted";
                }
                + search.condition(words);
        Object[] terms = search.terms().toArray();
        return new Plans.Listing(
                sql.number("SELECT count(*) FROM plan WHERE " + condition, terms),
                where(condition + " ORDER BY key DESC" + search.part(), terms).stream()
                        .map(Row::summary)
                        .toList());
    }

    /** Those whose labels have this name of a job: the unfinished ones first, and then the newest. */
    List<Row> ofJob(String name, int most) {
        return where("job = ? AND NOT deleted ORDER BY done = bars, key DESC LIMIT ?", name, most);
    }

    /** Those of which a bar is done, the last changed first. */
    List<Row> begun(int most) {
        return where("done > 0 ORDER BY changed DESC, key DESC LIMIT ?", most);
    }

    /** The plans whose open bars reserve a remnant. */
    List<Rack.Holder> holding(long remnant) {
        return sql.all(
                row -> new Rack.Holder(
                        row.getString("id"), row.getString("name"), row.getLong("first"), row.getLong("bars")),
                "SELECT id, name, min(first) AS first, total(count) AS bars FROM bar JOIN plan ON plan.key = bar.plan"
                        + " WHERE remnant = ? AND bar.done = 0 GROUP BY plan.key",
                remnant);
    }

    long add(String id, String name) {
        return sql.number(
                "INSERT INTO plan (id, name, saved, changed) VALUES (?, ?, ?, ?) RETURNING key",
                id,
                name,
                now(),
                now());
    }

    /** Makes a document the plan's newest version. */
    void addVersion(long key, PlanVersion document, byte[] packed) {
        Plan plan = document.plan;
        sql.change("INSERT INTO version VALUES (?, ?, ?)", key, document.id().version(), packed);
        sql.change(
                "UPDATE plan SET job = ?, file_id = ?, status = ?, cost = ?, cost_text = ?,"
                        + " first_last_bar = ifnull(first_last_bar, ?) WHERE key = ?",
                Label.inCode(plan.job().name()),
                document.id().text(),
                plan.status().name().toLowerCase(Locale.ROOT),
                plan.cost(),
                document.costText(),
                document.lastBar(),
                key);
    }

    Optional<byte[]> packed(long key, int version) {
        return sql.first(
                row -> row.getBytes(1), "SELECT file FROM version WHERE plan = ? AND number = ?", key, version);
    }

    List<Integer> versions(long key) {
        return sql.all(row -> row.getInt(1), "SELECT number FROM version WHERE plan = ? ORDER BY number", key);
    }

    void name(long key, String name, PlanVersion newest) {
        sql.change("UPDATE plan SET name = ? WHERE key = ?", name, key);
        sql.change("INSERT OR REPLACE INTO plan_words VALUES (?, ?)", key, Text.fold(name) + "\n" + newest.words());
    }

    void setDeleted(long key, boolean deleted) {
        sql.change("UPDATE plan SET deleted = ? WHERE key = ?", deleted, key);
    }

    /** Ends a change to a plan or its bars: it gets a new revision, and is counted again. */
    PlanSummary touch(long key) {
        sql.change("""
                UPDATE plan SET revision = revision + 1, changed = ?2,
                  (bars, done, lacking) = (
                    SELECT total(count), total(count * (bar.done > 0)),
                      total(count * (bar.done = 0 AND takes IS NOT NULL AND remnant IS NULL))
                    FROM bar WHERE bar.plan = ?1),
                  spoiled = (SELECT count(*) FROM spoil WHERE spoil.plan = ?1 AND piece > 0 AND NOT planned),
                  strays = (SELECT count(*) FROM stray WHERE stray.plan = ?1 AND open)
                WHERE key = ?1""", key, now());
        return where("key = ?", key).get(0).summary;
    }

    private List<Row> where(String condition, Object... values) {
        return sql.all(PlanTable::row, "SELECT * FROM plan WHERE " + condition, values);
    }

    private static Row row(ResultSet row) throws SQLException {
        String fileId = row.getString("file_id");
        return new Row(
                row.getLong("key"),
                new PlanSummary(
                        row.getString("id"),
                        row.getString("name"),
                        fileId,
                        new PlanId(fileId).version(),
                        row.getLong("revision"),
                        row.getString("saved"),
                        row.getString("changed"),
                        row.getString("status"),
                        new BigDecimal(row.getString("cost")),
                        row.getString("cost_text"),
                        row.getLong("bars"),
                        row.getLong("done"),
                        row.getLong("lacking"),
                        row.getLong("spoiled"),
                        row.getLong("strays"),
                        row.getBoolean("deleted")));
    }

    private static String now() {
        return Instant.now().truncatedTo(ChronoUnit.SECONDS).toString();
    }
}
