package org.nanlcp.api.spi;

/** A layout, cut {@code repeat} times. */
public record Run(Layout layout, long repeat) {}
