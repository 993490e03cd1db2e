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
import java.nio.file.attribute.PosixFilePermissions;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.xml.parsers.DocumentBuilderFactory;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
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
        List<Cell> row = Workbooks.read(
                        Source.of("plan.xlsx", new ByteArrayInputStream(bytes(Format.XLSX))), null, null)
                .get(0)
                .rows()
                .get(1)
                .cells();
        assertThat(row).contains(Cell.of("90", Cell.Kind.NUMBER), Cell.of(Labels.printable(HOSTILE)));
    }

    /** A plan that cuts one piece of length 2 for each item, all from the job's first stock. */
    private static Answer oneBar(Job job) {
        int pieces = job.items().size();
        Pattern pattern = new Pattern(job.stocks().get(0).id(), null, 1, List.of(new Cut(new BigDecimal(2), pieces)));
        return Answer.of(Plan.builder(job, Status.FEASIBLE, StopReason.TIME)
                .patterns(
                        List.of(pattern),
                        new Verdict(List.of(), BigDecimal.ONE, BigDecimal.ONE, 1, 1),
                        IntStream.range(0, pieces)
                                .mapToObj(item -> new Delivery(0, item, 1))
                                .toList())
                .build());
    }

    private static byte[] workbook(Stream<Item> items) throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        Format.XLSX.write(
                List.of(oneBar(Job.builder()
                        .stock(Stock.of(6000))
                        .items(items.toList())
                        .build())),
                out);
        return out.toByteArray();
    }

    /** The texts of a column of the cutting list, once every cell of every sheet is seen to fit. */
    private static List<String> column(byte[] workbook, String heading) throws IOException {
        try (XSSFWorkbook book = new XSSFWorkbook(new ByteArrayInputStream(workbook))) {
            book.forEach(sheet -> sheet.forEach(row ->
                    row.forEach(cell -> assertThat(cell.toString().length()).isLessThanOrEqualTo(32_767))));
            List<String> texts = new ArrayList<>();
            int column = 0;
            while (!book.getSheetAt(0).getRow(0).getCell(column).toString().equals(heading)) {
                column++;
            }
            for (int row = 1; row <= book.getSheetAt(0).getLastRowNum(); row++) {
                texts.add(Objects.toString(book.getSheetAt(0).getRow(row).getCell(column), ""));
            }
            return texts;
        }
    }

    @Test
    void marksThatPassACellGoOnBelowAndCountOnce() throws IOException {
        List<String> marks =
                IntStream.range(0, 2500).mapToObj(k -> "Window frame, no. " + k).toList();
        byte[] book = workbook(marks.stream().map(mark -> Item.of(2, 1).withId(mark)));
        List<String> cells = column(book, "order");
        assertThat(cells).allMatch(cell -> cell.startsWith("Window frame"));
        assertEquals(String.join(" (1), ", marks) + " (1)", String.join("", cells));
        assertThat(column(book, "pieces")).containsExactly("2500.0", "", "");
    }

    @Test
    void aLongDetailKeepsEveryCharacter() throws IOException {
        String note = new String(new Random(1).ints(20_000, 0x20000, 0x20100).toArray(), 0, 20_000) + "A_x1200_B";
        byte[] book = workbook(Stream.of(Item.of(2, 1).withDetails(Map.of("Note\u0001", note))));
        assertEquals(note, String.join("", column(book, "Note ")));
    }

    @Test
    void detailsThatPassTheLastColumnShareIt() throws IOException {
        Map<String, String> details = new LinkedHashMap<>();
        IntStream.range(0, 16_375).forEach(k -> details.put("d" + k, "x"));
        assertThat(column(workbook(Stream.of(Item.of(2, 1).withDetails(details))), "other columns"))
                .containsExactly("d16372: x, d16373: x, d16374: x");
    }

    private static Answer onRack(Path rack) throws IOException {
        Reading reading = JobReader.read(
                        "order.csv",
                        new ByteArrayInputStream("Length,Qty\n2,1\n".getBytes(StandardCharsets.UTF_8)),
                        new ReadOptions().remnants(rack))
                .get(0);
        return oneBar(reading.job()).as(reading);
    }

    @Test
    void aRackIsNoWorkbookIfItWouldNotReadBack(@TempDir Path folder) throws IOException {
        Answer answer =
                onRack(Files.writeString(folder.resolve("rack.csv"), "Length,Qty,Shelf\n9,2," + "a".repeat(40_000)));
        assertThatThrownBy(() -> answer.writeRack(Format.XLSX, new ByteArrayOutputStream()))
                .hasMessageContaining("write CSV");
    }

    @Test
    void aPlanIsBookedOnceHoweverOftenItIsWritten(@TempDir Path folder) throws IOException {
        Path rack = Files.writeString(folder.resolve("rack.csv"), "Length,Qty\n9,5\n");
        List<Answer> first = List.of(onRack(rack));
        List<Answer> second = List.of(onRack(rack));
        OutputFile.rack(rack, List.of()).write(first);
        OutputFile.rack(rack, List.of()).write(first);
        OutputFile.rack(rack, List.of()).write(second);
        for (List<Answer> booked : List.of(first, second)) {
            assertThat(OutputFile.rack(rack, List.of()).update(booked.get(0), note -> {}))
                    .isFalse();
        }
        assertThat(rack).content().contains("\n9,3,");
    }

    @Test
    @DisabledOnOs(OS.WINDOWS)
    void aFileThatIsReplacedKeepsItsRights(@TempDir Path folder) throws IOException {
        Path rack = Files.writeString(folder.resolve("rack.csv"), "Length,Qty\n9,5\n");
        Path plan = Files.createFile(folder.resolve("plan.json"));
        for (Path file : List.of(rack, plan)) {
            Files.setPosixFilePermissions(file, PosixFilePermissions.fromString("rw-rw----"));
            if (System.getProperty("user.name").equals("root")) {
                Files.setAttribute(file, "unix:uid", 1234);
                Files.setAttribute(file, "unix:gid", 2345);
            }
        }
        Map<String, Object> rights = Files.readAttributes(rack, "unix:uid,gid,mode");
        OutputFile.prepare(plan, List.of()).write(List.of(answer()));
        OutputFile.rack(rack, List.of()).write(List.of(onRack(rack)));
        for (Path file : List.of(rack, plan, folder.resolve("rack.csv.bak"))) {
            assertEquals(rights, Files.readAttributes(file, "unix:uid,gid,mode"), file::toString);
        }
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
