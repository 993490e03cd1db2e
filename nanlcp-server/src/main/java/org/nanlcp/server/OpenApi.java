package org.nanlcp.server;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.nanlcp.io.internal.options.Scope;
import org.nanlcp.io.internal.options.Setting;
import org.nanlcp.io.internal.options.Spec;

/** The API's description: {@code openapi.json} and {@code openapi-store.json}, with the parameters that the routes take and the schemas of jobs and plans. */
final class OpenApi {
    static final String VERSION =
            Objects.requireNonNullElse(OpenApi.class.getPackage().getImplementationVersion(), "unpackaged");

    private static final Map<String, List<Setting>> QUERIES = Map.ofEntries(
            Map.entry("reading", Query.READING),
            Map.entry("solving", Query.SOLVING),
            Map.entry("starting", Query.STARTING),
            Map.entry("download", Query.DOWNLOAD),
            Map.entry("labels", Query.LABELS),
            Map.entry("saving", Query.SAVING),
            Map.entry("replanning", Query.REPLANNING),
            Map.entry("opening", Query.OPENING),
            Map.entry("savedLabels", Query.SAVED_LABELS),
            Map.entry("sentLabels", Query.SENT_LABELS),
            Map.entry("finding", Query.FINDING),
            Map.entry("listing", Query.LISTING),
            Map.entry("scanning", Query.SCANNING),
            Map.entry("trying", Query.TRYING),
            Map.entry("forcing", Query.FORCING),
            Map.entry("importing", Query.IMPORTING));

    /** The types of settings, by the form of their values. */
    private static final Map<String, String> TYPES = Map.of("N", "integer", "SECONDS", "number");

    private static final int MANY_PARAMETERS = 10;

    private OpenApi() {}

    static JsonNode document() throws IOException {
        ObjectNode document = (ObjectNode) Json.parse(Assets.read("openapi.json"));
        JsonNode store = Json.parse(Assets.read("openapi-store.json"));
        for (String part : List.of(
                "/paths",
                "/components/parameters",
                "/components/requestBodies",
                "/components/responses",
                "/components/schemas")) {
            document.withObject(part).setAll((ObjectNode) store.at(part));
        }
        for (JsonNode operation : document.findParents("x-refusals")) {
            for (JsonNode name : ((ObjectNode) operation).remove("x-refusals")) {
                operation
                        .withObject("/responses")
                        .putObject(store.get("x-statuses").get(name.asText()).asText())
                        .put("$ref", "#/components/responses/" + name.asText());
            }
        }
        document.withObject("/info").put("version", VERSION);
        for (JsonNode operation : document.findParents("x-query")) {
            ArrayNode parameters = ((ObjectNode) operation).withArrayProperty("parameters");
            String query = ((ObjectNode) operation).remove("x-query").asText();
            List<String> described = parameters.findValuesAsText("name");
            Objects.requireNonNull(QUERIES.get(query)).stream()
                    .filter(parameter -> !described.contains(parameter.key))
                    .forEach(parameter -> describe(parameter, parameters.addObject()));
            if (parameters.size() > MANY_PARAMETERS) {
                // A generated method then takes the body alone, and any parameter by its name.
                ((ObjectNode) operation).put("x-group-parameters", true).put("x-codegen-request-body-name", "body");
            }
        }
        ObjectNode schemas = document.withObject("/components/schemas");
        include("job", "Job", schemas);
        include("plan", "Result", schemas);
        schemas.withObject("/Job/properties/settings").put("$ref", "#/components/schemas/Settings");
        describeSettings(schemas.putObject("Settings"));
        ClientSchemas.simplify(document);
        return document;
    }

    private static void describeSettings(ObjectNode schema) {
        schema.put("type", "object")
                .put("description", "In a request, how to solve the job. A parameter of the same name beats each.")
                .put("additionalProperties", false);
        for (Setting setting : Query.IN_BODY) {
            String form = setting.spec.form();
            ObjectNode field = schema.withObject("/properties/" + setting.key)
                    .put("type", setting.spec.type == Spec.Type.TICK ? "boolean" : TYPES.getOrDefault(form, "string"))
                    .put("description", setting.spec.help);
            if (!setting.spec.choices.isEmpty()) {
                field.set("enum", Json.of(setting.spec.choices.keySet()));
            }
        }
    }

    private static void describe(Setting parameter, ObjectNode json) {
        String form = parameter.spec.form();
        ObjectNode schema = json.put("name", parameter.key)
                .put("in", "query")
                .put("description", parameter.spec.help + (form.isEmpty() ? "" : " Written " + form + "."))
                .putObject("schema");
        if (parameter.spec.scope == Scope.HINT || parameter.spec.repeatable) {
            schema.put("type", "array").putObject("items").put("type", "string");
        } else {
            schema.put("type", "string");
        }
    }

    /** Adds a schema file. Its definitions become schemas too, where generators of clients look for them. */
    private static void include(String file, String name, ObjectNode schemas) throws IOException {
        String text = new String(Assets.read(file + ".schema.json"), StandardCharsets.UTF_8)
                .replace("#/$defs/", "#/components/schemas/" + name + "_");
        ObjectNode schema = (ObjectNode) Json.parse(text.getBytes(StandardCharsets.UTF_8));
        schema.remove("$schema");
        schemas.set(name, schema);
        schema.remove("$defs").properties().forEach(part -> schemas.set(name + "_" + part.getKey(), part.getValue()));
    }
}
