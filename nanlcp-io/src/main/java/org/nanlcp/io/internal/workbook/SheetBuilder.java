package org.nanlcp.io.internal.workbook;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.nanlcp.api.InvalidInputException;
import org.nanlcp.io.internal.source.Cell;
import org.nanlcp.io.internal.source.ReadLimits;
import org.nanlcp.io.internal.source.Row;

/** Collects one sheet's cells, whatever the workbook's format. Past a limit it keeps only the reason. */
final class SheetBuilder {
    static final Cell UNSAVED = Cell.of("a formula with no saved value", Cell.Kind.ERROR);
    static final Cell FAILED = Cell.of("an error in a formula", Cell.Kind.ERROR);
    static final Cell NOTHING = Cell.of("", Cell.Kind.NOTHING);

    /** A few bytes can repeat a cell or skip columns, so the file's size does not bound these. */
    private static final int CELLS = 20_000_000;

    private final boolean wanted;
    private final TreeMap<Integer, Row> rows = new TreeMap<>();
    private final List<Cell> cells = new ArrayList<>();
    private final List<Merge> merges = new ArrayList<>();
    private final List<Cell> struck = new ArrayList<>();
    private long cellsLeft = CELLS;
    private @Nullable String fault;

    private record Merge(int firstRow, int lastRow, int column) {}

    SheetBuilder(boolean wanted) {
        this.wanted = wanted;
    }

    /** The cell of a date as XML writes it. */
    static Cell date(String stored) {
        return Cell.of(stored.replaceFirst("T00:00:00(\\.0+)?Z?$", ""), Cell.Kind.DATE);
    }

    /** Whether more cells are of any use. */
    boolean isOpen() {
        return wanted && fault == null;
    }

    /** Drops the sheet, for this reason. */
    void giveUp(String reason) {
        fault = isOpen() ? reason : fault;
        rows.clear();
        cells.clear();
    }

    /** Adds a cell to the row that is being read. */
    void add(int row, int column, Cell cell, boolean struckThrough) {
        if ((cell.isEmpty() && cell.kind() != Cell.Kind.NOTHING)
                || !passes(() -> ReadLimits.checkColumn(row, column))) {
            return;
        }
        put(cells, column, cell);
        if (struckThrough && !cell.isEmpty()) {
            struck.add(cell);
        }
    }

    /** Ends that row, which may stand for several equal ones. It is struck through if a number is, or all of it. */
    void endRow(int number, int repeat, boolean hidden) {
        Row row = Row.of(number, List.copyOf(cells));
        boolean withdrawn =
                hidden || (!struck.isEmpty() && (struck.size() == row.filled().size() || hasStruckNumber()));
        if (row.width() > 0 && passes(() -> ReadLimits.checkRows((long) rows.size() + repeat))) {
            for (int k = 0; k < repeat; k++) {
                rows.put(number + k, new Row("", number + k, row.cells(), withdrawn));
            }
            spend(cells.size());
        }
        cells.clear();
        struck.clear();
    }

    /** Has a merged cell copied down the rows that it spans, where these hold anything else. */
    void merge(int firstRow, int lastRow, int column) {
        if (isOpen() && lastRow > firstRow) {
            merges.add(new Merge(firstRow, lastRow, column));
        }
    }

    Sheet build(String name, boolean hidden) {
        merges.forEach(this::copyDown);
        return new Sheet(name, hidden, List.copyOf(rows.values()), fault);
    }

    private void copyDown(Merge merge) {
        Row top = rows.get(merge.firstRow);
        if (top == null || top.cell(merge.column).isEmpty()) {
            return;
        }
        Cell copy = top.cell(merge.column).asCopy();
        for (Row row : List.copyOf(
                rows.subMap(merge.firstRow, false, merge.lastRow, true).values())) {
            List<Cell> filled = new ArrayList<>(row.cells());
            put(filled, merge.column, copy);
            if (isOpen()) {
                rows.put(row.number(), row.with(filled));
                spend(Math.max(1, filled.size() - row.cells().size()));
            }
        }
    }

    private boolean hasStruckNumber() {
        return struck.stream().anyMatch(Cell::isNumeric);
    }

    private void spend(int count) {
        cellsLeft -= count;
        if (cellsLeft < 0) {
            giveUp("it has more than " + CELLS + " cells, which is the limit; split it");
        }
    }

    private boolean passes(Runnable limit) {
        try {
            if (isOpen()) {
                limit.run();
            }
        } catch (InvalidInputException e) {
            giveUp(e.problems().get(0));
        }
        return isOpen();
    }

    private static void put(List<Cell> row, int column, Cell cell) {
        row.addAll(Collections.nCopies(Math.max(0, column + 1 - row.size()), Cell.EMPTY));
        row.set(column, cell);
    }
}
