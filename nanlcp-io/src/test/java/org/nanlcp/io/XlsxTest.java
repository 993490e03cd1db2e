package org.nanlcp.io;

import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.nanlcp.api.Job;

class XlsxTest {
    @TempDir
    Path folder;

    private Path workbook() throws IOException {
        Path file = folder.resolve("order.xlsx");
        try (OutputStream out = Files.newOutputStream(file);
                Workbook workbook = new Workbook(out, "test", "1.0")) {
            workbook.newWorksheet("Cover").value(0, 0, "Week 12");
            Worksheet order = workbook.newWorksheet("Order");
            order.value(1, 1, "Length");
            order.value(1, 2, "Qty");
            order.value(2, 1, 2.125);
            order.value(2, 2, 4);
            order.value(4, 1, 0.1 + 0.2);
            order.value(4, 2, 777);
            Worksheet stock = workbook.newWorksheet("Stock");
            stock.value(0, 0, "Length");
            stock.value(1, 0, 6000);
        }
        return file;
    }

    private static void replaceInOrderSheet(Path file, String text, String with) throws IOException {
        try (FileSystem zip = FileSystems.newFileSystem(file)) {
            Path sheet = zip.getPath("xl/worksheets/sheet2.xml");
            Files.writeString(sheet, Files.readString(sheet).replace(text, with));
        }
    }

    private static Job read(Path file) {
        return JobReader.read(file, new ReadOptions().hint("stockSheet", "stock"))
                .get(0)
                .job();
    }

    @Test
    void numbersAreExactAndFormulasCountByTheirSavedValues() throws IOException {
        Path file = workbook();
        replaceInOrderSheet(file, "<v>777</v>", "<f>C3*2</f><v>8</v>");
        assertEquals(List.of("2.125x4", "0.3x8"), CutListTest.items(read(file)));
        assertEquals("6000", read(file).stocks().get(0).id());
    }

    @Test
    void aFormulaWithoutASavedValueIsAnError() throws IOException {
        Path file = workbook();
        replaceInOrderSheet(file, "<v>777</v>", "<f>C3*2</f>");
        assertThatThrownBy(() -> read(file)).hasMessageContaining("row 5").hasMessageContaining("no saved value");
    }

    @Test
    void twoListsNeedASheetName() throws IOException {
        Path file = workbook();
        assertThatThrownBy(() -> JobReader.read(file, new ReadOptions())).hasMessageContaining("--sheet");
        assertThatThrownBy(() -> JobReader.read(file, new ReadOptions().hint("sheet", "Ordre")))
                .hasMessageContaining("Did you mean \"Order\"");
    }

    @Test
    void anArchiveThatUnzipsTooFarIsRefused() throws IOException {
        Path file = folder.resolve("huge.xlsx");
        try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(file))) {
            zip.setLevel(1);
            zip.putNextEntry(new ZipEntry("xl/worksheets/sheet1.xml"));
            for (int megabyte = 0; megabyte <= 100; megabyte++) {
                zip.write(new byte[1 << 20]);
            }
        }
        assertThatThrownBy(() -> JobReader.read(file, new ReadOptions())).hasMessageContaining("100 MB");
    }
}
