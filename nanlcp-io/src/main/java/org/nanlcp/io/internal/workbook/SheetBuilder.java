package org.nanlcp.io.internal.workbook;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.TreeMap;
import org.nanlcp.io.internal.number.Decimals;
import org.nanlcp.io.internal.number.Unit;
import org.nanlcp.io.internal.source.Cell;
import org.nanlcp.io.internal.source.ReadLimits;
import org.nanlcp.io.internal.source.Row;
import org.nanlcp.io.internal.words.Concept;
import org.nanlcp.io.internal.words.Phrase;
import org.nanlcp.io.internal.words.Vocabulary;

/** Collects one sheet's cells, whatever the workbook's format. */
final class SheetBuilder {
    static final Cell UNSAVED = Cell.of("a formula with no saved value", Cell.Kind.ERROR);
    static final Cell NOTHING = Cell.of("", Cell.Kind.NOTHING);

    /** A spreadsheet keeps 15 digits, and the last may be binary noise. */
    private static final MathContext DIGITS = new MathContext(14);

    private final TreeMap<Integer, Row> rows = new TreeMap<>();
    private final List<Cell> cells = new ArrayList<>();
    private boolean struck;

    /**
     * A number's cell.
     *
     * @param beside the words that its format puts beside it; a unit, a weight, a count or a currency stays with it
     */
    static Cell number(double value, String shown, String beside) {
        if (!Double.isFinite(value) || Math.abs(value) > 1e30) {
            return Cell.of(String.valueOf(value), Cell.Kind.ERROR);
        }
        String digits = value == Math.rint(value) && Math.abs(value) < 1e15
                ? Long.toString((long) value)
                : Decimals.plain(new BigDecimal(Math.abs(value) < 1e-12 ? 0 : value, DIGITS))
                        .toPlainString();
        boolean telling = !beside.isEmpty()
                && (Unit.named(beside).isPresent()
                        || Phrase.of(beside)
                                .has(Concept.WEIGHT_UNIT, Concept.CURRENCY, Concept.COUNTED, Concept.OTHER_UNIT));
        // "Ø12" and "T12" are sizes of bar, and "P001" is a mark.
        if (!beside.isEmpty()
                && shown.startsWith(beside)
                && beside.matches("[Øø⌀∅]|(?![LNX]$)[A-Z]{1,3}")
                && !Vocabulary.is(beside, Concept.CURRENCY)) {
            return Cell.of(shown);
        }
        return Cell.of(telling ? digits + " " + beside : digits, shown.isEmpty() ? digits : shown, Cell.Kind.NUMBER);
    }

    /** Adds a cell to the row that is being read. */
    void add(int row, int column, Cell cell, boolean struckThrough) {
        if (cell.isEmpty() && cell.kind() != Cell.Kind.NOTHING) {
            return;
        }
        ReadLimits.checkColumn(row, column);
        put(cells, column, cell);
        struck |= struckThrough && cell.isNumeric();
    }

    /** Ends that row, which may stand for several equal ones. */
    void endRow(int number, int repeat, boolean hidden) {
        Row row = Row.of(number, List.copyOf(cells));
        for (int k = 0; k < repeat && row.width() > 0; k++) {
            rows.put(number + k, new Row("", number + k, row.cells(), hidden || struck));
            ReadLimits.checkRows(rows.size());
        }
        cells.clear();
        struck = false;
    }

    /** Copies a merged cell down the rows that it spans, where these hold anything else. */
    void merge(int firstRow, int lastRow, int column) {
        Row top = rows.get(firstRow);
        if (top == null || top.cell(column).isEmpty() || lastRow <= firstRow) {
            return;
        }
        rows.subMap(firstRow, false, lastRow, true).replaceAll((number, row) -> {
            List<Cell> filled = new ArrayList<>(row.cells());
            put(filled, column, top.cell(column).asCopy());
            return row.with(filled);
        });
    }

    Sheet build(String name, boolean hidden) {
        return new Sheet(name, hidden, List.copyOf(rows.values()));
    }

    private static void put(List<Cell> row, int column, Cell cell) {
        row.addAll(Collections.nCopies(Math.max(0, column + 1 - row.size()), Cell.EMPTY));
        row.set(column, cell);
    }
}
