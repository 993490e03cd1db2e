package org.nanlcp.search.exact;

import java.util.List;
import java.util.stream.IntStream;
import org.nanlcp.api.spi.Budget;
import org.nanlcp.api.spi.Context;
import org.nanlcp.api.spi.Problem;
import org.nanlcp.api.spi.Run;
import org.nanlcp.api.spi.Solution;
import org.nanlcp.api.spi.Tally;
import org.nanlcp.search.shared.Drafts;
import org.nanlcp.search.shared.Meter;
import org.nanlcp.search.shared.ProblemData;
import org.nanlcp.search.shared.RunFitter;
import org.nanlcp.search.shared.SearchTolerance;

/**
 * For one stock and each pattern count in turn, tries every choice of run lengths that could beat the best plan. Each
 * count that it exhausts raises the bound.
 */
final class RunLengthProof {
    private static final double WORK_PER_CHOICE = 40;
    private static final int MOST_NODES = 2_000_000;

    private final ProblemData data;
    private final Problem problem;
    private final Context context;
    private final Budget budget;
    private final Meter meter = new Meter();
    private final RunFitter fitter;
    private final long[] repeat = new long[RunFitter.MAX_SLOTS];
    private final long longest;
    private Solution best;
    private int count;
    private double money;

    RunLengthProof(ProblemData data, Solution start, Context context) {
        this.data = data;
        this.context = context;
        problem = data.problem;
        budget = context.budget();
        fitter = new RunFitter(data, meter);
        longest = IntStream.range(0, problem.itemCount())
                .mapToLong(problem::wanted)
                .reduce(data.minRun, Math::max);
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
        if (problem.stockCount() > 1 || problem.cost(0) == 0) {
            return false;
        }
        long leastRolls = (long) Math.ceil(leastStockCost() / problem.cost(0) * (1 - SearchTolerance.SUM));
        while (count <= problem.maxPatterns()
                && money() >= context.leastMaterial()
                && mostRolls() >= Math.max(leastRolls, count * data.minRun)) {
            long rolls = Math.min(mostRolls(), count * longest);
            RunFitter.Outcome outcome = tryCount(data.loose ? Math.max(leastRolls, rolls) : leastRolls, rolls);
            if (outcome == RunFitter.Outcome.UNKNOWN) {
                double bound = context.leastMaterial() + problem.setupCost() * count;
                double cost = problem.costOf(best);
                context.prove(Math.min(bound, cost), bound >= cost ? Math.min(count, best.size()) : 0);
                return false;
            }
            if (outcome == RunFitter.Outcome.NONE) {
                count++;
                continue;
            }
            Solution found = fitted();
            if (problem.ranking().compare(found, best) >= 0) {
                // The costs are too large for doubles to tell how many rolls a better plan may have.
                return false;
            }
            best = found;
            context.offer(best);
        }
        context.prove(problem.costOf(best), best.size());
        return true;
    }

    /** The fitter's runs, as short as their surplus allows. */
    private Solution fitted() {
        Drafts drafts = new Drafts();
        fitter.draftInto(drafts);
        List<Run> runs = drafts.toRuns(data.whole);
        Tally tally = new Tally(problem, runs);
        for (int j = runs.size() - 1; j >= 0; j--) {
            Run shorter = tally.shortened(runs.get(j));
            tally.remove(runs.set(j, shorter));
            tally.add(shorter);
        }
        return new Solution(runs);
    }

    /** The bound on material counts missed goals too, so with goals only the demands say what the stock costs. */
    private double leastStockCost() {
        return data.soft
                ? IntStream.range(0, problem.itemCount())
                        .mapToDouble(i -> data.price(i) * (double) problem.demand(i))
                        .sum()
                : context.leastMaterial();
    }

    /** The most that a better plan with the present number of patterns can spend on stock and missed goals. */
    private double money() {
        return problem.costOf(best) - problem.setupCost() * count - (count < best.size() ? 0 : 1);
    }

    /** The most rolls that such a plan can have. */
    private long mostRolls() {
        return (long) Math.min(Math.floor(money() / problem.cost(0)), (double) problem.supply(0));
    }

    private RunFitter.Outcome tryCount(long fewestRolls, long mostRolls) {
        money = money();
        double choices = (double) (mostRolls - fewestRolls + 1);
        for (int k = 1; k < count; k++) {
            choices *= ((double) mostRolls + count * (count - 3) / 4.0) / k / (k + 1);
        }
        if (count > RunFitter.MAX_SLOTS || choices * WORK_PER_CHOICE > (double) budget.workLeft()) {
            return RunFitter.Outcome.UNKNOWN;
        }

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
            meter.add(5);
            RunFitter.Outcome outcome = fitter.fit(data.whole, money, Math.min(budget.workLeft(), MOST_NODES));
            meter.chargeTo(budget);
            return outcome;
        }
        int after = count - slot - 1;
        RunFitter.Outcome outcome = RunFitter.Outcome.NONE;
        long high = Math.min(most, rolls - after * data.minRun);
        long low = Math.max(data.minRun, ProblemData.ceilDiv(rolls, after + 1));
        for (long run = low; run <= high && outcome == RunFitter.Outcome.NONE; run++) {
            repeat[slot] = run;
            outcome = tryRuns(slot + 1, rolls - run, run);
        }
        return outcome;
    }
}
