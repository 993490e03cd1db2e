package org.nanlcp.server;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.regex.MatchResult;
import org.nanlcp.core.Nanlcp;
import org.nanlcp.io.Changes;
import org.nanlcp.io.ReadOptions;
import org.nanlcp.io.internal.options.Setting;
import org.nanlcp.store.Move;
import org.nanlcp.store.Revisions;
import org.nanlcp.store.Saw;
import org.nanlcp.store.Store;

/** The routes of the saw, and those that change a saved plan. */
record ChangeRoutes(Store store, Intake intake, Solvers solvers, JobQueue queue, Consumer<Throwable> failures) {
    private static final String PLAN = PlanRoutes.PLAN;

    List<Route> all() {
        return List.of(
                Route.get(PLAN + "/bars", (exchange, path) -> exchange.send(store.saw.bars(path.group(1)))),
                Route.get(PLAN + "/progress", (exchange, path) -> send(exchange, store.saw.progress(path.group(1)))),
                Route.of("PUT", PLAN + "/bars/(\\d{1,15})", this::report),
                Route.of(
                        "DELETE",
                        PLAN + "/strays/(\\d{1,15})",
                        (exchange, path) ->
                                send(exchange, store.saw.closeStray(path.group(1), Long.parseLong(path.group(2))))),
                Route.of("PUT", PLAN + "/screens/([\\w-]{1,64})", (exchange, path) -> {
                    int bar = BodyFields.of(intake.json(exchange, "{\"bar\": 7}"), "bar")
                            .whole("bar");
                    send(exchange, store.saw.show(path.group(1), path.group(2), bar));
                }),
                Route.get("/v1/scan", (exchange, path) -> {
                    String code = new Query(exchange, Query.SCANNING)
                            .text(Setting.CODE)
                            .orElse("");
                    exchange.send(Map.of("bars", store.saw.scan(code)));
                }),
                Route.of(
                        "PUT",
                        PLAN,
                        (exchange, path) -> PlanRoutes.send(
                                exchange,
                                intake.withBody(
                                        exchange,
                                        () -> store.revisions.replace(
                                                path.group(1), exchange.body.bytes(), exchange.seen())))),
                Route.post(PLAN + "/moves", this::move),
                Route.post(PLAN + "/replan", this::replan));
    }

    private static void send(Exchange exchange, Saw.Progress progress) throws IOException {
        exchange.tagged(progress.plan().revision()).send(progress);
    }

    private void report(Exchange exchange, MatchResult path) throws IOException, InterruptedException {
        BodyFields body = BodyFields.of(
                intake.json(exchange, "{\"state\": \"done\"} or {\"state\": \"open\"}"), "state", "spoiled", "mark");
        List<Object> spoiled = !body.has("spoiled")
                ? null
                : body
                        .list(
                                "spoiled",
                                piece -> piece.isInt() || piece.isTextual(),
                                "positions on the bar, or names of parts")
                        .stream()
                        .<Object>map(piece -> piece.isInt() ? piece.numberValue() : piece.asText())
                        .toList();
        Saw.Report report =
                new Saw.Report(body.oneOf("state", "done", "open").equals("done"), spoiled, body.textOrNull("mark"));
        send(exchange, store.saw.report(path.group(1), Long.parseLong(path.group(2)), report));
    }

    private void move(Exchange exchange, MatchResult path) throws IOException, InterruptedException {
        boolean trial = new Query(exchange, Query.TRYING).isSet(Setting.TRIAL);
        BodyFields body =
                BodyFields.of(intake.json(exchange, "{\"version\": 1, \"moves\": [...]}"), "version", "moves");
        List<Move> moves = body.list("moves", JsonNode::isObject, "objects").stream()
                .map(move -> BodyFields.of(move, "bar", "piece", "to", "stock"))
                .map(move ->
                        new Move(move.whole("bar"), move.whole("piece"), move.whole("to"), move.textOrNull("stock")))
                .toList();
        exchange.send(store.revisions.move(path.group(1), body.whole("version"), moves, !trial));
    }

    /** The orders are read before the job is queued, so that a doubt is answered at once. */
    private void replan(Exchange exchange, MatchResult path) throws IOException, InterruptedException {
        Query query = new Query(exchange, Query.REPLANNING);
        ReadOptions options = intake.options(query);
        Task task = intake.withBody(exchange, () -> {
            byte[] body = exchange.body.bytes();
            List<Upload> files = new String(body, StandardCharsets.ISO_8859_1).matches("\\s*+(\\{\\s*+}\\s*+)?")
                    ? List.of()
                    : Upload.of(exchange, query, body);
            boolean wholeRack = query.isSet(Setting.USE_RACK);
            if (wholeRack) {
                Intake.requireNoRackFile(files);
            }
            boolean ownRack = files.stream().anyMatch(file -> file.role == FormPart.REMNANTS);
            Revisions.Start start = store.revisions.start(path.group(1), ownRack ? null : options, wholeRack);
            for (Upload file : files) {
                Intake.add(file, options);
            }
            Nanlcp solver = solvers.solver(solvers.settings(query, start.file().sequence()));
            Changes changes = changes(query);
            return Task.replanning(
                    start,
                    intake.withFiles(files, () -> start.file().replanning(solver, changes, options)),
                    body.length,
                    failures);
        });
        Routes.start(exchange, task, queue);
    }

    private static Changes changes(Query query) {
        Changes changes = new Changes().rush(query.isSet(Setting.RUSH));
        query.progress(changes::done, changes::lock, changes::recut, changes::cancel);
        return changes;
    }
}
