package org.nanlcp.core.internal.solve;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.nanlcp.api.Diagnostic;
import org.nanlcp.api.Diagnostic.Code;
import org.nanlcp.api.Diagnostic.Mention;
import org.nanlcp.api.InvalidInputException;
import org.nanlcp.api.Job;
import org.nanlcp.api.JobResult;
import org.nanlcp.api.Plan;
import org.nanlcp.api.Preference;
import org.nanlcp.api.Settings;
import org.nanlcp.api.Status;
import org.nanlcp.api.StopReason;
import org.nanlcp.core.internal.coil.Causes;
import org.nanlcp.core.internal.coil.YardPart;
import org.nanlcp.core.internal.coil.YardSearch;
import org.nanlcp.core.internal.coil.model.Conversion;
import org.nanlcp.core.internal.coil.model.Setup;
import org.nanlcp.core.internal.coil.model.Slitting;
import org.nanlcp.core.internal.coil.model.Yard;
import org.nanlcp.core.internal.coil.search.Finish;
import org.nanlcp.core.internal.plugin.Selection;
import org.nanlcp.core.internal.rule.Piece;
import org.nanlcp.core.internal.rule.PlainDecimals;
import org.nanlcp.core.internal.rule.ShopRules;
import org.nanlcp.core.internal.run.Anytime;
import org.nanlcp.core.internal.sequence.Cutting;
import org.nanlcp.core.internal.translate.Lengths;
import org.nanlcp.core.internal.translate.Translation;

/**
 * Solves a coil job, or one whose cap on open stacks can bind, as {@link Yard}s. A job of the second kind is first solved
 * without its cap. That gives its bound, and its plan too if some order of those patterns keeps the cap.
 */
final class YardSolver {
    /** The share of the limits for the solve without the cap, and of the rest for another if that plan kept the cap. */
    private static final double UNCAPPED_SHARE = 0.15;

    private static final double SECOND_SHARE = 0.7;
    private static final MathContext DOWNWARDS = new MathContext(12, RoundingMode.FLOOR);

    private final JobSolver solver;
    private final Job job;
    private final SolveCall call;
    private final Given given;
    private final Causes causes;
    private final List<YardPart> parts = new ArrayList<>();
    private Optional<Plan> uncapped = Optional.empty();
    private double workShare = 1;

    /** Whether every yard has a plan. The workers look. */
    private volatile boolean planned;

    YardSolver(JobSolver solver, Job job, SolveCall call, Given given) {
        this.solver = solver;
        this.job = job;
        this.call = call;
        this.given = given;
        causes = new Causes(job);
    }

    /** A cap that no material has lengths enough to pass only shapes the running order. */
    static boolean suits(Job job) {
        return job.coils().isPresent()
                || (job.maxOpenStacks().isPresent()
                        && Translation.itemsByMaterial(job).stream()
                                .anyMatch(items -> items.stream()
                                                .map(item ->
                                                        Piece.of(job.items().get(item)))
                                                .distinct()
                                                .count()
                                        > job.maxOpenStacks().getAsInt()));
    }

    /** The plugins that it chose, once it has solved. */
    Selection.Report plugins() {
        Selection.Report own = solver.selection()
                .report(
                        parts.stream().map(part -> part.tools).toList(),
                        List.of(),
                        job.coils().isPresent(),
                        call.warnings);
        uncapped.ifPresent(plan -> {
            own.chosen().putAll(plan.plugins());
            own.used().putAll(plan.used());
        });
        return own;
    }

    Plan.Builder solve() {
        solver.selection()
                .requireOwnSearch(job.coils().isPresent(), solver.selection().method() instanceof Anytime);
        Translation.groups(job).forEach(items -> parts.add(part(Yard.of(job, items, call.prices))));
        List<Yard> yards = parts.stream().map(part -> part.yard).toList();
        if (job.coils().isEmpty()) {
            Optional<Plan.Builder> settled = solveUncapped();
            if (settled.isPresent()) {
                return settled.get();
            }
        }
        Optional<Diagnostic> obvious = causes.obvious(yards);
        if (obvious.isPresent()) {
            return call.noPlan(job, Status.INFEASIBLE, StopReason.PROVEN).diagnosis(obvious.get());
        }
        if (job.coils().isPresent()) {
            causes.unmet(yards).forEach(call.warnings::add);
        }
        if (job.prefer() != Preference.PATTERNS) {
            call.warnings.add(
                    "with coils or a cap on open stacks, ties go to the fewest setups, whatever is preferred");
        }
        report("start");
        YardSearch search = new YardSearch(parts, call.settings, this::report);

        StopReason reason = search.run(call.budgetUntil(() -> planned, 1, call.work(workShare)));
        call.report(search.phases());
        return assemble(reason);
    }

    private YardPart part(Yard yard) {
        Conversion conversion = new Conversion(yard);
        Slitting locked = conversion.toSlitting(given.locked(), true);
        List<Setup> inOrder = locked.withinCap(yard, locked.stackOrder(yard))
                .orElseThrow(() -> InvalidInputException.of(
                        Code.INVALID,
                        "the bars that must stay have more open stacks than ",
                        new Mention("maxOpenStacks"),
                        " allows"))
                .setups;
        YardPart part = new YardPart(
                yard,
                problem -> solver.selection().toolboxFor(problem, rule -> ShopRules.nameOf(rule, job), call.warnings),
                inOrder,
                call.settings.seed());
        for (Cutting start : List.of(given.start(), call.start())) {
            if (!start.patterns().isEmpty()) {
                part.startFrom(conversion.toSlitting(start, false).locking(yard, locked));
            }
        }
        return part;
    }

    /** The answer, if the job without its cap settles it. */
    private Optional<Plan.Builder> solveUncapped() {
        Plan plan = attempt(given.start().patterns().isEmpty() ? call.start() : given.start(), UNCAPPED_SHARE);
        Optional<Cutting> within = withinCap(plan);
        if (within.isPresent() && wasCutShort(plan)) {
            take(plan);
            report("uncapped");
            plan = attempt(within.get(), SECOND_SHARE);
            within = withinCap(plan);
        }
        if (plan.status() == Status.INFEASIBLE) {
            return Optional.of(call.noPlan(job, Status.INFEASIBLE, StopReason.PROVEN)
                    .diagnosis(plan.diagnosis().orElse(null)));
        }
        if (within.isPresent() && !wasCutShort(plan)) {
            return Optional.of(
                    call.plan(job, within.get(), plan.lowerBound(), plan.status() == Status.OPTIMAL, plan.stopReason())
                            .gapByMaterial(plan.gapByMaterial()));
        }
        take(plan);
        return Optional.empty();
    }

    private static boolean wasCutShort(Plan plan) {
        return plan.status() != Status.OPTIMAL
                && (plan.stopReason() == StopReason.TIME || plan.stopReason() == StopReason.WORK);
    }

    private Plan attempt(Cutting start, double share) {
        Job free = job.toBuilder()
                .maxOpenStacks(Integer.MAX_VALUE)
                .start(List.of())
                .build();
        Settings limits = call.limits(share, share * workShare)
                .sequence(Settings.Sequence.OPEN_STACKS)
                .build();
        workShare *= 1 - share;
        Plan plan = solver.withLimits(limits)
                .attempt(
                        start.verdict(free).valid()
                                ? free.toBuilder().start(start.patterns()).build()
                                : free,
                        call.inner());
        plan.warnings().forEach(call.warnings::add);
        uncapped = Optional.of(plan);
        return plan;
    }

    private Optional<Cutting> withinCap(Plan plan) {
        return Optional.of(Cutting.of(plan).inAllowedOrder(job))
                .filter(cutting -> plan.diagnosis().isEmpty()
                        && given.locked().patterns().isEmpty()
                        && cutting.verdict(job).valid());
    }

    /** Each yard takes its share of a plan without the cap as a start, and its share of the bound. */
    private void take(Plan plan) {
        for (YardPart part : parts) {
            Slitting own = new Conversion(part.yard).toSlitting(Cutting.of(plan), false);
            if (plan.diagnosis().isEmpty() && given.locked().patterns().isEmpty()) {
                part.startFrom(own);
            }
            if (parts.size() == 1 && !job.partial()) {
                part.prove(plan.lowerBound().doubleValue());
            } else if (plan.diagnosis().isEmpty() && !job.partial()) {
                part.prove(own.cost
                        - plan.gapByMaterial()
                                .getOrDefault(material(part), BigDecimal.ZERO)
                                .doubleValue());
            }
        }
    }

    private Plan.Builder assemble(StopReason reason) {
        if (parts.stream().anyMatch(YardPart::isInfeasible)) {
            return call.noPlan(job, Status.INFEASIBLE, StopReason.PROVEN)
                    .diagnosis(Diagnosis.noPlan(
                            "no plan obeys ",
                            causes.rules(),
                            " together",
                            causes.missed(parts.stream()
                                    .filter(YardPart::isInfeasible)
                                    .toList()),
                            "; loosen one of them"));
        }
        if (!hasPlan()) {
            return call.noPlan(job, Status.UNKNOWN, reason)
                    .lowerBound(bound())
                    .diagnosis(Diagnosis.noPlan(PlanAssembler.NOT_FOUND.parts(), causes.missed(parts)));
        }
        Cutting cutting = Cutting.join(parts.stream()
                .map(part -> new Conversion(part.yard)
                        .toCutting(Finish.of(part.yard, part.plan().orElseThrow())))
                .toList());
        boolean optimal = parts.stream().allMatch(YardPart::isProven);
        if (job.partial()
                && cutting.patterns().isEmpty()
                && parts.stream()
                        .anyMatch(part ->
                                !part.yard.unmet.isEmpty() || part.plan().orElseThrow().missing > 0)) {
            return optimal
                    ? call.noPlan(job, Status.INFEASIBLE, StopReason.PROVEN).diagnosis(PlanAssembler.NOTHING_CUT)
                    : call.noPlan(job, Status.UNKNOWN, reason).diagnosis(PlanAssembler.NOT_FOUND);
        }
        Map<String, BigDecimal> gaps = new LinkedHashMap<>();
        parts.stream()
                .filter(part -> parts.size() > 1 && !part.isProven())
                .forEach(part -> gaps.put(material(part), decimal(part.plan().orElseThrow().cost - part.bound(0))));
        boolean proven = optimal && tellsPricesApart();
        return call.plan(job, cutting, bound(), proven, optimal && !proven ? StopReason.FINISHED : reason)
                .gapByMaterial(gaps);
    }

    /**
     * Whether the search's doubles are fine enough for a proof. Plans of pieces can differ by as little as all prices have in
     * common. Plans of coils can differ by any amount, so there no roll or setup may be too cheap to be seen.
     */
    private boolean tellsPricesApart() {
        double blur = 2
                * Slitting.SAME
                * parts.stream()
                        .mapToDouble(part -> part.plan().orElseThrow().cost)
                        .sum();
        List<BigDecimal> prices = Stream.of(
                        Stream.of(job.setupCost()),
                        job.stocks().stream().flatMap(stock -> stock.cost().stream()),
                        job.items().stream().flatMap(item -> item.shortCost().stream()))
                .flatMap(some -> some)
                .filter(price -> price.signum() > 0)
                .toList();
        return parts.stream()
                        .flatMap(part -> part.yard.sources.stream())
                        .allMatch(source -> source.cost() == 0 || source.cost() > blur)
                && (job.coils().isPresent()
                        ? prices.stream().allMatch(price -> price.doubleValue() > blur)
                        : Lengths.commonUnit(prices).doubleValue() > blur);
    }

    private void report(String stage) {
        BigDecimal bound = bound();
        double cost = Double.POSITIVE_INFINITY;
        planned = hasPlan();
        if (planned) {
            List<Slitting> plans =
                    parts.stream().map(part -> part.plan().orElseThrow()).toList();
            List<Conversion> conversions =
                    parts.stream().map(part -> new Conversion(part.yard)).toList();
            cost = plans.stream().mapToDouble(plan -> plan.cost).sum();
            call.offer(() -> JobResult.of(call.interim(
                    job,
                    Cutting.join(IntStream.range(0, plans.size())
                            .mapToObj(k -> conversions.get(k).toCutting(plans.get(k)))
                            .toList()),
                    bound)));
        }
        call.report(stage, cost, bound.doubleValue());
    }

    private boolean hasPlan() {
        return parts.stream().allMatch(part -> part.plan().isPresent());
    }

    /** A partial plan could miss in one yard what it now misses in another. */
    private BigDecimal bound() {
        ToDoubleFunction<YardPart> missing = part ->
                part.isProven() ? 0 : part.plan().map(plan -> plan.missing).orElse(0.0);
        double all = parts.stream().mapToDouble(missing).sum();
        return decimal((1 - 2 * Slitting.SAME)
                * parts.stream()
                        .filter(part -> !part.isInfeasible())
                        .mapToDouble(part -> part.bound(Math.max(0, all - missing.applyAsDouble(part))))
                        .sum());
    }

    private static BigDecimal decimal(double bound) {
        return PlainDecimals.plain(BigDecimal.valueOf(Math.max(0, bound)).round(DOWNWARDS));
    }

    private static String material(YardPart part) {
        return Objects.requireNonNullElse(part.yard.lines.get(0).piece().material(), "");
    }
}
