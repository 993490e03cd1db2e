package org.nanlcp.io.internal.number;

import java.util.ArrayList;
import java.util.List;

/**
 * Tells lengths from counts in a list of bare pairs. The presumed order stands unless the list reads far better the
 * other way. That a length is too long for the stock is never a reason to swap.
 */
public final class Orientation {
    /** A length below this share of the stock is more likely to be a count. */
    private static final double TINY = 0.02;
    /** Lengths above this share are ordinary, whatever their counts. */
    private static final double ORDINARY = 0.1;
    /** Counts may be this many times their lengths before anyone would wonder. */
    private static final double UNREMARKABLE = 2;
    /** From this ratio on, one number is plainly the length. */
    private static final double PLAIN = 20;

    /** How a list reads. */
    public enum Verdict {
        AS_PRESUMED,
        SWAPPED,
        CLOSE_CALL,
        /** Some pairs plainly read one way, and some the other. */
        MIXED
    }

    private record Pair(double length, double count) {
        double ratio() {
            return count / length;
        }

        Pair reversed() {
            return new Pair(/* length= */ count, /* count= */ length);
        }
    }

    private final List<Pair> pairs = new ArrayList<>();

    public void add(double presumedLength, double presumedCount) {
        pairs.add(new Pair(presumedLength, presumedCount));
    }

    /** The index of the pair that speaks most for swapping. */
    public int strangest() {
        int strangest = 0;
        for (int k = 1; k < pairs.size(); k++) {
            strangest = pairs.get(k).ratio() > pairs.get(strangest).ratio() ? k : strangest;
        }
        return strangest;
    }

    /** The geometric mean of count over length. */
    public double ratio() {
        return Math.exp(pairs.stream()
                .filter(pair -> pair.length > 0 && pair.count > 0)
                .mapToDouble(pair -> Math.log(pair.ratio()))
                .average()
                .orElse(0));
    }

    /**
     * Judges the list.
     *
     * @param stock the longest stock in the list's unit, or NaN
     * @param signed whether a sign such as "@" speaks for the presumed order, so that it takes more to doubt it
     */
    public Verdict judge(double stock, boolean signed) {
        double longest = pairs.stream().mapToDouble(Pair::length).max().orElse(0);
        double most = pairs.stream().mapToDouble(Pair::count).max().orElse(0);
        double scale = Double.isNaN(stock) ? 2 * Math.max(longest, most) : stock;
        double usualCount = pairs.stream()
                .filter(pair -> isPlainlySwapped(pair.reversed(), scale))
                .mapToDouble(Pair::count)
                .max()
                .orElse(Double.POSITIVE_INFINITY);
        if (pairs.stream().anyMatch(pair -> isPlainlySwapped(pair, scale) && pair.count > UNREMARKABLE * usualCount)) {
            return Verdict.MIXED;
        }
        double ratio = ratio();
        double typical = Math.exp(pairs.stream()
                .mapToDouble(pair -> Math.log(Math.max(pair.length, 1)))
                .average()
                .orElse(0));
        if (Double.isNaN(stock)
                ? ratio >= PLAIN && most >= 200
                : ratio > 1 && isTiny(longest, typical, ratio, most, stock)) {
            return Verdict.SWAPPED;
        }
        boolean countsCannotBeLengths = most > stock && typical >= ORDINARY * stock;
        if (countsCannotBeLengths || ratio < (signed ? PLAIN / 2 : UNREMARKABLE)) {
            return Verdict.AS_PRESUMED;
        }
        return Verdict.CLOSE_CALL;
    }

    private static boolean isTiny(double longest, double typical, double ratio, double most, double stock) {
        return most >= TINY * stock && (longest < TINY * stock || (typical < TINY / 2 * stock && ratio >= PLAIN / 2));
    }

    private static boolean isPlainlySwapped(Pair pair, double stock) {
        return pair.length > 0 && pair.length < TINY * stock && pair.ratio() >= PLAIN / 5;
    }
}
