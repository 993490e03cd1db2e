package org.nanlcp.cli;

import java.math.BigDecimal;
import java.util.List;
import java.util.SplittableRandom;
import org.nanlcp.api.Item;
import org.nanlcp.api.Job;
import org.nanlcp.api.Overrun;
import org.nanlcp.api.Stock;

/** Seeded random jobs. */
final class RandomJobs {
    private RandomJobs() {}

    /** A job small enough for brute force, with a random mix of every rule. */
    static Job tiny(long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        boolean materials = random.nextInt(6) == 0;
        Job.Builder job = Job.builder()
                .name("tiny-" + seed)
                .setupCost(List.of(0, 0, 1, 4, 25).get(random.nextInt(5)))
                .overrun(Overrun.parse(List.of("0", "0", "1", "50%", "any").get(random.nextInt(5))));
        for (int stocks = random.nextInt(3) == 0 ? 2 : 1; stocks > 0; stocks--) {
            Stock stock = Stock.of(stocks == 1 ? random.nextInt(16, 24) : random.nextInt(5, 20))
                    .withCost(random.nextInt(7))
                    .withMaterial(materials && stocks == 2 ? "a" : null);
            job.stock(random.nextInt(3) == 0 ? stock.withQuantity(random.nextInt(8)) : stock);
        }
        for (int length :
                random.ints(3, 14).distinct().limit(random.nextInt(1, 5)).toArray()) {
            Item item = Item.of(length, random.nextInt(1, 6))
                    .withMaterial(materials ? random.nextBoolean() ? "a" : "b" : null);
            job.item(random.nextInt(8) == 0 ? item.withMax(item.quantity() + random.nextInt(3)) : item);
        }
        List<Runnable> rules = List.of(
                () -> job.kerf(BigDecimal.valueOf(random.nextInt(1, 3))),
                () -> job.trimStart(BigDecimal.ONE).trimEnd(BigDecimal.valueOf(random.nextInt(3))),
                () -> job.maxPieces(random.nextInt(1, 4)),
                () -> job.maxDistinct(random.nextInt(1, 3)),
                () -> job.maxWaste(BigDecimal.valueOf(random.nextInt(12))),
                () -> job.minRun(random.nextInt(2, 4)),
                () -> job.maxPatterns(random.nextInt(1, 4)));
        rules.stream().filter(rule -> random.nextInt(4) == 0).forEach(Runnable::run);
        return job.build();
    }

    /** A feasible job with decimals, repeated lengths, and the rules that every method honours. */
    static Job everyday(long seed, int items) {
        SplittableRandom random = new SplittableRandom(seed);
        Job.Builder job = Job.builder()
                .name("everyday-" + seed)
                .stock(600)
                .kerf(BigDecimal.valueOf(random.nextInt(4), 1))
                .setupCost(List.of(0.0, 0.3, 20.0).get(random.nextInt(3)))
                .overrun(Overrun.parse(List.of("0", "10%", "any").get(random.nextInt(3))));
        if (random.nextInt(3) == 0) {
            job.stock(Stock.of(425.5).withCost(0.7));
        }
        if (random.nextInt(3) == 0) {
            job.maxPieces(random.nextInt(3, 6)).maxDistinct(random.nextInt(2, 4));
        }
        for (int item = 0; item < items; item++) {
            job.item(random.nextInt(10, 70) * 5.5, random.nextInt(1, 60));
        }
        return job.build();
    }
}
