package org.nanlcp.io.internal.source;

import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The workbooks that are written as text. Many programs export them under the name {@code .xls}. */
public enum Markup {
    HTML,
    /** Excel's "Single File Web Page". */
    MHTML,
    XML_2003,
    FLAT_ODS;

    private static final int HEAD_BYTES = 1 << 16;
    private static final Pattern FIRST_TAG = Pattern.compile("(?s)<!--.*?-->|<(?:[\\w.-]++:)?([A-Za-z][\\w.-]*+)");
    private static final Pattern HTML_TAG = Pattern.compile("(?i)html|head|body|meta|title|style|link|script|base|table"
            + "|thead|tbody|tr|caption|div|span|p|br|hr|h[1-6]|b|i|u|strong|font|center|a|img|form|section|main|header"
            + "|article|google-sheets-html-origin");
    private static final Pattern TABLE = Pattern.compile("(?i)<(?:t[dh]|frameset)[\\s>]");
    private static final Pattern EXCEL_MIME = Pattern.compile("(?im)^X-Document-Type: *Work(?:book|sheet)");
    private static final Pattern DECLARED =
            Pattern.compile("(?i)<(?:\\?xml[^<>]{0,80}encoding|meta[^<>]{0,200}charset)\\s*=\\s*[\"']?(\\w[\\w.-]*)");

    /** Writers name the narrow character set and use the wide one, so browsers read it as that. */
    private static final Map<String, String> WIDER = Map.of(
            "iso-8859-1", "windows-1252",
            "us-ascii", "windows-1252",
            "gb2312", "GB18030",
            "shift_jis", "windows-31j",
            "ks_c_5601-1987", "x-windows-949");

    /** The form that its content has, if any. */
    public static Optional<Markup> of(Source source) {
        String head = ascii(source, HEAD_BYTES).replaceFirst("^[^!-~]+", "");
        if (head.regionMatches(true, 0, "MIME-Version:", 0, 13)) {
            return Optional.of(MHTML).filter(form -> EXCEL_MIME.matcher(head).find());
        }
        // A title may stand before the first tag; but a CSV file may have a table in one of its cells.
        if (!head.startsWith("<") && !source.hasExtension("xls", "htm", "html")) {
            return Optional.empty();
        }
        String root = FIRST_TAG
                .matcher(head)
                .results()
                .filter(match -> match.group(1) != null)
                .map(match -> match.group(1))
                .findFirst()
                .orElse("");
        if (root.equals("Workbook") && head.contains("urn:schemas-microsoft-com:office:spreadsheet")) {
            return Optional.of(XML_2003);
        }
        if (root.equals("document") && head.contains("application/vnd.oasis.opendocument.spreadsheet")) {
            return Optional.of(FLAT_ODS);
        }
        boolean html = HTML_TAG.matcher(root).matches()
                && (TABLE.matcher(head).find()
                        || TABLE.matcher(ascii(source, source.bytes.length)).find());
        return html ? Optional.of(HTML) : Optional.empty();
    }

    /**
     * The text of a page or an XML file. Bytes that are valid UTF-8 are that, whatever a template declares.
     *
     * @param named the encoding that the user gave
     */
    public static String text(Source source, @Nullable String named) {
        return Decoded.of(source, named != null ? named : declared(source)).text();
    }

    private static @Nullable String declared(Source source) {
        // The declaration cannot be found in UTF-16, which shows by itself.
        Matcher declared = DECLARED.matcher(head(source, HEAD_BYTES));
        if (!declared.find() || Decoded.isValid(source.bytes, StandardCharsets.UTF_8)) {
            return null;
        }
        String written = declared.group(1).toLowerCase(Locale.ROOT);
        String name = WIDER.getOrDefault(written, written);
        boolean usable = !name.matches("utf.*|unicode|_.*")
                && Charset.isSupported(name)
                && Decoded.isValid(source.bytes, Charset.forName(name));
        return usable ? name : null;
    }

    /** The first bytes, such that ASCII reads as itself in any encoding. */
    private static String ascii(Source source, int most) {
        return head(source, most).replace("\0", "");
    }

    private static String head(Source source, int most) {
        return new String(source.bytes, 0, Math.min(most, source.bytes.length), StandardCharsets.ISO_8859_1);
    }
}
