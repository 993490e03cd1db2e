package org.nanlcp.io.internal.cutlist.roles;

import java.util.List;
import org.nanlcp.io.internal.cutlist.table.ColumnProfile;
import org.nanlcp.io.internal.cutlist.table.Heading.Kind;
import org.nanlcp.io.internal.source.Cell;
import org.nanlcp.io.internal.source.Row;
import org.nanlcp.io.internal.words.Concept;
import org.nanlcp.io.internal.words.Description;
import org.nanlcp.io.internal.words.Phrase;

/** Tells the columns whose names say that they give the material, and whose cells bear that out. */
record NamedMaterials(Assignment table) {
    private static final double THINNEST_BAR = 6;
    private static final int ROWS_BELOW = 4;

    boolean includes(ColumnProfile column) {
        return ((isNamed(column) && !isOfOpening(column)) || isBore(column) || isGoods(column))
                && !isFinishedSize(column)
                && !runsOn(column);
    }

    private boolean isNamed(ColumnProfile column) {
        ColumnProfile length = table.length();
        return switch (column.heading.kind()) {
            case MATERIAL -> true;
            case PROFILE -> !isOfPlaces(column);
            // "Finish" may be a date, and "Surface" an area.
            case FINISH -> column.share(Cell::isDate) < 0.5 && !(column.says(Concept.FIGURE) && column.isNumeric());
            case THICKNESS, HEIGHT, DIAMETER ->
                column.heading.words().isOnly(Concept.PART)
                        // "Wall" is a pipe's thickness, or the wall of a house that the piece is for.
                        ? column.isNumeric() && (!column.isWhole() || table.anyFree(other -> other.is(Kind.DIAMETER)))
                        : (column.hasDigits() || column.heading.text().length() > 1)
                                && !(column.isCounter() && column.at(0) == 1 && column.filled.size() > 2);
            // A size that no piece exceeds is the stock's length.
            case SIZE ->
                !column.says(Concept.WEIGHT)
                        && !(column.isNumeric()
                                && column.largest() >= length.largest()
                                && !column.hasUnits()
                                && length.largest() > 50);
            case WIDTH -> !length.is(Kind.WIDTH);
            // Rolls of two lengths cannot be slit side by side.
            case LENGTH -> length.is(Kind.WIDTH) && !isRunLength(column);
            case STOCK -> isStockCode(column);
            default -> false;
        };
    }

    /** A length that is said to run, or that nearly every row has its own of, is no kind of roll. */
    boolean isRunLength(ColumnProfile column) {
        return column.is(Kind.LENGTH)
                && table.length().is(Kind.WIDTH)
                && (column.says(Concept.RUNNING)
                        || (column.keys().size() > 2
                                && column.keys().size() >= ColumnProfile.MOST * column.filled.size()
                                && !column.heading.isOfStock()));
    }

    /** A column that goes on far below the last piece is of something beside the list. */
    boolean runsOn(ColumnProfile column) {
        List<Row> last = table.table.last(ROWS_BELOW);
        return column.index > table.length().index
                && last.size() == ROWS_BELOW
                && last.stream()
                        .allMatch(row -> !row.isBlank(column.index)
                                && row.cells().stream()
                                        .limit(table.length().index + 1L)
                                        .allMatch(Cell::isEmpty));
    }

    private boolean isStockCode(ColumnProfile column) {
        boolean code = !column.isNumeric()
                || column.says(Concept.POSITION, Concept.NUMBER, Concept.LABEL)
                || column.median() >= 100_000;
        return code
                && !column.filled.isEmpty()
                && !table.hints.isOfStock()
                && column.shareLike("(?i)y|n|yes|no|x|true|false") < 0.5;
    }

    /** Of a rough or sawn size and a finished one, the first is bought. */
    private boolean isFinishedSize(ColumnProfile column) {
        return column.is(Kind.WIDTH, Kind.THICKNESS, Kind.HEIGHT, Kind.SIZE, Kind.DIAMETER)
                && table.anyFree(
                        other -> other.is(column.heading.kind()) && other.hasDigits() && stage(other) < stage(column));
    }

    private static int stage(ColumnProfile size) {
        return size.says(Concept.RAW, Concept.STOCK) ? 0 : size.says(Concept.FINISHED, Concept.FINISH) ? 2 : 1;
    }

    /** "Section" may be that of a building. */
    static boolean isOfPlaces(ColumnProfile column) {
        return column.is(Kind.PROFILE)
                && column.heading.words().isOnly(Concept.GROUP)
                && column.share(cell -> cell.text().length() == 1
                                || Phrase.of(cell.text()).has(Concept.PLACE, Concept.NOTE))
                        >= 0.5
                && column.shareOfTexts(words -> words.mayHaveSection() || words.hasShape()) == 0;
    }

    /** Beside its profile, a list of windows gives their sizes, which no section has. */
    private boolean isOfOpening(ColumnProfile column) {
        List<ColumnProfile> sides = table.free(Kind.WIDTH, Kind.HEIGHT);
        boolean large = column.is(Kind.SIZE)
                ? SheetGoods.holdsPanels(column)
                : sides.size() == 2
                        && sides.contains(column)
                        && sides.stream().allMatch(side -> side.median() > Description.THICKEST);
        return large && table.anyFree(other -> other.is(Kind.PROFILE));
    }

    /** "ID" and "WT" right after the diameter are no name and no weight, but the tube's bore or wall. */
    private boolean isBore(ColumnProfile column) {
        ColumnProfile before = table.before(column);
        return column.says(Concept.BORE)
                && !column.says(Concept.WEIGHT_UNIT, Concept.TOTAL, Concept.PER)
                && before.is(Kind.DIAMETER)
                && !column.isCounter()
                && column.mostly(before, row -> column.at(row) < before.at(row));
    }

    /** Under "Pipe" stand sizes, unless they number the rows or are all that names them. */
    private boolean isGoods(ColumnProfile column) {
        if (!column.says(Concept.GOODS)
                || !column.heading.words().isOnly(Concept.GOODS, Concept.TYPE)
                || column.filled.isEmpty()) {
            return false;
        }
        boolean first = table.columns.stream()
                .limit(column.index)
                .allMatch(other -> other.filled.isEmpty() || other.is(Kind.NOTE));
        if (!column.isNumeric()) {
            boolean named = !table.where(other -> other != column && other.is(Kind.LABEL, Kind.DESCRIPTION, Kind.TYPE))
                    .isEmpty();
            return named
                    && !first
                    && column.shareSaying(Concept.PART) == 0
                    && column.shareLike("\\p{L}{1,2}-?\\d{1,2}") < 1;
        }
        return !column.isWhole()
                || (column.share(cell -> ColumnProfile.value(cell) >= THINNEST_BAR) == 1 && !(first && column.rises()));
    }
}
