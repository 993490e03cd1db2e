package org.nanlcp.api;

import java.math.BigDecimal;

/** {@code count} pieces of one length, side by side in a pattern. */
public record Cut(BigDecimal length, long count) {}
