package org.nanlcp.io.internal.workbook;

import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.BiPredicate;
import java.util.regex.Pattern;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.nanlcp.io.internal.source.Cell;

/**
 * Streams the sheets of an OpenDocument spreadsheet. POI does not read these, and the libraries that do hold the whole
 * document in memory or lose the text that a cell shows, which is where its unit is.
 */
final class OdsSheets {
    static final String CONTENT = "content.xml";

    private static final Pattern DIGITS_SHOWN = Pattern.compile("[-+]?\\d(?:[\\d.,/ \\u00A0\\u202F']*\\d)?");

    private final XMLStreamReader xml;
    private final Set<String> hiddenStyles = new HashSet<>();
    private final Set<String> struckStyles = new HashSet<>();

    private record Merge(int firstRow, int lastRow, int column) {}

    private OdsSheets(XMLStreamReader xml) {
        this.xml = xml;
    }

    static List<Sheet> read(byte[] bytes, BiPredicate<String, Integer> wanted) throws IOException, XMLStreamException {
        XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
        factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
        factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
        try (ZipFile zip = Archive.open(bytes);
                InputStream in = zip.getInputStream(zip.getEntry(CONTENT))) {
            return new OdsSheets(factory.createXMLStreamReader(in)).sheets(wanted);
        }
    }

    private List<Sheet> sheets(BiPredicate<String, Integer> wanted) throws XMLStreamException {
        List<Sheet> sheets = new ArrayList<>();
        String style = "";
        while (nextElementIn("document-content")) {
            if (is("style")) {
                style = attribute("name");
            } else if (is("table-properties") && attribute("display").equals("false")) {
                hiddenStyles.add(style);
            } else if (is("text-properties")
                    && attribute("text-line-through-style").matches("(?!none).+")) {
                struckStyles.add(style);
            } else if (is("table")) {
                sheets.add(sheet(wanted.test(attribute("name"), sheets.size() + 1)));
            }
        }
        return sheets;
    }

    private Sheet sheet(boolean wanted) throws XMLStreamException {
        String name = attribute("name");
        boolean hidden = hiddenStyles.contains(attribute("style-name"));
        SheetBuilder builder = new SheetBuilder();
        List<Merge> merges = new ArrayList<>();
        int number = 1;
        while (nextElementIn("table")) {
            if (wanted && is("table-row")) {
                int repeat = times("number-rows-repeated");
                boolean shown = attribute("visibility").matches("|visible");
                row(number, builder, merges);
                builder.endRow(number, repeat, !shown);
                number = Math.addExact(number, repeat);
            }
        }
        merges.forEach(merge -> builder.merge(merge.firstRow, merge.lastRow, merge.column));
        return builder.build(name, hidden);
    }

    private void row(int number, SheetBuilder builder, List<Merge> merges) throws XMLStreamException {
        int column = 0;
        while (nextElementIn("table-row")) {
            int repeat = times("number-columns-repeated");
            if (is("table-cell")) {
                int span = times("number-rows-spanned");
                if (span > 1) {
                    merges.add(new Merge(number, number + span - 1, column));
                }
                boolean struck = struckStyles.contains(attribute("style-name"));
                Cell cell = cell();
                for (int k = 0; k < repeat && !cell.equals(Cell.EMPTY); k++) {
                    builder.add(number, column + k, cell, struck);
                }
            } else {
                text(xml.getLocalName());
            }
            column = Math.addExact(column, repeat);
        }
    }

    private Cell cell() throws XMLStreamException {
        String type = attribute("value-type");
        String value = attribute("value");
        boolean formula = !attribute("formula").isEmpty();
        String shown = text("table-cell").strip();
        Cell text = Cell.of(shown);
        if (type.equals("error") || text.kind() == Cell.Kind.ERROR) {
            return Cell.of(shown, Cell.Kind.ERROR);
        }
        return switch (type) {
            case "float", "currency", "percentage" ->
                SheetBuilder.number(
                        Double.parseDouble(value),
                        shown,
                        shown.equals(value)
                                ? ""
                                : DIGITS_SHOWN.matcher(shown).replaceFirst("").strip());
            case "date", "time" -> Cell.of(shown.isEmpty() ? "a date" : shown, Cell.Kind.DATE);
            default -> formula && text.isEmpty() ? SheetBuilder.NOTHING : text;
        };
    }

    /** The paragraphs up to the element's end, without its comments and drawings. */
    private String text(String element) throws XMLStreamException {
        StringBuilder text = new StringBuilder();
        int paragraphs = 0;
        for (int event = xml.next(); event != XMLStreamConstants.END_ELEMENT || !is(element); event = xml.next()) {
            if (event == XMLStreamConstants.START_ELEMENT && (is("annotation") || is("frame"))) {
                text(xml.getLocalName());
            } else if (event == XMLStreamConstants.START_ELEMENT) {
                paragraphs += is("p") ? 1 : 0;
                text.append(is("p") || is("line-break") ? "\n" : is("s") || is("tab") ? " " : "");
            } else if (event == XMLStreamConstants.END_ELEMENT) {
                paragraphs -= is("p") ? 1 : 0;
            } else if (paragraphs > 0 && xml.isCharacters()) {
                text.append(xml.getText());
            }
        }
        return text.toString();
    }

    /** Moves to the next start of an element, unless the named one ends first. */
    private boolean nextElementIn(String parent) throws XMLStreamException {
        int event = xml.next();
        while (event != XMLStreamConstants.START_ELEMENT && (event != XMLStreamConstants.END_ELEMENT || !is(parent))) {
            event = xml.next();
        }
        return event == XMLStreamConstants.START_ELEMENT;
    }

    private boolean is(String element) {
        return xml.getLocalName().equals(element);
    }

    private String attribute(String name) {
        return Objects.requireNonNullElse(xml.getAttributeValue(null, name), "");
    }

    private int times(String name) {
        String value = attribute(name);
        return value.isEmpty() ? 1 : Integer.parseInt(value);
    }
}
