package org.nanlcp.io.internal.cutlist.values;

import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.nanlcp.io.internal.cutlist.roles.Assignment;
import org.nanlcp.io.internal.cutlist.rows.Line;
import org.nanlcp.io.internal.cutlist.table.TextRows;
import org.nanlcp.io.internal.number.Unit;
import org.nanlcp.io.internal.source.Account;
import org.nanlcp.io.internal.source.Cell;
import org.nanlcp.io.internal.source.Role;
import org.nanlcp.io.internal.source.Row;
import org.nanlcp.io.internal.words.Concept;
import org.nanlcp.io.internal.words.Phrase;
import org.nanlcp.io.internal.words.Text;
import org.nanlcp.io.internal.words.Vocabulary;

/** Finds the unit that a table's header or a title gives to its bare lengths. */
public final class StatedUnit {
    private static final int SEARCHED_TITLES = 200;

    private StatedUnit() {}

    /** The unit, or null. */
    public static @Nullable Unit of(Assignment table, List<Line> lines, Account account) {
        lines.stream()
                .limit(1)
                .flatMap(line -> line.above().stream())
                .filter(title ->
                        TextRows.makesWeights(title) && !table.hints.skips(title) && table.one(Role.WEIGHT) == null)
                .forEach(title -> account.unreadable(
                        title, "makes the quantities weights; put the unit in their column's heading"));
        Unit headed = table.one(Role.INCHES) != null
                ? Unit.FT
                : table.length().heading.unit();
        if (headed != null) {
            return headed;
        }
        List<Row> texts = Stream.concat(
                        lines.stream().flatMap(line -> line.above().stream()).limit(SEARCHED_TITLES),
                        table.table.last(5).stream().filter(row -> !row.hasNumber()))
                .filter(row -> unitIn(row).isPresent())
                .toList();
        if (texts.stream().map(StatedUnit::unitIn).distinct().count() > 1) {
            account.problem(
                    texts.get(0).place() + " and " + texts.get(texts.size() - 1).place()
                            + " name different units; write the unit in the header or beside each length");
        }
        texts.stream().findFirst().ifPresent(row -> account.fact("unit from " + Text.quoted(row.text())));
        return texts.stream().findFirst().flatMap(StatedUnit::unitIn).orElse(null);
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
