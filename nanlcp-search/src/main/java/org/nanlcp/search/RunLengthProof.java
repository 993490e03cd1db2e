package org.nanlcp.search;

import java.util.stream.IntStream;
import org.nanlcp.api.spi.Budget;
import org.nanlcp.api.spi.Context;
import org.nanlcp.api.spi.Problem;
import org.nanlcp.api.spi.Solution;

/**
 * For one stock and each pattern count in turn, tries every choice of run lengths that could beat the best plan. Each
 * count that it exhausts raises the bound.
 */
final class RunLengthProof {
    private static final double WORK_PER_CHOICE = 40;

    private final Shop shop;
    private final Problem problem;
    private final Context context;
    private final Budget budget;
    private final Scoring scoring;
    private final Gap gap;
    private final RunFitter fitter;
    private final long[] repeat = new long[Splits.MAX_SLOTS];
    private final long longest;
    private Solution best;
    private int count;

    RunLengthProof(Shop shop, Solution start, Context context) {
        this.shop = shop;
        this.context = context;
        problem = shop.problem;
        budget = context.budget();
        scoring = new Scoring(shop);
        gap = new Gap(shop, scoring);
        fitter = new RunFitter(gap);
        longest = Math.max(
                shop.minRun,
                IntStream.range(0, problem.itemCount())
                        .mapToLong(problem::demand)
                        .max()
                        .orElse(1));
        best = start;
        count = Math.max(1, context.leastPatterns());
    }

    Solution best() {
        return best;
    }

    /** No better plan has fewer patterns than this. */
    int fewestOpen() {
        return count;
    }

    /** Returns whether the proof is complete. */
    boolean run() {
        if (problem.stockCount() > 1 || shop.cost[0] == 0) {
            return false;
        }
        long leastRolls = (long) Math.ceil(context.leastMaterial() / shop.cost[0]);
        while (count <= problem.maxPatterns() && mostRolls() >= Math.max(leastRolls, count * shop.minRun)) {
            long rolls = Math.min(mostRolls(), count * longest);
            RunFitter.Outcome outcome = tryCount(shop.loose ? Math.max(leastRolls, rolls) : leastRolls, rolls);
            if (outcome == RunFitter.Outcome.UNKNOWN) {
                double bound = context.leastMaterial() + problem.setupCost() * count;
                context.prove(
                        Math.min(bound, problem.costOf(best)),
                        bound >= problem.costOf(best) ? Math.min(count, best.size()) : 0);
                return false;
            }
            if (outcome == RunFitter.Outcome.NONE) {
                count++;
            } else {
                best = new Solution(gap.filling());
                context.offer(best);
            }
        }
        context.prove(problem.costOf(best), best.size());
        return true;
    }

    /** The most rolls that a better plan with the present number of patterns can have. */
    private long mostRolls() {
        double money = problem.costOf(best) - problem.setupCost() * count - (count < best.size() ? 0 : 1);
        return (long) Math.min(Math.floor(money / shop.cost[0]), (double) problem.supply(0));
    }

    private RunFitter.Outcome tryCount(long fewestRolls, long mostRolls) {
        double choices = (double) (mostRolls - fewestRolls + 1);
        for (int k = 1; k < count; k++) {
            choices *= ((double) mostRolls + count * (count - 3) / 4.0) / k / (k + 1);
        }
        if (count > Splits.MAX_SLOTS || choices * WORK_PER_CHOICE > (double) budget.workLeft()) {
            return RunFitter.Outcome.UNKNOWN;
        }
        new WorkingPlan(shop, scoring, Solution.EMPTY).openGap(0, Double.MAX_VALUE, gap, context.random());
        RunFitter.Outcome outcome = RunFitter.Outcome.NONE;
        for (long rolls = fewestRolls; rolls <= mostRolls && outcome == RunFitter.Outcome.NONE; rolls++) {
            outcome = tryRuns(0, rolls, longest);
        }
        return outcome;
    }

    /** Shares the rolls among the remaining runs, none longer than the one before. */
    private RunFitter.Outcome tryRuns(int slot, long rolls, long most) {
        if (slot == count) {
            if (budget.exhausted()) {
                return RunFitter.Outcome.UNKNOWN;
            }
            fitter.clear();
            for (int j = 0; j < count; j++) {
                fitter.addSlot(0, repeat[j]);
            }
            gap.work = 5;
            RunFitter.Outcome outcome = fitter.fit(Math.min(budget.workLeft(), 2_000_000));
            budget.spend(gap.work);
            return outcome;
        }
        int after = count - slot - 1;
        RunFitter.Outcome outcome = RunFitter.Outcome.NONE;
        long high = Math.min(most, rolls - after * shop.minRun);
        for (long run = Math.max(shop.minRun, Shop.ceilDiv(rolls, after + 1));
                run <= high && outcome == RunFitter.Outcome.NONE;
                run++) {
            repeat[slot] = run;
            outcome = tryRuns(slot + 1, rolls - run, run);
        }
        return outcome;
    }
}
