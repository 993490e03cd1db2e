package org.nanlcp.io.internal.cutlist.roles;

import java.util.Collections;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.nanlcp.io.internal.cutlist.table.ColumnProfile;
import org.nanlcp.io.internal.cutlist.table.Heading.Kind;
import org.nanlcp.io.internal.cutlist.table.ListTable;
import org.nanlcp.io.internal.number.Length;
import org.nanlcp.io.internal.options.Setting;
import org.nanlcp.io.internal.source.Assumption;
import org.nanlcp.io.internal.source.Hints;
import org.nanlcp.io.internal.source.Role;
import org.nanlcp.io.internal.source.Row;
import org.nanlcp.io.internal.words.Text;

/** The columns of one table, and their roles. It is immutable, so that many can be weighed side by side. */
public final class Assignment {
    public final ListTable table;
    public final List<ColumnProfile> columns;
    public final Hints hints;
    public final StockFacts stock;

    private final GivenRoles given;
    private final Map<Integer, Set<Role>> roles;
    /** The first column with each role, since every row of a long list asks. */
    private final Map<Role, ColumnProfile> firsts = new EnumMap<>(Role.class);

    /** The roles that the user gave, and no others yet. */
    public Assignment(ListTable table, GivenRoles given, StockFacts stock, Hints hints) {
        this(table, given, stock, hints, given.roles);
    }

    private Assignment(
            ListTable table, GivenRoles given, StockFacts stock, Hints hints, Map<Integer, Set<Role>> roles) {
        this.table = table;
        this.given = given;
        this.stock = stock;
        this.hints = hints;
        this.roles = roles;
        columns = table.columns(hints);
        columns.forEach(column -> rolesOf(column).forEach(role -> firsts.putIfAbsent(role, column)));
    }

    /** The same with one more role; unchanged if there is no column. */
    Assignment with(Role role, @Nullable ColumnProfile column) {
        if (column == null) {
            return this;
        }
        Set<Role> own = EnumSet.of(role);
        own.addAll(rolesOf(column));
        Map<Integer, Set<Role>> more = new HashMap<>(roles);
        more.put(column.index, own);
        return new Assignment(table, given, stock, hints, more);
    }

    public Set<Role> rolesOf(ColumnProfile column) {
        return roles.getOrDefault(column.index, Set.of());
    }

    public boolean has(ColumnProfile column, Role role) {
        return rolesOf(column).contains(role);
    }

    /** The columns with any of these roles, from the left. */
    public List<ColumnProfile> all(Role... any) {
        return where(column -> !Collections.disjoint(rolesOf(column), List.of(any)));
    }

    public @Nullable ColumnProfile one(Role role) {
        return firsts.get(role);
    }

    /** The column of weights or run lengths. */
    public @Nullable ColumnProfile amount() {
        return firsts.getOrDefault(Role.WEIGHT, firsts.get(Role.RUN_LENGTH));
    }

    /** A stock list's column of weights, of one stock or of a whole row. */
    public @Nullable ColumnProfile weight() {
        return firsts.getOrDefault(Role.WEIGHT, firsts.get(Role.TOTAL_WEIGHT));
    }

    public ColumnProfile length() {
        return Objects.requireNonNull(one(Role.LENGTH));
    }

    /** The column in which most rows of an order say how much, or those of a stock list how many; null if none does. */
    public @Nullable ColumnProfile quantity() {
        ColumnProfile amount = amount();
        return amount == null || hints.isOfStock() || has(amount, Role.FALLBACK) ? one(Role.QUANTITY) : amount;
    }

    /** The same for one row, which may leave that column blank and fill one that stands in for it or is added to it. */
    public @Nullable ColumnProfile quantityIn(Row row) {
        ColumnProfile main = quantity();
        if (one(Role.PLUS) != null && (main == null || has(main, Role.QUANTITY))) {
            // A zero speaks for the row only if all the others are zero too.
            return all(Role.QUANTITY, Role.PLUS).stream()
                    .filter(part -> !part.of(row).isEmptyOrDash())
                    .min(Comparator.comparing(part -> part.of(row).whole() == 0))
                    .orElse(main);
        }
        if (main == null
                || hints.isOfStock()
                || amount() == null
                || !main.of(row).isEmptyOrDash()) {
            return main;
        }
        return all(Role.QUANTITY, Role.WEIGHT, Role.RUN_LENGTH).stream()
                .filter(other -> other != main && !other.of(row).isEmpty())
                .findFirst()
                .orElse(main);
    }

    /** The other columns in which a row has something to add to that one. */
    public List<ColumnProfile> addedIn(Row row) {
        return one(Role.PLUS) == null
                ? List.of()
                : all(Role.PLUS).stream()
                        .filter(part ->
                                !part.equals(quantityIn(row)) && !part.of(row).isEmptyOrDash())
                        .toList();
    }

    /** Whether the reader may still look for a column with this role. */
    boolean isOpen(Role role) {
        return !given.closed.contains(role) && (role.isShared() || one(role) == null);
    }

    /** Whether a mapping leaves it unused only because it has shown nothing so far. */
    boolean isWatched(ColumnProfile column) {
        return given.watched.contains(column.index);
    }

    /** Whether the user or a mapping said that this column has this role. */
    public boolean isGiven(ColumnProfile column, Role role) {
        return given.roles.getOrDefault(column.index, Set.of()).contains(role);
    }

    /** The columns that the flag for labels names. Words in them that are not known are names, and no material. */
    public List<ColumnProfile> namedLabels() {
        return given.labels.stream().map(columns::get).toList();
    }

    /** The columns that name a piece, in the order in which they are joined. */
    public List<ColumnProfile> labels() {
        return Stream.concat(namedLabels().stream(), all(Role.LABEL).stream())
                .distinct()
                .toList();
    }

    /** Whether it is a rack as nanlcp writes it, in which nothing need be guessed. */
    public boolean isOwnRack() {
        return given.ownRack;
    }

    /** The columns that have no role yet, and pass a test. */
    List<ColumnProfile> free(Predicate<ColumnProfile> test) {
        return where(column -> !roles.containsKey(column.index) && test.test(column));
    }

    List<ColumnProfile> free(Kind... kinds) {
        return free(column -> column.is(kinds));
    }

    boolean anyFree(Predicate<ColumnProfile> test) {
        return columns.stream().anyMatch(column -> !roles.containsKey(column.index) && test.test(column));
    }

    /** Those that pass a test, with a role or without. */
    public List<ColumnProfile> where(Predicate<ColumnProfile> test) {
        return columns.stream().filter(test).toList();
    }

    /** The column to the left; the first stands for its own. */
    ColumnProfile before(ColumnProfile column) {
        return columns.get(Math.max(0, column.index - 1));
    }

    boolean isLeftmost(ColumnProfile column) {
        return columns.stream().limit(column.index).allMatch(other -> other.filled.isEmpty());
    }

    /** The longest stock in the unit of a column's bare numbers, or NaN. */
    public double stockFor(ColumnProfile column) {
        return Length.inBareUnit(stock.longest(), column.heading.unit() != null ? column.heading.unit() : hints.unit());
    }

    /** A column in a sentence. */
    public String name(ColumnProfile column) {
        return table.isTyped() ? "the label" : column.toString();
    }

    /** A cell's place and text, for a message. */
    public String cite(Row row, ColumnProfile column) {
        return row.place() + (table.isTyped() ? "" : ", " + column) + ": "
                + Text.quoted(column.of(row).text());
    }

    /** The value of the hint that gives a column a role. */
    public static String giving(ColumnProfile column, Role role) {
        return column.reference() + "=" + role.key();
    }

    /** That a column has no more say than it has now. The statement follows the column's name. */
    public Assumption assuming(ColumnProfile column, String statement) {
        Role present = has(column, Role.LABEL) ? Role.LABEL : Role.DETAIL;
        return new Assumption(hints, name(column) + statement, Setting.ROLE, giving(column, present));
    }
}
