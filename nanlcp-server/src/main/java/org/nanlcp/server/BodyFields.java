package org.nanlcp.server;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.nanlcp.api.InvalidInputException;
import org.nanlcp.io.internal.options.Value;

/** The fields of an object in a request's body. One that is unknown, missing or of the wrong kind is an error. */
record BodyFields(JsonNode json) {
    static BodyFields of(JsonNode json, String... known) {
        json.properties().stream()
                .map(Map.Entry::getKey)
                .filter(name -> !List.of(known).contains(name))
                .findFirst()
                .ifPresent(name -> {
                    throw InvalidInputException.unknown("field", name, List.of(known));
                });
        return new BodyFields(json);
    }

    boolean has(String name) {
        return json.hasNonNull(name);
    }

    String text(String name) {
        return require(name, JsonNode::isTextual, "a text").asText();
    }

    @Nullable
    String textOrNull(String name) {
        return has(name) ? text(name) : null;
    }

    String oneOf(String name, String... choices) {
        return new Value("", name, text(name)).oneOf(List.of(choices));
    }

    int whole(String name) {
        return require(name, JsonNode::isInt, "a whole number").asInt();
    }

    /** A list, of which each element must pass a test. */
    List<JsonNode> list(String name, Predicate<JsonNode> test, String ofWhat) {
        return require(name, list -> list.isArray() && list.valueStream().allMatch(test), "a list of " + ofWhat)
                .valueStream()
                .toList();
    }

    private JsonNode require(String name, Predicate<JsonNode> test, String kind) {
        if (!test.test(json.path(name))) {
            throw new InvalidInputException("the field \"" + name + "\" must be " + kind);
        }
        return json.path(name);
    }
}
