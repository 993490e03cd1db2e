package org.nanlcp.io.internal.workbook;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import javax.xml.stream.XMLStreamException;
import org.apache.poi.ss.usermodel.BuiltinFormats;

/** The number format of each cell style of an XLSX file, and whether its font is struck through. */
final class XlsxStyles {
    /** Whether dates count their days from 1904. */
    boolean from1904;

    private final Map<Integer, ExcelFormat> formats = new HashMap<>();
    private final List<Boolean> struckFonts = new ArrayList<>();
    private final List<Style> styles = new ArrayList<>();

    private record Style(int format, int font) {}

    void read(Xml xml) throws XMLStreamException {
        while (xml.nextChild(1)) {
            String list = xml.name();
            while (xml.nextChild(2)) {
                switch (list) {
                    case "numFmts" -> {
                        int index = xml.count("numFmtId", 0);
                        formats.put(index, new ExcelFormat(index, xml.attribute("formatCode")));
                    }
                    case "fonts" -> struckFonts.add(isStruckFont(xml));
                    case "cellXfs" -> styles.add(style(xml));
                    default -> {}
                }
            }
        }
    }

    /** Whether the font at the cursor is struck through. */
    static boolean isStruckFont(Xml xml) throws XMLStreamException {
        boolean struck = false;
        for (int depth = xml.depth(); xml.nextWithin(depth); ) {
            struck |= xml.is("strike") && (xml.attribute("val").isEmpty() || xml.isSet("val"));
        }
        return struck;
    }

    boolean strikes(int style) {
        int font = style < styles.size() ? styles.get(style).font : struckFonts.size();
        return font < struckFonts.size() && struckFonts.get(font);
    }

    ExcelFormat format(int style) {
        return formats.computeIfAbsent(style < styles.size() ? styles.get(style).format : 0, XlsxStyles::builtIn);
    }

    /** Some writers wrap a style in a choice between two forms of it. */
    private static Style style(Xml xml) throws XMLStreamException {
        int depth = xml.depth();
        boolean found = xml.is("xf");
        while (!found && xml.nextWithin(depth)) {
            found = xml.is("xf");
        }
        return found ? new Style(xml.count("numFmtId", 0), xml.count("fontId", 0)) : new Style(0, 0);
    }

    private static ExcelFormat builtIn(int index) {
        boolean eastAsianDate = (index >= 27 && index <= 36) || (index >= 50 && index <= 58);
        String code = eastAsianDate ? "yyyy-mm-dd" : BuiltinFormats.getBuiltinFormat(index);
        return new ExcelFormat(index, Objects.requireNonNullElse(code, "General"));
    }
}
