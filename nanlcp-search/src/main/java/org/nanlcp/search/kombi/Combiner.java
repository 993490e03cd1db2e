package org.nanlcp.search.kombi;

import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.nanlcp.api.spi.Context;
import org.nanlcp.api.spi.Problem;
import org.nanlcp.api.spi.Solution;
import org.nanlcp.search.shared.Finisher;
import org.nanlcp.search.shared.ProblemData;
import org.nanlcp.search.shared.Repair;
import org.nanlcp.search.shared.WorkingPlan;

/** The search of {@link KombiImprover}. */
final class Combiner {
    private static final int NODES = 1000;

    /** A subset of the plan's first four runs is a bit mask. */
    private static final int ALL_FOUR = 0b1111;

    private final Context context;
    private final Repair repair;
    private final Finisher finisher;
    private final WorkingPlan plan;

    Combiner(Problem problem, Solution start, Context context) {
        this.context = context;
        ProblemData data = new ProblemData(problem.toBuilder().setupCost(0).build(), context.prices());
        repair = new Repair(data, new SplittableRandom(0));
        finisher = new Finisher(repair);
        plan = new WorkingPlan(repair, start);
    }

    Solution run() {
        for (int group = 2; group <= 4; group = combineSome(0, 0, group) ? 2 : group + 1) {
            context.offer(plan.toSolution());
        }
        return plan.toSolution();
    }

    /** Moves each group in turn to the front of the plan, until one combines. */
    private boolean combineSome(int chosen, int from, int group) {
        if (chosen == group) {
            return combine(group);
        }
        for (int index = from; index < plan.size() && !context.budget().exhausted(); index++) {
            plan.swap(chosen, index);
            if (combineSome(chosen + 1, index + 1, group)) {
                return true;
            }
            plan.swap(chosen, index);
        }
        return false;
    }

    private boolean combine(int group) {
        plan.startRepair(group, plan.score() - repair.scoring.setup() / 2);
        int least = repair.leastPatterns();
        if (least > 0 && least < group) {
            if (group == 4) {
                fitThree();
            } else {
                finisher.finish(least);
            }
        }

        if (repair.isFilled()) {
            plan.replace(group, repair.filling());
        }
        repair.meter.chargeTo(context.budget());
        return repair.isFilled();
    }

    /** Two new runs are each as long as one or two old ones; the third has the remaining rolls. */
    private void fitThree() {
        int stock = plan.run(0).layout().stock();
        if (IntStream.range(1, 4).anyMatch(j -> plan.run(j).layout().stock() != stock)) {
            return;
        }
        for (int first = 1; first < ALL_FOUR; first++) {
            for (int second = first; second < ALL_FOUR && !repair.isFilled(); second++) {
                long third = rolls(ALL_FOUR) - rolls(first) - rolls(second);
                if (Integer.bitCount(first) > 2 || Integer.bitCount(second) > 2 || third < repair.data.minRun) {
                    continue;
                }
                repair.fitter.clear();
                repair.fitter.addSlot(stock, rolls(first));
                repair.fitter.addSlot(stock, rolls(second));
                repair.fitter.addSlot(stock, third);
                repair.close(NODES);
            }
        }
    }

    private long rolls(int subset) {
        long rolls = 0;
        for (int j = 0; j < 4; j++) {
            rolls += (subset >> j & 1) * plan.run(j).repeat();
        }
        return rolls;
    }
}
