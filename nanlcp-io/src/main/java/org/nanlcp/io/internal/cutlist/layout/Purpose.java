package org.nanlcp.io.internal.cutlist.layout;

import java.util.List;
import java.util.Optional;
import org.nanlcp.io.internal.cutlist.table.ColumnProfile;
import org.nanlcp.io.internal.cutlist.table.Heading.Kind;
import org.nanlcp.io.internal.source.Row;
import org.nanlcp.io.internal.words.Concept;
import org.nanlcp.io.internal.words.Phrase;

/** What a table or a sheet lists. */
enum Purpose {
    PIECES,
    /** Either pieces or stock, as under the title "Bars". */
    UNSURE,
    STOCK,
    /** Hardware, a summary, or anything without lengths. */
    OTHER;

    private static final int MAX_TITLE_WORDS = 5;

    boolean rulesOutPieces() {
        return this == STOCK || this == OTHER;
    }

    /** What the nearest title that says anything says. */
    static Optional<Purpose> ofTitles(List<Row> titles) {
        for (int index = titles.size() - 1; index >= Math.max(0, titles.size() - 3); index--) {
            Optional<Purpose> purpose = titles.get(index).filled().size() == 1
                    ? ofTitle(titles.get(index).text())
                    : Optional.empty();
            if (purpose.isPresent()) {
                return purpose;
            }
        }
        return Optional.empty();
    }

    static Optional<Purpose> ofTitle(String title) {
        Phrase words = Phrase.of(title);
        if (words.size() > MAX_TITLE_WORDS || words.any(Phrase.Term::isNumber)) {
            return Optional.empty();
        }
        // "Stock: oak" names a material, and "Stock room shelves" a job.
        if (words.has(Concept.STOCK, Concept.ON_HAND)
                && !words.has(Concept.CUT, Concept.PART, Concept.SUBSTANCE)
                && words.unknownWords() <= words.size() / 2) {
            return Optional.of(STOCK);
        }
        if (words.has(Concept.SUMMARY)
                || (words.has(Concept.DONE, Concept.CANCELLED)
                        && words.isOnly(Concept.DONE, Concept.CUT, Concept.CANCELLED))
                || (words.has(Concept.HARDWARE) && words.isOnly(Concept.HARDWARE, Concept.AND))) {
            return Optional.of(OTHER);
        }
        if (words.isOnly(Concept.STOCK_OR_ORDER)) {
            return Optional.of(UNSURE);
        }
        return words.has(Concept.ORDER) && words.isKnown() && !words.has(Concept.PART, Concept.SUBSTANCE, Concept.SHAPE)
                ? Optional.of(PIECES)
                : Optional.empty();
    }

    /** What the columns say, if they rule out pieces. */
    static Optional<Purpose> ofColumns(List<ColumnProfile> columns) {
        List<ColumnProfile> sizes = columns.stream()
                .filter(column -> (column.is(Kind.LENGTH, Kind.WIDTH) && column.hasDigits())
                        || (column.is(Kind.SIZE, Kind.LIKELY_LENGTH, Kind.UNKNOWN, Kind.STOCK) && column.isNumeric()))
                .toList();
        boolean sums = columns.stream().anyMatch(column -> column.is(Kind.TOTAL_LENGTH))
                && columns.stream()
                        .noneMatch(column -> column.heading.namesCount()
                                || column.is(Kind.LENGTH, Kind.WIDTH, Kind.LIKELY_LENGTH, Kind.UNKNOWN));
        if (sizes.isEmpty() || sums) {
            return Optional.of(OTHER);
        }
        boolean onHand = columns.stream().anyMatch(column -> column.is(Kind.ON_HAND))
                && columns.stream().noneMatch(column -> column.is(Kind.QUANTITY));
        return onHand || sizes.stream().allMatch(column -> column.heading.has(Concept.STOCK))
                ? Optional.of(STOCK)
                : Optional.empty();
    }
}
