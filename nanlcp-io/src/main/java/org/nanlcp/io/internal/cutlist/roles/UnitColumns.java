package org.nanlcp.io.internal.cutlist.roles;

import java.util.List;
import java.util.function.Predicate;
import org.nanlcp.io.internal.cutlist.table.ColumnProfile;
import org.nanlcp.io.internal.cutlist.table.Heading.Kind;
import org.nanlcp.io.internal.number.Unit;
import org.nanlcp.io.internal.source.Cell;
import org.nanlcp.io.internal.source.Role;
import org.nanlcp.io.internal.words.Concept;
import org.nanlcp.io.internal.words.Phrase;

/** Tells the columns that give each row's unit, and what that is the unit of. */
final class UnitColumns {

    private UnitColumns() {}

    /** A bill of materials has plates and bought parts among its bars, and a unit for each. */
    static boolean followsLength(Assignment table, ColumnProfile column) {
        return column.index == table.length().index + 1 && holdsUnits(column) && share(column, Unit.values()) > 0;
    }

    /** "2400, 50, m" is fifty metres of something, and "2.4, 8, m" eight pieces. */
    static boolean isUnitOfLength(Assignment table, ColumnProfile column) {
        return holdsLengthUnits(column)
                && !countsBesideQuantity(table, column)
                && !isOfOtherAmount(table, column)
                && !hasOwnUnit(table.length())
                && !isTooLong(table.length(), column)
                && (column.is(Kind.UNIT) || !followsOtherFigure(table, column));
    }

    static boolean isUnitOfQuantity(Assignment table, ColumnProfile column) {
        ColumnProfile quantity = table.quantity();
        if (quantity == null
                || table.isGiven(quantity, Role.QUANTITY)
                || !holdsUnits(column)
                || isOfOtherAmount(table, column)) {
            return false;
        }
        boolean running =
                hasOwnUnit(table.length()) ? share(column, Unit.MM, Unit.IN) < 0.5 : isTooLong(table.length(), column);
        boolean placed =
                column.index == quantity.index + 1 || (column.is(Kind.UNIT) && !followsOtherFigure(table, column));
        return placed && (running || !holdsLengthUnits(column) || countsBesideQuantity(table, column));
    }

    /** A system may book metres or kilograms in a quantity of its own, beside the count of pieces. */
    private static boolean isOfOtherAmount(Assignment table, ColumnProfile column) {
        ColumnProfile before = table.before(column);
        return before != table.quantity()
                && before != table.length()
                && !table.where(other -> Math.abs(other.index - column.index) == 1
                                && other != table.quantity()
                                && other.heading.namesCount()
                                && other.isNumeric())
                        .isEmpty();
    }

    private static boolean followsOtherFigure(Assignment table, ColumnProfile column) {
        return table.before(column).is(Kind.WEIGHT, Kind.PRICE, Kind.THICKNESS, Kind.WIDTH, Kind.DIAMETER);
    }

    private static boolean hasOwnUnit(ColumnProfile length) {
        return length.heading.unit() != null || length.hasUnits();
    }

    private static boolean isTooLong(ColumnProfile length, ColumnProfile units) {
        return share(units, Unit.M, Unit.FT) == 1 && length.median() > 60 && length.isWhole();
    }

    static boolean holdsLengthUnits(ColumnProfile column) {
        return holdsUnits(column) && share(column, Unit.values()) >= 0.5;
    }

    static boolean holdsUnits(ColumnProfile column) {
        // Alone in a column, a capital letter is a mark.
        Predicate<Cell> unit = cell -> !cell.matches("[A-Z]")
                && (Unit.named(cell.text()).isPresent()
                        || cell.matches("(m|ft|in)[²³23]|TO|to")
                        || Phrase.of(cell.text()).isOnly(Concept.COUNTED, Concept.WEIGHT_UNIT, Concept.ASSEMBLIES));
        boolean named = column.is(Kind.UNIT) || column.says(Concept.UNIT);
        return !column.isNumeric()
                && (named || column.is(Kind.UNKNOWN, Kind.SIZE, Kind.QUANTITY, Kind.TYPE))
                && (named ? column.share(unit) > 0 : column.share(unit) >= ColumnProfile.MOST);
    }

    /** The share of its cells that name one of these units. */
    private static double share(ColumnProfile column, Unit... units) {
        return column.share(
                cell -> Unit.named(cell.text()).filter(List.of(units)::contains).isPresent());
    }

    /** "EA" and "M" after the quantity are its units. */
    private static boolean countsBesideQuantity(Assignment table, ColumnProfile column) {
        return table.before(column) == table.quantity() && column.shareSaying(Concept.COUNTED) > 0;
    }
}
