package org.nanlcp.io.internal.cutlist.roles;

import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.nanlcp.io.internal.cutlist.table.ColumnProfile;
import org.nanlcp.io.internal.cutlist.table.Heading.Kind;
import org.nanlcp.io.internal.options.Setting;
import org.nanlcp.io.internal.source.Account;
import org.nanlcp.io.internal.source.Assumption;
import org.nanlcp.io.internal.source.Doubt;
import org.nanlcp.io.internal.source.Hints;
import org.nanlcp.io.internal.source.Role;
import org.nanlcp.io.internal.words.Concept;

/** Finds the columns that give the run length and the weight of a stock. */
final class StockAmounts {
    private StockAmounts() {}

    static Assignment withRunLength(Assignment table, Account account) {
        return table.with(Role.RUN_LENGTH, agreed(AmountColumns.runs(table), Role.RUN_LENGTH, table, account));
    }

    /** Weights are read only if the order or the prices have a use for them, so that a fault in them stops no other job. */
    static Assignment withWeight(Assignment table, Account account) {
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
