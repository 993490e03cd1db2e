package org.nanlcp.server;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import java.util.Map;
import org.nanlcp.io.Format;
import org.nanlcp.io.Notation;
import org.nanlcp.io.Reading;

/** A job and how it was read, as JSON. */
final class ReadingJson {
    private ReadingJson() {}

    static ObjectNode of(Reading reading) {
        ObjectNode json = Json.object().putRawValue("job", Json.written(reading.render(Format.JSON)));
        addColumns(reading, json.putArray("columns"));
        json.set("leftOut", Json.of(reading.leftOut()));
        Notation notation = reading.notation();
        ArrayNode lengths = json.putArray("lengths");
        reading.items().forEach(item -> lengths.add(notation.format(item.length())));
        json.set("rows", Json.of(reading.rows()));
        List<String> notes = reading.notes();
        int plainNotes = notes.size() - reading.warnings().size();
        json.set("notes", Json.of(notes.subList(0, plainNotes)));
        json.set("warnings", Json.of(reading.warnings()));
        json.putArray("diagnostics")
                .addAll(reading.diagnostics().stream().map(DiagnosticJson::of).toList());
        addMappings(reading, json.putObject("mappings"));
        return json;
    }

    private static void addColumns(Reading reading, ArrayNode columns) {
        Map<Reading.Column, List<String>> keys = reading.roleKeys();
        for (Reading.Column column : reading.columns()) {
            ObjectNode json = (ObjectNode) Json.of(column);
            json.set("roleKeys", Json.of(keys.getOrDefault(column, List.of())));
            columns.add(json);
        }
    }

    private static void addMappings(Reading reading, ObjectNode mappings) {
        for (Reading.Input list : Reading.Input.values()) {
            reading.mapping(list).ifPresent(text -> {
                ObjectNode json = mappings.putObject(Json.name(list)).put("text", text);
                reading.mappedBy(list).ifPresent(name -> json.put("used", name));
            });
        }
    }
}
