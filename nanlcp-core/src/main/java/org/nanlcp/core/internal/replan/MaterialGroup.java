package org.nanlcp.core.internal.replan;

import java.math.BigDecimal;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.BooleanSupplier;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.nanlcp.api.Bars;
import org.nanlcp.api.Item;
import org.nanlcp.api.Job;
import org.nanlcp.api.Stock;
import org.nanlcp.api.internal.Lot;
import org.nanlcp.core.internal.check.PlanChecker;
import org.nanlcp.core.internal.sequence.Cutting;
import org.nanlcp.core.internal.translate.Prices;
import org.nanlcp.core.internal.translate.Translation;

/**
 * Materials that are planned apart from all others, as a job of their own, with their uncut bars.
 *
 * @param lots by that job's items
 * @param minRun the shortest run that may be begun
 * @param items for each of its items, the index in the whole job
 */
record MaterialGroup(Job job, List<Lot> lots, long minRun, List<Integer> items) {
    /** A sum of strips' yields is off by far less than this. */
    private static final BigDecimal NOISE = BigDecimal.ONE.movePointLeft(30);

    /** All materials together. */
    static MaterialGroup whole(Job job, List<Lot> lots, long minRun) {
        return new MaterialGroup(
                job.toBuilder().start(List.of()).build(),
                lots,
                minRun,
                IntStream.range(0, job.items().size()).boxed().toList());
    }

    static List<MaterialGroup> of(Job job, List<Lot> lots, long minRun) {
        // What a partial plan may miss in one material depends on what it misses in the others.
        List<List<Integer>> groups = job.partial()
                ? List.of(IntStream.range(0, job.items().size()).boxed().toList())
                : Translation.groups(job);
        Optional<Stock> longest = Prices.longestStock(job);
        return groups.stream()
                .map(items -> of(job, items, lots, minRun, longest))
                .toList();
    }

    /** The longest stock sets the price of those that have none, so every group has it. */
    private static MaterialGroup of(
            Job job, List<Integer> items, List<Lot> lots, long minRun, Optional<Stock> longest) {
        Map<Integer, Integer> index = new HashMap<>();
        items.forEach(item -> index.put(item, index.size()));
        List<Item> own = items.stream().map(job.items()::get).toList();
        Collection<Item> oneOfEach = own.stream()
                .collect(Collectors.toMap(Item::material, item -> item, (one, other) -> one))
                .values();
        List<Stock> stocks = job.stocks().stream()
                .filter(stock -> job.partial()
                        || longest.equals(Optional.of(stock))
                        || oneOfEach.stream().anyMatch(stock::serves))
                .toList();
        return new MaterialGroup(
                job.toBuilder().items(own).stocks(stocks).start(List.of()).build(),
                lots.stream()
                        .filter(lot -> index.containsKey(lot.shares().get(0).item()))
                        .map(lot -> lot.withItems(item -> index.getOrDefault(item, 0)))
                        .toList(),
                minRun,
                items);
    }

    /** A mix of this group's, by the items of the whole job. */
    Mix inWholeJob(Mix mix) {
        return new Mix(mix.kept().stream().map(lot -> lot.withItems(items::get)).toList(), mix.fresh());
    }

    /** Whether so many pieces and so much stock are allowed at all. */
    boolean allows(List<Lot> kept) {
        long[] pieces = Lot.pieces(job, kept);

        List<BigDecimal> amounts = job.coils().isEmpty() ? List.of() : Lot.amounts(job, kept);
        IntPredicate within = item -> job.coils()
                .map(coils -> coils.most(item)
                        .filter(most -> amounts.get(item).subtract(most).compareTo(NOISE) > 0)
                        .isEmpty())
                .orElseGet(() -> pieces[item] <= job.most(item));
        return IntStream.range(0, pieces.length).allMatch(item -> pieces[item] == 0 || within.test(item))
                && Lot.taken(kept).entrySet().stream()
                        .allMatch(use -> use.getValue()
                                <= job.stock(use.getKey())
                                        .orElseThrow()
                                        .quantity()
                                        .orElse(Long.MAX_VALUE));
    }

    /** Some bars that it allows, with as many of some lots as it allows too. They are tried in turn while there is time. */
    Bars allowedBeside(Bars fixed, List<Lot> more, BooleanSupplier hasTime) {
        Predicate<Bars> allowed = bars -> allows(Lot.among(lots, bars));
        Bars taken = fixed.plus(Lot.bars(more));
        if (!allowed.test(taken)) {
            taken = fixed;
            for (int index = 0; index < more.size() && hasTime.getAsBoolean(); index++) {
                taken = withMost(taken, more.get(index).bars().minus(taken), allowed);
            }
        }
        return taken;
    }

    /** Adds as many whole bundles of some more bars as pass a test, by halving. */
    Bars withMost(Bars bars, Bars more, Predicate<Bars> passes) {
        long bundle = job.runMultiple();
        long good = 0;
        long bad = more.count() / bundle + 1;
        for (long next = bad - 1; next > good; next = (good + bad) / 2) {
            if (passes.test(bars.plus(more.first(next * bundle)))) {
                good = next;
            } else {
                bad = next;
            }
        }
        return bars.plus(more.first(good * bundle));
    }

    /** Those of its bars that are of some materials. */
    Bars barsOf(Set<String> materials) {
        return Lot.bars(lots.stream()
                .filter(lot -> materials.contains(
                        Objects.requireNonNullElse(lot.pattern().material(), "")))
                .toList());
    }

    boolean isAllOf(Set<String> materials) {
        return job.items().stream()
                .allMatch(item -> materials.contains(item.material().orElse("")));
    }

    /** What is left to plan beside some bars. The settled materials need nothing more. */
    Job.Builder rest(List<Lot> kept, Set<String> settled) {
        Job.Builder rest = Lot.rest(job, kept).minRun(minRun);
        if (!settled.isEmpty()) {
            rest.items(rest.build().items().stream()
                    .filter(item -> !settled.contains(item.material().orElse("")))
                    .toList());
        }
        // The check of the whole has the last word, since a new bar may join an old run.
        job.maxPatterns()
                .ifPresent(most -> rest.maxPatterns((int) Math.max(
                        1,
                        most
                                - kept.stream()
                                        .map(lot -> Cutting.keyOf(lot.pattern()))
                                        .distinct()
                                        .count())));
        return rest;
    }

    /** What the stock of some bars costs. */
    BigDecimal materialCost(List<Lot> kept) {
        return PlanChecker.check(job, new Mix(kept, List.of()).patterns()).materialCost();
    }

    /** The share of a bar that is no piece. */
    double waste(Lot lot) {
        return 1
                - lot.pattern().usedLength().doubleValue()
                        / job.stock(lot.pattern().stock())
                                .orElseThrow()
                                .length()
                                .doubleValue();
    }
}
