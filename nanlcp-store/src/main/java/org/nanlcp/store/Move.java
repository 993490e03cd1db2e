package org.nanlcp.store;

import org.jspecify.annotations.Nullable;

/**
 * A piece that goes to another bar. In a bundle, that of each bar goes.
 *
 * @param piece its position on its bar, from 1, before any move
 * @param to a bar of the plan; or a number below 1, of which each stands for a new bar
 * @param stock the id of a new bar's stock; null for that of the piece's own bar
 */
public record Move(long bar, long piece, long to, @Nullable String stock) {}
