package org.nanlcp.search.exact;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.nanlcp.api.spi.Budget;
import org.nanlcp.api.spi.Context;
import org.nanlcp.api.spi.Goal;
import org.nanlcp.api.spi.Layout;
import org.nanlcp.api.spi.MipProblem;
import org.nanlcp.api.spi.MipSolver;
import org.nanlcp.api.spi.Problem;
import org.nanlcp.api.spi.Run;
import org.nanlcp.api.spi.Solution;
import org.nanlcp.search.shared.ProblemData;
import org.nanlcp.search.shared.SearchTolerance;

/**
 * An integer program over every layout that a better plan could use.
 *
 * <p>Each layout has a run length x and a setup y in {0, 1}, and each goal a count of missing pieces. The objective
 * counts cost first and patterns second, and must beat the best plan, so "infeasible" proves that plan optimal. An item
 * that no run finishes alone needs two setups; these rows and the known bounds tighten the relaxation.
 */
final class LayoutProgram {
    private static final double WORK_PER_LAYOUT = 20_000;
    /** Objectives above this would lose digits in a solver that takes doubles. */
    private static final double MAX_OBJECTIVE = 1e13;

    private final ProblemData data;
    private final Problem problem;
    private final Solution best;
    private final int fewest;
    private final Context context;
    private final MipProblem program = new MipProblem();
    private final List<Run> longestRuns;

    /** The cost of each variable that counts rolls or missing pieces. */
    private final Map<Integer, Double> material = new HashMap<>();

    LayoutProgram(ProblemData data, List<Run> longestRuns, Solution best, int fewest, Context context) {
        this.longestRuns = longestRuns;
        this.data = data;
        this.best = best;
        this.fewest = fewest;
        this.context = context;
        problem = data.problem;
    }

    Solution solve() {
        if ((double) longestRuns.size() * WORK_PER_LAYOUT
                > (double) context.budget().workLeft()) {
            return best;
        }
        double tieWeight = Math.min(longestRuns.size(), problem.maxPatterns()) + best.size() + 1.0;
        double dearest = longestRuns.stream().mapToDouble(this::cost).sum() + data.goals.allMissed();
        if (dearest * tieWeight > MAX_OBJECTIVE) {
            return best;
        }
        addVariables(tieWeight);
        addRows();
        Budget share = context.budget().slice((long) (20 * WORK_PER_LAYOUT * (longestRuns.size() + 5)));
        return context.solveMip(program, share)
                .map(result -> read(result, tieWeight))
                .orElse(best);
    }

    /** Layout j has the variables x = 2j and y = 2j + 1. Those of the goals follow, item by item. */
    private void addVariables(double tieWeight) {
        Map<Integer, Double> objective = new HashMap<>();
        for (Run run : longestRuns) {
            double rollCost = tieWeight * problem.cost(run.layout().stock());
            int x = program.addVariable(run.repeat(), rollCost);
            int y = program.addVariable(1, tieWeight * problem.setupCost() + 1);
            objective.put(x, rollCost);
            objective.put(y, tieWeight * problem.setupCost() + 1);
            program.addRow(Double.NEGATIVE_INFINITY, Map.of(x, 1.0, y, (double) -run.repeat()), 0);
            program.addRow(0, Map.of(x, 1.0, y, (double) -data.minRun), Double.POSITIVE_INFINITY);
        }
        for (int i = 0; i < problem.itemCount(); i++) {
            for (Goal goal : problem.goals(i)) {
                int missing = program.addVariable(goal.pieces() - problem.demand(i), tieWeight * goal.cost());
                objective.put(missing, tieWeight * goal.cost());
                material.put(missing, goal.cost());
            }
        }
        if (!best.isEmpty()) {
            program.addRow(0, objective, tieWeight * problem.costOf(best) + best.size() - 1);
        }
    }

    private void addRows() {
        List<Map<Integer, Double>> pieces = rows(problem.itemCount());
        List<Map<Integer, Double>> setups = rows(problem.itemCount());
        List<Map<Integer, Double>> rolls = rows(problem.supplyCount());
        Map<Integer, Double> patterns = new HashMap<>();
        for (int j = 0; j < longestRuns.size(); j++) {
            Layout layout = longestRuns.get(j).layout();
            for (int k = 0; k < layout.size(); k++) {
                pieces.get(layout.item(k)).put(2 * j, (double) layout.count(k));
                boolean canFinish = longestRuns.get(j).repeat() * layout.count(k) >= problem.demand(layout.item(k));
                setups.get(layout.item(k)).put(2 * j + 1, canFinish ? 2.0 : 1.0);
            }
            rolls.get(data.supplyOf(layout.stock())).put(2 * j, 1.0);
            material.put(2 * j, problem.cost(layout.stock()));
            patterns.put(2 * j + 1, 1.0);
        }
        int missing = 2 * longestRuns.size();
        for (int i = 0; i < pieces.size(); i++) {
            program.addRow((double) problem.demand(i), pieces.get(i), limit(problem.most(i)));
            program.addRow(problem.demand(i) > 0 ? 2 : 0, setups.get(i), Double.POSITIVE_INFINITY);
            for (Goal goal : problem.goals(i)) {
                Map<Integer, Double> terms = new HashMap<>(pieces.get(i));
                terms.put(missing++, 1.0);
                program.addRow((double) goal.pieces(), terms, Double.POSITIVE_INFINITY);
            }
        }
        for (int p = 0; p < rolls.size(); p++) {
            program.addRow(0, rolls.get(p), limit(problem.supply(p)));
        }
        program.addRow(context.leastMaterial(), material, Double.POSITIVE_INFINITY);
        program.addRow(fewest, patterns, problem.maxPatterns());
    }

    private Solution read(MipSolver.Result result, double tieWeight) {
        List<Long> values = result.values();
        Stream<Run> runs = IntStream.range(0, longestRuns.size())
                .mapToObj(j -> new Run(longestRuns.get(j).layout(), values.get(2 * j)));
        Solution found = values.isEmpty() ? best : new Solution(runs.toList());
        context.offer(found);
        double bound = Math.ceil(result.lowerBound() - SearchTolerance.MIP_BOUND);
        if (bound >= tieWeight * problem.costOf(found) + found.size()) {
            context.prove(problem.costOf(found), found.size());
        } else if (bound > 0) {
            context.prove(Math.min(problem.costOf(found), Math.floor(bound / tieWeight)), 0);
        }
        return found;
    }

    private double cost(Run run) {
        return problem.cost(run.layout().stock()) * (double) run.repeat() + problem.setupCost();
    }

    private static double limit(long most) {
        return most < Problem.UNLIMITED ? (double) most : Double.POSITIVE_INFINITY;
    }

    private static List<Map<Integer, Double>> rows(int count) {
        return Stream.<Map<Integer, Double>>generate(HashMap::new).limit(count).toList();
    }
}
