package org.nanlcp.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertEquals;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The outputs of coil jobs and of capped stacks. The plan is given, so each figure can be worked out from the job. */
class CoilOutputsTest {
    private static final String JOB = """
            {"name": "yard", "unit": "mm", "weightUnit": "kg", "trim": 5, "setupCost": 100, "minOffcut": 100,
             "underrun": "10%", "overrun": "10%",
             "stocks": [
              {"id": "K1", "length": 1000, "weight": 10000, "quantity": 1, "cost": 7000, "details": {"Location": "Bay 1"}},
              {"id": "K2", "length": 1000, "weight": 8000, "quantity": 1, "cost": 5600, "details": {"Location": "Bay 2"}},
              {"id": "K3", "length": 800, "weight": 4000, "quantity": 1, "cost": 2800,
               "details": {"Weight (kg)": "4000", "Location": "Bay 3"}}],
             "items": [
              {"id": "A", "length": 300, "weight": 6200, "maxPieceWeight": 1600},
              {"id": "B", "length": 300, "weight": 4500},
              {"id": "C", "length": 190, "weight": 8500}]}""";

    private static final String PLAN = """
            {"patterns": [
              {"stock": "K1", "repeat": 1, "cuts": [
                {"length": 300, "count": 2, "orders": [{"item": 0, "pieces": 2}]}, {"length": 190, "count": 2}]},
              {"stock": "K2", "repeat": 1, "cuts": [
                {"length": 300, "count": 2, "orders": [{"item": 1, "pieces": 2}]}, {"length": 190, "count": 2}]},
              {"stock": "K3", "repeat": 1, "cuts": [{"length": 190, "count": 2}]}]}""";

    @TempDir
    Path folder;

    private Shop shop;

    @BeforeEach
    void writeJobAndPlan() throws IOException {
        shop = new Shop(folder);
        shop.write("job.json", JOB);
        shop.write("plan.json", PLAN);
    }

    private Invocation render(String flags) {
        return shop.run("render job.json plan.json " + flags);
    }

    /** With single spaces, so that a table's row can be quoted. */
    private static String squeezed(String text) {
        return text.replaceAll("<[^>]*>", " ").replaceAll(" +", " ");
    }

    private List<String> labels() throws IOException {
        return shop.text("labels.html")
                .lines()
                .filter(line -> line.startsWith("<div class=\"label"))
                .map(line -> squeezed(line).strip())
                .toList();
    }

    private List<String> codes() throws IOException {
        return Pattern.compile("class=\"code\" title=\"([^\"]*)")
                .matcher(shop.text("labels.html"))
                .results()
                .map(match -> match.group(1))
                .toList();
    }

    @Test
    void theHeadlineCountsSetupsAndKilograms() {
        assertThat(squeezed(render("").out()))
                .contains(
                        "Cost 15600.00 (with the shortfall 15880.00",
                        "Coils 3 (22000 kg, costing 15400.00)",
                        "Setups 2 (costing 200.00",
                        "Scrap 410 kg (1.86% of the coils)",
                        "To stock 2050 kg (in 1 offcut)",
                        "Delivered 19540 kg (+1.8% on the 19200 kg ordered)",
                        "Over 540 kg (2 orders, up to +6.7% on B)",
                        "Under 200 kg (1 order: -3.2% on A; a notional cost of 280.00)",
                        "Orders 3 of 3 in tolerance")
                .doesNotContain("Surplus", "Missing", "Pattern", "Buy", "Stacks");
    }

    @Test
    void coilsStandUnderTheirSetupWithTheirStrips() {
        assertThat(squeezed(render("").out()))
                .containsSubsequence(
                        "Coil Setup ID Width Coil kg Location Cost\n",
                        "1 1 K1 1000 10000 Bay 1 7000.00",
                        "2 1 K2 1000 8000 Bay 2 5600.00",
                        "3 2 K3 800 4000 Bay 3 2800.00",
                        "Setup 1: slit 2 coils of 1000 mm",
                        "Coil 1: K1 (10000 kg; Bay 1; cross-cut into 2 parts of 5000 kg; scrap 20 mm, 200 kg)",
                        "2 x 300 A 3000 1500",
                        "Coil 2: K2 (8000 kg; Bay 2; scrap 20 mm, 160 kg)",
                        "2 x 300 B 2400\n",
                        "Setup 2: slit 1 coil of 800 mm",
                        "Coil 3: K3 (4000 kg; Bay 3; back to stock 410 mm, 2050 kg; scrap 10 mm, 50 kg)",
                        "Back to stock",
                        "410 2050 1 3 K3",
                        "Width Ordered kg Min kg Max kg Delivered kg Difference Strips",
                        "300 6200 5580 6820 6000 -3.2% 2 A");
    }

    @Test
    void theSheetAndThePictureDrawEachSetupOnce() throws IOException {
        render("-o sheet.html -o plan.svg -o plan.xlsx");
        String sheet = shop.text("sheet.html");
        assertEquals(2, sheet.split("class=\"pattern setup\"", -1).length - 1);
        assertThat(sheet).contains("data-patterns=\"2\"", "data-bars=\"1\"", "data-bars=\"2\"", "data-bars=\"3\"");
        assertThat(squeezed(sheet)).contains("K1 · 10000 kg · Bay 1 · cross-cut into 2 parts of 5000 kg");
        assertThat(shop.text("plan.svg"))
                .contains("Setup 1: slit 2 coils", "Coil 2: K2 · 8000 kg · Bay 2", "2 × 300 B, 2400 kg each")
                .doesNotContain("Buy");
    }

    @Test
    void theCuttingListWeighsEachStrip() throws IOException {
        render("-o list.csv");
        List<Map<String, String>> rows = shop.rows("list.csv");
        assertThat(rows).extracting(row -> row.get("setup")).containsExactly("1", "1", "1", "1", "2");
        assertThat(rows.get(0))
                .containsAllEntriesOf(Map.of(
                        "stock", "K1", "parts", "2", "strip kg", "3000", "part kg", "1500", "coil Location", "Bay 1"));
        assertThat(rows.get(4)).containsAllEntriesOf(Map.of("coil kg", "4000", "scrap kg", "50", "offcut kg", "2050"));
    }

    @Test
    void eachPartHasALabelWithItsWeightAndParentAndItsStripsCode() throws IOException {
        render("--labels labels.html");
        List<String> labels = labels();
        assertThat(labels).hasSize(15).noneMatch(label -> label.contains("extra"));
        assertEquals("A 300 mm 1500 kg 1/2 From K1 Coil 1 · strip 1 · yard", labels.get(0));
        assertEquals("C 190 mm 950 kg 2/2 From K1 Coil 1 · strip 4 · yard", labels.get(7));
        assertEquals("B 300 mm 2400 kg From K2 Coil 2 · strip 1 · yard", labels.get(8));
        assertThat(labels.get(14))
                .startsWith("Offcut")
                .endsWith("410 mm 2050 kg From K3 Location: Bay 3 Coil 3 · yard");
        assertThat(List.of(codes().get(0), codes().get(4))).containsOnly("yard|1|1|A|300");
        assertEquals("yard|3|offcut||410", codes().get(14));
    }

    @Test
    void theJsonHasAmountsAndFitsItsSchema() throws IOException {
        shop.edit("job.json", job -> job.put("maxOpenStacks", 2));
        Invocation run = render("--format json");
        JsonNode plan = run.json();
        assertEquals(List.of(), FormatsTest.errors("plan", run.out()));
        assertEquals(
                "{\"weight\":{\"ordered\":19200,\"delivered\":19540,\"over\":540,\"under\":200},"
                        + "\"coilWeight\":22000,\"scrapWeight\":410,\"offcutWeight\":2050}",
                plan.get("totals").toString());
        assertEquals(List.of("6000", "3800", "4800", "3040", "1900"), plan.findValuesAsText("amount"));
        assertEquals(List.of("5580", "4050", "7650"), plan.findValuesAsText("minAmount"));
        assertEquals(List.of("6820", "4950", "9350"), plan.findValuesAsText("maxAmount"));
        assertEquals("3 0", plan.get("withinTolerance") + " " + plan.get("outsideTolerance"));
        assertEquals(
                "[{\"length\":410,\"count\":1,\"weight\":2050,\"parent\":\"K3\",\"bars\":[[3,3]]}]",
                plan.get("leftovers").toString());
        assertEquals(
                "[{\"length\":300,\"opens\":0,\"closes\":0},{\"length\":190,\"opens\":0,\"closes\":1}]",
                plan.get("stacks").toString());
    }

    @Test
    void aPartialPlanSaysHowFarAnOrderIsBelowItsMinimum() throws IOException {
        shop.edit("job.json", job -> job.put("partial", true));
        assertThat(render("").err()).doesNotContain("partial");
        assertThat(shop.run("verify job.json plan.json").err()).isEmpty();
        shop.edit("plan.json", plan -> ((ArrayNode) plan.get("patterns")).remove(2));
        Invocation run = render("-o list.csv -o out.json");
        assertThat(run.err()).contains("the plan is partial: 1 order falls short");
        assertThat(squeezed(render("").out()))
                .contains(
                        "1 order falls short: 190 mm (C) is 810 kg below its minimum",
                        "Orders 2 of 3 in tolerance",
                        "190 810 7650 8500 C");
        assertThat(shop.text("list.csv")).contains("810 kg missing of C");
        assertEquals(List.of("810"), shop.json("out.json").findValuesAsText("belowMinimum"));
        assertThat(shop.run("verify job.json plan.json").err()).contains("1 order falls short");
    }

    @Test
    void verifyGivesEachStripToTheOrderThatThePlanNames() throws IOException {
        assertEquals(
                "yard: valid; cost 15880, coils 3, setups 2\n",
                shop.run("verify job.json plan.json").out());
        shop.edit("plan.json", plan -> {
            ((ObjectNode) plan.at("/patterns/0/cuts/0/orders/0")).put("item", 1);
            ((ObjectNode) plan.at("/patterns/1/cuts/0/orders/0")).put("item", 0);
        });
        Invocation run = shop.attempt("verify job.json plan.json");
        assertEquals(1, run.status());
        assertThat(run.out()).contains("NOT valid", "4800", "6000");
    }

    @Test
    void whatIsLeftOfAnOrderIsShownInWholeKilograms() throws IOException {
        shop.edit("job.json", job -> ((ObjectNode) job.at("/items/0")).put("weight", 6007.904));
        assertThat(squeezed(render("").out())).contains("Under 8 kg", "on the 19008 kg ordered", "300 6008 5407 6609");
    }

    @Test
    void ordersByRunLengthAreAnsweredInMetres() throws IOException {
        shop.write("job.json", """
                {"runLengthUnit": "m", "overrun": "10%", "underrun": "10%",
                 "stocks": [{"id": "R1", "length": 1000, "runLength": 3000, "quantity": 1},
                            {"id": "R2", "length": 500, "runLength": 1000, "quantity": 1}],
                 "items": [{"length": 450, "runLength": 6800}, {"length": 50, "runLength": 9000, "optional": true}]}""");
        shop.write("plan.json", """
                [{"stock": "R1", "repeat": 1, "cuts": [{"length": 450, "count": 2}]},
                 {"stock": "R2", "repeat": 1, "cuts": [{"length": 450, "count": 1}, {"length": 50, "count": 1}]}]""");
        assertThat(squeezed(render("").out()))
                .contains(
                        "Scrap 8.57%",
                        "Over 200 m", "Under 0 m (no order)", "1 of 1 in tolerance", "2 x 450 Item 1 3000");
    }

    @Test
    void curvesAndBenchCountSetups() throws IOException {
        String limits = " --threads 1 --work-limit 2000000 --time-limit 300";
        String curve =
                squeezed(shop.run("tradeoff job.json -o curve.html" + limits).out());
        assertThat(curve).contains("Material against setups", "Setups Coils").doesNotContain("Patterns");
        assertThat(shop.text("curve.html")).contains("The plan with 2 setups").doesNotContain("with 3 patterns");
        assertThat(squeezed(shop.run("bench job.json" + limits).out())).contains("| Coils | Setups |");
        List<String> rows = shop.run("bench job.json --format csv --setup-cost 1000" + limits)
                .out()
                .lines()
                .toList();
        assertThat(rows.get(0)).endsWith("stockUsed,patternCount,setups");
        assertThat(rows.get(1)).endsWith(",3,3,2");
    }

    @Test
    void onEqualStockTheHeadlineShowsWhatIsOverAndPartsGetLabels() throws IOException {
        shop.write("job.json", """
                {"weightUnit": "kg", "stocks": [{"length": 1000, "weight": 8000}],
                 "items": [{"id": "A", "length": 300, "weight": 2500, "underrun": "5%", "maxPieceWeight": 1000},
                           {"id": "B", "length": 225, "weight": 1000, "overrun": "10%"},
                           {"id": "C", "length": 100, "weight": 700}]}""");
        shop.write("plan.json", """
                [{"stock": "1000", "repeat": 1,
                  "cuts": [{"length": 300, "count": 1}, {"length": 225, "count": 1}, {"length": 100, "count": 1}]}]""");
        assertThat(squeezed(render("-o out.txt --labels labels.html").out()))
                .contains(
                        "Over 900 kg (2 orders, up to +80% on B)",
                        "Under 100 kg (1 order: -4% on A)",
                        "Orders 1 of 2 in tolerance (1 more with no tolerance may be up to one piece over)",
                        "cross-cut into 3 parts of 2667 kg",
                        "1 x 300 A 2400 800")
                .doesNotContain("pieces not ordered");
        assertThat(labels()).hasSize(9).element(4).asString().startsWith("B 225 600 kg 2/3 Bar 1 · piece 2");
    }

    @Test
    void stacksAreShownUnderACapAndWhenTheySetTheOrder() throws IOException {
        shop.write("job.json", """
                {"stocks": [{"length": 1000}], "items": [{"id": "A", "length": 500, "quantity": 2},
                 {"id": "B", "length": 400, "quantity": 1}, {"length": 300, "quantity": 3}]}""");
        shop.write("plan.json", """
                [{"stock": "1000", "repeat": 1, "cuts": [{"length": 500, "count": 1}, {"length": 400, "count": 1}]},
                 {"stock": "1000", "repeat": 1, "cuts": [{"length": 300, "count": 2}]},
                 {"stock": "1000", "repeat": 1, "cuts": [{"length": 500, "count": 1}, {"length": 300, "count": 1}]}]""");
        assertThat(render("").out()).doesNotContain("Stacks");
        assertThat(shop.run("solve job.json --sequence stacks").out()).contains("Stacks: start", "Closes after");
        shop.edit("job.json", job -> job.put("maxOpenStacks", 3));
        assertThat(squeezed(render("-o sheet.html -o plan.svg").out()))
                .containsSubsequence(
                        "open stacks 2 of at most 3",
                        "Stacks: start 500, 400; 2 of 3 open; then close 400\n",
                        "Stacks: start 300; 2 of 3 open\n",
                        "Stacks: 2 of 3 open; then close 500, 300\n",
                        "Length Opens at pattern Closes after Place Order",
                        "500 1 3 1 A\n 400 1 1 2 B\n 300 2 3 2\n");
        for (String file : List.of("sheet.html", "plan.svg")) {
            assertThat(shop.text(file))
                    .contains("Stacks: start 300; 2 of 3 open", ">Place 2<")
                    .doesNotContain("Place 3");
        }
    }
}
