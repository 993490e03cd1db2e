package org.nanlcp.io.internal.workbook;

import java.io.IOException;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.BiPredicate;
import javax.xml.stream.XMLStreamException;
import org.nanlcp.io.internal.number.WrittenDate;
import org.nanlcp.io.internal.source.Cell;

/**
 * Streams the sheets of an OpenDocument spreadsheet, zipped or flat. POI does not read these, and the libraries that do
 * hold the whole document in memory or lose the text that a cell shows, which is where its unit is.
 */
final class OdsSheets {
    static final String CONTENT = "content.xml";

    private static final String STYLES = "styles.xml";

    private final Xml xml;
    private final OdsStyles styles;
    private final BiPredicate<String, Integer> wanted;
    private final List<Sheet> sheets = new ArrayList<>();

    private OdsSheets(Xml xml, OdsStyles styles, BiPredicate<String, Integer> wanted) {
        this.xml = xml;
        this.styles = styles;
        this.wanted = wanted;
    }

    static List<Sheet> read(Archive archive, BiPredicate<String, Integer> wanted)
            throws IOException, XMLStreamException {
        OdsStyles styles = new OdsStyles();
        if (archive.has(STYLES)) {
            Xml named = archive.xml(STYLES);
            while (named.nextChild(1)) {
                if (named.is("styles")) {
                    styles.read(named);
                }
            }
        }
        return new OdsSheets(archive.xml(CONTENT), styles, wanted).document();
    }

    static List<Sheet> readFlat(String text, BiPredicate<String, Integer> wanted) throws XMLStreamException {
        return new OdsSheets(Xml.of(text), new OdsStyles(), wanted).document();
    }

    private List<Sheet> document() throws XMLStreamException {
        while (xml.nextChild(1)) {
            if (xml.is("styles") || xml.is("automatic-styles")) {
                styles.read(xml);
            } else if (xml.is("body")) {
                tables();
            }
        }
        return sheets;
    }

    private void tables() throws XMLStreamException {
        for (int depth = xml.depth(); xml.nextChild(depth); ) {
            if (xml.is("table")) {
                String name = xml.attribute("name");
                boolean hidden = styles.hidesSheet(xml.attribute("style-name"));
                Table table = new Table(new SheetBuilder(wanted.test(name, sheets.size() + 1)));
                table.group(false);
                sheets.add(table.builder.build(name, hidden));
            } else if (!xml.is("dde-links") && !xml.is("tracked-changes")) {
                tables();
            }
        }
    }

    /** The reading of one sheet. */
    private final class Table {
        private final SheetBuilder builder;

        /** The default style of the columns from each one on. */
        private final TreeMap<Integer, String> columnStyles = new TreeMap<>(Map.of(0, ""));

        private int columns;
        private int number = 1;

        Table(SheetBuilder builder) {
            this.builder = builder;
        }

        /** Reads the columns and rows in the element at the cursor. A chart's own table is not among them. */
        void group(boolean folded) throws XMLStreamException {
            for (int depth = xml.depth(); builder.isOpen() && xml.nextChild(depth); ) {
                if (xml.is("table-column")) {
                    columnStyles.put(columns, xml.attribute("default-cell-style-name"));
                    columns = Math.addExact(columns, xml.count("number-columns-repeated", 1));
                    columnStyles.put(columns, "");
                } else if (xml.is("table-row")) {
                    row(folded);
                } else if (xml.name().startsWith("table-")) {
                    group(folded || xml.attribute("display").equals("false"));
                }
            }
        }

        private void row(boolean folded) throws XMLStreamException {
            int repeat = xml.count("number-rows-repeated", 1);
            boolean hidden = folded || !xml.attribute("visibility").matches("|visible");
            String style = xml.attribute("default-cell-style-name");
            int column = 0;
            for (int depth = xml.depth(); xml.nextChild(depth); ) {
                int times = xml.count("number-columns-repeated", 1);
                if (xml.is("table-cell")) {
                    builder.merge(number, number + xml.count("number-rows-spanned", 1) - 1, column);
                    cells(column, times, style);
                }
                column = Math.addExact(column, xml.name().endsWith("table-cell") ? times : 0);
            }
            builder.endRow(number, repeat, hidden);
            number = Math.addExact(number, repeat);
        }

        private void cells(int first, int times, String ofRow) throws XMLStreamException {
            String own = xml.attribute("style-name").isEmpty() ? ofRow : xml.attribute("style-name");
            Stored stored = new Stored(
                    xml.attribute("value-type"),
                    xml.attribute("value"),
                    xml.attribute("string-value"),
                    xml.attribute("boolean-value"),
                    xml.attribute("date-value"),
                    !xml.attribute("formula").isEmpty());
            CellText text = new CellText();
            paragraphs(text, styles.strikesCell(styleAt(first, own)));
            for (int column = first; column - first < times && builder.isOpen(); column++) {
                String style = styleAt(column, own);
                Cell cell = cell(stored, text.text(), style);
                if (cell.equals(Cell.EMPTY)) {
                    return;
                }
                builder.add(
                        number, column, cell, text.isStruck() || (styles.strikesCell(style) && !text.isCorrection()));
            }
        }

        private String styleAt(int column, String own) {
            return own.isEmpty()
                    ? Objects.requireNonNull(columnStyles.floorEntry(column)).getValue()
                    : own;
        }
    }

    /** What a cell's attributes hold. */
    private record Stored(String type, String number, String text, String truth, String date, boolean formula) {}

    private Cell cell(Stored stored, String shown, String style) {
        Cell text = Cell.of(shown);
        if (stored.type.equals("error") || text.kind() == Cell.Kind.ERROR) {
            return Cell.of(shown, Cell.Kind.ERROR);
        }
        return switch (stored.type) {
            case "float", "currency", "percentage" ->
                Numbers.stored(stored.number)
                        .map(value -> Numbers.cell(value, shown, styles.divisor(style, value)))
                        .orElse(stored.formula ? SheetBuilder.UNSAVED : text);
            case "date", "time" ->
                Cell.date(
                        shown.isEmpty() ? "a date" : shown,
                        WrittenDate.read(stored.date)
                                .flatMap(date -> date.day(false, LocalDate.EPOCH))
                                .orElse(null));
            case "boolean" -> text.isEmpty() ? Cell.of(stored.truth) : text;
            default -> {
                Cell value = stored.text.isBlank() ? text : Cell.of(stored.text);
                yield stored.formula && value.isEmpty() ? SheetBuilder.NOTHING : value;
            }
        };
    }

    /** The cell's own paragraphs. Those of a comment or a shape are deeper down. */
    private void paragraphs(CellText text, boolean struck) throws XMLStreamException {
        for (int depth = xml.depth(); xml.nextChild(depth); ) {
            if (xml.is("p") || xml.is("h")) {
                text.append("\n", false);
                runs(text, struck);
            } else if (xml.is("list") || xml.is("list-item")) {
                paragraphs(text, struck);
            }
        }
    }

    private void runs(CellText text, boolean inStruck) throws XMLStreamException {
        boolean struck = styles.strikesText(xml.attribute("style-name")).orElse(inStruck);
        for (int depth = xml.depth(); xml.nextNode(depth); ) {
            if (xml.isText()) {
                text.append(xml.text(), struck);
            } else if (xml.is("s") || xml.is("tab") || xml.is("line-break")) {
                text.append(xml.is("line-break") ? "\n" : " ", false);
            } else if (xml.namespace().endsWith(":text:1.0") && !xml.is("note")) {
                runs(text, struck);
            }
        }
    }
}
