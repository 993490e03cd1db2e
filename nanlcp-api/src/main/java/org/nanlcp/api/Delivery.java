package org.nanlcp.api;

/**
 * Pieces that one pattern's whole run yields for one order.
 *
 * @param pattern an index into {@link Plan#patterns()}
 * @param item an index into {@link Job#items()}
 */
public record Delivery(int pattern, int item, long pieces) {}
