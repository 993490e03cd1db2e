package org.nanlcp.io.internal.cutlist;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.nanlcp.io.internal.cutlist.Heading.Kind;
import org.nanlcp.io.internal.source.Cell;
import org.nanlcp.io.internal.source.Grid;
import org.nanlcp.io.internal.source.Hints;
import org.nanlcp.io.internal.source.Row;
import org.nanlcp.io.internal.words.Concept;
import org.nanlcp.io.internal.words.Description;

/**
 * Rows under one header, which may be repeated.
 *
 * @param headings one for each column; none if it has no header
 */
record ListTable(Grid.Origin origin, List<String> headings, List<Block> blocks) {
    private static final int SAMPLE_ROWS = 200;

    /**
     * One stretch of a table.
     *
     * @param lead the titles above it
     * @param header the rows of its header, if it has its own
     */
    record Block(List<Row> lead, List<Row> header, List<Row> body) {
        List<Row> rows() {
            List<Row> rows = new ArrayList<>(lead);
            rows.addAll(header);
            rows.addAll(body);
            return rows;
        }
    }

    Block first() {
        return blocks.get(0);
    }

    List<Row> body() {
        return blocks.size() == 1
                ? first().body
                : blocks.stream().flatMap(block -> block.body.stream()).toList();
    }

    /** So many rows at the end of the body, where a footer would be. */
    List<Row> last(int rows) {
        List<Row> body = body();
        return body.subList(Math.max(0, body.size() - rows), body.size());
    }

    /**
     * The same table as if these columns were empty, headings and all. A total, a comment or the heading of a group stays
     * whole, wherever its words stand, or it would be taken for a piece or be lost.
     */
    ListTable without(Set<Integer> columns) {
        UnaryOperator<Row> blanked = row -> {
            Row less = row.with(blank(row.cells(), columns, Cell.EMPTY));
            return less.width() == 0 || Totals.startsAsTotal(row) || TextRows.isCommented(row) ? row : less;
        };
        List<Block> rest = new ArrayList<>();
        blocks.forEach(block -> rest.add(new Block(
                block.lead, block.header, block.body.stream().map(blanked).toList())));
        return new ListTable(origin, blank(headings, columns, ""), rest);
    }

    private static <T> List<T> blank(List<T> values, Set<Integer> columns, T empty) {
        return IntStream.range(0, values.size())
                .mapToObj(column -> columns.contains(column) ? empty : values.get(column))
                .toList();
    }

    boolean hasHeaderOf(ListTable other) {
        return key().equals(other.key());
    }

    /** Its columns, judged by the rows that seem to be pieces: the first ones, and some from all through the rest. */
    List<ListColumn> columns(Hints hints) {
        List<Row> body = body();
        int step = Math.max(1, body.size() / SAMPLE_ROWS);
        List<Row> candidates = IntStream.range(0, body.size())
                .filter(k -> k < SAMPLE_ROWS || k % step == 0)
                .mapToObj(body::get)
                .filter(row -> !hints.skips(row) && !TextRows.isCommented(row))
                .toList();
        List<Row> numeric = candidates.stream()
                .filter(row -> row.hasNumber() && !(Totals.startsAsTotal(row) && Totals.saysOnlyTotal(row)))
                .toList();
        int usual = numeric.stream()
                .mapToInt(row -> row.filled().size())
                .sorted()
                .skip(3L * numeric.size() / 4)
                .findFirst()
                .orElse(0);
        List<Row> sample = numeric.isEmpty()
                ? candidates
                : numeric.stream()
                        .filter(row ->
                                2 * row.filled().size() > usual || row.filled().size() > 2)
                        .toList();
        int width = Math.max(
                headings.size(),
                body.stream().mapToInt(row -> row.cells().size()).max().orElse(0));
        // In a bending schedule, A, B, C and D are a bar's legs, not its breadth or diameter.
        boolean lettered = headings.stream().anyMatch(name -> name.matches("(?i)a\\W*(mm\\W*)?"));
        List<ListColumn> columns = new ArrayList<>();
        for (int index = 0; index < width; index++) {
            String name = index < headings.size() ? headings.get(index) : "";
            Heading heading = Heading.of(name).corrected();
            if (lettered && name.matches("(?i)[a-k]\\W*(mm\\W*)?") && !heading.has(Concept.LENGTH)) {
                heading = heading.as(Kind.NOTE);
            }
            ListColumn column = new ListColumn(index, heading, Collections.frequency(headings, name) == 1, sample);
            // "Length, unit" beside "Length, total"
            boolean each = column.is(Kind.UNIT) && heading.has(Concept.LENGTH) && column.isNumeric();
            columns.add(each ? new ListColumn(index, heading.as(Kind.LENGTH), true, sample) : column);
        }
        List<ListColumn> crossed =
                columns.stream().filter(ListTable::isOfOneMaterial).toList();
        for (ListColumn column : crossed.size() > 1 ? crossed : List.<ListColumn>of()) {
            Heading heading = column.heading.as(Kind.ONE_MATERIAL);
            columns.set(column.index, new ListColumn(column.index, heading, true, sample));
        }
        return columns;
    }

    /** Its heading is a material, and its cells are figures or ticks. */
    private static boolean isOfOneMaterial(ListColumn column) {
        if (!column.is(Kind.UNKNOWN, Kind.DIAMETER, Kind.LIKELY_LENGTH, Kind.TYPE)) {
            return false;
        }
        Description name = Description.of(column.heading.text());
        return ((name.isOnlyMaterial() && (name.mayHaveSection() || name.hasSubstance()))
                        || Description.isBareSize(column.heading.text()))
                && column.share(cell -> !cell.isNumeric() && !cell.matches("[xX×✓✔]")) == 0;
    }

    private List<String> key() {
        return headings.stream().map(Description::key).toList();
    }
}
