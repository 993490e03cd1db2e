package org.nanlcp.io.internal.cutlist.roles;

import java.util.Comparator;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import org.nanlcp.io.internal.cutlist.table.ColumnProfile;
import org.nanlcp.io.internal.cutlist.table.Heading.Kind;
import org.nanlcp.io.internal.source.Doubt;
import org.nanlcp.io.internal.source.Role;
import org.nanlcp.io.internal.words.Concept;
import org.nanlcp.io.internal.words.Description;

/** Recognises panels, whose two sides are both cut. To cut their lengths alone would be a plan for something else. */
final class SheetGoods {
    static final String NAME = "a sheet-goods order (2D), which nanlcp does not plan";

    /** A board is seldom more times as wide as it is thick. */
    private static final double BROADEST_BOARD = 15;
    /** A panel is seldom more times as long as it is wide. */
    private static final double LONGEST_PANEL = 8;

    private SheetGoods() {}

    /** Asks whether to go on, if the table lists panels and the user has not said which size is cut. */
    static Optional<Doubt> doubt(Assignment table) {
        ColumnProfile length = table.length();
        return otherSide(table)
                .filter(side -> side.median() * LONGEST_PANEL >= length.median()
                        && length.median() * LONGEST_PANEL >= side.median())
                .filter(side -> isBroad(table, side)
                        || !table.where(SheetGoods::speaksOfPanels).isEmpty())
                .map(side -> Questions.lengthDoubt(
                        table.hints,
                        "this is " + NAME + ". To cut strips to one size alone, that may be in",
                        table.where(column -> column == length || column == side)));
    }

    /** "600 x 400" in each row. */
    static boolean holdsPanels(ColumnProfile column) {
        return column.shareLike("\\d{2,4}([.,]\\d+)? ?[xX×*] ?\\d{2,4}([.,]\\d+)?( ?[xX×*] ?\\d\\d?)?( ?mm)?") >= 0.5
                && column.shareOfTexts(Description::hasSection) < 0.5;
    }

    static Optional<ColumnProfile> otherSide(Assignment table) {
        ColumnProfile length = table.length();
        if (table.hints.isOfStock() || table.isGiven(length, Role.LENGTH)) {
            return Optional.empty();
        }
        Predicate<ColumnProfile> side = column -> column.is(Kind.UNKNOWN)
                ? length.is(Kind.UNKNOWN, Kind.WIDTH) && !column.isCounter()
                : column.is(Kind.LENGTH, Kind.WIDTH, Kind.HEIGHT) && !column.is(length.heading.kind());
        return table
                .where(column -> Set.of(Role.MATERIAL).containsAll(table.rolesOf(column))
                        && side.test(column)
                        && column.isNumeric()
                        && !LengthClues.isRolled(column)
                        && !LengthClues.isRolled(length))
                .stream()
                .max(Comparator.comparingDouble(ColumnProfile::median));
    }

    /** Wide for its thickness, in several widths, and sawn: a slitter's strip is thinner still, but is named as slit. */
    private static boolean isBroad(Assignment table, ColumnProfile side) {
        return side.keys().size() > 2
                && !table.length().says(Concept.CUT)
                && !table.where(column -> column != side
                                && column.is(Kind.THICKNESS, Kind.HEIGHT)
                                && column.median() > 0
                                && Math.min(side.median(), table.length().median()) > BROADEST_BOARD * column.median())
                        .isEmpty();
    }

    private static boolean speaksOfPanels(ColumnProfile column) {
        return (column.says(Concept.SHEET_WORK) && !column.filled.isEmpty())
                || column.shareSaying(Concept.SHEET_MATERIAL) >= ColumnProfile.MOST;
    }
}
