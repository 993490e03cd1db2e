package org.nanlcp.server;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import org.nanlcp.api.Diagnostic;
import org.nanlcp.api.Diagnostic.Figure;
import org.nanlcp.api.Diagnostic.Mention;

/** An error or a warning as JSON: in the parameters' names, and in parts for a client that has its own. */
final class DiagnosticJson {
    private DiagnosticJson() {}

    static ObjectNode of(Diagnostic problem) {
        ObjectNode json = Json.object().put("detail", problem.toString()).put("code", Json.name(problem.code()));
        problem.file().ifPresent(file -> json.put("file", file));
        problem.subject().ifPresent(subject -> json.put("setting", subject.setting()));
        ArrayNode parts = json.putArray("parts");
        for (Object part : problem.parts()) {
            if (part instanceof Mention mention) {
                parts.addObject().put("parameter", mention.setting()).set("values", Json.of(mention.values()));
            } else if (part instanceof Figure figure) {
                parts.addObject().put("text", figure.value()).put("figure", figure.name());
            } else {
                parts.addObject().put("text", part.toString());
            }
        }
        problem.question().ifPresent(question -> {
            ArrayNode choices = json.put("question", question.subject()).putArray("choices");
            question.choices()
                    .forEach(choice -> choices.addObject()
                            .put("words", choice.words())
                            .put("parameter", choice.hint())
                            .put("value", choice.value()));
        });
        return json;
    }
}
