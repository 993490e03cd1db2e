package org.nanlcp.core;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import org.nanlcp.api.InvalidInputException;
import org.nanlcp.api.Item;
import org.nanlcp.api.Job;
import org.nanlcp.api.Overrun;
import org.nanlcp.api.Stock;

/**
 * CUTGEN1, the generator of Gau and Waescher (1995). One instance is one stream of jobs, which allow any overrun. It
 * is not thread-safe.
 */
public final class Cutgen {
    /** The number of standard classes. */
    public static final int CLASSES = 18;

    private static final long MODULUS = Integer.MAX_VALUE;
    private static final long MULTIPLIER = 16807;

    private final String prefix;
    private final int lengths;
    private final int stockLength;
    private final double shortest;
    private final double longest;
    private final int meanDemand;
    private long state;
    private int made;

    /**
     * A stream with free parameters.
     *
     * @param prefix jobs are named {@code prefix-001} and so on
     * @param shortest the least item length, as a share of the stock's
     * @param longest the greatest item length, as a share of the stock's
     */
    public Cutgen(
            String prefix, int lengths, int stockLength, double shortest, double longest, int meanDemand, long seed) {
        require(
                lengths >= 1 && lengths <= 100_000,
                "the number of lengths is " + lengths + "; it must be from 1 to 100000");
        require(meanDemand >= 1, "the mean demand is " + meanDemand + "; it must be 1 or more");
        require(
                shortest > 0 && shortest * stockLength >= 1 && shortest <= longest && longest <= 1,
                "lengths from " + shortest + " to " + longest + " of " + stockLength
                        + " are not between one unit and the whole stock");
        require(seed >= 1 && seed < MODULUS, "the seed is " + seed + "; it must be from 1 to " + (MODULUS - 1));
        this.prefix = prefix;
        this.lengths = lengths;
        this.stockLength = stockLength;
        this.shortest = shortest;
        this.longest = longest;
        this.meanDemand = meanDemand;
        state = seed;
    }

    /** One of the 18 classes of Foerster and Waescher (2000). The literature uses the seed 1994. */
    public static Cutgen ofClass(int number, long seed) {
        require(number >= 1 && number <= CLASSES, "the class is " + number + "; it must be from 1 to " + CLASSES);
        int index = number - 1;
        return new Cutgen(
                String.format(Locale.ROOT, "c%02d", number),
                10 << (index % 6 / 2),
                1000,
                index < 12 ? 0.01 : 0.2,
                index < 6 ? 0.2 : 0.8,
                index % 2 == 0 ? 10 : 100,
                seed);
    }

    public Job next() {
        long[] sizes = new long[lengths];
        for (int i = 0; i < lengths; i++) {
            double u = draw();
            sizes[i] = Math.min(stockLength, (long) ((shortest + (longest - shortest) * u) * stockLength + u));
        }
        Arrays.sort(sizes);
        double[] shares = new double[lengths];
        double sum = 0;
        for (int i = 0; i < lengths; i++) {
            shares[i] = draw();
            sum += shares[i];
        }
        long total = (long) lengths * meanDemand;
        long left = total;
        Map<Long, Long> demands = new LinkedHashMap<>();
        for (int i = 0; i < lengths; i++) {
            long demand = Math.max(1, i == lengths - 1 ? left : (long) ((double) total * shares[i] / sum + 0.5));
            left -= demand;
            demands.merge(sizes[lengths - 1 - i], demand, Long::sum);
        }
        Job.Builder job = Job.builder()
                .name(String.format(Locale.ROOT, "%s-%03d", prefix, ++made))
                .stock(Stock.of(stockLength).withId("s"))
                .overrun(Overrun.ANY);
        demands.forEach((size, demand) -> job.item(Item.of(BigDecimal.valueOf(size), demand)));
        return job.build();
    }

    private double draw() {
        state = state * MULTIPLIER % MODULUS;
        return (double) state / MODULUS;
    }

    private static void require(boolean holds, String problem) {
        if (!holds) {
            throw new InvalidInputException(problem);
        }
    }
}
