package org.nanlcp.io.internal.cutlist.roles;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import org.nanlcp.io.internal.cutlist.table.ColumnProfile;
import org.nanlcp.io.internal.cutlist.table.Heading.Kind;
import org.nanlcp.io.internal.number.Unit;
import org.nanlcp.io.internal.options.Setting;
import org.nanlcp.io.internal.source.Assumption;
import org.nanlcp.io.internal.source.Cell;
import org.nanlcp.io.internal.source.Role;
import org.nanlcp.io.internal.words.Concept;
import org.nanlcp.io.internal.words.Description;
import org.nanlcp.io.internal.words.Text;

/**
 * Says which columns have no say in the plan, and could change it. A column is harmless only if something shows that:
 * its heading, or cells that are dates, positions, names of parts, or no different where the material is the same.
 */
record Unplaced(Assignment table, ColumnProfile column) {
    /** In fewer rows, values that do not repeat show nothing. */
    static final int TELLING_ROWS = 4;
    /** A number of sets or assemblies is seldom larger. */
    private static final double MOST_SETS = 100;

    /** A column of mitres has this, or a square end. */
    private static final double LEAST_ANGLE = 45;

    /** The sections of one order seldom come in more grades or finishes. */
    private static final int MOST_FINISHES = 12;

    /**
     * What is assumed of a table's columns.
     *
     * @param open whether nothing else is said of a column
     * @param materials whether the material matters, as a stock list's does not to an order that names none
     */
    static List<Assumption> of(Assignment table, Predicate<ColumnProfile> open, boolean materials) {
        List<Assumption> assumed = new ArrayList<>();
        for (ColumnProfile column :
                table.isOwnRack() || table.table.isTyped() ? List.<ColumnProfile>of() : table.columns) {
            Set<Role> roles = table.rolesOf(column);
            boolean unplaced = roles.isEmpty()
                    || table.isWatched(column)
                    || (roles.equals(Set.of(Role.LABEL))
                            && !table.isGiven(column, Role.LABEL)
                            && !table.namedLabels().contains(column));

            if (!column.filled.isEmpty() && open.test(column)) {
                (unplaced ? new Unplaced(table, column).unused(materials) : new Misplaced(table, column).assumption())
                        .ifPresent(assumed::add);
            }
        }
        return assumed;
    }

    /** Whether a column is unused only because it is the same in every row, so that nobody was asked about it. */
    static boolean isUnjudged(Assignment table, ColumnProfile column) {
        return (table.rolesOf(column).isEmpty() || table.isWatched(column))
                && column.keys().size() < 2
                && !(isNamedCount(column) && column.largest() > 1)
                && of(table, other -> other.index == column.index, true).isEmpty();
    }

    private static boolean isNamedCount(ColumnProfile column) {
        return column.is(Kind.ASSEMBLIES) || column.heading.namesCount();
    }

    private Optional<Assumption> unused(boolean materials) {
        if (column.is(Kind.DONE) && column.largest() > 0 && table.quantity() != null) {
            return Optional.of(table.assuming(column, " is not taken off the quantity"));
        }
        if (column.says(Concept.ALLOWANCE) && column.largest() > 0 && !table.hints.isOfStock()) {
            return Optional.of(table.assuming(column, " is not added to the length"));
        }
        if (mayAddToCount()) {
            return Optional.of(table.assuming(column, " is not added to the quantity")
                    .or("add it", Setting.ROLE, Assignment.giving(column, Role.PLUS)));
        }
        Optional<Assumption> limit = AmountLimitRoles.unused(table, column);
        if (limit.isPresent()) {
            return limit;
        }
        if (StockAmounts.isYard(table) && isOfCoil()) {
            return Optional.empty();
        }
        boolean material = materials && isOpen(Role.MATERIAL) && mayBeMaterial();
        Optional<Role> other = mayBe();
        if (!material && other.isEmpty()) {
            return Optional.empty();
        }
        String values = column.filled.stream()
                .map(Cell::shown)
                .distinct()
                .limit(2)
                .map(Text::quoted)
                .collect(Collectors.joining(" and "));
        Assumption unused = table.assuming(
                column,
                ", with " + values + (table.has(column, Role.LABEL) ? ", is read only as a name" : ", is not used"));
        if (material) {
            MaterialRoles.orMaterial(unused, table, column);
        }
        // A percentage is worth the warning, but counts nothing.
        other = other.filter(role -> !column.says(Concept.PERCENT) || (role != Role.TIMES && role != Role.QUANTITY));
        other.ifPresent(role -> unused.or(
                switch (role) {
                    case COST -> "make it the price";
                    case UNIT -> "make it the unit of each length";
                    case TIMES -> "multiply the quantity by it";
                    case INCLUDE -> "leave out the rows where it says no";
                    default -> "make it the quantity";
                },
                Setting.ROLE,
                Assignment.giving(column, role)));
        return Optional.of(unused);
    }

    /** A coil's state is judged row by row, and its heat or its serial numbers say nothing of the material. */
    private boolean isOfCoil() {
        return column.says(Concept.STATUS, Concept.RESERVED, Concept.CANCELLED, Concept.LOT, Concept.STORAGE)
                || StockAmounts.isWound(column)
                || (table.has(column, Role.LABEL) && column.says(Concept.COIL));
    }

    private boolean mayBeMaterial() {
        NamedMaterials names = new NamedMaterials(table);
        boolean ofGroups = column.heading
                .words()
                .any(term -> term.isAny(Concept.ORDER, Concept.ASSEMBLY)
                        && !term.isAny(Concept.TYPE, Concept.PIECES, Concept.COUNTED));
        if (column.is(Kind.NOTE)
                && column.shareOfTexts(words -> words.isOnlyMaterial() && (words.hasSection() || words.hasSubstance()))
                        > 0) {
            return column.splits(table.all(Role.MATERIAL, Role.DESCRIPTION))
                    || column.filled.size() < table.length().filled.size();
        }
        if (isWeightOfSection()) {
            return column.splits(table.all(Role.MATERIAL, Role.DESCRIPTION)) && !MaterialRoles.givesSection(table);
        }
        // "Window" and "Shelf no." say where a piece goes or lies.
        boolean ofPlaces = column.says(Concept.PART, Concept.PLACE)
                && column.heading.words().isOnly(Concept.PART, Concept.PLACE, Concept.NUMBER, Concept.LABEL);
        boolean open = (MaterialRoles.mayBeCode(column) && !ofGroups && !ofPlaces)
                || NamedMaterials.isOfPlaces(column)
                || names.isRunLength(column)
                || (column.is(Kind.THICKNESS) && column.isNumeric())
                || (column.is(Kind.MATERIAL, Kind.PROFILE) && names.runsOn(column));
        if (open && saysMoreOfSection()) {
            return true;
        }
        if (!open || isPosition() || isWorkedOut() || !column.splits(table.all(Role.MATERIAL, Role.DESCRIPTION))) {
            return false;
        }
        boolean unknown = !column.is(Kind.LABEL, Kind.DESCRIPTION, Kind.POSITION, Kind.NUMBER);
        boolean manifold =
                column.keys().size() > MOST_FINISHES && 3 * column.keys().size() > column.filled.size();
        if ((!unknown || manifold) && MaterialRoles.givesSection(table)) {
            return false;
        }
        return column.isNumeric() ? holdsSizes(unknown) : holdsCodes(unknown);
    }

    /** A few weights that each come with several lengths are for a metre, or are no weights, as under "WT". */
    private boolean isWeightOfSection() {
        return column.is(Kind.WEIGHT)
                && table.length().is(Kind.LENGTH)
                && 2 * column.keys().size() <= column.filled.size()
                && column.comesWithSeveral(table.length())
                && column.says(Concept.PER, Concept.BORE);
    }

    /** Two tubes of one outer size may differ in their wall. A column that is headed as the profile would say that. */
    private boolean saysMoreOfSection() {
        return column.shareOfTexts(Description::hasSection) >= 0.5
                && table.all(Role.MATERIAL).stream().noneMatch(other -> other.is(Kind.PROFILE))
                && table.all(Role.DESCRIPTION).stream().noneMatch(column::hasSectionsOf)
                && column.splitsSections(table.all(Role.MATERIAL));
    }

    /** Under a name that is not known, only figures that are all different and not whole are surely none. */
    private boolean holdsSizes(boolean unknown) {
        return unknown
                ? column.repeats() || column.isWhole() || isFew() || column.heading.unit() != null
                : column.comesWithSeveral(table.length());
    }

    private boolean holdsCodes(boolean unknown) {
        boolean named = column.shareSaying(Concept.PART, Concept.PLACE, Concept.ASSEMBLY) >= 0.5
                && column.shareOfTexts(words -> Text.hasDigit(words.unknownKey())) < 0.5;
        if (column.is(Kind.PROFILE) || (!named && column.comesWithSeveral(table.length()))) {
            return true;
        }
        // Each of many profiles may come once.
        boolean codes = column.shareLike("(?s).*\\d.*") >= 0.5 && !isSeries();
        boolean mayBeProfile = codes && (unknown ? !MaterialRoles.givesSection(table) : MaterialRoles.isEmpty(table));
        return !named && (mayBeProfile || (unknown && (column.is(Kind.TYPE) || !table.has(column, Role.LABEL))));
    }

    /** The role other than the material that its figures suit. */
    private Optional<Role> mayBe() {
        if (UnitColumns.holdsUnits(column)
                && column.keys().size() > 1
                && !table.before(column).is(Kind.WEIGHT, Kind.PRICE)) {
            return Optional.of(Role.UNIT)
                    .filter(role -> isOpen(role)
                            && column.share(cell -> Unit.named(cell.text()).isPresent()) > 0);
        }
        ColumnProfile count = table.quantity();
        boolean newlyCounts =
                table.isWatched(column) && isNamedCount(column) && (count == null || !count.says(Concept.TOTAL));
        if (!(column.is(Kind.UNKNOWN) || isCountLikeNote() || newlyCounts) || isPosition() || isWorkedOut()) {
            return Optional.empty();
        }
        if (column.keys().size() == 2 && column.share(cell -> cell.truth().isPresent()) == 1) {
            return Optional.of(Role.INCLUDE);
        }
        if (table.hints.isOfStock()) {
            return Optional.of(Role.COST).filter(role -> column.isNumeric() && column.largest() > 0 && isOpen(role));
        }
        boolean counts = column.isWhole() && column.largest() > 1;
        return table.quantity() == null
                ? Optional.of(Role.QUANTITY).filter(role -> counts && isOpen(role))
                : Optional.of(Role.TIMES)
                        .filter(role -> counts
                                && column.largest() < MOST_SETS
                                && !column.hasUnits()
                                && column.heading.unit() == null);
    }

    /** Where nothing counts, small and varied figures may, as under "Remaining". */
    private boolean isCountLikeNote() {
        return column.is(Kind.NOTE)
                && table.quantity() == null
                && !table.hints.isOfStock()
                && column.says(Concept.FIGURE)
                && column.largest() < LEAST_ANGLE
                && column.keys().size() > Math.max(2, column.filled.size() / 2);
    }

    /** "Spare" beside any count; "Week 2" beside "Week 1", or "Ø12" beside "Ø10", where that is the count. */
    private boolean mayAddToCount() {
        ColumnProfile count = table.quantity();
        if (count == null || !table.has(count, Role.QUANTITY) || !column.isWhole() || column.largest() == 0) {
            return false;
        }
        UnaryOperator<String> stem = heading -> heading.replaceAll("\\d+", "0");
        return (column.says(Concept.MORE) && column.is(Kind.UNKNOWN, Kind.QUANTITY))
                || (Text.hasDigit(column.heading.text())
                        && stem.apply(column.heading.text()).equals(stem.apply(count.heading.text())));
    }

    private boolean isOpen(Role role) {
        return table.isOpen(role) || (table.isWatched(column) && (role.isShared() || table.one(role) == null));
    }

    private boolean isPosition() {
        return column.isNumeric() && !column.repeats() && (column.isCounter() || column.isSerial());
    }

    /** "P1", "P2" and "P17" are marks: one stem, and a number that never comes twice. */
    private boolean isSeries() {
        long stems = column.keys().stream()
                .map(key -> key.replaceAll("\\d{1,3}$", ""))
                .distinct()
                .count();
        return !column.repeats()
                && (2 * stems <= column.keys().size()
                        || column.shareLike("['\\p{L}#]{0,2}[ .-]?\\d{1,2}(['\\p{L}]?| \\p{L}+)") == 1);
    }

    /** Whether it is the length or the quantity again, or their product. */
    private boolean isWorkedOut() {
        ColumnProfile count = table.quantity();
        return column.isProductOf(table.length(), row -> 1)
                || (count != null && (column.agreesWith(count) || column.isProductOf(table.length(), count::at)));
    }

    private boolean isFew() {
        return column.filled.size() < TELLING_ROWS;
    }
}
