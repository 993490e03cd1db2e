package org.nanlcp.server;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import org.nanlcp.api.Plan;
import org.nanlcp.api.Progress;
import org.nanlcp.io.Answer;
import org.nanlcp.io.Format;

/** Where a job stands, as JSON. */
final class TaskJson {
    private TaskJson() {}

    /** Its state and figures. A curve has no one cost. */
    static ObjectNode brief(Task task, Task.Snapshot now) {
        ObjectNode json = Json.object()
                .put("id", task.id)
                .put("state", Json.name(now.state()))
                .put("revision", now.revision())
                .put("seconds", now.seconds());
        Progress progress = now.progress();
        if (now.failure() != null) {
            json.set("error", now.failure().json());
        } else if (now.state() == Task.State.DONE) {
            Answer answer = now.answer().get().orElseThrow();
            Plan plan = answer.plans().get(0);
            json.put("stopReason", Json.name(plan.stopReason()));
            if (!task.isCurve || plan.reason().isPresent()) {
                json.put("status", Json.name(plan.status()));
            }
            if (!plan.remedies().isEmpty()) {
                json.set("remedies", written(answer).get("remedies"));
            }
            if (!task.isCurve && plan.reason().isEmpty()) {
                figures(json, plan.cost().doubleValue(), plan.lowerBound().doubleValue());
            }
        } else if (!task.isCurve && progress != null && Double.isFinite(progress.cost())) {
            figures(json, progress.cost(), progress.lowerBound());
        }
        return json;
    }

    /** The same, with the best plan or curve so far. */
    static ObjectNode full(Task task) {
        Task.Snapshot now = task.snapshot();
        ObjectNode json = brief(task, now);
        now.answer()
                .get()
                .ifPresent(answer -> json.putRawValue("plan", Json.written(Format.JSON.render(answer, true))));
        return json;
    }

    /** The answer as the library writes it. */
    private static JsonNode written(Answer answer) {
        try {
            return Json.parse(Format.JSON.render(answer, true).getBytes(StandardCharsets.UTF_8));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static void figures(ObjectNode json, double cost, double bound) {
        json.put("cost", cost).put("lowerBound", bound).put("gap", cost > 0 ? Math.max(0, 1 - bound / cost) : 0);
    }
}
