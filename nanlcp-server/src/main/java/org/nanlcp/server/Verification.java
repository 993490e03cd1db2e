package org.nanlcp.server;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import org.nanlcp.api.Delivery;
import org.nanlcp.api.InvalidInputException;
import org.nanlcp.api.Pattern;
import org.nanlcp.core.Nanlcp;
import org.nanlcp.io.JobReader;
import org.nanlcp.io.JsonWriter;
import org.nanlcp.io.PlanReader;
import org.nanlcp.io.ReadOptions;
import org.nanlcp.io.Reading;

/** Checks a plan that a request brings against the job beside it. */
final class Verification {
    private static final String SHAPE = " {\"job\": {...}, \"plan\": {...}}";

    private Verification() {}

    /** The verdict as JSON. */
    static String of(byte[] body, ReadOptions options) throws IOException {
        JsonNode both = Json.object(body, SHAPE);
        if (both.size() != 2
                || !both.path("job").isObject()
                || !both.path("plan").isContainerNode()) {
            throw new InvalidInputException("the body must be " + SHAPE);
        }
        // The job may be the one that was sent to be solved, and its settings are no part of the check.
        both.withObjectProperty("job").remove(Query.SETTINGS);
        Reading reading =
                JobReader.read("job.json", open(both.path("job")), options).get(0);
        PlanReader plan = PlanReader.of("plan", open(both.path("plan")));
        List<Pattern> patterns = plan.patternsFor(reading.name(), reading.notation());
        List<Delivery> deliveries = plan.deliveriesFor(reading.name(), reading.job());
        return JsonWriter.render(reading.name(), Nanlcp.verify(reading.job(), patterns, deliveries));
    }

    private static InputStream open(JsonNode json) {
        return new ByteArrayInputStream(Json.bytes(json));
    }
}
