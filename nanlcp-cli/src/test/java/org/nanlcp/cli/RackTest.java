package org.nanlcp.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertEquals;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.Phaser;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** This week's offcuts as next week's stock. */
class RackTest {
    @TempDir
    Path folder;

    private Invocation week(String order, Path rack, String flags) {
        return Invocation.line(
                order,
                "solve - --min-offcut 10 --format json --remnants " + rack + " --stock-out " + rack + " " + flags);
    }

    private Path rack(String text) throws IOException {
        return Files.writeString(folder.resolve("rack.csv"), text);
    }

    /** A rack without its ledger, and with every plan's id as P. */
    static String plain(Path rack) throws IOException {
        return Files.readString(rack)
                .replaceFirst(",booked: .*", ",")
                .replace(",\n", "\n")
                .replaceAll("\\b[A-Z][A-Z\\d]{5}(?=-\\d)", "P");
    }

    /** Something that happens to the files. */
    private interface Change {
        void make() throws IOException;
    }

    /** Cuts one piece. The change comes when the plan is printed: after the rack is read, and before it is written. */
    private static Invocation cut(int length, Path from, Path to, String flags, Change meanwhile) {
        ByteArrayOutputStream plan = new ByteArrayOutputStream();
        ByteArrayOutputStream err = new ByteArrayOutputStream();
        OutputStream out = new OutputStream() {
            @Override
            public void write(int next) throws IOException {
                if (plan.size() == 0) {
                    meanwhile.make();
                }
                plan.write(next);
            }
        };
        InputStream order = new ByteArrayInputStream(("Length,Qty\n" + length + ",1\n").getBytes(UTF_8));
        String line = "solve - --stock 6000 --min-offcut 10 --format json --threads 1 --remnants " + from
                + " --stock-out " + to + flags;
        int status = RootCommand.run(line.split(" "), new Console(order, out, err, false, false));
        return new Invocation(status, plan.toString(UTF_8), err.toString(UTF_8));
    }

    private static Invocation cut(int length, Path from, Path to) {
        return cut(length, from, to, "", () -> {});
    }

    private List<String> rowsOf(Path rack) throws IOException {
        Path copy = folder.resolve("copy.csv");
        assertEquals(0, cut(6000, rack, copy).status());
        return Files.readAllLines(copy).stream()
                .skip(1)
                .map(row -> row.replaceFirst("^(\\d+,\\d+).*", "$1"))
                .toList();
    }

    @ParameterizedTest
    @ValueSource(strings = {"shared.csv", "shared.xlsx"})
    void theLaterOfTwoRunsBooksItsPlanOnTheNewerRack(String name) throws IOException {
        Path rack = folder.resolve(name);
        cut(6000, rack("Length,Qty,Cost\n2000,2,0.1\n3000,1,0.2\n"), rack);
        Path link = Files.createSymbolicLink(folder.resolve("link-" + name), rack);
        Invocation later = cut(3000, folder.resolve(".").resolve(name), link, "", () -> cut(1500, rack, rack));
        assertEquals(0, later.status(), later.err());
        assertThat(later.err()).contains("booked on the newer rack");
        assertThat(link).isSymbolicLink();
        assertThat(rowsOf(rack)).containsExactly("2000,1", "500,1");
        assertThat(rowsOf(Files.copy(folder.resolve(name + ".bak"), folder.resolve("old-" + name))))
                .containsExactly("2000,1", "3000,1", "500,1");
    }

    @Test
    void rowsThatArePutOnOrTakenOffDuringASolveStaySo() throws IOException {
        Path rack = rack("Length,Qty\n2000,1\n900,1\n");
        assertEquals(
                0,
                cut(1500, rack, rack, "", () -> rack("Length,Qty\n777,1\n2000,3\n"))
                        .status());
        assertThat(rowsOf(rack)).containsExactly("777,1", "2000,2", "500,1");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            Length,Qty;900,1                       | lacks a remnant        |
            Length,Qty,Material;2000,1,Oak;900,1,  | solve again            |
            Length,Qty;2000,1;900,1;ask Bob,       | may not read as it did |
            Length,Qty;2000,1;900,-1               | may not read as it did |
            Length,Qty;2000,1;777,1;900,1          | may not read as it did | --skip-rows remnants:3
            """)
    void aRackThatCannotSurelyTakeThePlanIsLeftAlone(String rows, String cause, String flags) throws IOException {
        Path rack = rack("Length,Qty\n2000,1\n900,1\n");
        String newer = rows.replace(';', '\n');
        Invocation run = cut(2000, rack, rack, flags == null ? "" : " " + flags, () -> rack(newer));
        assertEquals(2, run.status(), run.err());
        assertThat(run.err()).contains(cause, "is not changed");
        assertEquals("optimal", run.json().get("status").asText());
        assertEquals(newer, Files.readString(rack));
        assertThat(folder.toFile().list()).containsExactlyInAnyOrder("rack.csv", ".nanlcp.lock");
    }

    @Test
    void anotherFileThatAppearsOrChangesIsLeftAloneAndADeletedRackStaysDeleted() throws IOException {
        Path rack = rack("Length,Qty\n2000,1\n");
        Path next = folder.resolve("next.csv");
        for (String text : List.of("appeared", "changed")) {
            assertEquals(
                    2,
                    cut(2000, rack, next, "", () -> Files.writeString(next, text))
                            .status());
            assertEquals(text, Files.readString(next));
        }
        assertEquals(2, cut(2000, rack, rack, "", () -> Files.delete(rack)).status());
        assertThat(rack).doesNotExist();
    }

    @Test
    void runsThatRaceEachTakeTheirRemnantAndLeaveTheirBackup() throws Exception {
        int runs = 4;
        Path rack = rack("Length,Qty\n2000," + (runs + 1) + "\n");
        Phaser together = new Phaser(runs);
        ExecutorService threads = Executors.newFixedThreadPool(runs);
        Callable<Invocation> run = () -> cut(2000, rack, rack, "", together::arriveAndAwaitAdvance);
        for (Future<Invocation> done : threads.invokeAll(Collections.nCopies(runs, run), 2, TimeUnit.MINUTES)) {
            assertEquals(0, done.get().status(), done.get().err());
        }
        threads.shutdown();
        List<String> history = List.of("", ".bak", ".3.bak", ".2.bak", ".1.bak");
        for (int age = 0; age <= runs; age++) {
            assertThat(folder.resolve("rack.csv" + history.get(age))).content().contains("\n2000," + (age + 1));
        }
    }

    @Test
    void offcutsKeepTheirMaterialAndNeedNoTrimAndEveryOldRackStays() throws IOException {
        Path rack = rack("");
        String head = "Profile,Grade,Length (mm),Qty\n";
        assertEquals(
                0,
                week(head + "IPE200,S355,3500,2\nIPE200,S235,5000,1\n", rack, "--stock 6000 --trim 20 --kerf 4")
                        .status());
        String first = Files.readString(rack);
        assertEquals("""
            length (mm),quantity,material,label,cost,trim start (mm),trim end (mm),ID,From
            2456,1,"IPE200, S355",P-1,0,0,0,P-1,6000
            2456,1,"IPE200, S355",P-2,0,0,0,P-2,6000
            956,1,"IPE200, S235",P-3,0,0,0,P-3,6000
            """, plain(rack));
        Invocation second =
                week(head + "IPE200,S355,2456,1\nHEA100,S235,900,1\n", rack, "--stock 6000 --trim 20 --kerf 4");
        assertEquals(1, second.json().get("cost").asInt());
        assertThat(Files.readString(rack))
                .contains("2456,1,", "956,1,", "5056,1,\"HEA100, S235\"")
                .hasLineCount(4);
        assertEquals(first, Files.readString(folder.resolve("rack.csv.bak")));
        assertEquals("", Files.readString(folder.resolve("rack.csv.1.bak")));
    }

    @Test
    void aRackReadsBackWholeInEitherFormat() throws IOException {
        Path given = rack(
                "Length (in),Material,Label,Shelf,Qty\n10,Oak,a,A_x1200_1,\n25.125,Oak,b,A2,2\n35.125,,c,,3\n12.5,Ash,=d,B,1\n");
        for (String name : List.of("out.csv", "out.xlsx")) {
            Path out = folder.resolve(name);
            Path again = folder.resolve("again.csv");
            String flags = "solve - --stock 96 --remnants ";
            assertEquals(
                    0,
                    Invocation.line("Length (in),Qty\n96,1\n", flags + given + " --stock-out " + out)
                            .status());
            assertEquals(
                    0,
                    Invocation.line(
                                    "Length (mm),Qty\n2438.4,1\n",
                                    flags.replace("96", "96in") + out + " --stock-out " + again)
                            .status());
            assertEquals("""
                length (in),quantity,material,label,cost,trim start (in),trim end (in),Shelf
                10,1,Oak,a,0,,,A_x1200_1
                25.1250,2,Oak,b,0,,,A2
                35.1250,3,,c,0,,,
                12.5,1,Ash,'=d,0,,,B
                """, plain(again));
        }
    }

    @Test
    void aRemnantThatIsTheSumOfThoseAboveIsNoTotal() throws IOException {
        Path rack = rack(
                "length,quantity,material,label,cost,trim start,trim end\n1011,1,,,0,0,0\n1500,1,,,0,0,0\n702,1,,,0,0,0\n3213,3,,,0,0,0\n");
        assertEquals(
                0, week("3213,3\n", rack, "--stock 6000").json().get("cost").asInt());
    }

    @Test
    void aBlankMaterialIsNotTheOneAboveWhateverTheCaseOfTheHeader() throws IOException {
        Path rack = rack(
                "LENGTH,QUANTITY,MATERIAL,LABEL,COST,TRIM START,TRIM END\n1600,1,Oak,a,0,0,0\n801,2,Ash,,0,0,0\n1214,1,,,0,,\n");
        assertEquals(
                0,
                week("Material,Length,Qty\nOak,6000,1\n", rack, "--stock 6000").status());
        assertThat(plain(rack)).endsWith("1214,1,,,0,,\n");
    }

    @Test
    void aRemnantThatIsSetAsideIsNotCutAndStaysOnTheRack() throws IOException {
        Path rack = rack("Length,Qty,Label,Status\n2605,1,a,\n2600,2,b,on hold\nTotal,3,,\n");
        String order = "Length,Qty\n2600,1\n";
        assertEquals(
                0,
                week(order, rack, "--stock 6000 --skip-rows remnants:3,4")
                        .json()
                        .get("cost")
                        .asInt());
        String held =
                "length,quantity,material,label,cost,trim start,trim end,Status,include\n2600,2,,b,0,,,on hold,no\n";
        assertEquals(held, plain(rack));
        Invocation next = week(order, rack, "--stock 2600");
        assertEquals(1, next.json().get("cost").asInt());
        assertThat(Invocation.line(order, "read - --remnants " + rack).out()).contains("says no");
        assertEquals(held, plain(rack));
    }

    @Test
    void aSkippedLineOfATypedRackStaysToo() throws IOException {
        Path rack = rack("2 x 2600\n3 x 900\n");
        assertEquals(
                0, week("2600,2\n", rack, "--stock 6000 --skip-rows remnants:2").status());
        assertThat(plain(rack)).endsWith("include\n900,3,,,0,,,no\n");
    }

    @Test
    void aNoteThatHoldsARemnantBackIsHeededInARackThatWasWrittenHere() throws IOException {
        Path rack = rack("length,quantity,material,label,cost,trim start,trim end,Status\n2600,1,,,0,0,0,on hold\n");
        Invocation run = week("2600,1\n", rack, "--stock 6000");
        assertEquals(2, run.status());
        assertThat(run.err()).contains("--skip-rows remnants:2");
    }

    @Test
    void aSkippedRowThatCannotBeKeptIsNamed() throws IOException {
        Path rack = rack("Length,Qty,Trim\n3000,1,0\n2600,1,0\n900,1,-5\n");
        Invocation run = week("2600,1\n", rack, "--stock 6000 --skip-rows remnants:4");
        assertEquals(0, run.status());
        assertThat(run.err()).contains("cannot keep row 4");
    }

    @Test
    void anOffcutServesAMaterialWhoseNameBeginsLikeAFormula() throws IOException {
        Path rack = rack("");
        String order = "Material,Length,Qty\n+AZ150,2500,1\n";
        assertEquals(1, week(order, rack, "--stock 6000").json().get("cost").asInt());
        assertEquals(0, week(order, rack, "--stock 6000").json().get("cost").asInt());
    }

    @Test
    void aLongRemnantServesButSetsNoPriceAndNoWeight() throws IOException {
        Path rack = rack("7000\n");
        assertEquals(
                "1",
                week("7000,1\n5000,1\n", rack, "--stock 6000")
                        .json()
                        .get("cost")
                        .asText());
        JsonNode plan = week("Width,Qty (kg)\n500,4000\n", rack("1400\n"), "--stock 1000 --stock-weight 8000")
                .json();
        assertEquals(
                List.of("0", "4000"),
                List.of(
                        plan.get("cost").asText(),
                        plan.get("items").get(0).get("deliveredWeight").asText()));
        assertThat(plain(rack)).contains("weight (kg)", "900,1,,P-1,0,0,0,P-1,remnant 1400,7200");
        JsonNode lighter = week("Width,Qty (kg)\n500,4000\n", rack, "--stock 1000 --stock-weight 5000")
                .json();
        assertEquals("4000", lighter.at("/items/0/deliveredWeight").asText(), "the offcut keeps its own weight");
    }

    @Test
    void theRackChangesOnlyOnceAPlanHasReachedEveryOutput() throws IOException {
        Path rack = rack("Length,Qty\n2000,1\n");
        assertEquals(3, week("1900,5\n", rack, "--stock 6000::1").status());
        Invocation tooManyLabels =
                week("20,30000\n", rack, "--stock 6000 --typed length-first --labels " + folder.resolve("labels.html"));
        assertEquals(1, tooManyLabels.status());
        assertThat(tooManyLabels.err()).contains("labels, and the limit is 20000", "is not changed");
        assertEquals("Length,Qty\n2000,1\n", Files.readString(rack));
        assertThat(folder.toFile().list()).containsExactly("rack.csv");
    }

    @Test
    void labelsAndTheRackNeedOnePlanAndFilesOfTheirOwn() throws IOException {
        Path rack = rack("Length,Qty\n");
        String job = "{\"items\": [{\"length\": 5, \"quantity\": 1}]}\n";
        Path page = folder.resolve("page.html");
        Map<String, Invocation> refusals = Map.of(
                "holds 2 jobs", week(job + job, rack, "--stock 9"),
                "a curve has several", Invocation.line(job, "tradeoff - --stock 9 --labels " + page),
                "is named twice", Invocation.line(job, "solve - --stock 9 --labels " + page + " -o " + page),
                "it is an input", Invocation.line(job, "solve - --stock 9 --remnants " + rack + " -o " + rack),
                "does not exist", week(job, folder.resolve("none.csv"), "--stock 9"));
        refusals.forEach((message, run) -> {
            assertEquals(2, run.status(), message);
            assertThat(run.err()).contains(message);
        });
        Files.writeString(rack, "Length\n9\n");
        assertThat(Invocation.line(job, "solve - --stock-file " + rack + " --stock-out " + rack)
                        .err())
                .contains("it is an input");
    }

    @Test
    void aRowAtZeroStaysAndOneThatIsUsedUpGoes() throws IOException {
        Path rack = rack("Length,Qty,Note\n3000,1,\n3100,0,on loan\n");
        assertEquals(0, cut(2995, rack, rack).status());
        assertThat(rack).content().containsPattern("3100,0,.*on loan").doesNotContain("3000");
    }
}
