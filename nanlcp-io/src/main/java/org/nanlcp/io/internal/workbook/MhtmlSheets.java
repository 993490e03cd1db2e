package org.nanlcp.io.internal.workbook;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Base64;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.function.BiPredicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.nanlcp.io.internal.source.Markup;
import org.nanlcp.io.internal.source.Source;

/** Unpacks Excel's "Single File Web Page": a MIME message with a page for each sheet, and the CSS that they share. */
final class MhtmlSheets {
    private static final Pattern BOUNDARY = Pattern.compile("(?i)boundary=\"?([^\"\\r\\n;]+)");
    private static final Pattern BLANK_LINE = Pattern.compile("\\r?\\n\\r?\\n");
    private static final Pattern ESCAPE = Pattern.compile("=(?:(\\p{XDigit}{2})|[ \\t]*\\r?\\n)");
    private static final Pattern LOCATION = Pattern.compile("(?im)^Content-Location:.*?([^/\\\\\\s]+)\\s*$");

    /** How the first page lists a sheet: its name, and the file of its page. */
    private static final Pattern LISTED =
            Pattern.compile("<x:Name>([^<]*)</x:Name>\\s*<x:WorksheetSource\\s+HRef=\"(?:[^\"]*/)?([^\"/]*)\"");

    private static final Pattern CELL = Pattern.compile("(?i)<t[dh][\\s>]");

    /** The page that only draws the sheets' tabs. */
    private static final String TABS = "tabstrip.htm";

    private record Part(String file, boolean css, String text) {
        boolean isSheet() {
            return !css
                    && !file.equals(TABS)
                    && !text.contains("<frameset")
                    && CELL.matcher(text).find();
        }
    }

    private MhtmlSheets() {}

    static List<Sheet> read(Source source, @Nullable String encoding, BiPredicate<String, Integer> wanted) {
        List<Part> parts = parts(source, encoding);
        StringBuilder styles = new StringBuilder();
        parts.stream().filter(Part::css).forEach(part -> styles.append("<style>" + part.text + "</style>"));
        Map<String, String> names = new HashMap<>();
        List<Sheet> sheets = new ArrayList<>();
        for (Part part : parts) {
            LISTED.matcher(part.text).results().forEach(listed -> names.put(listed.group(2), listed.group(1)));
            if (part.isSheet()) {
                int before = sheets.size();
                sheets.addAll(HtmlSheets.read(
                        part.text + styles,
                        names.getOrDefault(part.file, "Page " + (before + 1)),
                        (name, number) -> wanted.test(name, before + number)));
            }
        }
        return sheets;
    }

    /** The pages and style sheets. */
    private static List<Part> parts(Source source, @Nullable String encoding) {
        String message = new String(source.bytes, StandardCharsets.ISO_8859_1).stripLeading();
        Matcher boundary = BOUNDARY.matcher(BLANK_LINE.split(message, 2)[0]);
        String[] written =
                boundary.find() ? message.split(Pattern.quote("--" + boundary.group(1)), -1) : new String[] {message};
        List<Part> parts = new ArrayList<>();
        for (String part : written) {
            String[] halves = BLANK_LINE.split(part, 2);
            String head = halves[0];
            if (halves.length == 2 && head.matches("(?is).*Content-Type: *text/(html|css).*")) {
                Matcher location = LOCATION.matcher(head);
                parts.add(new Part(
                        location.find() ? location.group(1) : "",
                        head.matches("(?is).*text/css.*"),
                        Markup.text(source.holding(decoded(head, halves[1])), encoding)));
            }
        }
        return parts;
    }

    private static byte[] decoded(String head, String body) {
        if (head.matches("(?is).*Encoding: *base64.*")) {
            return Base64.getMimeDecoder().decode(body);
        }
        String plain = head.matches("(?is).*Encoding: *quoted-printable.*")
                ? ESCAPE.matcher(body)
                        .replaceAll(escape -> escape.group(1) == null
                                ? ""
                                : Matcher.quoteReplacement(
                                        Character.toString(HexFormat.fromHexDigits(escape.group(1)))))
                : body;
        return plain.getBytes(StandardCharsets.ISO_8859_1);
    }
}
