package org.nanlcp.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertEquals;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A plan of coils as a document: saved, planned on from, and booked. */
class CoilWeekTest {
    private static final String HEADINGS = "Coil ID,Width (mm),Weight (kg),Price/t,Location\n";
    private static final String COILS =
            HEADINGS + "A,1000,10000,700,Bay 1\nB,1000,8000,710,Bay 2\nC,1000,6000,720,Bay 3\nD,1000,5000,730,Bay 4\n";
    private static final String ORDERS = "Order,Width (mm),Qty (kg),Tolerance\n";

    private Shop shop;

    /** Only two strips each of A and B make up the order, and each leaves 200 mm. */
    @BeforeEach
    void solve(@TempDir Path folder) throws IOException {
        shop = new Shop(folder);
        shop.write("coils.csv", COILS);
        shop.write("order.csv", ORDERS + "X,400,14400,±2%\n");
        shop.run("solve order.csv --stock-file coils.csv --setup-cost 100 --min-offcut 100 --output week.plan");
        assertThat(coils("week.plan")).containsExactlyInAnyOrder("A", "B");
    }

    private List<String> coils(String plan) throws IOException {
        return shop.json(plan).get("patterns").findValuesAsText("stock");
    }

    private long bar(String plan, String coil) throws IOException {
        return shop.json(plan)
                .get("patterns")
                .get(coils(plan).indexOf(coil))
                .at("/bars/0/0")
                .asLong();
    }

    private String replan(String flags) throws IOException {
        return shop.run("replan week.plan --done " + bar("week.plan", "A") + " --output next.plan " + flags)
                .err();
    }

    /** An order's least, amount and most. */
    private String window(String plan, int item) throws IOException {
        return joined(shop.json(plan).at("/job/items/" + item), "minAmount", "weight", "maxAmount");
    }

    private static String joined(JsonNode node, String... fields) {
        return Stream.of(fields).map(name -> node.path(name).asText("-")).collect(Collectors.joining(" "));
    }

    private List<String> cells(String file, String... headings) throws IOException {
        return shop.rows(file).stream()
                .map(row -> Stream.of(headings).map(row::get).collect(Collectors.joining("|")))
                .toList();
    }

    @Test
    void aStripsLabelHasTheHeatOfItsCoil() throws IOException {
        shop.write(
                "heats.csv",
                "Coil ID,Width (mm),Weight (kg),Heat,Location\nA,1000,10000,H7731,Bay 1\nB,1000,8000,H7790,Bay 2\n");
        shop.run("solve order.csv --stock-file heats.csv --labels labels.html");
        assertThat(shop.text("labels.html"))
                .contains("Heat: H7731", "Heat: H7790")
                .doesNotContain("Bay 1");
    }

    @Test
    void aReplanWarnsWhereBegunStacksPassTheCap() throws IOException {
        shop.write("bars.csv", "Part,Length (mm),Qty\na,3000,8\n");
        shop.write("rush.csv", "Part,Length (mm),Qty\nb,2000,3\n");
        shop.run("solve bars.csv --stock 6000 --max-open-stacks 1 --output bars.plan");
        assertThat(shop.run("replan bars.plan rush.csv --done 1-2 --rush").err())
                .contains("with the stack that done bars have begun, 2 are open at bar 5, and the cap is 1");
        assertThat(shop.run("replan bars.plan rush.csv --done 1-2").err()).doesNotContain("begun");
    }

    @Test
    void aDoneCoilLeavesTheStockAndItsTrueYieldTheOrder() throws IOException {
        replan("");
        assertEquals("6112 6400 6688", window("next.plan", 0));
        assertThat(shop.json("next.plan")
                        .at("/job/stocks")
                        .valueStream()
                        .map(one -> joined(one, "length", "weight", "quantity")))
                .containsExactly("1000 10000 0", "1000 8000 1", "1000 6000 1", "1000 5000 1", "200 2000 1");
        assertEquals(
                shop.labels("week.plan").get(bar("week.plan", "B")),
                shop.labels("next.plan").get(bar("next.plan", "B")));
    }

    @Test
    void aSpoiledStripComesBackWithTheWeightThatItHad() throws IOException {
        replan("--recut X --rush --lock " + bar("week.plan", "B"));
        assertEquals("10112 10400 10688", window("next.plan", 0));
        assertThat(coils("next.plan")).containsExactlyInAnyOrder("B", "D");

        shop.edit(
                "week.plan",
                plan -> plan.putArray("spoiled").addObject().put("bar", 1).put("piece", 2));
        shop.run("replan week.plan --done 1-2 --partial --output next.plan");
        assertEquals(bar("week.plan", "A") == 1 ? "3712 4000 4288" : "2912 3200 3488", window("next.plan", 0));
    }

    @Test
    void whatWasSurplusOfASpoiledStripIsNotCutAgain() throws IOException {
        shop.write("order.csv", ORDERS + "X,400,7000,±20%\n");
        shop.write("coils.csv", HEADINGS + "A,1000,10000,100,Bay 1\nB,1000,8000,710,Bay 2\n");
        shop.run("solve order.csv --stock-file coils.csv --output week.plan");
        replan("");
        shop.run("replan next.plan --recut X --output last.plan");
        assertEquals("1600 3000 4400", window("last.plan", 0));
    }

    @Test
    void aCancellationTakesTheLastStripsOrAllThatIsLeft() throws IOException {
        replan("--cancel X:1");
        assertEquals("2912 3200 3488", window("next.plan", 0));
        replan("--cancel X");
        assertThat(coils("next.plan")).isEmpty();
        assertEquals(0, shop.json("next.plan").get("cost").asInt());
    }

    @Test
    void aRushOrderTakesTheOffcutOfADoneCoil() throws IOException {
        shop.write("rush.csv", ORDERS + "Y,190,1900,±1%\n");
        replan("rush.csv --rush --lock " + bar("week.plan", "B"));
        assertThat(coils("next.plan").get(0)).endsWith("-" + bar("week.plan", "A"));
        assertThat(coils("next.plan")).hasSize(2).endsWith("B");
        assertThat(shop.run("render next.plan").out()).containsPattern("Rush +1 piece ");
    }

    @Test
    void itStaysAPlanOfCoilsWhenThoseThatAreLeftAreAlike() throws IOException {
        shop.write("left.csv", HEADINGS + "A,1000,10000,700,Bay 1\nB,1000,8000,710,Bay 2\n");
        shop.run("render week.plan --stock-file left.csv --stock-out left.csv");
        shop.run("replan week.plan --output next.plan --stock-file left.csv --done " + bar("week.plan", "A"));
        assertEquals(bar("week.plan", "B"), bar("next.plan", "B"));
        assertThat(shop.json("next.plan").at("/patterns/0").has("setup")).isTrue();
    }

    @Test
    void aListOfRollsThatAreAllAlikeTakesThePlaceOfTheCoils() throws IOException {
        shop.write("rolls.csv", "Width (mm),Weight (kg),Price,Quantity\n1000,9000,6000,5\n");
        shop.run("replan week.plan --stock-file rolls.csv --output next.plan");
        assertEquals(
                "2 4",
                shop.json("next.plan").get("stockUsed") + " "
                        + shop.json("next.plan").at("/items/0/produced"));
    }

    @Test
    void aPlanOfRollsThatAreAllAlikeGoesOnWithCoils() throws IOException {
        shop.write("order.csv", ORDERS + "X,400,16000,±30%\n");
        shop.run("solve order.csv --stock 1000:7000 --stock-weight 10000 --min-offcut 100 --output week.plan");
        shop.run("replan week.plan --done 1 --stock-file coils.csv --output next.plan");
        assertEquals("4000 8000 12000", window("next.plan", 0));
        assertEquals("200 2000", joined(shop.json("next.plan").at("/job/stocks/4"), "length", "weight"));
    }

    @Test
    void aCoilThatWasWeighedAgainGetsNewLabels() throws IOException {
        shop.write("coils.csv", COILS.replace("8000", "8100"));
        replan("--stock-file coils.csv");
        assertEquals(3, bar("next.plan", "B"));
    }

    @Test
    void theCoilListLosesItsSlitCoilsAndGainsTheirOffcuts() throws IOException {
        shop.run("render week.plan --stock-file coils.csv --stock-out coils.csv");
        assertThat(cells("coils.csv", "length (mm)", "weight (kg)", "cost/t", "Location", "Coil ID", "From"))
                .containsExactlyInAnyOrder(
                        "1000|6000|720|Bay 3|C|",
                        "1000|5000|730|Bay 4|D|",
                        "200|2000|0|Bay 1||A",
                        "200|1600|0|Bay 2||B");
        shop.write("next.csv", ORDERS + "Y,190,1900,±1%\nZ,500,6000,±1%\n");
        assertEquals(
                "",
                shop.run("solve next.csv --stock-file coils.csv --strict --output next.plan")
                        .err());
        assertEquals(4320, shop.json("next.plan").get("cost").asInt());
    }

    @Test
    void aCoilThatAReplanSparesComesBackAsItWas() throws IOException {
        shop.run("render week.plan --stock-file coils.csv --stock-out coils.csv");
        replan("--cancel X --stock-file coils.csv --stock-out coils.csv");
        assertThat(cells("coils.csv", "label", "weight (kg)", "cost/t", "Location"))
                .hasSize(4)
                .contains("B|8000|710|Bay 2", "C|6000|720|Bay 3", "D|5000|730|Bay 4");
    }

    @Test
    void aListThatSaysMoreOfItsMaterialThanTheOrderStillServesItOnceBooked() throws IOException {
        shop.write("order.csv", "Order,Grade,Width (mm),Qty (kg),Tolerance\nX,DC01,400,8000,±2%\n");
        shop.write(
                "coils.csv",
                "Coil ID,Grade,Thickness (mm),Width (mm),Weight (kg),Price/t\nA,DC01,2,1000,10000,700\nB,DC01,2,1000,10100,710\n");
        shop.run("solve order.csv --stock-file coils.csv --min-offcut 100 --stock-out coils.csv");
        assertThat(shop.text("coils.csv")).contains("1000,1,\"DC01, 2\",B,710", "200,1,\"DC01, 2\"");
        shop.run("solve order.csv --stock-file coils.csv --output next.plan");
        assertThat(coils("next.plan")).containsExactly("B");
    }

    @Test
    void aBookedPlanThatIsEditedToTakeAnotherCoilIsNotTakenAsBooked() throws IOException {
        shop.run("render week.plan --stock-file coils.csv --stock-out coils.csv");
        int second = coils("week.plan").indexOf("B");
        shop.edit("week.plan", plan -> {
            ((ObjectNode) plan.at("/patterns/" + second)).put("stock", "C");
            ((ObjectNode) plan.at("/job/items/0")).put("minAmount", 0);
        });
        assertThat(shop.attempt("render week.plan --stock-file coils.csv --stock-out coils.csv")
                        .err())
                .contains("has been edited since");
    }

    @Test
    void weightsInTonnesWithADecimalCommaAreNotMisread() throws IOException {
        shop.write(
                "coils.csv",
                "Coil;Breite (mm);Gewicht (t);Preis/t\nA;1000;10,0;700\nB;1000;8,0;710\nC;1000;6,125;720,50\n");
        shop.run("solve order.csv --stock-file coils.csv --min-offcut 100 --stock-out coils.csv");
        assertThat(cells("coils.csv", "weight (kg)", "cost/t"))
                .containsExactlyInAnyOrder("6125|720.5", "2000|0", "1600|0");
    }

    @Test
    void anOffcutOnTheRackKeepsItsRunLength() throws IOException {
        shop.write("order.csv", "Order,Width (mm),Run length (m),Tolerance\nX,400,6000,±2%\n");
        shop.write("rolls.csv", "Roll ID,Width (mm),Run length (m),Price\nA,1000,3000,900\nB,1000,2000,700\n");
        shop.write("rack.csv", "");
        shop.run("solve order.csv --stock-file rolls.csv --min-offcut 100 --remnants rack.csv --stock-out rack.csv");
        assertThat(cells("rack.csv", "length (mm)", "run length (m)", "From")).containsExactly("200|3000|A");
        shop.write("order.csv", "Order,Width (mm),Run length (m),Tolerance\nY,200,3000,±2%\n");
        JsonNode plan = shop.run("solve order.csv --stock-file rolls.csv --remnants rack.csv --format json")
                .json();
        assertEquals(0, plan.get("cost").asInt());
    }

    @Test
    void theBoundIsVoidOnceALimitOrTheCapIsEdited() throws IOException {
        assertEquals(
                "optimal",
                shop.run("render week.plan --format json").json().get("status").asText());
        for (Map.Entry<String, String> edit : Map.of(
                        "minAmount", "/job/items/0",
                        "shortPrice", "/job/items/0",
                        "maxOpenStacks", "/job")
                .entrySet()) {
            shop.write("edited.plan", shop.text("week.plan"));
            shop.edit("edited.plan", plan -> ((ObjectNode) plan.at(edit.getValue())).put(edit.getKey(), 5));
            JsonNode plan = shop.run("render edited.plan --format json").json();
            assertEquals("feasible 0", joined(plan, "status", "lowerBound"), edit.getKey());
        }
    }

    @Test
    void stripsThatAreGivenToOtherOrdersCountAsAnEdit() throws IOException {
        shop.write("order.csv", ORDERS + "X,600,5400,±20%\nY,600,5400,±20%\n");
        shop.write("coils.csv", HEADINGS + "A,1000,10000,700,Bay 1\nB,1000,8000,710,Bay 2\n");
        shop.run("solve order.csv --stock-file coils.csv --output week.plan");
        assertThat(shop.run("render week.plan").out()).doesNotContain("edited");
        shop.edit(
                "week.plan",
                plan -> plan.get("patterns").findValues("orders").forEach(orders -> {
                    int other = 1 - orders.get(0).get("item").asInt();
                    ((ObjectNode) orders.get(0)).put("item", other).put("id", other == 0 ? "X" : "Y");
                }));
        assertThat(shop.run("render week.plan --format json").out()).contains("the patterns were edited");
    }

    @Test
    void aCappedPlanKeepsItsCapThroughAReplan() throws IOException {
        shop.write("order.csv", "Label,Length,Qty\na,500,4\nb,300,6\nc,200,7\nd,450,3\n");
        shop.write("rush.csv", "Label,Length,Qty\ne,100,5\nf,250,3\n");
        shop.run("solve order.csv --stock 1000 --max-open-stacks 2 --output week.plan");
        shop.run("replan week.plan rush.csv --done 1 --rush --output next.plan");
        JsonNode plan = shop.run("render next.plan --format json").json();
        assertThat(plan.get("openStacks").asInt()).isBetween(1, 2);
        assertEquals(2, shop.json("next.plan").at("/job/maxOpenStacks").asInt());
    }
}
