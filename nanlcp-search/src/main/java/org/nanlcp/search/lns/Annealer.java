package org.nanlcp.search.lns;

import java.util.List;
import org.nanlcp.api.spi.Budget;
import org.nanlcp.api.spi.Context;
import org.nanlcp.api.spi.Problem;
import org.nanlcp.api.spi.Run;
import org.nanlcp.api.spi.Solution;
import org.nanlcp.search.shared.ProblemData;
import org.nanlcp.search.shared.Repair;
import org.nanlcp.search.shared.WorkingPlan;

/**
 * Ruin and recreate under simulated annealing (Schrimpf et al. 2000).
 *
 * <p>The score that a step must reach is drawn before the step, so that the rebuilders can prune by it. They share the
 * work by how often each has recently succeeded for its work.
 */
final class Annealer extends Operator {
    /** The temperature falls from 1 plus this to this, times its scale. */
    private static final double FINAL_HEAT = 0.15;
    /** What a change that is no better counts, beside an improvement. */
    private static final double SIDEWAYS_GAIN = 0.01;
    /** Where setups are dear, an uphill step is sized by this many rolls instead. */
    private static final double ROLLS_PER_STEP = 5;
    /** A rebuilder that never succeeds still gets this share of the best one's work. */
    private static final double LEAST_SHARE = 0.05;

    private static final double TOP_UP_SHARE = 0.7;
    private static final long OFFER_INTERVAL = 1_000_000;
    /** Where a roll holds many pieces, small steps in cost matter, so the search runs cooler. */
    private static final double DENSE_HEAT = 0.4;
    /** Until the plan is valid, a step may cost so many patterns' material: getting there matters, and cost does not. */
    private static final double INVALID_HEAT = 10;
    /** Past this work, a rebuilder's record is halved, so that recent steps count most. It keeps a little credit. */
    private static final double MEMORY = 2e6;

    private static final double CREDIT = 0.1;

    private final Context context;
    private final Ruin ruin;
    private final TopUp topUp;
    private final Arm[] arms;
    private Solution best;
    private double bestScore;
    private double bestPieces;
    private long nextOffer;
    private boolean unoffered;

    private static final class Arm {
        final Rebuilder rebuilder;
        final double weight;
        double work = 1e4;
        double gains = 1;
        double turn;

        Arm(Rebuilder rebuilder, double weight) {
            this.rebuilder = rebuilder;
            this.weight = weight;
        }
    }

    Annealer(Problem problem, Solution start, Context context) {
        super(new Repair(new ProblemData(problem, context.prices()), context.random()));
        this.context = context;
        ruin = new Ruin(repair);
        topUp = new TopUp(repair);
        arms = new Arm[] {
            new Arm(new GreedyRebuilder(repair, context.budget()), 1),
            new Arm(new RefitRebuilder(repair), data.dense ? 0.8 : 0.4),
            new Arm(new CoverRebuilder(repair), 0.5)
        };
        best = start;
        WorkingPlan plan = new WorkingPlan(repair, start);
        bestScore = plan.score();
        bestPieces = plan.pieces();
    }

    /** The best solution seen that meets all demands; it may have too many patterns. */
    Solution best() {
        return best;
    }

    /** Cools once from the given solution, within the budget. */
    void cool(Solution from, double heat, Budget budget) {
        WorkingPlan plan = new WorkingPlan(repair, from);
        double length = (double) budget.workLeft();
        double hottest = heat * temperatureScale(plan) * (data.dense ? DENSE_HEAT : 1);
        double score = plan.score();
        while (!budget.exhausted() && !isUnbeatable()) {
            double temperature = hottest * (FINAL_HEAT + (double) budget.workLeft() / length);
            Arm arm = nextArm();
            int removed = Math.min(plan.size(), arm.rebuilder.ruinSize(plan.size()));
            ruin.choose(plan, removed);
            double uphill = -temperature * Math.log(1 - random.nextDouble());
            // A part of a tie lets a plan of equal score through, whatever the round-off.
            plan.startRepair(removed, score + uphill + repair.scoring.tie() / 4);
            topUp.clear();
            if (random.nextDouble() < TOP_UP_SHARE) {
                topUp.choose(plan, removed);
            }
            arm.rebuilder.rebuild(plan, removed);
            double gain = 0;
            List<Run> filling = repair.isFilled() ? repair.filling() : List.of();
            if (repair.isFilled() && (!plan.startsWith(removed, filling) || (data.soft && !topUp.isEmpty()))) {
                topUp.applyTo(plan);
                plan.replace(removed, filling);
                double next = plan.score();
                gain = next < score ? 1 : SIDEWAYS_GAIN;
                score = next;
                keepIfBest(plan, score, budget);
            }
            credit(arm, gain, meter.chargeTo(budget));
        }
    }

    /** What a typical uphill step costs: a setup, or the material that a pattern loses on average. */
    private double temperatureScale(WorkingPlan plan) {
        double lost = Math.max(0, plan.material() - context.leastMaterial()) / Math.max(1, plan.size());
        if (plan.size() > problem.maxPatterns() || !plan.isCovered()) {
            return INVALID_HEAT * (plan.material() / Math.max(1, plan.size()) + data.dearest);
        }
        if (plan.size() == problem.maxPatterns() && lost > 0) {
            return lost + 2 * data.dearest;
        }
        return Math.min(repair.scoring.setup(), ROLLS_PER_STEP * data.dearest + lost)
                + (random.nextBoolean() ? lost : Math.min(lost, repair.scoring.setup()));
    }

    private Arm nextArm() {
        Arm next = arms[0];
        for (Arm arm : arms) {
            next = arm.turn < next.turn ? arm : next;
        }
        return next;
    }

    private void credit(Arm arm, double gain, long work) {
        arm.work += (double) work;
        arm.gains += gain;
        if (arm.work > MEMORY) {
            arm.work /= 2;
            arm.gains = arm.gains / 2 + CREDIT;
        }
        double bestRate = 0;
        for (Arm other : arms) {
            bestRate = Math.max(bestRate, other.gains / other.work);
        }
        arm.turn += (double) work / (arm.weight * Math.max(LEAST_SHARE, arm.gains / arm.work / bestRate));
    }

    private void keepIfBest(WorkingPlan plan, double score, Budget budget) {
        if (plan.isCovered()
                && (score < bestScore || (score == bestScore && plan.pieces() <= bestPieces) || best.isEmpty())) {
            unoffered |= score < bestScore;
            best = plan.toSolution();
            bestScore = score;
            bestPieces = plan.pieces();
        }
        if (unoffered && budget.spent() >= nextOffer) {
            context.offer(best);
            unoffered = false;
            nextOffer = budget.spent() + OFFER_INTERVAL + 500L * plan.size();
        }
    }

    private boolean isUnbeatable() {
        return bestScore <= context.leastMaterial() + repair.scoring.patterns(context.leastPatterns());
    }
}
