package org.nanlcp.testkit;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.nanlcp.api.spi.Layout;
import org.nanlcp.api.spi.Problem;
import org.nanlcp.api.spi.Run;
import org.nanlcp.api.spi.Solution;

/** Small random problems, and the plainest ways to solve them. */
final class Samples {
    private Samples() {}

    /** One stock and no rules, with exact quantities or any overrun. */
    static Problem plain(SplittableRandom random) {
        return items(random, random.nextBoolean())
                .supply(Problem.UNLIMITED)
                .stock(30, 0, 10, 0, 0)
                .build();
    }

    /** A plain problem with a second stock that is shorter and cheaper. */
    static Problem twoStocks(SplittableRandom random) {
        return plain(random).toBuilder()
                .supply(Problem.UNLIMITED)
                .stock(12, 0, 5, 1, 0)
                .build();
    }

    /** A mix of the rules for one roll. */
    static Problem ruled(SplittableRandom random) {
        Problem.Builder builder = items(random, random.nextBoolean())
                .supply(Problem.UNLIMITED)
                .stock(random.nextInt(20, 40), random.nextInt(3) == 0 ? random.nextInt(25) : 0, 10, 0, 0);
        if (random.nextInt(3) == 0) {
            builder.maxPieces(random.nextInt(1, 5));
        }
        if (random.nextInt(3) == 0) {
            builder.maxDistinct(random.nextInt(1, 3));
        }
        return builder.spacing(random.nextInt(2)).build();
    }

    private static Problem.Builder items(SplittableRandom random, boolean exact) {
        Problem.Builder builder = Problem.builder().setupCost(7 * random.nextInt(3));
        random.ints(-19, -2)
                .distinct()
                .limit(random.nextInt(2, 6))
                .sorted()
                .boxed()
                .toList()
                .forEach(weight -> {
                    long demand = random.nextInt(1, 12);
                    builder.item(-weight, demand, exact ? demand : Problem.UNLIMITED, 0);
                });
        return builder;
    }

    /** Every allowed layout of the first stock. */
    static List<Layout> layouts(Problem problem) {
        List<Layout> layouts = new ArrayList<>();
        int[] counts = new int[problem.itemCount()];
        for (int item = 0; item < counts.length; ) {
            if (problem.allows(Layout.of(0, counts))) {
                layouts.add(Layout.of(0, counts));
            }
            for (item = 0; item < counts.length && ++counts[item] > problem.maxCount(0, item); item++) {
                counts[item] = 0;
            }
        }
        return layouts;
    }

    /** So many pieces of one item, and nothing else. */
    static Layout alone(int item, int count) {
        return Layout.of(0, new int[] {item}, new int[] {count}, 1);
    }

    /** One piece a roll: valid for a plain problem, and poor. */
    static Solution onePieceEach(Problem problem) {
        return new Solution(IntStream.range(0, problem.itemCount())
                .mapToObj(item -> new Run(alone(item, 1), problem.demand(item)))
                .toList());
    }
}
