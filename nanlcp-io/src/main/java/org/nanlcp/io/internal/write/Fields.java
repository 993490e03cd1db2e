package org.nanlcp.io.internal.write;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.json.JsonWriteFeature;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.nanlcp.io.internal.number.Decimals;

/** Named values in order, without those that are absent: a JSON object, or a template's scope. */
final class Fields {
    private static final JsonFactory FACTORY =
            JsonFactory.builder().enable(JsonWriteFeature.ESCAPE_NON_ASCII).build();

    private final Map<String, Object> values = new LinkedHashMap<>();

    /** Adds a value, unless it is null or an empty optional. */
    Fields with(String name, @Nullable Object value) {
        if (value instanceof Optional<?> optional) {
            optional.ifPresent(present -> with(name, present));
        } else if (value instanceof OptionalLong optional) {
            optional.ifPresent(present -> with(name, present));
        } else if (value != null) {
            values.put(name, value instanceof Fields nested ? nested.values : value);
        }
        return this;
    }

    /** Adds a list with one object for each element. */
    <T> Fields withEach(String name, List<T> elements, Function<T, Fields> describe) {
        return with(
                name,
                elements.stream().map(element -> describe.apply(element).values).toList());
    }

    /** Adds a list with one object for each index. */
    Fields withEach(String name, int count, IntFunction<Fields> describe) {
        return withEach(name, IntStream.range(0, count).boxed().toList(), describe::apply);
    }

    /** Adds a list with one object for each run of so many elements, which it holds under the inner name. */
    Fields withRuns(String name, String inner, List<Fields> all, int size) {
        return withEach(name, (all.size() + size - 1) / size, run -> {
            List<Fields> own = all.subList(run * size, Math.min(all.size(), (run + 1) * size));
            return new Fields().withEach(inner, own, each -> each);
        });
    }

    Map<String, Object> toMap() {
        return values;
    }

    /** One line of JSON, with its line end. */
    String toJson() {
        StringWriter text = new StringWriter();
        try (JsonGenerator json = FACTORY.createGenerator(text)) {
            write(values, json);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return text + "\n";
    }

    private static void write(Object value, JsonGenerator json) throws IOException {
        if (value instanceof Map<?, ?> fields) {
            json.writeStartObject();
            for (Map.Entry<?, ?> field : fields.entrySet()) {
                json.writeFieldName(field.getKey().toString());
                write(field.getValue(), json);
            }
            json.writeEndObject();
        } else if (value instanceof List<?> list) {
            json.writeStartArray();
            for (Object element : list) {
                write(element, json);
            }
            json.writeEndArray();
        } else if (value instanceof BigDecimal number) {
            json.writeNumber(Decimals.plain(number).toPlainString());
        } else if (value instanceof Enum<?> constant) {
            json.writeString(constant.name().toLowerCase(Locale.ROOT));
        } else {
            json.writeObject(value);
        }
    }
}
