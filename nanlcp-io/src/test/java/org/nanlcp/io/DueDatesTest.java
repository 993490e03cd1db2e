package org.nanlcp.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.time.LocalDate;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.poi.xssf.usermodel.XSSFSheet;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class DueDatesTest {
    private static Reading read(String heading, String cells, ReadOptions options) throws IOException {
        String order = Stream.of(cells.split(";", -1))
                .map(cell -> "rail\t2400\t3\t" + cell + "\n")
                .collect(Collectors.joining("", "Part\tLength\tQty\t" + heading + "\n", ""));
        return JobReader.read(
                        "order.tsv",
                        new ByteArrayInputStream(order.getBytes(StandardCharsets.UTF_8)),
                        options.stockOptional())
                .get(0);
    }

    private static String first(Reading reading) {
        return reading.items().get(0).due().map(LocalDate::toString).orElse("none");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "2027-03-04",
                "2027/3/4",
                "20270304",
                "2027-03-04T08:00:00Z",
                "4.3.27",
                "04.03.2027 14:30",
                "4. März 2027",
                "4-Mar-27",
                "March 4th, 2027",
                "Thu, 4 Mar 2027",
                "jeudi 4 mars 2027",
                "4 de marzo de 2027",
                "2027年3月4日",
                "4 марта 2027 г.",
                "46450",
                "4/3/2027;25/3/2027",
                "3/4/27;3/25/27"
            })
    void anyUsualSpellingIsReadWithNoWarningAndStaysADetail(String cells) throws IOException {
        Reading reading = read("Due", cells, new ReadOptions());
        assertEquals("2027-03-04 []", first(reading) + " " + reading.warnings());
        assertEquals(cells.split(";", -1)[0], reading.items().get(0).details().get("Due"));
    }

    @ParameterizedTest
    @CsvSource({
        "Due date,true",
        "Delivery,true",
        "Date required,true",
        "Liefertermin,true",
        "Ship by,true",
        "Date,false",
        "Order date,false"
    })
    void onlyAHeadingThatSaysSoMakesADueDate(String heading, boolean due) throws IOException {
        assertEquals(due ? "2027-03-04" : "none", first(read(heading, "2027-03-04", new ReadOptions())));
        assertEquals("2027-03-04", first(read(heading, "2027-03-04", new ReadOptions().hint("role", "4=due"))));
    }

    @Test
    void whatIsNotSureIsSaid() throws IOException {
        Reading open = read("Due", "3/4/2027", new ReadOptions());
        assertEquals("2027-04-03", first(open));
        assertThat(open.warnings()).singleElement().asString().contains("day first", "dates=month-first");
        Reading told = read("Due", "3/4/2027", new ReadOptions().hint("dates", "month-first"));
        assertEquals("2027-03-04 []", first(told) + " " + told.warnings());
        assertThat(read("Due", "ASAP;2027-03-04;31.2.2027;week 12", new ReadOptions())
                        .warnings())
                .singleElement()
                .asString()
                .contains("no date in rows 2, 4, 5");
        assertThat(read("Due", "4 Mar", new ReadOptions()).warnings())
                .singleElement()
                .asString()
                .contains("names no year", "-03-04");
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void aWorkbooksDateIsItsValueWhateverItShows(boolean from1904) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (XSSFWorkbook book = new XSSFWorkbook()) {
            book.getCTWorkbook().getWorkbookPr().setDate1904(from1904);
            XSSFSheet sheet = book.createSheet();
            List<String> headings = List.of("Length", "Qty", "Due");
            sheet.createRow(0);
            sheet.createRow(1);
            for (int column = 0; column < 3; column++) {
                sheet.getRow(0).createCell(column).setCellValue(headings.get(column));
                sheet.getRow(1)
                        .createCell(column)
                        .setCellValue(
                                List.of(2400, 3, from1904 ? 44_988 : 46_450).get(column));
            }
            sheet.getRow(1).getCell(2).setCellStyle(book.createCellStyle());
            sheet.getRow(1)
                    .getCell(2)
                    .getCellStyle()
                    .setDataFormat(book.createDataFormat().getFormat("m/d"));
            book.write(bytes);
        }
        Reading reading = JobReader.read(
                        "order.xlsx", new ByteArrayInputStream(bytes.toByteArray()), new ReadOptions().stockOptional())
                .get(0);
        assertEquals(
                "2027-03-04 {Due=3/4} []",
                first(reading) + " " + reading.items().get(0).details() + " " + reading.warnings());
    }
}
