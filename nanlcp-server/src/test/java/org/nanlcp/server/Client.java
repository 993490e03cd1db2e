package org.nanlcp.server;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.net.InetSocketAddress;
import java.net.Socket;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.nanlcp.api.Settings;
import org.nanlcp.core.Cutgen;
import org.nanlcp.io.JsonWriter;
import org.nanlcp.io.ReadOptions;

/** A server on loopback, and calls to it. Every reply is held against the API's description. */
final class Client implements AutoCloseable {
    static final String SMALL = """
            {"name": "shed", "stocks": [{"length": 6000}], "setupCost": 0.5,
             "items": [{"id": "post", "length": 2400, "quantity": 8}, {"length": 1150, "quantity": 8}]}""";

    /** With {@link #FOREVER} it runs until it is stopped. */
    static final String HARD = JsonWriter.render(
            Cutgen.ofClass(6, 1994).next().toBuilder().setupCost(5).build());

    static final String FOREVER = "?effort=full&timeLimit=300&threads=1";

    private static final HttpClient HTTP =
            HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();

    final Description description = new Description();
    private final List<Throwable> failures = new CopyOnWriteArrayList<>();
    private final Server server;

    record Reply(HttpResponse<byte[]> response) {
        int status() {
            return response.statusCode();
        }

        String header(String name) {
            return response.headers().firstValue(name).orElse("");
        }

        String text() {
            return new String(response.body(), StandardCharsets.UTF_8);
        }

        JsonNode json() throws IOException {
            return Json.parse(response.body());
        }
    }

    Client(Limits limits, String token) throws IOException {
        this(limits, token, new ReadOptions());
    }

    Client(Limits limits, String token, ReadOptions jobDefaults) throws IOException {
        this(limits, token, jobDefaults, null);
    }

    Client(Limits limits, String token, ReadOptions jobDefaults, Path data) throws IOException {
        server = Server.start(new Server.Options(
                new InetSocketAddress("127.0.0.1", 0),
                token,
                limits,
                Settings.builder().build(),
                jobDefaults,
                data,
                failures::add));
    }

    String url() {
        return server.url();
    }

    Reply get(String path, String... headers) throws Exception {
        return send("GET", path, HttpRequest.BodyPublishers.noBody(), headers);
    }

    Reply post(String path, String body, String... headers) throws Exception {
        return send("POST", path, HttpRequest.BodyPublishers.ofString(body), headers);
    }

    Reply call(String method, String path, String body, String... headers) throws Exception {
        return send(method, path, HttpRequest.BodyPublishers.ofString(body), headers);
    }

    /** Each part is its name, its file's name, and its text. */
    Reply form(String path, String... parts) throws Exception {
        StringBuilder body = new StringBuilder();
        for (int k = 0; k < parts.length; k += 3) {
            body.append("--edge\r\nContent-Disposition: form-data; name=\"%s\"; filename=\"%s\"\r\n\r\n%s\r\n"
                    .formatted(parts[k], parts[k + 1], parts[k + 2]));
        }
        return post(path, body + "--edge--\r\n", "Content-Type", "multipart/form-data; boundary=edge");
    }

    Reply send(String method, String path, HttpRequest.BodyPublisher body, String... headers) throws Exception {
        HttpRequest.Builder request =
                HttpRequest.newBuilder(URI.create(url() + path)).timeout(Duration.ofMinutes(1));
        Reply reply = new Reply(HTTP.send(
                (headers.length > 0 ? request.headers(headers) : request)
                        .method(method, body)
                        .build(),
                HttpResponse.BodyHandlers.ofByteArray()));
        description.check(method, path, reply);
        return reply;
    }

    /** Starts a job, and returns its route. */
    String start(String query, String job) throws Exception {
        Reply reply = post("/v1/jobs" + query, job);
        assertThat(reply.status()).as(reply.text()).isEqualTo(202);
        return "/v1/jobs/" + reply.json().get("id").asText();
    }

    String finished(String query, String job) throws Exception {
        String route = start(query, job);
        get(route + "/events");
        return route;
    }

    /** Asks again and again, until the reply passes a test. */
    JsonNode await(String path, Predicate<JsonNode> test) throws Exception {
        for (int tries = 0; tries < 3000; tries++) {
            JsonNode json = get(path).json();
            if (test.test(json)) {
                return json;
            }
            Thread.sleep(20);
        }
        throw new AssertionError(path + " stays at " + get(path).text());
    }

    /** Sends what the JDK's client would not, and leaves the connection open. */
    Socket raw(String request) throws IOException {
        Socket socket = new Socket("127.0.0.1", URI.create(url()).getPort());
        socket.setSoTimeout(60_000);
        socket.getOutputStream().write(request.replace("\n", "\r\n").getBytes(StandardCharsets.UTF_8));
        return socket;
    }

    /** The next reply on a connection, as its status and its content. */
    static String replyOn(Socket socket) throws IOException {
        StringBuilder head = new StringBuilder();
        while (head.indexOf("\r\n\r\n") < 0) {
            int next = socket.getInputStream().read();
            assertThat(next).as("the connection ended after: %s", head).isNotNegative();
            head.append((char) next);
        }
        Matcher length = Pattern.compile("Content-Length: (\\d+)").matcher(head);
        byte[] content = socket.getInputStream().readNBytes(length.find() ? Integer.parseInt(length.group(1)) : 0);
        return head.substring(9, 13) + new String(content, StandardCharsets.UTF_8);
    }

    int rawStatus(String request) throws IOException {
        try (Socket socket = raw(request)) {
            return Integer.parseInt(replyOn(socket).substring(0, 3));
        }
    }

    @Override
    public void close() {
        server.close();
        assertThat(failures).isEmpty();
    }
}
