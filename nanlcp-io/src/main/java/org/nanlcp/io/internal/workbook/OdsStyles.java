package org.nanlcp.io.internal.workbook;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import javax.xml.stream.XMLStreamException;

/** What the styles of an OpenDocument file say that matters to a list. */
final class OdsStyles {
    private static final String CELL = "table-cell/";

    /** A style is known by its family and its name. The family's default has no name. */
    private final Map<String, String> parents = new HashMap<>();

    private final Styles<Boolean> struck = new Styles<>(parents);
    private final Styles<Boolean> hidden = new Styles<>(parents);
    private final Styles<String> formatNames = new Styles<>(parents);
    private final Map<String, Format> formats = new HashMap<>();

    /** A number format, with the others that stand in for it under a condition. */
    private record Format(double divisor, List<Map.Entry<Condition, String>> others) {}

    /** Reads the styles in the element at the cursor. */
    void read(Xml xml) throws XMLStreamException {
        for (int depth = xml.depth(); xml.nextChild(depth); ) {
            if (xml.is("style") || xml.is("default-style")) {
                style(xml);
            } else {
                format(xml);
            }
        }
    }

    boolean hidesSheet(String style) {
        return hidden.of("table/" + style).orElse(false);
    }

    boolean strikesCell(String style) {
        return struck.of(cellKey(style)).orElse(false);
    }

    /** Whether a run of text is struck through, if its style says. */
    Optional<Boolean> strikesText(String style) {
        return struck.of("text/" + style).or(() -> struck.of("paragraph/" + style));
    }

    /** What a cell of this style divides this value by, to show it. */
    double divisor(String style, double value) {
        Optional<Format> format = formatNames.of(cellKey(style)).map(formats::get);
        return format.flatMap(own -> own.others.stream()
                        .filter(other -> other.getKey().holds(value))
                        .findFirst()
                        .map(other -> formats.get(other.getValue())))
                .or(() -> format)
                .map(Format::divisor)
                .orElse(1.0);
    }

    private static String cellKey(String style) {
        return CELL + (style.isEmpty() ? "Default" : style);
    }

    private void style(Xml xml) throws XMLStreamException {
        String family = xml.attribute("family") + "/";
        String key = family + xml.attribute("name");
        if (xml.is("style")) {
            parents.put(key, family + xml.attribute("parent-style-name"));
        }
        if (!xml.attribute("data-style-name").isEmpty()) {
            formatNames.put(key, xml.attribute("data-style-name"));
        }
        for (int depth = xml.depth(); xml.nextChild(depth); ) {
            String line = xml.attribute("text-line-through-style");
            String type = xml.attribute("text-line-through-type");
            if (!line.isEmpty() || !type.isEmpty()) {
                struck.put(key, !line.equals("none") && !type.equals("none"));
            }
            if (xml.is("table-properties") && !xml.attribute("display").isEmpty()) {
                hidden.put(key, !xml.isSet("display"));
            }
        }
    }

    private void format(Xml xml) throws XMLStreamException {
        String name = xml.attribute("name");
        double divisor = 1;
        List<Map.Entry<Condition, String>> others = new ArrayList<>();
        for (int depth = xml.depth(); xml.nextChild(depth); ) {
            divisor = Numbers.stored(xml.attribute("display-factor")).orElse(divisor);
            Condition.in(xml.attribute("condition"))
                    .ifPresent(condition -> others.add(Map.entry(condition, xml.attribute("apply-style-name"))));
        }
        formats.put(name, new Format(divisor, others));
    }
}
