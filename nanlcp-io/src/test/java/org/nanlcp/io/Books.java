package org.nanlcp.io;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import java.util.zip.ZipOutputStream;
import org.apache.poi.ss.usermodel.Cell;
import org.apache.poi.ss.usermodel.CellStyle;
import org.apache.poi.ss.usermodel.Row;
import org.apache.poi.ss.usermodel.Sheet;
import org.apache.poi.ss.usermodel.Workbook;
import org.apache.poi.ss.usermodel.WorkbookFactory;
import org.nanlcp.api.InvalidInputException;
import org.nanlcp.io.internal.source.Source;
import org.nanlcp.io.internal.workbook.Workbooks;

/** Makes and reads workbooks for the tests. */
final class Books {
    private Books() {}

    static String pieces(byte[] workbook, ReadOptions options) {
        return Orders.pieces(Orders.read(workbook, options).items());
    }

    static String pieces(byte[] workbook) {
        return pieces(workbook, Orders.stock("6000"));
    }

    static void assertRefused(byte[] workbook, String... parts) {
        assertThatThrownBy(() -> pieces(workbook))
                .isInstanceOf(InvalidInputException.class)
                .hasMessageContainingAll(parts);
    }

    static Source source(String name, byte[] bytes) {
        try {
            return Source.of(name, new ByteArrayInputStream(bytes));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Such as "Post|3100 / (Rail|1750)": the values of all sheets, with hidden and struck rows in brackets. */
    static String rows(byte[] workbook) {
        return Workbooks.read(source("order.xls", workbook), null, null).stream()
                .flatMap(sheet -> sheet.rows().stream())
                .map(row -> row.cells().stream()
                        .map(cell -> cell.text())
                        .collect(Collectors.joining("|", row.hidden() ? "(" : "", row.hidden() ? ")" : "")))
                .collect(Collectors.joining(" / "));
    }

    static byte[] utf8(String text) {
        return text.getBytes(StandardCharsets.UTF_8);
    }

    /** An XLSX or XLS file. */
    static byte[] excel(boolean xlsx, Consumer<Workbook> content) {
        try (Workbook workbook = WorkbookFactory.create(xlsx)) {
            content.accept(workbook);
            ByteArrayOutputStream out = new ByteArrayOutputStream();
            workbook.write(out);
            return out.toByteArray();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Adds a sheet. Bars part the cells of a row, and what looks like a number is one. */
    static Sheet sheet(Workbook workbook, String name, String... rows) {
        Sheet sheet = workbook.createSheet(name);
        for (int number = 0; number < rows.length; number++) {
            Row row = sheet.createRow(number);
            String[] cells = rows[number].split("\\|");
            for (int column = 0; column < cells.length; column++) {
                if (isNumber(cells[column])) {
                    row.createCell(column).setCellValue(Double.parseDouble(cells[column]));
                } else if (!cells[column].isEmpty()) {
                    row.createCell(column).setCellValue(cells[column]);
                }
            }
        }
        return sheet;
    }

    static void format(Sheet sheet, int row, int column, String format) {
        CellStyle style = sheet.getWorkbook().createCellStyle();
        style.setDataFormat(sheet.getWorkbook().createDataFormat().getFormat(format));
        cell(sheet, row, column).setCellStyle(style);
    }

    static Cell cell(Sheet sheet, int row, int column) {
        return sheet.getRow(row).getCell(column, Row.MissingCellPolicy.CREATE_NULL_AS_BLANK);
    }

    /** The archive with the text of each entry changed. */
    static byte[] edited(byte[] archive, UnaryOperator<String> change) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipInputStream in = new ZipInputStream(new ByteArrayInputStream(archive));
                ZipOutputStream out = new ZipOutputStream(bytes)) {
            for (ZipEntry entry = in.getNextEntry(); entry != null; entry = in.getNextEntry()) {
                out.putNextEntry(new ZipEntry(entry.getName()));
                out.write(change.apply(new String(in.readAllBytes(), StandardCharsets.UTF_8))
                        .getBytes(StandardCharsets.UTF_8));
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return bytes.toByteArray();
    }

    /** An ODS file of one sheet, from the XML of its rows. */
    static byte[] ods(String rows) {
        return zip("content.xml", """
                <o:document-content xmlns:o="urn:oasis:names:tc:opendocument:xmlns:office:1.0"
                    xmlns:t="urn:oasis:names:tc:opendocument:xmlns:table:1.0"
                    xmlns:text="urn:oasis:names:tc:opendocument:xmlns:text:1.0">
                  <o:body><o:spreadsheet><t:table t:name="List">%s</t:table></o:spreadsheet></o:body>
                </o:document-content>""".formatted(rows));
    }

    static String odsRow(List<String> cells) {
        StringBuilder row = new StringBuilder("<t:table-row>");
        for (String cell : cells) {
            row.append(isNumber(cell) ? "<t:table-cell o:value-type='float' o:value='" + cell + "'>" : "<t:table-cell>")
                    .append("<text:p>" + cell.replace("&", "&amp;") + "</text:p></t:table-cell>");
        }
        return row + "</t:table-row>";
    }

    static byte[] zip(String name, String content) {
        return with(new byte[0], Map.of(name, content));
    }

    /** The archive with more entries. */
    static byte[] with(byte[] archive, Map<String, String> entries) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipInputStream in = new ZipInputStream(new ByteArrayInputStream(archive));
                ZipOutputStream out = new ZipOutputStream(bytes)) {
            for (ZipEntry entry = in.getNextEntry(); entry != null; entry = in.getNextEntry()) {
                out.putNextEntry(new ZipEntry(entry.getName()));
                in.transferTo(out);
            }
            for (Map.Entry<String, String> entry : entries.entrySet()) {
                out.putNextEntry(new ZipEntry(entry.getKey()));
                out.write(utf8(entry.getValue()));
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return bytes.toByteArray();
    }

    private static boolean isNumber(String cell) {
        return cell.matches("\\d+(\\.\\d+)?");
    }
}
