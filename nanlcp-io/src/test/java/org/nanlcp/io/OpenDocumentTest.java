package org.nanlcp.io;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.nanlcp.io.Books.rows;
import static org.nanlcp.io.Books.utf8;

import java.util.Map;
import org.junit.jupiter.api.Test;

class OpenDocumentTest {
    private static final String ROOT = """
             xmlns:o="urn:oasis:names:tc:opendocument:xmlns:office:1.0" xmlns:s="style" xmlns:n="number" xmlns:d="draw"
            xmlns:t="urn:oasis:names:tc:opendocument:xmlns:table:1.0"
            xmlns:text="urn:oasis:names:tc:opendocument:xmlns:text:1.0"
            o:mimetype="application/vnd.oasis.opendocument.spreadsheet">""";

    private static final String STYLES = """
            <o:styles>
            <s:style s:name="Done" s:family="table-cell"><s:text-properties s:text-line-through-style="solid"/></s:style>
            <s:style s:name="Child" s:family="table-cell" s:parent-style-name="Done"/>
            <s:style s:name="Undone" s:family="table-cell" s:parent-style-name="Done">
              <s:text-properties s:text-line-through-style="none"/></s:style>
            <s:style s:name="T1" s:family="text"><s:text-properties s:text-line-through-style="solid"/></s:style>
            <n:number-style s:name="N1"><n:number n:display-factor="1000"/></n:number-style>
            <n:number-style s:name="N2"><n:number/><s:map s:condition="value()&gt;=1000" s:apply-style-name="N1"/></n:number-style>
            <s:style s:name="Scaled" s:family="table-cell" s:data-style-name="N2"/>
            </o:styles>""";

    /** The table's content reads the same from a zipped file and from a flat one. */
    private static void assertRows(String expected, String table) {
        String body = "<o:body><o:spreadsheet><t:table t:name='List'>" + table + "</t:table></o:spreadsheet></o:body>";
        assertEquals(expected, rows(utf8("<o:document" + ROOT + STYLES + body + "</o:document>")));
        assertEquals(
                expected,
                rows(Books.with(
                        Books.zip("content.xml", "<o:document-content" + ROOT + body + "</o:document-content>"),
                        Map.of("styles.xml", "<o:document-styles" + ROOT + STYLES + "</o:document-styles>"))));
    }

    private static String row(String ofRow, String ofCell, String content) {
        return "<t:table-row %s><t:table-cell %s>%s</t:table-cell></t:table-row>".formatted(ofRow, ofCell, content);
    }

    private static String scaled(int value, String shown) {
        return row(
                "",
                "t:style-name='Scaled' o:value-type='float' o:value='" + value + "'",
                "<text:p>" + shown + "</text:p>");
    }

    @Test
    void aCellIsStruckByItsOwnStyleOrItsParentsOrItsRowsOrItsColumns() {
        String seven = "<text:p>7</text:p>";
        assertRows("(7) / 7", row("", "t:style-name='Child'", seven) + row("", "t:style-name='Undone'", seven));
        assertRows("(7)", row("t:default-cell-style-name='Done'", "", seven));
        assertRows(
                "7 / (7|7) / 7|7",
                "<t:table-column/><t:table-column t:default-cell-style-name='Child'/>"
                        + row("", "", seven)
                        + row("", "t:number-columns-repeated='2'", seven)
                        + row("", "t:number-columns-repeated='2' t:style-name='Default'", seven));
    }

    @Test
    void struckTextIsWithdrawnOrCorrected() {
        String struck = "<text:p><text:span text:style-name='T1'>8</text:span>%s</text:p>";
        assertRows("(8) / 6", row("", "", struck.formatted("")) + row("", "", struck.formatted("6")));
    }

    @Test
    void aDisplayFactorChangesTheValueOnlyIntoAUnit() {
        assertRows(
                "2.404 m / 900 mm / 12000 / 905",
                scaled(2404, "2,40 m") + scaled(900, "900 mm") + scaled(12000, "12k") + scaled(905, "90.5 cm"));
    }

    @Test
    void aCellsTextIsItsOwn() {
        String shape = "<d:custom-shape><text:p>99</text:p></d:custom-shape>";
        String chart =
                "<t:shapes><d:frame><t:table>" + row("", "", "<text:p>99</text:p>") + "</t:table></d:frame></t:shapes>";
        assertRows(
                "rail / post",
                chart
                        + row("", "o:value-type='string' o:string-value='rail'", "")
                        + row("", "", shape + "<text:p>post" + shape + "</text:p>"));
    }

    @Test
    void escapedCharactersHaveNoLimit() {
        assertRows("&".repeat(100_001), row("", "", "<text:p>" + "&amp;".repeat(100_001) + "</text:p>"));
    }
}
