package org.nanlcp.server;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import org.nanlcp.io.Format;
import org.nanlcp.io.Notation;
import org.nanlcp.io.Reading;

/** A job and how it was read, as JSON. */
final class ReadingJson {
    private ReadingJson() {}

    static ObjectNode of(Reading reading) {
        ObjectNode json = Json.object().putRawValue("job", Json.written(reading.render(Format.JSON)));
        ArrayNode columns = json.putArray("columns");
        for (Reading.Column column : reading.columns()) {
            List<String> roles =
                    column.roles().stream().sorted().map(Json::name).toList();
            columns.addObject()
                    .put("input", Json.name(column.input()))
                    .put("table", column.table())
                    .put("number", column.number())
                    .put("heading", column.heading())
                    .put("reference", column.reference())
                    .<ObjectNode>set("examples", Json.texts(column.examples()))
                    .set("roles", Json.texts(roles));
        }
        ArrayNode leftOut = json.putArray("leftOut");
        reading.leftOut()
                .forEach(row -> leftOut.addObject()
                        .put("input", Json.name(row.input()))
                        .put("row", row.row())
                        .put("text", row.text())
                        .put("reason", row.reason()));
        Notation notation = reading.notation();
        ArrayNode lengths = json.putArray("lengths");
        reading.items().forEach(item -> lengths.add(notation.format(item.length())));
        List<String> notes = reading.notes();
        int plainNotes = notes.size() - reading.warnings().size();
        json.set("notes", Json.texts(notes.subList(0, plainNotes)));
        json.set("warnings", Json.texts(reading.warnings()));
        json.putArray("diagnostics")
                .addAll(reading.diagnostics().stream().map(DiagnosticJson::of).toList());
        return json;
    }
}
