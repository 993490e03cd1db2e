package org.nanlcp.core.internal.solve;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.OptionalInt;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.nanlcp.api.Job;
import org.nanlcp.api.JobResult;
import org.nanlcp.api.Plan;
import org.nanlcp.api.Settings;
import org.nanlcp.api.Status;
import org.nanlcp.api.StopReason;
import org.nanlcp.api.Tradeoff;
import org.nanlcp.core.internal.plugin.Selection;
import org.nanlcp.core.internal.sequence.Cutting;

/**
 * The trade-off curve of a job that is solved as yards. It solves at rising setup costs first, which leaves the materials
 * apart and finds the corners of the curve. It then solves under each limit on setups that is still open, from a neighbour's plan.
 */
final class YardCurve {
    /** The setup costs that are tried, as shares of what the stock of a mean setup costs. */
    private static final List<Double> PRICES = List.of(0.01, 0.03, 0.1, 0.4);

    /** The share of the limits that are left for the first solve, and for each at a price. */
    private static final double FIRST_SHARE = 0.2;

    private static final double PRICED_SHARE = 0.15;

    /** A sweep tries about so many limits at the most. */
    private static final int MOST_STEPS = 24;

    /** It keeps time for so many limits below the fewest setups so far. */
    private static final int STEPS_BELOW = 3;

    private final JobSolver solver;
    private final Job job;
    private final SolveCall call;

    /** By their setups; each costs less without them than the one before. */
    private final NavigableMap<Integer, Plan> points = new TreeMap<>();

    private final List<Floor> floors = new ArrayList<>();
    private int fewest;
    private double workLeft = 1;
    private StopReason reason = StopReason.PROVEN;

    /** No plan within a limit on setups costs less than a bound, if each setup has a price. */
    private record Floor(int limit, BigDecimal price, BigDecimal bound) {}

    YardCurve(JobSolver solver, Job job, SolveCall call) {
        this.solver = solver;
        this.job = job;
        this.call = call;
        fewest = (int) IntStream.range(0, job.items().size())
                .filter(item -> job.fewest(item) > 0)
                .mapToObj(item -> job.items().get(item).material())
                .distinct()
                .count();
    }

    Tradeoff solve() {
        call.checkStart(job);
        Plan first = attempt(job.maxPatterns(), BigDecimal.ZERO, call.start(), FIRST_SHARE);
        Selection.Report plugins = new Selection.Report(first.plugins(), first.used(), first.userChosePlugins());
        if (first.patterns().isEmpty()) {
            Plan.Builder answer = first.diagnosis().isEmpty()
                    ? call.plan(job, Cutting.NOTHING, first.lowerBound(), first.status() == Status.OPTIMAL, reason)
                    : call.noPlan(job, first.status(), first.stopReason())
                            .diagnosis(first.diagnosis().get());
            return new Tradeoff(List.of(call.finish(solver.withRemedies(job, answer, call), plugins)));
        }
        Plan last = first;
        for (int k = 0; k < PRICES.size() && hasTime() && !last.patterns().isEmpty(); k++) {
            BigDecimal price = BigDecimal.valueOf(
                            PRICES.get(k) * first.materialCost().doubleValue() / first.setups())
                    .round(new MathContext(2))
                    .setScale(9, RoundingMode.CEILING)
                    .min(BigDecimal.TEN.pow(12));
            last = attempt(job.maxPatterns(), price, Cutting.of(last), PRICED_SHARE);
        }
        sweep();
        boolean missesLeast = !job.partial() || first.status() == Status.OPTIMAL;
        return new Tradeoff(points.values().stream()
                .map(point -> call.finish(
                        call.plan(
                                limited(point),
                                Cutting.of(point),
                                bound(point),
                                missesLeast && bound(point).compareTo(cost(point)) >= 0,
                                reason),
                        plugins))
                .toList());
    }

    /** Goes down the limits until one gives no plan. */
    private void sweep() {
        int step = (points.lastKey() - points.firstKey() + MOST_STEPS) / MOST_STEPS;
        for (int limit = points.lastKey() - 1; limit >= Math.max(1, fewest) && hasTime(); limit -= step) {
            Map.Entry<Integer, Plan> within = points.floorEntry(limit);
            if (within == null || leastMaterial(limit).compareTo(material(within.getValue())) < 0) {
                Plan start = Objects.requireNonNullElse(points.higherEntry(limit), points.lastEntry())
                        .getValue();
                int solves = Math.max(0, limit - points.firstKey()) / step + STEPS_BELOW;
                Plan plan = attempt(OptionalInt.of(limit), BigDecimal.ZERO, Cutting.of(start), 1.0 / solves);
                fewest = plan.status() == Status.INFEASIBLE ? limit + 1 : fewest;
                if (points.floorEntry(limit) == null) {
                    return;
                }
            }
        }
    }

    private boolean hasTime() {
        return !call.budget(1, 1).interrupted();
    }

    private Plan attempt(OptionalInt limit, BigDecimal price, Cutting start, double share) {
        Job.Builder priced = job.toBuilder().setupCost(price).start(List.of());
        limit.ifPresent(priced::maxPatterns);
        Plan plan = solver.withLimits(call.limits(share, share * workLeft)
                        .sequence(Settings.Sequence.KNIFE_MOVES)
                        .build())
                .attempt(priced.build(), call.inner(), new Given(start, Cutting.NOTHING));
        workLeft *= 1 - share;
        reason = Collections.max(List.of(reason, plan.stopReason()));
        if (!plan.patterns().isEmpty()
                && (points.isEmpty() || !missesMore(plan, points.lastEntry().getValue()))) {
            plan.warnings().forEach(call.warnings::add);
            floors.add(new Floor(limit.orElse(Integer.MAX_VALUE), price, plan.lowerBound()));
            add(plan);
        }
        return plan;
    }

    private void add(Plan plan) {
        points.values().removeIf(other -> missesMore(other, plan));
        Map.Entry<Integer, Plan> within = points.floorEntry(plan.setups());
        if (within == null || material(plan).compareTo(material(within.getValue())) < 0) {
            points.tailMap(plan.setups(), true)
                    .values()
                    .removeIf(other -> material(other).compareTo(material(plan)) >= 0);
            points.put(plan.setups(), plan);
            List<Plan> now = List.copyOf(points.values());
            List<BigDecimal> least = now.stream().map(this::bound).toList();
            call.offer(() -> JobResult.of(new Tradeoff(IntStream.range(0, now.size())
                    .mapToObj(k -> call.interim(limited(now.get(k)), Cutting.of(now.get(k)), least.get(k)))
                    .toList())));
            call.report(
                    plan.setups() + " setups",
                    cost(plan).doubleValue(),
                    bound(plan).doubleValue());
        }
    }

    /** A partial plan that misses more than it must is no choice. */
    private boolean missesMore(Plan one, Plan than) {
        return job.partial() && missing(one).compareTo(missing(than)) > 0;
    }

    private BigDecimal missing(Plan plan) {
        return IntStream.range(0, job.items().size())
                .filter(item -> !job.items().get(item).isOptional())
                .mapToObj(item -> job.items().get(item).length().multiply(BigDecimal.valueOf(plan.missing(item))))
                .reduce(BigDecimal.ZERO, BigDecimal::add);
    }

    /** What no plan of at most so many setups is below without them. */
    private BigDecimal leastMaterial(int setups) {
        return floors.stream()
                .filter(floor -> floor.limit >= setups)
                .map(floor -> floor.bound.subtract(floor.price.multiply(BigDecimal.valueOf(setups))))
                .reduce(BigDecimal.ZERO, BigDecimal::max);
    }

    /** The least over the counts of setups that a plan within the point's can have. */
    private BigDecimal bound(Plan point) {
        return IntStream.rangeClosed(Math.min(fewest, point.setups()), point.setups())
                .mapToObj(count -> leastMaterial(count).add(setups(job, count)))
                .min(BigDecimal::compareTo)
                .orElseThrow();
    }

    private BigDecimal cost(Plan point) {
        return material(point).add(setups(job, point.setups()));
    }

    private static BigDecimal material(Plan plan) {
        return plan.cost().subtract(setups(plan.job(), plan.setups()));
    }

    private static BigDecimal setups(Job priced, int count) {
        return priced.setupCost().multiply(BigDecimal.valueOf(count));
    }

    private Job limited(Plan point) {
        return job.toBuilder().maxPatterns(point.setups()).start(List.of()).build();
    }
}
