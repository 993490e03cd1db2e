package org.nanlcp.io.internal.view;

import org.nanlcp.api.Bars;
import org.nanlcp.api.Job;

/**
 * What a job's outputs call things. A slitter speaks of coils and setups, where a saw has bars and patterns.
 *
 * @param setup what {@link org.nanlcp.api.Plan#setups} counts
 * @param bar what has a number in the running order
 * @param used the heading of their count
 * @param length the heading of a piece's size
 */
public record Nouns(String setup, String bar, String piece, String used, String length) {
    static final Nouns OF_BARS = new Nouns("pattern", "bar", "piece", "Stock used", "Length");
    private static final Nouns OF_COILS = new Nouns("setup", "coil", "strip", "Coils", "Width");

    public static Nouns of(Job job) {
        return job.coils().isPresent() ? OF_COILS : OF_BARS;
    }

    /** Such as "1 setup" or "3 patterns". */
    public String setups(long count) {
        return counted(count, setup);
    }

    public String setupsHeading() {
        return capital(setup) + "s";
    }

    /** The title of a trade-off curve. */
    public String curve() {
        return "Material against " + setup + "s";
    }

    /** Such as "bar 7" or "coils 5-6". */
    public String numbered(Bars bars) {
        return bar + (bars.count() == 1 ? " " : "s ") + bars.toString().replace(",", ", ");
    }

    static String counted(long count, String noun) {
        return count + " " + noun + (count == 1 ? "" : "s");
    }

    public static String capital(String text) {
        return Character.toUpperCase(text.charAt(0)) + text.substring(1);
    }
}
