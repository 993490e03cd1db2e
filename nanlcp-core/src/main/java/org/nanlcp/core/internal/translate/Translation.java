package org.nanlcp.core.internal.translate;

import com.google.common.math.LongMath;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.nanlcp.api.Cut;
import org.nanlcp.api.Item;
import org.nanlcp.api.Job;
import org.nanlcp.api.Pattern;
import org.nanlcp.api.spi.Layout;
import org.nanlcp.api.spi.Problem;
import org.nanlcp.api.spi.Run;
import org.nanlcp.api.spi.Solution;
import org.nanlcp.core.internal.rule.Draft;
import org.nanlcp.core.internal.rule.Piece;
import org.nanlcp.core.internal.rule.ShopRules;

/**
 * Some of a job's items as an integer problem, and the way back.
 *
 * <p>The rules state themselves in a {@link Draft}. Its lengths are then divided by their greatest common divisor, so
 * units and decimal places cost nothing.
 */
public final class Translation {
    private final Prices prices;
    private final List<Piece> pieces;
    private final List<Source> sources = new ArrayList<>();
    private final CostScale costs;
    private final Problem problem;

    /** A stock as it serves one material, with the amount for one roll. */
    private record Source(String stock, @Nullable String material, BigDecimal amount) {}

    private Translation(Job job, Prices prices, Draft draft) {
        this.prices = prices;
        pieces = draft.orders.keySet().stream()
                .sorted(Comparator.comparing(Piece::length).reversed())
                .toList();
        List<Optional<String>> materials = pieces.stream()
                .map(piece -> Optional.ofNullable(piece.material()))
                .distinct()
                .toList();
        BigDecimal spacing = draft.measuresFill ? draft.allowance : BigDecimal.ZERO;
        BigDecimal unit = commonUnit(Stream.concat(
                        pieces.stream().map(piece -> piece.length().add(draft.allowance)), Stream.of(spacing))
                .toList());
        Problem.Builder builder = draft.problem.spacing(steps(spacing, unit, RoundingMode.UNNECESSARY));
        long mostRolls = 0;
        for (Piece piece : pieces) {
            Draft.Limits limits = Objects.requireNonNull(draft.orders.get(piece));
            long weight = steps(piece.length().add(draft.allowance), unit, RoundingMode.UNNECESSARY);
            builder.item(
                    weight, limits.least(), limits.most(), materials.indexOf(Optional.ofNullable(piece.material())));
            // Each run of a best plan has an item that keeps it from being shorter, and this many rolls use an item up.
            mostRolls += limits.least() + job.minRun() - 1;
        }
        addStocks(draft, materials, unit);
        costs = new CostScale(sources.stream().map(Source::amount).toList(), prices.setups(1), mostRolls);
        IntStream.range(0, sources.size()).forEach(stock -> builder.changeCost(stock, costs.stockCost(stock)));
        problem = builder.setupCost(costs.setupCost()).build();
    }

    /** One part for each material, unless a rule ties them together. */
    public static List<Translation> byMaterial(Job job) {
        boolean tied = ShopRules.ALL.stream().anyMatch(rule -> rule.tiesMaterials(job));
        Map<Optional<String>, List<Item>> groups = new LinkedHashMap<>();
        for (Item item : job.items()) {
            if (item.quantity() > 0) {
                groups.computeIfAbsent(tied ? Optional.empty() : item.material(), key -> new ArrayList<>())
                        .add(item);
            }
        }
        Prices prices = new Prices(job);
        return groups.values().stream()
                .map(items -> new Translation(job, prices, Draft.of(job, items)))
                .toList();
    }

    /** The exact amount, in the sense of {@link Prices}, of a solution's stock and setups. */
    public BigDecimal amountOf(Solution solution) {
        long[] rolls = new long[sources.size()];
        solution.runs().forEach(run -> rolls[run.layout().stock()] += run.repeat());
        return IntStream.range(0, rolls.length)
                .mapToObj(stock -> sources.get(stock).amount().multiply(BigDecimal.valueOf(rolls[stock])))
                .reduce(prices.setups(solution.size()), BigDecimal::add);
    }

    /** The amount that a finite bound on the problem's cost proves. */
    public BigDecimal amountOf(double bound) {
        return costs.amountOf(bound);
    }

    public Problem problem() {
        return problem;
    }

    public Piece piece(int item) {
        return pieces.get(item);
    }

    /** The id of the job's stock behind a stock of the problem. */
    public String stockId(int stock) {
        return sources.get(stock).stock();
    }

    public List<Pattern> toPatterns(Solution solution) {
        return solution.runs().stream()
                .map(run -> {
                    Layout layout = run.layout();
                    List<Cut> cuts = IntStream.range(0, layout.size())
                            .mapToObj(k -> new Cut(pieces.get(layout.item(k)).length(), layout.count(k)))
                            .toList();
                    return new Pattern(
                            stockId(layout.stock()), sources.get(layout.stock()).material(), run.repeat(), cuts);
                })
                .toList();
    }

    /** This part's share of a valid plan. */
    public Solution toSolution(List<Pattern> patterns) {
        Map<Piece, Integer> itemOf = new HashMap<>();
        pieces.forEach(piece -> itemOf.put(piece, itemOf.size()));
        List<Run> runs = new ArrayList<>();
        for (Pattern pattern : patterns) {
            int stock = IntStream.range(0, sources.size())
                    .filter(s -> stockId(s).equals(pattern.stock())
                            && Objects.equals(sources.get(s).material(), pattern.material()))
                    .findFirst()
                    .orElse(-1);
            if (stock < 0) {
                continue;
            }
            Map<Integer, Integer> counts = new TreeMap<>();
            pattern.cuts()
                    .forEach(cut -> counts.merge(
                            Objects.requireNonNull(itemOf.get(Piece.of(pattern.material(), cut.length()))),
                            (int) cut.count(),
                            Integer::sum));
            runs.add(new Run(
                    Layout.of(
                            stock,
                            counts.keySet().stream().mapToInt(i -> i).toArray(),
                            counts.values().stream().mapToInt(i -> i).toArray(),
                            counts.size()),
                    pattern.repeat()));
        }
        return new Solution(runs);
    }

    /** Each stock becomes one for each material that it serves, and these share its supply. */
    private void addStocks(Draft draft, List<Optional<String>> materials, BigDecimal unit) {
        int supplies = 0;
        for (Draft.Supply supply : draft.supplies) {
            long capacity = steps(supply.room, unit, RoundingMode.FLOOR);
            List<Optional<String>> served =
                    materials.stream().filter(supply.serves).toList();
            if (capacity == 0 || served.isEmpty()) {
                continue;
            }
            long minFill = steps(supply.leastFill, unit, RoundingMode.CEILING);
            for (Optional<String> material : served) {
                draft.problem.stock(capacity, minFill, 0, supplies, materials.indexOf(material));
                sources.add(new Source(supply.stock.id(), material.orElse(null), prices.of(supply.stock)));
            }
            draft.problem.supply(supply.onHand);
            supplies++;
        }
    }

    /** The longest length that divides them all. */
    private static BigDecimal commonUnit(List<BigDecimal> weights) {
        int scale = weights.stream()
                .mapToInt(weight -> weight.stripTrailingZeros().scale())
                .max()
                .orElse(0);
        return BigDecimal.valueOf(
                weights.stream()
                        .mapToLong(weight -> weight.movePointRight(scale).longValueExact())
                        .reduce(0, LongMath::gcd),
                scale);
    }

    private static long steps(BigDecimal length, BigDecimal unit, RoundingMode rounding) {
        return length.max(BigDecimal.ZERO).divide(unit, 0, rounding).longValueExact();
    }
}
