package org.nanlcp.core.internal.plugin;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.nanlcp.api.spi.Budget;
import org.nanlcp.api.spi.Improver;
import org.nanlcp.api.spi.LpSolver;
import org.nanlcp.api.spi.MipProblem;
import org.nanlcp.api.spi.MipSolver;
import org.nanlcp.api.spi.NlpSolver;
import org.nanlcp.api.spi.Pricer;
import org.nanlcp.api.spi.Problem;
import org.nanlcp.api.spi.Rounder;
import org.nanlcp.api.spi.SmoothedProblem;

/** The plugins that work on one problem. */
public record Toolbox(
        Slot<LpSolver> lp,
        Slot<NlpSolver> nlp,
        Slot<Pricer> pricer,
        Slot<Rounder> rounder,
        Slot<MipSolver> mip,
        List<Chosen<Improver>> improvers) {
    public CheckedLp openLp(double[] rightHandSides) {
        return new CheckedLp(lp.get(), rightHandSides);
    }

    public CheckedPricer openPricer(Problem problem) {
        return new CheckedPricer(pricer.get(), problem);
    }

    /** Solves the smoothed problem from one start. */
    public double[] solveNlp(SmoothedProblem problem, double[] start, Budget budget) {
        Chosen<NlpSolver> chosen = nlp.get();
        double[] x = chosen.call(() -> chosen.plugin().solve(problem, start.clone(), chosen.options(), budget));
        chosen.require(
                x.length == start.length && Arrays.stream(x).allMatch(run -> run >= 0 && Double.isFinite(run)),
                "it must give one finite run length, 0 or more, for each column");
        return x;
    }

    /** Solves an integer program, if a solver loads. */
    public Optional<MipSolver.Result> solveMip(MipProblem problem, Budget budget) {
        return mip.find().map(chosen -> {
            MipSolver.Result result = chosen.call(() -> chosen.plugin().solve(problem, chosen.options(), budget));
            chosen.require(
                    chosen.call(() -> isSound(problem, result)),
                    "its solution breaks a row, or costs less than its own bound");
            return result;
        });
    }

    /** The ids by kind, as a plan reports them. */
    public Map<String, String> ids() {
        Map<String, String> ids = new LinkedHashMap<>();
        for (Slot<?> slot : List.of(lp, nlp, pricer, rounder, mip)) {
            slot.id().ifPresent(id -> ids.put(slot.kind().key(), id));
        }
        if (!improvers.isEmpty()) {
            ids.put(Kind.IMPROVER.key(), improvers.stream().map(Chosen::id).collect(Collectors.joining(",")));
        }
        return ids;
    }

    private static boolean isSound(MipProblem problem, MipSolver.Result result) {
        List<Long> x = result.values();
        if (x.isEmpty()) {
            return !Double.isNaN(result.lowerBound());
        }
        List<MipProblem.Variable> variables = problem.variables();
        double cost = IntStream.range(0, variables.size())
                .mapToDouble(j -> variables.get(j).cost() * (double) x.get(j))
                .sum();
        return result.lowerBound() <= cost + 1e-6 * (1 + Math.abs(cost))
                && IntStream.range(0, variables.size())
                        .allMatch(j ->
                                x.get(j) >= 0 && x.get(j) <= variables.get(j).upper())
                && problem.rows().stream().allMatch(row -> {
                    double sum = row.terms().entrySet().stream()
                            .mapToDouble(term -> term.getValue() * (double) x.get(term.getKey()))
                            .sum();
                    return sum >= row.lower() && sum <= row.upper();
                });
    }
}
