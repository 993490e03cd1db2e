package org.nanlcp.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.nanlcp.io.Books.assertRefused;
import static org.nanlcp.io.Books.pieces;
import static org.nanlcp.io.Books.rows;
import static org.nanlcp.io.Books.source;
import static org.nanlcp.io.Books.utf8;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.nanlcp.io.internal.source.Cell;
import org.nanlcp.io.internal.workbook.Workbooks;

class HtmlTableTest {
    private static final String LIST = "<table><tr><th>Length<th>Qty<tr><td>3100<td>2</table>";

    private static void assertRows(String expected, String page) {
        assertEquals(expected, rows(utf8(page)));
    }

    @Test
    void spansPlaceTheCells() {
        assertEquals("3100x2 1750x12 / 820x7", pieces(utf8("""
                <TABLE><THEAD><TR><TH>Material<TH>Part<TH>Note<TH>Length<TH>Qty
                <TFOOT><TR><TD COLSPAN=4>Total<TD>21
                <TBODY><TR><TD ROWSPAN=9>Oak<TD ROWSPAN=2 COLSPAN=2>Post<TD>3100<TD>2
                <TR><TD>1&nbsp;750<TD>&#49;2
                <TBODY><TR><TD>Pine<TD><TD>&nbsp;<TD><B>8</B>20<TD>7</TABLE>""")));
    }

    @Test
    void headingsBetweenTablesNameTheirMaterials() {
        String page = "<html><title>Job 7</title><h2>SHS 50x50</h2>" + LIST + "<div><h2>IPE 200</h2>"
                + LIST.replace("3100", "820") + "</div><script>let a = '<td>5';</script>";
        assertEquals("3100x2 / 820x2", pieces(utf8(page)));
    }

    @Test
    void aTableMayFrameOthersOrOneText() {
        assertRows(
                "Job / Length|Qty / 3100|2 / End / 820|7",
                "<table><tr><td>Job<td>" + LIST + "End<tr><td><table><tr><td>820<tr><td></table><td>7</table>");
    }

    @Test
    void hiddenAndStruckRowsAreMarked() {
        assertRows("(1) / (2) / (3) / (4) / (5) / (6) / 7 / 8 / (9)", """
                <style><!-- .gone, #x {display: none} tr.done td {text-decoration: line-through} td {text-decoration: none}
                a:hover {display: none} @media print { .wide {display: none} } .gone.back {display: table-row} --></style>
                <table><tr hidden><td>1<tr style="DISPLAY:none"><td>2<tr class=gone><td>3<tr class=done><td>4
                <tr><td><s>5</s><tr><td class=gone>6<tr class=wide><td>7<tr class="gone back"><td>8
                <tbody id=x><tr><td>9</table>""");
        assertRefused(utf8(LIST.replace("<tr><td>", "<tr><td>820<td>7<tr hidden><td>")), "row 3", "hiddenRows=skip");
    }

    @Test
    void aCellReadsAsItIsShown() {
        assertRows("2400|6|35 1/8|a\nb|4|Oak / (2400 cancelled)", """
                <table><tr><td hidden>17<td><span style="display:none">0024</span>2400<td><del>8</del><ins>6</ins>
                <td>35<sup>1</sup>/8<td>a <br>
                   b<td><input value=4><button>+1</button><td><select><option>Pine<option selected>Oak</select>
                <tr><td><s>2400</s> cancelled</table>""");
    }

    @Test
    void aStoredNumberCountsMoreThanItsRoundedText() {
        byte[] page = utf8("""
                <table><tr><td x:num="2400.5">2,401<td sdval="2404">2,40 m<td x:num="12000">12k
                <td data-t=n data-v="1.125">1.13<td x:num>7<td x:num="46085">3/4</table>""");
        assertEquals("2400.5|2.404 m|12000|1.125|7|3/4", rows(page));
        assertEquals(
                Cell.Kind.DATE,
                Workbooks.read(source("order", page), null, null)
                        .get(0)
                        .rows()
                        .get(0)
                        .cell(5)
                        .kind());
    }

    @ParameterizedTest
    @CsvSource({
        "windows-1250, windows-1250, Łata",
        "iso-8859-1, windows-1252, Lišta",
        "KOI8-R, KOI8-R, Стойка",
        "windows-1252, UTF-8, Łata",
        "utf-8, windows-1252, Stütze",
        "unicode, UTF-16, Łata"
    })
    void theEncodingIsTheDeclaredOneIfTheBytesAgree(String declared, String real, String word) {
        String page =
                "<meta http-equiv=Content-Type content='text/html; charset=" + declared + "'><table><tr><td>" + word;
        assertEquals(word, rows(page.getBytes(Charset.forName(real))));
    }

    @Test
    void theSheetsOfLibreOfficeStayApart() {
        String heading = "<a name='table%d'><h1>Sheet: <em>%s</em></h1></a>";
        assertRefused(
                utf8("<h1>Overview</h1>" + heading.formatted(0, "Draft") + LIST + heading.formatted(1, "Final") + LIST),
                "sheet=Draft",
                "sheet=Final");
    }

    @Test
    void excelsWebPageIsReadIfItIsOneFile() {
        String frames = """
                <html><!--[if gte mso 9]><xml><x:ExcelWorksheet><x:Name>Order</x:Name>
                <x:WorksheetSource HRef=3D"Book_files/sheet001.htm"/></xml><![endif]--><frameset></frameset>""";
        assertRefused(utf8(frames), "other files");
        assertRows("Stütze|3100 / (Rail|820)", """
                MIME-Version: 1.0
                X-Document-Type: Workbook
                Content-Type: multipart/related; boundary="=_Next"

                --=_Next
                Content-Transfer-Encoding: quoted-printable
                Content-Type: text/html

                %s
                --=_Next
                Content-Location: file:///C:/Book_files/stylesheet.css
                Content-Type: text/css

                .xl65 {text-decoration:line-through;}
                --=_Next
                Content-Location: file:///C:/Book_files/sheet001.htm
                Content-Transfer-Encoding: quoted-printable
                Content-Type: text/html

                <table><tr><td>St=C3=BCtze<td>31=
                00<tr><td>Rail<td class=3Dxl65>820</table>
                --=_Next--
                """.formatted(frames).replace("\n", "\r\n"));
    }

    @Test
    void aPageMayListStockOrRemnants(@TempDir Path folder) throws IOException {
        Path stock = Files.writeString(folder.resolve("stock.xls"), "Stock<br>" + LIST.replace("3100", "6500"));
        assertThat(Orders.read(LIST, new ReadOptions().stockFile(stock)).job().stock("6500"))
                .isPresent();
        assertThat(Orders.read(LIST, Orders.stock("6000").remnants(stock)).job().stocks())
                .hasSize(2);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "<order><item length='3100'/></order>",
                "<dump><table><tr><td>3100</td></tr></table></dump>",
                "<html><h1>404 Not Found</h1></html>",
                "length,note\n3100,<table><tr><td>x</table>"
            })
    void otherMarkupIsNoWorkbook(String text) {
        assertThat(source("order.csv", utf8(text)).isWorkbook()).isFalse();
    }
}
