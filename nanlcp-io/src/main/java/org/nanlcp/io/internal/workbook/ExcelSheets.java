package org.nanlcp.io.internal.workbook;

import com.github.pjfanning.xlsx.StreamingReader;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.function.BiPredicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.poi.hssf.usermodel.HSSFWorkbook;
import org.apache.poi.ss.usermodel.CellStyle;
import org.apache.poi.ss.usermodel.CellType;
import org.apache.poi.ss.usermodel.DataFormatter;
import org.apache.poi.ss.usermodel.DateUtil;
import org.apache.poi.ss.usermodel.Row;
import org.apache.poi.ss.usermodel.Workbook;
import org.apache.poi.ss.util.CellRangeAddress;
import org.apache.poi.xssf.usermodel.XSSFCellStyle;
import org.jspecify.annotations.Nullable;
import org.nanlcp.io.internal.source.Cell;

/** Reads Excel's two formats through Apache POI; XLSX as a stream of rows, so that a long sheet fits in memory. */
final class ExcelSheets {
    /** What a number format prints as it stands: quoted text, an escaped character, a currency, a sign. */
    private static final Pattern LITERAL =
            Pattern.compile("[_*].|\"([^\"]*)\"|\\\\(.)|\\[\\$([^-\\]]*)[^\\]]*]|([%\\p{Sc}'])");

    private final Workbook workbook;
    private final boolean uncalculated;
    private final DataFormatter formatter = new DataFormatter(Locale.ROOT);
    private final Map<Short, Style> styles = new HashMap<>();

    /**
     * What a cell's style says about its number.
     *
     * @param beside the text that the format adds
     * @param thousands whether the format shows the value in thousands, as one does that shows millimetres as metres
     */
    private record Style(int index, String format, boolean date, String beside, boolean thousands, boolean struck) {
        static final Style GENERAL = new Style(0, "General", false, "", false, false);
    }

    private ExcelSheets(Workbook workbook, boolean uncalculated) {
        this.workbook = workbook;
        this.uncalculated = uncalculated;
    }

    static List<Sheet> readXls(byte[] bytes, BiPredicate<String, Integer> wanted) throws IOException {
        try (Workbook workbook = new HSSFWorkbook(new ByteArrayInputStream(bytes), false)) {
            return new ExcelSheets(workbook, false).sheets(wanted);
        }
    }

    static List<Sheet> readXlsx(byte[] bytes, boolean uncalculated, BiPredicate<String, Integer> wanted)
            throws IOException {
        try (Workbook workbook = StreamingReader.builder()
                .setAvoidTempFiles(true)
                .setReadSharedFormulas(false)
                .open(new ByteArrayInputStream(bytes))) {
            return new ExcelSheets(workbook, uncalculated).sheets(wanted);
        }
    }

    private List<Sheet> sheets(BiPredicate<String, Integer> wanted) {
        List<Sheet> sheets = new ArrayList<>();
        for (int index = 0; index < workbook.getNumberOfSheets(); index++) {
            SheetBuilder builder = new SheetBuilder();
            String name = workbook.getSheetName(index);
            if (wanted.test(name, index + 1)) {
                read(workbook.getSheetAt(index), builder);
            }
            sheets.add(builder.build(name, workbook.isSheetHidden(index) || workbook.isSheetVeryHidden(index)));
        }
        return sheets;
    }

    private void read(org.apache.poi.ss.usermodel.Sheet sheet, SheetBuilder builder) {
        for (Row row : sheet) {
            for (org.apache.poi.ss.usermodel.Cell cell : row) {
                Style style = style(cell.getCellStyle());
                builder.add(row.getRowNum() + 1, cell.getColumnIndex(), cell(cell, style), style.struck);
            }
            builder.endRow(row.getRowNum() + 1, 1, row.getZeroHeight());
        }
        for (CellRangeAddress range : sheet.getMergedRegions()) {
            builder.merge(range.getFirstRow() + 1, range.getLastRow() + 1, range.getFirstColumn());
        }
    }

    private Cell cell(org.apache.poi.ss.usermodel.Cell cell, Style style) {
        boolean formula = cell.getCellType() == CellType.FORMULA;
        return switch (formula ? cell.getCachedFormulaResultType() : cell.getCellType()) {
            case NUMERIC -> numeric(cell, formula, style);
            case STRING ->
                formula && cell.getStringCellValue().isBlank()
                        ? SheetBuilder.NOTHING
                        : Cell.of(cell.getStringCellValue());
            case BOOLEAN -> Cell.of(cell.getBooleanCellValue() ? "TRUE" : "FALSE");
            case ERROR -> Cell.of("an error in a formula", Cell.Kind.ERROR);
            default -> formula ? SheetBuilder.UNSAVED : Cell.EMPTY;
        };
    }

    private Cell numeric(org.apache.poi.ss.usermodel.Cell cell, boolean formula, Style style) {
        try {
            double value = cell.getNumericCellValue();
            return formula && uncalculated && value == 0 ? SheetBuilder.UNSAVED : number(value, style);
        } catch (NumberFormatException e) {
            // The streaming reader calls a cell numeric even if its value is empty.
            return formula ? SheetBuilder.UNSAVED : Cell.EMPTY;
        }
    }

    private Cell number(double value, Style style) {
        if (style.index == 0) {
            return SheetBuilder.number(value, "", "");
        }
        String shown = formatter
                .formatRawCellContents(value, style.index, style.format)
                .strip();
        return style.date
                ? Cell.of(shown, Cell.Kind.DATE)
                : SheetBuilder.number(style.thousands ? value / 1000 : value, shown, style.beside);
    }

    private Style style(@Nullable CellStyle style) {
        return style == null ? Style.GENERAL : styles.computeIfAbsent(style.getIndex(), key -> describe(style));
    }

    private Style describe(CellStyle style) {
        String format = Objects.requireNonNullElse(style.getDataFormatString(), "General");
        String positive = format.split(";", -1)[0];
        String beside = LITERAL.matcher(positive)
                .results()
                .flatMap(match -> IntStream.rangeClosed(1, 4).mapToObj(match::group))
                .filter(Objects::nonNull)
                .collect(Collectors.joining())
                .strip();
        String bare = LITERAL.matcher(positive).replaceAll("").strip();
        boolean date = DateUtil.isInternalDateFormat(style.getDataFormat())
                || (!bare.matches("(?i).*general.*")
                        && bare.replaceAll("\\[[^\\]]*]", "").matches("(?i)[^#?0]*[dmyhs].*"));
        return new Style(
                format.equalsIgnoreCase("General") ? 0 : style.getDataFormat(),
                format,
                date,
                beside,
                bare.endsWith(",") && !beside.isEmpty(),
                isStruck(style));
    }

    private boolean isStruck(CellStyle style) {
        return style instanceof XSSFCellStyle streamed
                ? streamed.getFont().getStrikeout()
                : workbook.getFontAt(style.getFontIndex()).getStrikeout();
    }
}
