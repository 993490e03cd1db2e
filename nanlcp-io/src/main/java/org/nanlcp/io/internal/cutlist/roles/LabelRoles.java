package org.nanlcp.io.internal.cutlist.roles;

import java.util.Comparator;
import java.util.Set;
import java.util.regex.Pattern;
import org.nanlcp.io.internal.cutlist.table.ColumnProfile;
import org.nanlcp.io.internal.cutlist.table.Heading.Kind;
import org.nanlcp.io.internal.cutlist.table.WrittenLength;
import org.nanlcp.io.internal.source.Cell;
import org.nanlcp.io.internal.source.Role;
import org.nanlcp.io.internal.words.Concept;
import org.nanlcp.io.internal.words.Phrase;

/** Chooses what names a piece. That changes no plan, so it is never asked. */
public final class LabelRoles {

    /** "SO #", "S/O", "WO no." and "Job #". Without the rest of the heading, "so" is no term of the vocabulary. */
    private static final Pattern ORDER_NUMBER =
            Pattern.compile("(?i)[sw][./]?o\\W*(?:no|nr|num|number)?\\W*|job\\W*(?:#|no|nr|num|number)\\W*");

    private LabelRoles() {}

    /** The column that names a piece: the first whose heading says so, or else the first of text. */
    static Assignment assign(Assignment others) {
        Assignment table = others;
        for (ColumnProfile label : others.namedLabels()) {
            table = table.with(Role.LABEL, label);
        }
        return withBest(table);
    }

    private static Assignment withBest(Assignment table) {
        return !table.isOpen(Role.LABEL) || table.one(Role.LABEL) != null
                ? table
                : table.with(
                        Role.LABEL,
                        table.where(column -> !column.filled.isEmpty() && labelRank(table, column) > 0).stream()
                                .max(Comparator.comparingInt((ColumnProfile column) -> labelRank(table, column))
                                        .thenComparingInt(column -> -column.index))
                                .orElse(null));
    }

    /** The higher, the better a name; 0 if it is none. A plain heading beats "Part no.", and both beat bare text. */
    private static int labelRank(Assignment table, ColumnProfile column) {
        Set<Role> taken = table.rolesOf(column);
        // "Nombre" is a name where it is no count.
        boolean named = column.is(Kind.LABEL, Kind.DESCRIPTION)
                || (column.is(Kind.QUANTITY) && column.says(Concept.LABEL) && !column.isNumeric());
        if (taken.contains(Role.MATERIAL) || taken.contains(Role.DESCRIPTION)) {
            boolean worded = column.is(Kind.TYPE) && column.shareLike("(?s).* .*") > 0;
            return column.is(Kind.LABEL) ? 5 : named || worded || isStockId(table, column) ? 1 : 0;
        }
        if (!taken.isEmpty()) {
            return taken.contains(Role.LENGTH) && WrittenLength.standsIn(column) ? 1 : 0;
        }
        if (AmountLimitRoles.isWindingLimit(table, column)) {
            return 0;
        }
        if (table.hints.isOfStock() && (table.weight() != null || table.amount() != null) && idRank(column) > 0) {
            return 5 + idRank(column);
        }
        if (named) {
            return column.heading.words().size() == 1 ? 5 : 4;
        }
        if (!table.hints.isOfStock()
                && table.amount() != null
                && ORDER_NUMBER.matcher(column.heading.text()).matches()) {
            return 3;
        }
        boolean text = !column.isNumeric() && !column.is(Kind.PRICE, Kind.WEIGHT, Kind.UNIT);
        return column.is(Kind.POSITION, Kind.NUMBER) && text ? 3 : text ? 2 : 0;
    }

    /** Whether a stock list's labels are ids, and not places, descriptions or materials. */
    public static boolean areIds(Assignment table) {
        return table.labels().stream()
                .anyMatch(column -> !table.has(column, Role.MATERIAL)
                        && (idRank(column) > 0 || table.namedLabels().contains(column)));
    }

    /** "Coil no." beats "ID" and "Tag", which beat "Batch". A column that mostly repeats, or only counts the rows, holds no ids. */
    static int idRank(ColumnProfile column) {
        Phrase words = column.heading.words();
        boolean ofOther = words.has(Concept.STORAGE, Concept.ORDER, Concept.ARTICLE, Concept.TYPE, Concept.DATE)
                || column.heading.unit() != null;
        if (ofOther
                || (column.isCounter() && !words.has(Concept.LABEL, Concept.COIL))
                || 2 * column.keys().size() <= column.filled.size()) {
            return 0;
        }
        boolean named = column.is(Kind.LABEL, Kind.POSITION, Kind.NUMBER)
                || (column.is(Kind.STOCK) && words.endsWith(Concept.NUMBER, Concept.LABEL));
        if (words.has(Concept.COIL)
                && (named
                        || words.all(term -> term.isAny(
                                Concept.COIL,
                                Concept.BAR,
                                Concept.NUMBER,
                                Concept.LABEL,
                                Concept.OTHER_UNIT,
                                Concept.FILLER)))) {
            return 3;
        }
        boolean figure = column.isNumeric() && !column.isWhole();
        return figure ? 0 : named ? 2 : words.has(Concept.LOT) && !column.repeats() ? 1 : 0;
    }

    /** Saved plans name a stock by its second column of material, such as its size, if that tells all stocks apart. */
    private static boolean isStockId(Assignment table, ColumnProfile column) {
        return table.hints.isOfStock()
                && !column.isNumeric()
                && table.where(other -> other.is(Kind.MATERIAL, Kind.PROFILE)).indexOf(column) != 0
                && column.filled.stream().map(Cell::shown).distinct().count() == column.filled.size();
    }
}
