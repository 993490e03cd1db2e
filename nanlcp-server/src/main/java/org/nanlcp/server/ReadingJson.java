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
        json.set("columns", Json.of(reading.columns()));
        json.set("leftOut", Json.of(reading.leftOut()));
        Notation notation = reading.notation();
        ArrayNode lengths = json.putArray("lengths");
        reading.items().forEach(item -> lengths.add(notation.format(item.length())));
        List<String> notes = reading.notes();
        int plainNotes = notes.size() - reading.warnings().size();
        json.set("notes", Json.of(notes.subList(0, plainNotes)));
        json.set("warnings", Json.of(reading.warnings()));
        json.putArray("diagnostics")
                .addAll(reading.diagnostics().stream().map(DiagnosticJson::of).toList());
        return json;
    }
}
