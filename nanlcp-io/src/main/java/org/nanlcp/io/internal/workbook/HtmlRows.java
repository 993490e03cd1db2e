package org.nanlcp.io.internal.workbook;

import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import org.jsoup.nodes.Document;
import org.jsoup.nodes.Element;
import org.jsoup.nodes.Node;
import org.jsoup.nodes.TextNode;
import org.jsoup.parser.Parser;
import org.jsoup.parser.StreamParser;
import org.jspecify.annotations.Nullable;
import org.nanlcp.api.InvalidInputException;
import org.nanlcp.io.internal.source.Cell;
import org.nanlcp.io.internal.source.ReadLimits;

/**
 * A parsed page, and the cells of its table rows. A row gives up its elements as soon as it is parsed, so that a long
 * table fits in memory.
 */
final class HtmlRows {
    /** Elements whose text is not on the page. */
    static final Set<String> UNSEEN =
            Set.of("head", "title", "style", "script", "template", "xml", "noscript", "button", "svg", "rt", "iframe");

    /** The most elements that are held at once. */
    private static final int ELEMENTS = 1_000_000;

    private static final int MOST_SPAN = 65_534;
    private static final Pattern SPACES = Pattern.compile("[ \\t\\n\\f\\r]+");

    /** Elements that start a line. */
    private static final Pattern LINES = Pattern.compile(
            "br|hr|p|div|h[1-6]|li|d[dt]|tr|pre|center|address|blockquote|section|article|header|footer|figcaption");

    final Document document;

    private final HtmlStyles styles;
    private final IdentityHashMap<Element, Line> lines = new IdentityHashMap<>();

    /** A row of a table. */
    record Line(List<Box> boxes, boolean hidden) {}

    /**
     * A cell of a table.
     *
     * @param down how many rows it spans
     * @param layout the element, if it only frames other tables
     */
    record Box(
            Cell cell,
            boolean struck,
            int across,
            int down,
            @Nullable Element layout) {}

    HtmlRows(String page) {
        styles = new HtmlStyles(page);
        try (StreamParser parser = new StreamParser(Parser.htmlParser()).parse(page, "")) {
            long held = 0;
            long rows = 0;
            for (Iterator<Element> done = parser.iterator(); done.hasNext(); ) {
                Element element = done.next();
                if (element.nameIs("tr") && element.nextElementSibling() != null) {
                    Line line = line(element);
                    if (line.boxes.stream().allMatch(box -> box.layout == null)) {
                        held -= element.getAllElements().size() - 1;
                        element.empty();
                    }
                    ReadLimits.checkRows(line.boxes.stream().anyMatch(box -> !box.cell.isEmpty()) ? ++rows : rows);
                }
                if (++held > ELEMENTS) {
                    throw new InvalidInputException(
                            "it has more than " + ELEMENTS + " elements, which is the limit; save the list alone");
                }
            }
            document = parser.document();
        }
    }

    Line line(Element row) {
        Line line = lines.get(row);
        if (line == null) {
            line = read(row);
            lines.put(row, line);
        }
        return line;
    }

    /** Adds a node's text as a browser shows it. */
    void append(Node node, CellText text, boolean inStruck) {
        if (node instanceof TextNode run) {
            text.append(SPACES.matcher(run.getWholeText()).replaceAll(" "), inStruck);
        } else if (node instanceof Element element
                && !UNSEEN.contains(element.normalName())
                && !styles.hides(element)) {
            boolean apart = LINES.matcher(element.normalName()).matches();
            // A footnote's mark or a numerator is no further digit.
            text.append(apart ? "\n" : element.nameIs("sup") && text.endsWithDigit() ? " " : "", false);
            appendContent(element, text, inStruck || styles.strikes(element));
            text.append(apart ? "\n" : "", false);
        }
    }

    private void appendContent(Element element, CellText text, boolean struck) {
        switch (element.normalName()) {
            case "tr" -> line(element).boxes.forEach(box -> text.append(box.cell.text(), struck || box.struck));
            case "input" -> text.append(element.attr("type").matches("(?i)|text|number") ? element.val() : "", struck);
            case "select" -> {
                Element chosen = element.selectFirst("option[selected]");
                Element shown = chosen != null ? chosen : element.selectFirst("option");
                text.append(shown == null ? "" : shown.text(), struck);
            }
            default -> element.childNodes().forEach(child -> append(child, text, struck));
        }
    }

    /** The text without the spaces that the page's own layout leaves. */
    static String tidy(CellText text) {
        String all = text.text();
        return all.indexOf('\n') < 0 && !all.contains("  ")
                ? all
                : all.replaceAll(" {2,}", " ").replaceAll(" ?\n[ \n]*", "\n");
    }

    private Line read(Element row) {
        boolean hidden = false;
        boolean struck = false;
        for (Element around = row; around != null; around = around.parent()) {
            hidden |= styles.hides(around);
            struck |= styles.strikes(around);
        }
        List<Element> all = row.children().stream()
                .filter(child -> child.nameIs("td") || child.nameIs("th"))
                .toList();
        boolean allHidden = all.stream().allMatch(styles::hides);
        List<Box> boxes = new ArrayList<>(all.size());
        for (Element cell : all) {
            if (allHidden || !styles.removes(cell)) {
                boxes.add(box(cell, struck || styles.strikes(cell)));
            }
        }
        return new Line(boxes, hidden || allHidden);
    }

    private Box box(Element element, boolean struck) {
        int across = Math.max(1, span(element, "colspan"));
        int down = span(element, "rowspan") == 0 ? MOST_SPAN : span(element, "rowspan");
        if (element.childrenSize() > 0 && framesTable(element)) {
            return new Box(Cell.EMPTY, false, across, down, element);
        }
        CellText text = new CellText();
        appendContent(element, text, struck);
        String shown = tidy(text);
        String stored = element.attr(
                element.attr("data-t").equals("n") ? "data-v" : element.hasAttr("sdval") ? "sdval" : "x:num");
        Cell plain = Cell.of(shown);
        Cell cell = stored.isEmpty() || plain.isEmpty()
                ? plain
                : Numbers.stored(stored)
                        .map(value -> Numbers.cell(value, plain.text()))
                        .orElse(plain);
        return new Box(cell, text.isStruck(), across, down, null);
    }

    /** A table around one text only places that text. */
    private boolean framesTable(Element cell) {
        return cell.getElementsByTag("tr").stream()
                        .flatMap(row -> line(row).boxes.stream())
                        .filter(box -> !box.cell.isEmpty() || box.layout != null)
                        .limit(2)
                        .count()
                > 1;
    }

    /** As browsers do, it takes the digits that the value starts with. */
    private static int span(Element cell, String attribute) {
        String digits = cell.hasAttr(attribute) ? cell.attr(attribute).strip().replaceFirst("(?s)\\D.*", "") : "";
        return digits.isEmpty() ? 1 : (int) Math.min(MOST_SPAN, Double.parseDouble(digits));
    }
}
