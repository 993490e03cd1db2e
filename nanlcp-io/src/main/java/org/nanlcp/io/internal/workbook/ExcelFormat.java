package org.nanlcp.io.internal.workbook;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.poi.ss.usermodel.DataFormatter;
import org.apache.poi.ss.usermodel.DateUtil;
import org.nanlcp.io.internal.source.Cell;

/** One of Excel's number formats, such as {@code 0.00," m"}, and what it says about a number. */
final class ExcelFormat {
    /** What a number format prints as it stands: quoted text, an escaped character, a currency, a sign. */
    private static final Pattern LITERAL =
            Pattern.compile("[_*].|\"([^\"]*)\"|\\\\(.)|\\[\\$([^-\\]]*)[^\\]]*]|([%\\p{Sc}'])");

    private static final Pattern SECTION = Pattern.compile("(?:^|;)((?:\"[^\"]*+\"|[\\\\_*].|[^;])*+)");

    /** Each comma that follows the digits, and does not stand between them, divides by 1000. */
    private static final Pattern SCALING = Pattern.compile("(?<=[0#?.]),++(?![0#?])");

    /** The serial number of the last day of 9999. */
    private static final int LAST_DAY = 2_958_465;

    private final int index;
    private final String code;
    private final boolean general;
    private final List<Section> sections;

    /** The part of a format for the numbers that meet its condition, with the text that it adds. */
    private record Section(Optional<Condition> condition, boolean date, String beside, double divisor) {
        static Section of(String code) {
            String beside = LITERAL.matcher(code)
                    .results()
                    .flatMap(match -> IntStream.rangeClosed(1, 4).mapToObj(match::group))
                    .filter(Objects::nonNull)
                    .collect(Collectors.joining())
                    .strip();
            String bare = LITERAL.matcher(code).replaceAll("");
            String picture = bare.replaceAll("\\[[^\\]]*]", "").strip();
            boolean date = !picture.matches("(?i).*general.*") && picture.matches("(?i)[^#?0]*[dmyhs].*");
            int commas = SCALING.matcher(picture)
                    .results()
                    .map(MatchResult::group)
                    .mapToInt(String::length)
                    .sum();
            // A letter that means nothing in a format is printed without quotes too.
            String words = beside.isEmpty() && commas > 0 ? picture.replaceAll("\\P{L}", "") : beside;
            return new Section(Condition.in(bare), date, words, Math.pow(1000, commas));
        }
    }

    /** The format with this code, and this index among the workbook's; -1 if it has none. */
    ExcelFormat(int index, String code) {
        this.index = index;
        this.code = code;
        general = code.isEmpty() || code.equalsIgnoreCase("General");
        sections = SECTION.matcher(code)
                .results()
                .map(match -> Section.of(match.group(1)))
                .toList();
    }

    /** Workbooks from an old Mac count their days from 1904. */
    Cell cell(double value, DataFormatter formatter, boolean from1904) {
        if (general) {
            return Numbers.cell(value, "", "", 1);
        }
        Section section = sectionFor(value);
        String shown =
                formatter.formatRawCellContents(value, index, code, from1904).strip();
        return section.date || DateUtil.isInternalDateFormat(index)
                ? Cell.date(
                        shown,
                        value < 1 || value > LAST_DAY
                                ? null
                                : DateUtil.getLocalDateTime(value, from1904).toLocalDate())
                : Numbers.cell(value, shown, section.beside, section.divisor);
    }

    private Section sectionFor(double value) {
        for (Section section : sections) {
            if (section.condition.isEmpty() || section.condition.get().holds(value)) {
                return section;
            }
        }
        return Section.of("General");
    }
}
