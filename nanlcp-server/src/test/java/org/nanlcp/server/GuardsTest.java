package org.nanlcp.server;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.net.InetSocketAddress;
import java.net.Socket;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.nanlcp.api.InvalidInputException;
import org.nanlcp.api.Settings;
import org.nanlcp.io.ReadOptions;

/** Names in the headers here are only text: every request goes to the test's own server on loopback. */
class GuardsTest {
    private static Client client;

    @BeforeAll
    static void start() throws IOException {
        client = new Client(Limits.USUAL, null);
    }

    @AfterAll
    static void stop() {
        client.close();
    }

    private static void listen(String host, int port) {
        Server.start(new Server.Options(
                        new InetSocketAddress(host, port),
                        null,
                        Limits.USUAL,
                        Settings.builder().build(),
                        new ReadOptions(),
                        null,
                        failure -> {}))
                .close();
    }

    @ParameterizedTest
    @CsvSource({
        "localhost, 200",
        "LOCALHOST:9000, 200",
        "127.0.0.1:80, 200",
        "[::1]:9000, 200",
        "other.example, 403",
        "localhost.other.example, 403",
        "127.0.0.1.other.example:80, 403"
    })
    void withoutATokenTheHostMustBeALoopbackName(String host, int status) throws IOException {
        assertEquals(status, client.rawStatus("GET /health HTTP/1.1\nHost: " + host + "\n\n"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"https://other.example", "null", "http://127.0.0.1:1", "http://127.0.0.1.other.example"})
    void aForeignOriginIsRefused(String origin) throws Exception {
        Client.Reply reply = client.post("/v1/solve", Client.SMALL, "Origin", origin);
        assertEquals("403 ", reply.status() + " " + reply.header("Access-Control-Allow-Origin"));
    }

    @Test
    void anotherSiteMayLinkToThePageAndNoMore() throws Exception {
        assertEquals(
                200,
                client.post("/v1/read", Client.SMALL, "Origin", client.url()).status());
        assertEquals(200, client.get("/", "Sec-Fetch-Site", "cross-site").status());
        assertEquals(
                403, client.get("/v1/server", "Sec-Fetch-Site", "cross-site").status());
    }

    @Test
    void withATokenOnlyThePageAndHealthAreOpen() throws Exception {
        try (Client guarded = new Client(Limits.USUAL, "secret")) {
            for (String path : List.of("/", "/page/main.js", "/health")) {
                assertEquals(200, guarded.get(path).status(), path);
            }
            for (String path :
                    List.of("/openapi.json", "/v1/server", "/v1/jobs/1", "/examples/carport.csv", "/nothing")) {
                assertEquals(401, guarded.get(path).status(), path);
            }
            for (String wrong : List.of("Bearer secre", "Bearer secrets", "secret", "Basic secret")) {
                assertEquals(
                        401,
                        guarded.post("/v1/read", Client.SMALL, "Authorization", wrong)
                                .status(),
                        wrong);
            }
            assertEquals(
                    200,
                    guarded.post("/v1/read", Client.SMALL, "Authorization", "bearer secret")
                            .status());
            String named = "GET /v1/server HTTP/1.1\nHost: saw.example\nAuthorization: Bearer secret\nOrigin: ";
            assertEquals(200, guarded.rawStatus(named + "https://saw.example\n\n"));
            assertEquals(403, guarded.rawStatus(named + "https://other.example\n\n"));
        }
    }

    @ParameterizedTest
    @CsvSource({"saw-shop-42, 404, SAW-SHOP-42, 401", "SAW-SHOP-42, 401, saw-shop-42, 404"})
    void aTokensCaseCountsOnAKeptConnection(String first, String firstStatus, String second, String secondStatus)
            throws IOException {
        String request = "GET /v1/jobs/1 HTTP/1.1\nHost: localhost\nAuthorization: Bearer %s\n\n";
        try (Client guarded = new Client(Limits.USUAL, "saw-shop-42");
                Socket socket = guarded.raw(request.formatted(first) + request.formatted(second))) {
            assertThat(Client.replyOn(socket)).startsWith(firstStatus);
            assertThat(Client.replyOn(socket)).startsWith(secondStatus);
        }
    }

    @Test
    void itDoesNotStartWhereItShouldNotOrCannot() {
        assertThatThrownBy(() -> listen("0.0.0.0", 0))
                .isInstanceOf(InvalidInputException.class)
                .hasMessageContaining("needs a token");
        assertThatThrownBy(() -> listen("127.0.0.1", URI.create(client.url()).getPort()))
                .isInstanceOf(InvalidInputException.class)
                .hasMessageContaining("cannot listen");
    }

    @Test
    void noRequestNamesAFileOnTheServer(@TempDir Path folder) throws Exception {
        Path file = Files.writeString(folder.resolve("own.csv"), "Length,Qty\n4321,1\n");
        for (String name :
                List.of("stockFile", "remnants", "start", "config", "pluginPath", "plugin-path", "output", "set")) {
            assertThat(client.post("/v1/solve?" + name + "=" + file, Client.SMALL)
                            .text())
                    .contains("unknown parameter");
        }
        assertThat(client.post("/v1/read?name=" + file, "2400 x 8").text())
                .contains("\"name\":\"own\"")
                .doesNotContain("4321");
        assertEquals(404, client.rawStatus("GET /page/../openapi.json HTTP/1.1\nHost: localhost\n\n"));
        assertEquals(404, client.get("/page/Server.class").status());
    }

    @Test
    void aNameStaysTextInHeadersAndPages() throws Exception {
        String job = client.finished(
                "",
                Client.SMALL
                        .replace("shed", "../Tür\\\"\\r\\nSet-Cookie: a=<b>")
                        .replace("post", "<script>x</script>"));
        Client.Reply page = client.get(job + "/plan.html");
        assertEquals(
                "inline; filename=\"T_r-Set-Cookie-a-b-plan.html\"; filename*=UTF-8''T%C3%BCr-Set-Cookie-a-b-plan.html",
                page.header("Content-Disposition"));
        assertThat(page.text()).contains("&lt;script&gt;x").doesNotContain("<script>x", "a=<b>");
        for (Client.Reply reply :
                List.of(page, client.get("/"), client.get(job + "/plan.svg"), client.get("/nothing"))) {
            assertThat(reply.header("Content-Security-Policy"))
                    .contains("default-src 'none'", "frame-ancestors 'none'")
                    .doesNotContain("unsafe");
            assertEquals("nosniff", reply.header("X-Content-Type-Options"));
        }
    }
}
