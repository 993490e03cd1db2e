package org.nanlcp.server;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertEquals;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** Assumptions in a reading, and mappings on their way out and back in. */
class MappingsTest {
    private static final String WEEK = "Zorb,Length,Qty\nQX55,2100,4\nQX55,1300,6\nQX93,1700,8\n";
    private static final String PLAIN = "Length,Qty\n900,2\n";

    private Client client;

    @BeforeEach
    void start() throws IOException {
        client = new Client(new Limits(1, 300, 1, 4, 4), null);
    }

    @AfterEach
    void stop() {
        client.close();
    }

    private String weekly() throws Exception {
        return client.post("/v1/read?role=Zorb=material", WEEK)
                .json()
                .at("/mappings/order/text")
                .asText();
    }

    @Test
    void anAssumptionCarriesItsQuestion() throws Exception {
        JsonNode warning = client.post("/v1/read", WEEK).json().at("/diagnostics/0");
        assertThat(warning.get("question").asText()).contains("Zorb");
        assertThat(warning.get("choices").findValuesAsText("value")).hasSize(2).endsWith("Zorb=material");
        assertEquals(400, client.post("/v1/read?strict", WEEK).status());
    }

    @Test
    void aColumnHasItsFineRolesBesideTheBroadOnes() throws Exception {
        JsonNode column = client.post("/v1/read?role=Wug=times", "Length,Qty,Wug\n900,2,3\n")
                .json()
                .at("/columns/2");
        assertEquals("[\"quantity\"] [\"times\"]", column.get("roles") + " " + column.get("roleKeys"));
    }

    @Test
    void everyRouteThatReadsAnOrderTakesAMapping() throws Exception {
        String mapping = weekly();
        for (String route : List.of("read", "solve", "tradeoff", "jobs")) {
            String path = "/v1/" + route + "?stock=6000&strict";
            for (String part : List.of("mapping", "knownMapping")) {
                Client.Reply reply = client.form(path, "order", "a.csv", WEEK, part, "m.toml", mapping);
                assertThat(reply.status()).as(reply.text()).isIn(200, 202);
            }
            assertThat(client.form(path, "order", "a.csv", PLAIN, "mapping", "m.toml", mapping)
                            .text())
                    .contains("Zorb", "is missing");
        }
    }

    @Test
    void aKnownMappingIsNamedWhereItFitsAndServesOneRequest() throws Exception {
        String[] parts = {
            "order", "a.csv", WEEK, "knownMapping", "one.toml", weekly(), "knownMapping", "two.toml", weekly()
        };
        assertEquals(
                "one.toml",
                client.form("/v1/read", parts).json().at("/mappings/order/used").asText());
        assertThat(client.post("/v1/read", WEEK).json().findValues("used")).isEmpty();
        parts[2] = PLAIN;
        assertThat(client.form("/v1/read", parts).json().findValues("used")).isEmpty();
    }

    @Test
    void theStockListAndTheRackHaveTheirOwnParts() throws Exception {
        String stock = "Length,Wug\n6000,48\n4200,31\n";
        String rack = "Length,Dax\n1500,3\n";
        JsonNode first = client.form(
                        "/v1/read?role=stock:Wug=cost&role=remnants:Dax=quantity",
                        "order",
                        "a.csv",
                        PLAIN,
                        "stockFile",
                        "s.csv",
                        stock,
                        "remnants",
                        "r.csv",
                        rack)
                .json();
        JsonNode again = client.form(
                        "/v1/read",
                        "order",
                        "a.csv",
                        PLAIN,
                        "stockFile",
                        "s.csv",
                        stock,
                        "remnants",
                        "r.csv",
                        rack,
                        "stockMapping",
                        "s.toml",
                        first.at("/mappings/stock/text").asText(),
                        "remnantsMapping",
                        "r.toml",
                        first.at("/mappings/remnants/text").asText())
                .json();
        assertEquals(first.get("job"), again.get("job"));
        assertThat(again.get("mappings").findValuesAsText("used")).containsExactly("s.toml", "r.toml");
    }

    @Test
    void aBadOrSecondMappingIsRefusedByName() throws Exception {
        JsonNode bad = client.form("/v1/read", "order", "a.csv", WEEK, "knownMapping", "m.toml", "format = ")
                .json();
        assertEquals(
                "400 m.toml", bad.get("status") + " " + bad.at("/errors/0/file").asText());
        assertThat(client.form("/v1/read", "order", "a.csv", WEEK, "mapping", "a", weekly(), "mapping", "b", weekly())
                        .text())
                .contains("two parts");
    }
}
