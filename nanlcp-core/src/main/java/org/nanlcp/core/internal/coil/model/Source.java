package org.nanlcp.core.internal.coil.model;

import org.nanlcp.api.Stock;

/**
 * A stock as it serves one material. Widths are whole steps, and each strip takes a kerf with it.
 *
 * @param supply the pile that it draws on, which other materials may share
 * @param knives equal for sources that can share a setup
 * @param density the mass of each step of its width
 * @param weight that of each unit of its width
 */
public record Source(
        int index,
        Stock stock,
        int material,
        int supply,
        int knives,
        double cost,
        double density,
        double weight,
        double runLength,
        Room room) {

    /** The most mass that strips can take from one roll. */
    public double mass() {
        return density * (double) room.capacity();
    }

    /** The least that a unit of mass from it costs. */
    public double rate() {
        return cost / mass();
    }
}
