package org.nanlcp.io.internal.workbook;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.function.BiPredicate;
import org.apache.poi.EncryptedDocumentException;
import org.apache.poi.OldFileFormatException;
import org.apache.poi.hssf.usermodel.HSSFRichTextString;
import org.apache.poi.hssf.usermodel.HSSFWorkbook;
import org.apache.poi.poifs.filesystem.POIFSFileSystem;
import org.apache.poi.ss.usermodel.CellStyle;
import org.apache.poi.ss.usermodel.CellType;
import org.apache.poi.ss.usermodel.DataFormatter;
import org.apache.poi.ss.usermodel.Row;
import org.apache.poi.ss.util.CellRangeAddress;
import org.nanlcp.io.internal.source.Cell;

/** Reads the binary format of Excel 97 to 2003 through Apache POI. */
final class XlsSheets {
    private final HSSFWorkbook workbook;
    private final DataFormatter formatter = new DataFormatter(Locale.ROOT);
    private final Map<Short, ExcelFormat> formats = new HashMap<>();

    private XlsSheets(HSSFWorkbook workbook) {
        this.workbook = workbook;
    }

    static List<Sheet> read(byte[] bytes, BiPredicate<String, Integer> wanted) throws IOException {
        try (POIFSFileSystem file = new POIFSFileSystem(new ByteArrayInputStream(bytes))) {
            OtherFiles.refuse(file.getRoot());
            try (HSSFWorkbook workbook = new HSSFWorkbook(file, false)) {
                return new XlsSheets(workbook).sheets(wanted);
            }
        } catch (EncryptedDocumentException e) {
            throw OtherFiles.password();
        } catch (OldFileFormatException e) {
            throw OtherFiles.oldExcel();
        }
    }

    private List<Sheet> sheets(BiPredicate<String, Integer> wanted) {
        List<Sheet> sheets = new ArrayList<>();
        for (int index = 0; index < workbook.getNumberOfSheets(); index++) {
            String name = workbook.getSheetName(index);
            SheetBuilder builder = new SheetBuilder(wanted.test(name, index + 1));
            if (builder.isOpen()) {
                read(workbook.getSheetAt(index), builder);
            }
            sheets.add(builder.build(name, workbook.isSheetHidden(index) || workbook.isSheetVeryHidden(index)));
        }
        return sheets;
    }

    private void read(org.apache.poi.ss.usermodel.Sheet sheet, SheetBuilder builder) {
        for (Row row : sheet) {
            for (org.apache.poi.ss.usermodel.Cell cell : row) {
                boolean struck = isStruck(cell.getCellStyle().getFontIndex());
                if (cell.getCellType() == CellType.STRING) {
                    CellText text = text((HSSFRichTextString) cell.getRichStringCellValue(), struck);
                    builder.add(row.getRowNum() + 1, cell.getColumnIndex(), Cell.of(text.text()), text.isStruck());
                } else {
                    builder.add(row.getRowNum() + 1, cell.getColumnIndex(), cell(cell), struck);
                }
            }
            builder.endRow(row.getRowNum() + 1, 1, row.getZeroHeight());
        }
        for (CellRangeAddress range : sheet.getMergedRegions()) {
            builder.merge(range.getFirstRow() + 1, range.getLastRow() + 1, range.getFirstColumn());
        }
    }

    private Cell cell(org.apache.poi.ss.usermodel.Cell cell) {
        boolean formula = cell.getCellType() == CellType.FORMULA;
        return switch (formula ? cell.getCachedFormulaResultType() : cell.getCellType()) {
            case NUMERIC ->
                format(cell.getCellStyle())
                        .cell(
                                cell.getNumericCellValue(),
                                formatter,
                                workbook.getInternalWorkbook().isUsing1904DateWindowing());
            case STRING ->
                cell.getStringCellValue().isBlank() ? SheetBuilder.NOTHING : Cell.of(cell.getStringCellValue());
            case BOOLEAN -> Cell.of(cell.getBooleanCellValue() ? "TRUE" : "FALSE");
            case ERROR -> SheetBuilder.FAILED;
            default -> formula ? SheetBuilder.UNSAVED : Cell.EMPTY;
        };
    }

    /** The text before the first run has the cell's font. */
    private CellText text(HSSFRichTextString rich, boolean cellStruck) {
        CellText text = new CellText();
        boolean struck = cellStruck;
        int start = 0;
        for (int run = 0; run < rich.numFormattingRuns(); run++) {
            int end = Math.max(start, Math.min(rich.length(), rich.getIndexOfFormattingRun(run)));
            text.append(rich.getString().substring(start, end), struck);
            start = end;
            struck = isStruck(rich.getFontOfFormattingRun(run));
        }
        text.append(rich.getString().substring(start), struck);
        return text;
    }

    private ExcelFormat format(CellStyle style) {
        return formats.computeIfAbsent(
                style.getDataFormat(),
                index -> new ExcelFormat(index, Objects.requireNonNullElse(style.getDataFormatString(), "General")));
    }

    /** Fonts are numbered without a 4. Some writers refer to one that they did not save. */
    private boolean isStruck(int font) {
        return (font > 4 ? font - 1 : font) < workbook.getNumberOfFonts()
                && workbook.getFontAt(font).getStrikeout();
    }
}
