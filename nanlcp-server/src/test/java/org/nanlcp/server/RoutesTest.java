package org.nanlcp.server;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;
import static org.junit.jupiter.api.Assertions.assertEquals;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.net.InetSocketAddress;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.nanlcp.io.ReadOptions;

class RoutesTest {
    private static Client client;

    @BeforeAll
    static void start() throws IOException {
        client = new Client(Limits.USUAL, null);
    }

    @AfterAll
    static void stop() {
        client.close();
    }

    private static JsonNode verdict(String job, Object plan) throws Exception {
        return client.post("/v1/verify", "{\"job\": " + job + ", \"plan\": " + plan + "}")
                .json();
    }

    @Test
    void everyDescribedOperationAnswersAsDescribed() throws Exception {
        String job = client.finished("?minOffcut=500", Client.SMALL);
        for (String path :
                List.of("/", "/health", "/openapi.json", "/v1/server", job, job + "/labels.html", job + "/job.json")) {
            assertEquals(200, client.get(path).status(), path);
        }
        for (String file : "plan.json plan.html plan.xlsx plan.csv plan.svg plan.txt rack.csv rack.xlsx".split(" ")) {
            Client.Reply reply = client.get(job + "/" + file);
            assertThat(reply.header("Content-Disposition")).as(reply.text()).contains("filename=\"shed-" + file + "\"");
        }
        client.post(job + "/stop", "");
        client.post("/v1/read", Client.SMALL);
        client.post("/v1/tradeoff", Client.SMALL);
        JsonNode plan = client.post("/v1/solve", Client.SMALL).json();
        assertEquals("optimal 6", plan.get("status").asText() + " " + plan.get("cost"));
        assertEquals(plan.get("cost"), verdict(Client.SMALL, plan).get("cost"));
        assertThat(client.description.untried).containsExactlyInAnyOrderElementsOf(Description.ofStore());
        assertThatThrownBy(() -> client.description.conforms("Progress", plan)).isInstanceOf(AssertionError.class);
    }

    private static String withSettings(String settings) {
        return Client.SMALL.replaceFirst("\\{", "{\"settings\": " + settings + ", ");
    }

    @Test
    void aJobCarriesItsSettingsAndAParameterBeatsThem() throws Exception {
        String job = withSettings(
                "{\"seed\": 7, \"method\": \"shp\", \"timeLimit\": 2.5, \"gap\": null, \"tradeoff\": false}");
        JsonNode plan = client.post("/v1/solve?seed=9", job).json();
        assertEquals("shp 9", plan.get("method").asText() + " " + plan.get("seed"));
        assertEquals(7, client.post("/v1/solve", job).json().get("seed").asInt());
        assertEquals(200, client.post("/v1/read?strict", job).status());
        assertEquals(plan.get("cost"), verdict(job, plan).get("cost"));
        assertThat(client.get(client.finished("", withSettings("{\"tradeoff\": true}")))
                        .json()
                        .at("/plan/points"))
                .isNotEmpty();
    }

    @Test
    void badSettingsAreRefusedAsBadParametersAre() throws Exception {
        Map.of(
                        "{\"timeLimt\": 1}",
                        "timeLimit",
                        "{\"timeLimit\": 1e4}",
                        "timeLimit",
                        "{\"timeLimit\": 9999}",
                        "limit of 300",
                        "{\"seed\": [1]}",
                        "seed",
                        "{\"tradeoff\": true}",
                        "tradeoff",
                        "{\"pluginPath\": \"x\"}",
                        "pluginPath",
                        "5",
                        "an object")
                .forEach((settings, cause) -> {
                    Client.Reply reply = assertDoesNotThrow(() -> client.post("/v1/solve", withSettings(settings)));
                    assertEquals(400, reply.status(), settings);
                    assertThat(reply.text()).contains(cause);
                });
    }

    @Test
    void aSecondStartKnowsItsOwnServerByItsStore(@TempDir Path data) throws Exception {
        InetSocketAddress address;
        try (Client first = new Client(Limits.USUAL, null, new ReadOptions(), data)) {
            address = new InetSocketAddress("127.0.0.1", URI.create(first.url()).getPort());
            assertEquals(
                    List.of(true, false),
                    List.of(Server.isRunningAt(address, data), Server.isRunningAt(address, data.resolve("other"))));
        }
        assertEquals(false, Server.isRunningAt(address, data));
    }

    @Test
    void aDoubtHasChoicesThatSettleIt() throws Exception {
        String order = "Length,Width,Qty\n2400,90,4\n1980,45,6\n";
        Client.Reply doubt = client.post("/v1/read?name=shed.csv", order);
        assertEquals(400, doubt.status());
        JsonNode choice = doubt.json().at("/errors/0/choices/1");
        JsonNode read = client.post(
                        "/v1/read?" + choice.get("parameter").asText() + "="
                                + choice.get("value").asText(),
                        order)
                .json();
        assertEquals(List.of("90", "45"), read.at("/job/items").findValuesAsText("length"));
        assertEquals("[\"length\"]", read.at("/columns/1/roles").toString());
    }

    @Test
    void eachBadRowIsACauseOfItsOwn() throws Exception {
        JsonNode problem = client.post("/v1/solve?stock=6000", "Length,Qty\n2400,4\n1200,-1\n900,1.5\n800,2\n")
                .json();
        assertEquals(List.of("3", "4"), problem.get("errors").findValuesAsText("value"));
    }

    @Test
    void aFormBringsATableOfProfiles() throws Exception {
        Client.Reply read = client.form(
                "/v1/read?stock=6000&nestMitres=true",
                "order",
                "a.csv",
                "Profile,Length,Qty,Angles\nF-11,1200,2,45/90\n",
                "profiles",
                "p.csv",
                "Profile,Depth\nF-11,52\n");
        assertEquals(52, read.json().at("/job/items/0/depth").asInt());
    }

    @Test
    void aFormBringsHundredsOfFilesFromCadEvenOfOneName() throws Exception {
        String[] parts = IntStream.range(0, 300)
                .boxed()
                .flatMap(k -> Stream.of("order", "unit" + k + "/bars.abs", "BF2D@Hp" + k + "@l900@n2@d12@gB500B@"))
                .toArray(String[]::new);
        JsonNode reading = client.form("/v1/read", parts).json();
        assertEquals(300, reading.at("/job/items").size());
        assertEquals("unit7/bars.abs", reading.at("/job/items/7/details/File").asText());
        assertEquals(1, reading.get("notes").size());
    }

    @Test
    void aFormBringsAStockListAndARackAndKeepsTheNotation() throws Exception {
        Client.Reply started = client.form(
                "/v1/jobs?minOffcut=10",
                "order",
                "C:\\\\orders\\\\Tür.csv",
                "Length (in),Qty\n35 1/8,3\n",
                "stockFile",
                "stock.csv",
                "Length,Price\n96,7\n",
                "remnants",
                "rack.csv",
                "Length (in),Qty,Shelf\n36,1,A2\n12,2,B1\n");
        String job = started.header("Location");
        client.get(job + "/events");
        assertThat(client.get(job + "/plan.txt").text()).startsWith("Tür\n").contains("35 1/8\"");
        assertEquals(7, client.get(job).json().at("/plan/cost").asInt());
        List<String> rack = client.get(job + "/rack.csv").text().lines().skip(1).toList();
        String offcut = rack.get(1).split(",", -1)[3];
        assertThat(rack).containsExactly("12,2,,B1,0,,,B1,,,", "25.75,1,," + offcut + ",0,0,0,," + offcut + ",96,");
        assertThat(client.get(job + "/labels.html").text()).contains("Offcut " + offcut);
        assertThat(client.get(job + "/plan.plan").json().get("id").asText()).startsWith(offcut.replace("-1", ""));
    }

    @Test
    void anInfeasibleJobIsAResult() throws Exception {
        Client.Reply reply = client.post("/v1/solve?stock=6000:1:2", Client.SMALL);
        assertEquals(
                "200 infeasible",
                reply.status() + " " + reply.json().get("status").asText());
        assertThat(client.post("/v1/solve?stock=6000:1:2&partial", Client.SMALL)
                        .json()
                        .get("missing")
                        .asInt())
                .isPositive();
        assertEquals(
                400,
                client.get(client.finished("?stock=6000:1:2", Client.SMALL) + "/labels.html")
                        .status());
    }

    @Test
    void aRunningJobShowsACheckedPlanAndStopKeepsOneNoWorse() throws Exception {
        String job = client.start(Client.FOREVER, Client.HARD);
        JsonNode running = client.await(job, json -> json.has("plan"));
        assertEquals("running", running.get("state").asText());
        assertEquals(
                true, verdict(Client.HARD, running.get("plan")).get("valid").asBoolean());

        JsonNode stopped = client.post(job + "/stop", "").json();
        assertEquals(
                "done cancelled",
                stopped.get("state").asText() + " "
                        + stopped.at("/plan/stopReason").asText());
        assertThat(stopped.at("/plan/cost").asDouble())
                .isLessThanOrEqualTo(running.at("/plan/cost").asDouble());
        assertEquals(stopped.get("plan"), client.get(job + "/plan.json").json());
    }

    @Test
    void eventsTellOfProgressAndEndWithDone() throws Exception {
        String[] events = client.get(client.start("?effort=full&timeLimit=1.5&threads=1", Client.HARD) + "/events")
                .text()
                .split("\n\n");
        assertThat(events).hasSizeGreaterThan(1).allMatch(event -> event.matches("event: (progress|done)\ndata: .*"));
        assertThat(events[events.length - 1]).startsWith("event: done").contains("\"cost\"", "\"gap\"");
        for (String event : events) {
            client.description.conforms(
                    "Progress", Json.parse(event.split("data: ")[1].getBytes(StandardCharsets.UTF_8)));
        }
    }

    @Test
    void aPointOfACurveHasFilesOfItsOwn() throws Exception {
        String job = client.finished("?tradeoff&overrun=any&stock=100", "Length,Qty\n60,10\n35,4\n20,25\n");
        JsonNode points = client.get(job).json().at("/plan/points");
        assertThat(points).hasSizeGreaterThan(1);
        assertEquals(
                points.at("/1/patterns"),
                client.get(job + "/plan.json?point=1").json().get("patterns"));
        assertEquals(200, client.get(job + "/labels.html?point=1").status());
        assertEquals(400, client.get(job + "/labels.html").status());
        assertEquals(400, client.get(job + "/plan.json?point=" + points.size()).status());
    }

    @Test
    void aFileOfSeveralJobsAsksWhichOne() throws Exception {
        String two = Client.SMALL.replace("\n", "") + "\n"
                + Client.SMALL.replace("\n", "").replace("shed", "barn");
        assertEquals(
                List.of("shed", "barn"), client.post("/v1/solve", two).json().findValuesAsText("words"));
        assertEquals(
                "barn", client.post("/v1/solve?job=2", two).json().get("name").asText());
    }

    @Test
    void aSolveThatFailsIsDoneWithItsError() throws Exception {
        JsonNode failed = client.get(client.finished("?method=paper&maxPatterns=1", Client.SMALL))
                .json();
        assertEquals("done 400", failed.get("state").asText() + " " + failed.at("/error/status"));
    }

    @Test
    void verifyNamesTheBrokenRule() throws Exception {
        JsonNode verdict = verdict(
                Client.SMALL, "[{\"stock\": \"6000\", \"repeat\": 8, \"cuts\": [{\"length\": 2400, \"count\": 1}]}]");
        assertEquals(false, verdict.get("valid").asBoolean());
        assertThat(verdict.get("faults").toString()).contains("1150");
    }

    @Test
    void verifyGivesEachStripToTheOrderThatThePlanNames() throws Exception {
        String job = """
                {"underrun": "10%", "overrun": "10%",
                 "stocks": [{"id": "K1", "length": 1000, "weight": 9000}, {"id": "K2", "length": 1000, "weight": 4000}],
                 "items": [{"length": 1000, "weight": 9000}, {"length": 1000, "weight": 4000}]}""";
        String plan = """
                [{"stock": "K1", "repeat": 1, "cuts": [{"length": 1000, "count": 1, "orders": [{"item": %d, "pieces": 1}]}]},
                 {"stock": "K2", "repeat": 1, "cuts": [{"length": 1000, "count": 1, "orders": [{"item": %d, "pieces": 1}]}]}]""";
        assertEquals(true, verdict(job, plan.formatted(0, 1)).get("valid").asBoolean());
        assertEquals(false, verdict(job, plan.formatted(1, 0)).get("valid").asBoolean());
    }

    @Test
    void aJobsStateHasTheRemediesOfItsResult() throws Exception {
        String job =
                "{\"minRun\": 5, \"stocks\": [{\"length\": 1000}], \"items\": [{\"length\": 400, \"quantity\": 3}]}";
        JsonNode state = client.get(client.finished("", job)).json();
        assertThat(state.get("remedies")).isNotEmpty().isEqualTo(state.at("/plan/remedies"));
    }

    @Test
    void oneRequestLeavesNothingForTheNext() throws Exception {
        try (Client own = new Client(Limits.USUAL, null, new ReadOptions().override("kerf", "3"))) {
            assertEquals(
                    5,
                    own.post("/v1/read?kerf=5&trim=9", Client.SMALL)
                            .json()
                            .at("/job/kerf")
                            .asInt());
            JsonNode next = own.post("/v1/read", Client.SMALL).json().get("job");
            assertEquals("3 false", next.get("kerf") + " " + next.has("trimStart"));
        }
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "/v1/solve?kerff=3 | | Did you mean \"kerf\"",
                "/v1/solve?seed=1.5 | | a whole number",
                "/v1/solve?timeLimit=NaN | | a number",
                "/v1/solve?timeLimit=0 | | above 0",
                "/v1/solve?threads=100000 | | threads is 100000; it must be at most",
                "/v1/solve?partial=maybe | | true or false",
                "/v1/solve?method=magic | | magic",
                "/v1/solve | {\"items\": [ | JSON",
                "/v1/solve | '' | empty",
                "/v1/solve | 2400 x 8 | give its length with stock",
                "/v1/verify | {\"job\": {}} | must be",
                "/v1/verify | nothing | not JSON"
            })
    void badInputIsRefusedWithItsCause(String path, String body, String cause) throws Exception {
        Client.Reply reply = client.post(path, body == null ? Client.SMALL : body);
        assertEquals(400, reply.status());
        assertThat(reply.json().get("detail").asText()).contains(cause);
    }

    @Test
    void whatIsNoRequestOfThisApiGetsProblemDetailsToo() throws Exception {
        assertEquals(404, client.get("/v1/jobs/123").status());
        assertEquals(404, client.get("/v2/solve").status());
        assertEquals(
                404, client.get(client.finished("", Client.SMALL) + "/plan.pdf").status());
        assertEquals("POST", client.get("/v1/solve").header("Allow"));
        assertEquals(
                400,
                client.post("/v1/read", "x", "Content-Type", "multipart/form-data")
                        .status());
        assertEquals(400, client.form("/v1/read", "file", "a.csv", "2400 x 8").status());
        assertEquals(400, client.rawStatus("POST /v1/solve?overrun=10% HTTP/1.1\nHost: localhost\n\n"));
        assertEquals(400, client.rawStatus("GET /\u0001 HTTP/1.1\nHost: localhost\n\n"));
    }
}
