package org.nanlcp.server;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.io.OutputStream;
import java.net.URLDecoder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.regex.MatchResult;
import org.nanlcp.api.InvalidInputException;
import org.nanlcp.store.KeptMappings;
import org.nanlcp.store.Store;

/** The routes of the kept mappings, and the backup of the whole store. */
record StoreRoutes(Store store, Intake intake) {
    private static final String MAPPING = "/v1/mappings/([^/]{1,1000})";

    List<Route> all() {
        return List.of(
                Route.get("/v1/mappings", (exchange, path) -> sendMappings(exchange)),
                Route.of("PUT", MAPPING, this::keep),
                Route.of("DELETE", MAPPING, (exchange, path) -> {
                    store.mappings.remove(name(path));
                    sendMappings(exchange);
                }),
                Route.get("/v1/backup", (exchange, path) -> backUp(exchange)));
    }

    private void sendMappings(Exchange exchange) throws IOException {
        exchange.send(Map.of("mappings", store.mappings.all()));
    }

    private void keep(Exchange exchange, MatchResult path) throws IOException, InterruptedException {
        BodyFields body = BodyFields.of(
                intake.json(exchange, "a mapping with its list, headings and text"),
                "name",
                "list",
                "headings",
                "text");
        List<String> headings = body.list("headings", JsonNode::isTextual, "texts").stream()
                .map(JsonNode::asText)
                .toList();
        store.mappings.put(new KeptMappings.Mapping(
                name(path), body.oneOf("list", "order", "stock", "remnants"), headings, body.text("text")));
        sendMappings(exchange);
    }

    private static String name(MatchResult path) {
        String name = URLDecoder.decode(path.group(1), StandardCharsets.UTF_8);
        if (!name.matches("[\\p{L}\\p{M}\\p{N}_.-]{1,120}")) {
            throw new InvalidInputException("a mapping's name has up to 120 letters, digits, points and dashes");
        }
        return name;
    }

    private void backUp(Exchange exchange) throws IOException {
        Path copy = Files.createTempFile("nanlcp-backup", ".db");
        try {
            store.backUp(copy);
            exchange.with("Content-Disposition", "attachment" + Downloads.fileName("nanlcp", "db"))
                    .with("Content-Length", Long.toString(Files.size(copy)));
            try (OutputStream out = exchange.stream("application/octet-stream")) {
                Files.copy(copy, out);
            }
        } finally {
            Files.delete(copy);
        }
    }
}
