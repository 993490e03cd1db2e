package org.nanlcp.core.internal.solve;

import java.math.BigDecimal;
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
 * The trade-off curve of a job that is solved as yards. It solves for the least material, and then under ever lower limits
 * on setups, each time from the plan before. What is left of the time goes to another pass over the limits that are open.
 */
final class YardCurve {
    private static final double FIRST_SHARE = 0.2;

    /** A pass tries about so many limits at the most. */
    private static final int MOST_STEPS = 24;

    private static final int PASSES = 2;

    private final JobSolver solver;
    private final Job job;
    private final SolveCall call;

    /** By their setups; each costs less without them than the one before. */
    private final NavigableMap<Integer, Plan> points = new TreeMap<>();

    /** For some limits on setups, what no plan within it is below without them. */
    private final NavigableMap<Integer, BigDecimal> bounds = new TreeMap<>();

    private int fewest = 1;
    private double workLeft = 1;
    private StopReason reason = StopReason.PROVEN;

    YardCurve(JobSolver solver, Job job, SolveCall call) {
        this.solver = solver;
        this.job = job;
        this.call = call;
    }

    Tradeoff solve() {
        call.checkStart(job);
        Plan first = attempt(job.maxPatterns(), call.start(), FIRST_SHARE);
        Selection.Report plugins = new Selection.Report(first.plugins(), first.used(), first.userChosePlugins());
        if (first.patterns().isEmpty()) {
            Plan.Builder answer = first.diagnosis().isEmpty()
                    ? call.plan(
                            job,
                            Cutting.NOTHING,
                            first.lowerBound(),
                            first.status() == Status.OPTIMAL && job.setupCost().signum() == 0,
                            reason)
                    : call.noPlan(job, first.status(), first.stopReason())
                            .diagnosis(first.diagnosis().get());
            return new Tradeoff(List.of(call.finish(solver.withRemedies(job, answer, call), plugins)));
        }
        fewest = job.partial()
                ? 1
                : Math.max(1, (int) IntStream.range(0, job.items().size())
                        .filter(item -> job.fewest(item) > 0)
                        .mapToObj(item -> job.items().get(item).material())
                        .distinct()
                        .count());
        add(job.maxPatterns().orElse(Integer.MAX_VALUE), first);
        for (int pass = PASSES; pass > 0; pass--) {
            sweep(pass);
        }
        return new Tradeoff(points.values().stream()
                .map(point -> {
                    BigDecimal bound = bound(point);
                    return call.finish(
                            call.plan(
                                    limited(point),
                                    Cutting.of(point),
                                    bound,
                                    bound.compareTo(cost(point)) >= 0 && point.status() == Status.OPTIMAL,
                                    reason),
                            plugins);
                })
                .toList());
    }

    /** Goes down the limits until one gives no plan. So many passes are left. */
    private void sweep(int passes) {
        int span = Math.max(
                1,
                points.lastKey() - (passes == PASSES ? Math.max(fewest, points.lastKey() / 3) : points.firstKey() - 1));
        int step = (span + MOST_STEPS - 1) / MOST_STEPS;
        int solves = span / step + 1;
        for (int limit = points.lastKey() - step;
                limit >= fewest && call.secondsLeft() > 0 && !call.budget(1, 1).interrupted();
                limit -= step) {
            solves = Math.max(2, solves - 1);
            Map.Entry<Integer, Plan> within = points.floorEntry(limit);
            if (within != null
                    && leastMaterial(limit).compareTo(within.getValue().cost()) >= 0) {
                continue;
            }
            Map.Entry<Integer, Plan> larger = points.higherEntry(limit);
            Plan start = (within != null && (passes < PASSES || larger == null)
                            ? within
                            : Objects.requireNonNull(larger))
                    .getValue();
            Plan plan =
                    attempt(OptionalInt.of(limit), Cutting.of(start), 1.0 / (solves * (passes == PASSES ? 1.5 : 1)));
            fewest = plan.status() == Status.INFEASIBLE ? limit + 1 : fewest;
            if (!add(limit, plan) && within == null) {
                return;
            }
        }
    }

    /** Returns whether it is a plan, and misses no more than the others. */
    private boolean add(int limit, Plan plan) {
        if (plan.patterns().isEmpty()
                || (!points.isEmpty() && missesMore(plan, points.lastEntry().getValue()))) {
            return false;
        }
        bounds.merge(limit, plan.lowerBound(), BigDecimal::max);
        Map.Entry<Integer, Plan> within = points.floorEntry(plan.setups());
        if (within == null
                || plan.cost().compareTo(within.getValue().cost()) < 0
                || (plan.status() == Status.OPTIMAL
                        && within.getKey() == plan.setups()
                        && plan.cost().compareTo(within.getValue().cost()) == 0)) {
            points.tailMap(plan.setups(), true)
                    .values()
                    .removeIf(other -> other.cost().compareTo(plan.cost()) >= 0);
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
        return true;
    }

    private boolean missesMore(Plan plan, Plan other) {
        return job.partial()
                && IntStream.range(0, job.items().size())
                        .anyMatch(item ->
                                !job.items().get(item).isOptional() && plan.missing(item) > other.missing(item));
    }

    private Plan attempt(OptionalInt limit, Cutting start, double share) {
        Job.Builder free = job.toBuilder().setupCost(BigDecimal.ZERO).start(List.of());
        limit.ifPresent(free::maxPatterns);
        Plan plan = solver.withLimits(call.limits(share, share * workLeft)
                        .sequence(Settings.Sequence.KNIFE_MOVES)
                        .build())
                .attempt(free.build(), call.inner(), new Given(start, Cutting.NOTHING));
        workLeft *= 1 - share;
        plan.warnings().stream().filter(any -> !plan.patterns().isEmpty()).forEach(call.warnings::add);
        reason = Collections.max(List.of(reason, plan.stopReason()));
        return plan;
    }

    /** A bound for a higher limit holds for every lower one. */
    private BigDecimal leastMaterial(int limit) {
        return bounds.tailMap(limit, true).values().stream().reduce(BigDecimal.ZERO, BigDecimal::max);
    }

    /** The least over the counts of setups that a plan within the point's can have; cutting nothing may be one. */
    private BigDecimal bound(Plan point) {
        boolean mayCutNothing =
                IntStream.range(0, job.items().size()).allMatch(item -> job.fewest(item) == 0) && !job.partial();
        return IntStream.rangeClosed(mayCutNothing ? 0 : Math.min(fewest, point.setups()), point.setups())
                .mapToObj(count -> leastMaterial(count).add(setups(count)))
                .min(BigDecimal::compareTo)
                .orElseThrow();
    }

    private BigDecimal cost(Plan point) {
        return point.cost().add(setups(point.setups()));
    }

    private BigDecimal setups(int count) {
        return job.setupCost().multiply(BigDecimal.valueOf(count));
    }

    private Job limited(Plan point) {
        return job.toBuilder().maxPatterns(point.setups()).start(List.of()).build();
    }
}
