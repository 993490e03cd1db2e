package org.nanlcp.io.internal.workbook;

import java.util.Locale;
import java.util.Optional;
import javax.xml.stream.XMLStreamException;
import org.apache.poi.ss.usermodel.DataFormatter;
import org.apache.poi.ss.util.CellRangeAddress;
import org.nanlcp.io.internal.source.Cell;

/** Streams the rows of one sheet of an XLSX file. A row or cell without an address follows the one before it. */
final class XlsxSheet {
    private final Xml xml;
    private final XlsxStyles styles;
    private final XlsxStrings strings;
    private final boolean uncalculated;
    private final DataFormatter formatter = new DataFormatter(Locale.ROOT);
    private int number;

    XlsxSheet(Xml xml, XlsxStyles styles, XlsxStrings strings, boolean uncalculated) {
        this.xml = xml;
        this.styles = styles;
        this.strings = strings;
        this.uncalculated = uncalculated;
    }

    void read(SheetBuilder builder) throws XMLStreamException {
        while (builder.isOpen() && xml.nextChild(1)) {
            while (builder.isOpen() && xml.nextChild(2)) {
                if (xml.is("row")) {
                    row(builder);
                } else if (xml.is("mergeCell")) {
                    CellRangeAddress range = CellRangeAddress.valueOf(xml.attribute("ref"));
                    if (range.getFirstColumn() >= 0) {
                        builder.merge(range.getFirstRow() + 1, range.getLastRow() + 1, range.getFirstColumn());
                    }
                }
            }
        }
    }

    private void row(SheetBuilder builder) throws XMLStreamException {
        number = xml.count("r", number + 1);
        boolean hidden = xml.isSet("hidden")
                || (xml.isSet("customHeight")
                        && Numbers.stored(xml.attribute("ht")).orElse(1.0) == 0);
        int column = -1;
        while (xml.nextChild(3)) {
            if (xml.is("c")) {
                column = column(xml.attribute("r"), column + 1);
                cell(column, builder);
            }
        }
        builder.endRow(number, 1, hidden);
    }

    private void cell(int column, SheetBuilder builder) throws XMLStreamException {
        String type = xml.attribute("t");
        int style = xml.count("s", 0);
        boolean struck = styles.strikes(style);
        boolean formula = false;
        String value = "";
        CellText text = null;
        while (xml.nextChild(4)) {
            formula |= xml.is("f");
            if (xml.is("v")) {
                value = xml.ownText().strip();
            } else if (xml.is("is")) {
                text = XlsxStrings.inline(xml, struck);
            }
        }
        if (type.equals("s") && !value.isEmpty()) {
            text = strings.shared(Integer.parseInt(value), struck);
        }
        Cell cell = text != null ? Cell.of(text.text()) : value(type, value, style, formula);
        if (formula && cell.isEmpty()) {
            cell = text != null || type.equals("str") ? SheetBuilder.NOTHING : SheetBuilder.UNSAVED;
        }
        builder.add(number, column, cell, text != null ? text.isStruck() : struck);
    }

    private Cell value(String type, String value, int style, boolean formula) {
        if (value.isEmpty() && !type.equals("e")) {
            return Cell.EMPTY;
        }
        return switch (type) {
            case "b" -> Cell.of(value.equals("1") || value.equals("true") ? "TRUE" : "FALSE");
            case "e" -> SheetBuilder.FAILED;
            case "d" -> SheetBuilder.date(value);
            case "str", "inlineStr" -> Cell.of(XlsxStrings.unescaped(value));
            default -> {
                Optional<Double> stored = Numbers.stored(value);
                if (stored.isEmpty()) {
                    yield Cell.of(value);
                }
                yield formula && uncalculated && stored.get() == 0
                        ? SheetBuilder.UNSAVED
                        : styles.format(style).cell(stored.get(), formatter, styles.from1904);
            }
        };
    }

    /** The column of an address such as "AB12", counted from 0. */
    private static int column(String address, int absent) {
        int column = 0;
        for (int k = 0; k < address.length() && !Character.isDigit(address.charAt(k)); k++) {
            int letter = Character.digit(address.charAt(k), Character.MAX_RADIX) - 9;
            column = letter > 0 ? Math.addExact(Math.multiplyExact(column, 26), letter) : column;
        }
        return column == 0 ? absent : column - 1;
    }
}
