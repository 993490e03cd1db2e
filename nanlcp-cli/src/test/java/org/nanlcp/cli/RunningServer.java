package org.nanlcp.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertEquals;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.util.Map;

/** A server from the unpacked archive, which can be killed, and started again at its address. */
final class RunningServer implements AutoCloseable {
    private static final HttpClient HTTP = HttpClient.newHttpClient();

    final String url;

    private final Installation installation;
    private final Map<String, String> environment;
    private final String data;
    private Process process;

    /** The data are a folder's name, or none. */
    RunningServer(Installation installation, Map<String, String> environment, String data) throws IOException {
        this.installation = installation;
        this.environment = environment;
        this.data = data;
        process = installation.serve(environment, 0, data);
        url = process.inputReader().readLine();
        assertThat(url).matches("http://127\\.0\\.0\\.1:\\d+");
    }

    /** As by kill -9. */
    void kill() {
        process.destroyForcibly().onExit().join();
    }

    void startAgain() throws IOException {
        process = installation.serve(environment, URI.create(url).getPort(), data);
        assertEquals(url, process.inputReader().readLine());
    }

    JsonNode call(String method, String path, String body) throws Exception {
        HttpRequest request = HttpRequest.newBuilder(URI.create(url + "/v1/" + path))
                .header("If-Match", "*")
                .method(method, HttpRequest.BodyPublishers.ofString(body))
                .build();
        HttpResponse<String> reply = HTTP.send(request, HttpResponse.BodyHandlers.ofString());
        assertThat(reply.statusCode()).as(reply.body()).isLessThan(300);
        return new ObjectMapper().readTree(path.endsWith("events") ? "{}" : reply.body());
    }

    String text(String path) throws Exception {
        return HTTP.send(HttpRequest.newBuilder(URI.create(url + path)).build(), HttpResponse.BodyHandlers.ofString())
                .body();
    }

    JsonNode get(String path) throws Exception {
        return call("GET", path, "");
    }

    /** Takes all that a test has saved out of the next one's sight. */
    void tidy() throws Exception {
        for (JsonNode mapping : get("mappings").get("mappings")) {
            call("DELETE", "mappings/" + mapping.get("name").asText(), "");
        }
        for (JsonNode plan : get("plans").get("plans")) {
            call("DELETE", "plans/" + plan.get("id").asText(), "");
        }
        if (get("rack").get("total").asInt() > 0) {
            call("PUT", "rack?force", "{\"remnants\": []}");
        }
    }

    @Override
    public void close() {
        kill();
    }
}
