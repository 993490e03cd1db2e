package org.nanlcp.api;

import java.io.IOException;
import java.io.OutputStream;
import java.util.List;

/** An output format with its options set, ready to write. nanlcp implements it; plugins do not. */
public interface ResultWriter {
    /**
     * Writes one document, whole or not at all. The stream is flushed and stays open.
     *
     * @throws InvalidInputException if a result is a curve, and the format has no way to show one
     * @throws PluginException if the format fails
     */
    void write(List<? extends JobResult> results, OutputStream out) throws IOException;

    /** Whether it takes trade-off curves. */
    boolean writesCurves();
}
