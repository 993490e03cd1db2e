package org.nanlcp.api.spi;

/** A number of pieces above an item's demand, and what each piece costs by which a plan stays below it. */
public record Goal(long pieces, double cost) {}
