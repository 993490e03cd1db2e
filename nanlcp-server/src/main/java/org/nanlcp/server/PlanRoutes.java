package org.nanlcp.server;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.MatchResult;
import org.eclipse.jetty.http.HttpStatus;
import org.nanlcp.api.Bars;
import org.nanlcp.api.Diagnostic.Code;
import org.nanlcp.api.InvalidInputException;
import org.nanlcp.io.Answer;
import org.nanlcp.io.Format;
import org.nanlcp.io.PlanFile;
import org.nanlcp.io.ReadOptions;
import org.nanlcp.io.internal.options.Setting;
import org.nanlcp.io.internal.options.Value;
import org.nanlcp.store.PlanSummary;
import org.nanlcp.store.Plans;
import org.nanlcp.store.Store;

/** The routes that save, find, print, name and delete plans, and that print a plan file which is not saved. */
record PlanRoutes(Store store, Intake intake, Solvers solvers, JobQueue queue) {
    static final String PLAN = "/v1/plans/([\\w-]+)";

    List<Route> all() {
        Downloads downloads = new Downloads(solvers);
        return List.of(
                Route.get("/v1/plans", (exchange, path) -> list(exchange)),
                Route.post("/v1/plans", (exchange, path) -> save(exchange)),
                Route.get(PLAN, (exchange, path) -> {
                    Query query = new Query(exchange, Query.OPENING);
                    Plans.Opened plan = open(path, query);
                    boolean isEarlier =
                            version(query) > 0 && version(query) < plan.plan().version();
                    (isEarlier
                                    ? exchange.untagged()
                                    : exchange.tagged(plan.plan().revision()))
                            .send(HttpStatus.OK_200, Exchange.JSON, plan.file().readAllBytes());
                }),
                Route.of("PATCH", PLAN, (exchange, path) -> {
                    String name = BodyFields.of(intake.json(exchange, "{\"name\": \"...\"}"), "name")
                            .text("name");
                    send(exchange, store.plans.rename(path.group(1), name, exchange.seen()));
                }),
                Route.of(
                        "DELETE",
                        PLAN,
                        (exchange, path) -> send(exchange, store.plans.delete(path.group(1), exchange.seen()))),
                Route.post(PLAN + "/restore", (exchange, path) -> send(exchange, store.plans.restore(path.group(1)))),
                Route.get(PLAN + "/plan\\.([\\w-]+)", (exchange, path) -> {
                    Query query = new Query(exchange, Query.OPENING);
                    Plans.Opened opened = path.group(2).equals("plan")
                            ? open(path, query)
                            : store.plans.openToPrint(path.group(1), version(query));
                    Downloads.Subject plan = subject(opened.file());
                    downloads.plan(exchange, () -> plan, path.group(2));
                }),
                Route.get(PLAN + "/labels\\.html", (exchange, path) -> {
                    Query query = new Query(exchange, Query.SAVED_LABELS);
                    downloads.labels(exchange, subject(open(path, query).file()), query);
                }),
                Route.post("/v1/render/plan\\.([\\w-]+)", (exchange, path) -> {
                    Downloads.Subject plan = sent(exchange);
                    downloads.plan(exchange, () -> plan, path.group(1));
                }),
                Route.post("/v1/render/labels\\.html", (exchange, path) -> {
                    Query query = new Query(exchange, Query.SENT_LABELS);
                    downloads.labels(exchange, sent(exchange), query);
                }));
    }

    static void send(Exchange exchange, PlanSummary plan) throws IOException {
        exchange.tagged(plan.revision()).send(plan);
    }

    private void list(Exchange exchange) throws IOException {
        Query query = new Query(exchange, Query.LISTING);
        String shown = query.last(Setting.SHOW)
                .map(show -> show.oneOf(Setting.SHOW.spec.choices.keySet()))
                .orElse("all");
        exchange.send(store.plans.list(query.search(), Plans.Shown.valueOf(shown.toUpperCase(Locale.ROOT))));
    }

    private void save(Exchange exchange) throws IOException, InterruptedException {
        Query query = new Query(exchange, Query.SAVING);
        String name = query.text(Setting.NAME).orElse(null);
        Task job = query.text(Setting.JOB).map(queue::find).orElse(null);
        Plans.Saved saved = job != null
                ? store.plans.save(fileOf(job, query), name, job.source.done())
                : intake.withBody(
                        exchange,
                        () -> store.plans.save(Upload.only(exchange, query).bytes(), name, Bars.NONE));
        ObjectNode reply = (ObjectNode) Json.parse(Json.bytes(saved.plan()));
        reply.set("warnings", Json.of(saved.warnings()));
        exchange.tagged(saved.plan().revision())
                .with("Location", "/v1/plans/" + saved.plan().id())
                .send(saved.isNew() ? HttpStatus.CREATED_201 : HttpStatus.OK_200, Exchange.JSON, Json.bytes(reply));
    }

    private static byte[] fileOf(Task job, Query query) throws IOException {
        if (job.snapshot().state() != Task.State.DONE) {
            throw new Refusal(
                    HttpStatus.CONFLICT_409,
                    "the job is not done yet; wait for it, or stop it",
                    Map.of("Retry-After", "1"));
        }
        Answer answer = Downloads.Subject.of(job, query).answer();
        if (answer.curve().isPresent()) {
            throw InvalidInputException.of(
                    Code.INVALID, "the job is a curve; choose one of its plans with ", Setting.POINT.mention());
        }
        if (answer.plans().get(0).reason().isPresent()) {
            throw new Refusal(HttpStatus.CONFLICT_409, "the job ended with no plan, so there is none to save");
        }
        ByteArrayOutputStream file = new ByteArrayOutputStream();
        Format.PLAN.write(List.of(answer), file);
        return file.toByteArray();
    }

    private Plans.Opened open(MatchResult path, Query query) {
        return store.plans.open(path.group(1), version(query));
    }

    /** 0 for the newest. */
    private static int version(Query query) {
        return query.last(Setting.VERSION).map(Value::count).orElse(0);
    }

    private Downloads.Subject sent(Exchange exchange) throws IOException, InterruptedException {
        return intake.withBody(exchange, () -> subject(new ByteArrayInputStream(exchange.body.bytes())));
    }

    private Downloads.Subject subject(InputStream file) throws IOException {
        Answer answer = PlanFile.read("the plan file", file).open(solvers.solver(solvers.defaults), new ReadOptions());
        return new Downloads.Subject(answer.name(), answer);
    }
}
