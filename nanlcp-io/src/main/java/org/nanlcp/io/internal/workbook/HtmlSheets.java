package org.nanlcp.io.internal.workbook;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.BiPredicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jsoup.nodes.Element;
import org.jsoup.nodes.Node;
import org.jsoup.parser.Parser;
import org.nanlcp.api.InvalidInputException;
import org.nanlcp.io.internal.source.Cell;
import org.nanlcp.io.internal.source.ReadLimits;
import org.nanlcp.io.internal.workbook.HtmlRows.Box;
import org.nanlcp.io.internal.workbook.HtmlRows.Line;

/**
 * Lays a page out as a sheet, as a spreadsheet that opens it does: its tables one below the other with a blank row
 * after each, and each line of other text in a row of its own. Nothing that the page refers to is loaded.
 */
final class HtmlSheets {
    /** The names of the sheets, in a page that Excel saved. */
    private static final Pattern EXCEL_NAME = Pattern.compile("<x:ExcelWorksheet>\\s*<x:Name>([^<]*)<");

    private static final Pattern EXCEL_HIDDEN = Pattern.compile("<x:Visible>Sheet(?:Very)?Hidden<");

    private final HtmlRows page;
    private final BiPredicate<String, Integer> wanted;
    private final List<Sheet> sheets = new ArrayList<>();
    private String name;
    private SheetBuilder builder;
    private CellText loose = new CellText();
    private int number = 1;
    private int tables;

    /** A cell that reaches down from a row above. */
    private record Span(Box box, int lastRow) {}

    private HtmlSheets(HtmlRows page, String name, BiPredicate<String, Integer> wanted) {
        this.page = page;
        this.name = name;
        this.wanted = wanted;
        builder = new SheetBuilder(wanted.test(name, 1));
    }

    static List<Sheet> read(String text, BiPredicate<String, Integer> wanted) {
        Matcher named = EXCEL_NAME.matcher(text);
        return read(text, named.find() ? named.group(1) : "Page", wanted);
    }

    /** The same for a sheet whose name is given, as markup. */
    static List<Sheet> read(String text, String name, BiPredicate<String, Integer> wanted) {
        HtmlRows page = new HtmlRows(text);
        if (page.document.selectFirst("frameset") != null) {
            throw new InvalidInputException(
                    "it is a web page whose sheets are in other files; give one of those, such as"
                            + " sheet001.htm in the folder beside it, or save the workbook as .xlsx");
        }
        HtmlSheets layout = new HtmlSheets(page, Parser.unescapeEntities(name, false), wanted);
        layout.flow(page.document.body());
        layout.sheets.add(
                layout.builder.build(layout.name, EXCEL_HIDDEN.matcher(text).find()));
        return layout.sheets;
    }

    /** Lays out what an element holds. */
    private void flow(Element parent) {
        for (Node node : parent.childNodes()) {
            if (!(node instanceof Element element)) {
                page.append(node, loose, false);
            } else if (element.nameIs("table")) {
                endText();
                table(element);
            } else if (element.nameIs("a") && element.is("[name^=table]:has(h1 > em)")) {
                endText();
                startSheet(element.select("em").text());
            } else if (element.selectFirst("table") == null) {
                page.append(element, loose, false);
            } else if (!HtmlRows.UNSEEN.contains(element.normalName())) {
                endText();
                flow(element);
            }
        }
        endText();
    }

    /** LibreOffice saves all sheets in one page, each under a heading, and after a list of them. */
    private void startSheet(String next) {
        if (tables > 0) {
            sheets.add(builder.build(name, false));
        }
        name = next;
        builder = new SheetBuilder(wanted.test(name, sheets.size() + 1));
        number = 1;
    }

    private void endText() {
        HtmlRows.tidy(loose)
                .lines()
                .map(Cell::of)
                .filter(line -> !line.isEmpty())
                .forEach(line -> {
                    builder.add(number, 0, line, loose.isStruck());
                    builder.endRow(number++, 1, false);
                });
        loose = new CellText();
    }

    private void table(Element table) {
        tables++;
        List<Element> parts = new ArrayList<>(table.children());
        parts.sort(Comparator.comparingInt(part -> part.nameIs("caption") ? 0 : part.nameIs("tfoot") ? 2 : 1));
        for (Element part : parts) {
            if (part.nameIs("caption")) {
                flow(part);
            } else {
                rows(part.children().stream().filter(row -> row.nameIs("tr")).toList());
            }
        }
        number++;
    }

    /** Lays out a table's head, body or foot. No cell spans rows beyond it. */
    private void rows(List<Element> rows) {
        TreeMap<Integer, Span> spans = new TreeMap<>();
        for (int index = 0; index < rows.size() && builder.isOpen(); index++) {
            Line line = page.line(rows.get(index));
            if (line.boxes().stream().anyMatch(box -> !box.cell().isEmpty())) {
                spans.forEach((column, span) ->
                        builder.add(number, column, span.box.cell().asCopy(), span.box.struck()));
            }
            int column = 0;
            for (Box box : line.boxes()) {
                column = free(column, spans);
                builder.add(number, column, box.cell(), box.struck());
                if (box.down() > 1) {
                    spans.put(column, new Span(box, index + box.down() - 1));
                }
                column = Math.addExact(column, box.across());
            }
            builder.endRow(number++, 1, line.hidden());
            ReadLimits.checkColumn(number - 1, spans.size());
            line.boxes().stream().map(Box::layout).filter(Objects::nonNull).forEach(this::flow);
            int done = index;
            spans.values().removeIf(span -> span.lastRow <= done);
        }
    }

    /** The first column from this one on that no cell from above covers. */
    private static int free(int from, NavigableMap<Integer, Span> spans) {
        int column = from;
        for (Map.Entry<Integer, Span> span = spans.floorEntry(column);
                span != null && column < span.getKey() + span.getValue().box.across();
                span = spans.floorEntry(column)) {
            column = span.getKey() + span.getValue().box.across();
        }
        return column;
    }
}
