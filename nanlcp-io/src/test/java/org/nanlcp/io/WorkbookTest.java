package org.nanlcp.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.nanlcp.io.Books.assertRefused;
import static org.nanlcp.io.Books.cell;
import static org.nanlcp.io.Books.excel;
import static org.nanlcp.io.Books.format;
import static org.nanlcp.io.Books.pieces;
import static org.nanlcp.io.Books.sheet;
import static org.nanlcp.io.Orders.stock;

import java.util.Arrays;
import java.util.List;
import org.apache.poi.ss.usermodel.CellStyle;
import org.apache.poi.ss.usermodel.Font;
import org.apache.poi.ss.usermodel.FormulaError;
import org.apache.poi.ss.usermodel.RichTextString;
import org.apache.poi.ss.usermodel.Sheet;
import org.apache.poi.ss.util.CellRangeAddress;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class WorkbookTest {
    private static final String[] LIST = {"Part|Length|Qty", "Post|3100|2", "Rail|1750|777"};

    /** The list, with its last quantity's XML replaced. */
    private static byte[] withQuantity(String xml) {
        return Books.edited(
                excel(true, book -> sheet(book, "Order", LIST)),
                text -> text.replaceFirst(" t=\"n\"[^>]*><v>777.0</v>", xml));
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void numbersAreExactAndFormulasCountByTheirSavedValues(boolean xlsx) {
        byte[] workbook = excel(xlsx, book -> {
            Sheet sheet = sheet(book, "Order", "Length|Qty|Material", "2.125|4", "1|1");
            cell(sheet, 2, 0).setCellValue(0.1 + 0.2);
            cell(sheet, 2, 1).setCellFormula("B2*2");
            cell(sheet, 2, 2).setCellFormula("\"\"");
            book.getCreationHelper().createFormulaEvaluator().evaluateAll();
        });
        assertEquals("2.125x4 0.3x8", pieces(workbook));
    }

    @Test
    void aFormulaWithoutASavedValueIsAnError() {
        assertRefused(withQuantity("><f>C2*2</f>"), "row 3", "no saved value");
        assertRefused(withQuantity("><f>C2*2</f><v></v>"), "row 3", "no saved value");
        byte[] zero = withQuantity("><f>C2*2</f><v>0</v>");
        assertEquals("3100x2", pieces(zero));
        assertRefused(
                Books.edited(zero, text -> text.replace("</workbook>", "<calcPr fullCalcOnLoad=\"1\"/></workbook>")),
                "row 3",
                "no saved value");
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void errorsAndDatesAreNoNumbers(boolean xlsx) {
        assertRefused(
                excel(
                        xlsx,
                        book -> cell(sheet(book, "Order", LIST), 2, 1).setCellErrorValue(FormulaError.REF.getCode())),
                "row 3");
        assertRefused(excel(xlsx, book -> format(sheet(book, "Order", LIST), 2, 2, "d-mmm")), "row 3", "is a date");
        assertRefused(
                excel(xlsx, book -> format(sheet(book, "Order", LIST), 2, 2, "0 \"kg\"")), "row 3", "is a weight");
    }

    @Test
    void datesInIsoFormAndStrictFilesAreRead() {
        byte[] dated = excel(true, book -> format(sheet(book, "Order", LIST), 2, 2, "yyyy-mm-dd"));
        assertRefused(
                Books.edited(dated, text -> text.replaceFirst("t=\"n\"([^>]*)><v>777.0", "t=\"d\"$1><v>2026-03-04")),
                "row 3",
                "2026-03-04",
                "is a date");
        byte[] strict = Books.edited(
                excel(true, book -> format(sheet(book, "Order", LIST), 1, 1, "0 \"mm\"")),
                text -> text.replace(
                                "schemas.openxmlformats.org/spreadsheetml/2006/main",
                                "purl.oclc.org/ooxml/spreadsheetml/main")
                        .replace(
                                "schemas.openxmlformats.org/officeDocument/2006/relationships",
                                "purl.oclc.org/ooxml/officeDocument/relationships"));
        assertEquals("3100x2 1750x777", pieces(strict));
        assertThat(Orders.read(strict, stock("6000")).job().unit()).contains("mm");
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void formatsGiveUnitsAndLabels(boolean xlsx) {
        Reading reading = Orders.read(
                excel(xlsx, book -> {
                    Sheet sheet = sheet(book, "Order", "Order|Length|Qty", "7|3.1|2", "8|175|12", "9|820|7");
                    format(sheet, 1, 0, "\"A-\"000");
                    format(sheet, 1, 1, "0.00\" m\"");
                    format(sheet, 2, 1, "General\\ \\c\\m");
                    format(sheet, 3, 1, "0.0,\"m\"");
                    format(sheet, 3, 2, "#,##0\" pcs\"");
                }),
                stock("6000mm"));
        assertEquals("3100x2 1750x12 820x7", Orders.pieces(reading.items()));
        assertThat(reading.items().get(0).id()).contains("A-007");
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void aMergedMaterialIsForEachRowAndATallRowIsOnePiece(boolean xlsx) {
        assertEquals("3100x2 1750x12 / 820x7", pieces(excel(xlsx, book -> {
            Sheet sheet = sheet(
                    book, "Order", "Colour|Length|Qty|Note", "white|3100|2", "|1750|12", "grey|820|7|left", "|||hand");
            Arrays.stream("A2:A3 A4:A5 B4:B5 C4:C5".split(" "))
                    .map(CellRangeAddress::valueOf)
                    .forEach(sheet::addMergedRegion);
        })));
        assertRefused(
                excel(
                        xlsx,
                        book -> sheet(book, "Order", "Length|Qty", "3100|2", "1750")
                                .addMergedRegion(CellRangeAddress.valueOf("B2:B3"))),
                "row 3",
                "merged");
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void hiddenAndStruckRowsAreADoubt(boolean xlsx) {
        byte[] hidden = excel(xlsx, book -> sheet(book, "Order", LIST).getRow(2).setZeroHeight(true));
        assertRefused(hidden, "row 3", "hiddenRows=skip", "hiddenRows=keep");
        assertEquals("3100x2", pieces(hidden, stock("6000").hint("hiddenRows", "skip")));
        assertEquals("3100x2 1750x777", pieces(hidden, stock("6000").hint("hiddenRows", "keep")));
        assertRefused(
                excel(xlsx, book -> {
                    Font font = book.createFont();
                    font.setStrikeout(true);
                    CellStyle style = book.createCellStyle();
                    style.setFont(font);
                    cell(sheet(book, "Order", LIST), 2, 1).setCellStyle(style);
                }),
                "row 3",
                "struck through");
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void aStruckDigitBesideItsCorrectionIsNotRead(boolean xlsx) {
        assertEquals("3100x2 1750x6", pieces(excel(xlsx, book -> {
            Font font = book.createFont();
            font.setStrikeout(true);
            RichTextString corrected = book.getCreationHelper().createRichTextString("86");
            corrected.applyFont(0, 1, font);
            cell(sheet(book, "Order", LIST), 2, 2).setCellValue(corrected);
        })));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            '#,##0,"k"'                  | 12000
            0.0,,"M"                     | 12000
            0.0,                         | 12000
            0,k                          | 12000
            0,"k pcs"                    | 12000 pcs
            0," k€"                      | 12000 €
            0.0," m"                     | 12 m
            0,.0" m"                     | 12 m
            0.0,"t"                      | 12 t
            [<1000]0" mm";0.0," m"       | 12 m
            [>=20000]0.0," m";0" mm"     | 12000 mm
            """)
    void aFormatThatDividesChangesTheValueOnlyIntoAUnit(String numberFormat, String value) {
        for (boolean xlsx : new boolean[] {true, false}) {
            assertEquals(value, Books.rows(excel(xlsx, book -> format(sheet(book, "A", "12000"), 0, 0, numberFormat))));
        }
    }

    @Test
    void cellsMayLackAddressesAndHoldTheirOwnText() {
        String rows = """
                <sheetData><row><c t="inlineStr"><is><t>Po_x0073_t</t><rPh><t>guide</t></rPh></is></c><c><v>3100</v></c></row>
                <row r="4" ht="0" customHeight="1"><c r="B4"><v>1.75E3</v></c><c t="b"><v>1</v></c></row></sheetData>""";
        assertEquals(
                "Post|3100 / (|1750|TRUE)",
                Books.rows(Books.edited(
                        excel(true, book -> sheet(book, "Order", LIST)),
                        text -> text.replaceFirst("(?s)<sheetData>.*</sheetData>", rows))));
    }

    @Test
    void twoListsAreADoubt() {
        byte[] workbook = excel(true, book -> {
            sheet(book, "Cover", "Week|12");
            sheet(book, "Draft", LIST);
            sheet(book, "Final", "Slat|820|7", "Cap|640|3");
        });
        assertRefused(workbook, "sheet=Draft", "sheet=Final", "sheet=all");
        assertEquals("820x7 640x3", pieces(workbook, stock("6000").hint("sheet", "final")));
        for (String both : List.of("all", "Draft,3")) {
            assertEquals(
                    "3100x2 1750x777 820x7 640x3",
                    pieces(workbook, stock("6000").hint("sheet", both)));
        }
        assertThatThrownBy(() -> pieces(workbook, stock("6000").hint("sheet", "Finl")))
                .hasMessageContaining("Did you mean \"Final\"");
    }

    @Test
    void sheetsThatCarryOnOrNameMaterialsAreOneOrder() {
        assertEquals("3100x2 1750x777 820x7", pieces(excel(true, book -> {
            sheet(book, "Order", LIST);
            sheet(book, "Order (cont.)", "Job no|4711", "Part|Length|Qty", "Slat|820|7");
        })));
        assertEquals("3100x2 1750x777 / 820x7", pieces(excel(true, book -> {
            sheet(book, "SHS 50x50", LIST);
            sheet(book, "IPE200", "Qty|Length", "7|820");
        })));
    }

    @Test
    void aSheetOfStockIsUsedUnlessOtherStockIsGiven() {
        byte[] workbook = excel(true, book -> {
            sheet(book, "Stock", "Length|Qty", "6500|900");
            sheet(book, "Order", LIST);
            sheet(book, "Old", LIST);
            book.setSheetHidden(2, true);
        });
        for (ReadOptions options : List.of(new ReadOptions(), new ReadOptions().hint("stockSheet", "stock"))) {
            assertThat(Orders.read(workbook, options).job().stock("6500")).isPresent();
        }
        Reading reading = Orders.read(workbook, stock("6000"));
        assertEquals("3100x2 1750x777", Orders.pieces(reading.items()));
        assertThat(reading.job().stocks())
                .singleElement()
                .matches(only -> only.id().equals("6000"));
        assertThat(String.join("\n", reading.warnings())).contains("a table of stock", "\"Old\" is not read");
    }

    @Test
    void aListPastedIntoOneColumnIsReadAsText() {
        assertEquals(
                "3100x2 1750x12", pieces(excel(true, book -> sheet(book, "A", "Length,Qty", "3100,2", "1750,12"))));
        assertEquals("3100x2 1750x1", pieces(excel(true, book -> sheet(book, "A", "2 @ 3100", "", "1750"))));
        assertRefused(excel(true, book -> sheet(book, "A", "", "3100 x 2", "", "9000 x 1")), "row 4");
    }

    @Test
    void anOpenDocumentHasRepeatsMergesUnitsAndComments() {
        String rows = Books.odsRow(List.of("Material", "Length", "Qty")) + """
                <t:table-row><t:table-cell t:number-rows-spanned="2"><text:p>Red<text:s/>oak</text:p></t:table-cell>
                  <t:table-cell o:value-type="float" o:value="3.1"><text:p>3,10 m</text:p></t:table-cell>
                  <t:table-cell o:value-type="float" o:value="2"><o:annotation><text:p>9</text:p></o:annotation></t:table-cell>
                  <t:table-cell t:number-columns-repeated="16000"/></t:table-row>
                <t:table-row><t:covered-table-cell/>
                  <t:table-cell o:value-type="float" o:value="1.75"><text:p>1,75 m</text:p></t:table-cell>
                  <t:table-cell o:value-type="float" o:value="12"/></t:table-row>
                <t:table-row t:number-rows-repeated="2" %s><t:table-cell><text:p>Pine</text:p></t:table-cell>
                  <t:table-cell t:number-columns-repeated="2" o:value-type="float" o:value="3"/></t:table-row>
                <t:table-row t:number-rows-repeated="1048000"><t:table-cell/></t:table-row>""";
        assertEquals(
                "3.1x2 1.75x12 / 3x6",
                pieces(Books.ods(rows.formatted("")), stock("6").hint("unit", "m")));
        assertThatThrownBy(() -> pieces(
                        Books.ods(rows.formatted("t:visibility='filter'")),
                        stock("6").hint("unit", "m")))
                .hasMessageContaining("rows 4, 5");
    }

    @Test
    void aMergedHeadingNamesEachColumnBelowIt() {
        byte[] workbook = excel(true, book -> {
            Sheet sheet =
                    sheet(book, "Order", "Mark|Length|Weight||Qty", "||Each|Total", "A|1200|2|8|4", "B|700|1|2|2");
            List.of("A1:A2", "B1:B2", "C1:D1", "E1:E2")
                    .forEach(range -> sheet.addMergedRegion(CellRangeAddress.valueOf(range)));
        });
        assertEquals("1200x4 700x2", pieces(workbook));
    }

    @ParameterizedTest
    @ValueSource(strings = {"\"Ø\"0", "\"T\"0"})
    void aFormatMayMakeANumberASizeOfBar(String numberFormat) {
        byte[] workbook = excel(true, book -> {
            Sheet sheet = sheet(book, "Order", "Length|Qty|Bar", "1200|4|12", "700|2|16");
            format(sheet, 1, 2, numberFormat);
            format(sheet, 2, 2, numberFormat);
        });
        assertEquals("1200x4 / 700x2", pieces(workbook));
    }

    @Test
    void sheetsMayBeNamedAfterBareSizesOrAnUnknownMaterial() {
        assertEquals("3100x2 1750x777 / 500x1", pieces(twoSheets("12mm", "16mm")));
        assertThatThrownBy(
                        () -> pieces(twoSheets("Oak", "Padauk"), stock("6000").hint("sheet", "all")))
                .hasMessageContainingAll("Padauk", "another material");
    }

    private static byte[] twoSheets(String first, String second) {
        return excel(true, book -> {
            sheet(book, first, LIST);
            sheet(book, second, LIST[0], "Cap|500|1");
        });
    }
}
