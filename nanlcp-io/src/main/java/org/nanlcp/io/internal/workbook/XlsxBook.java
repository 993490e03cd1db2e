package org.nanlcp.io.internal.workbook;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.BiPredicate;
import javax.xml.stream.XMLStreamException;
import org.apache.commons.io.FilenameUtils;
import org.nanlcp.api.InvalidInputException;

/**
 * Finds the parts of an XLSX file that hold cells, and reads them as streams. POI's reader is not used, as it has limits
 * that sound workbooks pass, and that can be lifted only for the whole process: on the number of parts, on how well a
 * picture compresses, and since Java 24 on the number of escaped characters.
 */
final class XlsxBook {
    static final String ROOT_LINKS = "_rels/.rels";

    private final Archive archive;
    private final XlsxStyles styles = new XlsxStyles();
    private final XlsxStrings strings = new XlsxStrings();
    private final List<Tab> tabs = new ArrayList<>();

    /** Whether a program wrote it that leaves the formulas for Excel to work out. Some save a 0 for each. */
    private boolean uncalculated;

    private record Link(String type, String part) {}

    private record Tab(int number, String name, boolean hidden, String part) {}

    private XlsxBook(Archive archive) {
        this.archive = archive;
    }

    static List<Sheet> read(Archive archive, BiPredicate<String, Integer> wanted)
            throws IOException, XMLStreamException {
        XlsxBook book = new XlsxBook(archive);
        book.open();
        // The largest come last, so that they are the ones that pass the limit on bytes.
        book.tabs.sort(Comparator.comparingLong(tab -> archive.statedSize(tab.part)));
        Map<Integer, Sheet> sheets = new TreeMap<>();
        for (Tab tab : book.tabs) {
            sheets.put(tab.number, book.sheet(tab, new SheetBuilder(wanted.test(tab.name, tab.number))));
        }
        return List.copyOf(sheets.values());
    }

    private void open() throws IOException, XMLStreamException {
        String main = links("").values().stream()
                .filter(link -> link.type.endsWith("/officeDocument"))
                .findFirst()
                .orElseThrow()
                .part;
        Map<String, Link> links = links(main);
        for (Link link : links.values()) {
            if (link.type.endsWith("/styles") && archive.has(link.part)) {
                styles.read(archive.xml(link.part));
            } else if (link.type.endsWith("/sharedStrings") && archive.has(link.part)) {
                strings.read(archive.xml(link.part));
            }
        }
        for (Xml xml = archive.xml(main); xml.nextWithin(1); ) {
            if (xml.is("sheet")) {
                Link link = links.get(xml.attribute("id"));
                boolean hidden = xml.attribute("state").matches("hidden|veryHidden");
                tabs.add(new Tab(tabs.size() + 1, xml.attribute("name"), hidden, link == null ? "" : link.part));
            }
            uncalculated |= xml.is("calcPr") && xml.isSet("fullCalcOnLoad");
            styles.from1904 |= xml.is("workbookPr") && xml.isSet("date1904");
        }
    }

    /** A module of macros is listed as a sheet that has no part. */
    private Sheet sheet(Tab tab, SheetBuilder builder) throws IOException, XMLStreamException {
        try {
            if (builder.isOpen() && !(tab.hidden && tab.part.isEmpty())) {
                new XlsxSheet(archive.xml(tab.part), styles, strings, uncalculated).read(builder);
            }
        } catch (InvalidInputException e) {
            builder.giveUp(e.problems().get(0));
        }
        return builder.build(tab.name, tab.hidden);
    }

    /** What a part refers to within the archive, by id. The empty name stands for the archive itself. */
    private Map<String, Link> links(String from) throws IOException, XMLStreamException {
        String folder = from.substring(0, from.lastIndexOf('/') + 1);
        Map<String, Link> links = new HashMap<>();
        for (Xml xml = archive.xml(folder + "_rels/" + from.substring(folder.length()) + ".rels"); xml.nextChild(1); ) {
            String target = xml.attribute("Target").replace('\\', '/').replace("%20", " ");
            String path = FilenameUtils.normalize(target.startsWith("/") ? target.substring(1) : folder + target, true);
            if (path != null) {
                links.put(xml.attribute("Id"), new Link(xml.attribute("Type"), path));
            }
        }
        return links;
    }
}
