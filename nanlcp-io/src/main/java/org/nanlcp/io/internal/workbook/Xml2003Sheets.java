package org.nanlcp.io.internal.workbook;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.BiPredicate;
import javax.xml.stream.XMLStreamException;
import org.apache.poi.ss.usermodel.DataFormatter;
import org.nanlcp.io.internal.source.Cell;

/** Streams the sheets of Excel's "XML Spreadsheet 2003". */
final class Xml2003Sheets {
    private static final String DEFAULT_STYLE = "Default";

    /** The formats that are given by a name, as codes. */
    private static final Map<String, String> NAMED_FORMATS = Map.ofEntries(
            Map.entry("General Number", "General"),
            Map.entry("Fixed", "0.00"),
            Map.entry("Standard", "#,##0.00"),
            Map.entry("Scientific", "0.00E+00"),
            Map.entry("Percent", "0.00%"),
            Map.entry("Currency", "$#,##0.00"),
            Map.entry("Euro Currency", "€#,##0.00"),
            Map.entry("Yes/No", "General"),
            Map.entry("True/False", "General"),
            Map.entry("On/Off", "General"));

    private final Xml xml;
    private final Map<String, String> parents = new HashMap<>();
    private final Styles<Boolean> struck = new Styles<>(parents);
    private final Styles<ExcelFormat> formats = new Styles<>(parents);
    private final DataFormatter formatter = new DataFormatter(Locale.ROOT);

    private Xml2003Sheets(Xml xml) {
        this.xml = xml;
    }

    static List<Sheet> read(String text, BiPredicate<String, Integer> wanted) throws XMLStreamException {
        Xml xml = Xml.of(text);
        Xml2003Sheets book = new Xml2003Sheets(xml);
        List<Sheet> sheets = new ArrayList<>();
        while (xml.nextChild(1)) {
            if (xml.is("Styles")) {
                book.styles();
            } else if (xml.is("Worksheet")) {
                String name = xml.attribute("Name");
                sheets.add(book.sheet(name, new SheetBuilder(wanted.test(name, sheets.size() + 1))));
            }
        }
        return sheets;
    }

    private void styles() throws XMLStreamException {
        for (int depth = xml.depth(); xml.nextChild(depth); ) {
            String style = xml.attribute("ID");
            if (!style.equals(DEFAULT_STYLE)) {
                parents.put(style, attribute("Parent", DEFAULT_STYLE));
            }
            while (xml.nextChild(depth + 1)) {
                if (xml.is("Font") && !xml.attribute("StrikeThrough").isEmpty()) {
                    struck.put(style, xml.isSet("StrikeThrough"));
                } else if (xml.is("NumberFormat")) {
                    String name = xml.attribute("Format");
                    String code =
                            name.matches("\\w+ (Date|Time)") ? "yyyy-mm-dd" : NAMED_FORMATS.getOrDefault(name, name);
                    formats.put(style, new ExcelFormat(-1, code));
                }
            }
        }
    }

    private Sheet sheet(String name, SheetBuilder builder) throws XMLStreamException {
        boolean hidden = false;
        for (int depth = xml.depth(); xml.nextChild(depth); ) {
            if (xml.is("Table")) {
                new Table(builder).read();
            } else if (xml.is("WorksheetOptions")) {
                while (xml.nextChild(depth + 1)) {
                    hidden |= xml.is("Visible") && xml.ownText().strip().endsWith("Hidden");
                }
            }
        }
        return builder.build(name, hidden);
    }

    /** The reading of one sheet. A row, column or cell follows the one before it, unless it has an index. */
    private final class Table {
        private final SheetBuilder builder;
        private final String tableStyle = attribute("StyleID", DEFAULT_STYLE);

        /** The style of the columns from each one on. */
        private final TreeMap<Integer, String> columnStyles = new TreeMap<>(Map.of(0, tableStyle));

        /** The last row that a merged cell covers, by the column in which it starts. */
        private final Map<Integer, Integer> coveredTo = new HashMap<>();

        private int number;

        Table(SheetBuilder builder) {
            this.builder = builder;
        }

        void read() throws XMLStreamException {
            int column = 0;
            for (int depth = xml.depth(); builder.isOpen() && xml.nextChild(depth); ) {
                int span = xml.count("Span", 0);
                if (xml.is("Column")) {
                    column = index(column);
                    columnStyles.put(column, attribute("StyleID", tableStyle));
                    column = Math.addExact(column, span);
                    columnStyles.put(column + 1, tableStyle);
                } else if (xml.is("Row")) {
                    number = index(number);
                    row();
                    number = Math.addExact(number, span);
                }
            }
        }

        private void row() throws XMLStreamException {
            boolean hidden = xml.isSet("Hidden");
            String rowStyle = xml.attribute("StyleID");
            int column = 0;
            for (int depth = xml.depth(); xml.nextChild(depth); ) {
                if (xml.is("Cell")) {
                    column = index(column);
                    int across = xml.count("MergeAcross", 0);
                    cell(
                            column,
                            rowStyle.isEmpty() ? columnStyles.floorEntry(column).getValue() : rowStyle);
                    column = Math.addExact(column, across);
                }
            }
            builder.endRow(number, 1, hidden);
        }

        private void cell(int column, String inherited) throws XMLStreamException {
            String style = attribute("StyleID", inherited);
            int lastRow = number + xml.count("MergeDown", 0);
            boolean formula = !xml.attribute("Formula").isEmpty();
            boolean struckText = false;
            Cell cell = formula ? SheetBuilder.UNSAVED : Cell.EMPTY;
            for (int depth = xml.depth(); xml.nextChild(depth); ) {
                if (xml.is("Data")) {
                    String type = xml.attribute("Type");
                    CellText text = new CellText();
                    runs(text, struck.of(style).orElse(false));
                    struckText = text.isStruck();
                    cell = value(type, text.text(), style);
                    if (formula && cell.isEmpty()) {
                        cell = type.equals("String") ? SheetBuilder.NOTHING : SheetBuilder.UNSAVED;
                    }
                }
            }
            if (!cell.isEmpty() && coveredTo.getOrDefault(column, 0) >= number) {
                builder.giveUp("row " + number + " has a value under a merged cell, so its columns may be shifted");
            }
            if (lastRow > number) {
                coveredTo.put(column, lastRow);
                builder.merge(number, lastRow, column - 1);
            }
            builder.add(number, column - 1, cell, struckText);
        }

        /** The place, counted from 1, of the element at the cursor. One that went back would replace another. */
        private int index(int previous) throws XMLStreamException {
            int index = xml.count("Index", previous + 1);
            if (index <= previous) {
                builder.giveUp("its rows or columns are out of order at row " + Math.max(1, number));
            }
            return index;
        }
    }

    private Cell value(String type, String text, String style) {
        return switch (text.isEmpty() ? "" : type) {
            case "Number" ->
                Numbers.stored(text)
                        .map(value -> formats.of(style)
                                .map(format -> format.cell(value, formatter, false))
                                .orElseGet(() -> Numbers.cell(value, "", "", 1)))
                        .orElseGet(() -> Cell.of(text));
            case "DateTime" -> SheetBuilder.date(text);
            case "Boolean" -> Cell.of(text.matches("(?i)1|true") ? "TRUE" : "FALSE");
            case "Error" -> Cell.of(text, Cell.Kind.ERROR);
            default -> Cell.of(text);
        };
    }

    private void runs(CellText text, boolean struckThrough) throws XMLStreamException {
        for (int depth = xml.depth(); xml.nextNode(depth); ) {
            if (xml.isText()) {
                text.append(xml.text(), struckThrough);
            } else {
                runs(text, struckThrough || xml.is("S"));
            }
        }
    }

    private String attribute(String name, String absent) {
        return xml.attribute(name).isEmpty() ? absent : xml.attribute(name);
    }
}
