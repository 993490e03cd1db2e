package org.nanlcp.io.internal.document;

import java.util.List;
import org.nanlcp.api.Bars;

/**
 * What has happened since a plan was made, as the user said it.
 *
 * @param recuts each is written {@code ID[:N]}, as the cancellations are
 */
public record News(Bars done, Bars locked, List<String> recuts, List<String> cancellations, boolean rush) {}
