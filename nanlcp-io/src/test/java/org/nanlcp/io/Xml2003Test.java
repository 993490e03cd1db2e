package org.nanlcp.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.nanlcp.io.Books.assertRefused;
import static org.nanlcp.io.Books.cell;
import static org.nanlcp.io.Books.pieces;
import static org.nanlcp.io.Books.rows;
import static org.nanlcp.io.Books.source;
import static org.nanlcp.io.Books.utf8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.nanlcp.io.internal.workbook.Sheet;
import org.nanlcp.io.internal.workbook.Workbooks;

class Xml2003Test {
    private static final String STYLES = """
            <Styles><Style ss:ID="done"><Font ss:StrikeThrough="1"/></Style><Style ss:ID="child" ss:Parent="done"/>
            <Style ss:ID="metres"><NumberFormat ss:Format="0.0,&quot; m&quot;"/></Style>
            <Style ss:ID="fixed"><NumberFormat ss:Format="Standard"/></Style>
            <Style ss:ID="day"><NumberFormat ss:Format="Short Date"/></Style></Styles>""";

    /** A file of one sheet, in which {7} stands for a number's data and [a] for a text's. */
    private static String book(String table) {
        return """

                <?xml version="1.0"?><Workbook xmlns="urn:schemas-microsoft-com:office:spreadsheet"
                 xmlns:ss="urn:schemas-microsoft-com:office:spreadsheet">%s
                <Worksheet ss:Name="List"><Table>%s</Table></Worksheet></Workbook>""".formatted(
                        STYLES,
                        table.replaceAll("\\{(.*?)}", "<Data ss:Type='Number'>$1</Data>")
                                .replaceAll("\\[(.*?)]", "<Data ss:Type='String'>$1</Data>"));
    }

    @Test
    void indexesAndMergesPlaceTheCells() {
        assertEquals("3100x2 1750x12 / 820x7", pieces(utf8(book("""
                <Row><Cell>[Material]</Cell><Cell>[Part]</Cell><Cell>[Note]</Cell><Cell>[Length]</Cell><Cell>[Qty]</Cell></Row>
                <Row><Cell ss:MergeDown="1">[Oak]</Cell><Cell ss:MergeAcross="1">[Post]</Cell><Cell>{3100}</Cell>
                  <Cell>{2}<Comment>[9]</Comment></Cell></Row>
                <Row><Cell ss:Index="4">{1750}</Cell><Cell ss:Formula="=6*2">{12}</Cell></Row>
                <Row><Cell>[Pine]</Cell><Cell/><Cell/><Cell>{820}</Cell><Cell>{7}</Cell></Row>"""))));
        assertRefused(
                utf8(book("<Row><Cell ss:MergeDown='1'>[Oak]</Cell></Row><Row><Cell>{3100}</Cell></Row>")),
                "row 2",
                "merged");
        assertRefused(utf8(book("<Row><Cell>{1}</Cell><Cell ss:Index='1'>{2}</Cell></Row>")), "out of order");
    }

    @Test
    void stylesComeFromTheCellOrItsRowOrItsColumn() {
        assertEquals("(1) / (2) / (3) / 4|2.404 m|1200.5 / (5) / 6", rows(utf8(book("""
                <Column ss:Index="2" ss:Span="1" ss:StyleID="metres"/>
                <Row ss:Hidden="1"><Cell>{1}</Cell></Row><Row ss:StyleID="done"><Cell>{2}</Cell></Row>
                <Row><Cell ss:StyleID="child">{3}</Cell></Row>
                <Row><Cell>{4}</Cell><Cell>{2404}</Cell><Cell ss:StyleID="fixed">{1200.5}</Cell></Row>
                <Row><Cell>[<S>5</S>]</Cell></Row><Row><Cell>[<S>8</S><B>6</B>]</Cell></Row>"""))));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            <Cell ss:StyleID="day">{46000}</Cell>                                 | is a date
            <Cell><Data ss:Type="DateTime">2026-03-04T00:00:00.000</Data></Cell> | is a date
            <Cell><Data ss:Type="Error">#REF!</Data></Cell>                      | #REF!
            <Cell ss:Formula="=1+1"/>                                            | no saved value
            """)
    void whatIsNoNumberIsRefusedAtItsRow(String cell, String cause) {
        String list = """
                <Row><Cell>[Length]</Cell><Cell>[Qty]</Cell></Row><Row><Cell>{820}</Cell><Cell>{7}</Cell></Row>
                <Row ss:Index="5"><Cell>{3100}</Cell>%s</Row>""";
        assertRefused(utf8(book(list.formatted(cell))), "row 5", cause);
    }

    @Test
    void aSheetMayBeHidden() {
        String hidden = book("<Row><Cell>{1}</Cell></Row>")
                .replace("</Table>", "</Table><WorksheetOptions><Visible>SheetHidden</Visible></WorksheetOptions>");
        assertThat(Workbooks.read(source("order", utf8(hidden)), null, null)).allMatch(Sheet::hidden);
    }

    @Test
    void anEntityIsNeverLoaded(@TempDir Path folder) throws IOException {
        Path other = Files.writeString(folder.resolve("other.txt"), "3100");
        String doctype = "<!DOCTYPE Workbook [<!ENTITY x SYSTEM '" + other.toUri() + "'>]><Workbook";
        assertRefused(utf8(book("<Row><Cell>{&x;}</Cell></Row>").replace("<Workbook", doctype)), "XML is damaged");
    }

    @Test
    void aFileThatIsCutShortIsRefused() {
        assertRefused(utf8(book("<Row><Cell>{3100}</Cell></Row>").replaceFirst("</Table>.*", "")), "cut short");
    }
}
