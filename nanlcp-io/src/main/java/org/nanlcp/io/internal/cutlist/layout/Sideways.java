package org.nanlcp.io.internal.cutlist.layout;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import org.nanlcp.io.internal.cutlist.table.Heading;
import org.nanlcp.io.internal.cutlist.table.Heading.Kind;
import org.nanlcp.io.internal.options.Setting;
import org.nanlcp.io.internal.source.Account;
import org.nanlcp.io.internal.source.Assumption;
import org.nanlcp.io.internal.source.Cell;
import org.nanlcp.io.internal.source.Grid;
import org.nanlcp.io.internal.source.Hints;
import org.nanlcp.io.internal.source.Row;
import org.nanlcp.io.internal.words.Concept;
import org.nanlcp.io.internal.words.Text;

/** Turns a table upright that has a row for the lengths and a row for the counts. Its columns then count as rows. */
final class Sideways {
    private static final int MOST_ROWS = 8;
    /** With no names to go by, it takes this many numbers in each of two rows. */
    private static final int MANY_NUMBERS = 4;

    private Sideways() {}

    /** The grid with a row for each piece. */
    static Grid upright(Grid grid, Account account) {
        Hints hints = account.hints();
        boolean told = hints.is(Setting.PIECES_IN, "columns");
        if (grid.origin() == Grid.Origin.TYPED
                || (!told && hints.get(Setting.PIECES_IN) != null)
                || (!told && grid.rows().size() > 2 * MOST_ROWS)) {
            return grid;
        }
        List<Row> rows = grid.rows().stream()
                .filter(row -> row.hasNumber() || row.filled().size() > 2)
                .toList();
        boolean named = rows.stream().anyMatch(row -> isNamed(row, Heading::namesSize))
                && rows.stream().anyMatch(row -> isNamed(row, name -> name.namesCount() || name.is(Kind.NUMBER)));
        boolean halfNamed = rows.stream()
                .anyMatch(row -> isNamed(row, name -> name.is(Kind.LENGTH, Kind.QUANTITY) && !name.has(Concept.PART)));
        int least = halfNamed ? 2 : MANY_NUMBERS;
        boolean shaped = rows.size() == 2
                && rows.get(0).width() == rows.get(1).width()
                && grid.rows().stream()
                        .allMatch(row -> rows.contains(row) || row.filled().size() == 1)
                && rows.stream()
                        .allMatch(row -> row.numbers() > least
                                && row.numbers() >= row.filled().size() - 1);
        if (!told && !named && !shaped) {
            return grid;
        }
        if (!told && !named) {
            account.assume(new Assumption(
                            hints,
                            Row.name(rows) + " are read as a table that runs sideways, with a column for each length",
                            Setting.PIECES_IN,
                            "columns")
                    .or("read each row as a piece", Setting.PIECES_IN, "rows"));
        }
        account.fact("a table that runs sideways, whose columns count as rows");
        List<Row> turned = new ArrayList<>();
        // A title has no column to be numbered by.
        grid.rows().stream()
                .filter(row -> !rows.contains(row))
                .forEach(title -> turned.add(new Row(title.sheet(), 0, title.cells(), false)));
        for (int column = 0; column < rows.stream().mapToInt(Row::width).max().orElse(0); column++) {
            int index = column;
            turned.add(new Row(
                    rows.get(0).sheet(),
                    column + 1,
                    rows.stream().map(row -> row.cell(index)).toList(),
                    false));
        }
        turned.removeIf(row -> row.width() == 0);
        return new Grid(turned, grid.kind(), grid.origin() == Grid.Origin.BARS ? Grid.Origin.CELLS : grid.origin());
    }

    /** Whether it is such a name, and then mostly numbers. */
    private static boolean isNamed(Row row, Predicate<Heading> test) {
        List<Cell> cells = row.filled();
        return cells.size() > 2
                && row.numbers() > 1
                && 2 * row.numbers() >= cells.size()
                && !Text.hasDigit(cells.get(0).text())
                && test.test(Heading.of(cells.get(0).text()));
    }
}
