package org.nanlcp.api.spi;

import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import org.nanlcp.api.JobResult;

/** Writes results as a file, such as a saw's own. The user chooses it by its id, or by a file's extension. */
public interface OutputFormat extends Plugin {
    /**
     * Writes one document, and leaves the stream open. The bytes must not depend on the computer's locale. Labels are the
     * user's text, and may hold any character. A result may have no plan, or a plan without patterns.
     */
    void write(List<JobResult> results, Options options, OutputStream out) throws IOException;

    /** The file extensions that select it, in lower case and without the dot. */
    default List<String> extensions() {
        return List.of(id());
    }

    /** Whether it can show a trade-off curve, whose plans are alternatives. If not, it is never handed one. */
    default boolean writesCurves() {
        return false;
    }
}
