package org.nanlcp.io.internal.cutlist.roles;

import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.nanlcp.io.internal.cutlist.table.ColumnProfile;
import org.nanlcp.io.internal.cutlist.table.Heading.Kind;
import org.nanlcp.io.internal.options.Setting;
import org.nanlcp.io.internal.source.Account;
import org.nanlcp.io.internal.source.Assumption;
import org.nanlcp.io.internal.source.Role;
import org.nanlcp.io.internal.words.Concept;
import org.nanlcp.io.internal.words.Phrase;

/** Finds an order's limits that are weights or run lengths: a tolerance in its own unit, and its heaviest strip. */
public final class AmountLimitRoles {
    private static final Concept[] BESIDE_TOLERANCE = {
        Concept.TOLERANCE,
        Concept.UNDER,
        Concept.OVER,
        Concept.MAX,
        Concept.AND,
        Concept.PER,
        Concept.WEIGHT,
        Concept.WEIGHT_UNIT,
        Concept.M,
        Concept.FT,
        Concept.RUNNING
    };

    /** Under "Coil ID", numbers below this are inner diameters. */
    private static final double WIDEST_CORE = 1000;

    private AmountLimitRoles() {}

    static Assignment assign(Assignment start, Account account) {
        Assignment table = start;
        for (ColumnProfile column : start.free(any -> isTolerance(start, any))) {
            boolean sided = column.says(Concept.UNDER, Concept.OVER);
            if (table.isOpen(Role.UNDERRUN) && (sided ? column.says(Concept.UNDER) : !SideRoles.isOnly(column, true))) {
                table = table.with(Role.UNDERRUN, column);
            }
            if (table.isOpen(Role.OVERRUN) && (sided ? column.says(Concept.OVER) : !SideRoles.isOnly(column, false))) {
                table = table.with(Role.OVERRUN, column);
            }
        }
        if (table.isOpen(Role.MIN)) {
            table = table.with(
                    Role.MIN,
                    table.free(column -> SideRoles.isLimit(column, Concept.MIN) && isInUnit(start, column)).stream()
                            .findFirst()
                            .orElse(null));
        }
        return isSlit(table) && table.isOpen(Role.MAX_PIECE_WEIGHT) ? withHeaviest(table, account) : table;
    }

    /** What is assumed of a column that looks like such a limit, and has no role. */
    static Optional<Assumption> unused(Assignment table, ColumnProfile column) {
        if (table.hints.isOfStock() || !column.hasDigits()) {
            return Optional.empty();
        }
        boolean ofAmount = column.says(Concept.WEIGHT_UNIT, Concept.WEIGHT)
                || (table.amount() != null
                        && !column.says(Concept.WIDTH, Concept.THICKNESS, Concept.DIAMETER, Concept.MM, Concept.IN)
                        && column.shareLike("[^\\p{L}\"]*(?<![\\d.,])[1-9][^\\p{L}\"]*|.*(%|kgs?|lbs?|\\bt).*") > 0);
        if ((column.says(Concept.TOLERANCE) && ofAmount)
                || (table.amount() != null && column.shareLike("(±|\\+).*%") >= 0.5)) {
            return Optional.of(table.assuming(
                    column,
                    " is not applied; if it is about the amount ordered, write % or the order's unit in its heading"));
        }
        ColumnProfile heaviest = table.one(Role.MAX_PIECE_WEIGHT);
        boolean lightest = table.amount() != null && column.says(Concept.MIN) && column.is(Kind.WEIGHT);
        boolean byWidth = column.says(Concept.MAX)
                && column.heading.words().any(term -> term.word().equals("piw"));
        if (isWindingLimit(table, column) || byWidth || (lightest && column.says(Concept.COIL))) {
            return Optional.of(
                    table.assuming(column, " is not applied; a strip is limited only by its greatest weight"));
        }
        if (lightest && table.one(Role.MIN) == null && table.one(Role.WEIGHT) != null) {
            return Optional.of(table.assuming(column, " is not applied")
                    .or("make it the least that may be delivered", Setting.ROLE, Assignment.giving(column, Role.MIN)));
        }
        boolean ofStrip = heaviest == null
                && table.one(Role.WEIGHT) != null
                && column.is(Kind.WEIGHT)
                && column.says(Concept.COIL);
        if (!isSlit(table) || !(ofStrip || isMaxWeight(column)) || (heaviest != null && column.agreesWith(heaviest))) {
            return Optional.empty();
        }
        Assumption unused = table.assuming(column, " is not applied");
        if (heaviest == null) {
            unused.or("make it the heaviest strip", Setting.ROLE, Assignment.giving(column, Role.MAX_PIECE_WEIGHT));
        }
        if (!ofStrip
                && table.one(Role.MAX) == null
                && table.one(Role.WEIGHT) != null
                && !isBelowOrdered(table, column)) {
            unused.or("make it the most that may be delivered", Setting.ROLE, Assignment.giving(column, Role.MAX));
        }
        return Optional.of(unused);
    }

    /** "Max OD" or "Coil ID" beside the heaviest strip says how it is wound, and not what it is made of. */
    static boolean isWindingLimit(Assignment table, ColumnProfile column) {
        if (ordersStrips(table) && isSizeLimit(column)) {
            return true;
        }
        return table.one(Role.MAX_PIECE_WEIGHT) != null
                && ((column.is(Kind.DIAMETER) && column.says(Concept.MAX, Concept.MIN))
                        || (column.says(Concept.COIL)
                                && column.says(Concept.BORE)
                                && column.is(Kind.LABEL)
                                && column.isNumeric()
                                && column.largest() < WIDEST_CORE));
    }

    /** Whether it orders strips by weight or run length. Tubes and bars may be ordered so too, but are sawn. */
    static boolean ordersStrips(Assignment table) {
        return !table.hints.isOfStock()
                && table.amount() != null
                && (table.length().is(Kind.WIDTH)
                        || table.length().heading.words().any(term -> term.is(Concept.CUT) && term.is(Concept.COIL)));
    }

    /** "Max dia", "Max roll length" and "Max ft per roll" */
    private static boolean isSizeLimit(ColumnProfile column) {
        return column.says(Concept.MAX, Concept.MIN)
                && (column.is(Kind.DIAMETER, Kind.LENGTH)
                        || (column.says(Concept.COIL) && column.says(Concept.M, Concept.FT, Concept.RUNNING)));
    }

    private static boolean isSlit(Assignment table) {
        return table.amount() != null || table.length().is(Kind.WIDTH);
    }

    private static boolean isTolerance(Assignment table, ColumnProfile column) {
        boolean named = Stream.of(Concept.TOLERANCE, Concept.UNDER, Concept.OVER)
                .anyMatch(word -> SideRoles.saysOnly(column, word, BESIDE_TOLERANCE));
        return named && column.hasDigits() && isInUnit(table, column);
    }

    /** Whether its heading or some of its cells name a unit of the kind that is ordered. */
    public static boolean isInUnit(Assignment table, ColumnProfile column) {
        Predicate<Phrase> hasUnit = words -> (table.one(Role.WEIGHT) != null && words.has(Concept.WEIGHT_UNIT))
                || (table.one(Role.RUN_LENGTH) != null && words.has(Concept.M, Concept.FT));
        return table.amount() != null
                && (hasUnit.test(column.heading.words())
                        || column.share(cell -> hasUnit.test(Phrase.of(cell.text()))) > 0);
    }

    /** "Max coil kg" is sure. "Max weight" may be the order's own, but not if it is less than is ordered. */
    private static Assignment withHeaviest(Assignment table, Account account) {
        List<ColumnProfile> limits = table.free(column ->
                isMaxWeight(column) && !column.says(Concept.TOTAL, Concept.ORDER, Concept.QUANTITY, Concept.PACKS));
        Optional<ColumnProfile> named = limits.stream()
                .filter(column -> column.says(Concept.COIL, Concept.EACH)
                        || column.heading.words().any(term -> term.is(Concept.COUNTED) && !term.is(Concept.NUMBER)))
                .filter(column -> !column.says(Concept.PER) || column.heading.unit() == null)
                .findFirst();
        if (named.isPresent()) {
            return table.with(Role.MAX_PIECE_WEIGHT, named.get());
        }
        Optional<ColumnProfile> small = limits.stream()
                .filter(column -> SideRoles.saysOnly(column, Concept.MAX, Concept.WEIGHT, Concept.WEIGHT_UNIT)
                        && isBelowOrdered(table, column))
                .findFirst();
        small.ifPresent(column -> account.assume(new Assumption(
                        table.hints,
                        column + " is read as the heaviest strip, since it is less than is ordered",
                        Setting.ROLE,
                        Assignment.giving(column, Role.MAX_PIECE_WEIGHT))
                .or("leave it unused", Setting.ROLE, Assignment.giving(column, Role.DETAIL))));
        return table.with(Role.MAX_PIECE_WEIGHT, small.orElse(null));
    }

    private static boolean isMaxWeight(ColumnProfile column) {
        return column.says(Concept.MAX)
                && column.hasDigits()
                && (column.is(Kind.WEIGHT)
                        || (column.says(Concept.COIL) && column.shareSaying(Concept.WEIGHT_UNIT) >= 0.5));
    }

    /** Whether it is in half the rows or more, in the same unit. One such row is more likely a slip. */
    private static boolean isBelowOrdered(Assignment table, ColumnProfile column) {
        ColumnProfile ordered = table.one(Role.WEIGHT);
        if (ordered == null
                || (column.heading.amount().isPresent()
                        && ordered.heading.amount().isPresent()
                        && !column.heading.amount().equals(ordered.heading.amount()))) {
            return false;
        }
        long below = column.rowsWith(ordered)
                .filter(row -> column.at(row) < ordered.at(row))
                .count();
        return below > 0 && 2 * below >= column.rowsWith(ordered).count();
    }
}
