package org.nanlcp.server;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;

/** Today's API still holds all that release 0.2 described. Never edit that release's document. */
class ReleasedApiTest {
    private static final Set<String> PROSE = Set.of("description", "summary", "title", "version");

    /** In today's form for generators, which takes every value that the released form took. */
    private static JsonNode released() throws IOException {
        JsonNode document = Json.parse(Files.readAllBytes(Path.of("src/test/resources/release-0.2/openapi.json")));
        ClientSchemas.simplify((ObjectNode) document);
        return Json.parse(Json.bytes(document));
    }

    /** The places in the old document that the new one lacks, or where it demands more of a job. */
    private static List<String> breaks(JsonNode document) throws IOException {
        return breaks(released(), document, "", document);
    }

    private static List<String> breaks(JsonNode old, JsonNode there, String place, JsonNode document) {
        JsonNode now = there.has("$ref") && !old.has("$ref")
                ? document.at(there.get("$ref").asText().substring(1))
                : there;
        List<String> found = new ArrayList<>();
        if (old.isObject() && now.isObject()) {
            old.properties().stream()
                    .filter(field ->
                            !PROSE.contains(field.getKey()) || !field.getValue().isTextual())
                    .forEach(field -> found.addAll(breaks(
                            field.getValue(), now.path(field.getKey()), place + "/" + field.getKey(), document)));
            if (place.startsWith("/components/schemas/Job")
                    && now.path("required").size() > old.path("required").size()) {
                found.add(place + "/required");
            }
        } else if (old.isArray()) {
            old.valueStream()
                    .filter(element -> now.valueStream()
                            .noneMatch(other ->
                                    breaks(element, other, place, document).isEmpty()))
                    .forEach(element ->
                            found.add(place + "/" + element.path("name").asText(element.toString())));
        } else if (!old.equals(now)) {
            found.add(place);
        }
        return found;
    }

    @Test
    void everyRouteParameterReplyAndFieldIsStillThere() throws IOException {
        assertThat(breaks(Json.parse(Json.bytes(OpenApi.document())))).isEmpty();
    }

    @Test
    void aLostParameterALostFieldAndANewDemandAreBreaks() throws IOException {
        JsonNode changed = released();
        ((ArrayNode) changed.at("/paths/~1v1~1solve/post/parameters")).remove(0);
        ((ObjectNode) changed.at("/components/schemas/Reading/properties")).remove("notes");
        ((ArrayNode) changed.at("/components/schemas/Job/required")).add("kerf");
        assertThat(breaks(changed))
                .containsExactly(
                        "/paths//v1/solve/post/parameters/name",
                        "/components/schemas/Reading/properties/notes",
                        "/components/schemas/Job/required");
    }
}
