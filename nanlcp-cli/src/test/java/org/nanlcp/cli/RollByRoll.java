package org.nanlcp.cli;

import java.math.BigDecimal;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.nanlcp.api.Item;
import org.nanlcp.api.Job;
import org.nanlcp.api.Plan;
import org.nanlcp.api.Stock;

/**
 * The optimum of a job of a few rolls, by trying every use of each roll and every running order. It works out the limits of
 * an order by amount from its fields, in whole numbers, and shares no code with the solver or the checker.
 */
final class RollByRoll {
    /** Amounts are whole in this part of their unit, with every width and percentage. */
    private static final long SCALE = 100L * RandomYards.WIDTHS;

    private final Job job;
    private final boolean coils;
    private final List<Stock> rolls = new ArrayList<>();
    private final Map<Stock, List<Use>> uses = new HashMap<>();
    private final List<Limits> limits;
    private final Deque<Use> chosen = new ArrayDeque<>();
    private final long[] got;
    private Best best;

    /** What a partial plan misses, as a width, and its cost. */
    record Best(double missing, double cost) {}

    private record Limits(long least, long ordered, long most, double price, double widthOfUnit) {}

    /** What one roll gives each order, and its knives: a count for each material and width. */
    private record Use(Stock stock, long[] amounts, Map<String, Integer> knives) {}

    private RollByRoll(Job job) {
        this.job = job;
        coils = job.items().stream()
                .anyMatch(item -> item.weight().isPresent() || item.runLength().isPresent());
        got = new long[job.items().size()];
        for (Stock stock : job.stocks()) {
            rolls.addAll(Collections.nCopies((int) stock.quantity().orElseThrow(), stock));
            uses.put(stock, new ArrayList<>());
            list(stock, new int[got.length], 0, 0);
        }
        limits = IntStream.range(0, got.length).mapToObj(this::limits).toList();
    }

    /** Empty if there is no plan. */
    static Optional<Best> solve(Job job) {
        RollByRoll search = new RollByRoll(job);
        search.search(0, 0, 0);
        return Optional.ofNullable(search.best);
    }

    /** What a plan misses. */
    static double missing(Plan plan) {
        RollByRoll search = new RollByRoll(plan.job());
        plan.deliveries()
                .forEach(to -> search.got[to.item()] += to.pieces()
                        * search.amountOf(
                                to.item(), plan.stockOf(plan.patterns().get(to.pattern()))));
        return search.missing();
    }

    private long amountOf(int index, Stock stock) {
        Item item = job.items().get(index);
        return item.weight().isPresent()
                ? SCALE
                        * stock.weight().orElseThrow().longValue()
                        * item.length().longValue()
                        / stock.length().longValue()
                : SCALE
                        * (item.runLength().isPresent()
                                ? stock.runLength().orElseThrow().longValue()
                                : 1);
    }

    private Limits limits(int index) {
        Item item = job.items().get(index);
        List<Stock> stocks =
                job.stocks().stream().filter(stock -> stock.serves(item)).toList();
        double width = item.length().doubleValue();
        double dearest = stocks.stream()
                .mapToDouble(stock -> 2
                        * stock.cost().orElseThrow().doubleValue()
                        * width
                        / stock.length().doubleValue()
                        / amountOf(index, stock))
                .max()
                .orElse(0);
        double price = item.shortPrice().map(own -> own.doubleValue() / SCALE).orElse(item.isOptional() ? 0 : dearest);
        long usable = stocks.stream()
                .filter(stock -> stock.quantity().orElseThrow() >= job.minRun() * job.runMultiple())
                .mapToLong(stock -> amountOf(index, stock))
                .max()
                .orElse(SCALE);
        if (item.weight().isEmpty() && item.runLength().isEmpty()) {
            long least = job.partial() && !item.isOptional() ? item.quantity() : job.fewest(index);
            return new Limits(
                    SCALE * least,
                    SCALE * item.quantity(),
                    SCALE * Math.min(1000, job.most(index)),
                    job.partial() ? 0 : price,
                    width / SCALE);
        }
        long amount = SCALE * item.weight().or(item::runLength).orElseThrow().longValue();
        String over = item.isOptional() ? "0%" : job.overrun().toString();
        long most = over.equals("any")
                ? Long.MAX_VALUE
                : amount
                        + (over.equals("0")
                                ? stocks.stream()
                                        .mapToLong(stock -> amountOf(index, stock))
                                        .max()
                                        .orElseThrow()
                                : share(amount, over));
        return new Limits(
                item.minAmount()
                        .map(own -> SCALE * own.longValue())
                        .orElse(
                                item.isOptional()
                                        ? 0
                                        : amount - share(amount, job.underrun().toString())),
                amount,
                item.maxAmount().map(own -> SCALE * own.longValue()).orElse(most),
                price,
                width / usable);
    }

    private static long share(long amount, String percentage) {
        return amount * Long.parseLong(percentage.replace("%", "")) / 100;
    }

    private void list(Stock stock, int[] strips, int index, int used) {
        int width = stock.length().intValue();
        if (index < strips.length) {
            Item item = job.items().get(index);
            for (strips[index] = 0;
                    used + strips[index] * item.length().intValue() <= width
                            && (strips[index] == 0 || stock.serves(item));
                    strips[index]++) {
                list(
                        stock,
                        strips,
                        index + 1,
                        used + strips[index] * item.length().intValue());
            }
            return;
        }
        List<Item> held = IntStream.range(0, strips.length)
                .boxed()
                .flatMap(k -> Collections.nCopies(strips[k], job.items().get(k)).stream())
                .toList();
        Map<String, Integer> knives = held.stream()
                .collect(Collectors.toMap(item -> item.material() + " " + item.length(), item -> 1, Integer::sum));
        int leftover = width
                - stock.trimStart().orElse(job.trimStart()).intValue()
                - stock.trimEnd().orElse(job.trimEnd()).intValue()
                - used
                - held.size() * job.kerf().intValue();
        boolean scrap = leftover > job.maxScrap().map(BigDecimal::intValue).orElse(width)
                && leftover < job.minOffcut().map(BigDecimal::intValue).orElse(width);
        if (held.stream().map(Item::material).distinct().count() == 1
                && leftover >= -job.kerf().intValue()
                && !scrap
                && held.size() <= job.maxPieces().orElse(width)
                && knives.size() <= job.maxDistinct().orElse(width)
                && width - used <= job.maxWaste().map(BigDecimal::intValue).orElse(width)) {
            uses.get(stock)
                    .add(new Use(
                            stock,
                            IntStream.range(0, strips.length)
                                    .mapToLong(k -> strips[k] == 0 ? 0 : strips[k] * amountOf(k, stock))
                                    .toArray(),
                            knives));
        }
    }

    /** Equal rolls take their uses in rising order, and those that stay unused come last. */
    private void search(int roll, int firstUse, double spent) {
        if (best != null && best.missing == 0 && spent >= best.cost) {
            return;
        }
        if (roll == rolls.size()) {
            judge(spent);
            return;
        }
        Stock stock = rolls.get(roll);
        int last = rolls.lastIndexOf(stock);
        double cost = spent + stock.cost().orElseThrow().doubleValue();
        List<Use> own = uses.get(stock);
        search(last + 1, 0, spent);
        for (int k = firstUse; k < own.size(); k++) {
            Use use = own.get(k);
            if (add(use, 1)) {
                chosen.push(use);
                search(roll + 1, roll < last ? k : 0, cost);
                chosen.pop();
            }
            add(use, -1);
        }
    }

    private boolean add(Use use, int sign) {
        boolean within = true;
        for (int index = 0; index < got.length; index++) {
            got[index] += sign * use.amounts[index];
            within &= got[index] <= limits.get(index).most;
        }
        return within;
    }

    private double missing() {
        double missing = 0;
        for (int index = 0; index < got.length; index++) {
            missing += Math.max(0, limits.get(index).least - got[index]) * limits.get(index).widthOfUnit;
        }
        return missing;
    }

    private void judge(double spent) {
        double missing = missing();
        if (missing > (job.partial() ? best == null ? Double.MAX_VALUE : best.missing + 1e-9 : 0)) {
            return;
        }
        double cost = spent;
        for (int index = 0; index < got.length; index++) {
            cost += Math.max(0, limits.get(index).ordered - got[index]) * limits.get(index).price;
        }
        boolean missesLess = best == null || missing < best.missing - 1e-9;
        if (!missesLess && cost >= best.cost) {
            return;
        }
        Map<Object, Set<String>> setups = new HashMap<>();
        chosen.forEach(use -> setups.put(
                List.of(
                        coils
                                ? List.of(
                                        use.stock.length(),
                                        use.stock.trimStart().orElse(job.trimStart()))
                                : use.stock,
                        use.knives),
                use.knives.keySet()));
        cost += setups.size() * job.setupCost().doubleValue();
        boolean runs = chosen.stream()
                .collect(Collectors.groupingBy(use -> List.of(use.stock, use.knives), Collectors.counting()))
                .values()
                .stream()
                .allMatch(repeat -> repeat >= job.minRun() && repeat % job.runMultiple() == 0);
        if ((missesLess || cost < best.cost)
                && runs
                && setups.size() <= job.maxPatterns().orElse(rolls.size())
                && canRun(Set.of(), List.copyOf(setups.values()))) {
            best = new Best(missing, cost);
        }
    }

    /** Whether some setups can run in some order, once some stacks have been begun. */
    private boolean canRun(Set<String> begun, List<Set<String>> left) {
        return left.isEmpty()
                || IntStream.range(0, left.size()).anyMatch(next -> {
                    Set<String> now = new HashSet<>(begun);
                    now.addAll(left.get(next));
                    List<Set<String>> rest = new ArrayList<>(left);
                    rest.remove(next);
                    return now.stream()
                                            .filter(stack -> left.stream().anyMatch(setup -> setup.contains(stack)))
                                            .count()
                                    <= job.maxOpenStacks().orElse(Integer.MAX_VALUE)
                            && canRun(now, rest);
                });
    }
}
