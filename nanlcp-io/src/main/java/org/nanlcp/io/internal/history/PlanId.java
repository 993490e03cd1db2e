package org.nanlcp.io.internal.history;

import java.util.SplittableRandom;

/**
 * A plan's id, such as {@code K7QF2MXW3T}. A re-plan adds a part to its parent's, as in {@code K7QF2MXW3T-B4ZQ}, so two
 * ids show whether one plan came from the other.
 */
public record PlanId(String text) {
    /** With no vowels an id spells no word, and with no 0 or 1 it is not misread. */
    private static final String LETTERS = "BCDFGHJKLMNPQRSTVWXZ";

    private static final String SIGNS = LETTERS + "23456789";
    private static final int FIRST_PART = 10;
    private static final int LATER_PART = 4;
    private static final int SHOWN = 6;

    /** No labels are printed past this bar. The offcuts of later ones share their plan's id, and so a row of the rack. */
    public static final long LAST_NAMED = 20_000;

    /** The id that a seed stands for. */
    public static PlanId of(long seed) {
        return new PlanId(part(new SplittableRandom(seed), FIRST_PART));
    }

    /** The id of a plan that is made from this one. */
    public PlanId next() {
        return new PlanId(text + "-" + part(new SplittableRandom(), LATER_PART));
    }

    /** What all versions of one plan share. */
    public String series() {
        return text.split("-", -1)[0];
    }

    /** 1 for a first plan, and one more for each re-plan. */
    public int version() {
        return text.split("-", -1).length;
    }

    public boolean comesFrom(PlanId earlier) {
        return text.startsWith(earlier.text + "-");
    }

    /** The start of the id, as sheets and offcuts show it. */
    public String shown() {
        return series().substring(0, Math.min(SHOWN, series().length()));
    }

    /** The id of the offcut of a bar, or of the bundle that it begins. */
    public String offcut(long bar) {
        return shown() + (bar > LAST_NAMED ? "" : "-" + bar);
    }

    private static String part(SplittableRandom random, int length) {
        StringBuilder part = new StringBuilder().append(LETTERS.charAt(random.nextInt(LETTERS.length())));
        while (part.length() < length) {
            part.append(SIGNS.charAt(random.nextInt(SIGNS.length())));
        }
        return part.toString();
    }
}
