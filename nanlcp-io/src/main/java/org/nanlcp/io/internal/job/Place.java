package org.nanlcp.io.internal.job;

/**
 * Where an item stands.
 *
 * @param file its file, if the job has several; else empty
 * @param words for a message, such as "row 4"
 * @param row as a hint names it; empty if it has none
 */
public record Place(String file, String words, String row) {
    Place in(String name) {
        return new Place(name, words, row);
    }
}
