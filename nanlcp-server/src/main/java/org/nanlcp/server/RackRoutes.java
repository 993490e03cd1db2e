package org.nanlcp.server;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.MatchResult;
import org.nanlcp.api.Diagnostic;
import org.nanlcp.api.InvalidInputException;
import org.nanlcp.io.internal.options.Scope;
import org.nanlcp.io.internal.options.Setting;
import org.nanlcp.store.Rack;
import org.nanlcp.store.RackFiles;
import org.nanlcp.store.Remnant;
import org.nanlcp.store.RemnantFields;
import org.nanlcp.store.Search;
import org.nanlcp.store.Store;

/** The routes of the server's rack. */
record RackRoutes(Store store, Intake intake) {
    private static final String RACK = "/v1/rack";
    private static final String ROW = RACK + "/(\\d{1,15})";
    private static final int MOST_ERRORS = 10;

    List<Route> all() {
        return List.of(
                Route.get(RACK, (exchange, path) -> {
                    Search search = new Query(exchange, Query.FINDING).search();
                    Rack.Listing rack = store.rack.list(search);
                    // A part of the rack must not pass for the whole in a PUT.
                    boolean isWhole = search.text().isBlank()
                            && rack.total() == rack.remnants().size();
                    (isWhole ? exchange.tagged(rack.revision()) : exchange.untagged()).send(rack);
                }),
                Route.of("PUT", RACK, (exchange, path) -> bringIn(exchange, true)),
                Route.post(RACK, (exchange, path) -> bringIn(exchange, false)),
                Route.get(RACK + "\\.(csv|xlsx)", (exchange, path) -> {
                    ByteArrayOutputStream out = new ByteArrayOutputStream();
                    store.rack.write(path.group(1).equals("xlsx"), out);
                    Downloads.send(exchange, "rack", path.group(1), out.toByteArray());
                }),
                Route.of("PUT", ROW, (exchange, path) -> {
                    Remnant to = RemnantFields.read(intake.json(exchange, "a remnant"));
                    send(exchange, store.rack.correct(key(path), to, exchange.seen(), isForced(exchange)));
                }),
                Route.of(
                        "DELETE",
                        ROW,
                        (exchange, path) ->
                                send(exchange, store.rack.remove(key(path), exchange.seen(), isForced(exchange)))));
    }

    private static long key(MatchResult path) {
        return Long.parseLong(path.group(1));
    }

    private static boolean isForced(Exchange exchange) {
        return new Query(exchange, Query.FORCING).isSet(Setting.FORCE);
    }

    private static void send(Exchange exchange, Rack.Entry entry) throws IOException {
        exchange.tagged(entry.revision()).send(entry);
    }

    private void bringIn(Exchange exchange, boolean replaces) throws IOException, InterruptedException {
        Query query = new Query(exchange, Query.IMPORTING);
        RackFiles.Read list = intake.withBody(exchange, () -> {
            Upload file = Upload.only(exchange, query);
            return intake.withFiles(List.of(file), () -> read(file, query));
        });
        boolean trial = query.isSet(Setting.TRIAL);
        Rack.Import outcome =
                store.rack.bringIn(list.remnants(), replaces, exchange.seen(), query.isSet(Setting.FORCE), trial);
        ObjectNode reply = ((ObjectNode) Json.of(outcome)).put("how", list.how());
        reply.putArray("diagnostics")
                .addAll(list.warnings().stream().map(DiagnosticJson::of).toList());
        reply.set("leftOut", Json.of(list.leftOut()));
        if (trial) {
            reply.putPOJO("remnants", list.remnants());
        }
        exchange.tagged(outcome.revision()).send(reply);
    }

    private RackFiles.Read read(Upload file, Query query) throws IOException {
        String start = new String(file.bytes(), 0, Math.min(file.bytes().length, 64), StandardCharsets.UTF_8);
        if (!start.matches("(?s)\\s*(\\{|\\[\\s*[{\\]]).*")) {
            List<Map.Entry<Setting, String>> hints = new ArrayList<>();
            query.forEach(
                    Scope.HINT,
                    (name, value) -> hints.add(Map.entry(Setting.named(name).orElseThrow(), value)));
            String name = file.name.replaceFirst("^order(?=(\\.csv)?$)", "rack");
            return RackFiles.read(name, file.bytes(), hints, store.mappings.all());
        }
        JsonNode rack = Json.object(file.bytes(), "{\"remnants\": [...]}, or a rack file");
        List<JsonNode> rows = BodyFields.of(rack, "remnants", "revision", "total", "unit")
                .list("remnants", JsonNode::isObject, "objects");
        List<Remnant> remnants = new ArrayList<>();
        List<Diagnostic> faults = new ArrayList<>();
        for (int index = 0; index < rows.size() && faults.size() < MOST_ERRORS; index++) {
            try {
                ObjectNode row = (ObjectNode) rows.get(index);
                remnants.add(RemnantFields.read(row.hasNonNull("unit") ? row : row.set("unit", rack.get("unit"))));
            } catch (InvalidInputException e) {
                faults.addAll((rows.size() == 1 ? e : e.at("remnants[" + index + "]")).diagnostics());
            }
        }
        if (!faults.isEmpty()) {
            throw InvalidInputException.of(faults);
        }
        return new RackFiles.Read(remnants, "", List.of(), List.of());
    }
}
