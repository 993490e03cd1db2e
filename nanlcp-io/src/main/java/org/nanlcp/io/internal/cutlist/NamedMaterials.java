package org.nanlcp.io.internal.cutlist;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.nanlcp.io.internal.cutlist.Heading.Kind;
import org.nanlcp.io.internal.source.Cell;
import org.nanlcp.io.internal.words.Concept;
import org.nanlcp.io.internal.words.Description;
import org.nanlcp.io.internal.words.Phrase;

/** Finds the columns whose names say that they give the material, and whose cells bear that out. */
record NamedMaterials(Columns columns, ListColumn length) {
    private static final double THINNEST_BAR = 6;
    private static final Pattern OPENING = Pattern.compile("\\d{3,4} ?[xX×*] ?\\d{3,4}( ?mm)?");

    List<ListColumn> find() {
        List<ListColumn> whole = new ArrayList<>(
                columns.free(column -> (isNamed(column) && !isOfOpening(column)) || isBore(column) || isGoods(column)));
        // Of a raw and a finished size, the raw one is bought.
        whole.removeIf(column -> !column.heading.has(Concept.RAW)
                && column.is(Kind.WIDTH, Kind.THICKNESS, Kind.HEIGHT)
                && columns.free(column.heading.kind()).stream().anyMatch(other -> other.heading.has(Concept.RAW)));
        return whole;
    }

    private boolean isNamed(ListColumn column) {
        return switch (column.heading.kind()) {
            case MATERIAL -> true;
            case PROFILE -> !isOfPlaces(column);
            // "Finish" may be a date, and "Surface" an area.
            case FINISH ->
                column.share(Cell::isDate) < 0.5 && !(column.heading.has(Concept.FIGURE) && column.isNumeric());
            case THICKNESS, HEIGHT, DIAMETER ->
                column.heading.words().isOnly(Concept.PART)
                        // "Wall" is a pipe's thickness, or the wall of a house that the piece is for.
                        ? column.isNumeric()
                                && (!column.isWhole()
                                        || !columns.free(Kind.DIAMETER).isEmpty())
                        : column.hasDigits() || column.heading.text().length() > 1;
            // A size that no piece exceeds is the stock's length.
            case SIZE ->
                !column.heading.has(Concept.WEIGHT)
                        && !(column.isNumeric()
                                && column.largest() >= length.largest()
                                && !column.hasUnits()
                                && length.largest() > 50);
            case WIDTH -> !length.is(Kind.WIDTH);
            case LENGTH -> length.is(Kind.WIDTH);
            case STOCK ->
                !column.filled.isEmpty()
                        && (!column.isNumeric()
                                || column.heading.has(Concept.POSITION, Concept.NUMBER, Concept.LABEL)
                                || column.median() >= 100_000)
                        && !columns.hints.isOfStock()
                        && column.shareLike("(?i)y|n|yes|no|x|true|false") < 0.5;
            default -> false;
        };
    }

    /** "Section" may be that of a building. */
    static boolean isOfPlaces(ListColumn column) {
        return column.is(Kind.PROFILE)
                && column.heading.words().isOnly(Concept.GROUP)
                && column.share(cell -> cell.text().length() == 1
                                || Phrase.of(cell.text()).has(Concept.PLACE, Concept.NOTE))
                        >= 0.5
                && column.shareOfTexts(words -> words.mayHaveSection() || words.hasShape()) == 0;
    }

    /** Beside its profile, a list of windows gives their sizes, which no section has. */
    private boolean isOfOpening(ListColumn column) {
        List<ListColumn> sides = columns.free(Kind.WIDTH, Kind.HEIGHT);
        boolean large = column.is(Kind.SIZE)
                ? column.share(cell -> OPENING.matcher(cell.text()).matches()) >= 0.5
                        && column.shareOfTexts(Description::hasSection) < 0.5
                : sides.size() == 2
                        && sides.contains(column)
                        && sides.stream().allMatch(side -> side.median() > Description.THICKEST);
        return large && !columns.free(Kind.PROFILE).isEmpty();
    }

    /** "ID" and "WT" right after the diameter are no name and no weight, but the tube's bore or wall. */
    private boolean isBore(ListColumn column) {
        ListColumn before = columns.before(column);
        return column.heading.has(Concept.BORE)
                && !column.heading.has(Concept.WEIGHT_UNIT, Concept.TOTAL, Concept.PER)
                && before.is(Kind.DIAMETER)
                && !column.isCounter()
                && column.mostly(before, row -> column.at(row) < before.at(row));
    }

    /** Under "Pipe" stand sizes, unless they number the rows or are all that names them. */
    private boolean isGoods(ListColumn column) {
        if (!column.heading.has(Concept.GOODS)
                || !column.heading.words().isOnly(Concept.GOODS, Concept.TYPE)
                || column.filled.isEmpty()) {
            return false;
        }
        boolean first = columns.all.stream()
                .limit(column.index)
                .allMatch(other -> other.filled.isEmpty() || other.is(Kind.NOTE));
        if (!column.isNumeric()) {
            boolean named = columns.all.stream()
                    .anyMatch(other -> other != column && other.is(Kind.LABEL, Kind.DESCRIPTION, Kind.TYPE));
            return named
                    && !first
                    && column.share(cell -> Phrase.of(cell.text()).has(Concept.PART)) == 0
                    && column.shareLike("\\p{L}{1,2}-?\\d{1,2}") < 1;
        }
        return !column.isWhole()
                || (column.share(cell -> ListColumn.value(cell) >= THINNEST_BAR) == 1 && !(first && column.rises()));
    }
}
