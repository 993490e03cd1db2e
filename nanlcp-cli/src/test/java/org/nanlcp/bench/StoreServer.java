package org.nanlcp.bench;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Objects;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** A server of the benchmark's own on loopback, with its store in a folder, and calls to it. */
final class StoreServer implements AutoCloseable {
    static final ObjectMapper JSON = new ObjectMapper();

    private final HttpClient http =
            HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();
    private final Path folder;
    private volatile Process process;
    private volatile String url = "";

    StoreServer(Path folder) throws IOException {
        this.folder = folder;
        start();
    }

    /** It comes back at the same address. */
    void start() throws IOException {
        String port = url.isEmpty() ? "0" : Integer.toString(URI.create(url).getPort());
        ProcessBuilder builder = new ProcessBuilder(
                        "sh",
                        "nanlcp-cli/target/nanlcp/bin/nanlcp",
                        "serve",
                        "--port",
                        port,
                        "--data",
                        folder.toString(),
                        "--max-running",
                        "8")
                .redirectError(ProcessBuilder.Redirect.appendTo(
                        folder.resolve("server.log").toFile()));
        // A server that is killed leaves SQLite's native library in its folder for temporary files.
        builder.environment().put("JAVA_OPTS", "-Xmx512m -Djava.io.tmpdir=" + folder);
        builder.environment().remove("NANLCP_TOKEN");
        process = builder.start();
        url = Objects.requireNonNull(process.inputReader().readLine(), "the server did not start");
    }

    HttpResponse<String> call(String method, String path, String body) throws IOException, InterruptedException {
        HttpRequest request = HttpRequest.newBuilder(URI.create(url + "/v1/" + path))
                .timeout(Duration.ofMinutes(1))
                .method(method, HttpRequest.BodyPublishers.ofString(body))
                .build();
        return http.send(request, HttpResponse.BodyHandlers.ofString());
    }

    /** The JSON of a reply that must be no error. */
    JsonNode json(String method, String path, String body) throws IOException, InterruptedException {
        HttpResponse<String> reply = call(method, path, body);
        require(reply.statusCode() < 300, () -> path + " gave " + reply.body());
        return JSON.readTree(reply.body());
    }

    /** Solves an order with the rack, and gives its plan file; empty if the server was restarted meanwhile. */
    Optional<String> solve(String order, String limits) throws IOException, InterruptedException {
        String query = "jobs?name=week.csv&stock=6000:40&kerf=3&minOffcut=500&useRack&" + limits;
        String job = "jobs/" + json("POST", query, order).get("id").asText();
        call("GET", job + "/events", "");
        return Optional.of(call("GET", job + "/plan.plan", ""))
                .filter(reply -> reply.statusCode() == 200)
                .map(HttpResponse::body);
    }

    static String order(SplittableRandom random, int rows, int materials) {
        return IntStream.range(0, rows)
                .mapToObj(row -> "part %d,P-%d,%d,%d,Customer %d%n"
                        .formatted(
                                random.nextInt(100_000),
                                100 + row % materials,
                                random.nextInt(400, 2400),
                                random.nextInt(1, 3),
                                random.nextInt(500)))
                .collect(Collectors.joining("", "Label,Material,Length (mm),Qty,Customer\n", ""));
    }

    static String rack(SplittableRandom random, int rows, int materials) {
        return IntStream.range(0, rows)
                .mapToObj(row -> "R%d,P-%d,%d,S%d%n"
                        .formatted(row, 100 + row % materials, random.nextInt(500, 4000), random.nextInt(90)))
                .collect(Collectors.joining("", "ID,Material,Length (mm),Shelf\n", ""));
    }

    static void require(boolean holds, Supplier<String> fault) {
        if (!holds) {
            throw new IllegalStateException(fault.get());
        }
    }

    /** As by kill -9. */
    void kill() {
        process.destroyForcibly().onExit().join();
    }

    @Override
    public void close() {
        kill();
    }
}
