package org.nanlcp.io.internal.cutlist;

import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.nanlcp.api.InvalidInputException;
import org.nanlcp.io.internal.cutlist.Heading.Kind;
import org.nanlcp.io.internal.number.Unit;
import org.nanlcp.io.internal.source.Cell;
import org.nanlcp.io.internal.source.Role;
import org.nanlcp.io.internal.source.Row;
import org.nanlcp.io.internal.words.Concept;
import org.nanlcp.io.internal.words.Phrase;
import org.nanlcp.io.internal.words.Text;
import org.nanlcp.io.internal.words.Vocabulary;

/** Finds where a table gives the unit of its bare lengths: in a column of units, in the header, or in a title. */
final class UnitSources {
    /** The column that gives each row's unit of length. */
    final @Nullable ListColumn ofLength;
    /** The column that says what the quantity counts, which may be kilograms. */
    final @Nullable ListColumn ofQuantity;

    private final Columns columns;
    private final LengthColumns lengths;

    UnitSources(Columns columns, LengthColumns lengths, @Nullable ListColumn quantity) {
        this.columns = columns;
        this.lengths = lengths;
        ListColumn forLength = null;
        ListColumn forQuantity = null;
        for (ListColumn column : columns.free(UnitSources::holdsUnits)) {
            boolean afterLength = column.index == lengths.length.index + 1;
            boolean afterQuantity = quantity != null && column.index == quantity.index + 1;
            boolean ofLengths = share(column, Unit.values()) >= 0.5;
            boolean given = lengths.length.heading.unit() != null || lengths.length.hasUnits();
            // "2400, 50, m" is fifty metres of something, and "2.4, 8, m" eight pieces.
            boolean tooLong =
                    share(column, Unit.M, Unit.FT) == 1 && lengths.length.median() > 60 && lengths.length.isWhole();
            boolean beside = column.index > 0
                    && columns.before(column).is(Kind.WEIGHT, Kind.PRICE, Kind.THICKNESS, Kind.WIDTH, Kind.DIAMETER);
            boolean running = given ? share(column, Unit.MM, Unit.IN) < 0.5 : tooLong;
            if (ofLengths && (afterLength || (!given && !tooLong && (!beside || column.is(Kind.UNIT))))) {
                forLength = forLength == null || afterLength ? column : forLength;
            } else if (quantity != null
                    && (afterQuantity || (!beside && column.is(Kind.UNIT)))
                    && (!ofLengths || running)) {
                forQuantity = column;
            }
        }
        ofLength = forLength == null ? null : columns.assign(forLength, Role.UNIT);
        ofQuantity = forQuantity == null ? null : columns.assign(forQuantity, Role.UNIT);
    }

    /** The unit of the whole table, if its header or a title gives one. */
    @Nullable
    Unit stated(List<Line> lines) {
        lines.stream().limit(1).flatMap(line -> line.above().stream()).forEach(this::checkNotByWeight);
        if (lengths.inches != null) {
            return Unit.FT;
        }
        if (lengths.length.heading.unit() != null) {
            return lengths.length.heading.unit();
        }
        List<Row> texts = Stream.concat(
                        lines.stream().flatMap(line -> line.above().stream()).limit(200),
                        columns.table.last(5).stream().filter(row -> !row.hasNumber()))
                .filter(row -> unitIn(row).isPresent())
                .toList();
        if (texts.stream().map(UnitSources::unitIn).distinct().count() > 1) {
            throw new InvalidInputException(
                    texts.get(0).place() + " and " + texts.get(texts.size() - 1).place()
                            + " name different units; write the unit in the header or beside each length");
        }
        texts.stream().findFirst().ifPresent(row -> columns.account.fact("unit from " + Text.quoted(row.text())));
        return texts.stream().findFirst().flatMap(UnitSources::unitIn).orElse(null);
    }

    /** "All quantities in kg" */
    static boolean makesWeights(Row title) {
        Phrase words = Phrase.of(title.text());
        return words.has(Concept.QUANTITY, Concept.AMOUNT)
                && words.endsWith(Concept.WEIGHT_UNIT)
                && !words.has(Concept.WEIGHT)
                && !title.text().matches(".*\\d ?\\p{L}+\\W*");
    }

    private void checkNotByWeight(Row title) {
        if (makesWeights(title)
                && !columns.hints.skips(title)
                && columns.all.stream().noneMatch(column -> columns.has(column, Role.WEIGHT))) {
            columns.account.unreadable(title, "makes the quantities weights; put the unit in their column's heading");
        }
    }

    private static boolean holdsUnits(ListColumn column) {
        boolean named = column.is(Kind.UNIT) || column.heading.has(Concept.UNIT);
        return (named || column.is(Kind.UNKNOWN))
                && !column.isNumeric()
                && column.share(UnitSources::isUnit) >= (named ? 0.5 : 1);
    }

    /** The share of its cells that name one of these units. */
    private static double share(ListColumn column, Unit... units) {
        return column.share(
                cell -> Unit.named(cell.text()).filter(List.of(units)::contains).isPresent());
    }

    private static boolean isUnit(Cell cell) {
        // Alone in a column, a capital letter is a mark.
        return !cell.matches("[A-Z]")
                && (Unit.named(cell.text()).isPresent()
                        || Phrase.of(cell.text()).isOnly(Concept.COUNTED, Concept.WEIGHT_UNIT, Concept.ASSEMBLIES));
    }

    /** "All lengths in cm", "Units: inches" or "Cut list (mm)"; but not "Stock in metres" or "Kerf 3 mm". */
    private static Optional<Unit> unitIn(Row row) {
        for (String text : row.filled().size() == 2
                ? List.of(row.text())
                : row.filled().stream().map(Cell::text).toList()) {
            for (String clause : text.split("[;.]\\s|, (?=\\S+ )", -1)) {
                Optional<Unit> unit = unitIn(clause);
                if (unit.isPresent()) {
                    return unit;
                }
            }
        }
        return Optional.empty();
    }

    private static Optional<Unit> unitIn(String clause) {
        Phrase words = Phrase.of(clause);
        boolean other =
                words.has(Concept.STOCK, Concept.WEIGHT, Concept.PRICE, Concept.FIGURE, Concept.TOTAL, Concept.QUANTITY)
                        && !words.has(Concept.CUT);
        for (int k = 0; k < words.size() && !other; k++) {
            Phrase.Term term = words.terms().get(k);
            Optional<Unit> unit = Unit.among(term.meanings());
            boolean bracketed = Text.fold(clause).matches(".*[(\\[]" + Pattern.quote(term.word()) + "\\.?[)\\]].*")
                    && !clause.matches(".*[(\\[]M[)\\]].*");
            boolean announced =
                    k > 0 && words.terms().get(k - 1).isAny(Concept.WITHIN, Concept.UNIT, Concept.LENGTH, Concept.SIZE);
            boolean preposition = Vocabulary.is(term.word(), Concept.WITHIN) && k + 1 < words.size();
            if (unit.isPresent() && (bracketed || (announced && !preposition))) {
                return unit;
            }
        }
        return Optional.empty();
    }
}
