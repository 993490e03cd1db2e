package org.nanlcp.cli;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.LongConsumer;
import java.util.stream.IntStream;
import org.nanlcp.api.Item;
import org.nanlcp.api.Job;
import org.nanlcp.api.Overrun;
import org.nanlcp.api.Stock;
import org.nanlcp.api.Underrun;

/** Seeded random jobs of coils, and with a cap on open stacks. All their stock is limited, and has a cost. */
final class RandomYards {
    /** Every width of a stock divides this. */
    static final int WIDTHS = 240;

    private RandomYards() {}

    /** Up to four coils and four orders, with a random mix of every rule. */
    static Job coils(long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        boolean materials = random.nextInt(5) == 0;
        Job.Builder job = rules("coils-" + seed, random)
                .underrun(Underrun.parse(pick(random, "0", "10%", "25%", "50%")))
                .overrun(Overrun.parse(pick(random, "0", "0", "20%", "50%", "any")));
        for (int rolls = random.nextInt(3, 5), coil = 0; rolls > 0; coil++) {
            int quantity = coil == 0 ? random.nextInt(1, 3) : random.nextInt(1, Math.min(rolls, 2) + 1);
            int width = pick(random, 12, 12, 15, 16);
            Stock stock = Stock.of(width)
                    .withId("c" + coil)
                    .withQuantity(quantity)
                    .withCost(random.nextInt(30))
                    .withWeight(BigDecimal.valueOf((coil == 0 ? 5 * width : random.nextInt(width * 6, width * 12))))
                    .withRunLength(BigDecimal.valueOf(coil == 0 ? 20 : random.nextInt(21, 45)))
                    .withMaterial(materials && coil > 1 ? pick(random, "a", "b") : null);
            job.stock(
                    random.nextInt(8) == 0
                            ? stock.withTrimStart(BigDecimal.ONE)
                            : random.nextInt(8) == 0 ? stock.withTrimEnd(BigDecimal.ONE) : stock);
            rolls -= quantity;
        }
        int usual = random.nextInt(2);
        for (int order = random.nextInt(1, 5); order > 0; order--) {
            job.item(order(order == 1 || random.nextInt(5) > 0 ? usual : random.nextInt(3), random)
                    .withMaterial(materials ? pick(random, "a", "b") : null));
        }
        return (random.nextInt(3) == 0 ? job.maxOpenStacks(random.nextInt(1, 3)) : job).build();
    }

    /** Up to five bars and five lengths in pieces, under a cap that is below the lengths of one material. */
    static Job capped(long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        boolean materials = random.nextInt(6) == 0;
        Job.Builder job = rules("capped-" + seed, random)
                .underrun(Underrun.parse(pick(random, "0", "0", "1", "50%")))
                .overrun(Overrun.parse(pick(random, "0", "0", "1", "any")));
        int second = random.nextInt(3) == 0 ? random.nextInt(1, 3) : 0;
        job.stock(Stock.of(20).withQuantity(5 - second).withCost(random.nextInt(1, 9)));
        if (second > 0) {
            job.stock(Stock.of(15).withQuantity(second).withCost(random.nextInt(7)));
        }
        int cap = pick(random, 1, 2, 2, 2, 3);
        int[] lengths = IntStream.concat(
                        random.ints(5, 12).distinct().limit(cap + 1), random.ints(random.nextInt(2), 5, 12))
                .toArray();
        for (int order = 0; order < lengths.length; order++) {
            job.item(Item.of(lengths[order], random.nextInt(1, 4))
                    .withOptional(order > 0 && random.nextInt(8) == 0)
                    .withMaterial(materials ? order > cap ? "b" : "a" : null)
                    .withDue(LocalDate.of(2027, 3, random.nextInt(1, 5))));
        }
        return job.maxOpenStacks(cap).build();
    }

    /** A yard of one grade whose orders come from a plan for half of its coils, give or take a twentieth. */
    static Job yard(long seed, int coils, int orders) {
        SplittableRandom random = new SplittableRandom(seed);
        Job.Builder job = Job.builder()
                .name("yard-" + seed)
                .setupCost(250)
                .trimStart(BigDecimal.TEN)
                .underrun(Underrun.parse("10%"))
                .overrun(Overrun.parse("10%"));
        int[] widths = random.ints(orders, 50, 450).toArray();
        double[] amounts = new double[orders];
        for (int coil = 0; coil < coils; coil++) {
            int width = pick(random, 1000, 1250, 1500);
            int weight = random.nextInt(6000, 20_000);
            job.stock(Stock.of(width)
                    .withId("c" + coil)
                    .withQuantity(1)
                    .withWeight(BigDecimal.valueOf(weight))
                    .withCost(weight * random.nextInt(78, 83) / 100.0));
            for (int room = width - 10, order = random.nextInt(orders);
                    coil % 2 == 0 && widths[order] <= room;
                    room -= widths[order], order = random.nextInt(orders)) {
                amounts[order] += (double) weight * widths[order] / width;
            }
        }
        IntStream.range(0, orders)
                .filter(order -> amounts[order] > 0)
                .forEach(order -> job.item(Item.ofWeight(
                                BigDecimal.valueOf(widths[order]),
                                BigDecimal.valueOf(Math.round(amounts[order] * random.nextDouble(0.95, 1.05))))
                        .withDue(LocalDate.of(2027, 3, random.nextInt(1, 6)))));
        return job.build();
    }

    private static Job.Builder rules(String name, SplittableRandom random) {
        Job.Builder job = Job.builder().name(name).setupCost(pick(random, 0, 1, 4, 25));
        List<Runnable> rules = List.of(
                () -> job.kerf(BigDecimal.ONE),
                () -> job.trimEnd(BigDecimal.ONE),
                () -> job.maxPieces(random.nextInt(1, 4)),
                () -> job.maxDistinct(random.nextInt(1, 3)),
                () -> job.maxWaste(BigDecimal.valueOf(random.nextInt(2, 9))),
                () -> job.maxScrap(BigDecimal.valueOf(random.nextInt(4)))
                        .minOffcut(BigDecimal.valueOf(random.nextInt(4, 9))),
                () -> job.maxPatterns(random.nextInt(1, 4)),
                () -> job.partial(true),
                () -> pick(random, job::minRun, (LongConsumer) job::runMultiple).accept(2));
        rules.stream().filter(rule -> random.nextInt(7) == 0).forEach(Runnable::run);
        return job;
    }

    /** By weight, by run length or in pieces. */
    private static Item order(int measure, SplittableRandom random) {
        BigDecimal width = BigDecimal.valueOf(random.nextInt(3, 9));
        if (measure == 2) {
            return Item.of(width, random.nextInt(1, 4)).withOptional(random.nextInt(5) == 0);
        }
        BigDecimal amount = BigDecimal.valueOf(
                measure == 0 ? (long) width.intValue() * random.nextInt(5, 25) : random.nextInt(20, 90));
        Item item = (measure == 0 ? Item.ofWeight(width, amount) : Item.ofRunLength(width, amount))
                .withOptional(random.nextInt(6) == 0);
        item = random.nextInt(5) == 0 ? item.withShortPrice(BigDecimal.valueOf(random.nextInt(8), 1)) : item;
        item = random.nextInt(8) == 0
                ? item.withMinAmount(amount.subtract(BigDecimal.valueOf(random.nextInt(15))))
                : item;
        return random.nextInt(8) == 0 ? item.withMaxAmount(amount.add(BigDecimal.valueOf(random.nextInt(30)))) : item;
    }

    @SafeVarargs
    private static <T> T pick(SplittableRandom random, T... choices) {
        return choices[random.nextInt(choices.length)];
    }
}
