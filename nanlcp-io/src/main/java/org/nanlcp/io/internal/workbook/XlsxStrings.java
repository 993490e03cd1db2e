package org.nanlcp.io.internal.workbook;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.xml.stream.XMLStreamException;
import org.jspecify.annotations.Nullable;

/** The texts of an XLSX file, which its cells share by number or hold themselves. */
final class XlsxStrings {
    private static final Pattern ESCAPE = Pattern.compile("_x(\\p{XDigit}{4})_");

    private final List<String> plain = new ArrayList<>();

    /** The few that have fonts of their own, by number. */
    private final Map<Integer, List<Run>> rich = new HashMap<>();

    /** Some of a text, and whether it is struck through, if it has a font of its own. */
    private record Run(String text, @Nullable Boolean struck) {}

    void read(Xml xml) throws XMLStreamException {
        while (xml.nextChild(1)) {
            List<Run> runs = runs(xml);
            if (runs.size() != 1 || runs.get(0).struck != null) {
                rich.put(plain.size(), runs);
            }
            plain.add(runs.size() == 1 ? runs.get(0).text : "");
        }
    }

    /** The shared text of that number, in a cell whose own font may be struck through. */
    CellText shared(int number, boolean struck) {
        List<Run> runs = rich.get(number);
        return text(runs != null ? runs : List.of(new Run(plain.get(number), null)), struck);
    }

    /** The same for the text at the cursor. */
    static CellText inline(Xml xml, boolean struck) throws XMLStreamException {
        return text(runs(xml), struck);
    }

    /** Undoes the format's own escapes, such as {@code _x000D_}. */
    static String unescaped(String text) {
        return text.contains("_x")
                ? ESCAPE.matcher(text)
                        .replaceAll(escape ->
                                Matcher.quoteReplacement(Character.toString(HexFormat.fromHexDigits(escape.group(1)))))
                : text;
    }

    private static CellText text(List<Run> runs, boolean struck) {
        CellText text = new CellText();
        runs.forEach(run -> text.append(run.text, run.struck == null ? struck : run.struck));
        return text;
    }

    /** Without the phonetic guides, which are not shown in the cell. */
    private static List<Run> runs(Xml xml) throws XMLStreamException {
        List<Run> runs = new ArrayList<>(1);
        for (int depth = xml.depth(); xml.nextChild(depth); ) {
            if (xml.is("t")) {
                runs.add(new Run(unescaped(xml.ownText()), null));
            } else if (xml.is("r")) {
                Boolean struck = null;
                while (xml.nextChild(depth + 1)) {
                    if (xml.is("rPr")) {
                        struck = XlsxStyles.isStruckFont(xml);
                    } else if (xml.is("t")) {
                        runs.add(new Run(unescaped(xml.ownText()), struck));
                    }
                }
            }
        }
        return runs;
    }
}
