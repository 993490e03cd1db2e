package org.nanlcp.core.internal.job;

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
import org.nanlcp.api.Stock;
import org.nanlcp.api.spi.Layout;
import org.nanlcp.api.spi.Problem;
import org.nanlcp.api.spi.Run;
import org.nanlcp.api.spi.Solution;

/**
 * Some of a job's items as an integer problem, and the way back.
 *
 * <p>A piece weighs its length plus one kerf, and a stock holds its length less the trims plus one kerf. All weights
 * are divided by their greatest common divisor, so units and decimal places cost nothing.
 */
final class Translation {
    private final Job job;
    private final List<Piece> pieces;
    private final List<Source> sources = new ArrayList<>();
    private final Problem problem;

    /** A stock as it serves one material. */
    private record Source(String stock, @Nullable String material) {}

    Translation(Job job, List<Integer> items) {
        this.job = job;
        Map<Piece, Order> orders = Order.of(job, items);
        pieces = orders.keySet().stream()
                .sorted(Comparator.comparing(Piece::length).reversed())
                .toList();
        List<Optional<String>> materials = pieces.stream()
                .map(piece -> Optional.ofNullable(piece.material()))
                .distinct()
                .toList();
        BigDecimal unit = unit();
        CostScale costs = new CostScale(job);
        Problem.Builder builder =
                Problem.builder().setupCost(costs.of(job.setupCost())).minRun(job.minRun());
        job.maxPieces().ifPresent(builder::maxPieces);
        job.maxDistinct().ifPresent(builder::maxDistinct);
        job.maxPatterns().ifPresent(builder::maxPatterns);
        if (job.maxWaste().isPresent()) {
            builder.spacing(steps(job.kerf(), unit, RoundingMode.UNNECESSARY));
        }
        for (Piece piece : pieces) {
            Order order = Objects.requireNonNull(orders.get(piece));
            builder.item(
                    steps(piece.length().add(job.kerf()), unit, RoundingMode.UNNECESSARY),
                    order.least(),
                    order.most(),
                    materials.indexOf(Optional.ofNullable(piece.material())));
        }
        int supply = 0;
        for (Stock stock : job.stocks()) {
            long capacity = steps(
                    stock.length()
                            .subtract(job.trimStart())
                            .subtract(job.trimEnd())
                            .add(job.kerf()),
                    unit,
                    RoundingMode.FLOOR);
            long minFill = job.maxWaste()
                    .map(waste -> steps(stock.length().subtract(waste), unit, RoundingMode.CEILING))
                    .orElse(0L);
            int before = sources.size();
            for (Optional<String> material : materials) {
                if (capacity > 0
                        && (stock.materials().isEmpty()
                                || material.filter(stock.materials()::contains).isPresent())) {
                    builder.stock(capacity, minFill, costs.of(stock), supply, materials.indexOf(material));
                    sources.add(new Source(stock.id(), material.orElse(null)));
                }
            }
            if (sources.size() > before) {
                builder.supply(stock.quantity().orElse(Problem.UNLIMITED));
                supply++;
            }
        }
        problem = builder.build();
    }

    /** One part for each material, unless a pattern limit or a shared, limited stock ties them together. */
    static List<Translation> byMaterial(Job job) {
        boolean tied = job.maxPatterns().isPresent()
                || job.stocks().stream()
                        .anyMatch(stock -> stock.materials().size() != 1
                                && stock.quantity().isPresent());
        Map<Optional<String>, List<Integer>> groups = new LinkedHashMap<>();
        for (int index = 0; index < job.items().size(); index++) {
            Item item = job.items().get(index);
            if (item.quantity() > 0) {
                groups.computeIfAbsent(tied ? Optional.empty() : item.material(), key -> new ArrayList<>())
                        .add(index);
            }
        }
        return groups.values().stream()
                .map(items -> new Translation(job, items))
                .toList();
    }

    Problem problem() {
        return problem;
    }

    Piece piece(int item) {
        return pieces.get(item);
    }

    /** The id of the job's stock behind a stock of the problem. */
    String stockId(int stock) {
        return sources.get(stock).stock();
    }

    List<Pattern> toPatterns(Solution solution) {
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
    Solution toSolution(List<Pattern> patterns) {
        Map<Piece, Integer> itemOf = new HashMap<>();
        pieces.forEach(piece -> itemOf.put(piece, itemOf.size()));
        List<Run> runs = new ArrayList<>();
        for (Pattern pattern : patterns) {
            int stock = sources.indexOf(new Source(pattern.stock(), pattern.material()));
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

    /** The longest length that divides every weight; under maxWaste it divides the kerf too. */
    private BigDecimal unit() {
        List<BigDecimal> weights = Stream.concat(
                        pieces.stream().map(piece -> piece.length().add(job.kerf())),
                        job.maxWaste().map(waste -> job.kerf()).stream())
                .toList();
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
