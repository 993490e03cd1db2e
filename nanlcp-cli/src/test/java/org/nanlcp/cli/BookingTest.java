package org.nanlcp.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertEquals;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A saved plan on a rack or a stock list. */
class BookingTest {
    private static final String BOOK = " --remnants rack.csv --stock-out rack.csv";
    private static final String RULES = " --stock 6000 --min-offcut 100 --remnants rack.csv";

    private Shop shop;

    @BeforeEach
    void openShop(@TempDir Path folder) throws IOException {
        shop = new Shop(folder);
        shop.write("rack.csv", "ID,Length (mm),Heat,Cert no.,Price\nR1,2500,H77,C-3,0\nR2,300,H78,C-4,0\n");
        shop.write("order.csv", "Part,Length (mm),Qty\na,2000,1\n");
    }

    private List<String> column(String file, String heading) throws IOException {
        return shop.rows(file).stream().map(row -> row.get(heading)).toList();
    }

    private void assertRefused(String line, String message) throws IOException {
        String before = shop.text("rack.csv");
        Invocation run = shop.attempt(line);
        assertEquals(2, run.status(), run.err());
        assertThat(run.err()).contains(message);
        assertEquals(before, shop.text("rack.csv"));
    }

    @Test
    void anOffcutHasItsIdItsParentAndItsHeatThroughGenerations() throws IOException {
        shop.run("solve order.csv" + RULES + " -o a.plan");
        shop.run("render a.plan --stock-out rack.csv");
        String id = column("rack.csv", "ID").get(1);
        assertThat(shop.labels("a.plan").get(1L).get(1)).contains("Offcut " + id, "Heat: H77");
        shop.write("order.csv", "Length (mm),Qty\n350,1\n");
        shop.run("solve order.csv" + RULES + " --stock-out rack.csv");
        assertThat(shop.rows("rack.csv").get(1))
                .containsAllEntriesOf(Map.of("length (mm)", "150", "From", id, "Heat", "H77", "Cert no.", "C-3"));
        assertThat(shop.run("render a.plan" + BOOK).err()).contains("already booked");
    }

    @ParameterizedTest
    @ValueSource(strings = {"next.csv", "next.xlsx"})
    void aRackThatIsEmptiedStillKnowsItsPlans(String next) throws IOException {
        shop.write("rack.csv", "Length (mm)\n2000\n");
        shop.run("solve order.csv" + RULES + " -o a.plan --stock-out " + next);
        byte[] booked = Files.readAllBytes(shop.folder().resolve(next));
        assertThat(shop.run("render a.plan --stock-out " + next).err()).contains("already booked");
        assertThat(shop.folder().resolve(next)).hasBinaryContent(booked);
    }

    @Test
    void aPlanWhoseRemnantIsGoneIsRefusedByName() throws IOException {
        shop.run("solve order.csv" + RULES + " -o a.plan -o a.json");
        shop.run("solve order.csv" + RULES + " --stock-out rack.csv");
        assertRefused("render a.plan" + BOOK, "R1 (2500 mm)");
        assertRefused(
                "render order.csv a.json" + RULES + " --stock-out rack.csv", "lacks a remnant that the plan takes: R1");
    }

    @Test
    void aPlanInPlainJsonIsBookedOnceToo() throws IOException {
        shop.run("solve order.csv" + RULES + " -o a.json");
        shop.run("render order.csv a.json" + RULES + " --stock-out rack.csv");
        String booked = shop.text("rack.csv");
        assertThat(shop.run("render order.csv a.json" + RULES + " --stock-out rack.csv")
                        .err())
                .contains("already booked");
        assertEquals(booked, shop.text("rack.csv"));
    }

    @Test
    void aReplanTakesBackWhatItNoLongerCutsAndOnlyOneOfTwoIsBooked() throws IOException {
        shop.run("solve order.csv" + RULES + " -o a.plan --stock-out rack.csv");
        shop.run("replan a.plan --cancel a -o b.plan");
        shop.run("replan a.plan --recut a -o other.plan");
        shop.run("render b.plan" + BOOK);
        assertThat(shop.rows("rack.csv"))
                .extracting(row -> row.get("ID") + " " + row.get("length (mm)") + " " + row.get("Heat"))
                .containsExactly("R2 300 H78", "R1 2500 H77");
        assertRefused("render other.plan" + BOOK, "another re-plan of the same plan is booked");
        assertRefused("replan a.plan" + BOOK, "a later version of this plan is booked");
    }

    @Test
    void aPlanThatIsEditedAfterItsBookingIsNotTakenForBooked() throws IOException {
        shop.run("solve order.csv" + RULES + " -o a.plan --stock-out rack.csv");
        shop.edit("a.plan", plan -> ((ObjectNode) plan.at("/patterns/0")).put("stock", "6000"));
        assertRefused("render a.plan" + BOOK, "has been edited since");
    }

    @Test
    void aStockListCountsDownOnceAndKeepsItsPricesAndTakesTheOffcutsIfThereIsNoRack() throws IOException {
        shop.write(
                "bars.csv",
                "Profile,Length (mm),On hand,Price/m,Heat\nA-1,6000,2,2.5,H1\nA-1,6000,,3,\nB-2,5000,7,4,H2\n");
        shop.write("order.csv", "Part,Profile,Length (mm),Qty\na,A-1,4000,3\n");
        shop.run("solve order.csv --stock-file bars.csv --min-offcut 100 -o a.plan");
        for (int time = 0; time < 2; time++) {
            shop.run("render a.plan --stock-file bars.csv --stock-out bars.csv");
            assertThat(column("bars.csv", "quantity")).containsExactly("0", "", "7", "1", "1", "1");
        }
        assertThat(column("bars.csv", "cost/m")).containsExactly("2.5", "3", "4", "0", "0", "0");
        assertThat(column("bars.csv", "Heat").subList(3, 6)).containsExactlyInAnyOrder("H1", "H1", "");
        shop.write("order.csv", "Part,Profile,Length (mm),Qty\nb,A-1,2000,3\nc,B-2,5000,1\n");
        Invocation next =
                shop.run("solve order.csv --stock-file bars.csv --min-offcut 100 --stock-out bars.csv --format json");
        assertEquals(20, next.json().get("cost").asInt());
        assertThat(next.err()).doesNotContain("warning");
        assertThat(column("bars.csv", "quantity")).containsExactly("0", "", "6");
    }

    @Test
    void aListAndARackAreBookedTogetherAndAReplanCountsWhatIsCut() throws IOException {
        shop.write("bars.csv", "Length (mm),Qty\n6000,3\n");
        shop.write("order.csv", "Part,Length (mm),Qty\na,4000,2\n");
        shop.run("solve order.csv --stock-file bars.csv --remnants rack.csv --min-offcut 100 -o a.plan");
        for (String stock : List.of("", " --stock-file bars.csv", " --stock 6000::3")) {
            assertEquals(
                    3,
                    shop.attempt("replan a.plan --done 1 --recut a:2" + stock).status());
        }
        shop.run("replan a.plan --done 1 --recut a --stock-file bars.csv --stock-out bars.csv" + BOOK);
        assertThat(column("bars.csv", "quantity")).containsExactly("0");
        assertThat(column("rack.csv", "length (mm)")).containsExactly("2500", "300", "2000", "2000", "2000");
    }

    @Test
    void aFileThatIsNotKnownToBeTheRackIsNotBookedAsOne() throws IOException {
        shop.write("bars.csv", "Length (mm),Qty\n6000,3\n");
        shop.run("solve order.csv --stock-file bars.csv --min-offcut 100 -o a.plan");
        for (String line : List.of(
                "render a.plan --stock-out order.csv",
                "render a.plan --stock-out rack.csv",
                "replan a.plan --stock-out rack.csv --stock-out bars.csv")) {
            assertRefused(line, "is not known to be the rack");
        }
        assertThat(shop.run("render a.plan --stock-file bars.csv --stock-out bars.csv")
                        .err())
                .contains("do not book it on a rack as well");
        assertRefused("render a.plan --stock-out bars.csv", "is not known to be the rack");
    }

    @Test
    void aRemnantThatHasMovedToAnotherShelfIsStillBooked() throws IOException {
        shop.write("rack.csv", "Length (mm),Shelf\n2500,A1\n300,A1\n");
        shop.run("solve order.csv" + RULES + " -o a.plan");
        shop.write("rack.csv", "Length (mm),Shelf\n2500,C9\n300,A1\n");
        assertThat(shop.run("replan a.plan" + BOOK + " --format json").json().at("/changes/removed"))
                .isEmpty();
        assertThat(column("rack.csv", "length (mm)")).containsExactly("300", "500");
    }

    @Test
    void aRackInFeetThatGetsOffcutsInInchesStaysImperial() throws IOException {
        shop.write("rack.csv", "Length\n2'\n");
        shop.write("order.csv", "Length (in),Qty\n50,1\n");
        shop.run("solve order.csv --stock 96 --min-offcut 10" + BOOK);
        assertThat(column("rack.csv", "length (in)")).containsExactly("24", "46");
    }

    @Test
    void aRackOfTwentyThousandIsSolvedBookedAndReadAgain() throws IOException {
        shop.write(
                "rack.csv",
                IntStream.range(0, 20_000)
                        .mapToObj(row -> "R" + row + "," + (500 + row % 4001) + "\n")
                        .collect(Collectors.joining("", "ID,Length (mm)\n", "")));
        shop.write("order.csv", "Length (mm),Qty\n4400,3\n5000,2\n");
        for (int week = 1; week <= 2; week++) {
            JsonNode plan = shop.run(
                            "solve order.csv" + RULES + " --prefer remnants --stock-out rack.csv --format json")
                    .json();
            assertEquals("optimal 2", plan.get("status").asText() + " " + plan.get("cost"));
            assertThat(plan.get("patterns").findValuesAsText("waste")).containsOnly("1000", "0", week == 1 ? "0" : "1");
            assertEquals(20_000 - week, shop.rows("rack.csv").size());
        }
    }
}
