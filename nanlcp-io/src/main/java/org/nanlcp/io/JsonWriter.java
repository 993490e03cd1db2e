package org.nanlcp.io;

import org.nanlcp.api.Job;
import org.nanlcp.api.Verdict;
import org.nanlcp.io.internal.write.JobJson;

/** Writes jobs and verdicts as JSON of format 1, one line each. {@link Format#JSON} writes plans. */
public final class JsonWriter {
    private JsonWriter() {}

    /** A job as one line, with its line end. Fields at their defaults are left out. */
    public static String render(Job job) {
        return JobJson.render(job, true);
    }

    /** A checker's verdict as one line, with its line end. */
    public static String render(String jobName, Verdict verdict) {
        return JobJson.render(jobName, verdict);
    }
}
