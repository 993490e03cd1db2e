package org.nanlcp.server;

import com.fasterxml.jackson.core.StreamReadFeature;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.EnumNamingStrategies;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.json.JsonMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.databind.util.RawValue;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import org.nanlcp.io.internal.options.Setting;

/** The JSON that the server reads and writes around jobs and plans. Those themselves are the library's to read and write. */
final class Json {
    private static final ObjectMapper MAPPER = JsonMapper.builder()
            .enable(DeserializationFeature.USE_BIG_DECIMAL_FOR_FLOATS, DeserializationFeature.FAIL_ON_TRAILING_TOKENS)
            .enable(StreamReadFeature.STRICT_DUPLICATE_DETECTION)
            .enumNamingStrategy(EnumNamingStrategies.LOWER_CAMEL_CASE)
            .build();

    private Json() {}

    static ObjectNode object() {
        return MAPPER.createObjectNode();
    }

    static JsonNode parse(byte[] text) throws IOException {
        return MAPPER.readTree(text);
    }

    /** A list, or a record with its components as fields. */
    static JsonNode of(Object value) {
        return MAPPER.valueToTree(value);
    }

    /** A constant as the fields are spelt, such as {@code runLength}. */
    static String name(Enum<?> constant) {
        return Setting.camelCase(constant);
    }

    /** A document that the library wrote, to stand in another as it is. */
    static RawValue written(String json) {
        return new RawValue(json.strip());
    }

    static byte[] bytes(JsonNode node) {
        return (node + "\n").getBytes(StandardCharsets.UTF_8);
    }
}
