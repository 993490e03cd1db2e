package org.nanlcp.store;

import java.math.BigDecimal;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.nanlcp.io.internal.number.Unit;

/** The rows of the rack, within one transaction. Every change counts as one of the rack. */
record RemnantTable(Sql sql) {
    private static final String SELECT = """
            SELECT *, (SELECT total(count) FROM bar WHERE bar.remnant = remnant.key AND done = 0) AS reserved
            FROM remnant WHERE\s""";

    /**
     * One row.
     *
     * @param reserved how many of it the open bars of saved plans count on
     * @param broughtBy the plan that came with it, if it was not on the rack before
     */
    record Row(
            long key,
            long revision,
            Remnant remnant,
            long reserved,
            @Nullable Long broughtBy) {
        /** How many a plan may still take. */
        long free() {
            return remnant.held() ? 0 : remnant.quantity() - reserved;
        }
    }

    long revision() {
        return sql.number("SELECT revision FROM rack");
    }

    void touch() {
        sql.change("UPDATE rack SET revision = revision + 1");
    }

    Optional<Row> find(long key) {
        return where("key = ?", key).stream().findFirst();
    }

    Row get(long key) {
        return find(key).orElseThrow(() -> StoreException.unknown("the rack has no such remnant"));
    }

    /** Those that are there, in the order in which they came. */
    List<Row> present() {
        return where("quantity > 0 ORDER BY key");
    }

    /** By material, and the longest first. */
    List<Row> found(Search search) {
        return where(
                "quantity > 0" + search.condition("words") + " ORDER BY material COLLATE NOCASE, size DESC, key"
                        + search.part(),
                search.terms().toArray());
    }

    long count(Search search) {
        return sql.number(
                "SELECT count(*) FROM remnant WHERE quantity > 0" + search.condition("words"),
                search.terms().toArray());
    }

    /**
     * The rows that may be what a plan calls for, the likeliest first. One with an id is known by that, even if it is gone.
     * With none, all its details must agree.
     */
    List<Row> matching(Remnant wanted) {
        Stream<Row> rows = wanted.id() != null
                ? where("id = ? ORDER BY key", wanted.id()).stream()
                : Stream.concat(Stream.of(Unit.values()), Stream.of((Unit) null))
                        .flatMap(unit -> where(
                                "quantity > 0 AND unit IS ? AND size = ? AND brought_by IS NULL ORDER BY key",
                                unit == null ? null : unit.symbol(),
                                wanted.lengthIn(unit).doubleValue())
                                .stream())
                        .filter(row -> row.remnant.hasDetailsOf(wanted));
        List<Row> asLong = rows.filter(row -> row.remnant.isAsLongAs(wanted)).toList();
        // The reader knows more ways to spell a material, so an id and a length that agree are enough.
        boolean anyMaterial =
                wanted.id() != null && asLong.stream().noneMatch(row -> row.remnant.serves(wanted.material()));
        return asLong.stream()
                .filter(row -> anyMaterial || row.remnant.serves(wanted.material()))
                .sorted(Comparator.comparing((Row row) -> !row.remnant.hasDetailsOf(wanted))
                        .thenComparing(row -> row.remnant.material() == null))
                .toList();
    }

    /** The unit of the newest row that has one. */
    Optional<String> unit() {
        return sql.first(
                row -> row.getString(1),
                "SELECT unit FROM remnant WHERE quantity > 0 AND +unit IS NOT NULL ORDER BY key DESC LIMIT 1");
    }

    /** A rack never mixes lengths that have a unit with some that have none: those without take the others'. */
    long add(Remnant given, @Nullable Long broughtBy) {
        long key = sql.number(
                "INSERT INTO remnant (revision, id, length, size, quantity, held, details, words, brought_by)"
                        + " VALUES (0, '', '', 0, 0, 0, '', '', ?) RETURNING key",
                broughtBy);
        put(key, given);
        return key;
    }

    void put(long key, Remnant given) {
        Remnant named = given.id() == null ? given.called("N" + key, given.label(), given.details()) : given;
        Remnant row = named.unit() == null && hasUnits() ? named.takenAs(unit().orElse(null)) : named;
        sql.change(
                """
                UPDATE remnant SET revision = revision + 1, id = ?, length = ?, unit = ?, size = ?, quantity = ?, material = ?,
                label = ?, cost = ?, trim_start = ?, trim_end = ?, held = ?, details = ?, words = ? WHERE key = ?""",
                row.id(),
                row.length(),
                row.unit(),
                row.length().doubleValue(),
                row.quantity(),
                row.material(),
                row.label(),
                row.cost(),
                row.trimStart(),
                row.trimEnd(),
                row.held(),
                JsonText.of(row.details()),
                row.words(),
                key);
        if (row.unit() != null && row.quantity() > 0) {
            sql.change(
                    "UPDATE remnant SET unit = ?, revision = revision + 1 WHERE quantity > 0 AND unit IS NULL",
                    row.unit());
        }
        touch();
    }

    /** Adds some to a row, or takes them off. */
    void recount(long key, long more) {
        Remnant before = get(key).remnant;
        put(key, before.counted(before.quantity() + more));
    }

    boolean hasMaterials() {
        return sql.number("SELECT 1 FROM remnant WHERE quantity > 0 AND material IS NOT NULL LIMIT 1") > 0;
    }

    long withoutUnit() {
        return sql.number("SELECT count(*) FROM remnant WHERE quantity > 0 AND unit IS NULL");
    }

    private boolean hasUnits() {
        return sql.number("SELECT 1 FROM remnant WHERE quantity > 0 AND unit > '' LIMIT 1") > 0;
    }

    List<Row> where(String condition, @Nullable Object... values) {
        return sql.all(RemnantTable::row, SELECT + condition, values);
    }

    private static Row row(ResultSet row) throws SQLException {
        Remnant remnant = new Remnant(
                row.getString("id"),
                new BigDecimal(row.getString("length")),
                row.getString("unit"),
                row.getLong("quantity"),
                row.getString("material"),
                row.getString("label"),
                decimal(row.getString("cost")),
                decimal(row.getString("trim_start")),
                decimal(row.getString("trim_end")),
                row.getBoolean("held"),
                JsonText.details(row.getString("details")));
        return new Row(
                row.getLong("key"),
                row.getLong("revision"),
                remnant,
                row.getLong("reserved"),
                Sql.keyOrNull(row, "brought_by"));
    }

    private static @Nullable BigDecimal decimal(@Nullable String text) {
        return text == null ? null : new BigDecimal(text);
    }
}
