package org.nanlcp.core.internal.tie;

import com.google.common.collect.Iterables;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.nanlcp.api.spi.Budget;
import org.nanlcp.api.spi.Layout;
import org.nanlcp.api.spi.Problem;
import org.nanlcp.api.spi.Run;
import org.nanlcp.api.spi.Solution;
import org.nanlcp.api.spi.Tally;

/**
 * A local search among plans of equal cost. A step takes as many rolls from each of a few runs, pools their pieces,
 * packs all rolls but the last as full as it can, and fills the gaps with pieces that may still be cut. It keeps the
 * result unless that is worse.
 */
final class Repacker {
    private static final long WORK_PER_STEP = 500;
    private static final int IDLE_STEPS = 300;
    private static final int IDLE_STEPS_PER_PAIR = 30;
    private static final int MOST_EXTRAS = 24;
    private static final int PARTNER_DRAWS = 8;
    private static final int MOST_DRAWS = 24;

    /** Of a remnant that is on hand many times, the search uses up the rest. */
    private static final int MOST_SPREAD = 100;

    private final Criteria criteria;
    private final Problem problem;
    private final SplittableRandom random;
    private final Tally tally;
    private final Map<Layout, Long> repeats = new HashMap<>();
    private final List<Layout> layouts = new ArrayList<>();

    /** By material, the items that can get more than their demand, and the stocks. */
    private final Map<Integer, List<Integer>> extras;

    private final Map<Integer, List<Integer>> stocks;

    /** For each stock, all that stand for the same rolls. */
    private final List<List<Integer>> twins;

    private boolean gathering;

    Repacker(Criteria criteria, Solution start, SplittableRandom random) {
        this.criteria = criteria;
        this.random = random;
        problem = criteria.problem();
        tally = new Tally(problem, List.of());
        start.runs().forEach(run -> book(run.layout(), run.repeat()));
        extras = IntStream.range(0, problem.itemCount())
                .filter(item -> problem.most(item) > problem.demand(item)
                        && (criteria.byOffcuts() || criteria.lacking(item, problem.demand(item)) > 0))
                .boxed()
                .collect(Collectors.groupingBy(problem::itemMaterial));
        List<Integer> all = IntStream.range(0, problem.stockCount()).boxed().toList();
        stocks = all.stream().collect(Collectors.groupingBy(problem::stockMaterial));
        Function<Integer, List<Integer>> rolls =
                stock -> List.of(problem.supplyOf(stock), problem.stockMaterial(stock));
        Map<List<Integer>, List<Integer>> byRolls = all.stream().collect(Collectors.groupingBy(rolls));
        twins = all.stream().map(rolls).map(byRolls::get).toList();
    }

    Solution toSolution() {
        return new Solution(layouts.stream()
                .map(layout -> new Run(layout, repeatOf(layout)))
                .toList());
    }

    void search(Budget budget) {
        if (criteria.usesUpRemnants()) {
            spread();
        }
        topUpAll();
        gathering = criteria.byOffcuts();
        descend(budget.slice(gathering ? budget.workLeft() * 3 / 4 : 0));
        gathering = false;
        descend(budget);
        topUpAll();
    }

    private void descend(Budget budget) {
        for (long idle = 0;
                idle < IDLE_STEPS + (long) IDLE_STEPS_PER_PAIR * layouts.size() * layouts.size() && !budget.exhausted();
                idle++) {
            budget.spend(WORK_PER_STEP);
            idle = step() ? 0 : idle;
        }
    }

    /** Gives each remnant that is left, the shortest first, the longest piece that it holds from a roll that has several. */
    private void spread() {
        List<Integer> remnants = IntStream.range(0, problem.stockCount())
                .filter(criteria.yields()::isRemnant)
                .boxed()
                .sorted(Comparator.comparingLong(problem::capacity))
                .toList();
        for (int stock : remnants) {
            boolean moved = true;
            for (int turn = 0;
                    moved && turn < MOST_SPREAD && tally.left(problem.supplyOf(stock)) >= problem.minRun();
                    turn++) {
                moved = moveOnePieceTo(stock);
            }
        }
    }

    private boolean moveOnePieceTo(int stock) {
        Layout from = null;
        int longest = problem.itemCount();
        for (Layout layout : layouts) {
            for (int k = 0; k < layout.size() && (layout.size() > 1 || layout.count(0) > 1); k++) {
                if (layout.item(k) < longest && problem.maxCount(stock, layout.item(k)) > 0) {
                    from = layout;
                    longest = layout.item(k);
                }
            }
        }
        if (from == null) {
            return false;
        }
        Filling rest = new Filling(problem, from.stock());
        for (int k = 0; k < from.size(); k++) {
            rest.add(from.item(k), from.count(k) - (from.item(k) == longest ? 1 : 0));
        }
        Map<Layout, Long> change = new LinkedHashMap<>(Map.of(from, -problem.minRun()));
        List<Layout> made = List.of(rest.on(from.stock()), Layout.of(stock, new int[] {longest}, new int[] {1}, 1));
        made.forEach(layout -> change.merge(layout, problem.minRun(), Long::sum));
        return made.stream().allMatch(problem::allows) && keep(change);
    }

    /** Fills each whole run's gap, the longest run first. */
    private void topUpAll() {
        for (Layout layout : layouts.stream()
                .sorted(Comparator.comparingLong(this::repeatOf).reversed())
                .toList()) {
            if (repeatOf(layout) > 0 && !extras.isEmpty()) {
                repack(List.of(layout), repeatOf(layout), List.of(layout.stock()), true);
            }
        }
    }

    /** Returns whether the plan got better. */
    private boolean step() {
        List<Layout> taken = new ArrayList<>(List.of(draw(random.nextBoolean() ? 1 : 1 + layouts.size() / 2)));
        int material = problem.stockMaterial(taken.get(0).stock());
        int size = 1 + random.nextInt(random.nextBoolean() ? 2 : 4);
        for (int draws = 0; taken.size() < size && draws < PARTNER_DRAWS * size; draws++) {
            Layout other = draw(1 + random.nextInt(3));
            if (problem.stockMaterial(other.stock()) == material
                    && Collections.frequency(taken, other) < repeatOf(other)) {
                taken.add(random.nextInt(4) == 0 ? taken.size() : 0, other);
            }
        }
        long most = taken.stream()
                .mapToLong(layout -> repeatOf(layout) / Collections.frequency(taken, layout))
                .min()
                .orElseThrow();
        List<Integer> rolls = new ArrayList<>(taken.stream().map(Layout::stock).toList());
        List<Integer> choices = stocks.getOrDefault(material, rolls);
        int remnant = Iterables.indexOf(rolls, criteria.yields()::isRemnant);
        if (remnant >= 0 && rolls.size() > 1 && !criteria.usesUpRemnants() && random.nextBoolean()) {
            rolls.remove(remnant);
        } else if (choices.size() > 1 && random.nextInt(3) == 0) {
            int other = choices.get(random.nextInt(choices.size()));
            if (random.nextBoolean()) {
                rolls.remove(random.nextInt(rolls.size()));
            }
            rolls.add(random.nextInt(rolls.size() + 1), other);
        }
        long repeat = random.nextBoolean() ? most : random.nextBoolean() ? 1 : 1 + random.nextLong(most);
        return repack(taken, repeat, rolls, false);
    }

    /** Of so many random layouts, the one that leaves most; it has room to take what others leave. */
    private Layout draw(int sample) {
        Layout emptiest = layouts.get(random.nextInt(layouts.size()));
        for (int more = Math.min(sample, MOST_DRAWS) - 1; more > 0; more--) {
            Layout other = layouts.get(random.nextInt(layouts.size()));
            emptiest = waste(other) > waste(emptiest) ? other : emptiest;
        }
        return emptiest;
    }

    private double waste(Layout layout) {
        return criteria.yields().scrap(layout) + criteria.yields().offcut(layout);
    }

    /** Tries to put the pieces of so many rolls of each layout on as many of each of these stocks. */
    private boolean repack(List<Layout> taken, long repeat, List<Integer> rolls, boolean onlyAdd) {
        Map<Integer, Integer> pool = new TreeMap<>();
        Map<Layout, Long> change = new LinkedHashMap<>();
        for (Layout layout : taken) {
            change.merge(layout, -repeat, Long::sum);
            IntStream.range(0, layout.size()).forEach(k -> pool.merge(layout.item(k), layout.count(k), Integer::sum));
        }
        Map<Integer, Integer> dropped = new TreeMap<>();
        if (!onlyAdd && random.nextBoolean()) {
            pool.forEach((item, count) ->
                    dropped.put(item, (int) Math.min(count, Math.max(0, tally.spare(item)) / repeat)));
            dropped.forEach((item, count) -> pool.merge(item, -count, Integer::sum));
        }
        List<Filling> fillings =
                rolls.stream().map(stock -> new Filling(problem, stock)).toList();
        for (Filling filling : fillings.subList(0, fillings.size() - 1)) {
            filling.fillFrom(pool, limit(filling.stock(), false), random);
        }
        pool.forEach(fillings.get(fillings.size() - 1)::add);
        Map<Integer, Integer> spare =
                extras(problem.stockMaterial(rolls.get(0)), repeat, dropped, !onlyAdd && criteria.byOffcuts());
        for (Filling filling : fillings) {
            if (!filling.isEmpty() && (onlyAdd || random.nextInt(4) > 0)) {
                filling.fillFrom(spare, limit(filling.stock(), onlyAdd), random);
            }
            Optional<Layout> layout = twins.get(filling.stock()).stream()
                    .map(filling::on)
                    .filter(problem::allows)
                    .findFirst();
            if (layout.isEmpty() && !filling.isEmpty()) {
                return false;
            }
            layout.ifPresent(packed -> change.merge(packed, repeat, Long::sum));
        }
        return keep(change);
    }

    /** The load to fill up to: all that fits, or now and then what still leaves an offcut. */
    private long limit(int stock, boolean whole) {
        return criteria.byOffcuts() && !whole && random.nextInt(4) == 0
                ? criteria.yields().mostWithOffcut(stock)
                : twins.get(stock).stream().mapToLong(problem::capacity).max().orElseThrow();
    }

    /** For some items, the pieces that each of so many rolls may add: those that are ordered, or perhaps surplus too. */
    private Map<Integer, Integer> extras(int material, long repeat, Map<Integer, Integer> dropped, boolean maySurplus) {
        List<Integer> all = extras.getOrDefault(material, List.of());
        boolean surplus = maySurplus && random.nextBoolean();
        Map<Integer, Integer> spare = new TreeMap<>();
        int offset = all.isEmpty() ? 0 : random.nextInt(all.size());
        for (int k = 0; k < Math.min(all.size(), 20 * MOST_EXTRAS) && spare.size() < MOST_EXTRAS; k++) {
            int item = all.get((offset + k) % all.size());
            long cut = tally.produced(item) - repeat * dropped.getOrDefault(item, 0);
            long perCount = repeat * criteria.yields().bundle();
            long ordered = Math.floorDiv(criteria.lacking(item, cut) + perCount - 1, perCount);
            long count = Math.min((problem.most(item) - cut) / repeat, surplus ? Integer.MAX_VALUE : ordered);
            if (count > 0) {
                spare.put(item, (int) Math.min(count, Integer.MAX_VALUE));
            }
        }
        return spare;
    }

    /** Makes the change if it is valid and no worse, and returns whether it was better. */
    private boolean keep(Map<Layout, Long> change) {
        int patterns = 0;
        Map<Integer, Long> drawn = new HashMap<>();
        for (Map.Entry<Layout, Long> entry : change.entrySet()) {
            long before = repeatOf(entry.getKey());
            long after = before + entry.getValue();
            if (after > 0 && after < problem.minRun()) {
                return false;
            }
            patterns += Long.signum(after) - Long.signum(before);
            drawn.merge(problem.supplyOf(entry.getKey().stock()), entry.getValue(), Long::sum);
        }
        if (layouts.size() + patterns > problem.maxPatterns()
                || drawn.entrySet().stream().anyMatch(supply -> supply.getValue() > tally.left(supply.getKey()))) {
            return false;
        }
        int verdict = criteria.judge(change, patterns, tally, gathering);
        if (verdict <= 0) {
            change.forEach(this::book);
        }
        return verdict < 0;
    }

    private void book(Layout layout, long rolls) {
        long before = repeatOf(layout);
        tally.add(new Run(layout, rolls));
        if (before + rolls > 0) {
            repeats.put(layout, before + rolls);
        } else if (repeats.remove(layout) != null) {
            layouts.remove(layout);
        }
        if (before == 0 && rolls > 0) {
            layouts.add(layout);
        }
    }

    private long repeatOf(Layout layout) {
        return repeats.getOrDefault(layout, 0L);
    }
}
