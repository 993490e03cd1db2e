package org.nanlcp.server;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import java.util.Map;

/**
 * Puts the API's description into the part of JSON Schema from which generators make clients that work. Every value
 * that was valid stays so.
 */
final class ClientSchemas {
    private static final String SCHEMAS = "#/components/schemas/";

    private ClientSchemas() {}

    static void simplify(ObjectNode document) {
        for (JsonNode content : document.findValues("content")) {
            content.properties().forEach(ClientSchemas::describeFile);
        }
        simplifyWithin(document);
        ObjectNode length = document.withObject("/components/schemas/Length")
                .put("description", "A number in the job's unit, or a text such as \"2.4 m\".");
        length.putArray("anyOf")
                .add(Json.object().put("type", "number"))
                .add(Json.object().put("type", "string"));
    }

    /** A generator drops a body or a reply that has no schema. */
    private static void describeFile(Map.Entry<String, JsonNode> media) {
        if (media.getValue() instanceof ObjectNode empty
                && empty.isEmpty()
                && !media.getKey().equals(Exchange.JSON)) {
            ObjectNode schema = empty.putObject("schema").put("type", "string");
            if (!media.getKey().startsWith("text/")) {
                schema.put("format", "binary");
            }
        }
    }

    private static void simplifyWithin(JsonNode node) {
        node.forEach(ClientSchemas::simplifyWithin);
        if (!(node instanceof ObjectNode schema)) {
            return;
        }
        // Rules about which fields go together become classes with no fields. The server checks them all the same.
        if (schema.path("oneOf").path(0).has("required") || schema.path("not").has("required")) {
            schema.remove(List.of("oneOf", "not"));
        }
        // Without a type, a generator takes any object, and without a format it takes 32 bits.
        JsonNode value =
                schema.has("const") ? schema.get("const") : schema.path("enum").path(0);
        if (!schema.has("type") && (value.isTextual() || value.isInt() || value.isBoolean())) {
            schema.put("type", value.isTextual() ? "string" : value.isInt() ? "integer" : "boolean");
        }
        // It would make an enum of this one value, which does not compile.
        if (value.isBoolean()) {
            schema.remove("const");
        }
        if (schema.path("type").isArray()) {
            splitTypes(schema);
        } else if (schema.path("type").asText().equals("integer") && !schema.has("const")) {
            schema.put("format", "int64");
        }
    }

    /** Of a list of types, every length shares one class, and a number or a text gets one of its own. */
    private static void splitTypes(ObjectNode schema) {
        List<String> types =
                schema.remove("type").valueStream().map(JsonNode::asText).toList();
        ObjectNode limits = schema.deepCopy().without("description");
        schema.retain("description");
        if (types.equals(List.of("number", "string"))) {
            schema.put("$ref", SCHEMAS + "Length");
        } else if (types.contains("string")) {
            ArrayNode choices = schema.putArray("anyOf");
            for (String type : types) {
                choices.add(limits.deepCopy()
                        .put("type", type)
                        .<ObjectNode>without(type.equals("string") ? "minimum" : "pattern"));
            }
        }
    }
}
