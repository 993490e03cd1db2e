package org.nanlcp.core.internal.tie;

import java.util.SplittableRandom;
import org.nanlcp.api.Preference;
import org.nanlcp.api.spi.Budget;
import org.nanlcp.api.spi.Problem;
import org.nanlcp.api.spi.Solution;
import org.nanlcp.core.internal.plugin.Toolbox;
import org.nanlcp.core.internal.translate.Yield;

/**
 * Looks for the plan that the job prefers among those that cost no more than a given one. A local search repacks a few
 * rolls at a time. Where all layouts can be listed, integer programs then settle each criterion in turn.
 */
public record TieBreak(Problem problem, Yield yields, Preference prefer, Toolbox tools) {

    /**
     * Returns a valid solution that is no worse. Even without a budget, it puts fillers where they fit.
     *
     * @param given the user's own plan, which counts too if it is valid here
     */
    public Solution improve(Solution found, Solution given, SplittableRandom random, Budget budget) {
        Criteria criteria = new Criteria(problem, yields, prefer);
        Solution start = problem.fault(given).isEmpty() && criteria.isBetter(given, found) ? given : found;
        Repacker repacker = new Repacker(criteria, start, random);
        TieProgram program = new TieProgram(criteria, tools);
        repacker.search(budget.slice(program.isSmall(budget) ? budget.workLeft() / 8 : budget.workLeft()));
        Solution repacked = repacker.toSolution();
        Solution best = criteria.isBetter(repacked, start) ? repacked : start;
        return program.improve(best, budget);
    }
}
