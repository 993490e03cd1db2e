package org.nanlcp.server;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assertions.assertEquals;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.net.Socket;
import java.net.http.HttpRequest;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.nanlcp.api.Settings;
import org.nanlcp.core.Nanlcp;
import org.nanlcp.io.JobReader;
import org.nanlcp.io.ReadOptions;

class LimitsTest {
    private static final Limits TIGHT = new Limits(1, 300, 1, 1, 2);

    private Client client;

    @BeforeEach
    void start() throws IOException {
        client = new Client(TIGHT, null);
    }

    @AfterEach
    void stop() {
        client.close();
    }

    private void awaitLoad(int running, int queued) throws Exception {
        client.await(
                "/v1/server",
                json -> json.at("/load/running").asInt() == running
                        && json.at("/load/queued").asInt() == queued);
    }

    private Socket waitingSolve() throws IOException {
        String job = Client.HARD.strip();
        return client.raw("POST /v1/solve" + Client.FOREVER + " HTTP/1.1\nHost: localhost\nContent-Length: "
                + job.length() + "\n\n" + job);
    }

    @Test
    void aBodyMayFillTheLimitAndNoMore() throws Exception {
        String full = Client.SMALL + " ".repeat(TIGHT.bodyBytes() - Client.SMALL.length());
        assertEquals(200, client.post("/v1/read", full).status());
        assertThat(client.post("/v1/read", full + " ").text()).contains("\"status\":413", "1 MB");
        assertEquals(413, client.post("/v1/solve", full.repeat(20)).status());
        byte[] chunked = full.repeat(5).getBytes(StandardCharsets.UTF_8);
        assertEquals(
                413,
                client.send(
                                "POST",
                                "/v1/jobs",
                                HttpRequest.BodyPublishers.ofInputStream(() -> new ByteArrayInputStream(chunked)))
                        .status());
    }

    @Test
    void aBodyThatIsAnnouncedAsTooLargeIsNotWaitedFor() throws IOException {
        String head = "POST /v1/solve HTTP/1.1\nHost: localhost\nContent-Length: 9000000000\n";
        assertEquals(413, client.rawStatus(head + "\n"));
        assertEquals(413, client.rawStatus(head + "Expect: 100-continue\n\n"));
    }

    @Test
    void tooLongATimeLimitIsRefusedAndNotCutDown() throws Exception {
        assertThat(client.post("/v1/solve?timeLimit=300.5", Client.SMALL).text())
                .contains("\"status\":400", "300 seconds");
        assertEquals(
                2,
                new Solvers(Settings.builder().build(), new Limits(1, 2, 1, 1, 1))
                        .defaults
                        .timeLimit()
                        .toSeconds());
    }

    @Test
    void aFullQueueRefusesAndMovesUp() throws Exception {
        String first = client.start(Client.FOREVER, Client.HARD);
        String second = client.start("", Client.SMALL);
        assertEquals("queued", client.get(second).json().get("state").asText());
        assertEquals(409, client.get(second + "/plan.json").status());
        assertEquals(429, client.post("/v1/solve", Client.SMALL).status());
        assertEquals(200, client.post("/v1/read", Client.SMALL).status());
        client.post(first + "/stop", "");
        assertEquals(
                "optimal",
                client.await(second, json -> json.has("status")).get("status").asText());
    }

    @Test
    void stoppingAQueuedJobGivesItsFirstPlan() throws Exception {
        client.start(Client.FOREVER, Client.HARD);
        JsonNode stopped = client.post(client.start(Client.FOREVER, Client.HARD) + "/stop", "")
                .json();
        assertEquals(
                "done feasible",
                stopped.get("state").asText() + " " + stopped.at("/plan/status").asText());
        awaitLoad(1, 0);
    }

    @Test
    void aClientThatGoesAwayFreesItsPlaceQueuedOrRunning() throws Exception {
        Socket running = waitingSolve();
        awaitLoad(1, 0);
        Socket queued = waitingSolve();
        awaitLoad(1, 1);
        queued.close();
        awaitLoad(1, 0);
        running.close();
        awaitLoad(0, 0);
        assertEquals(0, client.get("/v1/server").json().at("/load/kept").asInt());
    }

    @Test
    void aClientThatClosesOnlyItsSendingSideKeepsItsSolve() throws Exception {
        String running = client.start(Client.FOREVER, Client.HARD);
        try (Socket socket =
                client.raw("POST /v1/solve?stock=6000 HTTP/1.1\nHost: localhost\nContent-Length: 8\n\n2400 x 8")) {
            socket.shutdownOutput();
            assertEquals("100 100 ", Client.replyOn(socket) + Client.replyOn(socket));
            client.post(running + "/stop", "");
            assertThat(Client.replyOn(socket)).startsWith("200").contains("\"status\":\"optimal\"");
        }
    }

    @Test
    void aClosingServerGivesEachWaitingSolveItsBestPlan() throws Exception {
        try (Socket running = waitingSolve();
                Socket queued = waitingSolve()) {
            awaitLoad(1, 1);
            client.close();
            for (Socket socket : List.of(running, queued)) {
                assertThat(Client.replyOn(socket))
                        .startsWith("200")
                        .contains("\"status\":\"feasible\"", "\"stopReason\":\"cancelled\"");
            }
        }
    }

    @Test
    void theOldestResultGoesFirst() throws Exception {
        String oldest = client.finished("", Client.SMALL);
        String older = client.finished("", Client.SMALL);
        client.finished("", Client.SMALL);
        assertEquals(
                "404 200", client.get(oldest).status() + " " + client.get(older).status());
    }

    @Test
    void largeJobsAreBoundedByMemoryAsWellAsByNumber() throws Exception {
        Nanlcp solver = Nanlcp.create(Settings.builder()
                .threads(1)
                .effort(Settings.Effort.FULL)
                .timeLimit(Duration.ofMinutes(5))
                .build());
        Intake.Order order = new Intake.Order(
                JobReader.read(
                                "hard",
                                new ByteArrayInputStream(Client.HARD.getBytes(StandardCharsets.UTF_8)),
                                new ReadOptions())
                        .get(0),
                2_000_000);
        Task first = Task.solving(order, solver, false, failure -> {});
        Task second = Task.solving(order, solver, false, failure -> {});
        try (JobQueue queue = new JobQueue(Limits.USUAL, 9_000_000)) {
            queue.add(first, true);
            assertThatThrownBy(() -> queue.add(second, true)).hasMessageContaining("memory");
            queue.stop(first);
            first.awaitDone(60_000);
            queue.add(second, true);
            queue.stop(second);
            second.awaitDone(60_000);
            assertEquals(second, queue.find(second.id));
            assertThatThrownBy(() -> queue.find(first.id)).hasMessageContaining("no such job");
        }
    }
}
