package org.nanlcp.server;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.networknt.schema.Schema;
import com.networknt.schema.SchemaRegistry;
import com.networknt.schema.SpecificationVersion;
import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;

/** The OpenAPI document as a judge of replies. */
final class Description {
    private static final SchemaRegistry REGISTRY =
            SchemaRegistry.withDefaultDialect(SpecificationVersion.DRAFT_2020_12);

    /** The operations that have yet to succeed. */
    final Set<String> untried;

    private final JsonNode document = OpenApi.document();
    private final Map<JsonNode, Schema> schemas = new HashMap<>();

    Description() throws IOException {
        untried = new TreeSet<>(document.findValuesAsText("operationId"));
    }

    /** The operations of the store. */
    static List<String> ofStore() throws IOException {
        return Json.parse(Assets.read("openapi-store.json")).findValuesAsText("operationId");
    }

    /** The status, the required headers, the type and the content must be as described. Another route may only refuse. */
    void check(String method, String target, Client.Reply reply) throws IOException {
        String path = target.replaceFirst("\\?.*", "");
        JsonNode operation = document.get("paths").properties().stream()
                .filter(route -> path.matches(route.getKey().replace(".", "\\.").replaceAll("\\{\\w+}", "[^/]+")))
                .map(route -> route.getValue().get(method.toLowerCase(Locale.ROOT)))
                .filter(Objects::nonNull)
                .findFirst()
                .orElse(null);
        if (operation == null) {
            if (!path.matches("/(page|examples)/.*") || reply.status() != 200) {
                conforms("Problem", reply.json());
            }
            return;
        }
        JsonNode response = operation.get("responses").get(String.valueOf(reply.status()));
        assertThat(response)
                .as("%s %s gave %d: %s", method, path, reply.status(), reply.text())
                .isNotNull();
        response =
                response.has("$ref") ? document.at(response.get("$ref").asText().substring(1)) : response;
        response.path("headers")
                .fieldNames()
                .forEachRemaining(
                        name -> assertThat(reply.header(name)).as(name).isNotEmpty());
        JsonNode content =
                response.get("content").get(reply.header("Content-Type").replaceFirst(";.*", ""));
        assertThat(content).as("the type %s", reply.header("Content-Type")).isNotNull();
        if (content.has("schema") && reply.header("Content-Type").contains("json")) {
            conforms(content.get("schema"), reply.json());
        }
        if (reply.status() < 300) {
            untried.remove(operation.get("operationId").asText());
        }
    }

    void conforms(String schema, JsonNode value) {
        conforms(Json.object().put("$ref", "#/components/schemas/" + schema), value);
    }

    private void conforms(JsonNode schema, JsonNode value) {
        Schema compiled = schemas.computeIfAbsent(
                schema,
                own -> REGISTRY.getSchema(
                        ((ObjectNode) own.deepCopy()).<ObjectNode>set("components", document.get("components"))));
        assertThat(compiled.validate(value)).as(value::toString).isEmpty();
    }
}
