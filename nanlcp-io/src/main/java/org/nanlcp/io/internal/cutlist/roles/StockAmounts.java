package org.nanlcp.io.internal.cutlist.roles;

import java.math.BigDecimal;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.nanlcp.io.internal.cutlist.table.ColumnProfile;
import org.nanlcp.io.internal.cutlist.table.Heading.Kind;
import org.nanlcp.io.internal.number.Amount;
import org.nanlcp.io.internal.options.Setting;
import org.nanlcp.io.internal.source.Account;
import org.nanlcp.io.internal.source.Assumption;
import org.nanlcp.io.internal.source.Cell;
import org.nanlcp.io.internal.source.Doubt;
import org.nanlcp.io.internal.source.Hints;
import org.nanlcp.io.internal.source.Role;
import org.nanlcp.io.internal.words.Concept;

/** Finds the columns that give the run length and the weight of a stock. */
public final class StockAmounts {
    private StockAmounts() {}

    /** Whether a stock list has a row for each coil: an id, a width, and a weight or the length that is wound on it. */
    public static boolean isYard(Assignment table) {
        Predicate<Predicate<ColumnProfile>> has = test -> table.columns.stream().anyMatch(test);
        return table.hints.isOfStock()
                && has.test(column -> column.is(Kind.WIDTH) && column.hasDigits())
                && has.test(column -> holdsWeights(column) || isBookedByWeight(table, column) || isWound(column))
                && has.test(column -> !column.filled.isEmpty() && LabelRoles.idRank(column) > 0);
    }

    static boolean isWound(ColumnProfile column) {
        return column.is(Kind.LENGTH, Kind.LIKELY_LENGTH, Kind.RUN, Kind.UNKNOWN)
                && column.heading.isInMetresOrFeet()
                && LengthClues.isRolled(column);
    }

    /** A system may give a coil's weight as its quantity, with the unit in the cell or beside it. */
    static boolean isBookedByWeight(Assignment table, ColumnProfile column) {
        return column.heading.namesCount()
                && column.hasDigits()
                && (AmountColumns.holds(column, Amount.Kind.WEIGHT) || unitsAfter(table, column) != null);
    }

    private static @Nullable ColumnProfile unitsAfter(Assignment table, ColumnProfile weight) {
        Predicate<Cell> unit = cell -> Amount.of(BigDecimal.ONE, cell.text())
                .filter(one -> one.kind() == Amount.Kind.WEIGHT)
                .isPresent();
        return table
                .where(column -> column.index == weight.index + 1 && column.share(unit) >= ColumnProfile.MOST)
                .stream()
                .findFirst()
                .orElse(null);
    }

    static Assignment withRunLength(Assignment table, Account account) {
        return table.with(Role.RUN_LENGTH, agreed(AmountColumns.runs(table), Role.RUN_LENGTH, table, account));
    }

    /** Weights are read only if the order or the prices have a use for them, so that a fault in them stops no other job. */
    static Assignment withWeight(Assignment start, Account account) {
        Assignment table = withWeightAlone(start, account);
        ColumnProfile weight = table.weight();
        return weight == null || !table.isOpen(Role.WEIGHT_UNIT)
                ? table
                : table.with(Role.WEIGHT_UNIT, unitsAfter(table, weight));
    }

    private static Assignment withWeightAlone(Assignment table, Account account) {
        boolean wanted = table.hints.is(Setting.WEIGHT_COLUMN, Hints.ANY_COLUMN) || PriceRoles.areByWeight(table);
        if (!wanted || table.weight() != null) {
            return table;
        }
        ColumnProfile weight = agreed(weights(table), Role.WEIGHT, table, account);
        if (weight != null && weight.says(Concept.GROSS)) {
            account.assume(new Assumption(
                    table.hints,
                    weight + " is all taken as material, with nothing off for cores and wrapping",
                    Setting.ROLE,
                    Assignment.giving(weight, roleOf(weight))));
        }
        return weight == null ? table : table.with(roleOf(weight), weight);
    }

    /** The column of weights, or those that could be it. The weight of one beats that of a row, and a net one a gross one. */
    static List<ColumnProfile> weights(Assignment table) {
        ColumnProfile known = table.weight();
        if (known != null || !table.isOpen(Role.WEIGHT)) {
            return Stream.ofNullable(known).toList();
        }
        List<ColumnProfile> all = table.free(StockAmounts::holdsWeights);
        int best = all.stream().mapToInt(StockAmounts::rank).min().orElse(0);
        return all.stream().filter(column -> rank(column) == best).toList();
    }

    private static int rank(ColumnProfile weight) {
        return (weight.says(Concept.GROSS) ? 2 : 0) + (weight.says(Concept.TOTAL) ? 1 : 0);
    }

    private static Role roleOf(ColumnProfile weight) {
        return weight.says(Concept.TOTAL) ? Role.TOTAL_WEIGHT : Role.WEIGHT;
    }

    private static boolean holdsWeights(ColumnProfile column) {
        boolean perLength = column.says(Concept.PER) && column.heading.unit() != null;
        return column.is(Kind.WEIGHT) && column.hasDigits() && !perLength && !column.says(Concept.TARE, Concept.DONE);
    }

    /** The first of some columns, and a doubt if they differ. */
    private static @Nullable ColumnProfile agreed(
            List<ColumnProfile> found, Role role, Assignment table, Account account) {
        if (found.isEmpty()) {
            return null;
        }
        if (!found.stream().allMatch(found.get(0)::agreesWith)) {
            Doubt doubt = new Doubt(table.hints, "the " + role.words() + " may be in");
            found.stream()
                    .map(column -> new Ordered(column, role, null))
                    .forEach(option -> doubt.or(String.valueOf(option.column()), option.hint(), option.value()));
            account.problem(doubt);
        }
        return found.get(0);
    }
}
