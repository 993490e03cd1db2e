package org.nanlcp.io.internal.cutlist;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.nanlcp.io.internal.cutlist.Heading.Kind;
import org.nanlcp.io.internal.number.DecimalMark;
import org.nanlcp.io.internal.number.Length;
import org.nanlcp.io.internal.source.Cell;
import org.nanlcp.io.internal.source.Row;
import org.nanlcp.io.internal.words.Concept;
import org.nanlcp.io.internal.words.Description;
import org.nanlcp.io.internal.words.Text;
import org.nanlcp.io.internal.words.Vocabulary;

/** A column of a table: its heading, and a sample of its cells to judge it by. */
final class ListColumn {
    /** A test holds for a column if it holds for this share of its cells; a total or a slip may fail it. */
    private static final double MOST = 0.8;

    final int index;
    final Heading heading;
    /** The sample's cells that say something. */
    final List<Cell> filled;

    private final boolean uniquelyNamed;
    private final double[] values;
    private final List<Description> descriptions = new ArrayList<>();

    ListColumn(int index, Heading heading, boolean uniquelyNamed, List<Row> sample) {
        this.index = index;
        this.heading = heading;
        this.uniquelyNamed = uniquelyNamed;
        List<Cell> cells = sample.stream().map(row -> row.cell(index)).toList();
        filled = cells.stream()
                .filter(cell -> !cell.isEmptyOrDash() && !Vocabulary.is(cell.text(), Concept.DITTO))
                .toList();
        values = cells.stream().mapToDouble(ListColumn::value).toArray();
    }

    Cell of(Row row) {
        return row.cell(index);
    }

    boolean is(Kind... kinds) {
        return heading.is(kinds);
    }

    double share(Predicate<Cell> test) {
        return filled.isEmpty() ? 0 : (double) filled.stream().filter(test).count() / filled.size();
    }

    double shareLike(String regex) {
        return share(cell -> cell.matches(regex));
    }

    /** The filled cells as free text. */
    List<Description> descriptions() {
        if (descriptions.isEmpty()) {
            filled.forEach(cell -> descriptions.add(Description.of(cell.shown())));
        }
        return descriptions;
    }

    double shareOfTexts(Predicate<Description> test) {
        return (double) descriptions().stream().filter(test).count() / Math.max(1, filled.size());
    }

    boolean isNumeric() {
        return share(cell -> cell.isNumeric() || cell.kind() == Cell.Kind.ERROR) >= 0.5;
    }

    boolean hasDigits() {
        return share(cell -> Text.hasDigit(cell.text()) || cell.kind() == Cell.Kind.ERROR) > 0;
    }

    /** Whether every number in it could be a count. */
    boolean isWhole() {
        return isNumeric() && share(cell -> !cell.isNumeric() || cell.count().isPresent()) == 1;
    }

    /** Whether its cells say that they count, as "8 pcs" does. */
    boolean hasCountWords() {
        return share(cell -> cell.count().filter(count -> count.marked()).isPresent()) >= 0.5;
    }

    boolean hasUnits() {
        return share(cell -> cell.measure().map(Length::unit).isPresent()) >= 0.5;
    }

    /** Whether it numbers the rows: 1, 2, 3 or 10, 20, 30. */
    boolean isCounter() {
        double[] first = numbers().limit(5).toArray();
        return first.length > 0
                && (first[0] == 1 || (first[0] == 10 && first.length > 2))
                && IntStream.range(0, first.length).allMatch(k -> first[k] == (k + 1) * first[0]);
    }

    boolean isConstant() {
        return numbers().distinct().count() == 1;
    }

    boolean rises() {
        double[] all = numbers().toArray();
        return IntStream.range(1, all.length).allMatch(k -> all[k] > all[k - 1]);
    }

    double largest() {
        return numbers().max().orElse(0);
    }

    double median() {
        double[] sorted = numbers().sorted().toArray();
        return sorted.length == 0 ? 0 : sorted[sorted.length / 2];
    }

    /** The number in a row of the sample, or NaN. */
    double at(int row) {
        return values[row];
    }

    /** The sample's rows in which this column and the other both have a number above 0. */
    IntStream rowsWith(ListColumn other) {
        return IntStream.range(0, values.length).filter(row -> values[row] > 0 && other.values[row] > 0);
    }

    /** Whether a test holds for nearly all of those rows, and there are some. */
    boolean mostly(ListColumn other, IntPredicate test) {
        long rows = rowsWith(other).count();
        return rows > 0 && rowsWith(other).filter(test).count() >= MOST * rows;
    }

    /** Whether it is one column times another, in the same unit or a larger one. */
    boolean isProductOf(ListColumn size, ListColumn count) {
        return DoubleStream.of(1, 12, 100, 1000)
                .anyMatch(unit ->
                        mostly(size, row -> Math.abs(size.at(row) * count.at(row) / unit / at(row) - 1) < 0.01));
    }

    boolean agreesWith(ListColumn other) {
        return Arrays.equals(values, other.values) && heading.unit() == other.heading.unit();
    }

    /** The column as a flag names it. */
    String reference() {
        return uniquelyNamed && heading.text().matches("\\p{L}[^,*\\n]*") ? heading.text() : String.valueOf(index + 1);
    }

    @Override
    public String toString() {
        return "column " + (index + 1) + (heading.text().isEmpty() ? "" : " (" + Text.printable(heading.text()) + ")");
    }

    /** Of the two readings of "2.400", the larger. */
    static double value(Cell cell) {
        double value = Double.NaN;
        for (DecimalMark mark : DecimalMark.values()) {
            double read = cell.size(mark);
            read = Double.isNaN(read)
                    ? cell.count(mark).map(count -> (double) count.value()).orElse(read)
                    : read;
            value = Double.isNaN(value) || read > value ? read : value;
        }
        return value;
    }

    private DoubleStream numbers() {
        return Arrays.stream(values).filter(value -> !Double.isNaN(value));
    }
}
