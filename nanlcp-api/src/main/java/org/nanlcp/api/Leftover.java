package org.nanlcp.api;

import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;

/** Offcuts of one length and material that a plan leaves to keep. */
public record Leftover(@Nullable String material, BigDecimal length, long count) {}
