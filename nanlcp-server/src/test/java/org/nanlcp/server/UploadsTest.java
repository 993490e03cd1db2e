package org.nanlcp.server;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assertions.assertEquals;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.net.Socket;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Bodies that stall, break off, are encoded, or bring an odd file name. */
class UploadsTest {
    private static final Limits ONE_MEGABYTE = new Limits(1, 300, 1, 1, 2);
    private static final String POST = "POST /v1/read HTTP/1.1\nHost: localhost\n";

    private final List<Socket> sockets = new ArrayList<>();
    private Client client;

    @BeforeEach
    void start() throws IOException {
        client = new Client(ONE_MEGABYTE, null);
    }

    @AfterEach
    void stop() throws IOException {
        for (Socket socket : sockets) {
            socket.close();
        }
        client.close();
    }

    private Socket open(String request) throws IOException {
        Socket socket = client.raw(request);
        sockets.add(socket);
        return socket;
    }

    /** The interim reply shows that the server has begun to read. */
    private Socket stalledAfter(int bytes) throws IOException {
        Socket socket = open(POST + "Expect: 100-continue\nContent-Length: 900000\n\n");
        assertEquals("100 ", Client.replyOn(socket));
        socket.getOutputStream().write(new byte[bytes]);
        return socket;
    }

    @Test
    void stalledUploadsAreInNobodysWay() throws Exception {
        for (int k = 0; k < 200; k++) {
            stalledAfter(k < 8 ? 100_000 : 1);
        }
        assertEquals(200, client.get("/health").status());
        assertEquals(
                200, client.post("/v1/read", Client.SMALL + " ".repeat(500_000)).status());
        assertEquals(0, sockets.get(0).getInputStream().available(), "it did not take a timeout to make room");
    }

    @Test
    void refusedUploadsThatStallHoldNoThread() throws Exception {
        for (int k = 0; k < 200; k++) {
            assertThat(Client.replyOn(open(POST + "Content-Length: 9000000\n\n2")))
                    .startsWith("413");
        }
        assertThat(Thread.getAllStackTraces().keySet())
                .filteredOn(thread -> thread.getName().startsWith("nanlcp-http"))
                .hasSizeLessThan(100);
    }

    /** A closing server has less patience, which spares the test 30 seconds. */
    @Test
    void aStalledBodyTimesOut() throws Exception {
        Socket socket = stalledAfter(1);
        client.close();
        assertThat(Client.replyOn(socket)).startsWith("408").contains("too long to arrive");
    }

    @Test
    void theLongestSilentUploadMakesRoomAndOnesThatHaveArrivedStay() {
        Bodies bodies = new Bodies(ONE_MEGABYTE, 0);
        List<Bodies.Body> all =
                Stream.generate(() -> bodies.new Body()).limit(8).toList();
        int full = ONE_MEGABYTE.bodyBytes();
        all.subList(0, 4).forEach(body -> body.add(ByteBuffer.allocate(full - 1), false));
        all.get(0).add(ByteBuffer.allocate(1), false);
        all.get(4).add(ByteBuffer.allocate(full), true);
        assertThatThrownBy(() -> all.get(1).add(ByteBuffer.allocate(1), true)).hasMessageContaining("try again");
        Stream.of(0, 2, 3).forEach(k -> all.get(k).add(ByteBuffer.allocate(0), true));
        assertThatThrownBy(() -> all.get(5).add(ByteBuffer.allocate(full), true))
                .hasMessageContaining("try again");
        all.get(6).add(ByteBuffer.allocate(100), true);
        all.get(0).close();
        all.get(7).add(ByteBuffer.allocate(full - 100), true);
        assertThat(all.get(4).bytes()).hasSize(full);
    }

    @Test
    void aBodyThatIsCutShortIsTheClientsFault() throws IOException {
        Socket socket = open(POST + "Content-Length: 10\n\n2400 x 8");
        socket.shutdownOutput();
        assertThat(Client.replyOn(socket)).startsWith("400").contains("cut short");
    }

    @Test
    void onlyAPlainBodyIsTaken() throws Exception {
        assertEquals(
                415,
                client.post("/v1/solve", Client.SMALL, "Content-Encoding", "gzip")
                        .status());
        assertEquals(
                415,
                client.post("/v1/read", Client.SMALL, "Content-Encoding", "identity", "Content-Encoding", "br")
                        .status());
        assertEquals(415, client.rawStatus(POST + "Transfer-Encoding: gzip, chunked\n\n1\n2\n0\n\n"));
        assertEquals(
                200,
                client.post("/v1/read", Client.SMALL, "Content-Encoding", "Identity")
                        .status());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            2%22 pipe.csv       | 2" pipe     | 2-pipe
            2\\" pipe.csv       | 2" pipe     | 2-pipe
            3\\4 pipe.csv       | 3\\4 pipe   | 3-4-pipe
            C:\\orders\\new.csv | new         | new
            \\\\saw\\in\\a.csv  | a           | a
            Tür 10%25.csv       | Tür 10%25   | T%C3%BCr-10-25
            """)
    void aFormsFileKeepsItsName(String sent, String name, String download) throws Exception {
        String job =
                client.form("/v1/jobs?stock=6000", "order", sent, "2400 x 8").header("Location");
        Client.Reply reply = client.get(job + "/job.json");
        assertEquals(name, reply.json().get("name").asText());
        assertThat(reply.header("Content-Disposition")).endsWith("''" + download + "-job.json");
    }

    @Test
    void severalOrderPartsAreOneJob() throws Exception {
        String[] parts = {"order", "a.csv", "Length,Qty\n900,2\n700,1", "order", "b.csv", "Length,Qty\n800,3\n600,1"};
        JsonNode read = client.form("/v1/read?skipRows=b.csv:3", parts).json();
        assertThat(read.at("/job/items").findValuesAsText("File")).containsExactly("a.csv", "a.csv", "b.csv");
        assertEquals("b.csv", read.at("/leftOut/0/file").asText());
        assertEquals(400, client.form("/v1/read?skipRows=3", parts).status());
    }
}
