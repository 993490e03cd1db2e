package org.nanlcp.io;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.apache.commons.compress.utils.SeekableInMemoryByteChannel;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.CellType;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.Row;
import org.dhatim.fastexcel.reader.Sheet;
import org.dhatim.fastexcel.reader.SheetVisibility;
import org.jspecify.annotations.Nullable;
import org.nanlcp.api.InvalidInputException;

/** Reads one sheet of an XLSX workbook into a grid. A formula counts by the value that was saved with it. */
final class XlsxSheets {
    /** Excel keeps 15 digits; what follows is binary noise. */
    private static final MathContext EXCEL_DIGITS = new MathContext(14);

    private XlsxSheets() {}

    /**
     * Reads the named sheet, or else the only one that holds a list.
     *
     * @param flag the flag that names a sheet
     * @param other a sheet that is in use for something else
     */
    static Grid read(Source source, @Nullable String named, String flag, @Nullable String other) {
        try {
            checkSize(source);
            try (ReadableWorkbook workbook = new ReadableWorkbook(new ByteArrayInputStream(source.bytes))) {
                List<Sheet> sheets = workbook.getSheets().toList();
                return named != null
                        ? grid(find(sheets, named))
                        : onlyList(sheets, flag, other == null ? null : find(sheets, other));
            }
        } catch (InvalidInputException e) {
            throw e;
        } catch (IOException | RuntimeException e) {
            throw new InvalidInputException("it is not a readable XLSX workbook; save it again as .xlsx or CSV");
        }
    }

    /** Counts the bytes that really come out, since an archive's own sizes can lie. */
    private static void checkSize(Source source) throws IOException {
        long left = Limits.UNZIPPED_BYTES;
        byte[] buffer = new byte[1 << 16];
        try (ZipFile zip = ZipFile.builder()
                .setSeekableByteChannel(new SeekableInMemoryByteChannel(source.bytes))
                .get()) {
            for (ZipArchiveEntry entry : Collections.list(zip.getEntries())) {
                try (InputStream in = zip.getInputStream(entry)) {
                    for (int read = 0; read >= 0 && left >= 0; read = in.read(buffer)) {
                        left -= read;
                    }
                }
                if (left < 0) {
                    throw new InvalidInputException("it unzips to more than " + (Limits.UNZIPPED_BYTES >> 20)
                            + " MB, which is the limit; save the list alone");
                }
            }
        }
    }

    private static Sheet find(List<Sheet> sheets, String name) {
        return sheets.stream()
                .filter(sheet -> sheet.getName().strip().equalsIgnoreCase(name.strip()))
                .findFirst()
                .or(() -> sheets.stream()
                        .filter(sheet -> name.equals(String.valueOf(sheet.getIndex() + 1)))
                        .findFirst())
                .orElseThrow(() -> InvalidInputException.unknown(
                        "sheet", name, sheets.stream().map(Sheet::getName).toList()));
    }

    private static Grid onlyList(List<Sheet> sheets, String flag, @Nullable Sheet other) throws IOException {
        List<Grid> lists = new ArrayList<>();
        for (Sheet sheet : sheets) {
            if (sheet.getVisibility() != SheetVisibility.VISIBLE || sheet.equals(other)) {
                continue;
            }
            Grid grid = grid(sheet);
            if (grid.rows().stream().anyMatch(row -> row.cells().stream().anyMatch(Grid.Cell::isNumeric))) {
                lists.add(grid);
            }
        }
        if (lists.stream().anyMatch(Columns::hasHeader)) {
            lists.removeIf(grid -> !Columns.hasHeader(grid));
        }
        if (lists.size() > 1) {
            throw new InvalidInputException("several sheets hold a list ("
                    + lists.stream().map(Grid::kind).collect(Collectors.joining(", ")) + "); choose one with " + flag
                    + " NAME");
        }
        return lists.isEmpty() ? grid(sheets.get(0)) : lists.get(0);
    }

    private static Grid grid(Sheet sheet) throws IOException {
        List<Grid.Row> rows = new ArrayList<>();
        try (Stream<Row> stream = sheet.openStream()) {
            stream.forEach(row -> {
                Grid.Row read = new Grid.Row(
                        row.getRowNum(),
                        row.stream().limit(Limits.COLUMNS).map(XlsxSheets::cell).toList());
                if (!read.isEmpty()) {
                    rows.add(read);
                }
                Limits.checkRows(rows.size());
            });
        }
        return new Grid(rows, "sheet \"" + sheet.getName() + "\"", false, false);
    }

    private static Grid.Cell cell(@Nullable Cell cell) {
        if (cell == null) {
            return Grid.Cell.EMPTY;
        }
        if (cell.getValue() instanceof BigDecimal number && Math.abs(number.scale()) < Limits.NUMBER_CHARS) {
            return new Grid.Cell(
                    Notation.plain(number.round(EXCEL_DIGITS).setScale(9, RoundingMode.HALF_EVEN))
                            .toPlainString(),
                    true);
        }
        boolean unsaved = cell.getType() == CellType.FORMULA && cell.getValue() == null;
        return Grid.Cell.of(unsaved ? "=" + cell.getFormula() + " (a formula with no saved value)" : cell.getText());
    }
}
