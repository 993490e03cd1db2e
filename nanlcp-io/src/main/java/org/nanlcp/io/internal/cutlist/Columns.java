package org.nanlcp.io.internal.cutlist;

import java.util.Arrays;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.nanlcp.api.InvalidInputException;
import org.nanlcp.io.internal.cutlist.Heading.Kind;
import org.nanlcp.io.internal.number.Length;
import org.nanlcp.io.internal.options.Setting;
import org.nanlcp.io.internal.source.Account;
import org.nanlcp.io.internal.source.Cell;
import org.nanlcp.io.internal.source.Doubt;
import org.nanlcp.io.internal.source.Grid;
import org.nanlcp.io.internal.source.Hints;
import org.nanlcp.io.internal.source.Role;
import org.nanlcp.io.internal.source.Row;
import org.nanlcp.io.internal.words.Concept;
import org.nanlcp.io.internal.words.Text;

/** The columns of one table, and the roles that they have been given so far. */
final class Columns {
    static final String NONE = "none";
    /** Among material columns, it stands for the headings above groups of rows. */
    static final String HEADINGS = "headings";

    private static final int EXAMPLES = 3;

    final ListTable table;
    final List<ListColumn> all;
    final Account account;
    final Hints hints;

    /** Whether it is a rack as nanlcp writes it, in which nothing need be guessed. */
    final boolean ownRack;

    final @Nullable Length stock;

    /** The columns that the user skips, as the file has them. In the table they are empty. */
    private final Map<Integer, ListColumn> skipped = new HashMap<>();

    private final Map<ListColumn, Set<Role>> roles = new LinkedHashMap<>();

    Columns(ListTable table, @Nullable Length stock, Account account) {
        this.stock = stock;
        this.account = account;
        List<String> names = table.headings().stream().map(Text::fold).toList();
        Stream<String> materials =
                names.stream().filter(name -> Heading.of(name).is(Kind.MATERIAL, Kind.PROFILE, Kind.FINISH));
        ownRack = account.hints().isOfRack()
                && names.containsAll(List.of("quantity", "material", "label"))
                && names.stream().anyMatch(name -> name.startsWith("trim start"))
                && materials.count() == 1;
        hints = ownRack
                ? account.hints()
                        .orElse(Setting.MATERIAL_COLUMN, "material")
                        .orElse(Setting.LABEL_COLUMN, "label")
                        .orElse(Setting.BLANK_MATERIAL, NONE)
                        .orElse(Setting.QUANTITY_COLUMN, "quantity")
                        .orElse(Setting.LENGTH_COLUMN, "length")
                : account.hints();
        List<ListColumn> whole = table.columns(hints);
        String skips = hints.get(Setting.SKIP_COLUMNS);
        for (String name : skips == null ? new String[0] : skips.split(",", -1)) {
            ListColumn column = find(name, whole)
                    .orElseThrow(() -> InvalidInputException.unknown("column", name, table.headings()));
            skipped.put(column.index, column);
        }
        this.table = skipped.isEmpty() ? table : table.without(skipped.keySet());
        all = skipped.isEmpty() ? whole : this.table.columns(hints);
    }

    static boolean isByHeadings(Hints hints) {
        String named = hints.get(Setting.MATERIAL_COLUMN);
        return named != null && Arrays.stream(named.split(",", -1)).anyMatch(HEADINGS::equalsIgnoreCase);
    }

    boolean isTyped() {
        return table.origin() == Grid.Origin.TYPED;
    }

    ListColumn assign(ListColumn column, Role role) {
        roles.computeIfAbsent(column, key -> EnumSet.noneOf(Role.class)).add(role);
        return column;
    }

    boolean has(ListColumn column, Role role) {
        return roles.getOrDefault(column, Set.of()).contains(role);
    }

    boolean isFree(ListColumn column) {
        return !roles.containsKey(column);
    }

    /** The columns of these kinds that have no role yet. */
    List<ListColumn> free(Kind... kinds) {
        return free(column -> column.is(kinds));
    }

    List<ListColumn> free(Predicate<ListColumn> test) {
        return where(column -> isFree(column) && test.test(column));
    }

    boolean anyFree(Predicate<ListColumn> test) {
        return !free(test).isEmpty();
    }

    /** Those that pass a test, with a role or without. */
    List<ListColumn> where(Predicate<ListColumn> test) {
        return all.stream().filter(test).toList();
    }

    /** The column to the left; the first stands for its own. */
    ListColumn before(ListColumn column) {
        return all.get(Math.max(0, column.index - 1));
    }

    /** A cell's place and text, for a message. */
    String cite(Row row, ListColumn column) {
        return row.place() + (isTyped() ? "" : ", " + column) + ": "
                + Text.quoted(column.of(row).text());
    }

    /** Warns of a reading, and says what a hint would do instead. */
    void warn(String reading, Setting hint, String value, String effect) {
        account.warn(reading + "; ", hints.mention(hint, value), " would " + effect);
    }

    /** The longest stock in the unit of a column's bare numbers, or NaN. */
    double stockFor(ListColumn column) {
        return Length.inBareUnit(stock, column.heading.unit() != null ? column.heading.unit() : hints.unit());
    }

    /** The columns that a hint names: none if it says "none", and empty if it is not given. */
    Optional<List<ListColumn>> named(Setting hint, String separator) {
        return Optional.ofNullable(hints.get(hint)).map(names -> {
            if (all.stream().anyMatch(column -> column.heading.text().equalsIgnoreCase(names.strip()))) {
                return List.of(require(names));
            }
            return Arrays.stream(names.split(separator, -1))
                    .filter(name -> !name.equalsIgnoreCase(NONE)
                            && !(hint == Setting.MATERIAL_COLUMN && name.equalsIgnoreCase(HEADINGS)))
                    .map(this::require)
                    .toList();
        });
    }

    /** By its name, its number, or the start of its name. */
    Optional<ListColumn> find(String name) {
        return find(name, all);
    }

    private static Optional<ListColumn> find(String name, List<ListColumn> all) {

        String wanted = name.strip().toLowerCase(Locale.ROOT);
        String start = Text.fold(wanted);
        Predicate<ListColumn> begins =
                column -> Text.fold(column.heading.text()).startsWith(start);
        return first(all, column -> column.heading.text().equalsIgnoreCase(wanted) && !wanted.isEmpty())
                .or(() -> first(all, column -> wanted.equals(String.valueOf(column.index + 1))))
                .or(() -> wanted.length() > 1 ? first(all, begins) : Optional.empty());
    }

    ListColumn require(String name) {
        ListColumn column =
                find(name).orElseThrow(() -> InvalidInputException.unknown("column", name, table.headings()));
        if (skipped.containsKey(column.index)) {
            throw new InvalidInputException(column + " is given a role, and is skipped too; say one or the other");
        }
        return column;
    }

    /** Asks which of some columns it is. */
    Doubt doubt(String subject, Setting hint, List<ListColumn> candidates) {
        Doubt doubt = new Doubt(hints, subject + " may be in");
        candidates.forEach(column -> doubt.or(column.toString(), hint, column.reference()));
        return doubt;
    }

    /** The columns that name a piece: the first whose heading says so, or else the first of text. */
    List<ListColumn> chooseLabels() {
        List<ListColumn> labels = named(Setting.LABEL_COLUMN, ",")
                .orElseGet(() -> all.stream()
                        .filter(column -> !column.filled.isEmpty() && labelRank(column) > 0)
                        .max(Comparator.comparingInt(this::labelRank).thenComparingInt(column -> -column.index))
                        .stream()
                        .toList());
        labels.forEach(column -> assign(column, Role.LABEL));
        return labels;
    }

    /** Writes every column into the account. */
    void record(String tableName) {
        for (ListColumn read : all) {
            ListColumn column = skipped.getOrDefault(read.index, read);
            boolean blank = !skipped.containsKey(read.index)
                    && column.heading.text().isEmpty()
                    && !roles.containsKey(column)
                    && table.body().stream().allMatch(row -> column.of(row).isEmpty());
            if (!blank && !isTyped()) {
                account.column(new Account.Column(
                        tableName,
                        column.index + 1,
                        column.heading.text(),
                        column.reference(),
                        column.filled.stream().limit(EXAMPLES).map(Cell::shown).toList(),
                        Set.copyOf(roles.getOrDefault(column, Set.of()))));
            }
        }
    }

    /** The higher, the better a name; 0 if it is none. A plain heading beats "Part no.", and both beat bare text. */
    private int labelRank(ListColumn column) {
        Set<Role> taken = roles.getOrDefault(column, Set.of());
        // "Nombre" is a name where it is no count.
        boolean named = column.is(Kind.LABEL, Kind.DESCRIPTION)
                || (column.is(Kind.QUANTITY) && column.heading.has(Concept.LABEL) && !column.isNumeric());
        if (taken.equals(Set.of(Role.MATERIAL))) {
            boolean worded =
                    column.is(Kind.TYPE) && column.share(cell -> cell.text().contains(" ")) > 0;
            return column.is(Kind.LABEL) ? 5 : named || worded || isStockId(column) ? 1 : 0;
        }
        if (!taken.isEmpty()) {
            return 0;
        }
        if (named) {
            return column.heading.words().size() == 1 ? 5 : 4;
        }
        boolean text = !column.isNumeric() && !column.is(Kind.PRICE, Kind.WEIGHT, Kind.UNIT);
        return column.is(Kind.POSITION, Kind.NUMBER) && text ? 3 : text ? 2 : 0;
    }

    /** Saved plans name a stock by its second column of material, such as its size, if that tells all stocks apart. */
    private boolean isStockId(ListColumn column) {
        return hints.isOfStock()
                && !column.isNumeric()
                && first(all, other -> other.is(Kind.MATERIAL, Kind.PROFILE))
                        .filter(column::equals)
                        .isEmpty()
                && column.filled.stream().map(Cell::shown).distinct().count() == column.filled.size();
    }

    private static Optional<ListColumn> first(List<ListColumn> all, Predicate<ListColumn> test) {
        return all.stream().filter(test).findFirst();
    }
}
