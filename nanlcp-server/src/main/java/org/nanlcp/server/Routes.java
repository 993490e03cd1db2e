package org.nanlcp.server;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.UUID;
import java.util.regex.MatchResult;
import java.util.stream.Stream;
import org.eclipse.jetty.http.HttpStatus;
import org.nanlcp.core.Nanlcp;
import org.nanlcp.io.Format;
import org.nanlcp.io.internal.options.Scope;
import org.nanlcp.io.internal.options.Setting;
import org.nanlcp.store.Store;

/** All the routes, and what those of the page and of jobs do. {@code openapi.json} describes them. */
final class Routes {
    private static final String JOB = "/v1/jobs/([\\w-]+)";
    private static final int WATCH_MILLIS = 250;
    private static final int STOP_MILLIS = 10_000;

    private final Server.Options options;
    private final Solvers solvers;
    private final JobQueue queue;
    private final Intake intake;
    private final Store store;
    /** It differs after a restart, by which the page knows that its jobs are gone. */
    private final String run = UUID.randomUUID().toString();

    Routes(Server.Options options, Solvers solvers, JobQueue queue, Store store) {
        this.store = store;
        this.options = options;
        this.solvers = solvers;
        this.queue = queue;
        intake = new Intake(options.jobDefaults(), options.settings(), store.rack);
    }

    List<Route> all() {
        Downloads downloads = new Downloads(solvers);
        return Stream.of(
                        ofJobs(downloads),
                        new PlanRoutes(store, intake, solvers, queue).all(),
                        new ChangeRoutes(store, intake, solvers, queue, options.failures()).all(),
                        new RackRoutes(store, intake).all(),
                        new StoreRoutes(store, intake).all())
                .flatMap(List::stream)
                .toList();
    }

    private List<Route> ofJobs(Downloads downloads) {
        Events events = new Events();
        ObjectNode healthy = Json.object().put("status", "ok");
        return List.of(
                Route.open("/", (exchange, path) -> Assets.send(exchange, "page/index.html")),
                Route.open(
                        "/(page/(?:[a-z]+/)?[a-z-]+\\.(?:js|css|svg))",
                        (exchange, path) -> Assets.send(exchange, path.group(1))),
                Route.open("/page/options\\.json", (exchange, path) -> exchange.send(Assets.options())),
                Route.open("/health", (exchange, path) -> exchange.send(healthy)),
                Route.get(
                        "/(examples/(?:yard/)?[a-z-]+\\.csv)",
                        (exchange, path) -> Assets.send(exchange, path.group(1))),
                Route.get("/openapi\\.json", (exchange, path) -> exchange.send(OpenApi.document())),
                Route.get("/v1/server", (exchange, path) -> exchange.send(describe())),
                Route.post("/v1/read", (exchange, path) -> read(exchange)),
                Route.post("/v1/solve", (exchange, path) -> solve(exchange, false)),
                Route.post("/v1/tradeoff", (exchange, path) -> solve(exchange, true)),
                Route.post("/v1/verify", (exchange, path) -> verify(exchange)),
                Route.post("/v1/jobs", (exchange, path) -> start(exchange)),
                Route.get(JOB, (exchange, path) -> exchange.send(TaskJson.full(job(path)))),
                Route.get(JOB + "/events", (exchange, path) -> events.send(exchange, job(path))),
                Route.post(JOB + "/stop", (exchange, path) -> stop(exchange, job(path))),
                Route.get(
                        JOB + "/plan\\.([\\w-]+)",
                        (exchange, path) -> downloads.plan(exchange, () -> subject(exchange, path), path.group(2))),
                Route.get(JOB + "/labels\\.html", (exchange, path) -> {
                    Query query = new Query(exchange, Query.LABELS);
                    downloads.labels(exchange, Downloads.Subject.of(job(path), query), query);
                }),
                Route.get(
                        JOB + "/rack\\.(csv|xlsx)",
                        (exchange, path) -> downloads.rack(exchange, subject(exchange, path), path.group(2))),
                Route.get(JOB + "/job\\.json", (exchange, path) -> downloads.job(exchange, job(path))));
    }

    private Task job(MatchResult path) {
        return queue.find(path.group(1));
    }

    private Downloads.Subject subject(Exchange exchange, MatchResult path) {
        return Downloads.Subject.of(job(path), new Query(exchange, Query.DOWNLOAD));
    }

    /** Like the command, it takes and checks what {@code solve} takes. */
    private void read(Exchange exchange) throws IOException, InterruptedException {
        Query query = new Query(exchange, Query.SOLVING);
        Intake.Order order = intake.order(exchange, query, intake.options(query).stockOptional());
        solvers.settings(query);
        exchange.send(ReadingJson.of(order.reading()));
    }

    private void solve(Exchange exchange, boolean curve) throws IOException, InterruptedException {
        Task task = task(exchange, new Query(exchange, Query.SOLVING), curve);
        queue.add(task, false);
        try {
            while (!task.awaitDone(WATCH_MILLIS)) {
                if (exchange.isAbandoned()) {
                    throw new Refusal(
                            HttpStatus.BAD_REQUEST_400, "the client closed the connection, which ends its solve");
                }
            }
        } finally {
            queue.withdraw(task);
        }
        Task.Snapshot end = task.snapshot();
        if (end.failure() != null) {
            throw end.failure();
        }
        send(exchange, Format.JSON.render(end.answer().get().orElseThrow(), true));
    }

    private void start(Exchange exchange) throws IOException, InterruptedException {
        start(exchange, task(exchange, new Query(exchange, Query.STARTING), false), queue);
    }

    /** Queues a job, and answers with its id. */
    static void start(Exchange exchange, Task task, JobQueue queue) throws IOException {
        queue.add(task, true);
        byte[] reply = Json.bytes(Json.object().put("id", task.id));
        exchange.with("Location", "/v1/jobs/" + task.id).send(HttpStatus.ACCEPTED_202, Exchange.JSON, reply);
    }

    private Task task(Exchange exchange, Query query, boolean curve) throws IOException, InterruptedException {
        // The body comes first, since it may add settings to the query.
        Intake.Order order = intake.order(exchange, query, intake.options(query));
        Nanlcp solver = solvers.solver(solvers.settings(query));
        return Task.solving(order, solver, curve || query.isSet(Setting.TRADEOFF), options.failures());
    }

    private void stop(Exchange exchange, Task task) throws IOException, InterruptedException {
        queue.stop(task);
        task.awaitDone(STOP_MILLIS);
        exchange.send(TaskJson.full(task));
    }

    private void verify(Exchange exchange) throws IOException, InterruptedException {
        Query query = new Query(exchange, Query.READING);
        send(exchange, intake.withBody(exchange, () -> Verification.of(exchange.body.bytes(), intake.options(query))));
    }

    private ObjectNode describe() {
        Limits limits = options.limits();
        ObjectNode json = Json.object().put("version", OpenApi.VERSION).put("run", run);
        store.file().ifPresent(file -> json.put("store", file.toString()));
        json.putObject("limits")
                .put("bodyBytes", limits.bodyBytes())
                .put("timeLimit", limits.seconds())
                .put("threads", solvers.mostThreads)
                .put("running", limits.running())
                .put("queued", limits.queued())
                .put("kept", limits.kept());
        json.set("load", Json.of(queue.load()));
        ObjectNode defaults = json.putObject("defaults");
        for (Setting setting : Setting.within(Scope.SEARCH)) {
            setting.spec
                    .valueIn(solvers.defaults)
                    .map(value -> value instanceof BigDecimal number ? number.toPlainString() : value.toString())
                    .ifPresent(text -> defaults.put(setting.key, text));
        }
        json.set("methods", Json.of(solvers.ids("method")));
        json.set("formats", Json.of(solvers.ids("format")));
        json.set("inputFormats", Json.of(solvers.ids("input")));
        return json;
    }

    private static void send(Exchange exchange, String json) throws IOException {
        exchange.send(HttpStatus.OK_200, Exchange.JSON, json.getBytes(StandardCharsets.UTF_8));
    }
}
