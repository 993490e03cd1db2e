package org.nanlcp.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.nanlcp.api.Cut;
import org.nanlcp.api.Delivery;
import org.nanlcp.api.Item;
import org.nanlcp.api.Job;
import org.nanlcp.api.Pattern;
import org.nanlcp.api.Plan;
import org.nanlcp.api.Status;
import org.nanlcp.api.Stock;
import org.nanlcp.api.StopReason;
import org.nanlcp.api.Verdict;
import org.nanlcp.io.internal.source.Cell;
import org.nanlcp.io.internal.source.Source;
import org.nanlcp.io.internal.workbook.Workbooks;
import org.w3c.dom.Document;

class WritersTest {
    private static final String HOSTILE = "=cmd|<script>alert(1)</script>\u001B[2J\"&";

    private static Answer answer() {
        Job job = Job.builder()
                .name(HOSTILE)
                .unit(HOSTILE)
                .stock(Stock.of(100).withId(HOSTILE))
                .item(Item.of(90, 2).withId(HOSTILE).withMaterial(HOSTILE))
                .build();
        return Answer.of(Plan.builder(job, Status.FEASIBLE, StopReason.TIME)
                .patterns(
                        List.of(new Pattern(HOSTILE, HOSTILE, 2, List.of(new Cut(new BigDecimal(90), 1)))),
                        new Verdict(List.of(), new BigDecimal(2), new BigDecimal(2), 2, 1),
                        List.of(new Delivery(0, 0, 2)))
                .build());
    }

    private static byte[] bytes(Format format) throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        format.write(List.of(answer(), Answer.error(HOSTILE, HOSTILE)), out);
        return out.toByteArray();
    }

    private static String text(Format format) throws IOException {
        return new String(bytes(format), StandardCharsets.UTF_8);
    }

    @Test
    void labelsStayText() throws Exception {
        for (Format format : List.of(Format.TEXT, Format.JSON, Format.CSV, Format.HTML, Format.SVG)) {
            assertThat(text(format)).contains("cmd|").doesNotContain("\u001B");
        }
        assertThat(text(Format.HTML)).doesNotContain("<script>alert", "http:", "https:");
        assertThat(text(Format.CSV)).contains("\"'=cmd").doesNotContain("\"=cmd");
        Document svg = DocumentBuilderFactory.newInstance()
                .newDocumentBuilder()
                .parse(new ByteArrayInputStream(bytes(Format.SVG)));
        assertEquals(0, svg.getElementsByTagName("script").getLength());
    }

    @Test
    void aWorkbookHoldsLabelsAsStringsAndLengthsAsNumbers() throws IOException {
        List<Cell> row = Workbooks.read(Source.of("plan.xlsx", new ByteArrayInputStream(bytes(Format.XLSX))), null)
                .get(0)
                .rows()
                .get(1)
                .cells();
        assertThat(row).contains(Cell.of("90", Cell.Kind.NUMBER), Cell.of(Labels.printable(HOSTILE)));
    }

    @Test
    void anOutputIsCheckedFirstAndNeverAnInput(@TempDir Path folder) throws IOException {
        Path input = Files.writeString(folder.resolve("order.csv"), "kept");
        assertThatThrownBy(() ->
                        OutputFile.prepare(Files.createSymbolicLink(folder.resolve("link.csv"), input), List.of(input)))
                .hasMessageContaining("is an input");
        assertThatThrownBy(() -> OutputFile.prepare(folder.resolve("no/plan.csv"), List.of()))
                .hasMessageContaining("folder does not exist");
        assertThatThrownBy(() -> OutputFile.prepare(folder.resolve("plan.pdf"), List.of()))
                .hasMessageContaining("unknown format");
        OutputFile.prepare(folder.resolve("plan.json"), List.of(input)).write(List.of(answer()));
        assertThat(folder.toFile().list()).containsExactlyInAnyOrder("order.csv", "link.csv", "plan.json");
        assertEquals("kept", Files.readString(input));
    }
}
