package org.nanlcp.core.internal.rule;

import java.math.BigDecimal;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.nanlcp.api.Item;

/** What a setup can tell apart: a length of a material. */
public record Piece(@Nullable String material, BigDecimal length) {
    public static Piece of(@Nullable String material, BigDecimal length) {
        return new Piece(material, PlainDecimals.plain(length));
    }

    public static Piece of(Item item) {
        return of(item.material().orElse(null), item.length());
    }

    // The generated methods are slow until the JIT has seen much of them, and a long order calls them at once.
    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Piece piece && length.equals(piece.length) && Objects.equals(material, piece.material);
    }

    /** Well mixed, since a pattern's hash is the sum of its pieces', and the lengths of most patterns have one sum. */
    @Override
    public int hashCode() {
        int spread = (31 * Objects.hashCode(material) + length.hashCode()) * 0x9E3779B9;
        return (spread ^ (spread >>> 15)) * 0x85EBCA6B;
    }

    @Override
    public String toString() {
        return "length " + length.toPlainString() + (material == null ? "" : " of " + material);
    }
}
