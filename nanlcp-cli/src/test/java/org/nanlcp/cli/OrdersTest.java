package org.nanlcp.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertEquals;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Orders as mills and shops place them, through the command. */
class OrdersTest {
    private static final String SHORT_OF_STOCK =
            "Part,Customer,Length,Qty\nPost,Acme,2400,4\nRail,Acme,1100,3\nBeam,Bolt,7000,1\n";
    private static final String COIL = "Width (mm),Qty (kg)\n300,6000\n310,2000\n";

    @TempDir
    Path folder;

    private static JsonNode solve(String order, String flags) throws IOException {
        Invocation run = Invocation.line(order, "solve - --format json " + flags);
        assertEquals(0, run.status(), run.err());
        return run.json();
    }

    private static List<String> column(JsonNode plan, String list, String field) {
        return plan.get(list).findValuesAsText(field);
    }

    @Test
    void anOrderByWeightIsAnsweredInItsUnit() throws IOException {
        JsonNode plan = solve(COIL, "--stock 1250 --stock-weight 8t");
        assertEquals(List.of("4", "2"), column(plan, "items", "produced"));
        assertEquals(List.of("7680", "3968"), column(plan, "items", "deliveredWeight"));
        assertEquals(
                List.of("28.0", "98.4"),
                column(plan, "items", "differencePercent").stream()
                        .map(text -> String.valueOf(Double.parseDouble(text)))
                        .toList());
        assertThat(Invocation.line(COIL, "solve - --stock 1250 --stock-weight 8000")
                        .out())
                .contains("Ordered kg", "Delivered kg", "+28%", "11648 kg");
        Invocation refused = Invocation.line(COIL, "solve - --stock 1250");
        assertEquals(2, refused.status());
        assertThat(refused.err()).contains("--stock-weight");
    }

    @Test
    void aJobFileRepeatsTheRun() throws IOException {
        String flags =
                "--stock 1000 --stock 1219 --stock-weight 8000 --underrun 10% --overrun 2 --run-multiple 2 --max-scrap 90 --min-offcut 200 --prefer offcuts --partial";
        String job = Invocation.line(COIL, "read - --format json " + flags).out();
        assertEquals(job, Invocation.line(job, "read - --format json").out());
        assertEquals(solve(COIL, flags).get("patterns"), solve(job, "--seed 1").get("patterns"));
        String list =
                "Label,Width,Qty,Unit,Min pcs,Tolerance,Optional,Short cost,Customer\nA,300,6.125,t,2,±5%,,1.125,Acme\nB,100,4,pcs,,,yes,,\n";
        String reading = " --stock 1250 --stock-weight 8t --format ";
        String plain = Invocation.line(list, "read - --decimal point" + reading + "csv")
                .out();
        assertEquals(
                Invocation.line(list, "read - --decimal point" + reading + "json")
                        .json(),
                Invocation.line(plain, "read -" + reading + "json").json());
    }

    @Test
    void fallingShortSavesASetupAndIsPaidFor() throws IOException {
        String order = "500,21\n";
        assertEquals(
                170, solve(order, "--stock 1000:10 --setup-cost 30").get("cost").asInt());
        String flags = "--stock 1000:10 --setup-cost 30 --underrun 5%";
        JsonNode plan = solve(order, flags);
        assertEquals(
                List.of("140", "10", "1", "0", "optimal"),
                Stream.of("cost", "shortCost", "missing", "surplus", "status")
                        .map(name -> plan.get(name).asText())
                        .toList());
        Path saved = Files.writeString(folder.resolve("plan.json"), plan.toString());
        assertThat(Invocation.line(order, "verify - " + saved + " " + flags).out())
                .contains("valid; cost 140");
        assertThat(Invocation.line(order, "verify - " + saved + " --stock 1000").out())
                .contains("is cut 20 times, but 21 are ordered");
        assertEquals(
                0,
                solve(order, flags + " --start " + saved)
                        .get("start")
                        .get("saving")
                        .asInt());
        assertThat(Invocation.line(order, "tradeoff - --stock 1000:10 --underrun 5%")
                        .out())
                .contains("Stock and missing pieces", "110");
    }

    @Test
    void piecesOfOneLengthGoToMinimumsAndThenToTheDearestShortage() throws IOException {
        JsonNode plan = solve("""
            {"stocks": [{"length": 1000, "cost": 1, "quantity": 1}], "items": [{"length": 100, "quantity": 5, "optional": true},
             {"length": 100, "quantity": 6, "min": 3, "shortCost": 2}, {"length": 100, "quantity": 6, "min": 1, "shortCost": 5}]}""", "--seed 1");
        assertEquals(List.of("0", "4", "6"), column(plan, "items", "produced"));
        assertEquals(5, plan.get("cost").asInt());
    }

    @Test
    void aFillerUsesUpTrimAndNeverCostsAnything() throws IOException {
        String order = "Length,Qty,Optional\n700,4,\n140,20,yes\n290,3,yes\n";
        for (String method : List.of("best", "shp")) {
            JsonNode plan = solve(order, "--stock 1000 --setup-cost 1 --method " + method);
            assertEquals(List.of("4", "8", "0"), column(plan, "items", "produced"));
            assertEquals(5, plan.get("cost").asInt());
        }
        JsonNode nothing = solve("Length,Qty,Optional\n700,4,yes\n", "--stock 1000");
        assertEquals(
                List.of("optimal", "0"),
                List.of(nothing.get("status").asText(), nothing.get("cost").asText()));
        assertThat(nothing.get("warnings").toString()).contains("nothing is cut");
    }

    @Test
    void theCheckerNamesEachNewRule() throws IOException {
        Path plan = Files.writeString(
                folder.resolve("plan.json"),
                "[{\"stock\": \"1000\", \"repeat\": 3, \"cuts\": [{\"length\": 800, \"count\": 1}]}]");
        assertThat(Invocation.line(
                                "800,3\n",
                                "verify - " + plan
                                        + " --stock 1000 --kerf 5 --run-multiple 2 --max-scrap 194 --min-offcut 196")
                        .out())
                .contains(
                        "runMultiple: pattern 1 runs 3 times",
                        "maxScrap: pattern 1 leaves 195, but at most 194 or at least 196");
        assertThat(Invocation.line(
                                "800,3\n",
                                "verify - " + plan
                                        + " --stock 1000 --kerf 5 --run-multiple 3 --max-scrap 9 --min-offcut 195")
                        .out())
                .contains(": valid");
        String trimmed =
                "{\"stocks\": [{\"length\": 1000, \"trimEnd\": 201}, {\"length\": 900}], \"items\": [{\"length\": 800, \"quantity\": 3}]}";
        assertThat(Invocation.line(trimmed, "verify - " + plan).out()).contains("it needs 1001");
    }

    @Test
    void whatCannotBeHonouredIsSaidBeforeTheWork() {
        for (String flag : List.of("--underrun 1", "--partial", "--max-scrap 10")) {
            Invocation run = Invocation.line("330,9\n", "solve - --stock 1000 --method paper " + flag);
            assertEquals(2, run.status());
            assertThat(run.err()).contains("paper cannot honour " + flag.split(" ")[0]);
        }
        assertThat(Invocation.line("300,9\n", "solve - --stock 1000 --run-multiple 2")
                        .err())
                .contains("must be cut 9 times", "multiples of 2 (--run-multiple)");
        assertThat(Invocation.line(
                                "{\"items\": [{\"length\": 3, \"quantity\": 1, \"weight\": 2}]}", "solve - --stock 9")
                        .err())
                .contains("both quantity and weight");
    }

    @Test
    void offcutsAreGatheredOnRequest() throws IOException {
        String order = "2500,2\n1000,2\n";
        assertEquals(
                "[{\"length\":2500,\"count\":2}]",
                solve(order, "--stock 6000 --min-offcut 500").get("leftovers").toString());
        assertEquals(
                "[{\"length\":5000,\"count\":1}]",
                solve(order, "--stock 6000 --min-offcut 500 --prefer offcuts")
                        .get("leftovers")
                        .toString());
        assertEquals(
                "[{\"length\":5000,\"count\":1}]",
                solve(order, "--stock 6000 --min-offcut 500 --prefer offcuts --mip none")
                        .get("leftovers")
                        .toString());
    }

    @Test
    void aStartPlanKeepsItsOffcutsEvenWithNoWorkToFindThem() throws IOException {
        String order = "2500,2\n1000,2\n";
        String flags = "--stock 6000 --min-offcut 500 --prefer offcuts";
        Path start = Files.writeString(
                folder.resolve("start.json"), solve(order, flags).toString());
        assertEquals(
                List.of("5000"),
                column(solve(order, flags + " --work-limit 1 --start " + start), "leftovers", "length"));
    }

    @Test
    void aPartialPlanSaysWhatItMissesInEveryOutput() throws IOException {
        String outputs = Stream.of("html", "svg", "csv", "txt")
                .map(kind -> " -o " + folder.resolve("plan." + kind))
                .collect(Collectors.joining());
        JsonNode plan =
                solve(SHORT_OF_STOCK, "--stock 6000::2 --partial --labels " + folder.resolve("labels.html") + outputs);
        assertEquals(List.of("0", "1", "1"), column(plan, "items", "missing"));
        assertEquals(
                List.of("optimal", "2", "true"),
                Stream.of("status", "cost", "partial")
                        .map(name -> plan.get(name).asText())
                        .toList());
        for (String file : List.of("plan.html", "plan.svg", "plan.txt", "labels.html")) {
            assertThat(Files.readString(folder.resolve(file)))
                    .contains("PARTIAL PLAN", "2 pieces are not cut: 1 x 1100 (Rail), 1 x 7000 (Beam)");
        }
        assertThat(Files.readString(folder.resolve("plan.csv")))
                .contains("offcut,Customer\n", "Post,100,0,Acme", "not cut,,,,,7000,,,1 missing of Beam,,,Bolt");
        assertThat(Invocation.line(SHORT_OF_STOCK, "tradeoff - --stock 6000::2 --partial")
                        .out())
                .contains("PARTIAL PLAN. 2 pieces");
    }

    @Test
    void aRefusalMentionsPartialPlans() {
        Invocation tooLong = Invocation.line(SHORT_OF_STOCK, "solve - --stock 6000::2");
        Invocation tooFew = Invocation.line("2400,5\n", "solve - --stock 6000::2");
        Invocation ofJob =
                Invocation.line("{\"items\": [{\"length\": 7000, \"quantity\": 1}]}", "solve - --stock 6000");
        assertEquals(List.of(2, 3, 2), List.of(tooLong.status(), tooFew.status(), ofJob.status()));
        assertThat(List.of(tooLong.err(), tooFew.err(), ofJob.err())).allMatch(err -> err.contains("--partial"));
        assertEquals(
                3,
                Invocation.line("7000,2\n", "solve - --stock 6000 --partial --typed length-first")
                        .status());
    }

    @Test
    void theBuyingListComesBeforeThePatterns() throws IOException {
        String order = "Material,Length,Qty\nOak,2900,4\nAsh,3500,1\n";
        assertEquals(
                "[{\"stock\":\"6000\",\"material\":\"Oak\",\"length\":6000,\"count\":2,\"cost\":97},{\"stock\":\"4000\",\"material\":\"Ash\",\"length\":4000,\"count\":1,\"cost\":30}]",
                solve(order, "--stock 6000:48.5 --stock 4000:30").get("buy").toString());
        assertThat(Invocation.line(order, "solve - --stock 6000").out())
                .containsSubsequence("Buying list", "Oak", "Ash", "Pattern 1");
    }
}
