package org.nanlcp.core.internal.method.published;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.nanlcp.api.spi.Budget;
import org.nanlcp.api.spi.FractionalPlan;
import org.nanlcp.api.spi.LpSolver;
import org.nanlcp.api.spi.Method;
import org.nanlcp.api.spi.MethodContext;
import org.nanlcp.api.spi.NlpSolver;
import org.nanlcp.api.spi.Option;
import org.nanlcp.api.spi.Plugin;
import org.nanlcp.api.spi.Pricer;
import org.nanlcp.api.spi.Problem;
import org.nanlcp.api.spi.Rounder;
import org.nanlcp.api.spi.Rule;
import org.nanlcp.api.spi.Solution;

/** The eight steps of the paper, and nothing else. */
public sealed class Paper implements Method permits Anlcp {
    /** GLOP solves P3 and P4, and the others stand for the paper's BOX9903, knapsack solver and rounding. */
    private static final Map<Class<? extends Plugin>, String> PARTS =
            Map.of(LpSolver.class, "glop", NlpSolver.class, "auglag", Pricer.class, "dp", Rounder.class, "brured");

    @Override
    public String id() {
        return "paper";
    }

    @Override
    public String description() {
        return "NANLCP as Moretti and Salles Neto published it";
    }

    @Override
    public List<Option<?>> options() {
        return NanlcpLoop.OPTIONS;
    }

    @Override
    public Set<Rule> understands() {
        return Shp.RULES;
    }

    @Override
    public Set<Class<? extends Plugin>> uses() {
        return PARTS.keySet();
    }

    @Override
    public List<String> prefers(Class<? extends Plugin> kind) {
        return Stream.ofNullable(PARTS.get(kind)).toList();
    }

    @Override
    public void solve(Problem problem, MethodContext context) {
        Budget budget = context.budget();
        Solution start = Shp.plan(problem, context.optionsOf(Shp.ID), budget); // step 1
        context.offer(start);
        FractionalPlan plan = new NanlcpLoop(problem, context, start, hasAdditions()).run(); // steps 2 to 7
        context.round(plan, budget); // step 8
    }

    boolean hasAdditions() {
        return true;
    }
}
