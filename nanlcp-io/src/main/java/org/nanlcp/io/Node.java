package org.nanlcp.io;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.StreamReadFeature;
import com.fasterxml.jackson.core.exc.StreamConstraintsException;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.MappingIterator;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.math.BigDecimal;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.nanlcp.api.InvalidInputException;

/** A value in a JSON or TOML document, with its place, so that every complaint can say where. */
record Node(JsonNode value, String place) {
    private static final ObjectMapper JSON = new ObjectMapper(JsonFactory.builder()
                    .enable(StreamReadFeature.STRICT_DUPLICATE_DETECTION)
                    .streamReadConstraints(StreamReadConstraints.builder()
                            .maxNestingDepth(Limits.NESTING)
                            .maxNumberLength(Limits.NUMBER_CHARS)
                            .build())
                    .build())
            .enable(DeserializationFeature.USE_BIG_DECIMAL_FOR_FLOATS);

    /** The values at the top of a JSON text; those of a top-level array count singly. */
    static List<Node> parseJson(String text, long firstLine) {
        try (MappingIterator<JsonNode> values = JSON.readerFor(JsonNode.class).readValues(text)) {
            return values.readAll().stream().map(value -> new Node(value, "")).toList();
        } catch (IOException e) {
            throw malformed("JSON", e, firstLine);
        }
    }

    static InvalidInputException malformed(String language, IOException cause, long firstLine) {
        if (cause instanceof StreamConstraintsException) {
            return new InvalidInputException("it is nested more than " + Limits.NESTING
                    + " deep, or has a number of more than " + Limits.NUMBER_CHARS + " digits; these are the limits");
        }
        if (!(cause instanceof JsonProcessingException e) || e.getLocation() == null) {
            return new InvalidInputException("malformed " + language + ": " + cause.getMessage());
        }
        String what = e.getOriginalMessage()
                .replaceAll(
                        "(?s) \\((start marker|for \\w+ starting) at .*|: enable `.*| \\(not recognized as one since.*",
                        "");
        return new InvalidInputException(
                "line " + (firstLine - 1 + e.getLocation().getLineNr()) + ", column "
                        + e.getLocation().getColumnNr() + ": malformed " + language + ": " + what
                        + "; check the commas, quotes and brackets there");
    }

    /** Requires an object with none but the known fields. */
    Node only(List<String> known) {
        for (String name : fields().keySet()) {
            if (!known.contains(name)) {
                InvalidInputException unknown = InvalidInputException.unknown("field", name, known);
                throw place.isEmpty() ? unknown : unknown.at(place);
            }
        }
        return this;
    }

    Map<String, Node> fields() {
        if (!value.isObject()) {
            throw wrong("an object");
        }
        Map<String, Node> fields = new LinkedHashMap<>();
        value.properties().forEach(entry -> fields.put(entry.getKey(), child(entry.getKey())));
        return fields;
    }

    /** A field, unless it is absent or null. */
    Optional<Node> get(String name) {
        return value.hasNonNull(name) ? Optional.of(child(name)) : Optional.empty();
    }

    Node require(String name) {
        return get(name).orElseThrow(() -> new InvalidInputException(child(name).place + " is missing; add it"));
    }

    List<Node> list() {
        if (!value.isArray()) {
            throw wrong("a list");
        }
        return IntStream.range(0, value.size())
                .mapToObj(k -> new Node(value.get(k), place + "[" + k + "]"))
                .toList();
    }

    /** A list's texts, or a single text as a list. */
    List<String> texts() {
        return value.isArray() ? list().stream().map(Node::text).toList() : List.of(text());
    }

    /** A single value as text; a number in plain digits. */
    String text() {
        if (!value.isValueNode()) {
            throw wrong("a single value");
        }
        if (!value.isBigDecimal()) {
            return value.asText();
        }
        if (Math.abs((long) value.decimalValue().scale()) > Limits.NUMBER_CHARS) {
            throw wrong("a number of at most " + Limits.NUMBER_CHARS + " digits");
        }
        return Notation.plain(value.decimalValue()).toPlainString();
    }

    BigDecimal length(Notation notation) {
        return value.isNumber() ? new BigDecimal(text()) : notation.parse(place, text());
    }

    BigDecimal number() {
        return JobFields.number(place, text());
    }

    long whole() {
        return value.isInt() ? value.intValue() : JobFields.whole(place, text(), Long.MAX_VALUE);
    }

    /** Refuses a file of a format that this version does not know. */
    void checkFormat() {
        get("format").filter(format -> format.whole() != 1).ifPresent(format -> {
            throw new InvalidInputException(
                    "format is " + format.text() + ", but this version of nanlcp reads format 1; upgrade it");
        });
    }

    private Node child(String name) {
        return new Node(value.path(name), place.isEmpty() ? name : place + "." + name);
    }

    private InvalidInputException wrong(String expected) {
        String shown = value.toString();
        return new InvalidInputException((place.isEmpty() ? "the content" : place) + " is "
                + (shown.length() > 40 ? shown.substring(0, 40) + "..." : shown) + "; it must be " + expected);
    }
}
