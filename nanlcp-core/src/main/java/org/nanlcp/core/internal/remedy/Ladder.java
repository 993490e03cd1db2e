package org.nanlcp.core.internal.remedy;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.LongFunction;
import java.util.stream.IntStream;
import org.nanlcp.api.InvalidInputException;
import org.nanlcp.api.Item;
import org.nanlcp.api.Job;
import org.nanlcp.api.Overrun;
import org.nanlcp.api.Stock;
import org.nanlcp.core.internal.rule.PlainDecimals;
import org.nanlcp.core.internal.translate.Allotment;
import org.nanlcp.core.internal.translate.Lengths;

/**
 * Ever looser values for one setting of a job. Rung 0 is the job's own, and a plan that is valid at one rung is valid at
 * the higher ones.
 *
 * @param value the setting's text at a rung from 1 to the top
 */
record Ladder(
        String setting, long top, LongFunction<String> value, BiFunction<Job.Builder, String, Job.Builder> setter) {
    private static final List<String> SHARES =
            List.of("1%", "2%", "3%", "5%", "10%", "15%", "20%", "30%", "50%", "any");
    private static final List<String> COUNTS = List.of("1", "2", "3", "5", "10", "any");
    private static final int FEW_PIECES = 10;
    /** Each limited stock takes a trial, so only the longest few are tried. */
    private static final int MOST_STOCKS = 8;
    /** A length is quoted to about so many digits of the longest stock. */
    private static final int DIGITS = 5;
    /** No limit needs to be raised by more steps than this. */
    private static final long MOST_RUNGS = 1L << 30;

    /** A ladder for each rule that the job has, those first that a planner is likeliest to give way on. */
    static List<Ladder> of(Job job) {
        long pieces = job.items().stream().mapToLong(Item::quantity).sum();
        List<Ladder> ladders = new ArrayList<>();
        job.maxPatterns().ifPresent(own -> ladders.add(raising("maxPatterns", own, pieces, Job.Builder::maxPatterns)));
        job.maxOpenStacks()
                .ifPresent(own ->
                        ladders.add(raising("maxOpenStacks", own, job.items().size(), Job.Builder::maxOpenStacks)));
        job.maxWaste().ifPresent(own -> ladders.add(lengthening("maxWaste", own, job, Job.Builder::maxWaste)));
        job.maxScrap().ifPresent(own -> ladders.add(lengthening("maxScrap", own, job, Job.Builder::maxScrap)));
        ladders.add(overrun(job));
        // There is no second coil like one that is listed alone.
        List<Integer> limited = IntStream.range(0, job.stocks().size())
                .filter(index -> !job.stocks().get(index).isRemnant()
                        && job.stocks().get(index).quantity().orElse(-1)
                                > (job.coils().isPresent() ? 1 : -1))
                .boxed()
                .sorted(Comparator.comparing(
                        index -> job.stocks().get(index).length().negate()))
                .limit(MOST_STOCKS)
                .toList();
        limited.forEach(index -> ladders.add(restocking(job, index, pieces)));
        ladders.add(new Ladder(
                "minRun",
                job.minRun() - 1,
                rung -> Long.toString(job.minRun() - rung),
                (to, text) -> to.minRun(Long.parseLong(text))));
        ladders.add(new Ladder(
                "runMultiple", Math.min(1, job.runMultiple() - 1), rung -> "1", (to, text) -> to.runMultiple(1)));
        job.maxPieces().ifPresent(own -> ladders.add(raising("maxPieces", own, pieces, Job.Builder::maxPieces)));
        job.maxDistinct()
                .ifPresent(own ->
                        ladders.add(raising("maxDistinct", own, job.items().size(), Job.Builder::maxDistinct)));

        return ladders.stream().filter(ladder -> ladder.top > 0).toList();
    }

    /** The path by which a remedy names the quantity of a stock. */
    static String quantityOf(int stock) {
        return "stocks[" + stock + "].quantity";
    }

    /** The last resort: to cut what can be cut. */
    static Ladder partial() {
        return new Ladder("partial", 1, rung -> "true", (to, text) -> to.partial(true));
    }

    Job.Builder set(Job.Builder job, long rung) {
        return rung == 0 ? job : setter.apply(job, value.apply(rung));
    }

    private static Ladder restocking(Job job, int index, long pieces) {
        long own = job.stocks().get(index).quantity().orElseThrow();
        return new Ladder(
                quantityOf(index),
                Math.min(MOST_RUNGS, pieces + job.runMultiple() + job.minRun()),
                rung -> Long.toString(own + rung),
                (to, text) -> {
                    List<Stock> stocks = new ArrayList<>(to.build().stocks());
                    stocks.set(index, stocks.get(index).withQuantity(Long.parseLong(text)));
                    return to.stocks(stocks);
                });
    }

    private static Ladder raising(
            String setting, int own, long enough, BiFunction<Job.Builder, Integer, Job.Builder> setter) {
        return new Ladder(
                setting,
                Math.min(MOST_RUNGS, enough) - own,
                rung -> Long.toString(own + rung),
                (to, text) -> setter.apply(to, Integer.valueOf(text)));
    }

    /** What a roll leaves is a multiple of what all lengths have in common, so only those values count. */
    private static Ladder lengthening(
            String setting, BigDecimal own, Job job, BiFunction<Job.Builder, BigDecimal, Job.Builder> setter) {
        List<BigDecimal> lengths = new ArrayList<>(List.of(job.kerf()));
        job.items().forEach(item -> lengths.add(item.length()));
        job.stocks().forEach(stock -> lengths.addAll(List.of(stock.length(), Allotment.room(job, stock))));
        BigDecimal longest = Collections.max(lengths);
        BigDecimal step = Lengths.commonUnit(lengths)
                .max(BigDecimal.ONE.scaleByPowerOfTen(longest.precision() - longest.scale() - DIGITS));
        BigDecimal first = own.divide(step, 0, RoundingMode.FLOOR);
        BigDecimal rungs = longest.divide(step, 0, RoundingMode.CEILING).subtract(first);
        return new Ladder(
                setting,
                rungs.min(BigDecimal.valueOf(MOST_RUNGS)).longValue(),
                rung -> PlainDecimals.plain(first.add(BigDecimal.valueOf(rung)).multiply(step))
                        .toPlainString(),
                (to, text) -> setter.apply(to, new BigDecimal(text)));
    }

    /** Shares, or counts where the quantities are too small for them. Only values that loosen some item are rungs. */
    private static Ladder overrun(Job job) {
        boolean fewPieces = job.coils().isEmpty()
                && job.items().stream().mapToLong(Item::quantity).average().orElse(0) < FEW_PIECES;
        BiFunction<Job.Builder, String, Job.Builder> setter = (to, text) -> to.overrun(Overrun.parse(text));
        List<String> values = new ArrayList<>();
        Job before = job;
        for (String text : fewPieces ? COUNTS : SHARES) {
            Optional<Job> next = changed(job, text, setter);
            if (next.isPresent() && isLooser(next.get(), before)) {
                values.add(text);
                before = next.get();
            }
        }
        return new Ladder("overrun", values.size(), rung -> values.get((int) rung - 1), setter);
    }

    /** Empty if the job cannot have that value, as an order by weight cannot have a count. */
    private static Optional<Job> changed(Job job, String text, BiFunction<Job.Builder, String, Job.Builder> setter) {
        try {
            return Optional.of(setter.apply(job.toBuilder(), text).build());
        } catch (InvalidInputException e) {
            return Optional.empty();
        }
    }

    private static boolean isLooser(Job job, Job than) {
        int items = job.items().size();
        return IntStream.range(0, items).allMatch(i -> most(job, i) >= most(than, i))
                && IntStream.range(0, items).anyMatch(i -> most(job, i) > most(than, i));
    }

    private static double most(Job job, int item) {
        return job.coils()
                .map(coils -> coils.most(item).map(BigDecimal::doubleValue).orElse(Double.POSITIVE_INFINITY))
                .orElse((double) job.most(item));
    }
}
