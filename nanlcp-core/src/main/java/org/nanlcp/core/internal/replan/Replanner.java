package org.nanlcp.core.internal.replan;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.nanlcp.api.Bars;
import org.nanlcp.api.Diagnostic;
import org.nanlcp.api.Diagnostic.Code;
import org.nanlcp.api.InvalidInputException;
import org.nanlcp.api.Job;
import org.nanlcp.api.Monitor;
import org.nanlcp.api.Pattern;
import org.nanlcp.api.Plan;
import org.nanlcp.api.Planner;
import org.nanlcp.api.Status;
import org.nanlcp.api.StopReason;
import org.nanlcp.api.internal.Lot;
import org.nanlcp.core.internal.check.PlanChecker;
import org.nanlcp.core.internal.sequence.Cutting;
import org.nanlcp.core.internal.sequence.Dispatch;
import org.nanlcp.core.internal.solve.CheckedPlan;
import org.nanlcp.core.internal.solve.JobSolver;
import org.nanlcp.core.internal.translate.Translation;

/**
 * Plans on from the bars that are not cut yet. Each group of materials gets the least cost beside the bars that must
 * stay, and then keeps as many others as it can. The bound is that of a search in which no bar need stay.
 */
public final class Replanner {
    /** A group in which nothing changed needs only a bound, and gets this share of the time of another. */
    private static final double SETTLED_WEIGHT = 0.4;

    /** The share of a group's time that a search for the least cost gets. Keeping bars has what it leaves. */
    private static final double FIRST_SHARE = 0.4;

    private final Planner.OpenBars open;
    private final Job job;
    private final List<Lot> uncut;
    private final Solves solves;
    private final List<Lot> kept = new ArrayList<>();
    private final List<Pattern> fresh = new ArrayList<>();
    private final Map<String, BigDecimal> gaps = new LinkedHashMap<>();
    private BigDecimal bound = BigDecimal.ZERO;
    private StopReason reason = StopReason.PROVEN;

    public Replanner(JobSolver solver, Planner.OpenBars open, Monitor monitor) {
        this.open = open;
        job = open.plan().job();
        uncut = Lot.of(open.plan());
        solves = new Solves(solver, monitor);
        solves.warnings.addAll(job.warnings());
    }

    public Plan run() {
        return solves.finish(JobSolver.isSolvedAsYards(job) ? planYards() : planGroups());
    }

    private Plan.Builder planGroups() {
        List<MaterialGroup> groups = new ArrayList<>(MaterialGroup.of(job, cuttable(), open.minRun()));
        groups.sort(Comparator.comparingDouble(this::weight));
        double all = groups.stream().mapToDouble(this::weight).sum();
        double left = all;
        for (MaterialGroup group : groups) {
            solves.allot(weight(group) / left, weight(group) / all);
            left -= weight(group);
            Optional<Plan> failure = plan(group);
            if (failure.isPresent()) {
                return noPlan(failure.get());
            }
        }
        Mix mix = new Mix(
                inOldOrder(kept),
                Cutting.of(fresh).inGoodOrder(job, solves.settings.sequence()).patterns());
        List<Pattern> patterns = mix.patterns(job);
        return assemble(new Cutting(patterns, mix.pins(patterns)), gaps.isEmpty())
                .gapByMaterial(Translation.groups(job).size() > 1 && !job.partial() ? gaps : Map.of());
    }

    /** The search keeps to the longer of two minimum runs, and its bound then says nothing of the job. */
    private Plan.Builder planYards() {
        solves.allot(1, 1);
        MaterialGroup whole = MaterialGroup.whole(job, cuttable(), open.minRun());
        Bars locked = locked(whole);
        YardKeeper keeper = new YardKeeper(whole, solves, locked);
        Plan plan = keeper.search(open.settled());
        if (plan.diagnosis().isPresent() && !(job.partial() && plan.status() == Status.INFEASIBLE)) {
            return noPlan(plan);
        }
        kept.addAll(keeper.keptIn(plan));
        if (!locked.minus(Lot.bars(kept)).isEmpty()) {
            throw new InvalidInputException("the locked bars " + locked.minus(Lot.bars(kept))
                    + " cannot stay beside the rest of the plan; lock fewer");
        }
        boolean bounded = open.minRun() == job.minRun();
        bound = bounded ? plan.lowerBound() : BigDecimal.ZERO;
        reason = bounded || plan.stopReason() != StopReason.PROVEN ? plan.stopReason() : StopReason.FINISHED;
        return assemble(YardKeeper.around(inOldOrder(kept), plan), bounded && plan.status() == Status.OPTIMAL)
                .gapByMaterial(bounded ? plan.gapByMaterial() : Map.of());
    }

    private Bars locked(MaterialGroup group) {
        Bars locked = Lot.bars(group.lots()).within(open.locked());
        if (!group.allows(Lot.among(group.lots(), locked))) {
            throw new InvalidInputException("the locked bars " + locked
                    + " cannot all stay: they hold a piece that is cancelled, or their stock is gone");
        }
        return locked;
    }

    /** The bars that the job's rules still allow, each by itself. */
    private List<Lot> cuttable() {
        List<Lot> lots = new ArrayList<>();
        for (Lot lot : uncut) {
            List<String> faults = PlanChecker.faultsOfRoll(job, "it", lot.pattern());
            Bars locked = lot.bars().within(open.locked());
            if (faults.isEmpty()) {
                lots.add(lot);
            } else if (!locked.isEmpty()) {
                throw new InvalidInputException("bar " + locked.first(1) + " is locked, but " + faults.get(0));
            }
        }
        return lots;
    }

    private double weight(MaterialGroup group) {
        return group.job().items().size() * (group.isAllOf(open.settled()) ? SETTLED_WEIGHT : 1);
    }

    /** Adds a group's bars to the plan, or returns the search that found none. */
    private Optional<Plan> plan(MaterialGroup group) {
        Bars locked = locked(group);
        Set<String> settled = group.job().items().stream()
                .map(item -> item.material().orElse(""))
                .filter(open.settled()::contains)
                .collect(Collectors.toSet());
        Mix old = new Mix(group.lots(), List.of());
        Job started = old.score(group.job()).isPresent()
                ? group.job().toBuilder().start(old.patterns()).build()
                : group.job();
        Plan free = solves.forCost(started, group.isAllOf(settled) ? 1 : FIRST_SHARE);
        // A partial plan may have nothing left that can be cut, and must still record what is done.
        if (free.status() == Status.INFEASIBLE && !job.partial()) {
            return Optional.of(free);
        }
        Keeper keeper = keep(group, free, locked.plus(group.barsOf(settled)), settled);
        if (keeper.best().isEmpty() && !settled.isEmpty()) {
            keeper = keep(group, free, locked, Set.of());
        }
        if (keeper.best().isEmpty()) {
            return Optional.of(free);
        }
        Mix mix = group.inWholeJob(keeper.best().get());
        kept.addAll(mix.kept());
        fresh.addAll(mix.fresh());
        account(group, free, keeper.score().orElseThrow());
        return Optional.empty();
    }

    private Keeper keep(MaterialGroup group, Plan free, Bars fixed, Set<String> settled) {
        Keeper keeper = new Keeper(group, solves, fixed, settled);
        if (group.allows(Lot.among(group.lots(), fixed))) {
            boolean unbound = fixed.isEmpty() && settled.isEmpty() && group.minRun() == job.minRun();
            keeper.offer((unbound ? free : solves.forCost(keeper.rest(), FIRST_SHARE)).patterns());
            keeper.search();
            keeper.polish();
        }
        return keeper;
    }

    /** A partial plan that misses more than the free one has no bound. */
    private void account(MaterialGroup group, Plan free, Mix.Score score) {
        Optional<Mix.Score> unbound = new Mix(List.of(), free.patterns()).score(group.job());
        boolean covered = !job.partial()
                || unbound.filter(other -> score.missing().compareTo(other.missing()) <= 0)
                        .isPresent();
        BigDecimal least = covered ? free.lowerBound().min(score.cost()) : BigDecimal.ZERO;
        bound = bound.add(least.round(new MathContext(15, RoundingMode.FLOOR)));
        boolean proven = free.status() == Status.OPTIMAL || free.status() == Status.INFEASIBLE;
        if (!proven
                || unbound.filter(other -> Mix.Score.BY_COST.compare(score, other) <= 0)
                        .isEmpty()) {
            gaps.put(
                    group.job().items().get(0).material().orElse(""),
                    score.cost().subtract(least));
        }
        StopReason own = proven ? StopReason.FINISHED : free.stopReason();
        reason = Collections.max(List.of(reason, own));
    }

    /** A search of the whole job names every material that is short, and what would give a plan. */
    private Plan.Builder noPlan(Plan failed) {
        solves.allot(1, 1);
        Plan search = failed.status() == Status.INFEASIBLE ? solves.forReason(job) : failed;
        Diagnostic why = search.diagnosis()
                .orElseGet(() -> Diagnostic.of(
                        Code.NO_PLAN,
                        "no plan was found beside the bars that must stay; lock fewer, or loosen a rule"));
        boolean none = failed.status() == Status.INFEASIBLE;
        return Plan.builder(
                        job,
                        none ? Status.INFEASIBLE : Status.UNKNOWN,
                        none || failed.reason().isPresent() ? failed.stopReason() : StopReason.FINISHED)
                .remedies(search.status() == failed.status() ? search.remedies() : List.of())
                .diagnosis(
                        search.status() == failed.status()
                                ? why
                                : failed.diagnosis().orElse(why));
    }

    private List<Lot> inOldOrder(List<Lot> lots) {
        NavigableMap<Long, Integer> oldOrder = new TreeMap<>();
        uncut.forEach(lot -> oldOrder.put(lot.first(), oldOrder.size()));
        return lots.stream()
                .sorted(Comparator.comparing(lot ->
                        Objects.requireNonNull(oldOrder.floorEntry(lot.first())).getValue()))
                .toList();
    }

    /** The bars that are kept have their old numbers, and the others get new ones. */
    private Plan.Builder assemble(Cutting cutting, boolean optimal) {
        CheckedPlan checked = CheckedPlan.of(job, cutting, Dispatch.Priority.of(solves.settings.sequence()));
        List<Bars> bars = new ArrayList<>();
        long last = open.lastBar();
        List<List<Lot>> old = new Mix(kept, List.of()).keptOf(checked.patterns());
        for (int index = 0; index < old.size(); index++) {
            Bars same = Lot.bars(old.get(index));
            long more = checked.patterns().get(index).repeat() - same.count();
            bars.add(same.plus(Bars.of(last + 1, last + more)));
            last += more;
        }
        StopReason ended = solves.isCancelled() ? StopReason.CANCELLED : reason;
        return checked.builder(optimal ? Status.OPTIMAL : Status.FEASIBLE, ended, bound)
                .bars(bars);
    }
}
