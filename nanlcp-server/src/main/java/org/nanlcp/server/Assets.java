package org.nanlcp.server;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.io.InputStream;
import org.eclipse.jetty.http.HttpStatus;
import org.nanlcp.io.internal.options.Setting;
import org.nanlcp.io.internal.options.Spec;

/** The page's own files, from this jar. */
final class Assets {
    /** The page loads its own files and calls its own server. Markup enters it through one policy, that of the sheet. */
    private static final String PAGE_POLICY = "default-src 'none'; script-src 'self'; style-src 'self'; img-src 'self';"
            + " connect-src 'self'; base-uri 'none'; form-action 'none'; frame-ancestors 'none';"
            + " require-trusted-types-for 'script'; trusted-types sheet";

    private Assets() {}

    /** The route has made sure that the name is a plain one. */
    static void send(Exchange exchange, String name) throws IOException {
        exchange.with(Exchange.POLICY, PAGE_POLICY).sendFile(name, read(name));
    }

    /** The table of options, from which the page makes its form. */
    static JsonNode options() {
        ArrayNode all = Json.object().arrayNode();
        for (Setting setting : Setting.values()) {
            Spec spec = setting.spec;
            ObjectNode json = all.addObject()
                    .put("name", setting.key)
                    .put("flag", setting.flag)
                    .put("label", spec.label)
                    .put("help", spec.help)
                    .put("scope", Json.name(spec.scope))
                    .put("group", Json.name(spec.group))
                    .put("heading", spec.group.heading)
                    .put("repeatable", spec.repeatable)
                    .put("onPage", spec.onPage)
                    .put("isLength", spec.type == Spec.Type.LENGTH)
                    .put("tick", spec.type == Spec.Type.TICK);
            if (!spec.usual.isEmpty()) {
                json.put("usual", spec.usual);
            }
            spec.choices.forEach((value, words) ->
                    json.withArrayProperty("options").addArray().add(value).add(words));
        }
        return all;
    }

    static byte[] read(String name) throws IOException {
        try (InputStream in = Assets.class.getResourceAsStream(name)) {
            if (in == null) {
                throw new Refusal(HttpStatus.NOT_FOUND_404, "the page has no such file");
            }
            return in.readAllBytes();
        }
    }
}
