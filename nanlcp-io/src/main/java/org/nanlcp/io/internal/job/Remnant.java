package org.nanlcp.io.internal.job;

import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.nanlcp.api.Stock;
import org.nanlcp.io.internal.number.Unit;

/**
 * A row of the rack, with all that must be written back.
 *
 * @param id its stock's id in the job; null if the job has no use for it
 * @param stock its length, quantity, cost and trims
 * @param unit the unit of those lengths, if it is known
 */
public record Remnant(
        @Nullable String id,
        Stock stock,
        @Nullable Unit unit,
        @Nullable String label,
        @Nullable String material,
        Map<String, String> details) {}
