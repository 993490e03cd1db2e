package org.nanlcp.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;

import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.nanlcp.api.Bars;
import org.nanlcp.api.Plan;
import org.nanlcp.api.Settings;
import org.nanlcp.core.Nanlcp;

/** The plan file, and all that is printed from it. */
class RenderTest {
    private static final String SOLVE = "solve order.csv --stock 6000:60 --kerf 4 --min-offcut 500 --setup-cost 6";

    private Shop shop;

    @BeforeEach
    void openShop(@TempDir Path folder) throws IOException {
        shop = new Shop(folder);
        shop.write(
                "order.csv",
                "Part,Customer,Length (mm),Qty,Due\nrail,North,2900,4,2027-01-20\npost,South,1000,2,2027-01-08\nsill,North,3000,1,2027-01-12\n");
    }

    private String proof(String plan) throws IOException {
        JsonNode json = shop.run("render " + plan + " --format json").json();
        return json.get("status").asText() + " " + json.get("cost") + " " + json.get("lowerBound");
    }

    @Test
    void everyOutputIsAsTheSolveWroteIt() throws IOException {
        shop.write("order.csv", "Teil;Länge (in);Anzahl\nTür;35 1/8;3\n;12,5;2\n");
        String outputs =
                " -o X.json -o X.csv -o X.txt -o X.svg -o X.html -o X.plan --labels X-labels.html --stock-out X-rack.csv";
        shop.run("solve order.csv --stock 96:7 --min-offcut 5 --currency $" + outputs.replace("X", "a"));
        assertEquals("", shop.run("render a.plan" + outputs.replace("X", "b")).err());
        for (String file :
                List.of("X.json", "X.csv", "X.txt", "X.svg", "X.html", "X.plan", "X-labels.html", "X-rack.csv")) {
            assertEquals(shop.text(file.replace("X", "a")), shop.text(file.replace("X", "b")), file);
        }
        assertEquals(
                shop.run("read order.csv --stock 96:7 --min-offcut 5 --currency $ --format json")
                        .json(),
                shop.json("a.plan").get("job"));
    }

    @Test
    void anEditedPlanIsCostedAnewAndKeepsItsBoundOnlyForTheSameJob() throws IOException {
        shop.run(SOLVE + " -o a.plan -o b.plan -o c.plan");
        assertEquals("optimal 192 192", proof("a.plan"));
        shop.edit("a.plan", plan -> {
            ObjectNode mixed = (ObjectNode) plan.get("patterns")
                    .valueStream()
                    .filter(pattern -> pattern.get("cuts").size() == 2)
                    .findFirst()
                    .orElseThrow();
            ObjectNode apart =
                    plan.withArray("patterns").addObject().put("stock", "6000").put("repeat", 1);
            apart.putArray("cuts").add(mixed.withArray("cuts").remove(1));
        });
        assertEquals("feasible 258 192", proof("a.plan"));
        assertThat(shop.run("render a.plan").err()).contains("the patterns were edited");
        assertEquals(
                Bars.of(1, 4),
                Shop.barsOf(shop.run("render a.plan --format json").json()));
        shop.edit(
                "b.plan",
                plan -> plan.withArray("/job/stocks")
                        .addObject()
                        .put("length", 6001)
                        .put("cost", 1));
        assertEquals("feasible 192 0", proof("b.plan"));
        shop.edit("a.plan", plan -> plan.put("lowerBound", 258).put("cost", 258));
        assertEquals("feasible 258 0", proof("a.plan"));
        assertEquals("optimal 192 192", proof("c.plan --currency EUR --offcut-value 50%"));
        assertEquals("feasible 192 0", proof("c.plan --kerf 0"));
    }

    @Test
    void aPlanThatBreaksARuleIsNotWritten() throws IOException {
        shop.run(SOLVE + " -o a.plan");
        shop.edit("a.plan", plan -> ((ObjectNode) plan.at("/patterns/0/cuts/0")).put("count", 3));
        for (String command : List.of("render", "replan")) {
            Invocation run = shop.attempt(command + " a.plan -o a.html --stock-out rack.csv");
            assertEquals(1, run.status());
            assertThat(run.err()).contains("pattern 1 does not fit");
        }
        assertThat(shop.folder().toFile().list()).containsExactlyInAnyOrder("order.csv", "a.plan");
    }

    @Test
    void noPlanFileIsLostOrMisread() throws IOException {
        shop.run(SOLVE + " -o a.plan -o a.json");
        String first = shop.text("a.plan");
        assertEquals(
                3, shop.attempt("solve order.csv --stock 6000::1 -o a.plan").status());
        assertEquals(first, shop.text("a.plan"));
        shop.run(SOLVE + " -o a.plan");
        assertEquals(first, shop.text("a.plan.bak"));
        assertNotEquals(shop.json("a.plan.bak").get("id"), shop.json("a.plan").get("id"));
        shop.write("newer.plan", first.replace("\"planFile\":1", "\"planFile\":2"));
        shop.write("half.plan", first.substring(0, first.length() / 2));
        Map.of(
                        "render newer.plan",
                        "upgrade it",
                        "render half.plan",
                        "malformed JSON",
                        "render a.json",
                        "it is no plan file",
                        "render order.csv",
                        "it is no plan file",
                        "replan a.plan -o a.plan",
                        "it is an input",
                        "tradeoff order.csv --stock 6000 -o b.plan",
                        "needs one plan",
                        "render a.plan --labels l.html --label-bars 99",
                        "has no bar 99",
                        "render a.plan --cost-by Client",
                        "unknown column")
                .forEach((line, message) -> assertThat(shop.attempt(line))
                        .matches(run -> run.status() == 2 && run.err().contains(message), line));
    }

    @Test
    void aPlanFileWithAnyOneValueSpoiledOpensOrGetsAClearError() throws IOException {
        Path saved = Path.of("src/test/resources/format-1/week.plan");
        List<JsonNode> junk = new ObjectMapper()
                .readTree("[null, -1, 0, 7, 1e18, 0.5, \"\", \"x\", [], {}, [[3, 900]]]")
                .valueStream()
                .toList();
        SplittableRandom random = new SplittableRandom(1);
        Set<Integer> exits = new TreeSet<>();
        for (int trial = 0; trial < 2 * Integer.getInteger("jobs", 120); trial++) {
            shop.write("a.plan", Files.readString(saved));
            shop.write("rack.csv", "ID,Profile,Length (mm)\nR2,B-20,2500\n");
            shop.edit(
                    "a.plan",
                    plan -> spoil(
                            plan.at(List.of("/job", "/history", "/patterns", "").get(random.nextInt(4))),
                            junk,
                            random));
            Invocation run = shop.attempt((trial % 4 == 0 ? "replan a.plan --recut rail" : "render a.plan")
                    + " -o a.html --labels l.html --stock-out rack.csv --remnants rack.csv");
            assertThat(run.err()).as(shop.text("a.plan").replaceAll("\\s", "")).doesNotContain("internal failure");
            exits.add(run.status());
        }
        assertThat(exits).contains(0, 1, 2);
    }

    private static void spoil(JsonNode node, List<JsonNode> junk, SplittableRandom random) {
        int index = random.nextInt(node.size());
        String field =
                node.isObject() ? node.propertyStream().toList().get(index).getKey() : "";
        JsonNode child = node.isObject() ? node.get(field) : node.get(index);
        if (!child.isEmpty() && random.nextInt(6) > 0) {
            spoil(child, junk, random);
        } else if (node instanceof ObjectNode object) {
            object.set(field, junk.get(random.nextInt(junk.size())));
        } else {
            ((ArrayNode) node).set(index, junk.get(random.nextInt(junk.size())));
        }
    }

    @Test
    void theSharesAreByLengthAndAddUpExactly() throws IOException {
        JsonNode plan = new ObjectMapper()
                .enable(DeserializationFeature.USE_BIG_DECIMAL_FOR_FLOATS)
                .readTree(shop.run(SOLVE + " --offcut-value 70% --cost-by customer --format json")
                        .out());
        // The third bar keeps 988 of its 6000, and its setup and the rest go 2 : 3 to the posts and the sill.
        assertThat(plan.get("items").findValuesAsText("cost")).containsExactly("126", "23.6336", "35.4504");
        assertEquals("192 6.916", plan.get("cost") + " " + plan.get("offcutValue"));
        assertEquals(
                "[{'value':'North','cost':161.4504},{'value':'South','cost':23.6336}]",
                plan.get("costBy").toString().replace('"', '\''));
        assertThat(shop.run(SOLVE + " --offcut-value 70% --cost-by Part --currency EUR")
                        .out())
                .containsPattern("post +23.63\n +sill +35.45\n +Offcuts kept +6.92\n +Total +192.00")
                .contains("192.00 EUR");
    }

    @Test
    void theSharesOfAnyPlanAddUpExactly() {
        Nanlcp solver =
                Nanlcp.create(Settings.builder().threads(1).workLimit(300_000).build());
        for (long seed = 0; seed < 60; seed++) {
            Plan plan = solver.solve(RandomJobs.atAnyPrice(RandomJobs.tinyOrder(seed), seed).toBuilder()
                    .offcutValue(new BigDecimal("0.333"))
                    .build());
            BigDecimal sum = IntStream.range(0, plan.job().items().size())
                    .mapToObj(plan::cost)
                    .reduce(plan.offcutValue(), BigDecimal::add);
            assertThat(sum).isEqualByComparingTo(plan.cost().subtract(plan.shortCost()));
        }
    }

    @Test
    void patternsRunByDueDateAndTheEarlierOrderGetsItsPiecesFirst() throws IOException {
        shop.write(
                "order.csv",
                "Part,Length,Qty,Delivery date\nlate,2900,2,20.1.2027\nnone,5000,1,\nmid,4000,1,12.1.2027\nearly,2900,2,8.1.2027\n");
        JsonNode plan = shop.run("solve order.csv --stock 6000 --sequence due --format json -o a.plan")
                .json();
        assertThat(plan.get("patterns").findValuesAsText("id")).containsExactly("early", "late", "mid", "none");
        assertThat(plan.get("items").findValuesAsText("completeAt")).containsExactly("2", "4", "3", "1");
        assertEquals(
                "2027-01-20 20.1.2027",
                plan.at("/items/0/due").asText() + " "
                        + plan.at("/items/0/details/Delivery date").asText());
        shop.write("more.csv", "Part,Length,Qty,Due\nsoon,5500,1,2027-01-10\n");
        assertThat(shop.run("replan a.plan more.csv --done 1 --format json")
                        .json()
                        .get("patterns")
                        .findValuesAsText("id"))
                .containsExactly("soon", "mid", "late", "none");
    }

    @Test
    void theSheetNamesNothingThatIsMadeUpAndFetchesWhatIsOnHand() throws IOException {
        shop.write("rack.csv", "Length (mm),Shelf\n1010,A2\n1020,A2\n");
        shop.write("order.csv", "Length (mm),Qty\n5900,6\n1000,2\n");
        String text = shop.run(
                        "solve order.csv --stock 6000:40:3 --stock 6000:48.5 --remnants rack.csv -o a.html -o a.csv -o a.svg -o a.json")
                .out();
        assertThat(text)
                .containsPattern(
                        "Buying list\n.*\n +6000 +3 +48.50 +145.50\n\nFrom stock on hand\n.*\n +6000 +3 +3 +120.00\n")
                .containsPattern("From the rack\n.*Shelf\n +1020 +1 +A2\n +1010 +1 +A2");
        assertThat(List.of(text, shop.text("a.html"), shop.text("a.csv"), shop.text("a.svg")))
                .noneMatch(output -> output.contains("0#2") || output.contains("A2#2"));
        assertThat(shop.text("a.json")).contains("6000#2", "A2#2");
    }

    @Test
    void moneyStandsApartFromTheNotionalCostOfMissingPieces() throws IOException {
        shop.write("order.csv", "Length,Qty\n3000,3\n");
        assertThat(shop.run("solve order.csv --stock 6000:40 --underrun 1 --setup-cost 5 --currency £")
                        .out())
                .containsPattern("Cost +£45.00 +\\(with the missing pieces £85.00, proven optimal")
                .contains("a notional cost of £40.00");
    }

    @Test
    void aShortageNamesEveryMaterialThatIsShort() throws IOException {
        shop.write("order.csv", "Material,Length (mm),Qty\nOak,4000,5\nAsh,4000,2\nElm,4000,3\n");
        shop.write("bars.csv", "Material,Length (mm),Qty\nOak,6000,1\nAsh,6000,2\nElm,6000,2\n");
        for (String tie : List.of("", " --max-patterns 9")) {
            assertThat(shop.attempt("solve order.csv --stock-file bars.csv" + tie)
                            .err())
                    .contains(
                            "of Oak is short by at least 4 x 6000 mm (on hand: 1 x 6000 mm)",
                            "of Elm is short by at least 1 x 6000 mm")
                    .doesNotContain("Ash", "#");
        }
    }

    @Test
    void aPointOfACurveIsNotCalledOptimalAndAGapNamesItsMaterial() throws IOException {
        shop.write("order.csv", "Material,Length,Qty\nOak,2400,8\nOak,1150,8\n");
        shop.run("tradeoff order.csv --stock 6000 -o curve.html");
        assertThat(shop.text("curve.html"))
                .contains("least material with 1 pattern", "least material with 2 patterns")
                .doesNotContain("proven optimal");
        shop.write(
                "order.csv",
                new SplittableRandom(3)
                        .ints(30, 300, 2500)
                        .distinct()
                        .mapToObj(length -> "Oak," + length + ",7\n")
                        .collect(Collectors.joining("", "Material,Length,Qty\nAsh,6000,1\n", "")));
        assertThat(shop.run("solve order.csv --stock 6000:50 --setup-cost 30 --work-limit 200000")
                        .out())
                .containsPattern("the gap is in Oak \\([\\d.]+\\)\\)")
                .contains("the search for a cheaper plan or a proof ended at the work limit");
    }
}
