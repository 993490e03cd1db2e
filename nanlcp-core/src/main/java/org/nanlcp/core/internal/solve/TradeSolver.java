package org.nanlcp.core.internal.solve;

import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import org.nanlcp.api.Job;
import org.nanlcp.api.Pattern;
import org.nanlcp.api.PhaseStatistics;
import org.nanlcp.api.Plan;
import org.nanlcp.api.Settings;
import org.nanlcp.api.StopReason;
import org.nanlcp.api.spi.Budget;
import org.nanlcp.core.internal.market.Holdings;
import org.nanlcp.core.internal.market.Market;
import org.nanlcp.core.internal.market.Pricing;
import org.nanlcp.core.internal.market.Trading;
import org.nanlcp.core.internal.run.Knowledge;
import org.nanlcp.core.internal.sequence.Cutting;
import org.nanlcp.core.internal.translate.Allotment;

/** Prices a job's shared stock, lets its materials trade until a limit or a stall, and breaks the ties of that plan. */
final class TradeSolver {
    private static final double PRICING_SHARE = 0.4;
    /** Trading has stalled after as many passes again as its last better plan took, and so many cycles more. */
    private static final int IDLE_CYCLES = 6;

    private final Job job;
    private final SolveCall call;
    private final Market market;
    private final Pricing pricing;
    private final Standing standing;
    private StopReason reason = StopReason.FINISHED;

    TradeSolver(Job job, SolveCall call, Market market, Pricing pricing, Standing standing) {
        this.job = job;
        this.call = call;
        this.market = market;
        this.pricing = pricing;
        this.standing = standing;
    }

    /**
     * Brings the standing forward, with a share of the call's work and of the time that is left.
     *
     * @param from plans to go on from, which keep the limits on stock
     * @param prelude whether another search follows, so that this one soon gives way
     */
    void trade(Holdings from, double share, boolean prelude) {
        Trading trading = new Trading(market, pricing, from, call.settings.threads(), call.settings.seed());
        long work = (long) Math.max(1, share * (double) call.settings.workLimit());
        Budget budget = prelude
                ? call.budget(share, work)
                : job.partial()
                        ? untilFull(share, work)
                        : call.budgetUntil(() -> standing.best().isPresent(), share, work);
        standing.offer("start", trading.firstPlans(budget), pricing.simpleBound());
        if (!call.start().patterns().isEmpty()) {
            standing.offer("start", startPlans(), BigDecimal.ZERO);
        }
        price(share, budget);
        if (market.isBeyondAllStock(standing.bound())) {
            return;
        }
        double before = standing.cost();
        long spent = budget.spent();
        int passes = 0;
        int lastGain = 0;
        int plans = 0;
        while (!budget.exhausted() && !standing.isWithin(call.settings.gap()) && passes < stallsAt(lastGain, prelude)) {
            passes++;
            if (standing.offer("trading", trading.pass(budget), BigDecimal.ZERO)) {
                lastGain = passes;
                plans++;
            }
        }
        reason = reason(budget);
        double saved = Double.isFinite(before) ? before - standing.cost() : 0;
        call.report(List.of(new PhaseStatistics("trading", budget.spent() - spent, passes, plans, saved, 0)));
    }

    /** The standing plan. While there is time, each material's ties are broken on the stock that the others leave. */
    Plan.Builder settle() {
        Holdings plans = standing.best().orElseThrow().copy();
        TieSolver ties = new TieSolver(call, market.materials());
        for (int material = 0; material < market.materials() && call.secondsLeft() > 0; material++) {
            Holdings.Holding held = Objects.requireNonNull(plans.of(material));
            Part part = partOf(material, plans.allotmentOf(material), held.patterns());
            if (part.hasPlan()) {
                plans.put(material, new Holdings.Holding(ties.settle(part), held.amount()));
            }
        }
        return call.plan(
                job, Cutting.of(plans.patterns()), call.prices.toBound(standing.bound()), standing.isWithin(0), reason);
    }

    /** A partial job that is not cut in full by half of the time leaves the rest to the search for what to leave out. */
    private Budget untilFull(double share, long work) {
        Budget half = call.budget(share / 2, work);
        return call.budget(share, work).fork(work, () -> standing.best().isEmpty() && half.interrupted());
    }

    private void price(double share, Budget whole) {
        BigDecimal before = standing.bound();
        Budget budget = call.budget(share * PRICING_SHARE, (long) (PRICING_SHARE * (double) whole.workLeft()));
        standing.offer("pricing", new Holdings(market), pricing.solve(budget));
        whole.spend(budget.spent());
        double raised = call.prices.toCost(standing.bound().subtract(before));
        call.report(List.of(new PhaseStatistics("pricing", budget.spent(), 1, 0, 0, raised)));
    }

    private long stallsAt(int lastGain, boolean prelude) {
        Settings.Effort effort = call.settings.effort();
        if (prelude || effort == Settings.Effort.QUICK) {
            return (long) lastGain + Trading.CYCLE;
        }
        if (standing.best().isEmpty()) {
            return (long) IDLE_CYCLES * Trading.CYCLE / 2;
        }
        return effort == Settings.Effort.FULL ? Long.MAX_VALUE : 2L * lastGain + (long) IDLE_CYCLES * Trading.CYCLE;
    }

    private StopReason reason(Budget budget) {
        if (standing.isWithin(call.settings.gap())) {
            return standing.isWithin(0) ? StopReason.PROVEN : StopReason.FINISHED;
        }
        return budget.interrupted() ? StopReason.TIME : budget.exhausted() ? StopReason.WORK : StopReason.STALLED;
    }

    /** The job's start plan, by material. A partial one that could cut more of a material has no plan for it. */
    private Holdings startPlans() {
        Holdings plans = new Holdings(market);
        Map<Integer, List<Pattern>> own =
                call.start().patterns().stream().collect(Collectors.groupingBy(market::materialOf));
        for (int material = 0; material < market.materials(); material++) {
            List<Pattern> patterns = own.getOrDefault(material, List.of());
            Part part = partOf(material, market.stockOf(patterns), patterns);
            if (part.hasPlan() && !pricing.missesMore(material, part.translation)) {
                plans.put(material, new Holdings.Holding(part.patterns(), part.amount()));
            }
        }
        return plans;
    }

    private Part partOf(int material, Allotment allotment, List<Pattern> patterns) {
        Part part = new Part(market.translate(material, allotment), pricing.tools(material), Knowledge.NOTHING, null);
        part.offer(patterns);
        return part;
    }
}
