package org.nanlcp.search;

import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.nanlcp.api.spi.Context;
import org.nanlcp.api.spi.Problem;
import org.nanlcp.api.spi.Solution;

/** The search of {@link KombiImprover}. */
final class Combiner {
    private static final int NODES = 1000;

    private final Shop shop;
    private final Scoring scoring;
    private final Context context;
    private final Gap gap;
    private final RunFitter fitter;
    private final Finisher finisher;
    private final WorkingPlan plan;
    private final SplittableRandom random = new SplittableRandom(0);

    Combiner(Problem problem, Solution start, Context context) {
        this.context = context;
        shop = new Shop(problem.toBuilder().setupCost(0).build(), context.prices());
        scoring = new Scoring(shop);
        gap = new Gap(shop, scoring);
        fitter = new RunFitter(gap);
        finisher = new Finisher(gap, fitter, random);
        plan = new WorkingPlan(shop, scoring, start);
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
        gap.work = 0;
        plan.openGap(group, plan.score() - scoring.setup / 2, gap, random);
        int least = gap.leastPatterns();
        if (least > 0 && least < group) {
            if (group == 4) {
                fitThree();
            } else {
                finisher.finish(least);
            }
        }
        context.budget().spend(gap.work);
        if (gap.isFilled()) {
            plan.replace(group, gap.filling());
        }
        return gap.isFilled();
    }

    /** Two new runs are each as long as one or two old ones; the third has the remaining rolls. */
    private void fitThree() {
        int stock = plan.run(0).layout().stock();
        if (IntStream.range(1, 4).anyMatch(j -> plan.run(j).layout().stock() != stock)) {
            return;
        }
        for (int first = 1; first < 15; first++) {
            for (int second = first; second < 15 && Integer.bitCount(first) <= 2 && !gap.isFilled(); second++) {
                long third = rolls(15) - rolls(first) - rolls(second);
                if (Integer.bitCount(second) > 2 || third < shop.minRun) {
                    continue;
                }
                fitter.clear();
                fitter.addSlot(stock, rolls(first));
                fitter.addSlot(stock, rolls(second));
                fitter.addSlot(stock, third);
                fitter.fit(NODES);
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
