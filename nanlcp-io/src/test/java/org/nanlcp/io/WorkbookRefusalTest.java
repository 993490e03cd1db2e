package org.nanlcp.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.nanlcp.io.Books.assertRefused;
import static org.nanlcp.io.Books.cell;
import static org.nanlcp.io.Books.excel;
import static org.nanlcp.io.Books.pieces;
import static org.nanlcp.io.Books.rows;
import static org.nanlcp.io.Books.sheet;
import static org.nanlcp.io.Books.source;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.apache.poi.hssf.record.crypto.Biff8EncryptionKey;
import org.apache.poi.poifs.filesystem.POIFSFileSystem;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.nanlcp.io.internal.workbook.Sheet;
import org.nanlcp.io.internal.workbook.Workbooks;

class WorkbookRefusalTest {
    private static final String[] LIST = {"Part|Length|Qty", "Post|3100|2"};

    /** The order, and a second sheet with these rows. */
    private static byte[] beside(String rows) {
        return Books.edited(
                excel(true, book -> {
                    sheet(book, "Order", LIST);
                    sheet(book, "Log");
                }),
                text -> text.replace("<sheetData/>", "<sheetData>" + rows + "</sheetData>"));
    }

    private static void assertOnlyLogIsUnread(byte[] workbook, String cause) {
        List<Sheet> sheets = Workbooks.read(source("order", workbook), null, null);
        assertThat(sheets.get(0).rows()).hasSize(2);
        assertThat(sheets.get(1).rows()).isEmpty();
        assertThat(sheets.get(1).refusal()).hasMessageContainingAll("\"Log\"", cause);
    }

    @Test
    void aWideSheetIsAnErrorOnlyIfItIsNeeded() {
        byte[] workbook = beside("<row r='3'><c r='XFD3'><v>1</v></c></row>");
        assertOnlyLogIsUnread(workbook, "row 3 has more than 1000 columns");
        assertEquals("3100x2", pieces(workbook));
        assertThatThrownBy(() -> pieces(workbook, Orders.stock("6000").hint("sheet", "Log")))
                .hasMessageContainingAll("\"Log\"", "1000 columns");
        assertRefused(
                excel(true, book -> cell(sheet(book, "Order", LIST), 1, 2000).setCellValue(1)),
                "\"Order\"",
                "1000 columns");
    }

    @Test
    void aHugeSheetLeavesTheOthersReadable() {
        assertOnlyLogIsUnread(beside("<row><c><v>1</v></c></row>".repeat(200_001)), "200000 rows");
        assertOnlyLogIsUnread(beside("<row><c r='ALL1'><v>1</v></c></row>".repeat(20_001)), "20000000 cells");
        assertOnlyLogIsUnread(beside(" ".repeat(101 << 20)), "100 MB");
        assertOnlyLogIsUnread(
                Books.ods(Books.odsRow(List.of("Length")) + Books.odsRow(List.of("3100"))
                        + "</t:table><t:table t:name='Log'>"
                        + Books.odsRow(List.of("1"))
                                .replace("<t:table-row", "<t:table-row t:number-rows-repeated='900000'")),
                "200000 rows");
    }

    @Test
    void picturesAndEscapedCharactersDoNotCount() {
        Map<String, String> pictures = new HashMap<>(Map.of("xl/media/logo.bmp", "\0".repeat(3 << 20)));
        for (int k = 0; k < 1100; k++) {
            pictures.put("xl/media/image" + k + ".png", "");
        }
        byte[] workbook = Books.edited(
                excel(true, book -> sheet(book, "Order", LIST)),
                text -> text.replace("</sst>", "<si><t>&amp;</t></si>".repeat(100_001) + "</sst>"));
        assertEquals("3100x2", pieces(Books.with(workbook, pictures)));
    }

    @ParameterizedTest
    @CsvSource({
        "xl/workbook.bin, .xlsb",
        "word/document.xml, Word document",
        "ppt/presentation.xml, PowerPoint",
        "Index/Document.iwa, Numbers",
        "encrypted-package, password",
        "order.csv, unzip it",
        "xl/workbook.xml, damaged"
    })
    void anotherArchiveIsCalledWhatItIs(String part, String cause) {
        assertRefused(Books.zip(part, "2400"), cause);
    }

    @ParameterizedTest
    @CsvSource({"Book, Excel 95", "EncryptedPackage, password", "WordDocument, Word document"})
    void anotherOfficeFileIsCalledWhatItIs(String stream, String cause) throws IOException {
        try (POIFSFileSystem file = new POIFSFileSystem()) {
            file.createDocument(new ByteArrayInputStream(new byte[64]), stream);
            ByteArrayOutputStream out = new ByteArrayOutputStream();
            file.writeFilesystem(out);
            assertRefused(out.toByteArray(), cause);
        }
    }

    @Test
    void aPasswordIsNoDamage() {
        byte[] locked;
        Biff8EncryptionKey.setCurrentUserPassword("secret");
        try {
            locked = excel(false, book -> sheet(book, "Order", LIST));
        } finally {
            Biff8EncryptionKey.setCurrentUserPassword(null);
        }
        assertRefused(locked, "has a password");
        assertRefused(
                Books.with(
                        Books.zip("content.xml", "noise"),
                        Map.of(
                                "META-INF/manifest.xml",
                                "<manifest><file-entry><encryption-data/></file-entry></manifest>")),
                "has a password");
    }

    @Test
    void whatIsCutShortOrTooOldIsRefused() {
        assertRefused(Arrays.copyOf(excel(false, book -> sheet(book, "Order", LIST)), 900), "not a readable workbook");
        assertRefused(Arrays.copyOf(excel(true, book -> sheet(book, "Order", LIST)), 900), "not a readable workbook");
        assertRefused(new byte[] {9, 4, 6, 0, 0, 0, 16, 0}, "Excel 95 or older");
    }
}
