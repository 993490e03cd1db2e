package org.nanlcp.io.internal.cutlist.roles;

import java.util.List;
import java.util.function.Predicate;
import org.nanlcp.io.internal.cutlist.table.ColumnProfile;
import org.nanlcp.io.internal.cutlist.table.Heading;
import org.nanlcp.io.internal.cutlist.table.Heading.Kind;
import org.nanlcp.io.internal.cutlist.table.WrittenLength;
import org.nanlcp.io.internal.number.Length;
import org.nanlcp.io.internal.number.Unit;
import org.nanlcp.io.internal.options.Setting;
import org.nanlcp.io.internal.source.Role;
import org.nanlcp.io.internal.words.Concept;
import org.nanlcp.io.internal.words.Description;

/** What speaks for and against a column as the size to cut. */
record LengthClues(Assignment table, ColumnProfile column) {
    /** No bar or board is this many metres or feet long; a slit roll is. */
    private static final double RUN_LENGTH = 100;
    /** In the stock's own unit, the longest piece is seldom a smaller share of it than this. */
    private static final double SMALLEST_SHARE = 0.1;
    /** Numbers that are all below this share of the stock are more likely a section's. */
    private static final double TINY = 0.02;

    private static final int FEW_STOCKS = 4;
    /** Among more, some column would be a product by chance. */
    private static final int MOST_COLUMNS = 30;

    static final List<Clue<LengthClues>> ALL = List.of(
            new Clue<>("is headed as a size", 100, LengthClues::isNamed),
            new Clue<>("is headed as the stock", 70, LengthClues::isStockItself),
            new Clue<>("holds numbers under a name that is not known", 50, LengthClues::isUnnamed),
            new Clue<>("has lengths among its words", 25, LengthClues::isWritten),
            new Clue<>("is longer than the vaguely named size", 45, LengthClues::outgrowsVagueName),
            new Clue<>("comes with a unit of length", 20, LengthClues::hasUnit),
            new Clue<>("has the size that is named for the order", 20, LengthClues::followsOrder),
            new Clue<>("is in the stock's unit", 5, LengthClues::isInStockUnit),
            new Clue<>("is longer than the stock", -5, LengthClues::passesStock),
            new Clue<>("is far shorter than the stock", -25, LengthClues::isTiny),
            new Clue<>("numbers the rows", -30, LengthClues::numbersRows),
            new Clue<>("has a plainer name beside it", -30, LengthClues::hasBetterNamesake),
            new Clue<>("stands beside the size that is said to be cut", -30, LengthClues::yieldsToOtherSide),
            new Clue<>("is vaguely named beside a length", -40, LengthClues::isVagueBesideLength),
            new Clue<>("is the length of the stock", -45, LengthClues::isStockLength),
            new Clue<>("is a side of the section", -60, LengthClues::isSide),
            new Clue<>("is wound on the roll", -60, LengthClues::isRunLength),
            new Clue<>("is a total", -80, LengthClues::isTotal),
            new Clue<>("holds only zeros, negatives or ticks", -80, clues -> clues.column.isVoidOrTicks()),
            new Clue<>(
                    "holds the inches of the feet beside it", -100, clues -> holdsInches(clues.table, clues.column)));

    /** Whether anything speaks for it at all. */
    boolean isCandidate() {
        return isNamed() || isStockItself() || isUnnamed() || isWritten();
    }

    /** Whether it is unsure even if no other column could be the length. */
    boolean isLastResort() {
        return WrittenLength.standsIn(column) || isStockLength();
    }

    private boolean isNamed() {
        return isLength(column) || isWidth(column) || (column.is(Kind.SIZE, Kind.HEIGHT) && column.isNumeric());
    }

    private boolean isStockItself() {
        boolean bar = column.is(Kind.TYPE)
                && column.says(Concept.BAR)
                && column.median() > Description.THICKEST
                && !column.isSerial();
        return table.hints.isOfStock() && (column.is(Kind.STOCK) || bar) && column.isNumeric();
    }

    private boolean isUnnamed() {
        return isUnnamed(column);
    }

    static boolean isUnnamed(ColumnProfile column) {
        return column.is(Kind.UNKNOWN) && column.isNumeric() && !column.hasCountWords();
    }

    private boolean isWritten() {
        return !column.is(Kind.NOTE)
                && !table.anyFree(other -> isLength(other) || isWidth(other))
                && WrittenLength.standsIn(column);
    }

    /** A weak name, such as "Width" or "Size", does not beat an unknown one whose numbers look more like the lengths. */
    private boolean outgrowsVagueName() {
        Predicate<ColumnProfile> vague = other -> other.is(Kind.WIDTH, Kind.SIZE) && other.isNumeric();
        return isUnnamed()
                && !table.hints.isOfStock()
                && !column.isCounter()
                && !passesStock()
                && isCounted(table)
                && !anyLength()
                && table.anyFree(vague)
                && table.free(vague).stream().allMatch(other -> column.median() > other.median());
    }

    /** A stock list has the same sizes as its order. */
    private boolean followsOrder() {
        String named = table.hints.isOfStock() ? table.hints.ofOrder(Setting.LENGTH_COLUMN) : null;
        return named != null
                && column.is(Kind.LENGTH, Kind.WIDTH)
                && column.is(Heading.of(named).kind())
                && !isSide();
    }

    private boolean hasUnit() {
        return isUnnamed() && (column.heading.unit() != null || hasUnitInRows());
    }

    private boolean hasUnitInRows() {
        return column.hasUnits()
                || table.anyFree(next -> next.index == column.index + 1 && UnitColumns.holdsLengthUnits(next));
    }

    private boolean isInStockUnit() {
        Length stock = table.stock.longest();
        Unit wanted = table.hints.unit() != null || stock == null ? table.hints.unit() : stock.unit();
        double share = column.largest() / table.stockFor(column);
        return table.anyFree(column::converts)
                && (wanted != null ? column.heading.unit() == wanted : share <= 1 && share > SMALLEST_SHARE);
    }

    private boolean passesStock() {
        return isUnnamed() && column.largest() > table.stockFor(column);
    }

    /** Of two bare columns, the pair is judged as a whole. */
    private boolean isTiny() {
        double scale = table.free(LengthClues::isLength).stream()
                .mapToDouble(ColumnProfile::median)
                .max()
                .orElse(table.stockFor(column));
        Predicate<ColumnProfile> fits = other -> !other.isNumeric()
                || (other.median() >= TINY * scale
                        && other.median() <= scale
                        && !(other.largest() > table.stockFor(other)));
        return (isUnnamed() || (column.is(Kind.SIZE) && column.isNumeric()))
                && BarePair.of(table).isEmpty()
                && !hasUnitInRows()
                && column.median() < TINY * scale
                && column.largest() < SMALLEST_SHARE * scale
                && table.anyFree(fits.and(other -> new LengthClues(table, other).isCandidate()));
    }

    private boolean numbersRows() {
        return isUnnamed()
                && (column.isCounter() || column.isSerial())
                && table.free(LengthClues::isUnnamed).size() > (isCounted(table) ? 1 : 2);
    }

    /** "Cut length" beats "Length", which beats "Stock length"; in a stock list it is the other way round. */
    private boolean hasBetterNamesake() {
        Predicate<ColumnProfile> namesake =
                isWidth(column) ? LengthClues::isWidth : other -> isLength(column) && isLength(other);
        boolean mass = column.says(Concept.WEIGHT)
                && table.anyFree(other -> other != column && other.is(Kind.SIZE, Kind.WIDTH) && other.isNumeric());
        return mass || table.anyFree(other -> namesake.test(other) && isLive(other) && rank(other) > rank(column));
    }

    private int rank(ColumnProfile size) {
        if (!size.is(Kind.LENGTH, Kind.WIDTH)) {
            return 1;
        }
        boolean cut = size.says(Concept.CUT);
        // Under "Bar length" stand the pieces, if it has more values than a shop has stocks.
        boolean ofStock = size.heading.isOfStock()
                && (size.says(Concept.STOCK)
                        || table.hints.isOfStock()
                        || size.keys().size() <= FEW_STOCKS);
        return cut || ofStock ? (cut == table.hints.isOfStock() ? 0 : 3) : 2;
    }

    /** Of a length and a width, the one that is said to be cut; and the width, if the length is the roll's. */
    private boolean yieldsToOtherSide() {
        if (isWidth(column)) {
            return !column.says(Concept.CUT)
                    && table.anyFree(other -> isLength(other) && other.says(Concept.CUT) && !isRolled(other));
        }
        boolean ofRoll =
                column.heading.isOfStock() && !table.hints.isOfStock() && (isRolled(column) || !hasThickness());
        return isLength(column)
                && table.anyFree(
                        other -> isWidth(other) && (ofRoll || (other.says(Concept.CUT) && !column.says(Concept.CUT))));
    }

    private boolean isVagueBesideLength() {
        return column.is(Kind.SIZE, Kind.STOCK, Kind.TYPE) && column.isNumeric() && anyLength();
    }

    private boolean isStockLength() {
        return isStockLength(column);
    }

    /** "Stock length" says so. "Bar length" may be the piece's, unless it is the same in every row beside other sizes. */
    private boolean isStockLength(ColumnProfile size) {
        if (!size.is(Kind.LENGTH, Kind.WIDTH) || !size.heading.isOfStock() || table.hints.isOfStock()) {
            return false;
        }
        boolean rivalled = isCounted(table)
                && table.anyFree(other -> isUnnamed(other) || (other.is(Kind.SIZE) && other.isNumeric()));
        return size.says(Concept.STOCK) || (size.isConstant() && (rivalled || size.largest() == table.stockFor(size)));
    }

    /** A width beside a thickness and a length, or a height beside something longer. */
    private boolean isSide() {
        if (column.is(Kind.HEIGHT)) {
            return anyLength()
                    || table.anyFree(other -> other.is(Kind.WIDTH, Kind.SIZE)
                            ? other.median() >= 2 * column.median()
                            : isUnnamed(other) && other.median() > column.median());
        }
        return isWidth(column)
                && hasThickness()
                && table.anyFree(other -> isLength(other)
                        && isLive(other)
                        && !isRolled(other)
                        && (other.says(Concept.CUT) || !column.says(Concept.CUT)));
    }

    private boolean isRunLength() {
        return AmountColumns.runs(table).contains(column)
                || (AmountColumns.saysRunning(column) && table.anyFree(LengthClues::isWidth));
    }

    /** Whatever its name, a column that is another length times the quantity is a total. */
    private boolean isTotal() {
        return !column.isConstant()
                && table.anyFree(length -> length != column
                        && (length.is(Kind.LENGTH) || (isUnnamed() && isUnnamed(length)))
                        && isTotalOf(table, column, length));
    }

    /** Whether it is a length times some column that counts, or may. */
    static boolean isTotalOf(Assignment table, ColumnProfile total, ColumnProfile length) {
        Predicate<ColumnProfile> counts = count -> count.heading.namesCount()
                || (isUnnamed(total) && count.is(Kind.UNKNOWN) && count.isWhole() && !count.isConstant());
        return table.columns.stream()
                .limit(MOST_COLUMNS)
                .anyMatch(count -> count != total
                        && count != length
                        && counts.test(count)
                        && count.largest() > 1
                        && total.isProductOf(length, count::at)
                        && !length.isProductOf(total, count::at));
    }

    /** Inches under a name of their own, right after the feet. */
    static boolean holdsInches(Assignment table, ColumnProfile column) {
        ColumnProfile left = table.before(column);
        Unit before = left.heading.unit();
        boolean feet = before == Unit.FT || (before == null && left.is(Kind.LENGTH) && column.is(Kind.LIKELY_LENGTH));
        boolean inches =
                column.heading.unit() == Unit.IN && column.is(Kind.LENGTH, Kind.LIKELY_LENGTH) && column.median() < 12;
        return feet && inches && (left.isWhole() || !left.isNumeric() || !column.converts(left));
    }

    /** Whether some column is known to count. */
    static boolean isCounted(Assignment table) {
        return !table.isOpen(Role.QUANTITY)
                || table.anyFree(column -> column.heading.namesCount() || column.hasCountWords());
    }

    static boolean isRolled(ColumnProfile length) {
        return length.heading.isInMetresOrFeet()
                && length.median() >= RUN_LENGTH
                && length.shareLike(".*[.,]\\d{3}") < 1;
    }

    private boolean anyLength() {
        return table.anyFree(other -> isLength(other) && isLive(other) && !isStockLength(other));
    }

    private boolean hasThickness() {
        return !table.where(other -> other.is(Kind.THICKNESS, Kind.HEIGHT) && other.hasDigits())
                .isEmpty();
    }

    private boolean isLive(ColumnProfile size) {
        return !size.isVoidOrTicks() && !holdsInches(table, size) && !new LengthClues(table, size).isTotal();
    }

    /** A parts list may give the length as the "Unit quantity". */
    private static boolean isLength(ColumnProfile column) {
        return column.is(Kind.LENGTH)
                ? column.hasDigits()
                : column.is(Kind.LIKELY_LENGTH)
                        ? column.isNumeric() && !column.hasCountWords()
                        : column.is(Kind.QUANTITY) && column.says(Concept.EACH) && column.hasUnits();
    }

    private static boolean isWidth(ColumnProfile column) {
        return column.is(Kind.WIDTH) && column.hasDigits();
    }
}
